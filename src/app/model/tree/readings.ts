// What else a scalar may be. Each is a guess from its form alone, so its title says what was assumed.
import { binaryOfBase64, bytesOfBinary } from '../../../core/common/bytes.ts';
import { countOf } from '../../format.ts';

export interface ValueReading {
  readonly title: string;
  readonly text: string;
}

const TIME_UNITS = [
  ['seconds', 1e-3],
  ['milliseconds', 1],
  ['microseconds', 1e3],
  ['nanoseconds', 1e6],
] as const;
/** Outside these years a number is more likely something else. Within them, only one unit can fit. */
const [EARLIEST_MS, LATEST_MS] = [Date.UTC(1990, 0), Date.UTC(2100, 0)];
const ISO_WITH_OFFSET = /^(\d{4}-\d\d-\d\d)[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)$/;

const BASE64 = /^(?:data:[^,]*;base64,)?((?:[A-Za-z\d+/\r\n]+|[\w-]+)={0,2})$/;
const WEB_TOKEN = /^(eyJ[\w-]+)\.([\w-]+)\.[\w-]*$/;
const MIN_BASE64_CHARS = 8;
/** Bytes that are no text are shown only if their spelling is too long and too mixed to be a word or a number. */
const MIN_BINARY_CHARS = 24;
const SHOWN_BYTES = 64;
const SIGNATURES = [
  ['\x89PNG', 'a PNG image'],
  ['\xff\xd8\xff', 'a JPEG image'],
  ['GIF8', 'a GIF image'],
  ['%PDF', 'a PDF file'],
  ['PK\x03\x04', 'a zip file'],
  ['\x1f\x8b', 'gzip data'],
];

/** @param text A number as it is written, or what a string says. */
export function readingsOf(text: string, zone: string): ValueReading[] {
  return [...asDate(text, zone), ...asWebToken(text), ...asBase64(text)];
}

function asDate(text: string, zone: string): ValueReading[] {
  const reading = (title: string, epochMs: number): ValueReading[] => {
    const zones = [...new Set(['UTC', zone])];
    return [{ title, text: zones.map((each) => `${clockTime(epochMs, each)} ${each}`).join('\n') }];
  };
  const day = ISO_WITH_OFFSET.exec(text)?.[1];
  if (day !== undefined) {
    // `Date` would take the 30th of February for a day in March.
    const isReal = !Number.isNaN(Date.parse(text)) && new Date(day).toISOString().startsWith(day);
    return isReal ? reading('As a date', Date.parse(text)) : [];
  }
  if (!/^\d{9,19}(\.\d+)?$|^\d\.\d+e\+?\d+$/i.test(text)) return [];
  return TIME_UNITS.flatMap(([unit, perMs]) => {
    const epochMs = Math.round(Number(text) / perMs);
    return epochMs >= EARLIEST_MS && epochMs < LATEST_MS ? reading(`As ${unit} since 1970`, epochMs) : [];
  });
}

function clockTime(epochMs: number, timeZone: string): string {
  // Swedish writes dates as ISO 8601 does.
  const time = new Date(epochMs).toLocaleString('sv-SE', { timeZone });
  return epochMs % 1000 === 0 ? time : time + new Date(epochMs).toISOString().slice(-5, -1);
}

function readableText(binary: string | undefined): string | undefined {
  const text = new TextDecoder().decode(bytesOfBinary(binary ?? ''));
  return text === '' || /[^\P{Cc}\t\r\n]|\ufffd/u.test(text) ? undefined : text;
}

function asWebToken(text: string): ValueReading[] {
  const parts = WEB_TOKEN.exec(text)?.slice(1).map(binaryOfBase64).map(readableText) ?? [undefined];
  return parts.includes(undefined) ? [] : [{ title: 'As a JSON Web Token, not verified', text: parts.join('\n') }];
}

function asBase64(text: string): ValueReading[] {
  const spelling = BASE64.exec(text.trimEnd())?.[1] ?? '';
  const binary = spelling.length < MIN_BASE64_CHARS || /^[\d-]+$/.test(spelling) ? undefined : binaryOfBase64(spelling);
  if (binary === undefined) return [];
  const kind = SIGNATURES.find(([start]) => binary.startsWith(start))?.[1];
  const readable = kind === undefined ? readableText(binary) : undefined;
  if (readable !== undefined) return [{ title: 'As Base64 of UTF-8 text', text: readable }];
  const isMixed = spelling.length >= MIN_BINARY_CHARS && [/[a-z]/, /[A-Z]/, /\d/].every((sort) => sort.test(spelling));
  if (kind === undefined && !isMixed && !spelling.endsWith('=')) return [];
  const hex = Array.from(binary.slice(0, SHOWN_BYTES), (byte) => byte.charCodeAt(0).toString(16).padStart(2, '0'));
  const title = `As Base64 of ${kind === undefined ? '' : `${kind}, `}${countOf(binary.length, 'byte')}`;
  return [{ title, text: hex.join(' ') + (binary.length > SHOWN_BYTES ? ' …' : '') }];
}
