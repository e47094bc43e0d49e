import { missingClass } from '../../../jvm/missing-class.ts';
import { VOID } from '../../../jvm/primitives.ts';
import { unsupported } from '../../../jvm/refusal.ts';
import { type JType, objectClass } from '../../../jvm/types.ts';
import { constant, declare, statement } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { NULL_TYPE } from '../../types/relations.ts';
import { requireWithinBounds } from '../check/types.ts';
import { canBeConstant } from '../declare/fields.ts';
import type { Scope, Variable } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { resolveDeclaredType } from '../type-names.ts';
import { lowerArrayInitializer } from './arrays.ts';
import { checked, convert } from './conversions.ts';
import { orRefusal } from './deferral.ts';
import { constantValue, isPoly, type Typed } from './expression.ts';
import { lowerExpression, lowerTyped } from './expressions.ts';
import type { Lowered } from './statements.ts';
import { identityOfVariable } from './string-identity.ts';

/** Lombok's `val` is a `final var`. */
export const isInferred = (type: Syntax): boolean => type.text === 'var' || type.text === 'val';

export function lowerDeclaration(node: Syntax, start: Scope): Lowered {
  if (node.annotations.some((each) => /^(lombok\.)?Cleanup$/.test(each.field('name').text)))
    throw unsupported("Lombok's @Cleanup", node.at);
  const items: Ir[] = [];
  let scope = start;
  for (const declarator of node.fields('declarator')) {
    const { variable, ir } = lowerVariable(node, declarator, scope);
    items.push(declarator.optional('value') ? statement(node.at, ir) : ir);
    scope = scope.withVariables([variable]);
  }
  return { items, scope };
}

/** `declaration` has the type and modifiers, `declarator` the name and value; for a resource they are one node. */
export function lowerVariable(declaration: Syntax, declarator: Syntax, scope: Scope): { variable: Variable; ir: Ir } {
  const name = declarator.field('name').text;
  const typeNode = declaration.field('type');
  const declaredType = isInferred(typeNode) ? undefined : resolveDeclaredType(typeNode, declarator, scope);
  const initializer = declarator.optional('value');
  // A variable whose initialiser is refused still exists, or each later use would be reported as well.
  const value = orRefusal<Typed>(
    declarator.at,
    scope,
    () =>
      declaredType
        ? lowerInitializer(initializer, declaredType, scope)
        : lowerInferred(typeNode.text, declarator.field('value'), scope),
    (refuse) => ({ ir: refuse, type: declaredType ?? missingClass(`of ${name}`, declarator.at) }),
  );
  const local = { name, type: value.type };
  const isConstant = initializer && declaration.modifierWords.includes('final') && canBeConstant(value.type);
  const identity = identityOfVariable(name, value, scope.body.node);
  return {
    variable: { local, constant: isConstant ? constantValue(value) : undefined, identity },
    ir: declare(local, value.ir),
  };
}

function lowerInitializer(node: Syntax | undefined, type: JType, scope: Scope): Typed {
  if (!node) return { ir: constant(type.erasure.zero), type };
  if (node.type === 'array_initializer') return { ir: lowerArrayInitializer(node, type, scope), type };
  requireWithinBounds(type, node.at);
  const value = lowerExpression(node, scope);
  return { ir: convert(value, type, node), type, identity: isPoly(value) ? undefined : value.identity };
}

function lowerInferred(keyword: string, node: Syntax, scope: Scope): Typed {
  const value = lowerTyped(node, scope);
  if (value.type === VOID) throw node.mistake(`${node.text} has no value`);
  if (node.type === 'null_literal' && keyword === 'var') throw node.mistake('var cannot take its type from null');
  return { ir: checked(value), type: value.type === NULL_TYPE ? objectClass() : value.type, identity: value.identity };
}
