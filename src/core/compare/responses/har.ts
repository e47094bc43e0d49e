// HAR 1.2, read as a stream: only one entry's body is held at a time, and no header is ever decoded.
import { bytesOfDataUrl, concatenate } from '../../common/bytes.ts';
import { type ByteRange, type ByteSource, UnreadableInputError } from '../../stream/byte-source.ts';
import { faultBefore, isCutOff } from '../../stream/explain/trial-reading.ts';
import { encodingName } from '../../stream/input/encodings.ts';
import { openInput } from '../../stream/input/open-input.ts';
import { piecesOf } from '../../stream/input/piecewise-source.ts';
import { mayBeApiType } from '../../stream/input/traffic.ts';
import { JsonReader } from '../../stream/json-reader.ts';
import { bytesSource } from '../../stream/memory-source.ts';
import { encodeText } from '../../stream/utf8.ts';
import { type Exchange, responseOf } from './exchange.ts';
import type { Response } from './response.ts';

interface Entry {
  method?: string;
  url?: string;
  status?: string;
  size?: string;
  mimeType?: string;
  encoding?: string;
  text?: string;
}

const MEDIA = /^(?:image|font|video|audio)\//i;
const BASE64 = /^[A-Za-z0-9+/\s]+=*\s*$/;
const MOST_UNPACKED_BYTES = 500e6;
const PIECE_BYTES = 1 << 16;

/** @throws JsonReadError where the file stops being a HAR file, after the entries before that. */
export function* harResponses(source: ByteSource): Generator<Response> {
  const reader = new JsonReader(source);
  for (const outer of namesIn(reader)) {
    if (outer !== 'log') reader.skipValue();
    else for (const name of namesIn(reader)) yield* name === 'entries' ? entriesIn(reader) : skipped(reader);
  }
  reader.peek();
}

/** The entry that a source starts with. */
export function harResponse(source: ByteSource): Response {
  return readEntry(new JsonReader(source));
}

function* entriesIn(reader: JsonReader): Generator<Response> {
  reader.beginArray();
  while (reader.hasNext()) yield readEntry(reader);
  reader.endArray();
}

function skipped(reader: JsonReader): [] {
  reader.skipValue();
  return [];
}

/** The caller consumes each member's value. Tools write null for a part that they lack. */
function* namesIn(reader: JsonReader): Generator<string> {
  if (reader.peek() === 'NULL') return reader.nextNull();
  reader.beginObject();
  while (reader.hasNext()) yield reader.nextName();
  reader.endObject();
}

function readEntry(reader: JsonReader): Response {
  const entry: Entry = {};
  const take = (name: string, ...wanted: (keyof Entry)[]): void => {
    const key = wanted.find((each) => each === name);
    const token = reader.peek();
    const isMedia = key === 'text' && MEDIA.test(entry.mimeType ?? '');
    if (key && !isMedia && (token === 'STRING' || token === 'NUMBER')) entry[key] = reader.nextString();
    else reader.skipValue();
  };
  const readResponse = (): void => {
    for (const name of namesIn(reader)) {
      if (name !== 'content') take(name, 'status');
      else for (const inner of namesIn(reader)) take(inner, 'size', 'mimeType', 'encoding', 'text');
    }
  };
  const { from } = reader.peekedRange();
  for (const part of namesIn(reader)) {
    if (part === 'request') for (const name of namesIn(reader)) take(name, 'method', 'url');
    else if (part === 'response') readResponse();
    else reader.skipValue();
  }
  return responseOf(exchangeOf(entry, { from, to: reader.byteOffset }));
}

function exchangeOf(entry: Entry, bytes: ByteRange): Exchange {
  const { method, url = '', status, size, mimeType = '', text } = entry;
  const body = bodyOf(entry);
  const lacking = `the file holds ${body.length} of its ${size} bytes`;
  const fault = Number(size) > body.length ? faultBefore(Infinity, bytesSource(body), {}) : undefined;
  // Browsers drop bodies when a page is left, and Firefox cuts them at a megabyte.
  const isIncomplete = fault && (text ? isCutOff(fault) : mayBeApiType(mimeType));
  return {
    method,
    url,
    status: Number(status ?? 0),
    mimeType,
    body,
    bytes,
    isEmpty: text === '' && size === '0',
    damage: isIncomplete ? lacking : undefined,
  };
}

/** Firefox has marked plain text as Base64, and some proxies leave the mark out, so the text has the last word. */
function bodyOf({ text = '', encoding, mimeType = '' }: Entry): Uint8Array {
  const mayBeBase64 = encoding?.toLowerCase() === 'base64' || (/json/i.test(mimeType) && /^(?:ey|W[3y])/.test(text));
  if (!mayBeBase64 || !BASE64.test(text)) return encodeText(text);
  let bytes: Uint8Array | undefined;
  try {
    bytes = bytesOfDataUrl(`,${text}`);
    // OkHttp takes a charset that it does not know for UTF-8.
    const charset = /charset="?([\w-]+)/i.exec(mimeType)?.[1];
    const options = { encoding: charset && encodingName(charset), maxUnpackedBytes: MOST_UNPACKED_BYTES };
    const { source } = openInput(bytesSource(bytes), options);
    return concatenate(Array.from(piecesOf(source, Math.min(text.length, PIECE_BYTES)), (piece) => piece.slice()));
  } catch (error) {
    // It is binary, or no Base64 after all. Either way it is no JSON.
    if (error instanceof UnreadableInputError || (error as Error).name === 'InvalidCharacterError')
      return bytes ?? encodeText(text);
    throw error;
  }
}
