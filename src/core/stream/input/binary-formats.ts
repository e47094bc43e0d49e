const HEAD_BYTES = 512;

/** Each is matched against the first bytes read as Latin-1. No JSON text starts like any of them. */
const SIGNATURES: readonly (readonly [start: string, name: string])[] = [
  ['PK\x03\x04', 'a ZIP archive (unpack the JSON file from it first)'],
  ['\x28\xb5\x2f\xfd', 'Zstandard data (unpack it first, with zstd -d)'],
  ['\xfd7zXZ', 'xz data (unpack it first, with xz -d)'],
  ['BZh', 'bzip2 data (unpack it first, with bzip2 -d)'],
  ['7z\xbc\xaf', 'a 7-Zip archive (unpack the JSON file from it first)'],
  ['\x1f\x8b', 'gzip data inside gzip data (unpack it once first)'],
  ['\x89PNG', 'a PNG image'],
  ['\xff\xd8\xff', 'a JPEG image'],
  ['GIF8', 'a GIF image'],
  ['%PDF-', 'a PDF document'],
  ['{\\rtf', 'an RTF document (save it again as plain text)'],
  ['\x7fELF', 'a program'],
  ['\xca\xfe\xba\xbe', 'a Java class file'],
  ['\xac\xed\x00\x05', 'a serialized Java object'],
  ['SQLite format', 'an SQLite database'],
  ['PAR1', 'a Parquet file'],
  ['bplist', 'a binary property list'],
];

const TAR_MARK_OFFSET = 257;

/** What a file is, if its first bytes show a known format that is not text. */
export function knownBinaryFormat(head: Uint8Array): string | undefined {
  const start = String.fromCharCode(...head.subarray(0, HEAD_BYTES));
  if (start.startsWith('ustar', TAR_MARK_OFFSET) && start.includes('\0'))
    return 'a tar archive (unpack the JSON file from it first)';
  if (start.startsWith('ftyp', 4) && start[0] === '\0') return 'a video or image';
  return SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
}

/** Whether bytes that should be UTF-8 hold more control characters than any text does. */
export function looksBinary(head: Uint8Array): boolean {
  const sample = head.subarray(0, HEAD_BYTES);
  const isTextControl = (byte: number): boolean => (byte >= 0x09 && byte <= 0x0d) || byte === 0x1b || byte === 0x1e;
  const controls = sample.filter((byte) => byte < 0x20 && !isTextControl(byte)).length;
  return controls >= 2 && controls > sample.length / 32;
}
