import type { ValueNode } from '../../../core/gson/observe/reports.ts';
import type { CodeRange } from '../../../core/jvm/refusal.ts';
import type { ByteRange } from '../../../core/stream/byte-source.ts';
import { type BindOutput, type BoundMatch } from '../../../jobs/binding/messages.ts';
import { isSameLine, startsIn } from '../run/ranges.ts';

/** A match's index, then child indexes down to a node. */
export type NodeAddress = readonly number[];

export interface FoundNode {
  readonly address: NodeAddress;
  readonly node: ValueNode;
}

/** Every loaded node, parents first. `enters` can leave out a node with all below it. */
function* walk(matches: readonly BoundMatch[], enters: (node: ValueNode) => boolean): Generator<FoundNode> {
  const pending: FoundNode[] = matches.flatMap(({ index, value }) =>
    value ? [{ address: [index], node: value }] : [],
  );
  pending.reverse();
  for (let found = pending.pop(); found; found = pending.pop()) {
    const { address, node } = found;
    if (!enters(node)) continue;
    yield found;
    for (let child = node.children.length - 1; child >= 0; child--) {
      pending.push({ address: [...address, child], node: node.children[child] });
    }
  }
}

/** The innermost value that was made of the JSON in which `bytes` starts. */
export function nodeAtBytes(matches: readonly BoundMatch[], bytes: ByteRange): FoundNode | undefined {
  const candidates = [...walk(matches, (node) => !node.bytes || startsIn(node.bytes, bytes))];
  return candidates.findLast(({ node }) => node.bytes);
}

/** The first value of the field, or else the class, that is declared on a line. */
export function nodeAtLine(matches: readonly BoundMatch[], line: CodeRange): FoundNode | undefined {
  for (const found of walk(matches, () => true)) if (isSameLine(found.node.code, line)) return found;
  return undefined;
}

/** That of the run as a whole, or else of the first match that has one. */
export const firstFailureOf = (output: BindOutput | undefined): BindOutput['failure'] =>
  output?.failure ?? output?.matches.find((match) => match.failure)?.failure;

/** The innermost value of the first chain of values at which reading failed. */
export function failedNode(matches: readonly BoundMatch[]): FoundNode | undefined {
  const failedMatch = matches.filter((match) => match.failure).slice(0, 1);
  return [...walk(failedMatch, () => true)].findLast(({ node }) => node.failed);
}
