/**
 * How far a run reads: `all` to the end, checking for trailing data; `first` to the first match in the document, which
 * leaves the rest unchecked; `unique` to the end, failing unless there is exactly one match.
 */
export type ExtractMode = (typeof EXTRACT_MODES)[number];

export const EXTRACT_MODES = ['all', 'first', 'unique'] as const;
