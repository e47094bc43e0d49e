import { reserve } from '../../jvm/environment.ts';
import { JavaException } from '../../jvm/exception.ts';
import { JObject } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { textOfUnits } from '../../jvm/text.ts';
import { javaHashCode, requireNonNull } from '../../jvm/values.ts';

/** Decodes the next bytes, keeping an unfinished character for the next call. Without bytes, it ends the text. */
export type Decode = (bytes?: Uint8Array) => string;

const LONE_SURROGATE = /\p{Surrogate}/gu;

export class JCharset extends JObject {
  static override javaName = 'java.nio.charset.Charset';

  constructor(
    readonly name: string,
    readonly newDecoder: () => Decode,
    private readonly encoder: (text: string) => Uint8Array,
  ) {
    super();
  }

  encode(text: string): Uint8Array {
    reserve(3 * text.length);
    return this.encoder(text);
  }

  decode(bytes: Uint8Array): string {
    reserve(2 * bytes.length);
    const decode = this.newDecoder();
    return decode(bytes) + decode();
  }

  override hashCode(): number {
    return javaHashCode(this.name);
  }

  override toString(): string {
    return this.name;
  }
}

function platformDecoder(label: string): Decode {
  const decoder = new TextDecoder(label, { ignoreBOM: true });
  return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
}

function byteOrderDecoder(): Decode {
  let decode: Decode | undefined;
  let start: number[] = [];
  return (bytes) => {
    if (decode) return decode(bytes);
    if (!bytes) return start.length > 0 ? '\ufffd' : '';
    start = start.concat(Array.from(bytes));
    if (start.length < 2) return '';
    decode = platformDecoder(start[0] === 0xff && start[1] === 0xfe ? 'utf-16le' : 'utf-16be');
    return decode(Uint8Array.from(start)).replace(/^\ufeff/, '');
  };
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const wellFormed = text.replace(LONE_SURROGATE, '\ufffd');
  const bytes = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++)
    bytes.setUint16(2 * index, wellFormed.charCodeAt(index), littleEndian);
  return new Uint8Array(bytes.buffer);
}

/** `upperHalf` holds the characters of the bytes from 0x80 up. */
function singleByteCharset(name: string, upperHalf: string): JCharset {
  const unitOf = (byte: number): number => (byte < 0x80 ? byte : upperHalf.charCodeAt(byte - 0x80));
  const byteOf = (character: string): number => {
    if (character < '\x80') return character.charCodeAt(0);
    return character !== '\ufffd' && upperHalf.includes(character) ? 0x80 + upperHalf.indexOf(character) : 0x3f;
  };
  const decode: Decode = (bytes) => textOfUnits(Uint16Array.from(bytes ?? [], unitOf));
  return new JCharset(
    name,
    () => decode,
    (text) => Uint8Array.from(text, byteOf),
  );
}

const LATIN_1_UPPER = String.fromCharCode(...Array.from({ length: 128 }, (_, index) => 0x80 + index));
const WINDOWS_1252_ROWS_8_AND_9 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

export const UTF_8 = new JCharset(
  'UTF-8',
  () => platformDecoder('utf-8'),
  (text) => new TextEncoder().encode(text.replace(LONE_SURROGATE, '?')),
);
export const ISO_8859_1 = singleByteCharset('ISO-8859-1', LATIN_1_UPPER);

const CHARSETS: readonly (readonly [JCharset, ...aliases: string[]])[] = [
  [UTF_8, 'utf8', 'unicode-1-1-utf-8'],
  [ISO_8859_1, 'latin1', 'l1', 'iso8859_1', 'iso8859-1', 'iso_8859_1', 'iso_8859-1', '8859_1'],
  [singleByteCharset('US-ASCII', '\ufffd'.repeat(128)), 'ascii', 'us', 'ascii7'],
  [singleByteCharset('windows-1252', WINDOWS_1252_ROWS_8_AND_9 + LATIN_1_UPPER.slice(32)), 'cp1252'],
  [
    new JCharset('UTF-16', byteOrderDecoder, (text) => encodeUtf16(text && `\ufeff${text}`, false)),
    'utf16',
    'utf_16',
    'unicode',
  ],
  [
    new JCharset(
      'UTF-16BE',
      () => platformDecoder('utf-16be'),
      (text) => encodeUtf16(text, false),
    ),
    'utf_16be',
  ],
  [
    new JCharset(
      'UTF-16LE',
      () => platformDecoder('utf-16le'),
      (text) => encodeUtf16(text, true),
    ),
    'utf_16le',
  ],
];

/** How the names of the JDK's other charsets begin. */
const OTHER_CHARSET =
  /^(big5|cesu|cp\d|cs|euc|gb|ibm|iso|jis|koi|ks|l(atin)?\d|mac|ms\d|shift|sjis|tis|unicode|utf.?32|windows|x-|\d)/;

/** Undefined if the JDK has no such charset. @throws Refusal if it may have. */
export function findCharset(name: string): JCharset | undefined {
  const wanted = name.toLowerCase();
  const found = CHARSETS.find(
    ([charset, ...aliases]) => charset.name.toLowerCase() === wanted || aliases.includes(wanted),
  );
  if (!found && OTHER_CHARSET.test(wanted)) throw unsupported(`The charset ${name}`);
  return found?.[0];
}

/** For the methods that take a charset's name and throw a checked exception. */
export function charsetNamed(name: string | null): JCharset {
  const charset = findCharset(requireNonNull(name));
  if (!charset) throw new JavaException('java.io.UnsupportedEncodingException', name);
  return charset;
}
