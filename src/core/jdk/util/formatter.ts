import { classNamed } from '../../jvm/class-table.ts';
import { Declarations } from '../../jvm/define.ts';
import { virtualMethod } from '../../jvm/dispatch.ts';
import { appenderOf } from '../io/writer.ts';
import { defaultLocale, type JLocale } from './locale.ts';
import { JObject } from '../../jvm/object.ts';
import { StringBuilder } from '../lang/string-builder.ts';
import { isInstance } from '../../jvm/values.ts';
import { printfMembers } from './format/formatter.ts';
import { type Body, overloads } from '../member-tables.ts';

export const classes = new Declarations();

class Formatter extends JObject {
  static override javaName = 'java.util.Formatter';
  readonly target: JObject;

  constructor(
    target: JObject | null = null,
    readonly locale: JLocale | null = defaultLocale(),
  ) {
    super();
    this.target = target ?? new StringBuilder();
  }

  override toString(): string {
    return this.target.toString();
  }
}

function passingOn(interfaceName: string, signature: string): Body {
  const call = virtualMethod(interfaceName, signature);
  return ({ target }: Formatter) => isInstance(target, classNamed(interfaceName)) && call(target);
}

classes.define('final class java.util.Formatter implements Closeable, Flushable', {
  ...overloads(
    ['new()', 'new(Appendable)', 'new(Appendable, Locale)'],
    (target?: JObject | null, locale?: JLocale | null) => new Formatter(target, locale),
  ),
  'new(Locale)': (locale: JLocale | null) => new Formatter(null, locale),
  ...printfMembers<Formatter>(
    'Formatter format',
    ({ target }) => appenderOf(target),
    ({ locale }) => locale,
  ),
  'Appendable out()': ({ target }: Formatter) => target,
  'Locale locale()': ({ locale }: Formatter) => locale,
  'void flush()': passingOn('java.io.Flushable', 'flush()'),
  'void close()': passingOn('java.io.Closeable', 'close()'),
});
