import { classNamed } from '../../jvm/class-table.ts';
import type { JavaException } from '../../jvm/exception.ts';
import { exceptionOf, JThrowable } from '../../jvm/throwable.ts';
import type { CodePointTest } from '../lang/unicode.ts';

/** `Pattern`'s flags. */
export const RegexFlag = {
  UNIX_LINES: 0x1,
  CASE_INSENSITIVE: 0x2,
  COMMENTS: 0x4,
  MULTILINE: 0x8,
  LITERAL: 0x10,
  DOTALL: 0x20,
  UNICODE_CASE: 0x40,
  CANON_EQ: 0x80,
  UNICODE_CHARACTER_CLASS: 0x100,
} as const;

/** Whether a place in the text is of some kind. `lastEnd` is where the previous match ended. */
export type PlaceTest = (text: string, index: number, lastEnd: number) => boolean;

export type RegexNode =
  | { kind: 'character'; test: CodePointTest; literal?: number }
  | { kind: 'place'; test: PlaceTest }
  | { kind: 'sequence' | 'choice'; parts: RegexNode[] }
  | { kind: 'group'; index: number; body: RegexNode }
  | { kind: 'repeat'; body: RegexNode; min: number; max: number; greedy: boolean }
  | { kind: 'atomic'; body: RegexNode }
  | { kind: 'look'; body: RegexNode; behind: boolean; negated: boolean }
  | { kind: 'reference'; index: number; fold: (codePoint: number) => number };

export class PatternSyntaxError extends JThrowable {
  constructor(
    readonly description: string,
    readonly pattern: string,
    readonly index: number,
  ) {
    const caret = index >= 0 && index < pattern.length ? `\n${' '.repeat(index)}^` : '';
    super(
      classNamed('java.util.regex.PatternSyntaxException'),
      `${description}${index >= 0 ? ` near index ${index}` : ''}\n${pattern}${caret}`,
    );
  }
}

/** The characters of a pattern, and the flags in force where it is being read. */
export class PatternScanner {
  position = 0;
  private readonly characters: string[];

  constructor(
    private readonly pattern: string,
    public flags: number,
  ) {
    const escapeAll = (text: string): string =>
      text.replace(/[^a-zA-Z\x80-\uffff]/g, (each) => (/\d/.test(each) ? `\\x3${each}` : `\\${each}`));
    const unquoted =
      flags & RegexFlag.LITERAL
        ? escapeAll(pattern)
        : pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (whole, quoted?: string) =>
            quoted === undefined ? whole : escapeAll(quoted),
          );
    this.characters = [...unquoted];
  }

  has(flag: keyof typeof RegexFlag): boolean {
    return (this.flags & RegexFlag[flag]) !== 0;
  }

  /** The next character that counts; empty at the end. */
  peek(): string {
    while (this.has('COMMENTS') && /[ \t-\r#]/.test(this.peekRaw())) {
      if (this.nextRaw() === '#') this.takeWhile(/[^\r\n]/);
    }
    return this.peekRaw();
  }

  peekRaw(ahead = 0): string {
    return this.characters[this.position + ahead] ?? '';
  }

  next(): string {
    this.peek();
    return this.nextRaw();
  }

  nextRaw(): string {
    return this.characters[this.position++] ?? '';
  }

  accept(text: string): boolean {
    this.peek();
    const matches = [...text].every((character, ahead) => this.peekRaw(ahead) === character);
    if (matches) this.position += text.length;
    return matches;
  }

  takeWhile(wanted: RegExp, maxCount = Infinity): string {
    let taken = '';
    while (taken.length < maxCount && wanted.test(this.peekRaw())) taken += this.nextRaw();
    return taken;
  }

  /** By default, at the character that was read last. */
  fault(description: string, index = this.position - 1): JavaException {
    return exceptionOf(new PatternSyntaxError(description, this.pattern, index));
  }
}
