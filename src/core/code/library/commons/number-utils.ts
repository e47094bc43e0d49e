import type { JArray } from '../../../jvm/array.ts';
import { boxInt } from '../../../jvm/boxes.ts';
import type { MemberTable } from '../../../jvm/define.ts';
import { illegalArgument } from '../../../jvm/exception.ts';
import type { JValue } from '../../../jvm/object.ts';
import { parseJavaDouble, parseJavaInt, parseJavaLong } from '../../../jvm/parse-number.ts';
import { membersFor, overloads } from '../member-tables.ts';
import { nullIfThrown } from '../third-party.ts';
import { defineLangClass } from './lang.ts';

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
  Float: (text) => Math.fround(parseJavaDouble(text)),
};

/** A number as Java's source spells it, with a sign. */
const LITERAL =
  /^[+-]?(?:0[xX][\da-fA-F]+|0[0-7]+|(?=.*\.|(?!0\d))(?:\d+[lL]|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[dDfF]?))$/;

defineLangClass('math.NumberUtils', {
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
      [`${type} ${name}(${type}...)`]: ({ items }: JArray<number | bigint>) => {
        if (items.length === 0) throw illegalArgument('Array cannot be empty.');
        return items.reduce((best, item) => (item < best === (name === 'min') ? item : best));
      },
    })),
  ),
});

type Truth = boolean | null;

const booleanFromText =
  (pattern: RegExp) =>
  (text: Text): Truth => {
    const match = pattern.exec(text ?? '');
    return match && match[1] !== undefined;
  };

const readingText = (read: (text: Text) => Truth): MemberTable => ({
  'Boolean toBooleanObject(String)': read,
  'boolean toBoolean(String)': (text: Text) => read(text) === true,
});

const spell = (value: Truth, ifTrue: Text, ifFalse: Text, ifNull: Text = null): Text =>
  value === null ? ifNull : value ? ifTrue : ifFalse;

defineLangClass(
  'BooleanUtils',
  {
    'boolean isTrue(Boolean)': (value: Truth) => value === true,
    'boolean isNotTrue(Boolean)': (value: Truth) => value !== true,
    'boolean isFalse(Boolean)': (value: Truth) => value === false,
    'boolean isNotFalse(Boolean)': (value: Truth) => value !== false,
    'Boolean negate(Boolean)': (value: Truth) => (value === null ? null : !value),
    'boolean toBoolean(Boolean)': (value: Truth) => value === true,
    'boolean toBooleanDefaultIfNull(Boolean, boolean)': (value: Truth, fallback: boolean) => value ?? fallback,
    ...overloads(['boolean toBoolean(int)', 'Boolean toBooleanObject(int)'], (value: number) => value !== 0),
    ...readingText(booleanFromText(/^(?:(true|yes|on|y|t|1)|false|no|off|n|f|0)$/i)),
    'int toInteger(boolean)': (value: boolean) => Number(value),
    ...overloads(['Integer toIntegerObject(boolean)', 'Integer toIntegerObject(Boolean)'], (value: Truth) =>
      value === null ? null : boxInt(Number(value)),
    ),
    ...overloads(
      ['String toString(boolean, String, String)', 'String toString(Boolean, String, String, String)'],
      spell,
    ),
    ...membersFor(
      [
        ['True', 'False'],
        ['Yes', 'No'],
        ['On', 'Off'],
      ],
      ([yes, no]) =>
        overloads([`String toString${yes}${no}(boolean)`, `String toString${yes}${no}(Boolean)`], (value: Truth) =>
          spell(value, yes.toLowerCase(), no.toLowerCase()),
        ),
    ),
  },
  readingText(booleanFromText(/^(?:(true|yes|on|y|t)|false|no|off|n|f)$/i)),
);
