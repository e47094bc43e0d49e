import { JParsePosition, ParseException } from '../../../jvm/dates/date-format.ts';
import { defineClass } from '../../../jvm/define.ts';
import { virtualMethod } from '../../../jvm/dispatch.ts';
import type { JObject, JRef } from '../../../jvm/object.ts';
import { exceptionOf, type JThrowable, throwableOf } from '../../../jvm/throwable.ts';
import { rejectingNull } from '../member-tables.ts';

const parseObject = virtualMethod<JRef>('java.text.Format', 'parseObject(String, ParsePosition)');

defineClass('abstract class java.text.Format implements Serializable, Cloneable', {
  'abstract String format(Object)': null,
  'abstract Object parseObject(String, ParsePosition)': null,
  'Object parseObject(String)': (format: JObject, text: string | null) => {
    const position = new JParsePosition(0);
    const value = parseObject(format, text, position);
    if (position.index === 0) throw new ParseException('Format.parseObject(String) failed', position.errorIndex);
    return value;
  },
});

export const formatObject = virtualMethod<string>('java.text.Format', 'format(Object)');

defineClass(
  'class java.text.ParsePosition',
  rejectingNull({
    'new(int)': (index: number) => new JParsePosition(index),
    'int getIndex()': (position: JParsePosition) => position.index,
    'void setIndex(int)': (position: JParsePosition, index: number) => void (position.index = index),
    'int getErrorIndex()': (position: JParsePosition) => position.errorIndex,
    'void setErrorIndex(int)': (position: JParsePosition, index: number) => void (position.errorIndex = index),
  }),
);

defineClass('class java.text.ParseException extends Exception', {
  'new(String, int)': (message: string | null, offset: number) => throwableOf(new ParseException(message, offset)),
  'int getErrorOffset()': (throwable: JThrowable) => (exceptionOf(throwable) as ParseException).errorOffset,
});
