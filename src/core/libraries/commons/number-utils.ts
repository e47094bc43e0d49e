import { Declarations } from '../../jvm/define.ts';
import type { JArray } from '../../jvm/array.ts';
import { boxInt } from '../../jvm/boxes.ts';
import { illegalArgument, nullIfThrown } from '../../jvm/exception.ts';
import type { JValue } from '../../jvm/object.ts';
import { parseJavaDouble, parseJavaInt, parseJavaLong } from '../../jvm/parse-number.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { parseJavaFloat } from '../../jdk/lang/floating-boxes.ts';
import { membersFor, overloads } from '../../jdk/member-tables.ts';
import { defineLangClass } from './lang.ts';

export const classes = new Declarations();

type Text = string | null;

function parseWithin(bits: number): (text: Text) => number | null {
  return (text) => {
    const value = parseJavaInt(text);
    return Math.abs(value + 0.5) < 2 ** (bits - 1) ? value : null;
  };
}

const PARSERS: Readonly<Record<string, (text: Text) => JValue>> = {
  Int: parseJavaInt,
  Long: parseJavaLong,
  Short: parseWithin(16),
  Byte: parseWithin(8),
  Double: parseJavaDouble,
  Float: parseJavaFloat,
};

/** A number as Java's source spells it, with a sign. */
const LITERAL =
  /^[+-]?(?:0[xX][\da-fA-F]+|0[0-7]+|(?=.*\.|(?!0\d))(?:\d+[lL]|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[dDfF]?))$/;

defineLangClass(classes, 'math.NumberUtils', {
  ...membersFor(Object.entries(PARSERS), ([name, parse]) => {
    const type = name.toLowerCase();
    return overloads(
      [`${type} to${name}(String)`, `${type} to${name}(String, ${type})`],
      (text: Text, fallback: JValue = type === 'long' ? 0n : 0) => nullIfThrown(() => parse(text)) ?? fallback,
    );
  }),
  ...membersFor(Object.entries({ ZERO: 0, ONE: 1, MINUS_ONE: -1 }), ([name, value]) => ({
    [`final Integer INTEGER_${name}`]: () => boxInt(value),
  })),
  'boolean isDigits(String)': (text: Text) => /^\p{Nd}+$/u.test(text ?? ''),
  'boolean isParsable(String)': (text: Text) => /^-?(?:\p{Nd}*\.)?\p{Nd}+$/u.test(text ?? ''),
  ...overloads(['boolean isCreatable(String)', 'boolean isNumber(String)'], (text: Text) => LITERAL.test(text ?? '')),
  ...membersFor(['int', 'long'], (type) =>
    membersFor(['min', 'max'], (name) => ({
      [`${type} ${name}(${type}...)`]: (array: JArray<number | bigint> | null) => {
        const { items } = requireNonNull(array, 'array');
        if (items.length === 0) throw illegalArgument('Array cannot be empty.');
        return items.reduce((best, item) => (item < best === (name === 'min') ? item : best));
      },
    })),
  ),
});
