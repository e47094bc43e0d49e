import type { JsonToken } from './tokens.ts';

// What the reader has peeked at. These are finer than Gson's tokens, and numbers so that they can index a table.
export const NONE = 0;
export const BEGIN_ARRAY = 1;
export const BEGIN_OBJECT = 2;
export const END_ARRAY = 3;
export const END_OBJECT = 4;
export const END_DOCUMENT = 5;
export const QUOTED_NAME = 6;
export const BARE_NAME = 7;
export const QUOTED_STRING = 8;
export const BARE_STRING = 9;
/** Text that failed to convert to a number: consumed from the source, but still to be read. */
export const PENDING_STRING = 10;
export const NUMBER = 11;
export const TRUE = 12;
export const FALSE = 13;
export const NULL = 14;

export const TOKEN_OF_KIND: readonly JsonToken[] = [
  'END_DOCUMENT',
  'BEGIN_ARRAY',
  'BEGIN_OBJECT',
  'END_ARRAY',
  'END_OBJECT',
  'END_DOCUMENT',
  'NAME',
  'NAME',
  'STRING',
  'STRING',
  'STRING',
  'NUMBER',
  'BOOLEAN',
  'BOOLEAN',
  'NULL',
];
