/** The text is not a JSONPath query. */
export class PathSyntaxError extends Error {
  override name = 'PathSyntaxError';
  /** The message without its place. */
  readonly reason: string;
  /** Where the fault starts in the query, in UTF-16 units from 0. */
  readonly charOffset: number;

  constructor(reason: string, charOffset: number) {
    super(`${reason} at character ${charOffset + 1}`);
    this.reason = reason;
    this.charOffset = charOffset;
  }
}

/** The query is valid, but running it on this document would pass a stated limit. */
export class PathLimitError extends Error {
  override name = 'PathLimitError';
}
