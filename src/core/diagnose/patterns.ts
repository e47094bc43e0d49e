import { formatStep, type PathStep } from '../stream/location.ts';

/** Past this many names under one pattern, further ones are taken for data. */
const MOST_NAMES = 1000;
const MOST_PATTERNS = 100_000;

/** The places in a document that differ only in their indexes and map keys. */
export class Pattern {
  /** The number of values that were read here. */
  total = 0;
  isMap = false;
  private readonly named = new Map<string, Pattern>();
  private elements: Pattern | undefined;
  private values: Pattern | undefined;

  constructor(
    readonly text = '$',
    private readonly census = { count: 0 },
  ) {
    census.count++;
  }

  /** The pattern that `path` leads to from here, starting at its step `from`. */
  along(path: readonly PathStep[], from = 0): Pattern {
    return from < path.length ? this.child(path[from]).along(path, from + 1) : this;
  }

  child(step: PathStep): Pattern {
    if (typeof step === 'number') return (this.elements ??= this.extended('[*]'));
    let named = this.isMap ? undefined : this.named.get(step);
    if (!named && !this.isMap && this.named.size < MOST_NAMES && this.census.count < MOST_PATTERNS) {
      this.named.set(step, (named = this.extended(formatStep(step))));
    }
    return named ?? (this.values ??= this.extended('.*'));
  }

  private extended(step: string): Pattern {
    return new Pattern(this.text + step, this.census);
  }
}

export function startsWith(path: readonly PathStep[], start: readonly PathStep[]): boolean {
  return start.every((step, index) => path[index] === step);
}

/** Of paths or patterns as text. */
export const isBelow = (pattern: string, outer: string): boolean =>
  pattern.startsWith(outer) && /^[.[]/.test(pattern.slice(outer.length));
