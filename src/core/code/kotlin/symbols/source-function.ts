import { lazy } from '../../../common/lazy.ts';
import type { JClass } from '../../../jvm/class.ts';
import type { JLambda } from '../../../jvm/lambda.ts';
import { type Invoke, JMethod } from '../../../jvm/member.ts';
import { Modifier } from '../../../jvm/modifiers.ts';
import type { JValue } from '../../../jvm/object.ts';
import { VOID } from '../../../jvm/primitives.ts';
import { type JType, objectClass } from '../../../jvm/types.ts';
import { interpret } from '../../interpreter/interpret.ts';
import { setsUpGson } from '../../interpreter/tolerance.ts';
import { native, read } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { erasedParametersOf } from '../../types/classes.ts';
import { annotationsOn } from '../classes/annotations.ts';
import type { Context } from '../lower/context.ts';
import { type Body, checkFunction, lowerDefaultStub } from '../lower/functions.ts';
import { inlineBodies } from '../lower/inlining.ts';
import { emitOperands, innerTypeOf, resolveParameters } from '../lower/parameters.ts';
import { convert, type Emitted } from '../lower/typed.ts';
import { nativeBodyOf } from '../natives.ts';
import type { FunctionNode } from '../syntax/tree.ts';
import { builtIn, builtInName } from '../types/built-in.ts';
import { erasureOf, jvmTypeOf, typeOrPlaceholder, variableOf } from '../types/jvm-types.ts';
import { declareTypeParameters, resolveType } from '../types/resolve-type.ts';
import { type KType, NO_SUBSTITUTION, nullable, substitutionOf, type TypeParameter } from '../types/types.ts';
import { accessOf, annotationText, type Home, isOverridable, isVisible, traitsOf } from './declarations.ts';
import { type Member, overriddenBy } from './members.ts';
import { once } from './once.ts';
import type { SourceProperty } from './source-property.ts';
import { mappedMethodOf } from './standard-library.ts';
import type { Call, Callable, Parameter } from './symbols.ts';

/** A function or an accessor that is written in Kotlin. */
export class SourceFunction implements Callable {
  readonly name: string;
  readonly traits: ReadonlySet<string>;
  readonly typeParameters: readonly TypeParameter[];
  private readonly loadContext = lazy(() => this.home.context().withTypeParameters(this.typeParameters));
  private readonly loadReceiver = lazy(() => this.node.receiver && resolveType(this.node.receiver, this.context));
  private readonly loadOwnParameters = lazy(() => this.resolveOwnParameters());
  private readonly loadOverridden = lazy(() => this.listOverridden());
  private readonly loadParameters = lazy(() => this.inheritDefaults());
  private readonly loadDeclaredType = lazy(() => this.resolveDeclaredType());
  private readonly loadMethod = lazy(() => this.defineMethod());
  private readonly loadDefaultStub = lazy(() => interpret(() => lowerDefaultStub(this)));
  private readonly loadBody: () => Body;

  constructor(
    readonly node: FunctionNode,
    readonly home: Home,
    /** For an accessor. */
    readonly property?: SourceProperty,
  ) {
    this.name = node.name;
    this.traits = traitsOf(node, home);
    this.typeParameters = declareTypeParameters(node.typeParameters, () => this.context, {
      name: `${home.owner?.name ?? home.file.facade.name}.${node.name}`,
      isClass: false,
      host: () => this.host,
    });
    this.loadBody = once(node.name, node.at, () => checkFunction(this, NO_SUBSTITUTION));
  }

  /** That of its signature. */
  get context(): Context {
    return this.loadContext();
  }

  get host(): JClass {
    return this.home.owner?.jvm ?? this.home.file.facade;
  }

  get receiver(): KType | undefined {
    return this.loadReceiver();
  }

  get parameters(): readonly Parameter[] {
    return this.loadParameters();
  }

  /** Undefined if the body decides it. */
  get declaredType(): KType | undefined {
    return this.loadDeclaredType();
  }

  get returnType(): KType {
    return this.declaredType ?? this.body.type;
  }

  get body(): Body {
    return this.loadBody();
  }

  get method(): JMethod {
    return this.loadMethod();
  }

  isVisibleIn(context: Context): boolean {
    return isVisible(this.node.modifiers, this.home, context);
  }

  emit({ dispatch, operands, typeArguments, isDirect }: Call): Emitted {
    const { holder } = this.home;
    const isReified = this.typeParameters.some((parameter) => parameter.isReified);
    const method = isReified ? this.specialize(typeArguments) : this.method;
    const jvm = method.returnType.erasure;
    const args = emitOperands(operands, erasedParametersOf(method));
    if (holder)
      return {
        ir: native((closure: JLambda, ...values: JValue[]) => closure.body(...values), read(holder.local), ...args),
        jvm,
      };
    const receiver = dispatch && convert(dispatch, method.owner);
    const withDefaults = operands.includes(undefined) ? this.declarerOfDefaults() : undefined;
    if (withDefaults && isOverridable(withDefaults.node.modifiers, withDefaults.home.owner)) {
      const classes = erasedParametersOf(withDefaults.method);
      const ir = native(withDefaults.loadDefaultStub(), receiver as Ir, ...emitOperands(operands, classes));
      return { ir, jvm: withDefaults.method.returnType.erasure };
    }
    return { ir: { kind: 'call', method, receiver, args, direct: isDirect || isReified }, jvm };
  }

