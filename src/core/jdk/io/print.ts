import { type JCharset, UTF_8 } from './charset.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { environment, reserve } from '../../jvm/environment.ts';
import { ByteOutput, type JOutputStream } from './output-stream.ts';
import { type JWriter, TextWriter } from './writer.ts';
import type { JObject } from '../../jvm/object.ts';
import { isThrown } from '../../jvm/throwable.ts';
import { javaToString, requireNonNull } from '../../jvm/values.ts';
import { printfMembers } from '../util/format/formatter.ts';
import { VALUE_TEXTS } from '../lang/value-text.ts';
import { membersFor } from '../member-tables.ts';
import { CHARSET_PARAMETERS } from './charset-members.ts';
import { discardingStream } from './output-streams.ts';
import { appendMembers, BufferedWriter, OutputStreamWriter } from './writers.ts';

export const classes = new Declarations();

/** What `PrintStream` and `PrintWriter` share. */
interface Printer extends JObject {
  /** What `checkError` reports. */
  failed: boolean;
  print(text: string): void;
  endLine(): void;
  flush(): void;
}

/** A printer never throws an `IOException`: it only takes note of one. */
function quietly(printer: Printer, action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!isThrown(error, 'java.io.IOException')) throw error;
    printer.failed = true;
  }
}

class PrintStream extends ByteOutput implements Printer {
  static override javaName = 'java.io.PrintStream';
  failed = false;
  protected closed = false;

  constructor(
    private readonly target: JOutputStream,
    private readonly charset: JCharset = UTF_8,
  ) {
    super();
  }

  print(text: string): void {
    this.accept(this.charset.encode(text));
  }

  endLine(): void {
    this.print('\n');
  }

  override flush(): void {
    quietly(this, () => this.target.flush());
  }

  override close(): void {
    this.closed = true;
    quietly(this, () => this.target.close());
  }

  protected override accept(bytes: Uint8Array): void {
    if (this.closed) this.failed = true;
    else quietly(this, () => this.target.writeBytes(bytes));
  }
}

/** `System.out` or `System.err`. Text goes out as it is, without a detour through bytes. */
class ConsoleStream extends PrintStream {
  private readonly decode = UTF_8.newDecoder();

  constructor(private readonly name: 'out' | 'err') {
    super(discardingStream());
  }

  override print(text: string): void {
    reserve(2 * text.length);
    if (this.closed) this.failed = true;
    else environment().print(text, this.name);
  }

  protected override accept(bytes: Uint8Array): void {
    this.print(this.decode(bytes));
  }
}

export const consoleStream = (name: 'out' | 'err'): JObject => new ConsoleStream(name);

class PrintWriter extends TextWriter implements Printer {
  static override javaName = 'java.io.PrintWriter';
  failed = false;
  private closed = false;

  constructor(
    private readonly target: JWriter,
    private readonly flushesLines = false,
  ) {
    super();
  }

  override get holdsText(): boolean {
    return this.target?.holdsText === true;
  }

  print(text: string): void {
    this.write(text);
  }

  endLine(): void {
    this.accept('\n');
    this.flushIfAutomatic();
  }

  flushIfAutomatic(): void {
    if (this.flushesLines) this.flush();
  }

  override flush(): void {
    if (!this.closed) quietly(this, () => this.target.flush());
  }

  override close(): void {
    this.closed = true;
    quietly(this, () => this.target.close());
  }

  protected override accept(text: string): void {
    if (this.closed) this.failed = true;
    else quietly(this, () => this.target.write(text));
  }
}

function printerMembers(name: string): MemberTable {
  const append = (printer: Printer, text: string): Printer => {
    printer.print(text);
    return printer;
  };
  const writerOf = (printer: Printer) => (text: string) => {
    printer.print(text);
    if (printer instanceof PrintWriter) printer.flushIfAutomatic();
  };
  return {
    ...membersFor(new Map([...VALUE_TEXTS, ['String', javaToString]]), ([type, toText]) => ({
      [`void print(${type})`]: (printer: Printer, value: never) => printer.print(toText(value)),
      [`void println(${type})`]: (printer: Printer, value: never) => append(printer, toText(value)).endLine(),
    })),
    'void println()': (printer: Printer) => printer.endLine(),
    ...printfMembers(`${name} printf`, writerOf),
    ...printfMembers(`${name} format`, writerOf),
    ...appendMembers(name, (printer: Printer, text) => printer.print(text)),
    'boolean checkError()': (printer: Printer) => {
      printer.flush();
      return printer.failed;
    },
  };
}

const printTo = (target: JOutputStream | null, charset?: JCharset): PrintStream =>
  new PrintStream(requireNonNull(target, 'Null output stream'), charset);

classes.define('class java.io.PrintStream extends FilterOutputStream implements Appendable, Closeable', {
  'new(OutputStream)': printTo,
  ...membersFor(CHARSET_PARAMETERS, ([parameter, charsetOf]) => ({
    [`new(OutputStream, boolean${parameter})`]: (
      target: JOutputStream | null,
      _flushesLines: boolean,
      charset: never,
    ) => printTo(target, charsetOf(charset)),
  })),
  ...printerMembers('PrintStream'),
});

const printToWriter = (target: JWriter | null, flushesLines?: boolean): PrintWriter =>
  new PrintWriter(requireNonNull(target), flushesLines);
const printToStream = (
  target: JOutputStream | null,
  flushesLines?: boolean,
  charset: JCharset | null = UTF_8,
): PrintWriter =>
  new PrintWriter(
    new BufferedWriter(new OutputStreamWriter(requireNonNull(target), requireNonNull(charset))),
    flushesLines,
  );

classes.define('class java.io.PrintWriter extends Writer', {
  'new(Writer)': printToWriter,
  'new(Writer, boolean)': printToWriter,
  'new(OutputStream)': printToStream,
  'new(OutputStream, boolean)': printToStream,
  'new(OutputStream, boolean, Charset)': printToStream,
  ...printerMembers('PrintWriter'),
});
