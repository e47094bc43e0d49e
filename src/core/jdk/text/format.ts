import { JParsePosition, ParseException } from './date-format.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { virtualMethod } from '../../jvm/dispatch.ts';
import type { JObject, JRef, JValue } from '../../jvm/object.ts';
import { StringBuilder } from '../lang/string-builder.ts';
import { textOf } from '../../jvm/text.ts';
import { exceptionOf, type JThrowable, throwableOf } from '../../jvm/throwable.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { Holder } from '../holder.ts';
import { defineRejectingNull } from '../member-tables.ts';

export const classes = new Declarations();

function appendTo(target: StringBuilder | null, text: string): StringBuilder {
  requireNonNull(target).append(text);
  return target as StringBuilder;
}

const newFieldPosition = (): JObject => new Holder('java.text.FieldPosition', undefined);

// Only to be passed along: nothing records where a field was written.
classes.define('class java.text.FieldPosition', { 'new(int)': newFieldPosition });

/**
 * The two forms of `format` for one type of value. As on the JVM, the short one calls the long one, which a subclass may
 * override.
 */
export function formatMembers<F extends JObject, V extends JValue>(
  owner: string,
  type: string,
  toText: (format: F, value: V) => string,
): MemberTable {
  const appending = virtualMethod<JRef>(owner, `format(${type.replace(/^.*\./, '')}, StringBuffer, FieldPosition)`);
  return {
    [`final String format(${type})`]: (format: F, value: V) =>
      format.cls.origin === 'library'
        ? toText(format, value)
        : textOf(appending(format, value, new StringBuilder('', 'java.lang.StringBuffer'), newFieldPosition())),
    [`StringBuffer format(${type}, StringBuffer, FieldPosition)`]: (
      format: F,
      value: V,
      target: StringBuilder | null,
    ) => appendTo(target, toText(format, value)),
  };
}

const parseObject = virtualMethod<JRef>('java.text.Format', 'parseObject(String, ParsePosition)');

classes.define('abstract class java.text.Format implements Serializable, Cloneable', {
  'abstract String format(Object)': null,
  'StringBuffer format(Object, StringBuffer, FieldPosition)': (
    format: JObject,
    value: JRef,
    target: StringBuilder | null,
  ) => appendTo(target, formatObject(format, value)),
  'abstract Object parseObject(String, ParsePosition)': null,
  'Object parseObject(String)': (format: JObject, text: string | null) => {
    const position = new JParsePosition(0);
    const value = parseObject(format, text, position);
    if (position.index === 0) throw new ParseException('Format.parseObject(String) failed', position.errorIndex);
    return value;
  },
});

export const formatObject = virtualMethod<string>('java.text.Format', 'format(Object)');

defineRejectingNull(classes, 'class java.text.ParsePosition', {
  'new(int)': (index: number) => new JParsePosition(index),
  'int getIndex()': (position: JParsePosition) => position.index,
  'void setIndex(int)': (position: JParsePosition, index: number) => void (position.index = index),
  'int getErrorIndex()': (position: JParsePosition) => position.errorIndex,
  'void setErrorIndex(int)': (position: JParsePosition, index: number) => void (position.errorIndex = index),
});

classes.define('class java.text.ParseException extends Exception', {
  'new(String, int)': (message: string | null, offset: number) => throwableOf(new ParseException(message, offset)),
  'int getErrorOffset()': (throwable: JThrowable) => (exceptionOf(throwable) as ParseException).errorOffset,
});
