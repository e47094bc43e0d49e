import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { environment, spend } from '../../jvm/environment.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import { JObject } from '../../jvm/object.ts';
import { longToInt } from '../../jvm/primitives.ts';
import type { Bytes } from '../../jvm/text.ts';
import { itemsOf, overloads } from '../member-tables.ts';
import { DOUBLE_FORMAT, nextAfter } from '../lang/float-bits.ts';
import { DOUBLES, INTS, LONGS, type StreamKind } from '../stream/kinds.ts';
import { generated, type JStream, streamOf } from '../stream/pipeline.ts';

export const classes = new Declarations();

const MULTIPLIER = 0x5deece66dn;

function checkBounds(origin: number | bigint, bound: number | bigint): void {
  if (!(origin < bound)) throw illegalArgument('bound must be greater than origin');
}

/** The linear congruential generator that `java.util.Random` is specified to be. */
export class JRandom extends JObject {
  private seed = 0n;
  private spareGaussian: number | undefined;

  constructor(
    seed = BigInt(Math.floor(environment().random() * 2 ** 32)),
    private readonly className = 'java.util.Random',
  ) {
    super();
    this.setSeed(seed);
  }

  override get cls(): JClass {
    return classNamed(this.className);
  }

  setSeed(seed: bigint): void {
    this.seed = BigInt.asUintN(48, seed ^ MULTIPLIER);
    this.spareGaussian = undefined;
  }

  next(bits: number): number {
    spend(1);
    this.seed = BigInt.asUintN(48, this.seed * MULTIPLIER + 11n);
    return longToInt(this.seed >> BigInt(48 - bits));
  }

  nextInt(bound: number): number {
    if (bound <= 0) throw illegalArgument('bound must be positive');
    if ((bound & (bound - 1)) === 0) return Math.floor((bound * this.next(31)) / 2 ** 31);
    for (;;) {
      const bits = this.next(31);
      if (bits - (bits % bound) + bound - 1 <= 0x7fffffff) return bits % bound;
    }
  }

  nextLong(): bigint {
    return BigInt.asIntN(64, (BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
  }

  nextFloat(): number {
    return this.next(24) / 2 ** 24;
  }

  nextDouble(): number {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }

  /** Marsaglia's polar method, which gives two at a time. */
  nextGaussian(): number {
    const spare = this.spareGaussian;
    this.spareGaussian = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const [x, y] = [2 * this.nextDouble() - 1, 2 * this.nextDouble() - 1];
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const factor = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareGaussian = y * factor;
      return x * factor;
    }
  }

  /** An `int` or a `long` from `origin` up to `bound`, by rejection. */
  nextBetween(origin: bigint, bound: bigint, bits: 32 | 64): bigint {
    checkBounds(origin, bound);
    const draw = (): bigint => (bits === 32 ? BigInt(this.next(32)) : this.nextLong());
    const span = bound - origin;
    const limit = 1n << BigInt(bits - 1);
    if ((span & (span - 1n)) === 0n) return (draw() & (span - 1n)) + origin;
    for (;;) {
      const drawn = draw();
      const half = BigInt.asUintN(bits, drawn) >> 1n;
      if (span >= limit && drawn >= origin && drawn < bound) return drawn;
      if (span < limit && half - (half % span) + span - 1n < limit) return (half % span) + origin;
    }
  }
}

function doubleBetween(random: JRandom, origin: number, bound: number): number {
  checkBounds(origin, bound);
  return Math.min(random.nextDouble() * (bound - origin) + origin, nextAfter(bound, -Infinity, DOUBLE_FORMAT));
}

const intBetween = (random: JRandom, origin: number, bound: number): number =>
  Number(random.nextBetween(BigInt(origin), BigInt(bound), 32));
const longBetween = (random: JRandom, origin: bigint, bound: bigint): bigint => random.nextBetween(origin, bound, 64);

function streamMembers<T extends number | bigint>(
  kind: StreamKind,
  any: (random: JRandom) => T,
  between: (random: JRandom, origin: T, bound: T) => T,
): MemberTable {
  const { streamType, element } = kind;
  const stream = (count: number, next: () => T): JStream => {
    if (count < 0) throw illegalArgument('size must be non-negative');
    return streamOf(generated(next, count), kind);
  };
  const bounded = (random: JRandom, count: number, origin: T, bound: T): JStream => {
    if (count >= 0) checkBounds(origin, bound);
    return stream(count, () => between(random, origin, bound));
  };
  return {
    [`${streamType} ${element}s()`]: (random: JRandom) => stream(Infinity, () => any(random)),
    [`${streamType} ${element}s(long)`]: (random: JRandom, count: bigint) => stream(Number(count), () => any(random)),
    [`${streamType} ${element}s(${element}, ${element})`]: (random: JRandom, origin: T, bound: T) =>
      bounded(random, Infinity, origin, bound),
    [`${streamType} ${element}s(long, ${element}, ${element})`]: (
      random: JRandom,
      count: bigint,
      origin: T,
      bound: T,
    ) => bounded(random, Number(count), origin, bound),
  };
}

classes.define('class java.util.Random implements Serializable', {
  ...overloads(['new()', 'new(long)'], (seed?: bigint) => new JRandom(seed)),
  'void setSeed(long)': (random: JRandom, seed: bigint) => random.setSeed(seed),
  'boolean nextBoolean()': (random: JRandom) => random.next(1) !== 0,
  'int nextInt()': (random: JRandom) => random.next(32),
  'int nextInt(int)': (random: JRandom, bound: number) => random.nextInt(bound),
  'int nextInt(int, int)': intBetween,
  'long nextLong()': (random: JRandom) => random.nextLong(),
  'long nextLong(long)': (random: JRandom, bound: bigint) => {
    if (bound <= 0n) throw illegalArgument('bound must be positive');
    return longBetween(random, 0n, bound);
  },
  'long nextLong(long, long)': longBetween,
  'float nextFloat()': (random: JRandom) => random.nextFloat(),
  'double nextDouble()': (random: JRandom) => random.nextDouble(),
  'double nextDouble(double)': (random: JRandom, bound: number) => {
    if (!(bound > 0 && bound < Infinity)) throw illegalArgument('bound must be finite and positive');
    return doubleBetween(random, 0, bound);
  },
  'double nextDouble(double, double)': doubleBetween,
  'double nextGaussian()': (random: JRandom) => random.nextGaussian(),
  'void nextBytes(byte[])': (random: JRandom, target: Bytes) => {
    let word = 0;
    itemsOf(target).forEach((_, index, items) => {
      word = index % 4 === 0 ? random.next(32) : word >> 8;
      items[index] = (word << 24) >> 24;
    });
  },
  ...streamMembers(INTS, (random) => random.next(32), intBetween),
  ...streamMembers(LONGS, (random) => random.nextLong(), longBetween),
  ...streamMembers(DOUBLES, (random) => random.nextDouble(), doubleBetween),
});

const createThreadRandom = (): JRandom => new JRandom(undefined, 'java.util.concurrent.ThreadLocalRandom');

classes.define('class java.util.concurrent.ThreadLocalRandom extends Random', {
  'static ThreadLocalRandom current()': () => environment().state(createThreadRandom),
});
classes.define('class java.security.SecureRandom extends Random', {
  'new()': () => new JRandom(undefined, 'java.security.SecureRandom'),
});
