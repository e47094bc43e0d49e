import type { Nesting } from './nesting.ts';

/**
 * Gson's own record of the path, which is not always the true one: it never learns a map's keys, and inside a skipped
 * value it shows whatever an earlier container left at that depth.
 */
export class GsonPath {
  readonly names: (string | undefined)[];
  readonly indexes: number[];

  constructor({ names, indexes }: Nesting) {
    this.names = [...names];
    this.indexes = [...indexes];
  }

  countValue(level: number): void {
    this.indexes[level] = (this.indexes[level] ?? 0) + 1;
  }
}

/** A path as `getPath` writes it, or with `previous` as `getPreviousPath` does. */
export function formatGsonPath(nesting: Nesting, { names, indexes }: GsonPath | Nesting, previous: boolean): string {
  let path = '$';
  for (let level = 1; level <= nesting.depth; level++) {
    const index = indexes[level] ?? 0;
    if (!nesting.isArray(level)) path += `.${names[level] ?? ''}`;
    else path += `[${previous && level === nesting.depth && index > 0 ? index - 1 : index}]`;
  }
  return path;
}
