import { reserve } from '../../jvm/environment.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { caseFolding, rangeTest, readCharacterClass, readEscape } from './characters.ts';
import { lineBreakTest, lineEnd, lineStart, textEnd, textStart, wordBoundary } from './places.ts';
import { complementOf } from './properties.ts';
import { PatternScanner, type PlaceTest, RegexFlag, type RegexNode } from './syntax.ts';

const INLINE_FLAGS = new Map(
  Object.entries({
    d: RegexFlag.UNIX_LINES,
    i: RegexFlag.CASE_INSENSITIVE,
    x: RegexFlag.COMMENTS,
    m: RegexFlag.MULTILINE,
    s: RegexFlag.DOTALL,
    u: RegexFlag.UNICODE_CASE,
    U: RegexFlag.UNICODE_CHARACTER_CLASS | RegexFlag.UNICODE_CASE,
  }),
);
const QUANTIFIERS = new Map(Object.entries({ '?': [0, 1], '*': [0, Infinity], '+': [1, Infinity] }));
const LOOKS = ['=', '!', '<=', '<!'];
const NOTHING: RegexNode = { kind: 'sequence', parts: [] };

export class PatternParser {
  groupCount = 0;
  readonly groupsByName = new Map<string, number>();

  constructor(private readonly scanner: PatternScanner) {}

  parse(): RegexNode {
    const node = this.choice();
    if (this.scanner.peek() === ')') throw this.scanner.fault("Unmatched closing ')'");
    return node;
  }

  private choice(): RegexNode {
    const parts = [];
    do parts.push(this.sequence());
    while (this.scanner.accept('|'));
    return parts.length === 1 ? parts[0] : { kind: 'choice', parts };
  }

  private sequence(): RegexNode {
    const parts = [];
    while (!['', '|', ')'].includes(this.scanner.peek())) {
      reserve(256);
      const atom = this.scanner.peek() === '{' ? NOTHING : this.atom();
      if (atom) parts.push(this.quantified(atom));
    }
    return parts.length === 1 ? parts[0] : { kind: 'sequence', parts };
  }

  /** Undefined for a group that only sets flags. */
  private atom(): RegexNode | undefined {
    const { scanner } = this;
    const unixLines = scanner.has('UNIX_LINES');
    const character = scanner.next();
    switch (character) {
      case '(':
        return this.group();
      case '[':
        return { kind: 'character', test: readCharacterClass(scanner) };
      case '\\':
        return this.escape();
      case '.':
        return { kind: 'character', test: scanner.has('DOTALL') ? () => true : complementOf(lineBreakTest(unixLines)) };
      case '^':
        return { kind: 'place', test: scanner.has('MULTILINE') ? lineStart(unixLines) : textStart };
      case '$':
        return { kind: 'place', test: lineEnd(unixLines, scanner.has('MULTILINE')) };
      default:
        if (QUANTIFIERS.has(character)) throw scanner.fault(`Dangling meta character '${character}'`);
        return this.literal(character.codePointAt(0) as number);
    }
  }

  private literal(codePoint: number): RegexNode {
    return {
      kind: 'character',
      test: rangeTest(this.scanner, codePoint),
      literal: this.scanner.has('CASE_INSENSITIVE') ? undefined : codePoint,
    };
  }

  private quantified(body: RegexNode): RegexNode {
    const { scanner } = this;
    const [min, max] = scanner.accept('{')
      ? this.counts()
      : QUANTIFIERS.has(scanner.peek())
        ? (QUANTIFIERS.get(scanner.next()) as number[])
        : [];
    if (min === undefined) return body;
    const repeat: RegexNode = { kind: 'repeat', body, min, max, greedy: !scanner.accept('?') };
    return repeat.greedy && scanner.accept('+') ? { kind: 'atomic', body: repeat } : repeat;
  }

  private counts(): number[] {
    const { scanner } = this;
    const min = scanner.takeWhile(/\d/);
    if (min === '') throw scanner.fault('Illegal repetition', scanner.position);
    const max = scanner.accept(',') ? scanner.takeWhile(/\d/) : min;
    if (scanner.next() !== '}') throw scanner.fault('Unclosed counted closure');
    if (max !== '' && Number(max) < Number(min)) throw scanner.fault('Illegal repetition range');
    return [Number(min), max === '' ? Infinity : Number(max)];
  }

