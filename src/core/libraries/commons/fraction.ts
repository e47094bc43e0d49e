import { membersFor } from '../../jdk/member-tables.ts';
import { type ClassRef, Declarations } from '../../jvm/define.ts';
import { arithmetic, numberFormat } from '../../jvm/exception.ts';
import { allocatorFor, type Instance } from '../../jvm/instance.ts';
import type { JRef } from '../../jvm/object.ts';
import { parseJavaDouble, parseJavaInt } from '../../jvm/parse-number.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { isInstance, requireNonNull } from '../../jvm/values.ts';

export const classes = new Declarations();

const NAME = 'org.apache.commons.lang3.math.Fraction';

const MOST_DENOMINATOR = 10_000;

type Parts = [numerator: number, denominator: number];

const CONSTANTS: Readonly<Record<string, Parts>> = {
  ZERO: [0, 1],
  ONE: [1, 1],
  ONE_HALF: [1, 2],
  ONE_THIRD: [1, 3],
  TWO_THIRDS: [2, 3],
  ONE_QUARTER: [1, 4],
  TWO_QUARTERS: [2, 4],
  THREE_QUARTERS: [3, 4],
  ONE_FIFTH: [1, 5],
  TWO_FIFTHS: [2, 5],
  THREE_FIFTHS: [3, 5],
  FOUR_FIFTHS: [4, 5],
};

function requireInts(parts: readonly number[]): void {
  if (parts.some((part) => part !== (part | 0))) throw unsupported('A Fraction that overflows');
}

const partsOf = ({ fields }: Instance): Parts => [fields[0] as number, fields[1] as number];
const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));

/** The sign goes to the numerator. */
function create(numerator: number, denominator: number, divisor = 1): Instance {
  if (denominator === 0) throw arithmetic('The denominator must not be zero');
  const parts = [numerator, denominator].map((part) => (part / divisor) * Math.sign(denominator));
  requireInts(parts);
  const fraction = allocatorFor(fractionClass())();
  [fraction.fields[0], fraction.fields[1]] = parts.map((part) => part | 0);
  return fraction;
}

function mixed(whole: number, numerator: number, denominator: number): Instance {
  if (denominator < 0) throw arithmetic('The denominator must not be negative');
  if (denominator > 0 && numerator < 0) throw arithmetic('The numerator must not be negative');
  return create(whole * denominator + (whole < 0 ? -numerator : numerator), denominator);
}

/** The last convergent of the continued fraction whose denominator is within the bound. */
function nearest(value: number): Instance {
  if (!(Math.abs(value) < 2 ** 31)) throw arithmetic('The value must not be greater than Integer.MAX_VALUE or NaN');
  const part = Math.abs(value) % 1;
  let [before, best] = [
    [1, 0],
    [0, 1],
  ];
  for (let [dividend, divisor] = [1, part]; divisor > 0;) {
    const term = Math.trunc(dividend / divisor);
    const next = best.map((each, index) => term * each + before[index]);
    if (next[1] > MOST_DENOMINATOR) break;
    [before, best, dividend, divisor] = [best, next, divisor, dividend - term * divisor];
  }
  return reduced(Math.trunc(value) * best[1] + Math.sign(value) * best[0], best[1]);
}

function parse(given: string | null): Instance {
  const text = requireNonNull(given, 'str');
  if (text.includes('.')) return nearest(parseJavaDouble(text));
  const [, whole, rest = text] = (/^([^ ]+) (.*)$/s.exec(text) ?? []) as (string | undefined)[];
  const wholeValue = whole === undefined ? undefined : parseJavaInt(whole);
  const [numerator, denominator] = rest.split(/\/(.*)/s) as [string, string?];
  if (wholeValue === undefined) return create(parseJavaInt(numerator), parseJavaInt(denominator ?? '1'));
  if (denominator === undefined) throw numberFormat('The fraction could not be parsed as the format X Y/Z');
  return mixed(wholeValue, parseJavaInt(numerator), parseJavaInt(denominator));
}

/** By Knuth's method (TAOCP 4.5.1), whose result is in lowest terms only if the operands are. */
function sum([top, bottom]: Parts, [otherTop, otherBottom]: Parts): Instance {
  if (top === 0) return create(otherTop, otherBottom);
  if (otherTop === 0) return create(top, bottom);
  const common = gcd(bottom, otherBottom);
  const terms = [top * (otherBottom / common), otherTop * (bottom / common)];
  requireInts(terms);
  return create(terms[0] + terms[1], (bottom / common) * otherBottom, gcd(terms[0] + terms[1], common));
}

function product([top, bottom]: Parts, [otherTop, otherBottom]: Parts): Instance {
  const [one, other] = [gcd(top, otherBottom), gcd(otherTop, bottom)];
  const parts = [(top / one) * (otherTop / other), (bottom / other) * (otherBottom / one)];
  requireInts(parts);
  return reduced(parts[0], parts[1]);
}

