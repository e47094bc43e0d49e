import { lazy } from '../../common/lazy.ts';
import type { Invoke } from '../../jvm/member.ts';
import type { JValue } from '../../jvm/object.ts';
import { type CodeRange, unlessRefused } from '../../jvm/refusal.ts';
import { block, NOTHING, refusing } from '../ir/build.ts';
import type { Ir, IrFunction, IrOf } from '../ir/nodes.ts';
import { compileCall, compileChainConstructor, compileLambda, compileNative, compileNew } from './calls.ts';
import { tolerantConstructor } from './constructor-tolerance.ts';
import { type CompiledFunction, compileFunction, entryOf } from './function.ts';
import { compileBinary, compileConcat, compileUnary } from './operators.ts';
import { priceOf } from './prices.ts';
import { type Code, type Compile, type Exits, Scope } from './scope.ts';
import { withinStack } from './stack.ts';
import { tolerant } from './tolerance.ts';
import * as control from './control.ts';
import * as variables from './variables.ts';

export interface BodyOptions {
  readonly at?: CodeRange;
  /** Whether it goes on past what is refused, as far as it can. */
  readonly isTolerant?: () => boolean;
  /** Whether it sets up an object of the user's, whose fields may then stay unknown. */
  readonly isConstructor?: boolean;
}

const sketches = new WeakMap<object, () => IrFunction>();

/** A method's body. It is lowered, and compiled to closures, when it is first called. */
export function interpret(
  lower: (isSketch: boolean) => IrFunction,
  { at, isTolerant, isConstructor }: BodyOptions = {},
): Invoke {
  const sketch = lazy(() => withinStack(() => lower(true), at));
  const translate = (): CompiledFunction => {
    const plain = (): IrFunction => (isConstructor ? tolerantConstructor(lower(false), sketch) : lower(false));
    const definition = isTolerant?.() ? tolerant(sketch()) : plain();
    return compileFunction(definition, new Scope(definition, compile));
  };
  const invoke = entryOf(() => withinStack(translate, at));
  sketches.set(invoke, sketch);
  return invoke;
}

/** The code of a body that `interpret` made, in which whatever is refused keeps its parts. */
export function sketchOf(invoke: object | undefined): IrFunction | undefined {
  return unlessRefused(() => invoke && sketches.get(invoke)?.());
}

/** Runs a node that uses no outer local. */
export function evaluate(name: string, body: Ir): JValue {
  return interpret(() => ({ name, parameters: [], body }))();
}

/** If the start of a chain of unresolved calls is unknown, that is the reason to give. */
function firstReceiverOf(node: Ir | undefined): Ir {
  return node?.kind === 'unresolved' ? firstReceiverOf(node.receiver) : (node ?? NOTHING);
}

function compileConstant({ value }: IrOf<'constant'>): Code {
  return () => value;
}

const COMPILERS: { [Kind in Ir['kind']]: (node: IrOf<Kind>, scope: Scope, exits: Exits) => Code } = {
  constant: compileConstant,
  let: variables.compileLet,
  local: variables.compileLocal,
  setLocal: variables.compileSetLocal,
  field: variables.compileField,
  setField: variables.compileSetField,
  element: variables.compileElement,
  setElement: variables.compileSetElement,
  length: variables.compileLength,
  array: variables.compileArray,
  newArray: variables.compileNewArray,
  capture: variables.compileCapture,
  restore: variables.compileRestore,
  arithmetic: compileBinary,
  compare: compileBinary,
  negate: compileUnary,
  not: compileUnary,
  convert: compileUnary,
  box: compileUnary,
  unbox: compileUnary,
  cast: compileUnary,
  instanceOf: compileUnary,
  concat: compileConcat,
  call: compileCall,
  new: compileNew,
  chainConstructor: compileChainConstructor,
  native: compileNative,
  lambda: compileLambda,
  block: control.compileSequence,
  statement: control.compileSequence,
  if: control.compileIf,
  loop: control.compileLoop,
  switch: control.compileSwitch,
  labelled: control.compileLabelled,
  jump: control.compileJump,
  throw: control.compileThrow,
  try: control.compileTry,
  recover: control.compileRecover,
  unresolved: (node, scope, exits) => compile(block(firstReceiverOf(node), refusing(node.refusal)), scope, exits),
  refuse: (node) => () => {
    throw node.refusal;
  },
};

function compile(node: Ir, scope: Scope, exits: Exits): Code {
  scope.unpaidSteps += priceOf(node);
  return (COMPILERS[node.kind] as Compile)(node, scope, exits);
}
