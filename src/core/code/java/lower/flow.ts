import type { Syntax } from '../syntax.ts';

const LOOPS = new Set(['while_statement', 'do_statement', 'for_statement', 'enhanced_for_statement']);

export const isLoop = (node: Syntax): boolean => LOOPS.has(node.type);

/** Whether control may reach the end of a statement. Where that is hard to tell, the answer is yes. */
export function canCompleteNormally(node: Syntax): boolean {
  switch (node.type) {
    case 'return_statement':
    case 'throw_statement':
    case 'break_statement':
    case 'continue_statement':
    case 'yield_statement':
      return false;
    case 'block':
    case 'switch_block_statement_group':
    case 'switch_rule':
    case 'expression_statement':
      return node.children.every(
        (child) => (child.type === 'switch_expression' && node.type === 'switch_rule') || canCompleteNormally(child),
      );
    case 'if_statement': {
      const alternative = node.optional('alternative');
      return !alternative || canCompleteNormally(node.field('consequence')) || canCompleteNormally(alternative);
    }
    case 'while_statement':
    case 'do_statement':
    case 'for_statement':
      return !/^\(?\s*true\s*\)?$/.test(node.optional('condition')?.text ?? 'true') || isLeftByBreak(node);
    case 'synchronized_statement':
      return canCompleteNormally(node.field('body'));
    case 'try_statement':
    case 'try_with_resources_statement': {
      const blocks = [node, ...node.childrenOfType('catch_clause')].map((part) => part.field('body'));
      return (
        blocks.some(canCompleteNormally) && (node.child('finally_clause')?.children.every(canCompleteNormally) ?? true)
      );
    }
    case 'switch_expression': {
      const arms = node.field('body').children;
      const ends = arms[0]?.type === 'switch_rule' ? arms : arms.slice(-1);
      return !takesEveryValue(node) || isLeftByBreak(node) || ends.some(canCompleteNormally);
    }
    default:
      return true;
  }
}

export const labelsOf = (switchNode: Syntax): Syntax[] =>
  switchNode.field('body').children.flatMap((arm) => arm.childrenOfType('switch_label'));

/** In `case null, default`, the grammar takes the keyword for a name. */
export const isDefaultLabel = ({ tokens, children }: Syntax): boolean =>
  tokens.includes('default') || children.at(-1)?.text === 'default';

export const patternOrNullIn = (label: Syntax): Syntax | undefined =>
  label.child('pattern') ?? label.child('null_literal');

/** A `switch` with a pattern or null must cover every value, default or not. */
export function takesEveryValue(switchNode: Syntax): boolean {
  return labelsOf(switchNode).some((label) => isDefaultLabel(label) || patternOrNullIn(label));
}

/** Whether a loop or `switch` holds a `break` of its own. */
export function isLeftByBreak(node: Syntax): boolean {
  return node
    .descendants((each) => !isLoop(each) && each.type !== 'switch_expression')
    .some(({ type, children }) => type === 'break_statement' && children.length === 0);
}
