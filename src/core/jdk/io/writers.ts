import { type JCharset, UTF_8 } from './charset.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { illegalArgument, ioException } from '../../jvm/exception.ts';
import type { JOutputStream } from './output-stream.ts';
import { CHUNK_LENGTH } from './reader.ts';
import { JWriter, StringWriter, TextWriter } from './writer.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import { charArrayOf, substring, type Chars } from '../../jvm/text.ts';
import { javaToString, requireNonNull } from '../../jvm/values.ts';
import { abstractConstructor, itemsOf, membersFor } from '../member-tables.ts';
import { isHighSurrogate } from '../lang/unicode.ts';
import { checkCapacity } from '../util/collections/construction.ts';
import { CHARSET_PARAMETERS } from './charset-members.ts';
import { BufferedOutputStream, checkBufferSize, discardingStream } from './output-streams.ts';

export const classes = new Declarations();

/** The three `append` methods of `Appendable`, for a class whose objects take text. */
export function appendMembers<T extends JObject>(name: string, write: (target: T, text: string) => void): MemberTable {
  const append = (target: T, text: string): T => {
    write(target, text);
    return target;
  };
  return {
    [`${name} append(CharSequence)`]: (target: T, text: JRef) => append(target, javaToString(text)),
    [`${name} append(CharSequence, int, int)`]: (target: T, text: JRef, from: number, to: number) =>
      append(target, substring(javaToString(text), from, to)),
    [`${name} append(char)`]: (target: T, unit: number) => append(target, String.fromCharCode(unit)),
  };
}

const writeText = (writer: JWriter, text: string | null): void => writer.write(text);

classes.define('abstract class java.io.Writer implements Appendable, Closeable, Flushable', {
  'protected new()': abstractConstructor(JWriter),
  'protected new(Object)': abstractConstructor(JWriter),
  'static Writer nullWriter()': () => new OutputStreamWriter(discardingStream(), UTF_8),
  'abstract void write(char[], int, int)': (writer: JWriter, chars: Chars, offset: number, length: number) =>
    writer.writeChars(chars, offset, length),
  'void write(char[])': (writer: JWriter, chars: Chars) => writer.writeChars(chars, 0, itemsOf(chars).length),
  'void write(int)': (writer: JWriter, unit: number) => writer.writeUnit(unit),
  'void write(String)': writeText,
  'void write(String, int, int)': (writer: JWriter, text: string | null, offset: number, length: number) =>
    writer.writePart(text, offset, length),
  ...appendMembers('Writer', writeText),
  'abstract void flush()': (writer: JWriter) => writer.flush(),
  'abstract void close()': (writer: JWriter) => writer.close(),
});
classes.declareOverridable('java.io.Writer', {
  writeChars: 'write(char[], int, int)',
  writeUnit: 'write(int)',
  write: 'write(String)',
  writePart: 'write(String, int, int)',
  flush: 'flush()',
  close: 'close()',
});

classes.define('class java.io.StringWriter extends Writer', {
  'new()': () => new StringWriter(),
  'new(int)': (size: number) => {
    if (size < 0) throw illegalArgument('Negative buffer size');
    return new StringWriter();
  },
  'StringBuffer getBuffer()': (writer: StringWriter) => writer.buffer,
  ...appendMembers('StringWriter', writeText),
});

class CharArrayWriter extends StringWriter {
  static override javaName = 'java.io.CharArrayWriter';
}

classes.define('class java.io.CharArrayWriter extends Writer', {
  'new()': () => new CharArrayWriter(),
  'new(int)': (size: number) => {
    checkCapacity(size, 'Negative initial size');
    return new CharArrayWriter();
  },
  'char[] toCharArray()': (writer: StringWriter) => charArrayOf(writer.buffer.toString()),
  'int size()': (writer: StringWriter) => writer.buffer.length,
  'void reset()': (writer: StringWriter) => writer.buffer.setLength(0),
  'void writeTo(Writer)': (writer: StringWriter, target: JWriter | null) =>
    requireNonNull(target).write(writer.buffer.toString()),
  ...appendMembers('CharArrayWriter', writeText),
});

/** It holds text back as the JDK's does, so that a forgotten `flush` loses the same output. */
export class BufferedWriter extends TextWriter {
  static override javaName = 'java.io.BufferedWriter';
  private pending = '';
  private closed = false;

  constructor(
    private readonly target: JWriter,
    private readonly size = CHUNK_LENGTH,
  ) {
    super();
  }

  override get holdsText(): boolean {
    return this.pending !== '' || this.target.holdsText;
  }

  override flush(): void {
    this.accept('');
    this.pass(this.pending.length);
    this.target.flush();
  }

  override close(): void {
    if (this.closed) return;
    this.pass(this.pending.length);
    this.closed = true;
    this.target.close();
  }

  protected override accept(text: string): void {
    if (this.closed) throw ioException('Stream closed');
    this.pending += text;
    while (this.pending.length >= this.size) this.pass(this.size);
  }

  private pass(length: number): void {
    const text = this.pending.slice(0, length);
    this.pending = this.pending.slice(length);
    if (length > 0) this.target.write(text);
  }
}

function bufferWrites(target: JWriter | null, size?: number): BufferedWriter {
  return new BufferedWriter(requireNonNull(target), checkBufferSize(size));
}

classes.define('class java.io.BufferedWriter extends Writer', {
  'new(Writer)': bufferWrites,
  'new(Writer, int)': bufferWrites,
  'void newLine()': (writer: JWriter) => writer.write('\n'),
});

export class OutputStreamWriter extends TextWriter {
  static override javaName = 'java.io.OutputStreamWriter';
  private readonly target: BufferedOutputStream;
  /** The first half of a surrogate pair, until the second comes. */
  private held = '';
  private started = false;
  private closed = false;

  constructor(
    target: JOutputStream,
    private readonly charset: JCharset,
  ) {
    super();
    this.target = new BufferedOutputStream(target);
  }

  override get holdsText(): boolean {
    return this.target.holdsBytes;
  }

  override flush(): void {
    this.accept('');
    this.target.flush();
  }

  override close(): void {
    if (this.closed) return;
    if (this.held) this.target.writeBytes(this.charset.encode(this.held));
    this.target.close();
    this.closed = true;
  }

  protected override accept(text: string): void {
    if (this.closed) throw ioException('Stream closed');
    const all = this.held + text;
    const end = isHighSurrogate(all.charCodeAt(all.length - 1)) ? all.length - 1 : all.length;
    const byteOrderMarkLength = this.started && this.charset.name === 'UTF-16' ? 2 : 0;
    this.held = all.slice(end);
    this.started ||= end > 0;
    this.target.writeBytes(this.charset.encode(all.slice(0, end)).subarray(byteOrderMarkLength));
  }
}

classes.define(
  'class java.io.OutputStreamWriter extends Writer',
  membersFor(CHARSET_PARAMETERS, ([parameter, charsetOf]) => ({
    [`new(OutputStream${parameter})`]: (target: JOutputStream | null, charset: never) =>
      new OutputStreamWriter(requireNonNull(target), charsetOf(charset)),
  })),
);
