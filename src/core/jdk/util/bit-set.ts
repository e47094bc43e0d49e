import { JArray } from '../../jvm/array.ts';
import { longHashCode } from '../../jvm/boxes.ts';
import { joinTexts } from './collections/collection.ts';
import { Declarations } from '../../jvm/define.ts';
import { reserve, spend } from '../../jvm/environment.ts';
import { indexOutOfBounds, negativeArraySize } from '../../jvm/exception.ts';
import { concatBytes } from '../io/input-stream.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { LONG } from '../../jvm/primitives.ts';
import { byteArrayOf, bytesOf } from '../../jvm/text.ts';
import { defineRejectingNull, itemsOf, membersFor, overloads } from '../member-tables.ts';
import { INTS } from '../stream/kinds.ts';
import { streamOf } from '../stream/pipeline.ts';
import { cloneMember } from './collections/construction.ts';

export const classes = new Declarations();

class BitSet extends JObject {
  static override javaName = 'java.util.BitSet';

  constructor(
    /** Eight bits each, the lowest first. */
    private bytes: Uint8Array,
    /** What `size` reports, in 64-bit words. */
    public wordCount = Math.ceil(bytes.length / 8),
  ) {
    super();
  }

  get length(): number {
    const last = this.bytes.findLastIndex((byte) => byte !== 0);
    spend(this.bytes.length / 64);
    return last < 0 ? 0 : 8 * last + 32 - Math.clz32(this.bytes[last]);
  }

  get(index: number): boolean {
    return ((this.bytes[checkBit(index) >> 3] >> (index & 7)) & 1) === 1;
  }

  set(index: number, value: boolean): void {
    spend(1);
    if (this.get(index) === value) return;
    if (index >> 6 >= this.wordCount) this.wordCount = Math.max(2 * this.wordCount, (index >> 6) + 1);
    if (index >> 3 >= this.bytes.length)
      this.bytes = concatBytes([this.bytes, new Uint8Array(8 * this.wordCount - this.bytes.length)]);
    this.bytes[index >> 3] ^= 1 << (index & 7);
  }

  update(from: number, to: number, valueAt: (index: number) => boolean): void {
    if (checkBit(from, 'fromIndex') > checkBit(to, 'toIndex'))
      throw indexOutOfBounds(`fromIndex: ${from} > toIndex: ${to}`);
    for (let index = to - 1; index >= from; index--) this.set(index, valueAt(index));
  }

  /** The nearest index, from `start` on in one direction, whose bit has that value; or -1. */
  nearest(start: number, step: 1 | -1, value: boolean): number {
    const end = 8 * this.bytes.length;
    let index = step < 0 && value ? Math.min(start, end) : start;
    while (index >= 0 && this.get(index) !== value && (step < 0 || index < end)) index += step;
    spend(Math.abs(index - start) / 16);
    return index >= 0 && this.get(index) === value ? index : -1;
  }

  indexes(): number[] {
    const indexes = [];
    for (let index = this.nearest(0, 1, true); index >= 0; index = this.nearest(index + 1, 1, true))
      indexes.push(index);
    reserve(8 * indexes.length);
    return indexes;
  }

  toBytes(): Uint8Array {
    return this.bytes.slice(0, Math.ceil(this.length / 8));
  }

  toWords(): bigint[] {
    const padded = new DataView(concatBytes([this.toBytes(), new Uint8Array(8)]).buffer);
    return Array.from({ length: Math.ceil(this.length / 64) }, (_, index) => padded.getBigInt64(8 * index, true));
  }

  override equals(other: JRef): boolean {
    return other instanceof BitSet && other.toBytes().join() === this.toBytes().join();
  }

  override hashCode(): number {
    return longHashCode(this.toWords().reduce((hash, word, index) => hash ^ (word * BigInt(index + 1)), 1234n));
  }

  override toString(): string {
    return `{${joinTexts(this.indexes(), String)}}`;
  }
}

function checkBit(index: number, name = 'bitIndex', least = 0): number {
  if (index < least) throw indexOutOfBounds(`${name} < ${least}: ${index}`);
  return index;
}

