import { type CodeRange, Refusal } from '../../../jvm/refusal.ts';
import type { Token } from './lexer.ts';

const HARD_KEYWORDS = new Set(
  `as break class continue do else false for fun if in interface is null object package return super this throw true try
  typealias val var when while`.split(/\s+/),
);
const DEEPEST_NESTING = 400;
const LONGEST_CHAIN = 800;

export function isName(token: Token): boolean {
  return token.kind === 'quoted' || (token.kind === 'word' && !HARD_KEYWORDS.has(token.text));
}

/** A place in the tokens of a file, with what every grammar rule needs. */
export class Cursor {
  index = 0;
  /** Inside round and square brackets a line break ends nothing. */
  linesMatter = true;
  /** Off after `by` in a class header, where a brace opens the class's body. */
  takesTrailingLambda = true;
  private depth = 0;

  constructor(
    readonly file: string,
    private readonly tokens: readonly Token[],
    readonly errors: Refusal[] = [],
  ) {}

  get token(): Token {
    return this.peek(0);
  }

  get atEnd(): boolean {
    return this.token.kind === 'end';
  }

  get onNewLine(): boolean {
    return this.linesMatter && this.token.startsLine;
  }

  peek(ahead: number): Token {
    return this.tokens[Math.max(0, Math.min(this.index + ahead, this.tokens.length - 1))];
  }

  next(): Token {
    const { token } = this;
    if (!this.atEnd) this.index++;
    return token;
  }

  /** Whether a keyword or symbol comes next. */
  at(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.text === text && (token.kind === 'word' || token.kind === 'symbol');
  }

  /** Whether a token follows the one before it with no space between. */
  touches(ahead = 0): boolean {
    return this.peek(ahead).from === this.peek(ahead - 1).to;
  }

  atPair(first: string, second: string): boolean {
    return this.at(first) && this.at(second, 1) && this.touches(1);
  }

  accept(text: string): boolean {
    if (!this.at(text)) return false;
    this.index++;
    return true;
  }

  acceptPair(first: string, second: string): boolean {
    if (!this.atPair(first, second)) return false;
    this.index += 2;
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(`"${text}"`);
  }

  name(): string {
    return isName(this.token) ? this.next().text : this.fail('a name');
  }

  /** From `start` to the last token taken. */
  since(start: Pick<Token, 'from' | 'line'>): CodeRange {
    return { file: this.file, from: start.from, to: Math.max(start.from, this.peek(-1).to), line: start.line };
  }

  /** The place of the last token taken. */
  get last(): CodeRange {
    return this.since(this.peek(-1));
  }

  fail(expected: string): never {
    const { kind, text, from, to, line } = this.token;
    const found = kind === 'end' ? 'the end' : kind === 'string' ? 'a string' : `"${text}"`;
    const message = kind === 'error' ? text : `Expected ${expected} but found ${found}`;
    throw new Refusal('syntax', message, { file: this.file, from, to, line });
  }

  /** Reads items up to and including `close`. A comma may follow the last. */
  list<T>(close: string, item: () => T): T[] {
    return this.enclosed(false, () => {
      const items = [];
      while (!this.accept(close)) {
        items.push(item());
        if (!this.at(close) && !this.accept(',')) this.fail(`"," or "${close}"`);
      }
      return items;
    });
  }

  /** Reads what stands between two brackets, under the rules that hold there. */
  enclosed<T>(linesMatter: boolean, read: () => T): T {
    const outer = { linesMatter: this.linesMatter, takesTrailingLambda: this.takesTrailingLambda };
    Object.assign(this, { linesMatter, takesTrailingLambda: true });
    try {
      return this.nested(read);
    } finally {
      Object.assign(this, outer);
    }
  }

  /** Each operator or call of a chain is one more level of the tree. */
  requireShortChain(links: number): void {
    if (links > LONGEST_CHAIN)
      throw new Refusal('limit', `An expression may chain ${LONGEST_CHAIN} operators or calls`, this.last);
  }

  nested<T>(read: () => T): T {
    if (this.depth >= DEEPEST_NESTING)
      throw new Refusal('limit', 'The code is nested too deeply', this.since(this.token));
    this.depth++;
    try {
      return read();
    } finally {
      this.depth--;
    }
  }

  /** Tries a rule, and takes nothing if it fails or gives undefined. */
  attempt<T>(read: () => T | undefined): T | undefined {
    const [start, errorCount] = [this.index, this.errors.length];
    try {
      const result = read();
      if (result !== undefined) return result;
    } catch (error) {
      if (!(error instanceof Refusal) || error.kind !== 'syntax') throw error;
    }
    this.index = start;
    this.errors.length = errorCount;
    return undefined;
  }

  /** Reads a statement or a member. If that fails, it notes the error and goes on at the next line of the same block. */
  recovering<T>(read: () => T): T | Refusal {
    const start = this.index;
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.errors.push(error);
      const failedAt = this.index;
      this.index = start;
      for (let braces = 0; !this.atEnd; this.index++) {
        const mayStop = braces === 0 && this.index > start;
        if (mayStop && (this.at('}') || (this.index >= failedAt && this.token.startsLine))) break;
        braces = Math.max(0, braces + Number(this.at('{')) - Number(this.at('}')));
      }
      return error;
    }
  }

  /** Whether a name occurs among the tokens taken since `start`, other than after a dot. */
  mentions(name: string, start: number): boolean {
    const occursIn = (tokens: readonly Token[]): boolean =>
      tokens.some((token, index) =>
        token.parts
          ? token.parts.some((part) => typeof part !== 'string' && occursIn(part))
          : isName(token) && token.text === name && tokens[index - 1]?.text !== '.',
      );
    return occursIn(this.tokens.slice(start, this.index));
  }
}
