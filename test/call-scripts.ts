// Plays scripts of calls on the reader and the writer. `recorded-calls.jsonl` has what real Gson answers to each.
import { doubleToString } from '../src/core/jvm/number-text.ts';
import { JsonReader } from '../src/core/stream/json-reader.ts';
import { JsonWriter, StringSink } from '../src/core/stream/json-writer.ts';
import { textSource } from '../src/core/stream/memory-source.ts';
import { nextTokenText } from '../src/core/stream/token-listing.ts';

function answer(call) {
  try {
    return String(call() ?? '');
  } catch (error) {
    if (!error.javaClass) throw error;
    return `!${error}`;
  }
}

const READER_CALLS = {
  next: nextTokenText,
  nextDouble: (reader) => doubleToString(reader.nextDouble()),
  promote: (reader) => reader.promoteNameToValue(),
};

/** For each call: its result or exception, the reader's `toString` and its previous path. */
export function playReader({ input, strictness, calls }, options) {
  const reader = new JsonReader(textSource(input), { ...options, strictness });
  return calls.map((name) => {
    const result = answer(() => (READER_CALLS[name] ? READER_CALLS[name](reader) : reader[name]()));
    return `${result}|${reader}|${reader.getPreviousPath()}`;
  });
}

const WRITER_CALLS = {
  string: (writer, text) => writer.value(text),
  double: (writer, text) => writer.value(Number(text)),
  float: (writer, text) => writer.floatValue(Math.fround(Number(text))),
  long: (writer, text) => writer.value(BigInt(text)),
  number: (writer, text) => writer.numberValue(text),
  htmlSafe: (writer) => writer.setHtmlSafe(true),
  dropNulls: (writer) => writer.setSerializeNulls(false),
};

/** For each call, written `name` or `name:argument`, its exception if any; then the text written. */
export function playWriter({ strictness, calls }, options) {
  const sink = new StringSink();
  const writer = new JsonWriter(sink, options);
  writer.setStrictness(strictness);
  const results = calls.map((call) => {
    const [name, argument] = call.split(/:(.*)/s);
    return answer(() => void (WRITER_CALLS[name] ? WRITER_CALLS[name](writer, argument) : writer[name](argument)));
  });
  return [...results, sink.text];
}
