import { declare, NOTHING, temporary } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { localClassNameOf } from '../symbols/generated-names.ts';
import type { CallableKind } from '../symbols/symbols.ts';
import type { NodeOf } from '../syntax/tree.ts';
import { anyOrNull, builtIn, builtInName } from '../types/built-in.ts';
import { freshVariables } from '../types/inference.ts';
import { constrain, tentatively } from '../types/subtyping.ts';
import { type KType, notNull, nullable, settled, substitute, withMark } from '../types/types.ts';
import { callLibrary } from './calls.ts';
import {
  type Candidate,
  candidatesInScope,
  candidatesOfClass,
  candidatesOn,
  type Groups,
  instanceOf,
} from './candidates.ts';
import { receiverTypeOf } from './class-literals.ts';
import type { Context } from './context.ts';
import { checkValue, stringValue } from './expressions.ts';
import { type FunctionShape, functionShapeOf } from './function-shapes.ts';
import { invoke } from './invocation.ts';
import { deferFunction, type FunctionLiteral } from './lambdas.ts';
import { findPlace, propertyOn } from './names.ts';
import { type Deferred, type Resolution, resolve } from './overloads.ts';
import { nullChecks } from './parameters.ts';
import { guarded } from './statements.ts';
import { after, effect, finish, type Held, hold, typed, type Typed } from './typed.ts';
import { unresolved } from './unresolved.ts';

const KINDS: readonly CallableKind[] = ['function', 'property'];

function acceptsReceiver({ callable, extension, substitution }: Candidate): boolean {
  const { receiver, typeParameters } = callable;
  if (!extension || !receiver) return true;
  return tentatively(() =>
    constrain(notNull(extension.type), substitute(receiver, freshVariables(typeParameters, substitution).substitution)),
  );
}

/** A callable reference is a lambda that passes its inputs on. Which overload it means is decided once they are known. */
export class CallableReference implements Deferred {
  /** The type before `::`. */
  private readonly named: KType | undefined;
  /** The value before `::`. */
  private readonly bound: Held | undefined;
  /** Whether its first input is the receiver, as in `String::length`. */
  private readonly takesReceiver: boolean;
  /** Gives the signature where nothing else does. */
  private readonly first: { candidate: Candidate; kind: CallableKind };
  private readonly lambda: Deferred;
  private readonly inlined: Deferred;

  constructor(
    private readonly node: NodeOf<'reference'>,
    private readonly context: Context,
  ) {
    const { receiver, name, at } = node;
    const named = receiverTypeOf(node, context);
    const value = named
      ? named.kind === 'class' && instanceOf(named.symbol)
      : receiver && checkValue(receiver, context);
    this.named = named;
    this.bound = value ? hold(value) : undefined;
    const unbound =
      named && !value ? this.firstCandidate(typed(named, () => ({ ir: NOTHING, jvm: undefined }))) : undefined;
    const first = unbound ?? this.firstCandidate(this.bound?.value);
    if (!first)
      throw unresolved({ name, kind: 'function', context }, { args: [], at }, [], named ?? this.bound?.value.type);
    this.first = first;
    this.takesReceiver = unbound !== undefined;
    this.lambda = this.deferCall(false);
    this.inlined = this.deferCall(true);
  }

  fits(expected: KType): boolean {
    return this.lambda.fits(expected) || /^K\w*Property/.test(builtInName(expected) ?? '');
  }

  attach(expected: KType, isInlined = false): Typed {
    const { bound } = this;
    const isObject = this.first.kind === 'property' && !functionShapeOf(expected);
    const result = isObject ? this.propertyObject() : (isInlined ? this.inlined : this.lambda).attach(expected);
    constrain(result.type, expected);
    return bound ? after(() => [bound.setUp()], result) : result;
  }

  private deferCall(isInlined: boolean): Deferred {
    return this.defer(
      { fits: (shape) => this.fitsShape(shape), declared: (shape) => this.declaredFor(shape) },
      (given, inner, isUsed) => {
        // There is no call site at which to check a platform type.
        const inputs = given.map((input) =>
          input.type.mark === '!' ? { ...input, type: withMark(input.type, '') } : input,
        );
        const call = isUsed ? this.call(inputs, inner) : finish(this.call(inputs, inner));
        const hasClass = !isInlined && this.first.kind === 'function' && !inner.file.isLibrary;
        return hasClass ? after(() => this.nullChecks(inputs, call.resolution as Resolution), call) : call;
      },
    );
  }

  /** The class that a reference becomes checks for null as the function is declared. */
  private nullChecks(inputs: readonly Typed[], { args, candidate }: Resolution): Ir[] {
    const { callable, substitution } = candidate;
    const className = (): string => `${localClassNameOf(this.node, this.context.file)}.invoke`;
    return inputs.flatMap((input, index) => {
      const parameter = args.find(({ value }) => value === input)?.parameter;
      const declared =
        parameter === undefined ? (callable.receiver ?? builtIn('Any')) : callable.parameters[parameter].type;
      const { ir, jvm } = input.emit();
      if (!jvm || jvm.isPrimitive) return [];
      const local = temporary(jvm);
      const checks = nullChecks(className, [{ name: `p${index}`, type: substitute(declared, substitution), local }]);
      return checks.length > 0 ? [declare(local, ir), ...checks] : [];
    });
  }

