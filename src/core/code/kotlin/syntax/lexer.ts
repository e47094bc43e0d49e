export interface Token {
  /** A `word` is a name or a keyword, and a `quoted` one stood in backticks. The text of an `error` says what is wrong. */
  readonly kind: 'word' | 'quoted' | 'number' | 'char' | 'string' | 'symbol' | 'error' | 'end';
  readonly text: string;
  readonly from: number;
  readonly to: number;
  readonly line: number;
  readonly startsLine: boolean;
  /** Of a string: its text, and the tokens of each expression in it. */
  readonly parts?: readonly (string | Token[])[];
}

const SPACE = /[ \t\f\r\n\uFEFF\u00A0]+|\/\/[^\n]*|^#![^\n]*/y;
const WORD = /[\p{L}_][\p{L}\p{Nd}_$]*/uy;
const TEMPLATE_NAME = /[\p{L}_][\p{L}\p{Nd}_]*|`[^`\n]+`/uy;
const QUOTED = /`[^`\n]+`/y;
const NUMBER =
  /0[xX][\da-fA-F_]+[uU]?L?|0[bB][01_]+[uU]?L?|(?:(?:\d[\d_]*)?\.)?\d[\d_]*(?:[eE][+-]?\d+)?(?:[fF]|[uU]?L?)/y;
const CHAR = /'(?:[^'\\\n]|\\u[\da-fA-F]{4}|\\[tbnr'"\\$])'/y;
const STRING_START = /\$*"(?:"")?/y;
const ESCAPE = /\\(?:u[\da-fA-F]{4}|[tbnr'"\\$])/y;
const DOLLARS = /\$+/y;
const RAW_STRING_END = /"{3,}/y;
// `?.`, `?:`, `>=` and `!!` are joined by the parser, because their halves also meet by chance, as in `T?.name()`.
const SYMBOL = /!i[ns](?![\p{L}\d_])|\.\.<|[=!]==|\.\.|::|->|&&|\|\||\+\+|--|[-+*/%=!<]=|[-+*/%=!<>(){}[\],.;:?@&]/uy;
const COMMENT_MARK = /\/\*|\*\//g;
const ESCAPED: Readonly<Record<string, string>> = { t: '\t', b: '\b', n: '\n', r: '\r' };
const DEEPEST_TEMPLATE = 100;

export function tokenize(text: string): Token[] {
  return new Lexer(text).tokens(0);
}

function unescape(escape: string): string {
  return escape[1] === 'u' ? String.fromCharCode(parseInt(escape.slice(2), 16)) : (ESCAPED[escape[1]] ?? escape[1]);
}

type Lexeme = Pick<Token, 'kind' | 'text' | 'parts'>;

class Lexer {
  private offset = 0;
  private line = 1;

  constructor(private readonly text: string) {}

  /** Up to the end of the text or, inside a template, to its closing brace. The last token is always `end`. */
  tokens(templateDepth: number): Token[] {
    const tokens: Token[] = [];
    for (let braces = 0; ;) {
      const previousLine = this.line;
      this.skipBlanks();
      const { offset: from, line } = this;
      const lexeme = this.lexeme(templateDepth);
      if (lexeme.kind === 'symbol') braces += Number(lexeme.text === '{') - Number(lexeme.text === '}');
      const kind = templateDepth > 0 && braces < 0 ? 'end' : lexeme.kind;
      tokens.push({
        kind,
        text: lexeme.text,
        parts: lexeme.parts,
        from,
        to: this.offset,
        line,
        startsLine: line > previousLine,
      });
      if (kind === 'end') return tokens;
    }
  }

  private skipBlanks(): void {
    for (;;) {
      if (this.match(SPACE)) continue;
      const end = this.text.startsWith('/*', this.offset) ? this.commentEnd() : undefined;
      if (end === undefined) return;
      this.advance(end - this.offset);
    }
  }

  /** Block comments nest. */
  private commentEnd(): number | undefined {
    COMMENT_MARK.lastIndex = this.offset;
    for (let depth = 0, mark; (mark = COMMENT_MARK.exec(this.text));) {
      depth += mark[0] === '/*' ? 1 : -1;
      if (depth === 0) return COMMENT_MARK.lastIndex;
    }
    return undefined;
  }

  private lexeme(templateDepth: number): Lexeme {
    if (this.offset >= this.text.length) return { kind: 'end', text: '' };
    if (this.text.startsWith('/*', this.offset)) return this.giveUp('This comment is never closed');
    let text;
    if ((text = this.match(WORD))) return { kind: 'word', text };
    if ((text = this.match(NUMBER))) return { kind: 'number', text };
    if ((text = this.match(SYMBOL))) return { kind: 'symbol', text };
    if ((text = this.match(QUOTED))) return { kind: 'quoted', text: text.slice(1, -1) };
    if ((text = this.match(CHAR)))
      return { kind: 'char', text: text[1] === '\\' ? unescape(text.slice(1, -1)) : text[1] };
    if ((text = this.match(STRING_START))) return this.string(text, templateDepth);
    const character = this.advance(String.fromCodePoint(this.text.codePointAt(this.offset) ?? 0).length);
    const hint = /['‘’“”]/.test(character) ? ': a string takes straight double quotes' : '';
    return { kind: 'error', text: `Unexpected character ${character}${hint}` };
  }

  private string(opening: string, templateDepth: number): Lexeme {
    if (templateDepth >= DEEPEST_TEMPLATE) return this.giveUp('String templates are nested too deeply');
    const isRaw = opening.endsWith('"""');
    const dollarsNeeded = Math.max(1, opening.indexOf('"'));
    const parts: (string | Token[])[] = [];
    let literal = '';
    let fault: string | undefined;
    for (;;) {
      const next = this.text[this.offset];
      if (next === undefined || (next === '\n' && !isRaw))
        return { kind: 'error', text: 'This string is never closed' };
      const closing = next !== '"' ? undefined : isRaw ? this.match(RAW_STRING_END) : this.advance(1);
      if (closing) {
        parts.push(literal + closing.slice(3));
        return fault ? { kind: 'error', text: fault } : { kind: 'string', text: '"', parts };
      }
      if (next === '\\' && !isRaw) {
        const escape = this.match(ESCAPE);
        if (escape) literal += unescape(escape);
        else fault = `Unknown escape ${this.advance(1)}${this.text[this.offset] ?? ''} in a string`;
      } else if (next === '$') {
        const dollars = this.match(DOLLARS) ?? '';
        const expression = dollars.length >= dollarsNeeded ? this.template(templateDepth) : undefined;
        literal += expression ? dollars.slice(dollarsNeeded) : dollars;
        if (!expression) continue;
        parts.push(literal, expression);
        literal = '';
      } else if (this.advance(1) !== '\r') literal += next;
    }
  }

  private template(templateDepth: number): Token[] | undefined {
    const { offset: from, line } = this;
    if (this.text[from] === '{') {
      this.advance(1);
      return this.tokens(templateDepth + 1);
    }
    const name = this.match(TEMPLATE_NAME);
    if (!name) return undefined;
    const place = { from, to: this.offset, line, startsLine: false };
    return [
      { kind: name === 'this' ? 'word' : 'quoted', text: name.replaceAll('`', ''), ...place },
      { kind: 'end', text: '', ...place },
    ];
  }

  private giveUp(reason: string): Lexeme {
    this.advance(this.text.length - this.offset);
    return { kind: 'error', text: reason };
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    return pattern.test(this.text) ? this.advance(pattern.lastIndex - this.offset) : undefined;
  }

  private advance(length: number): string {
    const passed = this.text.slice(this.offset, (this.offset += length));
    for (let index = passed.indexOf('\n'); index >= 0; index = passed.indexOf('\n', index + 1)) this.line++;
    return passed;
  }
}
