import type { JClass } from '../../../jvm/class.ts';
import { VOID } from '../../../jvm/primitives.ts';
import type { CodeRange } from '../../../jvm/refusal.ts';
import { block, labelled, read, temporary } from '../../ir/build.ts';
import type { Ir, Label, Local } from '../../ir/nodes.ts';
import { lambdaNameOf } from '../symbols/generated-names.ts';
import type { Block, NodeOf, Pattern, TypeNode } from '../syntax/tree.ts';
import { anyOrNull, builtIn, builtInName, functionType, isFunctionType } from '../types/built-in.ts';
import { joinOpen, type OpenInference, type Postponed } from '../types/inference.ts';
import { erasureOf, referenceClassOf } from '../types/jvm-types.ts';
import { resolveType } from '../types/resolve-type.ts';
import { constrain, onUndo } from '../types/subtyping.ts';
import { approximate } from '../types/supertypes.ts';
import { InferenceVariable, isProper, type KType, settled } from '../types/types.ts';
import { checkBranch } from './choices.ts';
import { type Context, type Exit, Variable } from './context.ts';
import { forgetAssignedIn } from './flow.ts';
import { type FunctionShape, functionShapeOf, methodOfShape } from './function-shapes.ts';
import { bindPattern } from './local-declarations.ts';
import type { Deferred } from './overloads.ts';
import { nullChecks } from './parameters.ts';
import { makeResumable } from './resumable.ts';
import { checkBlock } from './statements.ts';
import { convert, converted, emitFor, type Emitted, requireSubtype, typed, type Typed, unitValue } from './typed.ts';

/** A lambda, an anonymous function or a callable reference, in one form. */
export interface FunctionLiteral {
  readonly at: CodeRange;
  readonly label: string | undefined;
  /** Whether a bare `return` passes through it. */
  readonly isLambda: boolean;
  /** Its method's name on the JVM, if that checks its parameters for null. */
  readonly checkedAs?: () => string;
  fits(shape: FunctionShape): boolean;
  /** What its own text says of its inputs and result, given the shape that is expected, if any. */
  declared(shape: FunctionShape | undefined): {
    inputs: readonly (KType | undefined)[];
    hasReceiver: boolean;
    result?: KType;
  };
  /** Checks the body. The value is used unless `expected` is undefined. */
  checkBody(inputs: readonly Typed[], hasReceiver: boolean, context: Context, expected: KType | undefined): CheckedBody;
}

export interface CheckedBody {
  readonly value: Typed;
  /** The names of the inputs, for the null checks. */
  readonly names: readonly string[];
  declare(): Ir[];
}

export function deferLambda(
  node: NodeOf<'lambda' | 'anonymousFunction'>,
  outer: Context,
  calleeName: string | undefined,
): Deferred {
  forgetAssignedIn(node, outer);
  const isLambda = node.kind === 'lambda';
  const label = (isLambda ? node.label : undefined) ?? calleeName;
  const declaration = isLambda ? undefined : node.declaration;
  const patterns: readonly Pattern[] | undefined = (isLambda ? node : node.declaration).parameters;
  const written = isLambda ? node.body : node.declaration.body;
  const body: Pick<Block, 'statements'> =
    written?.kind === 'block' ? written : { statements: written ? [written] : [] };
  const hasValue = isLambda || written?.kind !== 'block';
  const typeOf = (type: TypeNode | undefined): KType | undefined => type && resolveType(type, outer);
  const parameterCount = ({ inputs, hasReceiver }: FunctionShape): number => inputs.length - Number(hasReceiver);
  return deferFunction(outer, {
    at: node.at,
    label,
    isLambda,
    checkedAs: () => lambdaNameOf(node, outer.file),
    fits: (shape) => (patterns ? parameterCount(shape) === patterns.length : parameterCount(shape) <= 1),
    declared: (shape) => {
      const hasReceiver = shape?.hasReceiver ?? declaration?.receiver !== undefined;
      const parameters =
        patterns?.map(({ type }) => typeOf(type)) ?? (shape && parameterCount(shape) === 1 ? [undefined] : []);
      const result = typeOf(declaration?.returnType) ?? (hasValue ? undefined : builtIn('Unit'));
      return { inputs: hasReceiver ? [typeOf(declaration?.receiver), ...parameters] : parameters, hasReceiver, result };
    },
    checkBody: (inputs, hasReceiver, start, expected) => {
      const receiver = hasReceiver ? new Variable('this', approximate(inputs[0].type)) : undefined;
      let context = receiver ? start.withReceiver(label, receiver) : start;
      const used = patterns ?? inputs.slice(Number(hasReceiver)).map((): Pattern => ({ name: 'it', at: node.at }));
      const bindings = used.map((pattern, index) => {
        const binding = bindPattern(pattern, inputs[index + Number(hasReceiver)], context);
        context = binding.context;
        return binding;
      });
      return {
        value: checkBlock(body, context, hasValue && expected ? { expected } : undefined),
        names: [
          ...(receiver ? [`$this$${label ?? 'null'}`] : []),
          ...used.map(({ name, parts }) => (parts ? '<destruct>' : name === '_' ? '<unused var>' : name)),
        ],
        declare: () => [
          ...(receiver ? [receiver.declare(inputs[0])] : []),
          ...bindings.flatMap((binding) => binding.declare()),
        ],
      };
    },
  });
}

