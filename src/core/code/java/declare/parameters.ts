import { arrayOf, type JType } from '../../../jvm/types.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { resolveDeclaredType, resolveType } from '../type-names.ts';

export interface Parameter {
  readonly name: Syntax;
  readonly type: JType;
  readonly varargs: boolean;
}

export function readParameters(list: Syntax, scope: Scope): Parameter[] {
  // The grammar takes an annotated receiver, `@A Outer this`, for a parameter.
  return list
    .childrenOfType('formal_parameter', 'spread_parameter')
    .filter((node) => node.optional('name')?.text !== 'this')
    .map((node) => readParameter(node, scope));
}

export function readParameter(node: Syntax, scope: Scope): Parameter {
  if (node.type === 'formal_parameter') {
    return { name: node.field('name'), type: resolveDeclaredType(node.field('type'), node, scope), varargs: false };
  }
  const [type, declarator] = node.children.filter(
    (child) => child.type !== 'modifiers' && !child.type.endsWith('annotation'),
  );
  return { name: declarator.field('name'), type: arrayOf(resolveType(type, scope)), varargs: true };
}
