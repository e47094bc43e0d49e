import { assign, block, branch, constant, declare, jump, labelled, read, temporary } from '../../ir/build.ts';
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
      const assigned = values.map((value, index) => assign(parameters[index], read(value)));
      return block(...evaluated, ...assigned, jump(again));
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
        return branch(node.condition, rewrite(node.then, isTail), node.otherwise && rewrite(node.otherwise, isTail));
      case 'jump':
        return { ...node, value: node.value && rewrite(node.value, node.label === result) };
      default:
        return node;
    }
  };
  const pass = labelled(again, jump(done, rewrite(body, true)));
  return labelled(done, { kind: 'loop', condition: constant(true), body: pass });
}
