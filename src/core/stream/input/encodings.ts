// In Node this is a decoder with the Encoding Standard's tables, which Node's own lacks. In a browser it is the browser's.
import { TextDecoder } from '@exodus/bytes/encoding-browser.js';
import { concatenate } from '../../common/bytes.ts';
import { UnreadableInputError, type ByteSource } from '../byte-source.ts';
import { encodeText } from '../utf8.ts';
import { piecesOf } from './piecewise-source.ts';

interface WideEncoding {
  readonly unitBytes: 2 | 4;
  readonly littleEndian: boolean;
}

// UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
const WIDE_ENCODINGS = new Map<string, WideEncoding>([
  ['utf-32le', { unitBytes: 4, littleEndian: true }],
  ['utf-32be', { unitBytes: 4, littleEndian: false }],
  ['utf-16le', { unitBytes: 2, littleEndian: true }],
  ['utf-16be', { unitBytes: 2, littleEndian: false }],
]);

const PIECE_BYTES = 1 << 16;
const BYTE_ORDER_MARK = 0xfeff;
const MAX_CODE_POINT = 0x10ffff;

export interface DetectedEncoding {
  readonly encoding: string;
  readonly hasByteOrderMark: boolean;
}

/** The standard name of an encoding, such as `windows-1252` for `latin1`; undefined for one that is not known. */
export function encodingName(label: string): string | undefined {
  const name = label
    .trim()
    .toLowerCase()
    .replace(/^utf[-_]?(8|16|32)[-_]?([lb]e)?$/, 'utf-$1$2')
    .replace(/^latin[-_]/, 'latin');
  if (/^utf-(?:16|32)(?:[lb]e)?$/.test(name)) return name;
  try {
    return new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}

/**
 * A byte order mark decides; then the user's choice; then the zero bytes round the first character, which in JSON is
 * always ASCII.
 * @param chosen A name from `encodingName`.
 */
export function detectEncoding(head: Uint8Array, chosen?: string): DetectedEncoding {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return { encoding: 'utf-8', hasByteOrderMark: true };
  const marked = wideEncodingWhere(head, (unit) => unit === BYTE_ORDER_MARK);
  if (marked) return { encoding: marked, hasByteOrderMark: true };
  const guessed = wideEncodingWhere(head, (unit) => /[\t\n\r -~]/.test(String.fromCharCode(unit)) && unit < 0x80);
  const lacksByteOrder = chosen === 'utf-16' || chosen === 'utf-32';
  const encoding = lacksByteOrder ? chosen + (guessed?.slice(-2) ?? 'le') : (chosen ?? guessed ?? 'utf-8');
  return { encoding, hasByteOrderMark: false };
}

function wideEncodingWhere(head: Uint8Array, test: (firstUnit: number) => boolean): string | undefined {
  for (const [name, wide] of WIDE_ENCODINGS) {
    if (head.length >= wide.unitBytes && test(unitAt(viewOf(head), 0, wide))) return name;
  }
  return undefined;
}

/**
 * The text of a source as UTF-8, without a byte order mark.
 * @throws UnreadableInputError after the text before a byte that is wrong in that encoding.
 */
export function transcode(source: ByteSource, { encoding, hasByteOrderMark }: DetectedEncoding): Generator<Uint8Array> {
  const wide = WIDE_ENCODINGS.get(encoding);
  return wide ? transcodeWide(source, encoding, wide, hasByteOrderMark) : transcodeByTable(source, encoding);
}

function* transcodeByTable(source: ByteSource, encoding: string): Generator<Uint8Array> {
  // A text may truly hold U+FFFD, so only a fatal decoder can judge it. That one loses the place, which the other keeps.
  const judge = new TextDecoder(encoding, { fatal: true });
  const decoder = new TextDecoder(encoding);
  const accepts = (piece?: Uint8Array): boolean => {
    try {
      judge.decode(piece, { stream: piece !== undefined });
      return true;
    } catch {
      return false;
    }
  };
  for (const piece of piecesOf(source, PIECE_BYTES)) {
    const text = decoder.decode(piece, { stream: true });
    const isValid = accepts(piece);
    yield encodeText(isValid ? text : text.split('\ufffd', 1)[0]);
    if (!isValid) throw notInEncoding(encoding);
  }
  if (!accepts()) throw notInEncoding(encoding);
}

/** Lone surrogates pass through, so that the reader can name them and Gson can have them. */
function* transcodeWide(
  source: ByteSource,
  encoding: string,
  wide: WideEncoding,
  skipsMark: boolean,
): Generator<Uint8Array> {
  const output = new Uint8Array(2 * PIECE_BYTES);
  let rest: Uint8Array = new Uint8Array();
  let at = skipsMark ? wide.unitBytes : 0;
  for (const piece of piecesOf(source, PIECE_BYTES)) {
    const input = concatenate([rest, piece]);
    const { read, written, isValid } = convertUnits(viewOf(input), at, wide, output);
    yield output.subarray(0, written);
    if (!isValid) throw notInEncoding(encoding);
    rest = input.subarray(read);
    at = Math.max(0, read - input.length);
  }
  if (rest.length > 0) throw new UnreadableInputError(`the input is cut off: it ends inside a ${encoding} character`);
}

function convertUnits(
  input: DataView,
  from: number,
  wide: WideEncoding,
  output: Uint8Array,
): { read: number; written: number; isValid: boolean } {
  const { unitBytes } = wide;
  let read = from;
  let written = 0;
  for (; read + unitBytes <= input.byteLength; read += unitBytes) {
    let codePoint = unitAt(input, read, wide);
    if (codePoint < 0x80) {
      output[written++] = codePoint;
      continue;
    }
    if (codePoint > MAX_CODE_POINT) return { read, written, isValid: false };
    if (unitBytes === 2 && (codePoint & 0xfc00) === 0xd800) {
      if (read + 4 > input.byteLength) break;
      const low = unitAt(input, read + 2, wide);
      if ((low & 0xfc00) === 0xdc00) {
        codePoint = 0x10000 + ((codePoint & 0x3ff) << 10) + (low & 0x3ff);
        read += 2;
      }
    }
    written = writeSequence(codePoint, output, written);
  }
  return { read, written, isValid: true };
}

function writeSequence(codePoint: number, output: Uint8Array, from: number): number {
  let continuations = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
  let at = from;
  output[at++] = (0xff80 >> continuations) | (codePoint >> (6 * continuations));
  while (continuations-- > 0) output[at++] = 0x80 | ((codePoint >> (6 * continuations)) & 0x3f);
  return at;
}

function unitAt(view: DataView, at: number, { unitBytes, littleEndian }: WideEncoding): number {
  return unitBytes === 2 ? view.getUint16(at, littleEndian) : view.getUint32(at, littleEndian);
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function notInEncoding(encoding: string): UnreadableInputError {
  return new UnreadableInputError(`the bytes here are not ${encoding}: the text may be in another encoding`);
}
