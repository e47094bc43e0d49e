import { capitalized } from '../../common/words.ts';
import { type JArray, newArray } from '../../jvm/array.ts';
import { boxByte } from '../../jvm/boxes.ts';
import { type JCharset, UTF_8 } from './charset.ts';
import { orderedHashCode } from '../util/collections/list.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { illegalArgument, indexOutOfBounds, JavaException } from '../../jvm/exception.ts';
import { checkSpan } from './output-stream.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { BYTE } from '../../jvm/primitives.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { byteArrayOf, bytesOf } from '../../jvm/text.ts';
import { constants, defineRejectingNull, itemsOf, membersFor, overloads, rejectingNull } from '../member-tables.ts';
import { Named } from '../holder.ts';
import { storeElements } from '../lang/array-store.ts';
import { PACKED_NUMBERS, type PackedNumber } from './packed-numbers.ts';

export const classes = new Declarations();

/** A buffer over a `byte[]`, which is how code packs numbers into bytes and decodes text. */
class ByteBuffer extends JObject {
  static override javaName = 'java.nio.HeapByteBuffer';
  limit: number;
  littleEndian = false;

  constructor(
    readonly array: JArray<number>,
    public position = 0,
    length = array.items.length,
  ) {
    super();
    if (position < 0 || length < 0 || position + length > array.items.length) throw indexOutOfBounds();
    this.limit = position + length;
  }

  get remaining(): number[] {
    return itemsOf(this.array).slice(this.position, this.limit);
  }

  read(count: number, index?: number): Uint8Array {
    const from = this.claim(count, index, 'Underflow');
    return bytesOf(this.array, from, from + count);
  }

  write(bytes: Uint8Array, index?: number): this {
    storeElements(byteArrayOf(bytes).items, BYTE, this.array, this.claim(bytes.length, index, 'Overflow'));
    return this;
  }

  moveTo(position: number, limit: number): this {
    this.position = position;
    this.limit = limit;
    return this;
  }

  override equals(other: JRef): boolean {
    return other instanceof ByteBuffer && other.remaining.join() === this.remaining.join();
  }

  override hashCode(): number {
    return orderedHashCode(this.remaining.reverse().map(boxByte));
  }

  override toString(): string {
    return `${this.cls.name}[pos=${this.position} lim=${this.limit} cap=${this.array.items.length}]`;
  }

  /** Where `count` bytes are: at `index`, or else at the position, which moves past them. */
  private claim(count: number, index: number | undefined, failure: string): number {
    if (index === undefined && this.position + count > this.limit)
      throw new JavaException(`java.nio.Buffer${failure}Exception`);
    if (index === undefined) return (this.position += count) - count;
    if (index < 0 || index + count > this.limit) throw indexOutOfBounds();
    return index;
  }
}

function numberMembers({ type, size, pack, unpack }: PackedNumber): MemberTable {
  const name = type === 'byte' ? '' : capitalized(type);
  const put = (buffer: ByteBuffer, value: never, index?: number): ByteBuffer =>
    buffer.write(pack(value, buffer.littleEndian), index);
  return {
    ...overloads([`${type} get${name}()`, `${type} get${name}(int)`], (buffer: ByteBuffer, index?: number) =>
      unpack(buffer.read(size, index), buffer.littleEndian),
    ),
    [`ByteBuffer put${name}(${type})`]: put,
    [`ByteBuffer put${name}(int, ${type})`]: (buffer: ByteBuffer, index: number, value: never) =>
      put(buffer, value, index),
  };
}

function checkedMark(name: string, value: number, boundName: string, bound: number): number {
  if (value < 0) throw illegalArgument(`${name} < 0: (${value} < 0)`);
  if (value > bound) throw illegalArgument(`${name} > ${boundName}: (${value} > ${bound})`);
  return value;
}

const [BIG_ENDIAN, LITTLE_ENDIAN] = ['BIG_ENDIAN', 'LITTLE_ENDIAN'].map(
  (name) => new Named('java.nio.ByteOrder', name),
);

classes.define('final class java.nio.ByteOrder', constants('ByteOrder', { BIG_ENDIAN, LITTLE_ENDIAN }));

