import { type CodeRange, Refusal } from '../../../jvm/refusal.ts';
import { requireNonNull } from '../../../jvm/values.ts';
import { idleStatement } from '../../idle-statements.ts';
import { block, branch, jump, labelled, native, NOTHING, statement } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { declareLocalClass } from '../declare/local-classes.ts';
import { isClassDeclaration } from '../declare/source-class.ts';
import { ELISION, refuseElision } from '../elisions.ts';
import type { Exit, Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { orRefusal } from './deferral.ts';
import { lowerThrow, lowerTry } from './exceptions.ts';
import { lowerEffect, lowerExpression, lowerTyped } from './expressions.ts';
import { canCompleteNormally, isLoop } from './flow.ts';
import { lowerLoop } from './loops.ts';
import { lowerCondition } from './operators.ts';
import { lowerSwitchStatement } from './switches.ts';
import { lowerDeclaration } from './variables.ts';

/** A lowered statement, and the scope of those that follow it. Its nodes go straight into the enclosing block. */
export interface Lowered {
  readonly items: readonly Ir[];
  readonly scope: Scope;
}

/** From the start of a statement to the end of one of its parts, such as `if (ready)`. */
export function headOf(node: Syntax, last: Syntax): CodeRange {
  return { ...node.at, to: last.at.to };
}

/** Lowers code that a `return` leaves. `deliver` converts the value that it gives. */
export function returning(scope: Scope, deliver: Exit['deliver'], lower: (inner: Scope) => Ir): Ir {
  const label = { name: 'return' };
  return labelled(label, lower(scope.with({ kind: 'return', exit: { label, deliver } })));
}

export function lowerBlock(node: Syntax, scope: Scope): Ir {
  return lowerStatements(node.children, scope);
}

export function lowerStatements(nodes: readonly Syntax[], scope: Scope): Ir {
  return { kind: 'block', items: lowerSequence(nodes, scope).items };
}

export function lowerSequence(nodes: readonly Syntax[], start: Scope): Lowered {
  const items: Ir[] = [];
  let scope = start;
  for (const node of nodes) {
    const before = scope;
    for (const { matchedIn } of scope.matched) matchedIn?.push(node.at);
    const lowered = orRefusal(
      node.at,
      before,
      () => lowerUnlessIdle(node, before),
      (refuse) => ({ items: [statement(node.at, refuse)], scope: before }),
    );
    items.push(...lowered.items);
    scope = lowered.scope;
  }
  return { items, scope };
}

function lowerUnlessIdle(node: Syntax, scope: Scope): Lowered {
  try {
    return lowerStatement(node, scope);
  } catch (error) {
    const mayBeIdle = error instanceof Refusal && !scope.isSketch && /^(expression|if)_statement$/.test(node.type);
    const idle = mayBeIdle && idleStatement(node.text, node.at, error);
    if (!idle) throw error;
    return { items: [statement(node.at, idle)], scope };
  }
}

/** A statement that is the body of another. A lone `;` has no node. */
export function lowerNested(node: Syntax | undefined, scope: Scope): Ir {
  if (!node) return NOTHING;
  return node.type === 'block' ? lowerBlock(node, scope) : lowerStatements([node], scope);
}

function lowerStatement(node: Syntax, scope: Scope): Lowered {
  if (isClassDeclaration(node))
    return { items: [], scope: scope.with({ kind: 'localClass', cls: declareLocalClass(node, scope).cls }) };
  if (isLoop(node)) return lowerLoop(node, scope, []);
  switch (node.type) {
    case 'local_variable_declaration':
      return lowerDeclaration(node, scope);
    case 'if_statement':
      return lowerIf(node, scope);
    case 'labeled_statement':
      return lowerLabelled(node, scope, []);
    default:
      return { items: [lowerPlainStatement(node, scope)], scope };
  }
}

/** A statement that brings nothing into scope. */
function lowerPlainStatement(node: Syntax, scope: Scope): Ir {
  const [first] = node.children;
  switch (node.type) {
    case 'block':
      return lowerBlock(node, scope);
    case 'expression_statement':
      return first.type === 'switch_expression'
        ? lowerSwitchStatement(first, scope)
        : statement(node.at, lowerEffect(first, scope));
    case 'switch_expression':
      return lowerSwitchStatement(node, scope);
    case 'return_statement':
      return lowerExit(node, 'return', scope);
    case 'yield_statement':
      return lowerExit(node, 'yield', scope);
    case 'break_statement':
      return lowerJump(node, 'break', scope);
    case 'continue_statement':
      return lowerJump(node, 'continue', scope);
    case 'throw_statement':
      return statement(node.at, lowerThrow(node, scope));
    case 'try_statement':
    case 'try_with_resources_statement':
      return lowerTry(node, scope);
    case 'synchronized_statement':
      return block(
        statement(headOf(node, first), native(requireNonNull, lowerTyped(first, scope).ir)),
        lowerBlock(node.field('body'), scope),
      );
    case ELISION:
      throw refuseElision(node);
    case 'assert_statement':
      // The JVM runs with assertions off.
      return NOTHING;
    default:
      throw node.mistake(`This ${node.type.replaceAll('_', ' ')} cannot stand here`);
  }
}

function lowerExit(node: Syntax, kind: 'return' | 'yield', scope: Scope): Ir {
  const exit = scope.innermost(kind)?.exit;
  if (!exit) throw node.mistake(`${kind} is not allowed here`);
  const operand = node.children.at(0);
  const value = operand && exit.deliver(lowerExpression(operand, scope), operand);
  return statement(node.at, jump(exit.label, value));
}

function lowerJump(node: Syntax, kind: 'break' | 'continue', scope: Scope): Ir {
  const target = scope.innermost(kind, ({ name }) => name === node.children.at(0)?.text);
  if (!target) throw node.mistake(`${node.text} has no loop to leave`);
  return statement(node.at, jump(target.label));
}

function lowerIf(node: Syntax, scope: Scope): Lowered {
  const condition = lowerCondition(node.field('condition'), scope);
  const [consequence, alternative] = [node.optional('consequence'), node.optional('alternative')];
  const [whenTrue, whenFalse] = [scope.withVariables(condition.whenTrue), scope.withVariables(condition.whenFalse)];
  const ir = branch(
    condition.ir,
    lowerNested(consequence, whenTrue),
    alternative && lowerNested(alternative, whenFalse),
  );
  const neverEnds = (arm: Syntax | undefined): boolean => arm !== undefined && !canCompleteNormally(arm);
  const after = neverEnds(consequence) ? whenFalse : neverEnds(alternative) ? whenTrue : scope;
  return { items: [statement(headOf(node, node.field('condition')), ir)], scope: after };
}

function lowerLabelled(node: Syntax, scope: Scope, outerNames: readonly string[]): Lowered {
  const [{ text: name }, body] = node.children;
  const label = { name };
  const inner = scope.with({ kind: 'break', name, label });
  const names = [...outerNames, name];
  if (!body) return { items: [], scope };
  let lowered: Lowered;
  if (body.type === 'labeled_statement') lowered = lowerLabelled(body, inner, names);
  else lowered = isLoop(body) ? lowerLoop(body, inner, names) : lowerStatement(body, inner);
  return { items: [labelled(label, block(...lowered.items))], scope };
}
