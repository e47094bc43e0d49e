import { type Decode, type JCharset, UTF_8 } from './charset.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import type { DocumentBytes } from '../../jvm/environment.ts';
import { illegalArgument, ioException } from '../../jvm/exception.ts';
import type { JInputStream } from './input-stream.ts';
import { CHUNK_LENGTH, JReader, StringReader, TextReader } from './reader.ts';
import { appenderOf, type JWriter } from './writer.ts';
import type { JRef } from '../../jvm/object.ts';
import { textOfUnits, type Chars } from '../../jvm/text.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { abstractConstructor, type Body, doNothing, itemsOf, membersFor, overloads } from '../member-tables.ts';
import { streamOf } from '../stream/pipeline.ts';
import { CHARSET_PARAMETERS } from './charset-members.ts';
import { openFile } from './input-streams.ts';
import { checkBufferSize } from './output-streams.ts';

export const classes = new Declarations();

class InputStreamReader extends TextReader {
  private decode: Decode | undefined;
  private ended = false;

  constructor(
    private readonly source: JInputStream,
    private readonly charset: JCharset,
    private readonly className = 'java.io.InputStreamReader',
  ) {
    super();
  }

  override get cls(): JClass {
    return classNamed(this.className);
  }

  override close(): void {
    super.close();
    this.source.close();
  }

  protected override fetch(): string | null {
    if (this.ended) return null;
    const bytes = this.source.readBytes();
    this.ended = bytes === null;
    return (this.decode ??= this.charset.newDecoder())(bytes ?? undefined);
  }

  protected override takeUnfetched(): DocumentBytes | undefined {
    return this.charset === UTF_8 && !this.decode ? this.source.takeSource() : undefined;
  }
}

export const decodingReader = (source: JInputStream, charset = UTF_8): JReader =>
  new InputStreamReader(source, charset);

export class BufferedReader extends TextReader {
  static override javaName = 'java.io.BufferedReader';
  private readonly source: JReader;

  constructor(source: JReader | null) {
    super();
    this.source = requireNonNull(source);
  }

  override close(): void {
    if (!this.closed) this.source.close();
    super.close();
  }

  protected override fetch(): string | null {
    return this.source.readText();
  }

  protected override takeUnfetched(): string | DocumentBytes | undefined {
    return this.source.takeSource();
  }
}

export function* linesIn(reader: TextReader): Generator<string, void> {
  for (let line = reader.readLine(); line !== null; line = reader.readLine()) yield line;
}

function drainText(reader: JReader, count: number, accept: (text: string) => void): bigint {
  let total = 0;
  while (total < count) {
    const text = reader.readText(Math.min(CHUNK_LENGTH, count - total));
    if (text === null) break;
    accept(text);
    total += text.length;
  }
  return BigInt(total);
}

/** As `read()`. */
export function readUnit(reader: JReader): number {
  return reader instanceof TextReader ? reader.readUnit() : (reader.readText(1)?.charCodeAt(0) ?? -1);
}

const unsupportedCall =
  (name: string): Body =>
  () => {
    throw ioException(`${name}() not supported`);
  };

const MARKING: MemberTable = {
  'boolean markSupported()': () => true,
  'void mark(int)': (reader: TextReader, limit: number) => {
    if (limit < 0) throw illegalArgument('Read-ahead limit < 0');
    reader.mark(limit);
  },
  'void reset()': (reader: TextReader) => reader.reset(),
};

classes.define('abstract class java.io.Reader implements Readable, Closeable', {
  ...overloads(['protected new()', 'protected new(Object)'], abstractConstructor(JReader)),
  'static Reader nullReader()': () => new StringReader(''),
  'abstract int read(char[], int, int)': (reader: JReader, target: Chars, offset: number, length: number) =>
    reader.readChars(target, offset, length),
  'int read(char[])': (reader: JReader, target: Chars) =>
    reader.readChars(target, 0, requireNonNull(target).items.length),
  'int read()': readUnit,
  'long skip(long)': (reader: JReader, count: bigint) => {
    if (count < 0n) throw illegalArgument('skip value is negative');
    return drainText(reader, Number(count), doNothing);
  },
  'long transferTo(Writer)': (reader: JReader, target: JWriter | null) =>
    drainText(reader, Infinity, appenderOf(requireNonNull(target, 'out'))),
  'boolean ready()': (reader: JReader) =>
    reader instanceof TextReader && (reader.hasMore() || reader instanceof StringReader),
  'boolean markSupported()': () => false,
  'void mark(int)': unsupportedCall('mark'),
  'void reset()': unsupportedCall('reset'),
  'abstract void close()': (reader: JReader) => reader.close(),
});
classes.declareOverridable('java.io.Reader', { readChars: 'read(char[], int, int)', close: 'close()' });

classes.define('class java.io.StringReader extends Reader', {
  'new(String)': (text: string | null) => new StringReader(requireNonNull(text)),
  ...MARKING,
});

class CharArrayReader extends StringReader {
  static override javaName = 'java.io.CharArrayReader';
}

classes.define('class java.io.CharArrayReader extends Reader', {
  'new(char[])': (chars: Chars) => new CharArrayReader(textOfUnits(itemsOf(chars))),
  'new(char[], int, int)': (chars: Chars, offset: number, length: number) =>
    new CharArrayReader(textOfUnits(itemsOf(chars).slice(offset, offset + length))),
  ...MARKING,
});

classes.define(
  'class java.io.InputStreamReader extends Reader',
  membersFor(CHARSET_PARAMETERS, ([parameter, charsetOf]) => ({
    [`new(InputStream${parameter})`]: (source: JInputStream | null, charset: never) =>
      decodingReader(requireNonNull(source), charsetOf(charset)),
  })),
);

classes.define(
  'class java.io.FileReader extends InputStreamReader',
  overloads(
    ['new(String)', 'new(File)', 'new(String, Charset)', 'new(File, Charset)'],
    (file: JRef, charset: JCharset | null = UTF_8) =>
      new InputStreamReader(openFile(file), requireNonNull(charset), 'java.io.FileReader'),
  ),
);

classes.define('class java.io.BufferedReader extends Reader', {
  ...overloads(['new(Reader)', 'new(Reader, int)'], (source: JReader | null, size?: number) => {
    checkBufferSize(size);
    return new BufferedReader(source);
  }),
  'String readLine()': (reader: TextReader) => reader.readLine(),
  'Stream<String> lines()': (reader: TextReader) => streamOf(linesIn(reader)),
  ...MARKING,
});
