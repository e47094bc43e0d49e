import { JsonReader } from '../json-reader.ts';
import { textSource } from '../memory-source.ts';
import { decodeText } from '../utf8.ts';
import type { InputKind } from './explanation.ts';
import { firstFault, leadingValueLength } from './trial-reading.ts';

/** Something that people find their JSON inside of. */
export interface Wrapper {
  readonly kind: InputKind;
  readonly message: string;
  readonly title: string;
  /** Whether what `unwrap` finds only counts once it has been read as JSON. */
  readonly isGuess?: boolean;
  /** What is inside, or undefined if the text is not of this kind. The text has been trimmed. */
  unwrap(text: string): string | undefined;
}

/** How many opening brackets of a line are tried, since a log prefix has brackets of its own. */
const BRACKETS_TRIED = 12;
const STARTS_CONTAINER = /^\s*[[{]/;

export const JSON_IN_STRING: Wrapper = {
  kind: 'json-in-string',
  message: 'this is JSON inside a string: it was encoded twice',
  title: 'Take the JSON out of the string',
  isGuess: true,
  unwrap: stringContent,
};

export const WRAPPERS: readonly Wrapper[] = [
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
    unwrap: (text) => after(/^(?:HTTP\/[\d.]+ \d{3}.*\r?\n(?:.+\r?\n)*\r?\n)+/, text),
  },
  {
    kind: 'markdown',
    message: 'this is Markdown: the JSON is inside a code fence',
    title: 'Keep only what is inside the fence',
    unwrap: (text) => after(/^ {0,3}(?:```|~~~)[`~]*\w*[ \t]*\r?\n?/m, text)?.split(/^ {0,3}(?:```|~~~)|```$/m, 1)[0],
  },
  {
    kind: 'jsonp',
    message: 'this is JSONP: the JSON is wrapped in a function call',
    title: 'Remove the call',
    unwrap: (text) =>
      after(/^(?:\/\*\*\/\s*)?(?:typeof [^&\n]{1,200}&&\s*)?[\w$.]+\s*\((?=\s*[[{"])/, text)?.replace(/\)\s*;?$/, ''),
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
  {
    kind: 'log-prefix',
    message: 'a log prefix or other text stands before the JSON',
    title: 'Remove the text around the JSON',
    isGuess: true,
    unwrap: (text) => eachLineAfterPrefix(text) ?? valueAfterPrefix(text),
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
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
    return decodeText(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
  } catch {
    return undefined;
  }
}

function eachLineAfterPrefix(text: string): string | undefined {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  if (lines.length < 2) return undefined;
  const values: string[] = [];
  for (const line of lines) {
    const value = valueAfterPrefix(line);
    if (value === undefined) return withoutRepeatedPrefix(lines);
    values.push(value);
  }
  return values.join('\n');
}

/** One document that a logger has printed over several lines, each behind a prefix of the same length. */
function withoutRepeatedPrefix(lines: readonly string[]): string | undefined {
  const prefixLength = lines[0].trimEnd().length - 1;
  if (prefixLength === 0 || !STARTS_CONTAINER.test(lines[0].slice(prefixLength))) return undefined;
  const inside = lines.map((line) => line.slice(prefixLength)).join('\n');
  return firstFault(inside) ? undefined : inside;
}

/** The longest object or array that stands after some other text. Broken JSON is no prefix to a value within it. */
function valueAfterPrefix(text: string): string | undefined {
  let longest = '';
  let from = 0;
  for (let tries = 0; tries < BRACKETS_TRIED; tries++) {
    const distance = text.slice(from).search(/[[{]/);
    if (distance < 0) break;
    from += distance;
    const length = leadingValueLength(text.slice(from)) ?? 0;
    if (length > longest.length) longest = isLogPrefix(text.slice(0, from)) ? text.slice(from, from + length) : longest;
    from += Math.max(length, 1);
  }
  return longest === '' ? undefined : longest;
}

/** Its brackets are closed, and it is neither JSON nor a comment. */
function isLogPrefix(text: string): boolean {
  const count = (characters: RegExp): number => text.match(characters)?.length ?? 0;
  if (count(/[[{]/g) !== count(/[\]}]/g) || !/[\p{L}\p{N}]/u.test(text)) return false;
  return !/^\s*(?:["'{#]|\/[/*]|\[\s*["'{[])/.test(text) && firstFault(text) !== undefined;
}
