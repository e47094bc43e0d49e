const PARTS = /^(-?)(\d+)(?:\.(\d+))?(?:[eE]([-+]?\d+))?$/;

/** A JSON number as it was written. */
export interface JsonNumber {
  readonly kind: 'number';
  readonly text: string;
  readonly nearest: number;
}

/** The value `sign` × 0.`digits` × 10^`exponent`, where `digits` neither starts nor ends with a zero. */
interface Decimal {
  readonly sign: number;
  readonly digits: string;
  readonly exponent: bigint;
}

export function jsonNumber(text: string): JsonNumber {
  return { kind: 'number', text, nearest: Number(text) };
}

/** Compares exact decimal values, however many digits they have. Negative if `left` is the smaller. */
export function compareNumbers(left: JsonNumber, right: JsonNumber): number {
  // Rounding never swaps two numbers, so the digits matter only when both round to the same double.
  if (left.nearest !== right.nearest) return left.nearest < right.nearest ? -1 : 1;
  if (left.text === right.text) return 0;
  const a = toDecimal(left.text);
  const b = toDecimal(right.text);
  if (a.sign !== b.sign) return a.sign - b.sign;
  if (a.exponent !== b.exponent) return a.exponent < b.exponent ? -a.sign : a.sign;
  if (a.digits === b.digits) return 0;
  return a.digits < b.digits ? -a.sign : a.sign;
}

/** A text that is the same for all spellings of one number. */
export function canonicalNumber(text: string): string {
  const { sign, digits, exponent } = toDecimal(text);
  return `${sign}*${digits}e${exponent}`;
}

function toDecimal(text: string): Decimal {
  const [, minus, whole = '', fraction = '', exponent = '0'] = PARTS.exec(text) ?? [];
  const all = whole + fraction;
  const first = all.search(/[1-9]/);
  if (first < 0) return { sign: 0, digits: '', exponent: 0n };
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return {
    sign: minus ? -1 : 1,
    digits: all.slice(first, end),
    exponent: BigInt(exponent) + BigInt(whole.length - first),
  };
}
