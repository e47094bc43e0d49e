// Each way in which what `toJson` writes differs from the input or leaves out a field, with its reason. The documents
// are a program's own, or else what was bound.
import { cut } from '../common/words.ts';
import { absencesIn } from '../gson/observe/absences.ts';
import type { CodeRange } from '../jvm/refusal.ts';
import type { ByteRange } from '../stream/byte-source.ts';
import { quoteString } from '../stream/escapes.ts';
import type { JsonToken } from '../stream/tokens.ts';
import { examine } from './examine.ts';
import type { Given, Writing } from './observe/writing.ts';
import type { Rule } from './rule.ts';
import { type Difference, differenceOf, lossesIn } from './rules/round-trip.ts';
import type { Question } from './subject.ts';

const MOST_ROWS = 2000;
const MOST_CHARS = 2_000_000;
const VALUE_CHARS = 80;

/** All differences of one kind at one path pattern. The values and the reason are those of the first. */
export interface RoundTripRow {
  readonly pattern: string;
  /** `absent` is a field or getter that neither text has. */
  readonly kind: Difference['kind'] | 'absent';
  readonly count: number;
  /** What the input has there. */
  readonly given?: string;
  readonly bytes?: ByteRange;
  readonly written?: string;
  readonly code?: CodeRange;
  readonly reason: string;
}

export interface RoundTrip {
  /** A program's documents, a line for each. */
  readonly text: string;
  readonly isTextCut: boolean;
  /** Whether anything was written and compared with the input, with no failure on the way. */
  readonly isCompared: boolean;
  /** What is changed comes before what is only lost. */
  readonly rows: readonly RoundTripRow[];
  readonly hasMoreRows: boolean;
}

const ORDER: readonly RoundTripRow['kind'][] = [
  'unchecked',
  'retyped',
  'changed',
  'respelled',
  'renamed',
  'added',
  'lost',
  'absent',
];

export async function roundTripOf(question: Question): Promise<RoundTrip> {
  const rows = new Map<string, RoundTripRow>();
  let text = '';
  let [hasEcho, hasFailed, hasMoreRows] = [false, false, false];
  const collector: Rule = {
    id: 'round-trip-table',
    harm: 'remote',
    message: () => '',
    detect: (_report, { subject }) => ({
      written(writing) {
        const { output, parent } = writing.written;
        if (output.within || output.text === '') return true;
        if (!parent && subject.entry === 'main' && text.length <= MOST_CHARS) text += (text && '\n') + output.text;
        hasEcho ||= writing.origin.isEcho === true;
        for (const row of rowsOf(writing)) {
          const key = `${row.kind} ${row.pattern}`;
          const first = rows.get(key);
          if (first || rows.size < MOST_ROWS) rows.set(key, first ? { ...first, count: first.count + 1 } : row);
          else hasMoreRows = true;
        }
        return true;
      },
      writeFailed: () => (hasFailed = true),
      leftOpen: () => void (hasFailed = true),
    }),
  };
  const { refusal } = await examine({ ...question, roundTrip: true }, { rules: [collector] });
  return {
    text: text.slice(0, MOST_CHARS),
    isTextCut: text.length > MOST_CHARS,
    isCompared: hasEcho && !hasFailed && !refusal,
    rows: [...rows.values()].sort((one, other) => ORDER.indexOf(one.kind) - ORDER.indexOf(other.kind)),
    hasMoreRows,
  };
}

const SPELLINGS: Partial<Record<JsonToken, string>> = { BEGIN_ARRAY: '[…]', BEGIN_OBJECT: '{…}', NULL: 'null' };

function spelled({ token, text = '' }: Given): string {
  if (token === 'STRING') return quoteString(cut(text, VALUE_CHARS));
  return (token && SPELLINGS[token]) ?? cut(text, VALUE_CHARS);
}

const inInput = (given: Given | undefined): Pick<RoundTripRow, 'given' | 'bytes'> =>
  given ? { given: spelled(given), bytes: given.bytes } : {};

/** A row if the value itself differs, and one for each thing that it lacks. */
function* rowsOf(writing: Writing): Generator<RoundTripRow> {
  const { written, origin, author, pattern } = writing;
  const { calls, by, isDropped, parent } = written;
  const difference = origin.isEcho ? differenceOf(writing) : undefined;
  const code = author
    ? (written.code ?? author.adapter.code)
    : (writing.deserializer?.adapter.code ?? calls.at(0)?.field?.at ?? (by ? undefined : written.code));
  const own = { pattern: pattern.text, count: 1, code, ...inInput(origin.isEcho ? writing.given : undefined) };
  if (isDropped && parent && (!difference || writing.given?.token === 'NULL')) {
    const reason = writing.value
      ? `its adapter writes null (${by?.adapter.title})`
      : 'it is null, so Gson leaves it out';
    yield { ...own, kind: difference ? 'lost' : 'absent', reason };
  } else if (difference) {
    yield {
      ...own,
      kind: difference.kind,
      written: isDropped ? undefined : spelled(written),
      reason: difference.reason ?? difference.words,
    };
  }
  const losses = origin.isEcho ? lossesIn(writing) : [];
  for (const { step, given, reason } of losses)
    yield {
      pattern: pattern.child(step).text,
      kind: 'lost',
      count: 1,
      ...inInput(given),
      reason,
    };
  if (!written.reflected) return;
  const told = new Set([...losses, ...written.parts].map(({ step }) => step));
  for (const { name, reason, field, getter } of absencesIn(written))
    if (!told.has(name))
      yield {
        pattern: pattern.child(name).text,
        kind: 'absent',
        count: 1,
        code: (field ?? getter)?.at,
        reason,
      };
}