  private declarerOfDefaults(): SourceFunction | undefined {
    return [this, ...this.loadOverridden().map(({ callable }) => callable)]
      .filter((each) => each instanceof SourceFunction)
      .find(({ node }) => node.parameters.some(({ defaultValue }) => defaultValue));
  }

  /** Each call of a function with reified parameters gets its own copy, as inlining would give it. */
  private specialize(typeArguments: readonly KType[]): JMethod {
    const { owner, name, modifiers, parameterTypes, returnType } = this.method;
    const invoke = interpret((isSketch) =>
      checkFunction(this, substitutionOf(this.typeParameters, typeArguments), isSketch).emit(),
    );
    return new JMethod({ owner, name, modifiers, parameterTypes, returnType, invoke });
  }

  private resolveOwnParameters(): Parameter[] {
    const parameters = resolveParameters(this.node.parameters, this.context);
    const { property } = this;
    return property && !property.node.type
      ? parameters.map((each) => ({ ...each, type: property.returnType }))
      : parameters;
  }

  private listOverridden(): Member[] {
    const { owner } = this.home;
    if (!owner || owner.isMapped || !this.node.modifiers.has('override')) return [];
    const parameters = this.property ? [] : this.loadOwnParameters();
    return overriddenBy(
      { receiver: this.receiver, parameters },
      owner,
      this.property?.name ?? this.name,
      this.property ? 'property' : 'function',
    );
  }

  private inheritDefaults(): Parameter[] {
    const inherits = (index: number): boolean =>
      this.loadOverridden().some(({ callable }) => callable.parameters[index]?.hasDefault);
    return this.loadOwnParameters().map((each, index) => ({ ...each, hasDefault: each.hasDefault || inherits(index) }));
  }

  private resolveDeclaredType(): KType | undefined {
    const { returnType, body, parameters } = this.node;
    if (returnType) return resolveType(returnType, this.context);
    if (this.property) return parameters.length > 0 ? builtIn('Unit') : this.property.storedType;
    return body && body.kind !== 'block' ? undefined : builtIn('Unit');
  }

  /** In a copy of an inline function, a class's supertype has the reified types. Its overrides must match them. */
  private asInSupertype(type: KType): KType {
    const actual = type.kind === 'parameter' && this.home.owner && this.context.reified.get(type.parameter);
    return actual && erasureOf(type) !== objectClass() ? nullable(actual) : type;
  }

  private defineMethod(): JMethod {
    const { node, home, host } = this;
    if (home.owner?.isMapped) return mappedMethodOf(this);
    const isGetter = this.property && node.parameters.length === 0;
    // An override of `size` or `contains` must be the method that Java calls.
    const mapped =
      this.property && !isGetter
        ? undefined
        : this.loadOverridden().findLast(({ owner }) => owner.isMapped)?.callable.method;
    const inputs = (): JType[] =>
      [...(this.receiver ? [this.receiver] : []), ...this.parameters.map(innerTypeOf)].map((type) =>
        jvmTypeOf(this.asInSupertype(type), 'parameter'),
      );
    // A setter takes the property's type, which may have to be inferred from absent code.
    const inferredInput =
      this.property && !isGetter && !this.receiver ? [typeOrPlaceholder(() => inputs()[0])] : undefined;
    const overridesResult = (): boolean =>
      !this.property && this.loadOverridden().some(({ callable }) => builtInName(callable.returnType) !== 'Unit');
    const resultType = (): JType =>
      builtInName(this.returnType) === 'Unit' && this.returnType.mark === '' && !isGetter && !overridesResult()
        ? VOID
        : jvmTypeOf(this.returnType, 'result');
    const invoke: Invoke | undefined = node.body
      ? interpret((isSketch) => (isSketch ? checkFunction(this, NO_SUBSTITUTION, true) : this.body).emit(), {
          isTolerant: () => !home.file.isLibrary && setsUpGson(method),
        })
      : node.modifiers.has('external')
        ? nativeBodyOf(this)
        : undefined;
    const isInternalMember = home.owner && node.modifiers.has('internal') && !home.file.isLibrary;
    const kind = !home.owner ? Modifier.static : !invoke ? Modifier.abstract : 0;
    const method: JMethod = new JMethod({
      owner: host,
      name: mapped?.name ?? annotationText(node, 'JvmName') ?? this.name + (isInternalMember ? '$main' : ''),
      modifiers: accessOf(node.modifiers) | kind | (isOverridable(node.modifiers, home.owner) ? 0 : Modifier.final),
      typeParameters: this.typeParameters.map(variableOf),
      parameterTypes: mapped?.parameterTypes.map((type) => type.erasure) ?? inferredInput ?? inputs(),
      returnType: typeOrPlaceholder(resultType),
      varargs: !inferredInput && this.parameters.at(-1)?.isVararg,
      annotations: () => annotationsOn(node.annotations, this.context),
      at: home.file.isLibrary ? undefined : node.at,
      invoke,
    });
    if (this.traits.has('inline')) inlineBodies.set(method, () => this.body.emit());
    return method;
  }
}
