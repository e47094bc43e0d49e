import { capitalized } from '../../common/words.ts';

const MAX_TITLE_STEPS = 6;
const QUOTED_CHARS = 60;

/** What a repair has done, and why it may not be what was meant. */
export class Notes {
  readonly steps: Set<string>;
  caveat: string | undefined;

  constructor(earlier?: Notes) {
    this.steps = new Set(earlier?.steps);
    this.caveat = earlier?.caveat;
  }

  /** Notes a step, an imperative in lower case, and passes on its result. */
  did<Result>(step: string, result: Result): Result {
    this.steps.add(step);
    return result;
  }

  doubt(caveat: string): void {
    this.caveat ??= caveat;
  }

  /** @param telling Steps that set this reading apart from others, which come first. */
  title(telling: Iterable<string>): string {
    const steps = [...new Set([...telling, ...this.steps])];
    const title = steps.slice(0, MAX_TITLE_STEPS).join(', ') + (steps.length > MAX_TITLE_STEPS ? ', and more' : '');
    return capitalized(title);
  }
}

/** The user's text for a message: on one line, and with its length if it is cut. */
export function quoted(text: string): string {
  const shown = text.slice(0, QUOTED_CHARS).replace(/\s+/g, ' ').toWellFormed();
  return text.length > QUOTED_CHARS ? `${shown}… (${text.length} characters)` : shown;
}
