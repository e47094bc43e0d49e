import { compareIntegers } from '../../../jvm/compare.ts';
import { defineClass } from '../../../jvm/define.ts';
import { JUuid, parseUuid } from '../../../jvm/uuid.ts';
import { rejectingNull } from '../member-tables.ts';
import { JRandom } from './random.ts';

function randomUuid(): JUuid {
  const random = new JRandom();
  return new JUuid((random.nextLong() & ~0xf000n) | 0x4000n, BigInt.asUintN(62, random.nextLong()) | (1n << 63n));
}

defineClass('final class java.util.UUID implements Serializable, Comparable<UUID>', rejectingNull({
  'new(long, long)': (high: bigint, low: bigint) => new JUuid(high, low),
  'static UUID fromString(String)': parseUuid,
  'static UUID randomUUID()': randomUuid,
  'long getMostSignificantBits()': (uuid: JUuid) => uuid.high,
  'long getLeastSignificantBits()': (uuid: JUuid) => uuid.low,
  'int version()': (uuid: JUuid) => Number((uuid.high >> 12n) & 0xfn),
  'int variant()': (uuid: JUuid) => [0, 0, 0, 0, 2, 2, 6, 7][Number((uuid.low >> 61n) & 7n)],
  'int compareTo(UUID)': (uuid: JUuid, other: JUuid) => compareIntegers(uuid.high, other.high) || compareIntegers(uuid.low, other.low),
}));
