import { classNamed } from '../../../jvm/class-table.ts';
import type { JClass } from '../../../jvm/class.ts';
import { ArrayList } from '../../../jvm/collections/array-list.ts';
import { joinTexts } from '../../../jvm/collections/collection.ts';
import { defineClass } from '../../../jvm/define.ts';
import { virtualMethod } from '../../../jvm/dispatch.ts';
import { reserve, spend } from '../../../jvm/environment.ts';
import { noSuchElement } from '../../../jvm/exception.ts';
import { appenderOf } from '../../../jvm/io/writer.ts';
import { defaultLocale, type JLocale } from '../../../jvm/locale.ts';
import { JObject, type JRef } from '../../../jvm/object.ts';
import { StringBuilder } from '../../../jvm/string-builder.ts';
import { textOf } from '../../../jvm/text.ts';
import { isInstance, javaToString, requireNonNull } from '../../../jvm/values.ts';
import { formatMembers } from '../format/formatter.ts';
import { overloads, rejectingNull } from '../member-tables.ts';
import type { Body } from '../members.ts';

class StringJoiner extends JObject {
  readonly parts = new ArrayList();
  emptyValue: string | undefined;
  private readonly texts: readonly string[];

  constructor(separator: JRef, prefix: JRef = '', suffix: JRef = '') {
    super();
    this.texts = Object.entries({ prefix, delimiter: separator, suffix }).map(([name, text]) =>
      textOf(requireNonNull(text, `The ${name} must not be null`)),
    );
  }

  override get cls(): JClass {
    return classNamed('java.util.StringJoiner');
  }

  add(text: JRef): this {
    this.parts.add(javaToString(text));
    return this;
  }

  joined(): string {
    return joinTexts(this.parts, javaToString, this.texts[1]);
  }

  override toString(): string {
    return (this.parts.isEmpty() ? this.emptyValue : undefined) ?? this.texts[0] + this.joined() + this.texts[2];
  }
}

defineClass('final class java.util.StringJoiner', {
  ...overloads(
    ['new(CharSequence)', 'new(CharSequence, CharSequence, CharSequence)'],
    (separator: JRef, prefix?: JRef, suffix?: JRef) => new StringJoiner(separator, prefix, suffix),
  ),
  'StringJoiner add(CharSequence)': (joiner: StringJoiner, text: JRef) => joiner.add(text),
  'StringJoiner merge(StringJoiner)': (joiner: StringJoiner, other: StringJoiner | null) =>
    requireNonNull(other).parts.isEmpty() ? joiner : joiner.add((other as StringJoiner).joined()),
  'StringJoiner setEmptyValue(CharSequence)': (joiner: StringJoiner, text: JRef) =>
    Object.assign(joiner, { emptyValue: textOf(text) }),
  'int length()': (joiner: StringJoiner) => joiner.toString().length,
});

class StringTokenizer extends JObject {
  delimiters: string;
  private readonly characters: string[];
  private readonly returnsDelimiters: boolean;
  private position = 0;

  constructor(text: string, delimiters = ' \t\n\r\f', returnsDelimiters = false) {
    super();
    reserve(8 * text.length);
    this.characters = [...text];
    this.delimiters = delimiters;
    this.returnsDelimiters = returnsDelimiters;
  }

  override get cls(): JClass {
    return classNamed('java.util.StringTokenizer');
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

defineClass(
  'class java.util.StringTokenizer implements Enumeration<Object>',
  rejectingNull({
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
  }),
);

class Formatter extends JObject {
  readonly target: JObject;
  readonly locale: JLocale | null;

  constructor(target: JObject | null = null, locale: JLocale | null = defaultLocale()) {
    super();
    this.target = target ?? new StringBuilder();
    this.locale = locale;
  }

  override get cls(): JClass {
    return classNamed('java.util.Formatter');
  }

  override toString(): string {
    return this.target.toString();
  }
}

function passingOn(interfaceName: string, signature: string): Body {
  const call = virtualMethod(interfaceName, signature);
  return ({ target }: Formatter) => isInstance(target, classNamed(interfaceName)) && call(target);
}

defineClass('final class java.util.Formatter implements Closeable, Flushable', {
  ...overloads(
    ['new()', 'new(Appendable)', 'new(Appendable, Locale)'],
    (target?: JObject | null, locale?: JLocale | null) => new Formatter(target, locale),
  ),
  'new(Locale)': (locale: JLocale | null) => new Formatter(null, locale),
  ...formatMembers<Formatter>(
    'Formatter format',
    ({ target }) => appenderOf(target),
    ({ locale }) => locale,
  ),
  'Appendable out()': ({ target }: Formatter) => target,
  'Locale locale()': ({ locale }: Formatter) => locale,
  'void flush()': passingOn('java.io.Flushable', 'flush()'),
  'void close()': passingOn('java.io.Closeable', 'close()'),
});
