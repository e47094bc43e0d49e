// A sketch is a body lowered so that nothing is lost: an expression that is refused keeps its parts, and the code around it
// is lowered as usual. So `gson.fromJson(response.body(), Film.class)` is seen although `response` is of an absent class.
import { cached } from '../../../common/lazy.ts';
import { classNamed } from '../../../jvm/class-table.ts';
import { missingClass } from '../../../jvm/missing-class.ts';
import { type CodeRange, Refusal, unlessRefused } from '../../../jvm/refusal.ts';
import { objectClass } from '../../../jvm/types.ts';
import { block } from '../../ir/build.ts';
import { GSON_BUILDER } from '../../ir/effects.ts';
import type { Ir, Local } from '../../ir/nodes.ts';
import { isBuilderStep, located, unresolvedCall } from '../../ir/sketches.ts';
import { NEVER_TYPE } from '../../types/relations.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { resolveType } from '../type-names.ts';
import { settle } from './conversions.ts';
import { type Expression, isPoly, type Typed } from './expression.ts';
import { lowerTyped } from './expressions.ts';
import { lowerNested, returning } from './statements.ts';

const EXPRESSION = /(_expression|_access|_invocation|^identifier|^class_literal|^this)$/;
const STATEMENT = /(^block|_statement|^local_variable_declaration)$/;
const NAMING_ROLES = new Set(['name', 'field', 'type', 'parameters']);

/** Each enclosing call lowers its parts again, which without this would double the work at every link of a chain. */
const sketched = new WeakMap<Scope, Map<Syntax, Typed>>();

export function sketchExpression(node: Syntax, scope: Scope, lower: () => Expression): Expression {
  const known = cached(sketched, scope, () => new Map<Syntax, Typed>());
  try {
    const value = known.get(node) ?? lower();
    return isPoly(value) ? value : { ...value, ir: located(value.ir, node.at) };
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    refusal.at ??= node.at;
    const object = node.optional('object');
    const receiver = object && partsOf(object, scope)[0];
    const name =
      (node.optional('name') ?? node.optional('field'))?.text ?? (node.type === 'identifier' ? node.text : '');
    const args = node.children.filter((child) => child !== object).flatMap((child) => partsOf(child, scope));
    return cached(known, node, () => ({
      ir: unresolvedCall({ refusal, name, receiver, args, at: node.at }),
      type: NEVER_TYPE,
    }));
  }
}

/** For a statement that is refused although each of its expressions has been sketched. */
export function sketchStatement(refusal: Refusal, at: CodeRange, scope: Scope): Ir {
  const isAt = (node: Syntax): boolean => node.at.from === at.from && node.at.to === at.to && node.at.file === at.file;
  const node = scope.body.node.descendants().find(isAt);
  const parts = node?.children ?? [];
  return unresolvedCall({ refusal, name: '', args: parts.flatMap((part) => partsOf(part, scope)), at });
}

/** For a lambda or method reference whose interface is absent. */
export function sketchArgument(refusal: Refusal, node: Syntax, scope: Scope): Ir {
  const args = node.type === 'lambda_expression' ? [sketchFunction(node, scope)] : [];
  return unresolvedCall({ refusal, name: '', args, at: node.at });
}

/** What has no known type, but is called as only a `GsonBuilder` is, is taken for one. */
export function asReceiverOf(name: string, receiver: Typed, scope: Scope): Typed {
  const isUnknown = receiver.type === NEVER_TYPE || receiver.type.erasure.kind === 'missing';
  return scope.isSketch && isUnknown && isBuilderStep(name, receiver.ir)
    ? { ir: receiver.ir, type: classNamed(GSON_BUILDER) }
    : receiver;
}

function partsOf(node: Syntax, scope: Scope): Ir[] {
  if (NAMING_ROLES.has(node.role ?? '')) return [];
  if (node.type === 'lambda_expression' || node.type === 'method_declaration') return [sketchFunction(node, scope)];
  if (STATEMENT.test(node.type)) return [lowerNested(node, scope)];
  const lowered = EXPRESSION.test(node.type) ? unlessRefused(() => lowerTyped(node, scope).ir) : undefined;
  return lowered ? [lowered] : node.children.flatMap((child) => partsOf(child, scope));
}

/** A lambda, or a method of an anonymous class, whose interface is not known. */
function sketchFunction(node: Syntax, scope: Scope): Ir {
  const list = node.field('parameters');
  const parameters = (list.type === 'identifier' ? [list] : list.children).map((parameter): Local => {
    const name = (parameter.optional('name') ?? parameter).text;
    const type = parameter.optional('type');
    return {
      name,
      type: (type && unlessRefused(() => resolveType(type, scope))) ?? missingClass(`of ${name}`, node.at),
    };
  });
  const code = node.optional('body');
  const body = returning(
    scope.withVariables(parameters.map((local) => ({ local }))),
    (value) => settle(value).ir,
    (inner) => block(...(code ? partsOf(code, inner) : [])),
  );
  return { kind: 'lambda', functionalInterface: objectClass(), function: { name: '', parameters, body } };
}
