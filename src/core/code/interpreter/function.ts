import { spend } from '../../jvm/environment.ts';
import { JavaException } from '../../jvm/exception.ts';
import type { Invoke } from '../../jvm/member.ts';
import type { JValue } from '../../jvm/object.ts';
import { Refusal } from '../../jvm/refusal.ts';
import { fromEngineError, thrownAt } from '../../jvm/throwable.ts';
import type { IrFunction } from '../ir/nodes.ts';
import { Frame, machine } from './frame.ts';
import type { Scope } from './scope.ts';
import { enterCall, leaveCall } from './stack.ts';
import { newCell } from './variables.ts';

/** Compiles a function. The result takes the arguments, in an array that it then uses for the frame's slots. */
export function compileFunction(definition: IrFunction, scope: Scope): (slots: JValue[]) => JValue {
  const { name, parameters } = definition;
  const body = scope.operand(definition.body);
  const { hidden } = scope;
  const sharedSlots = parameters.flatMap((parameter, slot) => (parameter.shared ? [slot] : []));
  return (slots) => {
    spend(1);
    for (let index = 0; index < sharedSlots.length; index++)
      slots[sharedSlots[index]] = newCell(slots[sharedSlots[index]]);
    const caller = machine.frame;
    const frame = new Frame(name, slots, caller, definition.owner);
    if (!hidden) machine.frame = frame;
    try {
      enterCall();
      return body(frame);
    } catch (error) {
      throw placed(error, frame);
    } finally {
      machine.frame = caller;
      leaveCall();
    }
  };
}

/** Compiles a lambda. The result makes its body, with the locals that it uses taken from the given frame. */
export function compileClosure(definition: IrFunction, outer: Scope): (frame: Frame) => Invoke {
  const scope = outer.nested(definition);
  const run = compileFunction(definition, scope);
  const { captures } = scope;
  return (frame) => {
    const captured = captures.map(({ from }) => frame.slots[from]);
    return (...slots) => {
      for (let index = 0; index < captured.length; index++) slots[captures[index].to] = captured[index];
      return run(slots);
    };
  };
}

/** Notes the running statement on a failure that has no place yet. */
export function placed(thrown: unknown, frame: Frame): unknown {
  const error = fromEngineError(thrown);
  const at = frame.stop?.at;
  if (at && error instanceof Refusal) error.at ??= at;
  if (at && error instanceof JavaException && !thrownAt.has(error)) thrownAt.set(error, at);
  return error;
}
