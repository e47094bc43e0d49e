// The user's text must not steer a terminal. Tabs and line breaks stay; every other control character gets JSON's escape.
import { unicodeEscape } from '../../core/stream/escapes.ts';

/* eslint-disable no-control-regex -- they are what is looked for */
const CONTROL = /\r\n|[\0-\x08\x0b-\x1f\x7f-\x9f]/g;
/** The same in UTF-8 that was read a character for each byte. */
const ENCODED_CONTROL = /\r\n|[\0-\x08\x0b-\x1f\x7f]|\xc2[\x80-\x9f]/g;
/* eslint-enable no-control-regex */
const LEAD_BYTE = '\xc2';
/** Searching for each of these in turn is eight times as fast as one pass of a regular expression. */
const FIRST_BYTES = [...Array(0x20).keys(), 0x7f, 0xc2].filter((byte) => byte !== 0x09 && byte !== 0x0a);

/** JSON must escape the other controls itself. */
const FIRST_BYTES_IN_JSON = [0x7f, 0xc2];

const escapeOf = (control: string): string => (control === '\r\n' ? '\n' : unicodeEscape(control.slice(-1)));

export function escapeControls(text: string): string {
  return text.replace(CONTROL, escapeOf);
}

/** As `escapeControls`, for UTF-8 in pieces, which may end inside a character. */
export function controlEscaper(isJson = false): (piece: Uint8Array) => Uint8Array {
  const firstBytes = isJson ? FIRST_BYTES_IN_JSON : FIRST_BYTES;
  let held = '';
  return (piece) => {
    const bytes = Buffer.from(piece.buffer, piece.byteOffset, piece.length);
    if (!held && !firstBytes.some((byte) => bytes.includes(byte))) return piece;
    const text = held + bytes.toString('latin1');
    held = text.endsWith(LEAD_BYTE) ? LEAD_BYTE : '';
    return Buffer.from(text.slice(0, text.length - held.length).replace(ENCODED_CONTROL, escapeOf), 'latin1');
  };
}
