import type { ByteSource } from './byte-source.ts';
import { encodeText } from './utf8.ts';

/** A source over UTF-8 bytes in memory. */
export function bytesSource(bytes: Uint8Array): ByteSource {
  return {
    byteLength: bytes.length,
    read(target, byteOffset) {
      const piece = bytes.subarray(byteOffset, byteOffset + target.length);
      target.set(piece);
      return piece.length;
    },
  };
}

/** A source over a string. Offsets count the bytes of its UTF-8 form; a Gson reader gets lone surrogates intact. */
export function textSource(text: string): ByteSource {
  return bytesSource(encodeText(text));
}

/** Text, UTF-8 bytes, or a source of any size. */
export type JsonText = string | Uint8Array | ByteSource;

export function sourceOfJson(json: JsonText): ByteSource {
  return typeof json === 'string' ? textSource(json) : json instanceof Uint8Array ? bytesSource(json) : json;
}