  private defer(
    signature: Pick<FunctionLiteral, 'fits' | 'declared'>,
    checkBody: (inputs: readonly Typed[], context: Context, isUsed: boolean) => Typed,
  ): Deferred {
    const { at } = this.node;
    return deferFunction(this.context, {
      ...signature,
      at,
      label: undefined,
      isLambda: true,
      checkBody: (inputs, _hasReceiver, inner, expected) => {
        const value = guarded(at, inner, () => checkBody(inputs, inner, expected !== undefined));
        return { value, names: [], declare: () => [] };
      },
    });
  }

  private candidates(kind: CallableKind, receiver: Typed | undefined, context: Context): Groups {
    const lookup = { name: this.node.name, kind, context };
    if (receiver) return candidatesOn(lookup, receiver);
    return this.named?.kind === 'class' ? candidatesOfClass(lookup, this.named.symbol) : candidatesInScope(lookup);
  }

  private firstCandidate(receiver: Typed | undefined): CallableReference['first'] | undefined {
    for (const kind of KINDS) {
      const candidate = [...this.candidates(kind, receiver, this.context)].flat().find(acceptsReceiver);
      if (candidate) return { candidate, kind };
    }
    return undefined;
  }

  private fitsShape({ inputs }: FunctionShape): boolean {
    const { named } = this;
    if (!this.takesReceiver) return this.takesCount(inputs.length);
    const isExact = named?.kind === 'class' && named.args.every((arg) => arg.type);
    if (!isExact || inputs.length === 0) return true;
    return constrain(inputs[0], nullable(named)) || this.firstCandidate(undefined) !== undefined;
  }

  private takesCount(count: number): boolean {
    const candidates = KINDS.flatMap((kind) => [...this.candidates(kind, this.bound?.value, this.context)].flat());
    return candidates.some(({ callable: { parameters } }) => {
      const required = parameters.filter(({ hasDefault, isVararg }) => !hasDefault && !isVararg).length;
      return count >= required && (count <= parameters.length || parameters.some(({ isVararg }) => isVararg));
    });
  }

  /** Whether a function beside the first takes as many arguments. */
  private isOverloaded(): boolean {
    if (this.takesReceiver) return false;
    const group = [...this.candidates(this.first.kind, this.bound?.value, this.context)].find((each) =>
      each.some(acceptsReceiver),
    );
    const count = this.first.candidate.callable.parameters.length;
    return (
      (group ?? []).filter((each) => each.callable.parameters.length === count && acceptsReceiver(each)).length > 1
    );
  }

  private declaredFor(shape: FunctionShape | undefined): ReturnType<FunctionLiteral['declared']> {
    const { callable, substitution } = this.first.candidate;
    const parameters = callable.parameters.map(({ type }) => substitute(type, substitution));
    const own = this.takesReceiver ? [this.named, ...parameters] : parameters;
    if (!shape) return { inputs: own, hasReceiver: false };
    // An input of which nothing else is known takes the type that the callable asks for.
    const isUnknown = (input: KType): boolean => input.kind === 'variable' && input.variable.lower.length === 0;
    const isTelling =
      own.length === shape.inputs.length && callable.typeParameters.length === 0 && !this.isOverloaded();
    const inputs = shape.inputs.map((input, index) =>
      isTelling && isUnknown(settled(input)) ? own[index] : undefined,
    );
    return { inputs, hasReceiver: shape.hasReceiver };
  }

  private call(inputs: readonly Typed[], context: Context): Typed {
    const { name, at } = this.node;
    const args = inputs.map((value) => ({ value }));
    const asReceiver =
      this.takesReceiver && inputs.length > 0 ? [{ receiver: inputs[0], site: { args: args.slice(1), at } }] : [];
    const forms = [...asReceiver, { receiver: this.bound?.value, site: { args, at } }];
    for (const strictly of [true, false]) {
      for (const { receiver, site } of forms) {
        for (const kind of KINDS) {
          const resolution = resolve(() => this.candidates(kind, receiver, context), site, strictly);
          if (resolution) return invoke(resolution, context);
        }
      }
    }
    const groups = this.candidates('function', this.bound?.value, context);
    throw unresolved({ name, kind: 'function', context }, { args, at }, groups, this.named);
  }

  /** A `KProperty`, for a reference that is not simply called. */
  private propertyObject(): Typed {
    const { name, at } = this.node;
    const { traits, setter } = this.first.candidate.callable;
    const assign = (inputs: readonly Typed[], context: Context): Typed => {
      const receiver = this.takesReceiver ? inputs[0] : this.bound?.value;
      const place = receiver ? propertyOn(receiver, name, context, at) : findPlace(name, context);
      return effect(() => place?.write?.(inputs[inputs.length - 1]) ?? NOTHING);
    };
    const declared: FunctionLiteral['declared'] = (shape) => ({ inputs: shape?.inputs ?? [], hasReceiver: false });
    const setters = setter && !traits.has('stable') ? [this.defer({ fits: () => true, declared }, assign)] : [];
    const getter = finish(this.lambda.attach(anyOrNull()));
    return callLibrary(this.context, 'propertyReference', [stringValue(name), getter, ...setters]);
  }
}
