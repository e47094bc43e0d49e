// Between Java's readers and writers and the bytes and strings of the JSON reader and writer.
import type { JsonInput } from '../../gson/io/text-tokens.ts';
import { currentObserver } from '../../gson/observe/observer.ts';
import { environment } from '../../jvm/environment.ts';
import type { JReader } from '../../jdk/io/reader.ts';
import { appenderOf, JWriter } from '../../jdk/io/writer.ts';
import type { JObject } from '../../jvm/object.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { readRange } from '../../stream/byte-source.ts';
import { GSON_BUFFER_CHARS } from '../../stream/gson-window.ts';
import { piecewiseSource } from '../../stream/input/piecewise-source.ts';
import type { TextSink } from '../../stream/json-writer.ts';
import { bytesSource } from '../../stream/memory-source.ts';
import { encodeText } from '../../stream/utf8.ts';

const WHOLE_DOCUMENT: JsonInput['origin'] = { byteOffset: 0, path: () => [] };
/** Reading line by line loses the last line break. */
const LINE_BREAK_BYTES = 2;
const ENDS_IN_HALF_A_PAIR = /[\ud800-\udbff]$/;

const isUsers = (reader: JReader): boolean => reader.cls.origin === 'source';

export function inputOfText(text: string | null): JsonInput {
  const bytes = encodeText(requireNonNull(text));
  return { source: bytesSource(bytes), origin: currentObserver() && isDocument(bytes) ? WHOLE_DOCUMENT : undefined };
}

export function inputOfReader(given: JReader | null): JsonInput {
  const reader = requireNonNull(given, 'in == null');
  const close = (): void => reader.close();
  const source = reader.takeSource() ?? { ...piecewiseSource(piecesOf(reader)), isWatched: isUsers(reader) };
  if (typeof source === 'string') return { ...inputOfText(source), close };
  return { source, origin: source === environment().input ? WHOLE_DOCUMENT : undefined, close };
}

/** For any `Appendable`. */
export function sinkOf(target: JObject | null): TextSink & { holdsText?: () => boolean } {
  const write = appenderOf(requireNonNull(target, 'out == null'));
  if (!(target instanceof JWriter)) return { write };
  return { write, flush: () => target.flush(), close: () => target.close(), holdsText: () => target.holdsText };
}

/** Code often reads the document into a string first. Its places can still be shown. */
function isDocument(bytes: Uint8Array): boolean {
  const { input } = environment();
  const missing = (input.byteLength ?? Infinity) - bytes.length;
  if (missing < 0 || missing > LINE_BREAK_BYTES) return false;
  return readRange(input, { from: 0, to: bytes.length }).every((byte, index) => byte === bytes[index]);
}

function* piecesOf(reader: JReader): Generator<Uint8Array> {
  const length = isUsers(reader) ? GSON_BUFFER_CHARS : undefined;
  for (let text = reader.readText(length); text !== null; text = reader.readText(length)) {
    yield encodeText(ENDS_IN_HALF_A_PAIR.test(text) ? text + (reader.readText(1) ?? '') : text);
  }
}
