import { ArrayList } from './collections/array-list.ts';
import { joinTexts } from './collections/collection.ts';
import { Declarations } from '../../jvm/define.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { textOf } from '../../jvm/text.ts';
import { javaToString, requireNonNull } from '../../jvm/values.ts';
import { overloads } from '../member-tables.ts';

export const classes = new Declarations();

class StringJoiner extends JObject {
  static override javaName = 'java.util.StringJoiner';
  readonly parts = new ArrayList();
  emptyValue: string | undefined;
  private readonly texts: readonly string[];

  constructor(separator: JRef, prefix: JRef = '', suffix: JRef = '') {
    super();
    this.texts = Object.entries({ prefix, delimiter: separator, suffix }).map(([name, text]) =>
      textOf(requireNonNull(text, `The ${name} must not be null`)),
    );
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

classes.define('final class java.util.StringJoiner', {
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
