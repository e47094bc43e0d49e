import { DOUBLE, INT } from '../../../jvm/primitives.ts';
import {
  assign,
  block,
  branch,
  comparison,
  constant,
  declare,
  jump,
  labelled,
  not,
  NOTHING,
  operation,
  read,
  statement,
  temporary,
} from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import type { NodeOf } from '../syntax/tree.ts';
import { builtIn, builtInName } from '../types/built-in.ts';
import { notNull } from '../types/types.ts';
import { callMember } from './calls.ts';
import type { Context, EntryOf } from './context.ts';
import { checkCondition, checkValue } from './expressions.ts';
import { assume, forgetAssignedIn, merge } from './flow.ts';
import { holdsNoNull, invoke } from './invocation.ts';
import { bindPattern } from './local-declarations.ts';
import { propertyOn } from './names.ts';
import { checkBlock, checkStatements, step } from './statements.ts';
import { effect, emitAs, emitFor, failingOnNull, finish, hold, plain, typed, type Typed } from './typed.ts';

function loopEntry(name: string | undefined): EntryOf<'loop'> {
  return { kind: 'loop', name, exit: { name: 'break' }, next: { name: 'continue' }, breaks: [] };
}

export function checkWhile(node: NodeOf<'while'>, outer: Context): Typed {
  const loop = loopEntry(node.label);
  const context = outer.with(loop);
  forgetAssignedIn(node, context);
  const checkTest = (scope: Context): Typed =>
    step(node.condition.at, scope, () => checkCondition(node.condition, scope));
  if (!node.testsFirst) {
    // The condition sees the variables of the body, so it is run as the body's last statement.
    const start = context.flow;
    const { value: body, context: after } = checkStatements(node.body.statements, context, undefined);
    context.flow = merge([start, context.flow]);
    const condition = checkTest(after);
    context.flow = merge([assume(context.flow, condition.whenFalse), ...loop.breaks]);
    return effect(() => {
      const pass = block(
        labelled(loop.next, body.emit().ir),
        branch(not(condition.emit().ir), jump(loop.exit), NOTHING),
      );
      return labelled(loop.exit, { kind: 'loop', condition: constant(true), body: pass });
    });
  }
  const condition = checkTest(context);
  const tested = context.flow;
  context.flow = assume(tested, condition.whenTrue);
  const body = checkBlock(node.body, context, undefined);
  const isEndless = node.condition.kind === 'boolean' && node.condition.value;
  context.flow = merge([...(isEndless ? [] : [assume(tested, condition.whenFalse)]), ...loop.breaks]);
  return effect(() =>
    labelled(loop.exit, { kind: 'loop', condition: condition.emit().ir, body: labelled(loop.next, body.emit().ir) }),
  );
}

interface Iteration {
  setUp(): Ir[];
  hasNext(): Ir;
  readonly next: Typed;
}

export function checkFor(node: NodeOf<'for'>, outer: Context): Typed {
  const subject = asLoopSubject(checkValue(node.subject, outer), outer);
  const iteration =
    builtInName(subject.type) === 'IntRange' ? countThrough(subject, outer) : iterateOver(subject, outer);
  const loop = loopEntry(node.label);
  forgetAssignedIn(node.body, outer);
  const start = outer.flow;
  const binding = bindPattern(node.pattern, iteration.next, outer.with(loop));
  const body = checkBlock(node.body, binding.context, undefined);
  outer.flow = start;
  return effect(() => {
    const pass = block(...binding.declare(), labelled(loop.next, body.emit().ir));
    const condition = outer.file.isLibrary ? iteration.hasNext() : statement(node.subject.at, iteration.hasNext());
    return block(...iteration.setUp(), labelled(loop.exit, { kind: 'loop', condition, body: pass }));
  });
}

/** The compiler counts in place of calling `indices` and the like, so a null fails without their message. */
export function asLoopSubject(value: Typed, context: Context): Typed {
  const { resolution } = value;
  if (!resolution?.candidate.extension || resolution.candidate.callable.traits.has('pasted')) return value;
  const { callable, extension } = resolution.candidate;
  const withReceiver = (receiver: Typed): Typed =>
    finish(invoke({ ...resolution, candidate: { ...resolution.candidate, extension: receiver } }, context));
  if (/^(reversed|step)$/.test(callable.name)) return withReceiver(asLoopSubject(extension, context));
  const isCounted = /^(indices|withIndex|iterator)$/.test(callable.name) && extension.type.mark === '';
  return isCounted ? withReceiver(failingOnNull(extension)) : value;
}

function iterateOver(subject: Typed, context: Context): Iteration {
  const iterator = hold(asLoopSubject(finish(callMember(context, subject, 'iterator')), context));
  const [hasNext, next] = ['hasNext', 'next'].map((name) => finish(callMember(context, iterator.value, name)));
  const type = holdsNoNull(subject) ? notNull(next.type) : next.type;
  return {
    setUp: () => [iterator.setUp()],
    hasNext: () => emitAs(hasNext, builtIn('Boolean')),
    next: type === next.type ? next : typed(type, () => emitFor(next, type)),
  };
}

/** Needs no iterator and no boxes. The counter is a double, so it cannot wrap round at the end of `Int`. */
function countThrough(subject: Typed, context: Context): Iteration {
  const range = hold(subject);
  const int = builtIn('Int');
  const [first, last] = ['first', 'last'].map((name) => propertyOn(range.value, name, context).value);
  const [counter, limit] = [temporary(DOUBLE), temporary(INT)];
  const plus = (amount: number): Ir => operation('+', DOUBLE, read(counter), constant(amount));
  return {
    setUp: () => [
      range.setUp(),
      declare(counter, emitAs(first, int)),
      declare(limit, emitAs(last, int)),
      assign(counter, plus(-1)),
    ],
    hasNext: () => comparison('<=', assign(counter, plus(1)), read(limit)),
    next: plain(int, () => read(counter)),
  };
}
