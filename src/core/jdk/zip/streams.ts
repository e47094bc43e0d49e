// pako packs to the same bytes as the JDK's zlib.
import { Deflate, Inflate, Z_FINISH } from 'pako';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { Declarations } from '../../jvm/define.ts';
import { reserve, spend } from '../../jvm/environment.ts';
import { ioException, JavaException } from '../../jvm/exception.ts';
import { concatBytes, type JInputStream } from '../io/input-stream.ts';
import { ByteOutput, type JOutputStream } from '../io/output-stream.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { FilterStream } from '../io/filter-streams.ts';
import { ByteArrayInputStream, NO_MARKING, openDocument, readUpTo } from '../io/input-streams.ts';
import { defineException, MESSAGE_CONSTRUCTORS } from '../lang/define-exception.ts';
import { overloads } from '../member-tables.ts';

export const classes = new Declarations();

/** For setting up zlib's window and tables. */
const START_STEPS = 100_000;

const PACKAGE = 'java.util.zip';
const GZIP_MAGIC = [0x1f, 0x8b];
const GZIP_HEADER_BYTES = 10;
/** The header's last byte names the system. The JDK writes "unknown" there. */
const UNKNOWN_SYSTEM = 0xff;

function unpack(packed: Uint8Array): JInputStream {
  const pieces: Uint8Array[] = [];
  spend(START_STEPS);
  const inflater = new Inflate();
  inflater.onData = (piece) => {
    reserve(piece.length);
    pieces.push(piece);
  };
  // The JDK would give out some of the data before it threw.
  if (!inflater.push(packed, Z_FINISH) || !inflater.ended)
    throw unsupported('Reading compressed data that is damaged or cut off');
  return new ByteArrayInputStream(concatBytes(pieces));
}

const startsAsGzip = (bytes: Uint8Array): boolean => GZIP_MAGIC.every((byte, index) => bytes[index] === byte);

function gunzip(source: JInputStream): JInputStream {
  // A gzip file was unpacked when it was opened.
  if (source.takeSource()) return openDocument();
  const packed = readUpTo(source);
  if (packed.length < GZIP_MAGIC.length) throw new JavaException('java.io.EOFException');
  if (!startsAsGzip(packed)) throw new JavaException(`${PACKAGE}.ZipException`, 'Not in GZIP format');
  return unpack(packed);
}

function inflate(source: JInputStream): JInputStream {
  const packed = readUpTo(source);
  if (startsAsGzip(packed)) throw unsupported('Reading gzip data with an InflaterInputStream');
  return unpack(packed);
}

class PackingStream extends ByteOutput {
  private readonly target: JOutputStream;
  private readonly deflater: Deflate;
  private isFinished = false;

  constructor(
    target: JOutputStream | null,
    private readonly isGzip: boolean,
  ) {
    super();
    this.target = requireNonNull(target);
    spend(START_STEPS);
    this.deflater = new Deflate({ gzip: isGzip, legacyHash: true });
    // The JDK writes the header at once, so the deflater's own is dropped.
    let bytesToDrop = isGzip ? GZIP_HEADER_BYTES : 0;
    if (isGzip) this.target.writeBytes(Uint8Array.of(...GZIP_MAGIC, 8, 0, 0, 0, 0, 0, 0, UNKNOWN_SYSTEM));
    this.deflater.onData = (piece) => {
      this.target.writeBytes(piece.subarray(bytesToDrop));
      bytesToDrop = 0;
    };
  }

  override get cls(): JClass {
    return classNamed(`${PACKAGE}.${this.isGzip ? 'GZIP' : 'Deflater'}OutputStream`);
  }

  finish(): void {
    if (!this.isFinished) this.deflater.push(new Uint8Array(), Z_FINISH);
    this.isFinished = true;
  }

  override flush(): void {
    this.target.flush();
  }

  override close(): void {
    this.finish();
    this.target.close();
  }

  protected override accept(bytes: Uint8Array): void {
    if (this.isFinished) throw ioException('write beyond end of stream');
    spend(bytes.length);
    this.deflater.push(bytes);
  }
}

defineException(classes, `class ${PACKAGE}.ZipException extends IOException`, MESSAGE_CONSTRUCTORS);
defineException(classes, `class ${PACKAGE}.DataFormatException extends Exception`, MESSAGE_CONSTRUCTORS);

classes.define(`class ${PACKAGE}.InflaterInputStream extends FilterInputStream`, {
  'new(InputStream)': (source: JInputStream | null) =>
    new FilterStream(inflate(requireNonNull(source)), `${PACKAGE}.InflaterInputStream`),
  ...NO_MARKING,
});
classes.define(
  `class ${PACKAGE}.GZIPInputStream extends InflaterInputStream`,
  overloads(
    ['new(InputStream)', 'new(InputStream, int)'],
    (source: JInputStream | null) => new FilterStream(gunzip(requireNonNull(source)), `${PACKAGE}.GZIPInputStream`),
  ),
);

classes.define(`class ${PACKAGE}.DeflaterOutputStream extends FilterOutputStream`, {
  'new(OutputStream)': (target: JOutputStream | null) => new PackingStream(target, false),
  'void finish()': (stream: PackingStream) => stream.finish(),
});
classes.define(
  `class ${PACKAGE}.GZIPOutputStream extends DeflaterOutputStream`,
  overloads(
    ['new(OutputStream)', 'new(OutputStream, int)'],
    (target: JOutputStream | null) => new PackingStream(target, true),
  ),
);
