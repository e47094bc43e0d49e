import { environment, spend } from '../../jvm/environment.ts';
import { JavaException } from '../../jvm/exception.ts';
import { type Frame, machine, type StopPoint } from '../../jvm/frame.ts';
import type { JValue } from '../../jvm/object.ts';
import { Refusal } from '../../jvm/refusal.ts';
import { exceptionOf, type JThrowable, throwableOf } from '../../jvm/throwable.ts';
import { Unknown } from '../../jvm/unknown.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { NOTHING } from '../ir/build.ts';
import type { Ir, IrOf, Label } from '../ir/nodes.ts';
import { placed } from './function.ts';
import { LEAST_ROUND_STEPS, UNWINDING_STEPS } from './prices.ts';
import type { Code, Exits, Scope } from './scope.ts';
import { declareLocal } from './variables.ts';

/** A jump under way. It is thrown only where it cannot be returned: out of an operand or a lambda. */
class Jump {
  constructor(
    public label?: Label,
    public value: JValue = null,
  ) {}
}

// Returned in place of a value, and passed up by each control node until the label is met.
const pending = new Jump();
const JUMPING = pending as unknown as JValue;

interface Step {
  readonly stop: StopPoint | undefined;
  readonly code: Code;
  readonly price: number;
}

/** Flattens blocks and statements, so that one loop runs them all: fewer closures leave more stack for recursion. */
function compileSteps(node: Ir, scope: Scope, exits: Exits): Step[] {
  if (node.kind !== 'block' || node.items.length === 0) return [compileStep(node, scope, exits)];
  return scope.enclose(() => node.items.flatMap((item) => compileSteps(item, scope, exits)));
}

function compileStep(node: Ir, scope: Scope, exits: Exits): Step {
  const declared = scope.visible;
  const [code, price] = scope.priced(() => scope.compile(node.kind === 'statement' ? node.body : node, exits));
  if (node.kind !== 'statement' || scope.hidden) return { stop: undefined, code, price };
  return { stop: { at: node.at, visible: scope.withCaptures(declared) }, code, price };
}

/** Runs steps from `start` to their end, or to a jump. One to `landing` ends here. */
function sequence(steps: readonly Step[], landing?: Label): (frame: Frame, start?: number) => JValue {
  return (frame, start = 0) => {
    let result: JValue = null;
    for (let index = start; index < steps.length; index++) {
      const step = steps[index];
      if (step.stop) {
        frame.stop = step.stop;
        machine.listener?.(frame, step.stop.at);
      }
      spend(step.price);
      result = step.code(frame);
      if (result === JUMPING) return pending.label === landing ? pending.value : JUMPING;
    }
    return result;
  };
}

function joined(steps: readonly Step[], scope: Scope): Code {
  if (steps.length !== 1 || steps[0].stop) return sequence(steps);
  scope.unpaidSteps += steps[0].price;
  return steps[0].code;
}

export function compileSequence(node: IrOf<'block' | 'statement'>, scope: Scope, exits: Exits): Code {
  return node.kind === 'block' && node.items.length === 0
    ? () => null
    : joined(compileSteps(node, scope, exits), scope);
}

export function compileIf(node: IrOf<'if'>, scope: Scope, exits: Exits): Code {
  const condition = scope.operand(node.condition);
  const then = scope.compile(node.then, exits);
  const otherwise = scope.compile(node.otherwise ?? NOTHING, exits);
  return (frame) => (condition(frame) ? then(frame) : otherwise(frame));
}

export function compileLoop(node: IrOf<'loop'>, scope: Scope, exits: Exits): Code {
  const [{ condition, body, update }, price] = scope.priced(() => ({
    condition: scope.operand(node.condition),
    body: scope.compile(node.body, exits),
    update: node.update && scope.operand(node.update),
  }));
  const roundPrice = Math.max(price, LEAST_ROUND_STEPS);
  const bodyFirst = node.bodyFirst ?? false;
  return (frame) => {
    for (let proceed = bodyFirst || condition(frame); proceed; proceed = condition(frame)) {
      spend(roundPrice);
      if (body(frame) === JUMPING) return JUMPING;
      update?.(frame);
    }
    return null;
  };
}

export function compileSwitch(node: IrOf<'switch'>, scope: Scope, exits: Exits): Code {
  const subject = scope.operand(node.subject);
  const run = sequence(scope.enclose(() => node.bodies.map((body) => compileStep(body, scope, exits))));
  const { entries, fallback = node.bodies.length } = node;
  return (frame) => run(frame, entries.get(subject(frame)) ?? fallback);
}

