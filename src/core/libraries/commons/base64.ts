import type { JArray } from '../../jvm/array.ts';
import { Declarations } from '../../jvm/define.ts';
import { byteArrayOf, bytesOf, textOfUnits, type Bytes } from '../../jvm/text.ts';

export const classes = new Declarations();

const fromUnits = (text: string): JArray<number> => byteArrayOf(Uint8Array.from(text, (char) => char.charCodeAt(0)));
const encode = (bytes: Bytes): string | null => bytes && btoa(textOfUnits(bytesOf(bytes)));

/** It takes both alphabets, skips all else, and ends at the first padding. */
function decode(text: string): JArray<number> {
  const symbols = text
    .replace(/=[^]*|[^\w+/=-]/g, '')
    .replaceAll('-', '+')
    .replaceAll('_', '/');
  return fromUnits(atob(symbols.length % 4 === 1 ? symbols.slice(0, -1) : symbols));
}

classes.define('class org.apache.commons.codec.binary.Base64', {
  'static byte[] decodeBase64(String)': (text: string | null) => (text === null ? null : decode(text)),
  'static byte[] decodeBase64(byte[])': (bytes: Bytes) => bytes && decode(textOfUnits(bytesOf(bytes))),
  'static byte[] encodeBase64(byte[])': (bytes: Bytes) => bytes && fromUnits(encode(bytes) as string),
  'static String encodeBase64String(byte[])': encode,
});
