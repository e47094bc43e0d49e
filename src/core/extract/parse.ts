import { PathSyntaxError } from './errors.ts';
import { jsonNumber } from './number.ts';
import { PathScanner } from './path-scanner.ts';
import { isSingular } from './query.ts';
import type { Comparator, InnerQuery, Operand, PathQuery, Scalar, Segment, Selector, Test } from './query.ts';

const MAX_NESTING = 100;
const NAME = /[A-Za-z_\u{80}-\u{10FFFF}][\w\u{80}-\u{10FFFF}]*/uy;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const WORD = /[a-z][a-z\d_]*/y;
const COMPARATOR = /[=!]=|[<>]=?/y;
const KEYWORDS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const BRACKET_HINT = "write such a name in brackets, as in ['first-name']";

/** A part of a filter whose role, as test or as operand, depends on what follows it. */
type Term = { readonly charOffset: number } & (
  | { readonly is: 'query'; readonly query: InnerQuery }
  | { readonly is: 'test'; readonly test: Test }
  | { readonly is: 'operand'; readonly operand: Operand }
);

/**
 * Parses a JSONPath query, as RFC 9535 defines it.
 * @throws PathSyntaxError with the place of the fault.
 */
export function compilePath(text: string): PathQuery {
  return new PathParser(text).query();
}

/** Why a text is no query; undefined if it is one. */
export function faultInPath(text: string): string | undefined {
  try {
    return void compilePath(text);
  } catch (error) {
    if (error instanceof PathSyntaxError) return error.message;
    throw error;
  }
}

/** A method for each rule of the RFC's grammar. */
class PathParser extends PathScanner {
  private nesting = 0;

  query(): PathQuery {
    if (!this.take('$')) this.fail('A path starts with $, as in $.items[0].id');
    const segments = this.segments();
    if (this.next === '-') this.fail(`A name after a dot cannot hold a hyphen; ${BRACKET_HINT}`);
    if (this.next) this.expected('".", ".." or "["');
    return { text: this.text, segments };
  }

  private segments(): Segment[] {
    const segments: Segment[] = [];
    for (;;) {
      const end = this.at;
      this.skipBlanks();
      if (this.next !== '.' && this.next !== '[') {
        this.at = end;
        return segments;
      }
      const descendant = this.take('..');
      const dotted = descendant ? this.next !== '[' : this.take('.');
      const selectors = dotted ? [this.shorthand()] : this.bracketed();
      segments.push({ descendant, selectors, charEnd: this.at });
    }
  }

