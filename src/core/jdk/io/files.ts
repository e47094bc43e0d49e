import type { JArray } from '../../jvm/array.ts';
import { type JCharset, UTF_8 } from './charset.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { ArrayList } from '../util/collections/array-list.ts';
import { compareStrings } from '../util/compare.ts';
import { Declarations } from '../../jvm/define.ts';
import { environment } from '../../jvm/environment.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import type { TextReader } from './reader.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { Refusal, unsupported } from '../../jvm/refusal.ts';
import { byteArrayOf, textOf } from '../../jvm/text.ts';
import { javaHashCode } from '../../jvm/values.ts';
import { constants, defineRejectingNull, itemsOf, membersFor, overloads } from '../member-tables.ts';
import { linesOf } from '../lang/string-operations.ts';
import { streamOf } from '../stream/pipeline.ts';
import { openFile, readUpTo } from './input-streams.ts';
import { BufferedReader, decodingReader, linesIn } from './readers.ts';

export const classes = new Declarations();

/** A `File` or a `Path`, as on Unix. It is only a name: whatever it says, reading it reads the open document. */
class FileName extends JObject {
  readonly path: string;

  constructor(
    path: string,
    private readonly className: string,
  ) {
    super();
    this.path = path.replace(/\/+/g, '/').replace(/(?<=.)\/$/, '');
  }

  override get cls(): JClass {
    return classNamed(this.className);
  }

  get name(): string {
    return this.path.slice(this.path.lastIndexOf('/') + 1);
  }

  get parent(): string | null {
    const slash = this.path.lastIndexOf('/');
    return slash < 0 || this.path === '/' ? null : this.path.slice(0, Math.max(slash, 1));
  }

  override equals(other: JRef): boolean {
    return other instanceof FileName && other.className === this.className && other.path === this.path;
  }

  override hashCode(): number {
    return javaHashCode(this.path) ^ (this.className === 'java.io.File' ? 1234321 : 0);
  }

  override toString(): string {
    return this.path;
  }
}

const joinNames = (...names: JRef[]): string => names.map(textOf).filter(Boolean).join('/');
const fileOf = (...names: JRef[]): FileName => new FileName(joinNames(...names), 'java.io.File');
const pathOf = (...names: JRef[]): FileName => new FileName(joinNames(...names), 'sun.nio.fs.UnixPath');
const pathOfParts = (first: string | null, more: JArray<JRef> | null): FileName => pathOf(first, ...itemsOf(more));
const isAbsolute = ({ path }: FileName): boolean => path.startsWith('/');

