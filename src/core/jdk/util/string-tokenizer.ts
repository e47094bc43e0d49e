import { Declarations } from '../../jvm/define.ts';
import { reserve, spend } from '../../jvm/environment.ts';
import { noSuchElement } from '../../jvm/exception.ts';
import { JObject } from '../../jvm/object.ts';
import { defineRejectingNull, overloads } from '../member-tables.ts';

export const classes = new Declarations();

class StringTokenizer extends JObject {
  static override javaName = 'java.util.StringTokenizer';
  private readonly characters: string[];
  private position = 0;

  constructor(
    text: string,
    public delimiters = ' \t\n\r\f',
    private readonly returnsDelimiters = false,
  ) {
    super();
    reserve(8 * text.length);
    this.characters = [...text];
  }

  hasMore(): boolean {
    return this.tokenAfter(this.position) !== undefined;
  }

  next(): string {
    const token = this.tokenAfter(this.position);
    if (!token) throw noSuchElement();
    this.position = token.to;
    return this.characters.slice(token.from, token.to).join('');
  }

  count(): number {
    let count = 0;
    for (let token = this.tokenAfter(this.position); token; token = this.tokenAfter(token.to)) count++;
    return count;
  }

  private tokenAfter(start: number): { from: number; to: number } | undefined {
    const { characters } = this;
    const skip = (from: number, delimiters: boolean): number => {
      let index = from;
      while (index < characters.length && this.delimiters.includes(characters[index]) === delimiters) index++;
      spend(1 + index - from);
      return index;
    };
    const from = this.returnsDelimiters ? start : skip(start, true);
    return from < characters.length ? { from, to: Math.max(skip(from, false), from + 1) } : undefined;
  }
}

defineRejectingNull(classes, 'class java.util.StringTokenizer implements Enumeration<Object>', {
  ...overloads(
    ['new(String)', 'new(String, String)', 'new(String, String, boolean)'],
    (text: string, delimiters?: string, returnsDelimiters?: boolean) =>
      new StringTokenizer(text, delimiters, returnsDelimiters),
  ),
  ...overloads(['boolean hasMoreTokens()', 'boolean hasMoreElements()'], (tokenizer: StringTokenizer) =>
    tokenizer.hasMore(),
  ),
  ...overloads(['String nextToken()', 'Object nextElement()'], (tokenizer: StringTokenizer) => tokenizer.next()),
  'String nextToken(String)': (tokenizer: StringTokenizer, delimiters: string) =>
    Object.assign(tokenizer, { delimiters }).next(),
  'int countTokens()': (tokenizer: StringTokenizer) => tokenizer.count(),
});
