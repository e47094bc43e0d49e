import { INT } from '../../../jvm/primitives.ts';
import { type JType, objectClass } from '../../../jvm/types.ts';
import { assign, block, constant, declare, getField, read, setField, temporary } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { fieldType } from '../../types/members.ts';
import { primitiveOf } from '../../types/relations.ts';
import { requireAssignable } from '../check/access.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { lowerIndexing } from './arrays.ts';
import { cast, checked, convert } from './conversions.ts';
import type { Typed } from './expression.ts';
import { lowerAs, lowerTyped } from './expressions.ts';
import { meaningOf, valueOf } from './names.ts';
import { applyOperator } from './operators.ts';

/** Something that can be assigned. */
interface Place {
  readonly current: Typed;
  store(value: Ir): Ir;
}

/** `hold` is given each operand of the place, so that one which is read and then written evaluates them once. */
function lowerPlace(node: Syntax, scope: Scope, hold: (operand: Ir) => Ir): Place {
  if (node.type === 'parenthesized_expression') return lowerPlace(node.children[0], scope, hold);
  if (node.type === 'array_access') {
    const indexing = lowerIndexing(node, scope);
    const [array, index] = [hold(indexing.array), hold(indexing.index)];
    return {
      current: { ir: { kind: 'element', array, index }, type: indexing.type },
      store: (value) => ({ kind: 'setElement', array, index, value }),
    };
  }
  const meaning = meaningOf(node, scope);
  const current = valueOf(meaning, node, scope);
  if (meaning.kind === 'variable') return { current, store: (value) => assign(meaning.variable.local, value) };
  if (meaning.kind !== 'field') throw node.mistake(`${node.text} cannot be assigned`);
  const { field } = meaning;
  if (field.read) throw node.refuse('unsupported', `${field.owner.simpleName}.${field.name} cannot be assigned`);
  requireAssignable(field, node, scope);
  const receiver = meaning.receiver && !field.isStatic ? hold(checked(meaning.receiver)) : undefined;
  const type = meaning.receiver ? fieldType(meaning.receiver.type, field) : field.type;
  return {
    current: { ir: getField(field, receiver), type, erased: field.type.erasure },
    store: (value) => setField(field, receiver, value),
  };
}

export function lowerAssignment(node: Syntax, scope: Scope): Typed {
  const [operator] = node.tokens;
  if (operator !== '=')
    return modify(node.field('left'), operator.slice(0, -1), lowerTyped(node.field('right'), scope), false, scope);
  const place = lowerPlace(node.field('left'), scope, (operand) => operand);
  const { type } = place.current;
  return { ir: place.store(lowerAs(node.field('right'), type, scope)), type };
}

export function lowerIncrement(node: Syntax, scope: Scope, isValueUsed = true): Typed {
  const [operator] = node.tokens;
  const yieldsOld = isValueUsed && !node.text.startsWith(operator);
  return modify(node.children[0], operator[0], { ir: constant(1), type: INT }, yieldsOld, scope);
}

function modify(target: Syntax, operator: string, operand: Typed, yieldsOld: boolean, scope: Scope): Typed {
  const steps: Ir[] = [];
  const hold = (value: Ir, type: JType = objectClass()): Ir => {
    const local = temporary(type);
    steps.push(declare(local, value));
    return read(local);
  };
  const place = lowerPlace(target, scope, hold);
  const { type } = place.current;
  const old = yieldsOld ? { ir: hold(checked(place.current), type), type } : place.current;
  const result = cast(applyOperator(operator, old, operand, target), primitiveOf(type) ?? type, target);
  return { ir: block(...steps, place.store(convert(result, type, target)), ...(yieldsOld ? [old.ir] : [])), type };
}
