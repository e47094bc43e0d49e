import { lazy } from '../../../common/lazy.ts';
import { classNamed } from '../../../jvm/class-table.ts';
import { CONSTRUCTOR, JMethod } from '../../../jvm/member.ts';
import { assumeEmpty } from '../../../jvm/missing-class.ts';
import { Modifier } from '../../../jvm/modifiers.ts';
import { INT, VOID } from '../../../jvm/primitives.ts';
import type { CodeRange } from '../../../jvm/refusal.ts';
import { type JType, objectClass, stringClass } from '../../../jvm/types.ts';
import { interpret } from '../../interpreter/interpret.ts';
import { block, labelled, native, NOTHING, read, setField, temporary } from '../../ir/build.ts';
import type { Ir, IrFunction, IrOf, Label } from '../../ir/nodes.ts';
import { mistake } from '../../types/mistakes.ts';
import { checkArguments } from '../lower/calls.ts';
import { constructorCandidates } from '../lower/candidates.ts';
import type { Context, Exit } from '../lower/context.ts';
import { withLambdasInlined } from '../lower/inlining.ts';
import { invoke } from '../lower/invocation.ts';
import { resolve } from '../lower/overloads.ts';
import {
  bindParameters,
  type BoundParameters,
  emitOperands,
  innerTypeOf,
  nullChecks,
  resolveParameters,
} from '../lower/parameters.ts';
import { checkBlock, guarded } from '../lower/statements.ts';
import { convert, effect, type Emitted, finish, type Typed } from '../lower/typed.ts';
import { unresolved } from '../lower/unresolved.ts';
import { accessOf, isVisible, traitsOf } from '../symbols/declarations.ts';
import type { SourceClass } from '../symbols/source-class.ts';
import type { Call, Callable, Parameter } from '../symbols/symbols.ts';
import type { Argument, ConstructorNode } from '../syntax/tree.ts';
import { jvmTypeOf } from '../types/jvm-types.ts';
import { type ClassType, type KType, ownType, type TypeParameter } from '../types/types.ts';
import { annotationsOn } from './annotations.ts';
import { CAPTURES_FIELD, OUTER_FIELD } from './fields.ts';
import { checkInitializers } from './initializers.ts';
import { superclassOf } from './jvm-class.ts';

export class SourceConstructor implements Callable {
  readonly name: string;
  readonly traits: ReadonlySet<string>;
  private readonly loadParameters = lazy(() => resolveParameters(this.node.parameters, this.owner.headerContext));
  private readonly loadBound = lazy(() =>
    bindParameters(this.node.parameters, this.parameters, this.owner.headerContext.enter(`${this.name}.<init>`)),
  );
  private readonly loadMethod = lazy(() => this.defineMethod());

  constructor(
    readonly node: ConstructorNode,
    readonly owner: SourceClass,
    readonly isPrimary: boolean,
  ) {
    this.name = owner.simpleName;
    this.traits = traitsOf(node, { file: owner.file });
  }

  get typeParameters(): readonly TypeParameter[] {
    return this.owner.typeParameters;
  }

  get parameters(): readonly Parameter[] {
    return this.loadParameters();
  }

  get returnType(): KType {
    return ownType(this.owner);
  }

  get bound(): BoundParameters {
    return this.loadBound();
  }

  get method(): JMethod {
    return this.loadMethod();
  }

  /** What the compiler passes before the declared parameters. */
  get hiddenTypes(): JType[] {
    const { jvm, entry, local, isInner, outer } = this.owner;
    if (jvm.kind === 'enum' || entry) return [stringClass(), INT];
    return local ? [objectClass()] : isInner && outer ? [outer.jvm] : [];
  }

  isVisibleIn(context: Context): boolean {
    return isVisible(this.node.modifiers, { file: this.owner.file, owner: this.owner }, context);
  }

  /** An enum's name and ordinal are left for the caller to put in front. */
  emit({ dispatch, operands }: Call): Emitted {
    const { method, owner, hiddenTypes } = this;
    if (owner.isInner && !dispatch) throw mistake(`${this.name} is an inner class, and needs an outer object`);
    const hidden = owner.local
      ? [read(owner.local.holder.local)]
      : dispatch
        ? [convert(dispatch, hiddenTypes[0].erasure)]
        : [];
    const classes = method.parameterTypes.slice(hiddenTypes.length).map((type) => type.erasure);
    return {
      ir: { kind: 'new', constructor: method, args: [...hidden, ...emitOperands(operands, classes)] },
      jvm: owner.jvm,
    };
  }