export function deferFunction(outer: Context, literal: FunctionLiteral): Deferred {
  const start = outer.enter(`lambda in ${outer.routineName.replace(/^lambda in /, '')}`);
  return {
    fits: (expected) => {
      const shape = functionShapeOf(expected);
      if (!shape) return admitsAnyFunction(expected);
      return (
        literal.fits(shape) &&
        literal.declared(shape).inputs.every((type, index) => !type || constrain(shape.inputs[index], type))
      );
    },
    attach: (expected, isInlined = false) => {
      const attachNow = (): Typed => attach(literal, expected, start, isInlined);
      return literal.checkedAs && isShapeless(expected) ? attachLater(expected, attachNow) : attachNow();
    },
  };
}

const isShapeless = (type: KType): boolean => settled(type).kind === 'variable' && !functionShapeOf(type);

/** In `mapOf(1 to { … })` it takes the call around `to` to say what kind of function the lambda is. */
function attachLater(expected: KType, attachNow: () => Typed): Typed {
  let attached: Typed | undefined;
  const postponed: Postponed = {
    get isDone() {
      return attached !== undefined;
    },
    inputs: () => (isShapeless(expected) ? [expected] : []),
    analyze: () => {
      attached = attachNow();
      onUndo(() => (attached = undefined));
      return joinOpen([attached.open]);
    },
  };
  return { type: expected, open: { variables: [], postponed: [postponed] }, emit: () => (attached as Typed).emit() };
}

function admitsAnyFunction(type: KType): boolean {
  const known = settled(type);
  if (known.kind === 'variable')
    return known.variable.upper.every((bound) => settled(bound).kind !== 'class' || admitsAnyFunction(bound));
  return (
    known.kind === 'class' && (known.symbol.jvm.kind === 'missing' || /^(Any|Function)$/.test(builtInName(known) ?? ''))
  );
}

function attach(literal: FunctionLiteral, expected: KType, start: Context, isInlined: boolean): Typed {
  const given = functionShapeOf(expected);
  const declared = literal.declared(given);
  const variables: InferenceVariable[] = [];
  const fresh = (): KType => variables[variables.push(new InferenceVariable()) - 1].type;
  const inputs = declared.inputs.map((type, index) => type ?? given?.inputs[index] ?? (given ? anyOrNull() : fresh()));
  const result = declared.result ?? given?.result ?? fresh();
  if (declared.result && given && builtInName(given.result) !== 'Unit') constrain(declared.result, given.result);
  const own = functionType(inputs, result, declared.hasReceiver);
  const type =
    given && !isFunctionType(expected) && settled(expected).kind === 'class'
      ? { ...settled(expected), mark: '' as const }
      : own;
  if (type === own) constrain(own, expected);
  const shape: FunctionShape = {
    inputs,
    hasReceiver: declared.hasReceiver,
    result,
    jvm: type === own ? own.symbol.jvm : (given as FunctionShape).jvm,
  };
  let emitLambda: (() => Ir) | undefined;
  const postponed: Postponed = {
    get isDone() {
      return emitLambda !== undefined;
    },
    inputs: () => inputs,
    analyze: () => {
      const analysis = analyze(literal, shape, start.enter(start.routineName), isInlined);
      emitLambda = analysis.emit;
      onUndo(() => (emitLambda = undefined));
      return analysis.open;
    },
  };
  return {
    type,
    open: { variables, postponed: [postponed] },
    emit: () => ({ ir: (emitLambda as () => Ir)(), jvm: shape.jvm }),
  };
}