defineRejectingNull(classes, 'abstract class java.nio.ByteBuffer', {
  'static ByteBuffer allocate(int)': (capacity: number) =>
    new ByteBuffer(newArray(BYTE, checkedMark('capacity', capacity, '', Infinity)) as JArray<number>),
  ...overloads(
    ['static ByteBuffer wrap(byte[])', 'static ByteBuffer wrap(byte[], int, int)'],
    (array: JArray<number>, offset?: number, length?: number) => new ByteBuffer(array, offset, length),
  ),
  ...membersFor(PACKED_NUMBERS, numberMembers),
  ...overloads(
    ['ByteBuffer get(byte[])', 'ByteBuffer get(byte[], int, int)'],
    (buffer: ByteBuffer, target: JArray<number>, offset = 0, length: number = target.items.length) => {
      checkSpan(offset, length, target.items.length);
      storeElements(byteArrayOf(buffer.read(length)).items, BYTE, target, offset);
      return buffer;
    },
  ),
  ...overloads(
    ['ByteBuffer put(byte[])', 'ByteBuffer put(byte[], int, int)'],
    (buffer: ByteBuffer, source: JArray<number>, offset = 0, length: number = source.items.length) =>
      buffer.write(bytesOf(source, checkSpan(offset, length, source.items.length), offset + length)),
  ),
  'ByteBuffer put(ByteBuffer)': (buffer: ByteBuffer, source: ByteBuffer) => {
    if (source === buffer) throw illegalArgument('The source buffer is this buffer');
    buffer.write(new Uint8Array(source.remaining));
    source.moveTo(source.limit, source.limit);
    return buffer;
  },
  'byte[] array()': (buffer: ByteBuffer) => buffer.array,
  'boolean hasArray()': () => true,
  'int arrayOffset()': () => 0,
  'int capacity()': (buffer: ByteBuffer) => buffer.array.items.length,
  'int position()': (buffer: ByteBuffer) => buffer.position,
  'int limit()': (buffer: ByteBuffer) => buffer.limit,
  'int remaining()': (buffer: ByteBuffer) => buffer.limit - buffer.position,
  'boolean hasRemaining()': (buffer: ByteBuffer) => buffer.position < buffer.limit,
  'ByteBuffer position(int)': (buffer: ByteBuffer, position: number) =>
    buffer.moveTo(checkedMark('newPosition', position, 'limit', buffer.limit), buffer.limit),
  'ByteBuffer limit(int)': (buffer: ByteBuffer, limit: number) =>
    buffer.moveTo(
      Math.min(buffer.position, limit),
      checkedMark('newLimit', limit, 'capacity', buffer.array.items.length),
    ),
  'ByteBuffer flip()': (buffer: ByteBuffer) => buffer.moveTo(0, buffer.position),
  'ByteBuffer rewind()': (buffer: ByteBuffer) => buffer.moveTo(0, buffer.limit),
  'ByteBuffer clear()': (buffer: ByteBuffer) => buffer.moveTo(0, buffer.array.items.length),
  'ByteBuffer duplicate()': (buffer: ByteBuffer) => new ByteBuffer(buffer.array).moveTo(buffer.position, buffer.limit),
  'ByteOrder order()': (buffer: ByteBuffer) => (buffer.littleEndian ? LITTLE_ENDIAN : BIG_ENDIAN),
  'ByteBuffer order(ByteOrder)': (buffer: ByteBuffer, order: JObject) =>
    Object.assign(buffer, { littleEndian: order === LITTLE_ENDIAN }),
});
classes.define('private class java.nio.HeapByteBuffer extends ByteBuffer');

// Only as the result of `Charset.decode`, to be turned into a string.
classes.define('abstract class java.nio.CharBuffer implements CharSequence', {
  'int length()': (buffer: Named) => buffer.value.length,
});

classes.addMembers(
  'java.nio.charset.Charset',
  rejectingNull({
    // The JDK's buffer is a tenth longer than the text, which shows in `array()`, and grows if the bytes outnumber that.
    'final ByteBuffer encode(String)': (charset: JCharset, text: string) => {
      if (charset !== UTF_8) throw unsupported(`Charset.encode for ${charset.name}`);
      const bytes = charset.encode(text);
      let capacity = Math.trunc(Math.fround(text.length * Math.fround(1.1)));
      while (capacity < bytes.length) capacity = 2 * capacity + 1;
      return new ByteBuffer(newArray(BYTE, capacity) as JArray<number>).write(bytes).moveTo(0, bytes.length);
    },
    'final CharBuffer decode(ByteBuffer)': (charset: JCharset, buffer: ByteBuffer) =>
      new Named('java.nio.CharBuffer', charset.decode(buffer.read(buffer.limit - buffer.position))),
  }),
);