const namesIn = ({ path }: FileName): string[] => (path === '/' ? [] : path.replace(/^\//, '').split('/'));

function absolute(file: FileName): FileName {
  if (!isAbsolute(file)) throw unsupported('Asking for the working directory');
  return file;
}

function normalized(path: FileName): FileName {
  const kept: string[] = [];
  for (const name of namesIn(path)) {
    if (name === '.') continue;
    if (name !== '..') kept.push(name);
    else if (kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (!isAbsolute(path)) kept.push(name);
  }
  return pathOf(isAbsolute(path) ? '/' : '', kept.join('/'));
}

function documentSize(): bigint {
  const { byteLength } = environment().input;
  if (byteLength === undefined) throw unsupported('Asking for the size of piped input');
  return BigInt(byteLength);
}

classes.define('class java.io.File implements Serializable, Comparable<File>', {
  ...constants('String', { separator: '/', pathSeparator: ':' }),
  ...constants('char', { separatorChar: 0x2f, pathSeparatorChar: 0x3a }),
  'new(String)': fileOf,
  ...overloads(['new(String, String)', 'new(File, String)'], (parent: JRef, child: string | null) =>
    fileOf(parent === null ? '' : textOf(parent) || '/', child),
  ),
  'String getName()': (file: FileName) => file.name,
  'String getPath()': (file: FileName) => file.path,
  'String getParent()': (file: FileName) => file.parent,
  'File getParentFile()': ({ parent }: FileName) => parent && fileOf(parent),
  'boolean isAbsolute()': isAbsolute,
  'String getAbsolutePath()': (file: FileName) => absolute(file).path,
  'File getAbsoluteFile()': absolute,
  'Path toPath()': pathOf,
  ...overloads(['boolean exists()', 'boolean isFile()', 'boolean canRead()'], () => true),
  'boolean isDirectory()': () => false,
  'long length()': documentSize,
  'int compareTo(File)': (file: FileName, other: JRef) => compareStrings(file.path, textOf(other)),
});

classes.define('interface java.nio.file.Path extends Comparable<Path>, Iterable<Path>', {
  'static Path of(String, String...)': pathOfParts,
  'Path getFileName()': ({ name, path }: FileName) => (path === '/' ? null : pathOf(name)),
  'Path getParent()': ({ parent }: FileName) => parent && pathOf(parent),
  'boolean isAbsolute()': isAbsolute,
  ...overloads(['Path resolve(String)', 'Path resolve(Path)'], (path: FileName, other: JRef) =>
    isAbsolute(pathOf(other)) ? pathOf(other) : pathOf(path, other),
  ),
  'Path toAbsolutePath()': absolute,
  'Path normalize()': normalized,
  'int getNameCount()': (path: FileName) => namesIn(path).length,
  'Path getName(int)': (path: FileName, index: number) => {
    if (index < 0 || index >= namesIn(path).length) throw illegalArgument();
    return pathOf(namesIn(path)[index]);
  },
  'Iterator<Path> iterator()': (path: FileName) => new ArrayList(namesIn(path).map((name) => pathOf(name))).iterator(),
  'File toFile()': fileOf,
  'int compareTo(Path)': (path: FileName, other: JRef) => compareStrings(path.path, textOf(other)),
});
classes.define('private class sun.nio.fs.UnixPath implements Path');
classes.define('final class java.nio.file.Paths', { 'static Path get(String, String...)': pathOfParts });

classes.define('interface java.nio.file.OpenOption');
classes.defineEnum('final enum java.nio.file.LinkOption implements OpenOption', ['NOFOLLOW_LINKS']);
classes.defineEnum(
  'final enum java.nio.file.StandardOpenOption implements OpenOption',
  'READ WRITE APPEND TRUNCATE_EXISTING CREATE CREATE_NEW DELETE_ON_CLOSE SPARSE SYNC DSYNC'.split(' '),
);

const openReader = (path: JRef, charset?: JCharset): TextReader =>
  new BufferedReader(decodingReader(openFile(path), charset));
const readString = (path: JRef, charset = UTF_8): string => charset.decode(readUpTo(openFile(path)));

defineRejectingNull(classes, 'final class java.nio.file.Files', {
  ...membersFor(['Path', 'Path, Charset'], (parameters) => ({
    [`static BufferedReader newBufferedReader(${parameters})`]: openReader,
    [`static String readString(${parameters})`]: readString,
    [`static List<String> readAllLines(${parameters})`]: (path: JRef, charset?: JCharset) =>
      new ArrayList(linesOf(readString(path, charset))),
    [`static Stream<String> lines(${parameters})`]: (path: JRef, charset?: JCharset) =>
      streamOf(linesIn(openReader(path, charset))),
  })),
  'static InputStream newInputStream(Path, OpenOption...)': openFile,
  'static byte[] readAllBytes(Path)': (path: JRef) => byteArrayOf(readUpTo(openFile(path))),
  ...overloads(
    [
      'static boolean exists(Path, LinkOption...)',
      'static boolean isRegularFile(Path, LinkOption...)',
      'static boolean isReadable(Path)',
    ],
    () => true,
  ),
  ...overloads(
    ['static boolean notExists(Path, LinkOption...)', 'static boolean isDirectory(Path, LinkOption...)'],
    () => false,
  ),
  'static long size(Path)': documentSize,
});

function refuseWriting(): never {
  throw new Refusal('unsupported', 'Code cannot write files here: write to System.out or to a StringWriter instead');
}

const APPENDING_CONSTRUCTORS = ['new(String)', 'new(File)', 'new(String, boolean)', 'new(File, boolean)'];
const ENCODING_CONSTRUCTORS = ['new(String)', 'new(File)', 'new(String, Charset)', 'new(File, Charset)'];

classes.define('class java.io.FileOutputStream extends OutputStream', overloads(APPENDING_CONSTRUCTORS, refuseWriting));
classes.define(
  'class java.io.FileWriter extends OutputStreamWriter',
  overloads([...APPENDING_CONSTRUCTORS, ...ENCODING_CONSTRUCTORS], refuseWriting),
);
classes.addMembers('java.io.PrintWriter', overloads(ENCODING_CONSTRUCTORS, refuseWriting));
classes.addMembers(
  'java.nio.file.Files',
  overloads(
    [
      'static BufferedWriter newBufferedWriter(Path, OpenOption...)',
      'static BufferedWriter newBufferedWriter(Path, Charset, OpenOption...)',
      'static OutputStream newOutputStream(Path, OpenOption...)',
      'static Path write(Path, byte[], OpenOption...)',
      'static Path writeString(Path, CharSequence, OpenOption...)',
    ],
    refuseWriting,
  ),
);
