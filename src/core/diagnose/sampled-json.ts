import { type ByteRange, type ByteSource, readRange } from '../stream/byte-source.ts';
import { untilFault } from '../stream/fault.ts';
import { JsonReader } from '../stream/json-reader.ts';
import type { PathStep } from '../stream/location.ts';
import { bytesSource, textSource } from '../stream/memory-source.ts';
import type { JsonToken } from '../stream/tokens.ts';
import type { Sample } from './finding.ts';

const MOST_BYTES = 1 << 18;
const GLANCE_BYTES = 256;
const MOST_LEVELS = 8;
const MOST_MEMBERS = 200;
const MEMBER_BYTES = 1 << 14;

/** The beginning of a value, to see what it is like. */
export interface SampledJson {
  readonly token: JsonToken;
  readonly text?: string;
  readonly members: Map<string, SampledJson>;
  readonly elements: SampledJson[];
}

export function sampleJson(source: ByteSource, bytes: ByteRange | undefined): SampledJson | undefined {
  return (
    bytes &&
    sample(bytesSource(readRange(source, { from: bytes.from, to: Math.min(bytes.to, bytes.from + MOST_BYTES) })))
  );
}

/** What kind of value stands at a place, and the text of a short scalar. */
export function sampleAt(source: ByteSource, { path, bytes }: Pick<Sample, 'path' | 'bytes'>): Sample {
  const json = sampleJson(source, bytes && { from: bytes.from, to: bytes.from + GLANCE_BYTES });
  return { path, bytes, token: json?.token, text: json?.text };
}

export function sampleJsonText(text: string): SampledJson | undefined {
  return sample(textSource(text.slice(0, MOST_BYTES)));
}

/** The beginning of each member, so that one long member hides none of the others. */
export function sampleEachMember(text: string): SampledJson | undefined {
  const start = sampleJsonText(text);
  if (start?.token !== 'BEGIN_OBJECT' || text.length <= MOST_BYTES) return start;
  const source = textSource(text);
  const reader = new JsonReader(source, { lenient: true });
  untilFault(() => {
    for (reader.beginObject(); reader.hasNext() && start.members.size < MOST_MEMBERS;) {
      const name = reader.nextName();
      const { from } = reader.peekedRange();
      reader.skipValue();
      if (!start.members.has(name))
        start.members.set(
          name,
          sampleJson(source, { from, to: Math.min(reader.byteOffset, from + MEMBER_BYTES) }) as SampledJson,
        );
    }
  });
  return start;
}

/** The nearest value at or inside `json` that `fits`, as the steps that lead to it. Of an array, only the first element is tried. */
export function routeTo(json: SampledJson, fits: (value: SampledJson) => boolean): PathStep[] | undefined {
  const queue: { value: SampledJson; route: PathStep[] }[] = [{ value: json, route: [] }];
  for (const { value, route } of queue) {
    if (fits(value)) return route;
    for (const [step, part] of [...value.members, ...value.elements.slice(0, 1).entries()])
      queue.push({ value: part, route: [...route, step] });
  }
  return undefined;
}

/** Where the text is cut off or malformed, what came before is kept. */
function sample(source: ByteSource): SampledJson | undefined {
  const reader = new JsonReader(source, { lenient: true });
  let root: SampledJson | undefined;
  untilFault(() => {
    readInto(reader, (value) => (root = value));
  });
  return root;
}

function readInto(reader: JsonReader, attach: (value: SampledJson) => void): void {
  const token = reader.peek();
  const isText = token === 'STRING' || token === 'NUMBER';
  const text = isText ? reader.nextString() : token === 'BOOLEAN' ? String(reader.nextBoolean()) : undefined;
  const value: SampledJson = { token, text, members: new Map(), elements: [] };
  attach(value);
  if (text !== undefined) return;
  if (!token.startsWith('BEGIN') || reader.depth >= MOST_LEVELS) return reader.skipValue();
  for (reader.skipToken(); reader.hasNext();) {
    const name = token === 'BEGIN_OBJECT' ? reader.nextName() : undefined;
    readInto(reader, (part) => (name === undefined ? value.elements.push(part) : value.members.set(name, part)));
  }
  reader.skipToken();
}
