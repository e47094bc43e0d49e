import { INT } from '../../../jvm/primitives.ts';
import { arrayOf, componentOf, type JType, shortTypeName, TypeVariable } from '../../../jvm/types.ts';
import { arrayOfItems } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { classTypesOf } from '../../types/relations.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { resolveType, withDimensions } from '../type-names.ts';
import { checked } from './conversions.ts';
import type { Typed } from './expression.ts';
import { lowerAs, lowerTyped } from './expressions.ts';

export function lowerNewArray(node: Syntax, scope: Scope): Typed {
  const sized = node.childrenOfType('dimensions_expr');
  const element = resolveType(node.field('type'), scope);
  const inner = withDimensions(element, node.child('dimensions'));
  const type = sized.reduce((component) => arrayOf(component), inner);
  const hasArguments = node
    .field('type')
    .child('type_arguments')
    ?.children.some(({ text }) => text !== '?');
  if (element instanceof TypeVariable || hasArguments)
    throw node.mistake(`${shortTypeName(element)} is erased, so no array of it can be made`);
  const initializer = node.optional('value');
  if (initializer) return { ir: lowerArrayInitializer(initializer, type, scope), type };
  const lengths = sized.map(({ children }) => lowerAs(children[children.length - 1], INT, scope));
  return { ir: { kind: 'newArray', type: type.erasure, lengths }, type };
}

export function lowerArrayInitializer(node: Syntax, type: JType, scope: Scope): Ir {
  const component = requireComponent(type, node);
  const items = node.children.map((item) => lowerAs(item, component, scope));
  return arrayOfItems(component.erasure, items);
}

export function lowerIndexing(node: Syntax, scope: Scope): { array: Ir; index: Ir; type: JType } {
  const array = lowerTyped(node.field('array'), scope);
  return {
    array: checked(array),
    index: lowerAs(node.field('index'), INT, scope),
    type: requireComponent(array.type, node),
  };
}

function requireComponent(type: JType, node: Syntax): JType {
  const component = componentOf(classTypesOf(type)[0]);
  if (!component) throw node.mistake(`${shortTypeName(type)} is not an array`);
  return component;
}
