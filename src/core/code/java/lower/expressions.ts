import { classNamed } from '../../../jvm/class-table.ts';
import { type JType, ParameterizedType, TypeVariable } from '../../../jvm/types.ts';
import { constant } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { boxed, intersection, NEVER_TYPE } from '../../types/relations.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { resolveType } from '../type-names.ts';
import { lowerArrayInitializer, lowerIndexing, lowerNewArray } from './arrays.ts';
import { lowerAssignment, lowerIncrement } from './assignments.ts';
import { lowerCall } from './calls.ts';
import { lowerConditional } from './choices.ts';
import { cast, convert, settle } from './conversions.ts';
import { lowerNew } from './creation.ts';
import { orRefusal } from './deferral.ts';
import type { Expression, Typed } from './expression.ts';
import { lowerLambda } from './lambdas.ts';
import { lowerLiteral } from './literals.ts';
import { lowerMethodReference } from './method-references.ts';
import { enclosingInstance, meaningOf, valueOf } from './names.ts';
import { lowerBinary, lowerInstanceOf, lowerUnary } from './operators.ts';
import { sketchExpression } from './sketch.ts';
import { lowerSwitchExpression } from './switches.ts';

export function lowerExpression(node: Syntax, scope: Scope): Expression {
  return scope.isSketch ? sketchExpression(node, scope, () => lowerByKind(node, scope)) : lowerByKind(node, scope);
}

function lowerByKind(node: Syntax, scope: Scope): Expression {
  switch (node.type) {
    case 'parenthesized_expression':
      return lowerExpression(node.children[0], scope);
    case 'identifier':
    case 'field_access':
      return valueOf(meaningOf(node, scope), node, scope);
    case 'this':
      return enclosingInstance(scope.body.source.cls, node, scope);
    case 'class_literal': {
      const type = resolveType(node.children[0], scope);
      if (type instanceof TypeVariable || node.children[0].type === 'generic_type')
        throw node.mistake(`${node.children[0].text} is erased, so it has no class literal`);
      const cls = type.erasure;
      return { ir: constant(cls), type: new ParameterizedType(classNamed('java.lang.Class'), [boxed(cls)]) };
    }
    case 'method_invocation':
      return lowerCall(node, scope);
    case 'object_creation_expression':
      return lowerNew(node, scope);
    case 'array_creation_expression':
      return lowerNewArray(node, scope);
    case 'array_access': {
      const { array, index, type } = lowerIndexing(node, scope);
      return { ir: { kind: 'element', array, index }, type };
    }
    case 'assignment_expression':
      return lowerAssignment(node, scope);
    case 'update_expression':
      return lowerIncrement(node, scope);
    case 'binary_expression':
      return lowerBinary(node, scope);
    case 'unary_expression':
      return lowerUnary(node, scope);
    case 'instanceof_expression':
      return lowerInstanceOf(node, scope);
    case 'cast_expression':
      return lowerCast(node, scope);
    case 'ternary_expression':
      return lowerConditional(node, scope);
    case 'switch_expression':
      return lowerSwitchExpression(node, scope);
    case 'lambda_expression':
      return lowerLambda(node, scope);
    case 'method_reference':
      return lowerMethodReference(node, scope);
    default: {
      const literal = lowerLiteral(node);
      if (!literal) throw node.refuse('unsupported', `This ${node.type.replaceAll('_', ' ')} is not supported`);
      return literal;
    }
  }
}

/** Lowers an expression that stands alone, with no type wanted of it. */
export function lowerTyped(node: Syntax, scope: Scope): Typed {
  return settle(lowerExpression(node, scope));
}

/** Lowers an expression whose value is dropped. */
export function lowerEffect(node: Syntax, scope: Scope): Ir {
  return (node.type === 'update_expression' ? lowerIncrement(node, scope, false) : lowerTyped(node, scope)).ir;
}

/** Lowers an expression, or an array's initialiser, whose value is assigned to a `target`. */
export function lowerAs(node: Syntax, target: JType, scope: Scope): Ir {
  if (node.type === 'array_initializer') return lowerArrayInitializer(node, target, scope);
  return convert(lowerExpression(node, scope), target, node);
}

/** Lowers an expression that may never be evaluated, so that a refusal waits until it is. */
export function lowerIfReached(node: Syntax, scope: Scope): Expression {
  const refused = (ir: Ir): Typed => ({ ir, type: NEVER_TYPE });
  return orRefusal(node.at, scope, () => lowerExpression(node, scope), refused);
}

function lowerCast(node: Syntax, scope: Scope): Typed {
  const target = intersection(node.fields('type').map((type) => resolveType(type, scope)));
  const value = node.field('value');
  const isFunction = /^(lambda_expression|method_reference)$/.test(value.withoutParentheses.type);
  return cast(settle(lowerExpression(value, scope), isFunction ? target : undefined), target, node);
}
