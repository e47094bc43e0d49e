// Splits damaged JSON, JavaScript's literals and Python's into tokens. Every character goes to a token, or to the gap
// before one, which holds only space, comments and separators. Text that fits neither has no tokens, and so no repair.
import { Notes, quoted } from './notes.ts';
import { COLON_NEXT, findStringEnd, isQuote, MISSING_QUOTE, startsAt, type Role } from './string-end.ts';

export type Bracket = '{' | '}' | '[' | ']';

export interface LooseToken {
  kind: Bracket | 'string' | 'word';
  /** A word, or a string's content as it was written. */
  text: string;
  /** The space, commas and colon before it. */
  readonly gap: string;
  readonly from: number;
  /** Of its line. */
  readonly indent: number;
  readonly startsLine: boolean;
  isName: boolean;
}

export interface LooseText {
  readonly tokens: readonly LooseToken[];
  readonly lastGap: string;
  /** Where a last string or word starts that the end of the text may have cut short. It is not among the tokens. */
  readonly cutFrom: number | undefined;
  readonly notes: Notes;
  readonly seemsPython: boolean;
}

const PLAIN_GAP = /[ \t\r\n,:]*/y;
const ODD_GAP = /\/\/.*|#(?![\da-f]{3,8}\b).*|\/\*[^]*?\*\/|=>|[=;，：\p{Z}\p{Cf}\f\v\0]/iuy;
const SEPARATORS: Readonly<Record<string, string>> = { '=>': ':', '=': ':', '：': ':', ';': ',', '，': ',' };

