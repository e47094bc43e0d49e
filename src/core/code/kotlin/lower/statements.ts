import { classNamed } from '../../../jvm/class-table.ts';
import { type CodeRange, Refusal } from '../../../jvm/refusal.ts';
import { fromOwnFault } from '../../../jvm/throwable.ts';
import { idleStatement } from '../../idle-statements.ts';
import { block, jump, refusing, statement as stopAt } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { mistake } from '../../types/mistakes.ts';
import { type Block, isExpression, type NodeOf, type Statement } from '../syntax/tree.ts';
import { builtIn, isNothing } from '../types/built-in.ts';
import type { KType } from '../types/types.ts';
import { checkAssignment } from './assignments.ts';
import { checkChoice, isChoice } from './choices.ts';
import type { Context } from './context.ts';
import { isContract } from './contracts.ts';
import { check, checkValue } from './expressions.ts';
import { checkLocalDeclaration, type Declared, withFailedNames } from './local-declarations.ts';
import { checkFor, checkWhile } from './loops.ts';
import { sketchStatement } from './sketch.ts';
import { convert, effect, emitFor, type Emitted, finish, jumping, type Typed, unitValue, withCode } from './typed.ts';

/** How the value of a block or a choice is used; undefined if it is not. */
export type Use =
  | {
      readonly expected: KType | undefined;
      /** A choice then infers its type from its branches alone, so one of them may decide the `T` of a call in another. */
      readonly isHint?: boolean;
    }
  | undefined;

function emitRefused(thrown: unknown, at: CodeRange, context: Context): Emitted {
  const error = fromOwnFault(thrown);
  if (!(error instanceof Refusal)) throw error;
  error.at ??= at;
  context.noteRefusal();
  if (context.isSketch) return { ir: sketchStatement(error, at, context), jvm: undefined };
  context.file.note(error);
  return { ir: refusing(error), jvm: undefined };
}

/** Checks code that may never run. If it is refused, the refusal waits until it is reached. */
export function guarded(at: CodeRange, context: Context, checkCode: () => Typed): Typed {
  try {
    const value = checkCode();
    const emit: Typed['emit'] = (wanted) => {
      try {
        return value.emit(wanted);
      } catch (error) {
        return emitRefused(error, at, context);
      }
    };
    return { ...value, emit };
  } catch (error) {
    const { ir } = emitRefused(error, at, context);
    return jumping(() => ir);
  }
}

/** The same, as a place where the debugger stops. */
export function step(at: CodeRange, context: Context, checkCode: () => Typed): Typed {
  const withStop = ({ ir }: Emitted): Ir => (context.file.isLibrary || ir.kind === 'refuse' ? ir : stopAt(at, ir));
  return { ...withCode(guarded(at, context, checkCode), withStop), constant: undefined };
}

export function checkBlock({ statements }: Pick<Block, 'statements'>, context: Context, use: Use): Typed {
  return checkStatements(statements, context, use).value;
}

/** The last expression is left open if its value is used. The context is that after the last statement. */
export function checkStatements(statements: readonly Statement[], outer: Context, use: Use): Declared {
  let context = outer;
  const last = statements.at(-1);
  const result = use && last && isExpression(last) ? last : undefined;
  const values = statements.map((node) => {
    const before = context;
    let isChecked = false;
    const value = step(node.at, before, () => {
      if (node === result)
        return isChoice(result) ? checkChoice(result, before, use) : check(result, before, use?.expected);
      const declared = checkUnlessIdle(node, before);
      [context, isChecked] = [declared.context, true];
      return declared.value;
    });
    if (!isChecked && isNothing(value.type)) context = withFailedNames(node, value, before);
    if (node !== result && isNothing(value.type)) context.flow = { ...context.flow, isDead: true };
    return value;
  });
  const emit: Typed['emit'] = (wanted) => {
    const items: Ir[] = [];
    for (const value of values) {
      const { ir, jvm } = value.emit(result && value === values.at(-1) ? wanted : undefined);
      items.push(ir);
      // What follows a refusal cannot be reached, and may use variables that were never declared.
      if (ir.kind === 'refuse' || items.length === values.length) return { ir: block(...items), jvm };
    }
    return { ir: block(), jvm: undefined };
  };
  const final = values.at(-1);
  if (result && final) return { value: { ...final, path: undefined, resolution: undefined, emit }, context };
  return { value: (final && isNothing(final.type) ? jumping : effect)(() => emit().ir), context };
}

function checkUnlessIdle(node: Statement, context: Context): Declared {
  try {
    return checkStatement(node, context);
  } catch (error) {
    const { file, from, to } = node.at;
    const mayBeIdle = error instanceof Refusal && !context.isSketch && (node.kind === 'call' || node.kind === 'if');
    const idle =
      mayBeIdle && idleStatement(context.file.classPath.unitNamed(file)?.text.slice(from, to) ?? '', node.at, error);
    if (!idle) throw error;
    return { value: effect(() => idle), context };
  }
}

function checkStatement(node: Statement, context: Context): Declared {
  switch (node.kind) {
    case 'class':
    case 'function':
    case 'property':
    case 'typealias':
    case 'destructuring':
      return checkLocalDeclaration(node, context);
    case 'assignment':
      return { value: checkAssignment(node, context), context };
    case 'for':
      return { value: checkFor(node, context), context };
    case 'while':
      return { value: checkWhile(node, context), context };
    case 'if':
    case 'when':
    case 'try':
      return { value: checkChoice(node, context, undefined), context };
    default:
      // A contract speaks only to the compiler.
      return { value: isContract(node, context) ? unitValue() : finish(check(node, context)), context };
  }
}

export function checkJump(node: NodeOf<'throw' | 'return' | 'break' | 'continue'>, context: Context): Typed {
  if (node.kind === 'throw') {
    const type = builtIn('Throwable');
    const value = checkValue(node.value, context, type);
    return jumping(() => ({
      kind: 'throw',
      operand: convert(emitFor(value, type), classNamed('java.lang.Throwable')),
    }));
  }
  const nowhere = (): Refusal =>
    mistake(`This ${node.kind}${node.label ? `@${node.label}` : ''} has nothing to leave`, node.at);
  if (node.kind === 'return') {
    const exit = context.find('exit', (entry) => (node.label ? entry.name === node.label : !entry.exit.isLambda))?.exit;
    if (!exit) throw nowhere();
    const emitValue = exit.take(node.value ? check(node.value, context, exit.expected) : unitValue(), context, node.at);
    return jumping(() => jump(exit.label, emitValue()));
  }
  const loop = context.find('loop', ({ name }) => !node.label || name === node.label);
  if (!loop) throw nowhere();
  if (node.kind === 'break') loop.breaks.push(context.flow);
  return jumping(() => jump(node.kind === 'break' ? loop.exit : loop.next));
}
