import type { ByteRange, ByteSource } from '../stream/byte-source.ts';
import { bytesOfFault, untilFault } from '../stream/fault.ts';
import { JsonReader } from '../stream/json-reader.ts';
import { formatPath, type PathStep } from '../stream/location.ts';

export type Located =
  /** `isGuess`: the exception names only a kind of value, and this is the first of that kind. */
  { readonly bytes: ByteRange; readonly path: string; readonly isGuess?: boolean } | { readonly reason: string };

/** What an exception's text says about the value that it means. */
interface Clues {
  readonly line?: number;
  readonly column?: number;
  /** Gson's own path, which has no map keys and does not escape names. */
  readonly path?: string;
  /** The value itself, or a map's key. */
  readonly text?: string;
  readonly token?: string;
  /** An untyped map is mostly an element or a field, so the root comes last. */
  readonly isUntypedMap?: boolean;
  readonly isRepeatedKey?: boolean;
}

const TEXT_CLUES = [
  /For input string: "(.*?)"(?: under radix \d+)?$/m,
  /Failed (?:parsing|to parse date) (?:'|\[")(.*?)(?:'|"\])/,
  /Unparseable date: "(.*)"/,
  /Text '(.*)' could not be parsed/,
  /(?:Expected an? (?:int|long) but was|Lossy conversion from) (-?[\d.eE+-]+)/,
  /Expecting character, got: (.*?)(?:; at|$)/m,
  /String contains non-ASCII characters: (.*?) at line /,
  /duplicate key: (.*)$/m,
  /No enum constant [\w$.]+\.(.*)$/m,
];

/** The token behind each class that Gson makes unasked, as a failed cast or conversion names it. */
const TOKEN_OF_CLASS = new Map([
  ...['LinkedTreeMap', 'LinkedHashMap', 'JsonObject'].map((name) => [name, 'BEGIN_OBJECT'] as const),
  ...['ArrayList', 'JsonArray'].map((name) => [name, 'BEGIN_ARRAY'] as const),
  ...['Double', 'Long', 'BigDecimal', 'LazilyParsedNumber'].map((name) => [name, 'NUMBER'] as const),
  ['String', 'STRING'],
  ['Boolean', 'BOOLEAN'],
  ['JsonNull', 'NULL'],
]);
const CLASS_CLUE = /(\w+) cannot be cast to |(?:UnsupportedOperationException: |but was com\.google\.gson\.)(Json\w+)/;

function cluesIn(trace: string): Clues {
  const [, line, column] = /at line (\d+) column (\d+)/.exec(trace) ?? [];
  const path = /(?:path|; at) (\$.*?)(?:\s+See https:.*|\s+at [\w$.]+\(.*|\s*)$/m.exec(trace)?.[1];
  const text = trace.includes('empty String')
    ? ''
    : TEXT_CLUES.map((pattern) => pattern.exec(trace)?.[1]).find((found) => found !== undefined);
  const [, cast, converted] = CLASS_CLUE.exec(trace) ?? [];
  const token =
    /but was (BEGIN_ARRAY|BEGIN_OBJECT|STRING|NUMBER|BOOLEAN|NULL)/.exec(trace)?.[1] ??
    TOKEN_OF_CLASS.get(cast ?? converted);
  return {
    line: line ? Number(line) : undefined,
    column: Number(column),
    path,
    text,
    token,
    isUntypedMap: cast?.startsWith('Linked'),
    isRepeatedKey: trace.includes('duplicate key: '),
  };
}

/** Whether Gson could have spelled this path so. A map's key shows as a bare dot. */
function fitsGsonPath(steps: readonly PathStep[], spelled: string): boolean {
  let rests = [spelled.slice(1)];
  for (const step of steps) {
    const forms = typeof step === 'number' ? [`[${step}]`] : [`.${step}`, '.'];
    rests = rests.flatMap((rest) =>
      forms.filter((form) => rest.startsWith(form)).map((form) => rest.slice(form.length)),
    );
  }
  return rests.includes('');
}

/**
 * Finds the value that a pasted exception or stack trace is about. The text may have been reformatted since, so line and
 * column only choose among the values that fit all other clues.
 */
export function locateException(trace: string, source: ByteSource): Located {
  const clues = cluesIn(trace);
  const isGuess = clues.path === undefined && clues.text === undefined && clues.line === undefined;
  if (isGuess && clues.token === undefined) {
    return { reason: 'This names no path, place or value. Paste the whole exception, with its "Caused by" lines.' };
  }
  const reader = new JsonReader(source, { lenient: true });
  const keysSeen: Set<string>[] = [];
  let best: Extract<Located, { path: string }> | undefined;
  const fault = untilFault(() => {
    for (let token = reader.peek(); token !== 'END_DOCUMENT'; token = reader.peek()) {
      const isPastPlace =
        clues.line !== undefined && (reader.line - clues.line || reader.column - (clues.column as number)) > 0;
      const isSettled = best && !(clues.isUntypedMap && best.path === '$');
      if (isSettled && (isPastPlace || clues.line === undefined)) break;
      const bytes = reader.peekedRange();
      if (token === 'BEGIN_OBJECT') keysSeen[reader.depth + 1] = new Set();
      if (token === 'NAME') {
        const name = reader.nextName();
        const keys = keysSeen[reader.depth];
        if (clues.isRepeatedKey && name === clues.text && keys.size === keys.add(name).size)
          best = { bytes, path: formatPath(reader.pathSteps()) };
        continue;
      }
      const isValue = !token.startsWith('END') && !clues.isRepeatedKey && (clues.token ?? token) === token;
      const steps = isValue ? reader.pathSteps() : undefined;
      const fitsPath = steps && (clues.path === undefined || fitsGsonPath(steps, clues.path));
      const hasText = fitsPath && clues.text !== undefined && (token === 'STRING' || token === 'NUMBER');
      const text = hasText ? reader.nextString() : void reader.skipToken();
      if (fitsPath && (clues.text === undefined || text?.trim() === clues.text.trim()))
        best = { bytes, path: formatPath(steps), ...(isGuess && { isGuess }) };
    }
  });
  if (fault && (!best || /Malformed|EOFException|End of input/.test(trace)))
    return { bytes: bytesOfFault(fault), path: fault.at.path };
  return (
    best ?? {
      reason: `No value in this JSON fits the exception${clues.path ? `, which names ${clues.path}` : ''}. Is it the payload that failed?`,
    }
  );
}
