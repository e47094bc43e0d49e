import { classNamed } from '../../../jvm/class-table.ts';
import { methodOf } from '../../../jvm/dispatch.ts';
import { asSupertype } from '../../../jvm/generics.ts';
import { INT } from '../../../jvm/primitives.ts';
import { componentOf, objectClass, ParameterizedType, WildcardType } from '../../../jvm/types.ts';
import {
  assign,
  block,
  callOf,
  comparison,
  constant,
  declare,
  labelled,
  operation,
  read,
  statement,
  temporary,
} from '../../ir/build.ts';
import type { Ir, IrOf } from '../../ir/nodes.ts';
import { capture, classTypesOf, NEVER_TYPE } from '../../types/relations.ts';
import type { Entry, Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { resolveDeclaredType } from '../type-names.ts';
import { checked, convert, mismatch } from './conversions.ts';
import { step } from './deferral.ts';
import type { Typed } from './expression.ts';
import { lowerEffect, lowerTyped } from './expressions.ts';
import { isLeftByBreak } from './flow.ts';
import { lowerCondition } from './operators.ts';
import { headOf, type Lowered, lowerNested, lowerSequence } from './statements.ts';
import { isInferred } from './variables.ts';

/** `names` are the labels that stand before the loop. */
export function lowerLoop(node: Syntax, scope: Scope, names: readonly string[]): Lowered {
  const [exit, next] = [{ name: 'break' }, { name: 'continue' }];
  const jumps = [undefined, ...names].map((name): Entry => ({ kind: 'continue', name, label: next }));
  jumps.unshift({ kind: 'break', name: undefined, label: exit });
  const lowerBody = (inner: Scope): Ir => labelled(next, lowerNested(node.optional('body'), inner.with(...jumps)));
  const lower = node.type === 'enhanced_for_statement' ? lowerForEach : lowerCounted;
  const { items, scope: after } = lower(node, scope, lowerBody);
  return { items: [labelled(exit, block(...items))], scope: after };
}

/** `while` and `do` are a `for` without initialisers and updates. */
function lowerCounted(node: Syntax, outer: Scope, lowerBody: (scope: Scope) => Ir): Lowered {
  const lowerSteps = (parts: readonly Syntax[], scope: Scope): Ir[] =>
    parts.map((part) => step(part.at, scope, () => lowerEffect(part, scope)));
  const initializers = node.fields('init');
  const { items, scope } =
    initializers[0]?.type === 'local_variable_declaration'
      ? lowerSequence(initializers, outer)
      : { items: lowerSteps(initializers, outer), scope: outer };
  const test = node.optional('condition');
  const condition = test && lowerCondition(test, scope);
  const inner = scope.withVariables(condition?.whenTrue);
  const loop: IrOf<'loop'> = {
    kind: 'loop',
    condition: statement(test?.at ?? { ...node.at, to: node.at.from + 'for'.length }, condition?.ir ?? constant(true)),
    body: lowerBody(inner),
    update: block(...lowerSteps(node.fields('update'), inner)),
    bodyFirst: node.type === 'do_statement',
  };
  return { items: [...items, loop], scope: isLeftByBreak(node) ? outer : outer.withVariables(condition?.whenFalse) };
}

interface Iteration {
  readonly start: Ir[];
  readonly hasNext: Ir;
  readonly next: Typed;
}

function lowerForEach(node: Syntax, scope: Scope, lowerBody: (scope: Scope) => Ir): Lowered {
  const source = lowerTyped(node.field('value'), scope);
  const { start, hasNext, next } = source.type.erasure.component
    ? overArray(source)
    : overIterable(source, node.field('value'));
  const typeNode = node.field('type');
  const type = isInferred(typeNode) ? next.type : resolveDeclaredType(typeNode, node, scope);
  const local = { name: node.field('name').text, type };
  const head = headOf(node, node.field('value'));
  const body = block(declare(local, convert(next, type, typeNode)), lowerBody(scope.withVariables([{ local }])));
  const [first, ...rest] = start;
  const loop: Ir = { kind: 'loop', condition: statement(head, hasNext), body };
  return { items: [statement(head, first), ...rest, loop], scope };
}

function overArray(source: Typed): Iteration {
  const [array, index] = [temporary(source.type), temporary(INT)];
  const advance = assign(index, operation('+', INT, read(index), constant(1)));
  return {
    start: [declare(array, checked(source)), declare(index, constant(-1))],
    hasNext: comparison('<', advance, { kind: 'length', array: read(array) }),
    next: {
      ir: { kind: 'element', array: read(array), index: read(index) },
      type: componentOf(classTypesOf(source.type)[0]) ?? objectClass(),
    },
  };
}

function overIterable(source: Typed, node: Syntax): Iteration {
  const [iterableClass, iteratorClass] = [classNamed('java.lang.Iterable'), classNamed('java.util.Iterator')];
  // In a sketch, what is refused stops the loop as it starts. Its body must still see its variable.
  if (source.type === NEVER_TYPE) return { start: [source.ir], hasNext: constant(false), next: source };
  const iterable = asSupertype(capture(source.type), iterableClass);
  if (!iterable) throw mismatch(source.type, iterableClass, node);
  const element = iterable instanceof ParameterizedType ? iterable.typeArguments[0] : objectClass();
  const iterator = temporary(iteratorClass);
  return {
    start: [declare(iterator, callOf(methodOf(iterableClass, 'iterator()'), checked(source)))],
    hasNext: callOf(methodOf(iteratorClass, 'hasNext()'), read(iterator)),
    next: {
      ir: callOf(methodOf(iteratorClass, 'next()'), read(iterator)),
      type: element instanceof WildcardType ? element.upper : element,
      erased: objectClass(),
    },
  };
}
