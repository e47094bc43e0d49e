import { cached, lazy } from '../../../common/lazy.ts';
import type { JClass } from '../../../jvm/class.ts';
import { overrides } from '../../../jvm/dispatch.ts';
import { platform } from '../../../jvm/environment.ts';
import { functionalMethodOf } from '../../../jvm/lambda.ts';
import { isMemberOnPlatform } from '../../../jvm/later-api.ts';
import { CONSTRUCTOR, type JField, type JMethod } from '../../../jvm/member.ts';
import { Modifier } from '../../../jvm/modifiers.ts';
import { VOID } from '../../../jvm/primitives.ts';
import { componentOf, type JType, objectClass } from '../../../jvm/types.ts';
import type { ClassPath } from '../../front-end.ts';
import { getField, setField } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { convert, type Emitted } from '../lower/typed.ts';
import { builtIn } from '../types/built-in.ts';
import { fromJava, kotlinViewOf, parameterOf } from '../types/java-types.ts';
import { withExactArguments } from '../types/supertypes.ts';
import { type ClassType, classType, type KType, ownType, type TypeParameter, withMark } from '../types/types.ts';
import { enumEntriesProperty } from './enum-members.ts';
import { PASSES_OWN_ELEMENTS } from './members.ts';
import { standardLibrary } from './standard-library.ts';
import { type Call, type Callable, type CallableKind, type ClassSymbol, intrinsic } from './symbols.ts';

const symbols = new WeakMap<JClass, ClassSymbol>();
const callables = new WeakMap<JMethod | JField, Callable>();
const JAVA: ReadonlySet<string> = new Set(['java']);

export function registerSymbol(symbol: ClassSymbol): void {
  symbols.set(symbol.jvm, symbol);
}

/** The Kotlin class that was compiled to `cls`, or else `cls` as a Java class. */
export function symbolOf(cls: JClass): ClassSymbol {
  return cached(symbols, cls, () => new JavaClass(cls));
}

class JavaClass implements ClassSymbol {
  readonly name: string;
  readonly simpleName: string;
  private readonly found = new Map<string, readonly Callable[]>();
  private readonly loadSupertypes = lazy(() => this.listSupertypes());

  constructor(readonly jvm: JClass) {
    this.name = jvm.name.replaceAll('$', '.');
    this.simpleName = jvm.simpleName;
  }

  get typeParameters(): readonly TypeParameter[] {
    return this.jvm.typeParameters.map(parameterOf);
  }

  get supertypes(): readonly ClassType[] {
    return this.loadSupertypes();
  }

  get constructors(): readonly Callable[] {
    return this.jvm.constructors.filter(isVisible).map(methodCallable);
  }

  members(name: string, kind: CallableKind): readonly Callable[] {
    if (this.jvm.kind === 'missing') return [];
    const { gsonVersion, jdkVersion } = platform();
    return cached(this.found, `${kind} ${name} ${gsonVersion} ${jdkVersion}`, () => {
      const methods = this.jvm.methods.filter((method) => isVisible(method) && !method.isStatic);
      if (kind === 'function') {
        return methods.filter((method) => method.name === name && !this.isReplaced(method)).map(methodCallable);
      }
      const fields = this.jvm.fields.filter((field) => field.name === name && isVisible(field) && !field.isStatic);
      const getters = methods.filter((method) => propertyNameOf(method) === name && !this.isReplaced(method));
      return fields.length > 0 ? fields.map(fieldCallable) : getters.map(syntheticProperty);
    });
  }

  statics(name: string, kind: CallableKind): readonly Callable[] {
    const owners = [...this.jvm.ancestors].filter((owner) => owner.kind !== 'missing');
    const isMatch = (member: JField | JMethod): boolean => member.name === name && member.isStatic && isVisible(member);
    if (kind === 'function') {
      const classes = owners.filter((owner) => owner === this.jvm || !owner.isInterface);
      const methods = classes.flatMap((owner) => owner.methods.filter(isMatch));
      const isHidden = (method: JMethod): boolean =>
        methods.find((each) => each.signature === method.signature) !== method;
      return methods.filter((method) => !isHidden(method)).map(methodCallable);
    }
    if (name === 'entries' && this.jvm.kind === 'enum') return [enumEntriesProperty(this)];
    return owners
      .flatMap((owner) => owner.fields.filter(isMatch))
      .slice(0, 1)
      .map(fieldCallable);
  }

  nested(name: string, classPath: ClassPath): ClassSymbol | undefined {
    const cls = classPath.find(`${this.jvm.name}$${name}`);
    return cls && symbolOf(cls);
  }

  functionalMember(): Callable | undefined {
    const method = functionalMethodOf(this.jvm);
    return method && methodCallable(method);
  }

  private listSupertypes(): ClassType[] {
    const { genericSuperclass, genericInterfaces } = this.jvm;
    const parents = [genericSuperclass ?? objectClass(), ...genericInterfaces].map(fromJava);
    const view = kotlinViewOf(this.jvm);
    if (view !== this) parents.unshift(classType(view, ...this.typeParameters.map(({ type }) => type)));
    return parents.map((type) => ({ ...(type as ClassType), mark: '', fromJava: undefined }));
  }

