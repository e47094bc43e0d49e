import { arithmetic } from '../../jvm/exception.ts';

/** @throws ArithmeticException for zero. */
export function checkedDivisor<T extends number | bigint>(divisor: T): T {
  if (divisor === 0 || divisor === 0n) throw arithmetic('/ by zero');
  return divisor;
}

/** As `Math.toIntExact`. */
export function exactInt(value: bigint | number, message = 'integer overflow'): number {
  if (value < -(2 ** 31) || value >= 2 ** 31) throw arithmetic(message);
  return Number(value) | 0;
}

export function exactLong(value: bigint, message = 'long overflow'): bigint {
  if (value !== BigInt.asIntN(64, value)) throw arithmetic(message);
  return value;
}
