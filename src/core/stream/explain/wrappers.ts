import { binaryOfBase64, bytesOfBinary } from '../../common/bytes.ts';
import { readRange, UnreadableInputError } from '../byte-source.ts';
import { framingOf, unframe } from '../input/framing.ts';
import { isOkHttpLog, okHttpResponses } from '../input/okhttp-log.ts';
import { JsonReader } from '../json-reader.ts';
import { textSource } from '../memory-source.ts';
import { tidyLines } from '../repair/lines.ts';
import { quoted } from '../repair/notes.ts';
import { decodeText, encodeText } from '../utf8.ts';
import type { InputKind } from './explanation.ts';
import { firstFault } from './trial-reading.ts';

/** What a wrapper holds, which need not be JSON yet. */
export interface Inside {
  readonly text: string;
  /** As a change's. */
  readonly caveat?: string;
}

/** Something that people find their JSON inside of. */
export interface Wrapper {
  readonly kind: InputKind;
  readonly message: string;
  readonly title: string;
  /** Whether what `unwrap` finds only counts once it has been read as JSON. */
  readonly isGuess?: boolean;
  /** Undefined if the text is not of this kind; several if there is a choice. The text has been trimmed. */
  unwrap(text: string): string | readonly Inside[] | undefined;
}

const STARTS_CONTAINER = /^\s*[[{]/;
// eslint-disable-next-line no-control-regex -- each starts with ESC
const COLOUR_CODE = /\x1b\[[\d;]*[mK]/g;
const FENCED = /^ {0,3}(?:```|~~~)[`~]*\w*[ \t]*\r?\n?([^]*?)(?:^ {0,3}(?:```|~~~)[`~]*|```$|(?![^]))/gm;
const HTTP_HEAD = /^(?:HTTP\/[\d.]+ \d{3}.*\r?\n(?:.+\r?\n)*\r?\n)+/;

export const JSON_IN_STRING: Wrapper = {
  kind: 'json-in-string',
  message: 'this is JSON inside a string: it was encoded twice',
  title: 'Take the JSON out of the string',
  isGuess: true,
  unwrap: stringContent,
};

export const COLOUR_CODES: Wrapper = {
  kind: 'colour-codes',
  message: "the text holds a terminal's colour codes",
  title: 'Remove the colour codes',
  // Those that stand only inside strings are part of the data.
  unwrap: (text) =>
    text.replace(/"(?:[^"\\\n]|\\.){0,4000}"/g, '').search(COLOUR_CODE) < 0 ? undefined : text.replace(COLOUR_CODE, ''),
};

/** Those that stand before the JSON. */
export const WRAPPERS: readonly Wrapper[] = [
  {
    kind: 'okhttp-log',
    message: "this is OkHttp's log of requests and responses",
    title: 'Keep the bodies of the responses',
    unwrap: (text) => (isOkHttpLog(text) ? responseBodies(text) : undefined),
  },
  {
    kind: 'framed',
    message: 'this is a stream of documents: Server-Sent Events, or an RFC 7464 sequence',
    title: 'Keep each document, on a line of its own',
    unwrap: (text) => (framingOf(`${text}\n\n`) ? unframed(text) : undefined),
  },
  {
    kind: 'garbled-bom',
    message:
      'the text starts with a byte order mark that was read in the wrong encoding; other non-ASCII text may be garbled too',
    title: 'Remove the garbled mark',
    // UTF-8's mark as windows-1252, windows-1251 and the Windows console show it.
    unwrap: (text) => after(/^(?:ï»¿|п»ї|∩╗┐)/, text),
  },
  {
    kind: 'http-response',
    message: 'this is an HTTP response: its headers stand before the JSON',
    title: 'Remove the headers',
    // A body that is still in chunks has their sizes between its parts.
    unwrap: (text) => (/^[\da-f]+\r?\n./i.test(after(HTTP_HEAD, text) ?? '') ? [] : after(HTTP_HEAD, text)),
  },
  {
    kind: 'markdown',
    message: 'this is Markdown: the JSON is inside a code fence',
    title: 'Keep only what is inside the fence',
    unwrap: fencedBlocks,
  },
  {
    kind: 'jsonp',
    message: 'this is JSONP: the JSON is wrapped in a function call',
    title: 'Remove the call',
    unwrap: (text) =>
      after(/^(?:\/\*\*\/\s*)?(?:typeof [^&\n]{1,200}&&\s*)?[\w$.]+\s*\((?=\s*[[{"])(?!\[\()/, text)?.replace(
        /\)\s*;?$/,
        '',
      ),
  },
  {
    kind: 'javascript',
    message: 'this is JavaScript: the JSON is part of a statement',
    title: 'Keep only the value',
    unwrap: (text) =>
      after(
        /^(?:(?:export )?(?:var |let |const )?[\w$.]+\s*=|export default|while ?\(1\);|for ?\(;;\);)\s*(?=[[{])/,
        text,
      )?.replace(/;$/, ''),
  },
  {
    kind: 'escaped-json',
    message: 'this is JSON with its quotes escaped, as if copied out of a string',
    title: 'Remove the escapes',
    unwrap: (text) => (/^[[{](?:[[{\s]|\\[nrt])*\\"/.test(text) ? stringContent(`"${text}"`) : undefined),
  },
  {
    kind: 'escaped-json',
    message: 'this is JSON with its quotes doubled, as in a CSV cell',
    title: 'Undo the CSV quoting',
    isGuess: true,
    unwrap: (text) => (/^"[[{\s]+""/.test(text) ? text.slice(1, -1).replaceAll('""', '"') : undefined),
  },
  {
    kind: 'python',
    message: 'this is JSON inside a string or bytes, as Python prints them',
    title: 'Take the JSON out of it',
    isGuess: true,
    unwrap: pythonContent,
  },
  {
    ...JSON_IN_STRING,
    message: 'this is JSON inside a pair of quotes',
    title: 'Remove the outer quotes',
    unwrap: (text) => (/^['"`][[{]/.test(text) && text.endsWith(text[0]) ? text.slice(1, -1) : undefined),
  },
  {
    kind: 'base64',
    message: 'this is JSON encoded as Base64',
    title: 'Decode it',
    isGuess: true,
    unwrap: base64Content,
  },
];

function after(start: RegExp, text: string): string | undefined {
  const match = start.exec(text);
  return match ? text.slice(match.index + match[0].length) : undefined;
}

/** The content of a JSON string that holds an object or array, through any number of encodings. */
function stringContent(text: string): string | undefined {
  if (!text.startsWith('"') || firstFault(text)) return undefined;
  const content = new JsonReader(textSource(text)).nextString();
  return STARTS_CONTAINER.test(content) ? content : stringContent(content);
}

function base64Content(text: string): string | undefined {
  // Any object, or array of objects or strings, starts with one of these once encoded.
  if (!/^(?:ey|ew|W3|Wy|Ww)[\w+/\r\n-]+={0,2}$/.test(text)) return undefined;
  const binary = binaryOfBase64(text);
  return binary && textOfBytes(binary);
}

/** UTF-8 that is given as a character for each byte. */
function textOfBytes(binary: string): string | undefined {
  const text = decodeText(bytesOfBinary(binary));
  return text.includes('\ufffd') ? undefined : text;
}

/** Such as `b'{"a": "caf\xc3\xa9"}\n'`. A plain string counts only if it shows by an escape that it is Python's. */
function pythonContent(text: string): string | undefined {
  const isBytes = text.startsWith('b');
  if (!/^b?'[[{]/.test(text) || !text.endsWith("'") || (!isBytes && !/\\['x]|\\\\"|[[{,]\\n/.test(text)))
    return undefined;
  const content = text.slice(isBytes ? 2 : 1, -1).replace(/\\(?:x[\da-f]{2}|[\\'nrt])/g, (escape) => {
    if (escape[1] === 'x') return String.fromCharCode(parseInt(escape.slice(2), 16));
    return escape === "\\'" ? "'" : (JSON.parse(`"${escape}"`) as string);
  });
  return isBytes ? textOfBytes(content) : content;
}

/** Each block that may hold JSON. To keep one is to drop the others. */
function fencedBlocks(text: string): Inside[] | undefined {
  const blocks = Array.from(text.matchAll(FENCED), ([, block]) => block);
  if (blocks.length === 0) return undefined;
  const likely = blocks.length > 1 ? blocks.filter((block) => /^\s*(?:[[{]|\/\/)/.test(block)) : blocks;
  const caveatOf = (index: number): string => `this keeps block ${index + 1} of ${likely.length}, and drops the others`;
  return likely.map((block, index) => ({ text: block, caveat: likely.length > 1 ? caveatOf(index) : undefined }));
}

function unframed(text: string): Inside[] {
  const source = unframe(textSource(`${text}\n\n`)).source;
  try {
    const lines = decodeText(readRange(source, { from: 0, to: 2 * encodeText(text).length + 4 }));
    const endsInNumber = /(?:^|\n) *[-+.\deE]+\s*$/.test(lines.slice(-100));
    return [{ text: tidyLines(lines), caveat: endsInNumber ? 'the last number may be cut off' : undefined }];
  } catch (error) {
    if (error instanceof UnreadableInputError) return [];
    throw error;
  }
}

/** Several bodies become JSON Lines. */
function responseBodies(log: string): Inside[] {
  const responses = [...okHttpResponses(log)].filter(({ body, damage }) => body !== '' || damage);
  if (responses.length === 1) return [{ text: responses[0].body, caveat: responses[0].damage }];
  const whole = new Set(responses.filter(({ body, damage }) => !damage && !firstFault(body)));
  const dropped = responses.filter((response) => !whole.has(response));
  const reasons = dropped.map(({ line, body, damage }) => `the response at line ${line} (${damage ?? quoted(body)})`);
  const text = [...whole].map(({ body }) => body.replace(/\r?\n\s*/g, '')).join('\n');
  return [{ text, caveat: dropped.length > 0 ? `this drops ${reasons.join(', ')}` : undefined }];
}