const SCALAR = String.raw`(?:-?\d[\d.]*(?:[eE][+-]?\d+)?|true|false|null|True|False|None)`;
/** One that the next token may follow without a comma. */
const LONE_SCALAR = new RegExp(String.raw`${SCALAR}(?=[ \t]+(?:${SCALAR}(?![\w:-])|\w+\s*:\s|#)|[ \t]*\/[/*])`, 'y');
const BARE_NAME = /[^\s\p{Cf}:=,;，：{}[\]()"'“”]+(?: +[^\s\p{Cf}:=,;，：{}[\]()"'“”/]+)*/uy;
const BARE_VALUE = /[^\s\p{Cf},;，{}[\]()"“”]+(?: +(?!['#]|\/[/*])[^\s\p{Cf},;，{}[\]()"“”]+)*/uy;
const CLOSING_QUOTE_NEXT = /"(?=[ \t]*[,:}\]\r\n])/y;
const STRING_PREFIX = /[ub](?='|"(?!\s*[,:}\]]))/y;
/** How Python and MongoDB's shell print a value that JSON has no type for. */
const TYPED_VALUE = /(Decimal|Number(?:Long|Int|Decimal)|ObjectId|ISODate|UUID)\((['"]?)([\w.:+-]+)\2\)/y;

/** Each costs a search ahead. */
const MAX_UNCLOSED_STRINGS = 100;

interface OpenBracket {
  readonly token: LooseToken;
  readonly index: number;
  readonly written: string;
  hasComma: boolean;
  hasName: boolean;
}

export function looseTokens(text: string): LooseText | undefined {
  return new LooseLexer(text).run();
}

export const isOpener = ({ kind }: LooseToken): boolean => kind === '{' || kind === '[';
export const isCloser = ({ kind }: LooseToken): boolean => kind === '}' || kind === ']';

class LooseLexer {
  private readonly tokens: LooseToken[] = [];
  private readonly notes = new Notes();
  /** A hint only, since the brackets may be what is broken. */
  private readonly open: OpenBracket[] = [];
  private at = 0;
  private gap = '';
  private indent = 0;
  private cutFrom: number | undefined;
  private unclosedCount = 0;
  private seemsPython = false;

  constructor(private readonly text: string) {}

  run(): LooseText | undefined {
    while (this.cutFrom === undefined) {
      this.gap = this.readGap();
      if (!this.markName()) return undefined;
      if (this.at === this.text.length) break;
      if (!this.readToken()) return undefined;
    }
    const { tokens, gap: lastGap, cutFrom, notes, seemsPython } = this;
    return { tokens, lastGap, cutFrom, notes, seemsPython };
  }

  private take(pattern: RegExp): string | undefined {
    if (!startsAt(pattern, this.text, this.at)) return undefined;
    return this.text.slice(this.at, (this.at = pattern.lastIndex));
  }

  private readGap(): string {
    let gap = this.take(PLAIN_GAP) ?? '';
    for (let odd; (odd = this.take(ODD_GAP)); gap += this.take(PLAIN_GAP)) {
      const separator = SEPARATORS[odd];
      if (separator) gap += this.notes.did(`write ${separator} for ${odd}`, separator);
      else if (/^[/#]/.test(odd)) this.notes.steps.add('remove the comments');
      else gap += this.notes.did('replace the invisible characters', ' ');
    }
    return gap;
  }

  /** Sees by the gap whether the token before it is a name. False if a colon follows what cannot be one. */
  private markName(): boolean {
    const { gap, tokens } = this;
    const last = tokens.at(-1);
    const container = this.open.at(-1);
    if (container && gap.includes(',')) container.hasComma = true;
    const next = this.text.charAt(this.at);
    const lacksColon =
      last?.kind === 'string' && this.roleAfter(tokens.at(-2)) === 'name' && !gap.includes(',') && !'}]'.includes(next);
    if (!gap.includes(':') && !lacksColon) return true;
    if (!last || isOpener(last) || isCloser(last) || /,\s*:/.test(gap)) return false;
    last.isName = true;
    if (!gap.includes(':') && last.text.includes(':'))
      this.notes.doubt(`the name ${quoted(last.text)} may end at its colon`);
    if (container) container.hasName = true;
    if (next === '}' || (next !== '' && gap.includes(','))) {
      this.notes.doubt(`the member ${quoted(last.text)} has no value, and null is made up`);
      this.gap = gap.slice(0, gap.indexOf(':') + 1);
      this.push('word', this.notes.did('write null for the missing value', 'null'), this.at);
      this.gap = gap.slice(gap.indexOf(':') + 1);
    }
    return true;
  }

  private roleAfter(last: LooseToken | undefined): Role {
    if (last?.isName) return 'member';
    return this.open.at(-1)?.written === '{' ? 'name' : 'element';
  }

  private push(kind: LooseToken['kind'], text: string, from: number): LooseToken {
    const { gap } = this;
    const lineStart = gap.lastIndexOf('\n') + 1;
    const startsLine = lineStart > 0 || from === gap.length;
    if (startsLine) this.indent = gap.length - lineStart;
    const token = { kind, text, gap, from, indent: this.indent, startsLine, isName: false };
    this.tokens.push(token);
    return token;
  }

  private readToken(): boolean {
    const character = this.text[this.at];
    if (this.text.startsWith('/*', this.at)) return false;
    if ('{[('.includes(character)) return this.readOpener(character);
    if ('}])'.includes(character)) return this.readCloser(character);
    return isQuote(character) || startsAt(STRING_PREFIX, this.text, this.at) ? this.readString() : this.readWord();
  }

  private readOpener(written: string): boolean {
    if (written === '(' && this.gap === '' && this.tokens.at(-1)?.kind === 'word') return false;
    const token = this.push(written === '{' ? '{' : '[', written, this.at++);
    this.open.push({ token, index: this.tokens.length - 1, written, hasComma: false, hasName: false });
    return true;
  }

  private readCloser(written: string): boolean {
    const opener = this.open.pop();
    const isEmpty = opener?.token === this.tokens.at(-1);
    const closer = this.push(written === '}' ? '}' : ']', written, this.at++);
    if (written === ')' || opener?.written === '(') {
      // Parentheses without a comma only group.
      return this.notes.did(
        'write tuples as arrays',
        written === ')' && opener?.written === '(' && (opener.hasComma || isEmpty),
      );
    }
    if (written === '}' && opener?.written === '{' && !isEmpty && this.isSet(opener)) {
      [opener.token.kind, closer.kind] = this.notes.did('write sets as arrays', ['[', ']'] as const);
    }
    return true;
  }

  /** `{"a", "b"}` could also be a member with a comma for its colon. */
  private isSet({ index, hasName, hasComma }: OpenBracket): boolean {
    const first = this.tokens[index + 1];
    const startsWithoutName = isOpener(first) || (first.kind === 'word' && /^-?\d/.test(first.text));
    return !hasName && (this.seemsPython || (hasComma && startsWithoutName));
  }

  /** Python's `pprint` breaks a long string after a space, and Python joins strings that follow each other. */
  private pushString(content: string, from: number): void {
    const { gap, notes } = this;
    const last = this.tokens.at(-1);
    const mayContinue = this.seemsPython && last?.kind === 'string' && !last.isName && gap.trim() === '';
    if (
      mayContinue &&
      gap.includes('\n') &&
      /(?: |\\n)$/.test(last.text.slice(-2)) &&
      !startsAt(COLON_NEXT, this.text, this.at)
    ) {
      last.text += notes.did('join the parts of long strings', content);
      return;
    }
    if (mayContinue && this.roleAfter(last) === 'element')
      notes.doubt(`Python would join ${quoted(content)} to the string before it`);
    this.push('string', content, from);
  }

  private readString(): boolean {
    const { text, notes, at: from } = this;
    const prefix = this.take(STRING_PREFIX);
    const quote = text[this.at];
    const found = findStringEnd(text, this.at, this.roleAfter(this.tokens.at(-1)), this.open.length, notes);
    if (found === undefined) return false;
    if (found === 'cut off') {
      this.cutFrom = from;
      return true;
    }
    if (found.to === found.contentTo && ++this.unclosedCount > MAX_UNCLOSED_STRINGS) return false;
    const content = text.slice(this.at + 1, found.contentTo);
    this.at = found.to;
    this.seemsPython ||= quote === "'";
    this.pushString(content, from);
    if (quote !== '"' || prefix) notes.steps.add(/['"`]/.test(quote) ? 'use double quotes' : 'use straight quotes');
    if (prefix === 'b' && /\\x[89a-f]/.test(content)) notes.doubt(`the bytes ${quoted(content)} are taken for Latin-1`);
    return true;
  }

  private readWord(): boolean {
    const { text, notes, at: from } = this;
    if (this.readTypedValue()) return true;
    const last = this.tokens.at(-1);
    const role = this.roleAfter(last);
    const word = role === 'name' ? this.take(BARE_NAME) : (this.take(LONE_SCALAR) ?? this.take(BARE_VALUE));
    if (word === undefined) return false;
    if (this.at === text.length && this.open.length > 0 && !/^(?:true|false|null)$/.test(word)) {
      this.cutFrom = from;
    } else if (this.take(CLOSING_QUOTE_NEXT)) {
      const mayStartEarlier =
        role === 'element' && last !== undefined && last.kind !== 'string' && !/^\s/.test(this.gap.slice(1));
      if (mayStartEarlier || /^[-\d.]+$|^(?:true|false|null)$/.test(word))
        notes.doubt(`${quoted(word)}" may be meant otherwise`);
      this.push('string', notes.did(MISSING_QUOTE, word), from);
    } else {
      this.push('word', word, from);
    }
    return true;
  }

  private readTypedValue(): boolean {
    const { text, at: from } = this;
    if (text.startsWith('set()', from)) {
      this.at += 'set()'.length;
      this.push('[', '[', from);
      this.gap = '';
      this.push(']', this.notes.did('write sets as arrays', ']'), from);
      return true;
    }
    TYPED_VALUE.lastIndex = from;
    const [whole, type, , value] = TYPED_VALUE.exec(text) ?? [];
    if (!whole) return false;
    this.at += whole.length;
    this.push(/^[DN]/.test(type) ? 'word' : 'string', this.notes.did(`write the value of each ${type}`, value), from);
    return true;
  }
}
