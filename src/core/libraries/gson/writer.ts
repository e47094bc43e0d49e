import { cached } from '../../common/lazy.ts';
import { TreeWriter } from '../../gson/io/tree-writer.ts';
import { GsonWriter, JSON_WRITER } from '../../gson/io/writer.ts';
import type { JNumber } from '../../jvm/boxes.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import { JObject } from '../../jvm/object.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { COMPACT, type FormattingStyle, PRETTY } from '../../stream/json-writer.ts';
import { LENIENCY_MEMBERS, STRICTNESS_MEMBERS } from './reader.ts';
import { sinkOf } from './text.ts';

export const classes = new Declarations();

export class JFormattingStyle extends JObject {
  static override javaName = 'com.google.gson.FormattingStyle';
  private static readonly known = new WeakMap<FormattingStyle, JFormattingStyle>();

  private constructor(readonly style: FormattingStyle) {
    super();
  }

  static of(style: FormattingStyle): JFormattingStyle {
    return cached(JFormattingStyle.known, style, () => new JFormattingStyle(style));
  }
}

function onlyMadeOf(text: string, pattern: RegExp, what: string): string {
  if (!pattern.test(text)) throw illegalArgument(`Only combinations of ${what}.`);
  return text;
}

classes.define('class com.google.gson.FormattingStyle', {
  'static final FormattingStyle COMPACT': () => JFormattingStyle.of(COMPACT),
  'static final FormattingStyle PRETTY': () => JFormattingStyle.of(PRETTY),
  'FormattingStyle withNewline(String)': ({ style }: JFormattingStyle, text: string | null) => {
    const newline = onlyMadeOf(
      requireNonNull(text, 'newline == null'),
      /^[\r\n]*$/,
      '\\n and \\r are allowed in newline',
    );
    return JFormattingStyle.of({ ...style, newline });
  },
  'FormattingStyle withIndent(String)': ({ style }: JFormattingStyle, text: string | null) => {
    const indent = onlyMadeOf(
      requireNonNull(text, 'indent == null'),
      /^[ \t]*$/,
      'spaces and tabs are allowed in indent',
    );
    return JFormattingStyle.of({ ...style, indent });
  },
  'FormattingStyle withSpaceAfterSeparators(boolean)': ({ style }: JFormattingStyle, spaceAfterSeparators: boolean) =>
    JFormattingStyle.of({ ...style, spaceAfterSeparators }),
  'String getNewline()': ({ style }: JFormattingStyle) => style.newline,
  'String getIndent()': ({ style }: JFormattingStyle) => style.indent,
  'boolean usesSpaceAfterSeparators()': ({ style }: JFormattingStyle) => style.spaceAfterSeparators,
});

/** What Android's writer shares with Gson's. */
export const WRITING_MEMBERS: MemberTable = {
  'JsonWriter beginArray()': (writer: GsonWriter) => writer.beginArray(),
  'JsonWriter endArray()': (writer: GsonWriter) => writer.endArray(),
  'JsonWriter beginObject()': (writer: GsonWriter) => writer.beginObject(),
  'JsonWriter endObject()': (writer: GsonWriter) => writer.endObject(),
  'JsonWriter name(String)': (writer: GsonWriter, name: string | null) => writer.name(name),
  'JsonWriter value(String)': (writer: GsonWriter, value: string | null) => writer.stringValue(value),
  'JsonWriter value(boolean)': (writer: GsonWriter, value: boolean) => writer.booleanValue(value),
  'JsonWriter value(double)': (writer: GsonWriter, value: number) => writer.doubleValue(value),
  'JsonWriter value(long)': (writer: GsonWriter, value: bigint) => writer.longValue(value),
  'JsonWriter value(Number)': (writer: GsonWriter, value: JNumber | null) => writer.numberValue(value),
  'JsonWriter nullValue()': (writer: GsonWriter) => writer.nullValue(),
  'void flush()': (writer: GsonWriter) => writer.flush(),
  'void close()': (writer: GsonWriter) => writer.close(),
  'final void setIndent(String)': ({ text }: GsonWriter, indent: string | null) =>
    text.setIndent(requireNonNull(indent)),
  ...LENIENCY_MEMBERS,
};

classes.define(`class ${JSON_WRITER} implements Closeable, Flushable`, {
  'new(Writer)': (out: JObject | null) => new GsonWriter(sinkOf(out)),
  ...WRITING_MEMBERS,
  'JsonWriter value(Boolean)': (writer: GsonWriter, value: boolean | null) => writer.boxedBooleanValue(value),
  'JsonWriter value(float)': (writer: GsonWriter, value: number) => writer.floatValue(value),
  'JsonWriter jsonValue(String)': (writer: GsonWriter, json: string | null) => writer.jsonValue(json),
  'final void setHtmlSafe(boolean)': ({ text }: GsonWriter, isOn: boolean) => text.setHtmlSafe(isOn),
  'final boolean isHtmlSafe()': ({ text }: GsonWriter) => text.isHtmlSafe(),
  'final void setSerializeNulls(boolean)': ({ text }: GsonWriter, isOn: boolean) => text.setSerializeNulls(isOn),
  'final boolean getSerializeNulls()': ({ text }: GsonWriter) => text.getSerializeNulls(),
  ...STRICTNESS_MEMBERS,
  'final void setFormattingStyle(FormattingStyle)': ({ text }: GsonWriter, given: JFormattingStyle | null) =>
    text.setFormattingStyle(requireNonNull(given).style),
  'final FormattingStyle getFormattingStyle()': ({ text }: GsonWriter) =>
    JFormattingStyle.of(text.getFormattingStyle()),
});

classes.declareOverridable(JSON_WRITER, {
  beginArray: 'beginArray()',
  endArray: 'endArray()',
  beginObject: 'beginObject()',
  endObject: 'endObject()',
  name: 'name(String)',
  stringValue: 'value(String)',
  booleanValue: 'value(boolean)',
  boxedBooleanValue: 'value(Boolean)',
  floatValue: 'value(float)',
  doubleValue: 'value(double)',
  longValue: 'value(long)',
  numberValue: 'value(Number)',
  nullValue: 'nullValue()',
  jsonValue: 'jsonValue(String)',
  flush: 'flush()',
  close: 'close()',
});

classes.define('final class com.google.gson.internal.bind.JsonTreeWriter extends JsonWriter', {
  'new()': () => new TreeWriter(),
  'JsonElement get()': (writer: TreeWriter) => writer.result(),
});
