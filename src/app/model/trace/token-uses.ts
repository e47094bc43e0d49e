import { cached, lazy } from '../../../core/common/lazy.ts';
import type { TraceStep } from '../../../core/gson/observe/reports.ts';
import { consumesToken } from '../../../core/gson/observe/step-query.ts';
import type { ByteRange } from '../../../core/stream/byte-source.ts';
import type { TraceOutput } from '../../../jobs/binding/trace-messages.ts';
import { startsIn } from '../run/ranges.ts';
import type { Annotations, TokenUse } from '../annotations.ts';

export const WHOLE_DOCUMENT: ByteRange = { from: 0, to: Infinity };

const SKIPPED: TokenUse = { call: 'skipped', failed: false };
const NEVER_REACHED: TokenUse = { call: 'never reached', failed: false };
const NOT_YET: TokenUse = { call: 'not yet', failed: false };

/**
 * What the steps of one window did with each token: by the end, or by a given step.
 * @param inputs The stretches that Gson was given to read, and may have left unfinished.
 */
export function tokenUses(
  { steps, hasMore }: TraceOutput,
  inputs: readonly ByteRange[],
): (upTo?: TraceStep) => Annotations['tokenUse'] {
  // Both are worked out only for a pane that asks, and so not in the task that takes in the window.
  const callsOf = lazy(() => {
    const takers = new Map<number | undefined, TraceStep[]>();
    for (const step of steps)
      if (step.bytes && consumesToken(step)) cached(takers, step.bytes.from, () => []).push(step);
    return { takers, skips: steps.filter(({ call, threw }) => call === 'skipValue' && !threw) };
  });
  const readEnds = new Map<ByteRange, number>();
  function unreadOf(input: ByteRange): ByteRange {
    const from = cached(readEnds, input, () => {
      const inside = steps.filter((step) => step.bytes && startsIn(input, step.bytes));
      return inside.length === 0 ? Infinity : Math.max(...inside.map((step) => step.readerOffset));
    });
    return { from, to: input.to };
  }
  const windowEnd = hasMore ? (steps.at(-1)?.readerOffset ?? 0) : Infinity;

  return (upTo) => (byteOffset) => {
    const holdsToken = (range: ByteRange | undefined): boolean => startsIn(range, { from: byteOffset, to: byteOffset });
    const isPast = ({ index }: TraceStep): boolean => index <= (upTo?.index ?? Infinity);
    const { takers, skips } = callsOf();
    const past = takers.get(byteOffset)?.filter(isPast) ?? [];
    // A subtype's label is taken from the tree, and only then skipped by the subtype's adapter.
    const taker = past.findLast(({ kind }) => kind === 'take') ?? past.at(-1);
    if (taker) return { call: taker.call, failed: taker.threw ?? false };
    if (skips.some((skip) => isPast(skip) && holdsToken(skip.bytes))) return SKIPPED;
    if (upTo) return byteOffset >= upTo.readerOffset && inputs.some(holdsToken) ? NOT_YET : undefined;
    const isUnread = (input: ByteRange): boolean =>
      input.to <= windowEnd && holdsToken(input) && holdsToken(unreadOf(input));
    return inputs.some(isUnread) ? NEVER_REACHED : undefined;
  };
}