export function compileLabelled({ label, body }: IrOf<'labelled'>, scope: Scope, exits: Exits): Code {
  const steps = compileSteps(withoutLastJumps(body, label), scope, [...exits, label]);
  const landing = scope.returnedTo.has(label) ? sequence(steps, label) : joined(steps, scope);
  if (!scope.thrownTo.has(label)) return landing;
  return (frame) => {
    try {
      return landing(frame);
    } catch (thrown) {
      environment().budget.owe(UNWINDING_STEPS);
      if (thrown instanceof Jump && thrown.label === label) return thrown.value;
      throw thrown;
    }
  };
}

/** A jump that is the last thing to do before its label is as good as its value. */
function withoutLastJumps(node: Ir, label: Label): Ir {
  switch (node.kind) {
    case 'jump':
      return node.label === label ? (node.value ?? NOTHING) : node;
    case 'statement':
      return { ...node, body: withoutLastJumps(node.body, label) };
    case 'block': {
      const last = node.items.at(-1);
      return last ? { ...node, items: node.items.with(-1, withoutLastJumps(last, label)) } : node;
    }
    default:
      return node;
  }
}

export function compileJump(node: IrOf<'jump'>, scope: Scope, exits: Exits): Code {
  const { label } = node;
  const value = scope.operand(node.value ?? NOTHING);
  if (!exits.includes(label)) {
    scope.thrownTo.add(label);
    return (frame) => {
      throw new Jump(label, value(frame));
    };
  }
  scope.returnedTo.add(label);
  return (frame) => {
    pending.value = value(frame);
    pending.label = label;
    return JUMPING;
  };
}

export function compileThrow(node: IrOf<'throw'>, scope: Scope): Code {
  const operand = scope.operand<JThrowable | null>(node.operand);
  return (frame) => {
    throw exceptionOf(requireNonNull(operand(frame)));
  };
}

export function compileTry(node: IrOf<'try'>, scope: Scope, exits: Exits): Code {
  const guarded = compileCatches(node, scope, exits);
  if (!node.finally) return guarded;
  const cleanUp = scope.compile(node.finally, exits);
  return (frame) => {
    let result: JValue;
    try {
      result = guarded(frame);
    } catch (thrown) {
      const error = placed(thrown, frame);
      // A refusal ends the run: `finally` must not get the chance to go on.
      if ((error instanceof JavaException || error instanceof Jump) && cleanUp(frame) === JUMPING) return JUMPING;
      throw error;
    }
    const { label, value } = pending;
    if (cleanUp(frame) === JUMPING) return JUMPING;
    pending.label = label;
    pending.value = value;
    return result;
  };
}

function compileCatches(node: IrOf<'try'>, scope: Scope, exits: Exits): Code {
  const body = scope.compile(node.body, exits);
  if (node.catches.length === 0) return body;
  const clauses = node.catches.map(({ classes, local, body }) =>
    scope.enclose(() => ({ classes, bind: declareLocal(local, scope), code: scope.compile(body, exits) })),
  );
  return (frame) => {
    machine.openCatches++;
    try {
      const result = body(frame);
      machine.openCatches--;
      return result;
    } catch (thrown) {
      machine.openCatches--;
      const error = placed(thrown, frame);
      if (!(error instanceof JavaException)) throw error;
      const throwable = throwableOf(error);
      const clause = clauses.find(({ classes }) => classes.some((cls) => throwable.cls.isSubclassOf(cls)));
      if (!clause) throw error;
      clause.bind(frame, throwable);
      return clause.code(frame);
    }
  };
}

export function compileRecover(node: IrOf<'recover'>, scope: Scope, exits: Exits): Code {
  const body = scope.compile(node.body, exits);
  const { bind, fallback } = scope.enclose(() => ({
    bind: declareLocal(node.local, scope),
    fallback: scope.compile(node.fallback, exits),
  }));
  return (frame) => {
    try {
      return body(frame);
    } catch (thrown) {
      const error = placed(thrown, frame);
      if (!(error instanceof Refusal) || !['missing', 'unsupported', 'syntax'].includes(error.kind)) throw error;
      bind(frame, new Unknown(error));
      return fallback(frame);
    }
  };
}