  private shorthand(): Selector {
    if (this.take('*')) return { kind: 'wildcard' };
    if (/\d/.test(this.next)) this.fail(`A name after a dot cannot start with a digit; use [0] or ['0']`);
    if (/[$@#-]/.test(this.next)) this.fail(`A name after a dot cannot start with ${this.next}; ${BRACKET_HINT}`);
    return { kind: 'name', name: this.match(NAME) ?? this.expected('a name or *') };
  }

  private bracketed(): Selector[] {
    this.takeSpaced('[');
    const selectors = [this.selector()];
    while (this.takeSpaced(',')) selectors.push(this.selector());
    if (!this.take(']')) this.expected('"," or "]"');
    return selectors;
  }

  private selector(): Selector {
    if (this.take('*')) return { kind: 'wildcard' };
    if (this.takeSpaced('?')) return { kind: 'filter', test: this.or() };
    const name = this.string();
    if (name !== undefined) return { kind: 'name', name };
    const start = this.integer();
    if (this.takeSpaced(':')) {
      const end = this.integer();
      return { kind: 'slice', start, end, step: (this.takeSpaced(':') ? this.integer() : undefined) ?? 1 };
    }
    return { kind: 'index', index: start ?? this.expected('a quoted name, an index, a slice, * or a ?filter') };
  }

  private or(): Test {
    return this.nested(() => this.joined('or', '||', () => this.joined('and', '&&', () => this.basic())));
  }

  private joined(kind: 'and' | 'or', operator: string, part: () => Test): Test {
    const tests = [part()];
    while (this.takeSpaced(operator)) tests.push(part());
    return tests.length === 1 ? tests[0] : { kind, tests };
  }

  private basic(): Test {
    if (this.takeSpaced('!')) return { kind: 'not', test: this.parenthesized() ?? this.asTest(this.term()) };
    return this.parenthesized() ?? this.comparison();
  }

  private parenthesized(): Test | undefined {
    if (!this.takeSpaced('(')) return undefined;
    const test = this.or();
    if (!this.take(')')) this.expected('")"');
    return test;
  }

  private comparison(): Test {
    const first = this.term();
    this.skipBlanks();
    const comparator = this.match(COMPARATOR) as Comparator | undefined;
    if (!comparator) {
      if (this.text.startsWith('=~', this.at)) this.fail("For a regular expression, write search(@.name, 'pattern')");
      if (this.next === '=') this.fail('Equality is written ==');
      return this.asTest(first);
    }
    this.skipBlanks();
    return { kind: 'compare', comparator, left: this.asOperand(first), right: this.asOperand(this.term()) };
  }

  private term(): Term {
    const charOffset = this.at;
    const from = this.next;
    if (from === '@' || from === '$') {
      this.at++;
      return { charOffset, is: 'query', query: { from, segments: this.segments() } };
    }
    const number = this.match(NUMBER);
    let value: Scalar | undefined = number === undefined ? this.string() : jsonNumber(number);
    if (value === undefined) {
      const word = this.match(WORD) ?? this.expected('@, $, a value or a function');
      if (this.take('(')) return this.nested(() => this.call(word, charOffset));
      value = KEYWORDS.get(word);
      if (value === undefined) this.fail(`Write @.${word} for a member, or '${word}' for a string`, charOffset);
    }
    return { charOffset, is: 'operand', operand: { kind: 'literal', value } };
  }

  private call(name: string, charOffset: number): Term {
    switch (name) {
      case 'length': {
        const [operand] = this.argumentsOf(name, 1).map((term) => this.asOperand(term));
        return { charOffset, is: 'operand', operand: { kind: name, operand } };
      }
      case 'count':
      case 'value': {
        const [term] = this.argumentsOf(name, 1);
        if (term.is !== 'query') this.fail(`${name}() takes a query, such as @.*`, term.charOffset);
        return { charOffset, is: 'operand', operand: { kind: name, query: term.query } };
      }
      case 'match':
      case 'search': {
        const [subject, pattern] = this.argumentsOf(name, 2).map((term) => this.asOperand(term));
        return { charOffset, is: 'test', test: { kind: name, subject, pattern } };
      }
      default:
        return this.fail(`No function is named ${name}; there are length, count, match, search and value`, charOffset);
    }
  }

  private argumentsOf(name: string, count: number): Term[] {
    this.skipBlanks();
    const start = this.at;
    const terms = this.next === ')' ? [] : [this.term()];
    while (this.takeSpaced(',')) terms.push(this.term());
    if (!this.take(')')) this.expected('"," or ")"');
    if (terms.length !== count) this.fail(`${name}() takes ${count === 1 ? 'one argument' : 'two arguments'}`, start);
    return terms;
  }

  private asTest(term: Term): Test {
    if (term.is === 'operand') this.fail('This value must be compared with something', term.charOffset);
    return term.is === 'test' ? term.test : { kind: 'exists', query: term.query };
  }

  private asOperand(term: Term): Operand {
    if (term.is === 'test') this.fail('match() and search() are tests, not values', term.charOffset);
    if (term.is === 'operand') return term.operand;
    if (!isSingular(term.query.segments)) {
      this.fail('This query may select several values, but only one can stand here', term.charOffset);
    }
    return { kind: 'singular', query: term.query };
  }

  private nested<T>(parse: () => T): T {
    if (++this.nesting > MAX_NESTING) this.fail(`A filter may nest ${MAX_NESTING} levels at most`);
    const result = parse();
    this.nesting--;
    return result;
  }
}
