// What the checks of both languages share. A mistake is claimed only where the compiler surely rejects the code.
import { type CodeRange, Refusal } from '../../jvm/refusal.ts';
import { fromOwnFault } from '../../jvm/throwable.ts';

export const mistake = (message: string, at?: CodeRange): Refusal => new Refusal('invalid', message, at);

/** The mistake that `check` throws. If it is refused for any other reason, there is doubt, and so none. */
export function mistakeIn(check: () => void): Refusal | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return error.kind === 'invalid' ? error : undefined;
  }
}

/** For the editor's marks: hands on what `check` is refused for, or a fault of Peekson's own, and goes on. */
export function noting(note: (refusal: Refusal) => void, check: () => unknown): void {
  try {
    check();
  } catch (thrown) {
    const error = fromOwnFault(thrown);
    if (!(error instanceof Refusal)) throw error;
    note(error);
  }
}

/** Throws the first mistake that any of the checks finds. */
export function requireNoMistake(...checks: (() => void)[]): void {
  for (const check of checks) {
    const found = mistakeIn(check);
    if (found) throw found;
  }
}

/** The closing brace of a block with this range and text. */
export function endOf(at: CodeRange, text: string): CodeRange {
  return { ...at, from: at.to - 1, line: at.line + text.split(/\r\n?|\n/).length - 1 };
}

/** The first item whose key an earlier one has. */
export function firstRepeated<T>(items: readonly T[], keyOf: (item: T) => unknown): T | undefined {
  const seen = new Set<unknown>();
  return items.find((item) => seen.size === seen.add(keyOf(item)).size);
}
