import { assign, block, constant, declare, read, temporary } from '../../ir/build.ts';
import type { Ir, Label, Local } from '../../ir/nodes.ts';

/**
 * Turns the tail calls of a `tailrec` function into jumps to its start. `argumentsOf` recognises a call of the function
 * itself, and `result` is the label that `return` jumps to.
 */
export function loopTailCalls(
  body: Ir,
  parameters: readonly Local[],
  result: Label,
  argumentsOf: (node: Ir) => readonly Ir[] | undefined,
): Ir {
  const again: Label = { name: 'tail call' };
  const done: Label = { name: 'return' };
  const rewrite = (node: Ir, isTail: boolean): Ir => {
    const args = isTail ? argumentsOf(node) : undefined;
    if (args) {
      const values = parameters.map(({ type }) => temporary(type));
      const evaluated = values.map((value, index) => declare(value, args[index]));
      return block(...evaluated, ...values.map((value, index) => assign(parameters[index], read(value))), {
        kind: 'jump',
        label: again,
      });
    }
    switch (node.kind) {
      case 'block':
        return block(...node.items.map((item, index) => rewrite(item, isTail && index === node.items.length - 1)));
      case 'statement':
      case 'labelled':
        return { ...node, body: rewrite(node.body, isTail) };
      case 'loop':
        return { ...node, body: rewrite(node.body, false) };
      case 'if':
        return {
          ...node,
          then: rewrite(node.then, isTail),
          otherwise: node.otherwise && rewrite(node.otherwise, isTail),
        };
      case 'jump':
        return { ...node, value: node.value && rewrite(node.value, node.label === result) };
      default:
        return node;
    }
  };
  const pass: Ir = { kind: 'labelled', label: again, body: { kind: 'jump', label: done, value: rewrite(body, true) } };
  return { kind: 'labelled', label: done, body: { kind: 'loop', condition: constant(true), body: pass } };
}
