import type { JsonLocation } from '../stream/location.ts';

/** The text is not a JSONPath query. */
export class PathSyntaxError extends Error {
  override name = 'PathSyntaxError';

  constructor(
    /** The message without its place. */
    readonly reason: string,
    /** Where the fault starts in the query, in UTF-16 units from 0. */
    readonly charOffset: number,
  ) {
    super(`${reason} at character ${charOffset + 1}`);
  }
}

/** The query is valid, but running it on this document would pass a stated limit. */
export class PathLimitError extends Error {
  override name = 'PathLimitError';
}

/** Exactly one match was required, but there was none, or a second. */
export class NotUniqueError extends Error {
  override name = 'NotUniqueError';

  constructor(
    /** Empty, or the places of the first two matches. */
    readonly places: readonly JsonLocation[],
  ) {
    const found = places.map(({ path, line, column }) => `${path} at line ${line} column ${column}`).join(' and ');
    super(`Expected exactly one match but found ${found ? `a second: ${found}` : 'none'}`);
  }
}
