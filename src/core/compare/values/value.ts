// The form in which both a document and a bound result are compared. It outlives the run that it came from.
import { cut } from '../../common/words.ts';
import type { ValueKind } from '../../gson/observe/reports.ts';
import { escapeUnits } from '../../gson/show/dump.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import type { ByteRange } from '../../stream/byte-source.ts';
import { quoteString } from '../../stream/escapes.ts';
import type { JsonReader } from '../../stream/json-reader.ts';
import type { PathStep } from '../../stream/location.ts';
import { MOST_LEVELS, type Sight, tooDeep } from '../comparison.ts';
import { chained, digestOf, summed } from '../digest.ts';

const SHOWN_CHARS = 100;
/** Two strings that differ only in these would look the same. */
const UNSEEN = /(?! )(?=[\0-\uffff])[\p{Zs}\p{Cf}\p{Cs}]/gu;

/** What a run knows of a value that it made. */
export interface Binding {
  readonly field?: { readonly name: string; readonly title: string; readonly code: CodeRange | undefined };
  /** In the JSON, if an adapter was called for it. */
  readonly path?: readonly PathStep[];
}

export class Value {
  /** Equal values have equal digests. It only guides the lining up: what is paired is compared in full. */
  readonly digest: number;
  /** As a member of an object. */
  name = '';
  /** In the JSON; -1 if it has no place there. */
  from = -1;
  to = -1;
  binding: Binding | undefined = undefined;

  constructor(
    readonly kind: ValueKind,
    /** A string's content, or a number's digits as they are written. For an object, its class if that is a subclass. */
    readonly text: string,
    readonly parts?: readonly Value[],
  ) {
    let digest = digestOf(text, kind === 'string' ? 0 : digestOf(kind));
    for (const part of parts ?? [])
      digest = kind === 'list' ? chained(digest, part.digest) : summed(digest, part.memberDigest);
    this.digest = digest;
  }

  get memberDigest(): number {
    return digestOf(this.name, this.digest);
  }

  get bytes(): ByteRange | undefined {
    return this.from < 0 ? undefined : { from: this.from, to: this.to };
  }
}

export type JsonKind = Extract<ValueKind, 'object' | 'list' | 'string' | 'number' | 'boolean' | 'null'>;

/** Of the value that comes next. */
export function peekKind(reader: JsonReader): JsonKind {
  switch (reader.peek()) {
    case 'BEGIN_OBJECT':
      return 'object';
    case 'BEGIN_ARRAY':
      return 'list';
    case 'STRING':
      return 'string';
    case 'NUMBER':
      return 'number';
    case 'BOOLEAN':
      return 'boolean';
    default:
      return 'null';
  }
}

export function takeScalar(reader: JsonReader, kind: JsonKind): string {
  if (kind === 'boolean') return reader.nextBoolean() ? 'true' : 'false';
  if (kind !== 'null') return reader.nextString();
  reader.nextNull();
  return 'null';
}

/** Consumes the next value. `count` is called for it and for each inside it, and may throw. */
export function readValue(reader: JsonReader, count: () => void): Value {
  count();
  const kind = peekKind(reader);
  const from = reader.byteOffset;
  let value: Value;
  if (kind === 'object' || kind === 'list') {
    if (reader.depth >= MOST_LEVELS) throw tooDeep();
    const parts: Value[] = [];
    for (reader.skipToken(); reader.hasNext();) {
      const name = kind === 'object' ? reader.nextName() : '';
      const part = readValue(reader, count);
      part.name = name;
      parts.push(part);
    }
    reader.skipToken();
    // A copy has no spare room.
    value = new Value(kind, '', parts.slice());
  } else {
    value = new Value(kind, takeScalar(reader, kind));
  }
  value.from = from;
  value.to = reader.tokenTo;
  return value;
}

export const sightOf = (value: Value): Sight => ({ text: shown(value), bytes: value.bytes });

/** Two long texts are shown from just before the first character in which they differ. */
export function sightsOf(before: Value, after: Value): { before: Sight; after: Sight } {
  let same = 0;
  while (same < before.text.length && before.text[same] === after.text[same]) same++;
  const skipped = same < SHOWN_CHARS * 0.8 || before.text === after.text ? 0 : same - SHOWN_CHARS / 4;
  const sight = (value: Value): Sight => {
    const rest = value.text.slice(skipped).replace(/^[\udc00-\udfff]/, '');
    return skipped ? { text: shown(new Value(value.kind, `…${rest}`)), bytes: value.bytes } : sightOf(value);
  };
  return { before: sight(before), after: sight(after) };
}

/** On one line of about `room` characters. */
function shown({ kind, text, parts }: Value, room = SHOWN_CHARS): string {
  const start = cut(text, Math.max(room, 12));
  if (!parts) return kind === 'string' ? escapeUnits(quoteString(start), UNSEEN) : start;
  let inside = '';
  for (const part of parts) {
    if (inside) inside += ', ';
    if (inside.length >= room) {
      inside += '…';
      break;
    }
    if (kind !== 'list') inside += `${quoteString(cut(part.name, 40))}: `;
    inside += shown(part, room - inside.length - 4);
  }
  return kind === 'list' ? `[${inside}]` : `${start}{${inside}}`;
}