function ofWords(words: readonly bigint[]): BitSet {
  const bytes = new DataView(new ArrayBuffer(8 * words.length));
  words.forEach((word, index) => bytes.setBigInt64(8 * index, word, true));
  return new BitSet(new BitSet(new Uint8Array(bytes.buffer)).toBytes());
}

const OPERATIONS: Readonly<Record<string, (own: boolean, other: boolean) => boolean>> = {
  and: (own, other) => own && other,
  or: (own, other) => own || other,
  xor: (own, other) => own !== other,
  andNot: (own, other) => own && !other,
};

defineRejectingNull(classes, 'class java.util.BitSet implements Cloneable, Serializable', {
  ...overloads(['new()', 'new(int)'], (size = 64) => {
    if (size < 0) throw negativeArraySize(`nbits < 0: ${size}`);
    return new BitSet(new Uint8Array(), Math.ceil(size / 64));
  }),
  'static BitSet valueOf(byte[])': (bytes: JArray<number>) => new BitSet(new BitSet(bytesOf(bytes)).toBytes()),
  'static BitSet valueOf(long[])': (words: JArray<bigint>) => ofWords(itemsOf(words)),
  'byte[] toByteArray()': (bits: BitSet) => byteArrayOf(bits.toBytes()),
  'long[] toLongArray()': (bits: BitSet) => new JArray(LONG, bits.toWords()),
  'boolean get(int)': (bits: BitSet, index: number) => bits.get(index),
  'BitSet get(int, int)': (bits: BitSet, from: number, to: number) => {
    const part = new BitSet(new Uint8Array());
    bits.update(from, to, (index) => {
      part.set(index - from, bits.get(index));
      return bits.get(index);
    });
    return part;
  },
  ...overloads(['void set(int)', 'void set(int, boolean)'], (bits: BitSet, index: number, value = true) =>
    bits.set(index, value),
  ),
  ...overloads(
    ['void set(int, int)', 'void set(int, int, boolean)'],
    (bits: BitSet, from: number, to: number, value = true) => bits.update(from, to, () => value),
  ),
  'void clear(int)': (bits: BitSet, index: number) => bits.set(index, false),
  ...overloads(['void clear()', 'void clear(int, int)'], (bits: BitSet, from = 0, to: number = bits.length) =>
    bits.update(from, Math.min(to, Math.max(from, bits.length)), () => false),
  ),
  'void flip(int)': (bits: BitSet, index: number) => bits.set(index, !bits.get(index)),
  'void flip(int, int)': (bits: BitSet, from: number, to: number) => bits.update(from, to, (index) => !bits.get(index)),
  ...membersFor(Object.entries({ Set: true, Clear: false }), ([name, value]) => ({
    [`int next${name}Bit(int)`]: (bits: BitSet, from: number) => bits.nearest(checkBit(from, 'fromIndex'), 1, value),
    [`int previous${name}Bit(int)`]: (bits: BitSet, from: number) =>
      bits.nearest(checkBit(from, 'fromIndex', -1), -1, value),
  })),
  ...membersFor(Object.entries(OPERATIONS), ([name, operation]) => ({
    [`void ${name}(BitSet)`]: (bits: BitSet, other: BitSet) =>
      bits.update(0, Math.max(bits.length, other.length), (index) => operation(bits.get(index), other.get(index))),
  })),
  'boolean intersects(BitSet)': (bits: BitSet, other: BitSet) => bits.indexes().some((index) => other.get(index)),
  'int length()': (bits: BitSet) => bits.length,
  'int size()': (bits: BitSet) => 64 * bits.wordCount,
  'int cardinality()': (bits: BitSet) => bits.indexes().length,
  'boolean isEmpty()': (bits: BitSet) => bits.length === 0,
  'IntStream stream()': (bits: BitSet) => streamOf(bits.indexes(), INTS),
  ...cloneMember((bits: BitSet) => new BitSet(bits.toBytes())),
});
