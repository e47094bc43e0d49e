import { formatNormalizedStep, formatStep, type PathStep } from '../stream/location.ts';

/** The normalized path of RFC 9535: `$['rows'][3]['id']`. */
export function normalizedPath(steps: readonly PathStep[]): string {
  return `$${steps.map(formatNormalizedStep).join('')}`;
}

/** The path with `[*]` for every index, which selects the same member of every element. */
export function wildcardPath(steps: readonly PathStep[]): string {
  return `$${steps.map((step) => (typeof step === 'number' ? '[*]' : formatStep(step))).join('')}`;
}
