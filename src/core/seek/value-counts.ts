import type { ByteSource } from '../stream/byte-source.ts';
import { unescapeContent } from '../stream/escapes.ts';
import { type Fault, untilFault } from '../stream/fault.ts';
import { JsonReader } from '../stream/json-reader.ts';
import type { PathStep } from '../stream/location.ts';
import { MAX_DISTINCT_VALUES } from './limits.ts';
import { VALUE_TYPES, type ValueType } from './outline-tally.ts';
import type { Reading } from './sparse-index.ts';

const LISTED_VALUES = 8;
const MAX_COMPARED_BYTES = 400;

export interface CommonValue {
  /** As JSON. Strings that differ only in their escapes are one value; `1` and `1.0` are two. */
  readonly text: string;
  readonly count: number;
  /** Where one of them is. */
  readonly from: number;
}

export interface ValueCounts {
  /** The most frequent first. `absent` counts the objects that lack the path's last name. */
  readonly kinds: readonly (readonly [kind: ValueType | 'absent', count: number])[];
  /** Among the scalars that are short enough to compare. */
  readonly commonest: readonly CommonValue[];
  readonly tooLongCount: number;
  /** Undefined if there were too many to tell apart. The counts in `commonest` are then lower bounds. */
  readonly distinctCount: number | undefined;
  readonly fault?: Fault;
}

/** Counts the values at a path, in which each index stands for all elements. */
export function countValues(source: ByteSource, reading: Reading, path: readonly PathStep[]): ValueCounts {
  const reader = new JsonReader(source, { lenient: reading.lenient, lines: reading.lines });
  const kinds = new Map<ValueType | 'absent', number>();
  const countKind = (kind: ValueType | 'absent'): unknown => kinds.set(kind, (kinds.get(kind) ?? 0) + 1);
  const seen = new Map<string, { readonly text: string; readonly from: number; count: number; credit: number }>();
  let isExact = true;
  let tooLongCount = 0;

  function countValue(): void {
    const kind = VALUE_TYPES[reader.peek()] ?? 'null';
    countKind(kind);
    if (kind === 'object' || kind === 'array') return reader.skipValue();
    const raw = reader.nextRaw(MAX_COMPARED_BYTES);
    if (reader.tokenTo - reader.tokenFrom > MAX_COMPARED_BYTES) return void tooLongCount++;
    const text = kind === 'string' ? plainSpelling(raw) : raw || 'null';
    const value = seen.get(text) ?? { text, from: reader.tokenFrom, count: 0, credit: 0 };
    value.count++;
    value.credit++;
    seen.set(text, value);
    if (seen.size > MAX_DISTINCT_VALUES) forgetRare();
  }

  /** As in Misra and Gries's summary, a value that makes up more than one in `MAX_DISTINCT_VALUES` is never lost. */
  function forgetRare(): void {
    isExact = false;
    for (const [text, value] of seen) if (--value.credit === 0) seen.delete(text);
  }

  function visit(depth: number): void {
    if (depth === path.length) return countValue();
    const step = path[depth];
    if (reader.peek() !== (typeof step === 'number' ? 'BEGIN_ARRAY' : 'BEGIN_OBJECT')) return reader.skipValue();
    let isAbsent = typeof step === 'string' && depth === path.length - 1;
    reader.skipToken();
    while (reader.hasNext()) {
      if (typeof step === 'number' || reader.nextName() === step) {
        isAbsent = false;
        visit(depth + 1);
      } else {
        reader.skipValue();
      }
    }
    reader.skipToken();
    if (isAbsent) countKind('absent');
  }

  const fault = untilFault(() => {
    while (reader.peek() !== 'END_DOCUMENT') visit(0);
  });
  const commonest = [...seen.values()].sort((one, other) => other.count - one.count).slice(0, LISTED_VALUES);
  return {
    kinds: [...kinds].sort(([, one], [, other]) => other - one),
    commonest: commonest.map(({ text, count, from }) => ({ text, count, from })),
    ...{ tooLongCount, distinctCount: isExact ? seen.size : undefined, fault },
  };
}

function plainSpelling(raw: string): string {
  if (raw.startsWith('"') && !raw.includes('\\')) return raw;
  return JSON.stringify(unescapeContent(/^["']/.test(raw) ? raw.slice(1, -1) : raw));
}
