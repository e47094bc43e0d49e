/** Stands in decoded text for a byte that is not UTF-8. Unlike U+FFFD it is one byte long, so offsets still hold. */
export const INVALID_BYTE = '\x1a';
