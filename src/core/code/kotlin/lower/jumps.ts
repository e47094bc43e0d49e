import { classNamed } from '../../../jvm/class-table.ts';
import type { Refusal } from '../../../jvm/refusal.ts';
import { jump } from '../../ir/build.ts';
import { mistake } from '../../types/mistakes.ts';
import type { NodeOf } from '../syntax/tree.ts';
import { builtIn } from '../types/built-in.ts';
import type { Context } from './context.ts';
import { check, checkValue } from './expressions.ts';
import { convert, emitFor, jumping, type Typed, unitValue } from './typed.ts';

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