  /** Checks its code, and returns what lowers it. */
  check(isSketch = false): () => IrFunction {
    const { node, owner, bound, method } = this;
    const hidden = this.hiddenTypes.map(temporary);
    const enumArguments = owner.jvm.kind === 'enum' || owner.entry ? hidden.map(read) : [];
    const delegates = node.delegation?.to === 'this';
    const chain = guarded(node.at, bound.context, () =>
      this.checkChain(enumArguments, bound.context.sketching(isSketch)),
    );
    const initializers = delegates || owner.instance ? [] : checkInitializers(owner, isSketch);
    const label: Label = { name: 'return' };
    const exit: Exit = { isLambda: false, label, expected: undefined, take: () => () => NOTHING };
    const context = bound.variables.reduce(
      (inner, each) => inner.withVariable(each),
      owner.context.enter(bound.context.routineName).sketching(isSketch),
    );
    const body = node.body && checkBlock(node.body, context.with({ kind: 'exit', name: undefined, exit }), undefined);
    return () => {
      const self = owner.self.local;
      const { locals, setUp } = bound.emit(method.parameterTypes.slice(hidden.length).map((type) => type.erasure));
      const keptIn = owner.local ? CAPTURES_FIELD : owner.isInner ? OUTER_FIELD : undefined;
      const isChecked = !(method.modifiers & Modifier.private);
      const checker = `${owner.jvm.name}.${owner.wrappedType ? 'constructor-impl' : '<init>'}`;
      const code = [
        keptIn ? setField(owner.jvm.fieldNamed(keptIn), read(self), read(hidden[0])) : NOTHING,
        ...owner.prologue(),
        ...setUp,
        ...(isChecked ? nullChecks(() => checker, bound.variables) : []),
        chain.emit().ir,
        ...initializers.map((each) => each.emit().ir),
        body ? labelled(label, body.emit().ir) : NOTHING,
      ];
      return {
        name: context.routineName,
        owner: owner.jvm,
        parameters: [self, ...hidden, ...locals],
        body: block(isSketch ? withLambdasInlined(block(...code)) : block(...code), read(self)),
        hidden: owner.file.isLibrary,
      };
    };
  }

  /** `this(…)` or `super(…)`. */
  private checkChain(enumArguments: readonly Ir[], context: Context): Typed {
    const { node, owner } = this;
    const chain = (constructor: JMethod, args: readonly Ir[]): Ir => ({
      kind: 'chainConstructor',
      constructor,
      self: owner.self.local,
      args: [...enumArguments, ...args],
    });
    const target = node.delegation?.to === 'this' ? ownType(owner) : superclassOf(owner);
    if (!target) return effect(() => NOTHING);
    if (target.symbol.jvm.kind === 'missing') return effect(() => native(() => assumeEmpty(target.symbol.jvm)));
    if (owner.jvm.kind === 'enum' && target.symbol !== owner) {
      return effect(() => chain(classNamed('java.lang.Enum').constructors[0], []));
    }
    const args =
      node.delegation?.args ?? owner.entry?.args ?? owner.node.supertypes.find((each) => each.args)?.args ?? [];
    return checkConstructorCall(target, args, context, node.at, (call) => chain(call.constructor, call.args));
  }

  private defineMethod(): JMethod {
    const { node, owner } = this;
    const isPrivate = owner.isSealed || owner.jvm.kind === 'enum';
    return new JMethod({
      owner: owner.jvm,
      name: CONSTRUCTOR,
      modifiers: isPrivate ? Modifier.private : accessOf(node.modifiers),
      parameterTypes: [
        ...this.hiddenTypes,
        ...this.parameters.map((each) => jvmTypeOf(innerTypeOf(each), 'parameter')),
      ],
      returnType: VOID,
      varargs: this.parameters.at(-1)?.isVararg,
      annotations: () => annotationsOn(node.annotations, owner.headerContext),
      at: owner.file.isLibrary ? undefined : node.at,
      invoke: interpret((isSketch) => this.check(isSketch)(), { isConstructor: !owner.file.isLibrary }),
    });
  }
}

/** A call of a constructor that is not a plain `new`: `rebuild` makes the code from the one that would be. */
export function checkConstructorCall(
  target: ClassType,
  args: readonly Argument[],
  context: Context,
  at: CodeRange,
  rebuild: (call: IrOf<'new'>) => Ir,
): Typed {
  const candidates = constructorCandidates(target.symbol, context);
  const site = { args: checkArguments(args, context), typeArguments: target.args.map(({ type }) => type), at };
  const resolution = resolve(() => [candidates], site);
  if (!resolution)
    throw unresolved({ name: target.symbol.simpleName, kind: 'function', context }, site, [candidates], 'constructor');
  const created = finish(invoke(resolution, context));
  const replace = (ir: Ir): Ir =>
    ir.kind === 'block'
      ? block(...ir.items.with(-1, replace(ir.items[ir.items.length - 1])))
      : rebuild(ir as IrOf<'new'>);
  return effect(() => replace(created.emit().ir));
}
