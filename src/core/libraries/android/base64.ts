import { bytesOfBinary } from '../../common/bytes.ts';
import type { JArray } from '../../jvm/array.ts';
import { UTF_8 } from '../../jdk/io/charset.ts';
import { Declarations } from '../../jvm/define.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import { byteArrayOf, bytesOf, textOfUnits } from '../../jvm/text.ts';
import { constants, defineRejectingNull } from '../../jdk/member-tables.ts';

export const classes = new Declarations();

const FLAGS = { DEFAULT: 0, NO_PADDING: 1, NO_WRAP: 2, CRLF: 4, URL_SAFE: 8, NO_CLOSE: 16 };

function encode(bytes: Uint8Array, flags: number): string {
  let text = btoa(textOfUnits(bytes));
  if (flags & FLAGS.URL_SAFE) text = text.replaceAll('+', '-').replaceAll('/', '_');
  if (flags & FLAGS.NO_PADDING) text = text.replaceAll('=', '');
  return flags & FLAGS.NO_WRAP ? text : text.replace(/.{1,76}/g, flags & FLAGS.CRLF ? '$&\r\n' : '$&\n');
}

/** Characters outside the alphabet are skipped, and padding may be left out, but not be wrong. */
function decode(text: string, flags: number): JArray<number> {
  const standard = flags & FLAGS.URL_SAFE ? text.replace(/[+/]/g, '').replaceAll('-', '+').replaceAll('_', '/') : text;
  const symbols = standard.replace(/[^a-z\d+/=]/gi, '');
  const isPaddedRight = !symbols.includes('=') || (symbols.length % 4 === 0 && /^[^=]*={1,2}$/.test(symbols));
  if (!isPaddedRight || symbols.length % 4 === 1) throw illegalArgument('bad base-64');
  return byteArrayOf(bytesOfBinary(atob(symbols)));
}

defineRejectingNull(classes, 'class android.util.Base64', {
  ...constants('int', FLAGS),
  'static String encodeToString(byte[], int)': (bytes: JArray<number>, flags: number) => encode(bytesOf(bytes), flags),
  'static String encodeToString(byte[], int, int, int)': (
    bytes: JArray<number>,
    from: number,
    length: number,
    flags: number,
  ) => encode(bytesOf(bytes, from, from + length), flags),
  'static byte[] encode(byte[], int)': (bytes: JArray<number>, flags: number) =>
    byteArrayOf(UTF_8.encode(encode(bytesOf(bytes), flags))),
  'static byte[] decode(String, int)': decode,
  'static byte[] decode(byte[], int)': (bytes: JArray<number>, flags: number) =>
    decode(textOfUnits(bytesOf(bytes)), flags),
});