const negated = ([top, bottom]: Parts): Parts => [-top, bottom];

function inverted([top, bottom]: Parts, complaint = 'Unable to invert zero.'): Parts {
  if (top === 0) throw arithmetic(complaint);
  return [bottom * Math.sign(top), Math.abs(top)];
}

function power(fraction: Instance, exponent: number): Instance {
  const base = exponent < 0 ? inverted(partsOf(fraction)) : partsOf(fraction);
  const times = Math.abs(exponent);
  if (times === 1) return create(...base);
  const [top, bottom] = partsOf(reduced(...base)).map((part) => part ** times);
  return create(top, bottom);
}

function compare([top, bottom]: Parts, [otherTop, otherBottom]: Parts): number {
  return Math.sign(Number(BigInt(top) * BigInt(otherBottom) - BigInt(otherTop) * BigInt(bottom)));
}

function properText(fraction: Instance): string {
  const [top, bottom] = partsOf(fraction);
  if (top % bottom === 0) return String(wholePart(fraction));
  return Math.abs(top) > bottom ? `${wholePart(fraction)} ${Math.abs(top % bottom)}/${bottom}` : `${top}/${bottom}`;
}

/** A method of two fractions. */
const withOther =
  <Result>(operate: (one: Parts, other: Parts) => Result) =>
  (one: Instance, other: Instance | null): Result =>
    operate(partsOf(one), partsOf(requireNonNull(other, 'fraction')));

const reduced = (numerator: number, denominator: number): Instance =>
  create(numerator, denominator, gcd(numerator, denominator));

function wholePart(fraction: Instance): number {
  const [numerator, denominator] = partsOf(fraction);
  if (denominator === 0) throw arithmetic('/ by zero');
  return (numerator / denominator) | 0;
}

const fractionClass: ClassRef = classes.define(`final class ${NAME} extends Number implements Comparable<${NAME}>`, {
  'private final int numerator': null,
  'private final int denominator': null,
  [`static ${NAME} getFraction(int, int)`]: (numerator: number, denominator: number) => create(numerator, denominator),
  ...membersFor(Object.entries(CONSTANTS), ([name, parts]) => ({
    [`static final ${NAME} ${name}`]: () => create(...parts),
  })),
  [`static ${NAME} getFraction(int, int, int)`]: mixed,
  [`static ${NAME} getFraction(double)`]: nearest,
  [`static ${NAME} getFraction(String)`]: parse,
  [`static ${NAME} getReducedFraction(int, int)`]: reduced,
  [`${NAME} reduce()`]: (fraction: Instance) => reduced(...partsOf(fraction)),
  [`${NAME} add(${NAME})`]: withOther(sum),
  [`${NAME} subtract(${NAME})`]: withOther((one, other) => sum(one, negated(other))),
  [`${NAME} multiplyBy(${NAME})`]: withOther(product),
  [`${NAME} divideBy(${NAME})`]: withOther((one, other) =>
    product(one, inverted(other, 'The fraction to divide by must not be zero')),
  ),
  [`${NAME} negate()`]: (fraction: Instance) => create(...negated(partsOf(fraction))),
  [`${NAME} invert()`]: (fraction: Instance) => create(...inverted(partsOf(fraction))),
  [`${NAME} abs()`]: (fraction: Instance) => create(Math.abs(partsOf(fraction)[0]), partsOf(fraction)[1]),
  [`${NAME} pow(int)`]: power,
  [`int compareTo(${NAME})`]: (one: Instance, other: Instance | null) =>
    compare(partsOf(one), partsOf(requireNonNull(other))),
  'int getProperWhole()': wholePart,
  'int getProperNumerator()': (fraction: Instance) =>
    Math.abs(partsOf(fraction)[0] - wholePart(fraction) * partsOf(fraction)[1]),
  'String toProperString()': properText,
  'int getNumerator()': (fraction: Instance) => partsOf(fraction)[0],
  'int getDenominator()': (fraction: Instance) => partsOf(fraction)[1],
  'int intValue()': wholePart,
  'long longValue()': (fraction: Instance) => BigInt(wholePart(fraction)),
  'float floatValue()': (fraction: Instance) =>
    Math.fround(Math.fround(partsOf(fraction)[0]) / Math.fround(partsOf(fraction)[1])),
  'double doubleValue()': (fraction: Instance) => partsOf(fraction)[0] / partsOf(fraction)[1],
  'boolean equals(Object)': (fraction: Instance, other: JRef) =>
    isInstance(other, fractionClass()) && partsOf(fraction).join() === partsOf(other as Instance).join(),
  'int hashCode()': (fraction: Instance) =>
    partsOf(fraction).reduce((hash, part) => (Math.imul(hash, 37) + part) | 0, 17),
  'String toString()': (fraction: Instance) => partsOf(fraction).join('/'),
});
