import { md5 } from '@noble/hashes/legacy.js';
import type { JArray } from '../../jvm/array.ts';
import { compareIntegers } from './compare.ts';
import { Declarations } from '../../jvm/define.ts';
import { bytesOf } from '../../jvm/text.ts';
import { defineRejectingNull } from '../member-tables.ts';
import { JUuid, parseUuid } from './uuid.ts';
import { JRandom } from './random.ts';

export const classes = new Declarations();

function withVersion(version: bigint, high: bigint, low: bigint): JUuid {
  return new JUuid((high & ~0xf000n) | (version << 12n), BigInt.asUintN(62, low) | (1n << 63n));
}

function randomUuid(): JUuid {
  const random = new JRandom();
  return withVersion(4n, random.nextLong(), random.nextLong());
}

function nameUuid(name: JArray<number>): JUuid {
  const hash = new DataView(md5(bytesOf(name)).buffer);
  return withVersion(3n, hash.getBigInt64(0), hash.getBigInt64(8));
}

defineRejectingNull(classes, 'final class java.util.UUID implements Serializable, Comparable<UUID>', {
  'new(long, long)': (high: bigint, low: bigint) => new JUuid(high, low),
  'static UUID fromString(String)': parseUuid,
  'static UUID randomUUID()': randomUuid,
  'static UUID nameUUIDFromBytes(byte[])': nameUuid,
  'long getMostSignificantBits()': (uuid: JUuid) => uuid.high,
  'long getLeastSignificantBits()': (uuid: JUuid) => uuid.low,
  'int version()': (uuid: JUuid) => Number((uuid.high >> 12n) & 0xfn),
  'int variant()': (uuid: JUuid) => [0, 0, 0, 0, 2, 2, 6, 7][Number((uuid.low >> 61n) & 7n)],
  'int compareTo(UUID)': (uuid: JUuid, other: JUuid) =>
    compareIntegers(uuid.high, other.high) || compareIntegers(uuid.low, other.low),
});
