import { countLeading } from '../../core/seek/bisect.ts';

/** Tokens that are shown as one row. */
export interface Fold {
  readonly kind: 'container' | 'skipped';
  readonly firstToken: number;
  readonly tokenCount: number;
  /** The offset after its last token. */
  readonly to: number;
}

export const holdsToken = (fold: Fold, token: number): boolean =>
  fold.firstToken <= token && token < fold.firstToken + fold.tokenCount;

/** Relates rows to tokens. A fold that lies inside another is kept by its owner, but has no row. */
export class FoldMap {
  readonly #folds: Fold[] = [];
  readonly #rows: number[] = [];

  constructor(folds: readonly Fold[]) {
    let hiddenCount = 0;
    let nextToken = 0;
    const inOrder = folds.toSorted((one, other) => one.firstToken - other.firstToken || other.tokenCount - one.tokenCount);
    for (const fold of inOrder) {
      if (fold.firstToken < nextToken) continue;
      this.#folds.push(fold);
      this.#rows.push(fold.firstToken - hiddenCount);
      hiddenCount += fold.tokenCount - 1;
      nextToken = fold.firstToken + fold.tokenCount;
    }
  }

  rowCount(tokenCount: number): number {
    return tokenCount === 0 ? 0 : this.rowOf(tokenCount - 1) + 1;
  }

  /** The row that shows a token, or the fold that hides it. */
  rowOf(token: number): number {
    const at = countLeading(this.#folds.length, (index) => this.#folds[index].firstToken <= token) - 1;
    if (at < 0) return token;
    const { firstToken, tokenCount } = this.#folds[at];
    return this.#rows[at] + Math.max(0, token - (firstToken + tokenCount - 1));
  }

  /** The first token of a row, and the fold if the row is one. */
  at(row: number): { readonly token: number; readonly fold?: Fold } {
    const at = countLeading(this.#rows.length, (index) => this.#rows[index] <= row) - 1;
    if (at < 0) return { token: row };
    const fold = this.#folds[at];
    const distance = row - this.#rows[at];
    return distance === 0 ? { token: fold.firstToken, fold } : { token: fold.firstToken + fold.tokenCount - 1 + distance };
  }
}
