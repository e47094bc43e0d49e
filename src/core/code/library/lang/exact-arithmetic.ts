import { arithmetic } from '../../../jvm/exception.ts';

/** @throws ArithmeticException for zero. */
export function checkedDivisor<T extends number | bigint>(divisor: T): T {
  if (Number(divisor) === 0) throw arithmetic('/ by zero');
  return divisor;
}

export function floorMod(dividend: bigint, divisor: bigint): bigint {
  return ((dividend % checkedDivisor(divisor)) + divisor) % divisor;
}

export function floorDiv(dividend: bigint, divisor: bigint): bigint {
  return (dividend - floorMod(dividend, divisor)) / divisor;
}

/** As `Math.toIntExact`. */
export function exactInt(value: bigint, message = 'integer overflow'): number {
  if (value !== BigInt.asIntN(32, value)) throw arithmetic(message);
  return Number(value);
}

export function exactLong(value: bigint, message = 'long overflow'): bigint {
  if (value !== BigInt.asIntN(64, value)) throw arithmetic(message);
  return value;
}
