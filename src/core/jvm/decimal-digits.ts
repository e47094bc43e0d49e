/** The number `0.digits × 10^point`. */
export interface DecimalDigits {
  digits: string;
  point: number;
}

/** A positive number as `odd × 2^exponent`, with the facts about its format that decide how it prints. */
interface BinaryParts {
  odd: bigint;
  exponent: number;
  /** The exponent of the leading bit. */
  magnitude: number;
  precisionBits: number;
}

const view = new DataView(new ArrayBuffer(8));

/**
 * The digits that JDK 17 prints for a positive, finite number. They identify it, but are not always the fewest that do:
 * `2e23` gives `19999999999999998`.
 */
export function decimalDigits(value: number, format: 'double' | 'float'): DecimalDigits {
  const parts = binaryParts(value, format);
  const isWholeLong = parts.exponent >= 0 && parts.magnitude <= 62;
  const { digits, point } = isWholeLong ? wholeDigits(parts) : generateDigits(parts, estimateExponent(value, parts));
  return { digits: digits.replace(/0+$/, ''), point };
}

function binaryParts(value: number, format: 'double' | 'float'): BinaryParts {
  view.setFloat64(0, value);
  const biased = view.getUint16(0) >>> 4;
  const binary = ((view.getBigUint64(0) & (2n ** 52n - 1n)) | (biased > 0 ? 2n ** 52n : 0n)).toString(2);
  const magnitude = Math.max(biased, 1) - 1076 + binary.length;
  const oddBits = binary.slice(0, binary.lastIndexOf('1') + 1);
  const precisionBits = format === 'double' ? binary.length : Math.min(24, magnitude + 150);
  return { odd: BigInt(`0b${oddBits}`), exponent: magnitude - oddBits.length + 1, magnitude, precisionBits };
}

/** A whole number is printed exactly, but for the digits that lie well below its precision. */
function wholeDigits({ odd, exponent, magnitude, precisionBits }: BinaryParts): DecimalDigits {
  const droppedCount = Math.max(0, Math.floor((magnitude - precisionBits - 1) * Math.log10(2)));
  const unit = 10n ** BigInt(droppedCount);
  const digits = String(((odd << BigInt(exponent)) + unit / 2n) / unit);
  return { digits, point: digits.length + droppedCount };
}

/**
 * `log10` by its tangent at 1.5, as in David Gay's `dtoa`. It may be one too high, and then the JDK's digits differ, so
 * the constants cannot be made more exact.
 */
function estimateExponent(value: number, { magnitude }: BinaryParts): number {
  return Math.floor((value / 2 ** magnitude - 1.5) * 0.289529654 + 0.176091259 + magnitude * 0.301029995663981);
}

/** Steele and White's method: emit digits of `rest / scale` until what is left is within `margin` of a digit. */
function generateDigits(parts: BinaryParts, estimate: number): DecimalDigits {
  const { scale, wordBits, ...start } = scaledFraction(parts, estimate);
  let { rest, margin } = start;
  // The JDK's own sums overflow when it works in an int or a long, and that shows in the last digit.
  const wrap = (value: bigint): bigint => (wordBits ? BigInt.asIntN(wordBits, value) : value);
  const whole = 10n * scale;
  let exponent = estimate;
  let digits = '';
  for (let isFirst = true; ; isFirst = false) {
    const digit = rest / scale;
    rest = 10n * (rest % scale);
    margin = wrap(10n * margin);
    const overflowed = !isFirst && margin <= 0n;
    const mayRoundDown = overflowed || rest < margin;
    const mayRoundUp = overflowed || (wordBits ? wrap(rest + margin) > whole : rest + margin >= whole);
    if (isFirst && digit === 0n && !mayRoundUp) exponent--;
    else digits += digit;
    const needsSecondDigit = isFirst && (exponent < -3 || exponent >= 8);
    if (needsSecondDigit || !(mayRoundDown || mayRoundUp)) continue;
    const excess = wrap(2n * rest - whole);
    const roundsUp = mayRoundUp && (!mayRoundDown || excess > 0n || (excess === 0n && digit % 2n === 1n));
    const rounded = String(BigInt(digits) + (roundsUp ? 1n : 0n));
    return { digits: rounded, point: exponent + 1 + rounded.length - digits.length };
  }
}

function scaledFraction(
  parts: BinaryParts,
  estimate: number,
): { rest: bigint; scale: bigint; margin: bigint; wordBits: 32 | 64 | undefined } {
  const { odd, exponent, magnitude, precisionBits } = parts;
  // Below a power of two the neighbour is nearer. The JDK narrows the margin on both sides.
  const marginExponent = magnitude - precisionBits - (odd === 1n ? 1 : 0);
  const commonTwos = Math.min(marginExponent, estimate);
  const [restTwos, scaleTwos] = [exponent - commonTwos, estimate - commonTwos];
  const [restFives, scaleFives] = [5n ** BigInt(Math.max(0, -estimate)), 5n ** BigInt(Math.max(0, estimate))];
  const bitsOf = (fives: bigint): number => (fives === 1n ? 0 : fives.toString(2).length);
  const bits = Math.max(
    magnitude - exponent + 1 + restTwos + bitsOf(restFives),
    scaleTwos + 1 + bitsOf(5n * scaleFives),
  );
  return {
    rest: (odd * restFives) << BigInt(restTwos),
    scale: scaleFives << BigInt(scaleTwos),
    margin: restFives << BigInt(marginExponent - commonTwos),
    wordBits: bits < 32 ? 32 : bits < 64 ? 64 : undefined,
  };
}
