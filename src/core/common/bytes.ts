export function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  const all = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let length = 0;
  for (const part of parts) {
    all.set(part, length);
    length += part.length;
  }
  return all;
}

/** Of a text that has a character for each byte, as `atob` gives. */
export function bytesOfBinary(binary: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** The content of a Base64 `data:` URL, which is what an `?inline` import gives. */
export const bytesOfDataUrl = (url: string): Uint8Array<ArrayBuffer> =>
  bytesOfBinary(atob(url.slice(url.indexOf(',') + 1)));

/** A character for each byte; undefined if the text is not Base64 in either alphabet. */
export function binaryOfBase64(text: string): string | undefined {
  try {
    return atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  } catch {
    return undefined;
  }
}