function returnsUnit(result: KType): boolean {
  const known = settled(result);
  const isUnit = (type: KType): boolean => builtInName(type) === 'Unit' && type.mark !== '?';
  return known.kind === 'variable' ? known.variable.upper.some(isUnit) : isUnit(known);
}

function analyze(
  literal: FunctionLiteral,
  shape: FunctionShape,
  context: Context,
  isInlined: boolean,
): { open: OpenInference; emit: () => Ir } {
  const isUnit = returnsUnit(shape.result);
  const label: Label = { name: 'return' };
  const opens: (OpenInference | undefined)[] = [];
  const resultClass = (): JClass => methodOfShape(shape).returnType.erasure;
  const take: Exit['take'] = (open) => {
    const value = checkBranch(open, isProper(shape.result) ? shape.result : undefined);
    requireSubtype(isUnit ? builtIn('Unit') : value.type, shape.result, literal.at);
    opens.push(value.open);
    return () => {
      const emitted = emitFor(value, shape.result);
      if (isUnit || emitted.jvm === VOID) return convert(emitted, resultClass());
      // It is cast to the lambda's own result type, though the method returns any object.
      return convert(converted(emitted, erasureOf(shape.result)), resultClass());
    };
  };
  const exit: Exit = { isLambda: literal.isLambda, label, expected: shape.result, take };
  let parameters: Local[] = [];
  const hasMethod = !isInlined && !context.file.isLibrary && literal.checkedAs !== undefined;
  const emitInput = (type: KType, local: Local): Emitted => {
    const given = { ir: read(local), jvm: local.type.erasure };
    if (!hasMethod || given.jvm.isPrimitive) return given;
    // A method takes an `Int` only as an `Integer`, where inlined code takes any `Number`.
    return converted(given, referenceClassOf(type));
  };
  const inputs = shape.inputs.map((type, index) => typed(settled(type), () => emitInput(type, parameters[index])));
  const body = literal.checkBody(
    inputs,
    shape.hasReceiver,
    context.with({ kind: 'exit', name: literal.label, exit }),
    isUnit ? undefined : shape.result,
  );
  // A body that ends in a statement has no value, unless its end cannot be reached.
  const emitResult =
    context.flow.isDead && builtInName(body.value.type) === 'Unit'
      ? () => body.value.emit().ir
      : take(isUnit ? asStatement(body.value) : body.value);
  const emit = (): Ir => {
    parameters = methodOfShape(shape).parameterTypes.map(temporary);
    const isGenerator = shape.hasReceiver && builtInName(shape.inputs[0]) === 'SequenceScope';
    const checks = hasMethod
      ? nullChecks(
          literal.checkedAs,
          inputs.map((input, index) => ({ name: body.names[index], type: input.type, local: parameters[index] })),
          // A Java interface hands over an `Int` in its box.
          shape.jvm.origin === 'library' && parameters.every(({ type }) => !type.erasure.isPrimitive),
        )
      : [];
    const code = block(...checks, ...body.declare(), labelled(label, emitResult()));
    const whole = isGenerator ? makeResumable(code, parameters[0]) : code;
    const definition = { name: context.routineName, parameters, body: whole };
    return { kind: 'lambda', functionalInterface: shape.jvm, at: literal.at, function: definition };
  };
  return { open: joinOpen(opens), emit };
}

function asStatement(value: Typed): Typed {
  return { ...unitValue(), open: value.open, emit: () => ({ ...unitValue().emit(), ir: value.emit().ir }) };
}
