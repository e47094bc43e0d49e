/** Where a reader gets its UTF-8 bytes. Offsets may pass 2^32, so no bit operator may touch them. */
export interface ByteSource {
  /** The length in bytes. Undefined for a pipe, which can only be read once, from front to back. */
  readonly byteLength: number | undefined;
  /**
   * Copies the bytes that start at `byteOffset` into `target` and returns their number. It may fill less than
   * `target` holds; 0 means the end.
   */
  read(target: Uint8Array, byteOffset: number): number;
}

/** Offsets in a source, starting at 0; `to` excludes the end. */
export interface ByteRange {
  readonly from: number;
  readonly to: number;
}