  /** Kotlin's own declaration stands for the method, as `size` does for `size()`. */
  private isReplaced(method: JMethod): boolean {
    if (kotlinViewOf(this.jvm) !== this && this.jvm.kind === 'class' && this.jvm.modifiers & Modifier.final)
      return false;
    return [objectClass(), ...this.jvm.ancestors].some((ancestor) =>
      standardLibrary()
        .replacedMethods(ancestor)
        .some((replaced) => replaced.name === method.name && overrides(method, replaced, this.jvm)),
    );
  }
}

function isVisible(member: JField | JMethod): boolean {
  return !(member.modifiers & Modifier.private) && !member.isSynthetic && isMemberOnPlatform(member);
}

/** `url` for `getURL`, `urlPath` for `getURLPath`, `isEmpty` for `isEmpty`, and `x` for a record's `x()`. */
function propertyNameOf({ name, parameterTypes, returnType, owner }: JMethod): string | undefined {
  if (parameterTypes.length > 0 || returnType === VOID) return undefined;
  const isComponent = owner.kind === 'record' && owner.fields.some((field) => field.name === name);
  if (isComponent || owner.kind === 'annotation' || /^is[^a-z]/.test(name)) return name;
  if (!/^get[^a-z]/.test(name)) return undefined;
  return name.slice(3).replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (capitals) => capitals.toLowerCase());
}

/** The arguments of a call, as its method takes them. */
export function argumentsFor(method: JMethod, operands: Call['operands']): Ir[] {
  return method.parameterTypes.map((type, index) => convert(operands[index] as Emitted, type.erasure));
}

export function emitMethodCall(method: JMethod, { dispatch, operands, isDirect }: Call): Emitted {
  const receiver = dispatch && !method.isStatic ? convert(dispatch, method.owner) : undefined;
  const args = argumentsFor(method, operands);
  return { ir: { kind: 'call', method, receiver, args, direct: isDirect }, jvm: method.returnType.erasure };
}

function methodCallable(method: JMethod): Callable {
  return cached(callables, method, () => {
    const { owner, parameterTypes } = method;
    const isConstructor = method.name === CONSTRUCTOR;
    const parameters = parameterTypes.map((type, index) => {
      const isVararg = method.isVarargs && index === parameterTypes.length - 1;
      const own = parameterTypeOf(method, isVararg ? (componentOf(type) as JType) : type);
      return { name: `p${index}`, type: own, hasDefault: false, isVararg };
    });
    return {
      name: isConstructor ? owner.simpleName : method.name,
      typeParameters: [...(isConstructor ? owner.typeParameters : []), ...method.typeParameters].map(parameterOf),
      parameters,
      returnType: isConstructor ? ownType(symbolOf(owner)) : resultTypeOf(method),
      traits: JAVA,
      method,
      emit: (call) =>
        isConstructor
          ? { ir: { kind: 'new', constructor: method, args: argumentsFor(method, call.operands) }, jvm: owner }
          : emitMethodCall(method, call),
    };
  });
}

function parameterTypeOf({ owner, name }: JMethod, declared: JType): KType {
  const type = fromJava(declared);
  const isExact = PASSES_OWN_ELEMENTS.test(name) && /^java\.util\.[A-Z]/.test(owner.name);
  return isExact && type.kind === 'class' ? withExactArguments(type) : type;
}

function resultTypeOf(method: JMethod): KType {
  const isNeverNull =
    method.owner.kind === 'annotation' || (method.owner.kind === 'enum' && /^value(s|Of)$/.test(method.name));
  return isNeverNull ? withMark(fromJava(method.returnType), '') : fromJava(method.returnType);
}

function syntheticProperty(getter: JMethod): Callable {
  const isSetter = (method: JMethod): boolean =>
    method.parameterTypes.length === 1 && isVisible(method) && !method.isStatic;
  const setters = [...getter.owner.ancestors]
    .filter((owner) => owner.kind !== 'missing')
    .flatMap((owner) => owner.methodsNamed(getter.name.replace(/^(get|is)/, 'set')).filter(isSetter));
  const setter = setters.find(({ parameterTypes }) => parameterTypes[0].erasure === getter.returnType.erasure);
  return { ...methodCallable(getter), setter: setter && methodCallable(setter) };
}

function fieldCallable(field: JField): Callable {
  return cached(callables, field, () => {
    const type = field.isEnumConstant ? withMark(fromJava(field.type), '') : fromJava(field.type);
    const jvm = field.type.erasure;
    const receiverOf = ({ dispatch }: Call): Ir | undefined => dispatch && convert(dispatch, field.owner);
    const isFinal = (field.modifiers & Modifier.final) !== 0;
    const setter = intrinsic(field.name, [type], builtIn('Unit'), (call) => ({
      ir: setField(field, receiverOf(call), convert(call.operands[0] as Emitted, jvm)),
      jvm: VOID,
    }));
    return {
      ...intrinsic(field.name, [], type, (call) => ({ ir: getField(field, receiverOf(call)), jvm })),
      traits: new Set(isFinal ? ['java', 'stable', ...(field.isEnumConstant ? ['entry'] : [])] : ['java']),
      setter: isFinal ? undefined : setter,
      origin: field.name,
    };
  });
}
