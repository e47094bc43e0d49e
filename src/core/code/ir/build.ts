import type { JClass } from '../../jvm/class.ts';
import type { JField, JMethod } from '../../jvm/member.ts';
import type { JValue } from '../../jvm/object.ts';
import type { CodeRange, Refusal } from '../../jvm/refusal.ts';
import type { JType } from '../../jvm/types.ts';
import type { ArithmeticOperator, ComparisonOperator, Ir, Label, Local } from './nodes.ts';

export const constant = (value: JValue): Ir => ({ kind: 'constant', value });
export const NOTHING = constant(null);

/** A constant that was computed from others. */
export function folded(value: JValue, ...operands: Ir[]): Ir {
  const named = new Set(operands.flatMap((each) => (each.kind === 'constant' && each.named) || []));
  return named.size > 0 ? { kind: 'constant', value, named: [...named] } : constant(value);
}

export const block = (...items: Ir[]): Ir => ({ kind: 'block', items });
export const read = (local: Local): Ir => ({ kind: 'local', local });
export const declare = (local: Local, value: Ir): Ir => ({ kind: 'let', local, value });
export const assign = (local: Local, value: Ir): Ir => ({ kind: 'setLocal', local, value });
export const getField = (field: JField, receiver?: Ir): Ir => ({ kind: 'field', field, receiver });
export function setField(field: JField, receiver: Ir | undefined, value: Ir): Ir {
  return { kind: 'setField', field, receiver, value };
}
export const temporary = (type: JType): Local => ({ name: '', type });
export const statement = (at: CodeRange, body: Ir): Ir => ({ kind: 'statement', at, body });
export const labelled = (label: Label, body: Ir): Ir => ({ kind: 'labelled', label, body });
export const jump = (label: Label, value?: Ir): Ir => ({ kind: 'jump', label, value });
export const refusing = (refusal: Refusal): Ir => ({ kind: 'refuse', refusal });

export const arrayOfItems = (component: JClass, items: readonly Ir[]): Ir => ({ kind: 'array', component, items });
export const callOf = (method: JMethod, receiver: Ir, ...args: Ir[]): Ir => ({ kind: 'call', method, receiver, args });
export const native = (run: (...args: never[]) => JValue | void, ...args: Ir[]): Ir => ({ kind: 'native', run, args });

export const checking = (run: (value: never) => JValue, value: Ir): Ir => ({
  kind: 'native',
  run,
  args: [value],
  isCheck: true,
});

export const branch = (condition: Ir, then: Ir, otherwise?: Ir): Ir => ({ kind: 'if', condition, then, otherwise });
export const and = (left: Ir, right: Ir): Ir => branch(left, right, constant(false));
export const or = (left: Ir, right: Ir): Ir => branch(left, constant(true), right);
export const not = (operand: Ir): Ir => ({ kind: 'not', operand });
export const isNull = (operand: Ir): Ir => comparison('==', operand, NOTHING);

export function comparison(operator: ComparisonOperator, left: Ir, right: Ir): Ir {
  return { kind: 'compare', operator, left, right };
}

export function operation(operator: ArithmeticOperator, type: JClass, left: Ir, right: Ir): Ir {
  return { kind: 'arithmetic', operator, type, left, right };
}