  private group(): RegexNode | undefined {
    const { scanner } = this;
    if (!scanner.accept('?')) return { kind: 'group', index: ++this.groupCount, body: this.groupBody() };
    if (scanner.accept('>')) return { kind: 'atomic', body: this.groupBody() };
    const look = LOOKS.find((opening) => scanner.accept(opening));
    if (look)
      return { kind: 'look', behind: look.startsWith('<'), negated: look.endsWith('!'), body: this.groupBody() };
    if (scanner.accept('<')) {
      const name = this.groupName();
      if (this.groupsByName.has(name)) throw scanner.fault(`Named capturing group <${name}> is already defined`);
      this.groupsByName.set(name, ++this.groupCount);
      return { kind: 'group', index: this.groupCount, body: this.groupBody() };
    }
    const outerFlags = scanner.flags;
    scanner.flags = (outerFlags | this.flagLetters()) & ~(scanner.accept('-') ? this.flagLetters() : 0);
    if (scanner.accept(')')) return undefined;
    if (scanner.next() !== ':') throw scanner.fault('Unknown inline modifier');
    return this.groupBody(outerFlags);
  }

  private flagLetters(): number {
    return [...this.scanner.takeWhile(/[dixmsuU]/)].reduce(
      (flags, letter) => flags | (INLINE_FLAGS.get(letter) as number),
      0,
    );
  }

  private groupBody(outerFlags = this.scanner.flags): RegexNode {
    const body = this.choice();
    if (this.scanner.next() !== ')') throw this.scanner.fault('Unclosed group');
    this.scanner.flags = outerFlags;
    return body;
  }

  private groupName(): string {
    const { scanner } = this;
    if (!/[a-z]/i.test(scanner.peekRaw()))
      throw scanner.fault('capturing group name does not start with a Latin letter', scanner.position);
    const name = scanner.takeWhile(/[a-z\d]/i);
    if (scanner.next() !== '>') throw scanner.fault("named capturing group is missing trailing '>'");
    return name;
  }

  private escape(): RegexNode {
    const { scanner } = this;
    if (/[1-9k]/.test(scanner.peekRaw()))
      return { kind: 'reference', index: this.referencedGroup(), fold: caseFolding(scanner) };
    if (/[AzZGbB]/.test(scanner.peekRaw())) return { kind: 'place', test: this.place(scanner.nextRaw()) };
    if (scanner.peekRaw() === 'R') {
      scanner.nextRaw();
      return new PatternParser(new PatternScanner(String.raw`\r\n|\v`, 0)).parse();
    }
    const escaped = readEscape(scanner);
    return typeof escaped === 'number' ? this.literal(escaped) : { kind: 'character', test: escaped };
  }

  private place(letter: string): PlaceTest {
    if (letter === 'A') return textStart;
    if (letter === 'z') return textEnd;
    if (letter === 'Z') return lineEnd(this.scanner.has('UNIX_LINES'), false);
    if (letter === 'G') return (_text, index, lastEnd) => index === lastEnd;
    if (this.scanner.accept('{g}')) throw unsupported('\\b{g} in a regular expression');
    return wordBoundary(letter === 'b', this.scanner.has('UNICODE_CHARACTER_CLASS'));
  }

  private referencedGroup(): number {
    const { scanner } = this;
    let digits = scanner.nextRaw();
    if (digits !== 'k') {
      while (/\d/.test(scanner.peekRaw()) && Number(digits + scanner.peekRaw()) <= this.groupCount)
        digits += scanner.nextRaw();
      return Number(digits);
    }
    if (scanner.next() !== '<') throw scanner.fault("\\k is not followed by '<' for named capturing group");
    const name = this.groupName();
    const index = this.groupsByName.get(name);
    if (index === undefined) throw scanner.fault(`named capturing group <${name}> does not exist`);
    return index;
  }
}
