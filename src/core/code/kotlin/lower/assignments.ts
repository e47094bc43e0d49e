import { type CodeRange, type Refusal, unsupported } from '../../../jvm/refusal.ts';
import { branch, isNull, NOTHING } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { mistake } from '../../types/mistakes.ts';
import { noteAssigned, requireAssigned } from '../check/flow.ts';
import type { Expression, NodeOf } from '../syntax/tree.ts';
import { anyOrNull, builtInName, isNothing } from '../types/built-in.ts';
import { isSubtype } from '../types/subtyping.ts';
import { approximate, classTypesOf } from '../types/supertypes.ts';
import { type KType, notNull, nullable, withMark } from '../types/types.ts';
import { callMember, callOn, tryCall } from './calls.ts';
import type { Context } from './context.ts';
import { checkOperand, checkStringPlus, checkValue } from './expressions.ts';
import { assume, factsOfNotNull, forget, merge } from './flow.ts';
import { checkName, findStaticPlace, propertyOn, readOnly } from './names.ts';
import { OPERATOR_FUNCTIONS } from './operators.ts';
import { isDeferred, type Operand } from './overloads.ts';
import { after, effect, finish, type Held, hold, type Place, type Typed } from './typed.ts';

/** The left side of an assignment, with its receiver and indices evaluated once. */
interface Target {
  read(): Typed;
  /** Undefined where a call decides the type, as `set` does. */
  readonly type: KType | undefined;
  write(value: Operand): Typed;
}

/** The JDK may have a setter that the library lacks. */
function refuseAssignment({ resolution }: Typed, at: CodeRange): Refusal {
  const callable = resolution?.candidate.callable;
  const owner = callable?.traits.has('java') ? callable.method?.owner : undefined;
  if (owner?.origin === 'library') return unsupported(`Assigning this property of ${owner.simpleName}`, at);
  return mistake('This cannot be assigned: it is a val, or its setter is private', at);
}

function placeTarget({ value: open, type: declared, write }: Place, node: Expression, context: Context): Target {
  const { at } = node;
  const current = finish(open);
  // A place that was refused has no type to fit.
  const type = isNothing(declared) ? anyOrNull() : declared;
  const assign = (operand: Operand): Typed => {
    if (!write) throw refuseAssignment(current, at);
    noteAssigned(node, context);
    const value = finish(isDeferred(operand) ? operand.attach(type) : operand, type, at);
    if (current.path) noteAssignment(current.path, type, value, context);
    return effect(() => write(value));
  };
  const read = (): Typed => {
    requireAssigned(node, context);
    return current;
  };
  return { read, type, write: assign };
}

/** Checks `target`, and wraps what `use` makes of it in the code that evaluates its parts. */
function withTarget(node: Expression, context: Context, use: (target: Target) => Typed): Typed {
  const ofPlace = (place: Place): Target => placeTarget(place, node, context);
  if (node.kind === 'name') return use(ofPlace(checkName(node, context)));
  if (node.kind === 'index') {
    const parts = [node.receiver, ...node.indices].map((part) => checkValue(part, context));
    const held = parts.map((part): Held =>
      part.constant === undefined ? hold(part) : { value: part, setUp: () => NOTHING },
    );
    const [receiver, ...indices] = held.map(({ value }) => value);
    const write = (value: Operand): Typed => {
      const args = [...indices.map((index) => ({ value: index })), { value, isLast: true }];
      const set = finish(callOn({ name: 'set', kind: 'function', context }, receiver, { args, at: node.at }));
      return effect(() => set.emit().ir);
    };
    const result = use({ read: () => finish(callMember(context, receiver, 'get', indices)), type: undefined, write });
    return after(() => held.map((each) => each.setUp()), result);
  }
  if (node.kind !== 'member') return use(ofPlace(readOnly(checkValue(node, context))));
  const fixed = findStaticPlace(node, context);
  if (fixed) return use(ofPlace(fixed));
  const owner = checkValue(node.receiver, context);
  const receiver = hold(node.safe ? { ...owner, type: nullable(owner.type) } : owner);
  if (!node.safe)
    return after(() => [receiver.setUp()], use(ofPlace(propertyOn(receiver.value, node.name, context, node.at))));
  const before = context.flow;
  context.flow = assume(before, factsOfNotNull(owner));
  const result = use(
    ofPlace(propertyOn({ ...receiver.value, type: notNull(owner.type) }, node.name, context, node.at)),
  );
  context.flow = merge([before, context.flow]);
  const emit = (): Ir => branch(isNull(receiver.value.emit().ir), NOTHING, result.emit().ir);
  return after(() => [receiver.setUp()], effect(emit));
}

/** A variable has the type of what was last put into it. */
function noteAssignment(path: string, declared: KType, value: Typed, context: Context): void {
  context.flow = forget(context.flow, path);
  if (builtInName(value.type) === 'Nothing' || value.type.mark === '!') return;
  const own = approximate(value.type);
  // A literal takes the size of its variable.
  const type = isSubtype(own, nullable(declared)) ? own : withMark(declared, own.mark);
  context.flow = assume(context.flow, new Map([[path, type]]));
}

export function checkAssignment(
  { operator, target: left, value: right }: NodeOf<'assignment'>,
  context: Context,
): Typed {
  return withTarget(left, context, (target) => {
    if (operator === '=')
      return target.write(target.type ? checkValue(right, context, target.type) : checkOperand(right, context));
    const name = OPERATOR_FUNCTIONS[operator[0]];
    const [current, operand] = [target.read(), checkOperand(right, context)];
    if (operator === '+=' && builtInName(current.type) === 'String' && !isDeferred(operand))
      return target.write(checkStringPlus(current, finish(operand)));
    const inPlace = tryCall(context, current, `${name}Assign`, { args: [{ value: operand }] });
    const isMutable = classTypesOf(current.type).some(({ symbol }) => symbol.readOnly);
    if (!inPlace && isMutable) return finish(callMember(context, current, `${name}Assign`, [operand]));
    return inPlace ? finish(inPlace) : target.write(callMember(context, current, name, [operand]));
  });
}

export function checkIncrement(node: NodeOf<'prefix' | 'postfix'>, context: Context): Typed {
  return withTarget(node.operand, context, (target) => {
    const old = hold({ ...target.read(), path: undefined });
    const changed = hold(finish(callMember(context, old.value, node.operator === '++' ? 'inc' : 'dec')));
    const write = target.write(changed.value);
    return after(
      () => [old.setUp(), changed.setUp(), write.emit().ir],
      node.kind === 'prefix' ? changed.value : old.value,
    );
  });
}
