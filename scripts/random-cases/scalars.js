// Scalar types, each with JSON that mostly fits it.

const words = (text) => text.split(' ');
const quoted = (...texts) => texts.map((text) => JSON.stringify(text));

const SMALL = words('0 1 -7 100 127 "12" 3.0 1e1 -0');
const INTS = [...SMALL, ...words('65536 2147483647 -2147483648 "+5" 128')];
const LONGS = [...INTS, ...words('9007199254740993 9223372036854775807 -9223372036854775808 1.5e18')];
const REALS = [...LONGS, ...words('0.1 -2.50 1e-7 2e23 3.4028235e38 4.9e-324 123456.789e3 "1.5" 16777217')];
const DATES = quoted(
  'Jan 2, 2020, 3:04:05 AM',
  'Dec 31, 1999 11:59:59 PM',
  '2021-03-28T02:30:00+02:00',
  '2020-02-29',
  '20200102T030405.6Z',
);
const TEXTS = [
  ...quoted('', 'plain', '<a href="x">&\'=', 'é😀\u2028', 'line\nbreak\\', 'null'),
  '"\\ud800"',
  '12',
  'true',
  '1.50',
];

export const PRIMITIVES = {
  boolean: words('true false "TRUE" "yes"'),
  byte: [...SMALL, '255'],
  short: [...SMALL, '65535'],
  char: words('"a" "é" 7 "\\n"'),
  int: INTS,
  long: LONGS,
  float: REALS,
  double: REALS,
};

export const REFERENCES = {
  String: TEXTS,
  Boolean: PRIMITIVES.boolean,
  Byte: PRIMITIVES.byte,
  Short: PRIMITIVES.short,
  Character: PRIMITIVES.char,
  Integer: INTS,
  Long: LONGS,
  Float: REALS,
  Double: REALS,
  Number: REALS,
  BigDecimal: REALS,
  BigInteger: words('0 -12 "77" 123456789012345678901234567890'),
  StringBuilder: TEXTS.slice(0, 7),
  UUID: quoted('123e4567-e89b-12d3-a456-426614174000', '1-2-3-4-5'),
  Locale: quoted('en', 'de_DE', 'no_NO_NY'),
  Date: DATES,
  'java.sql.Timestamp': DATES,
  'java.sql.Date': quoted('Jan 2, 2020', 'Feb 30, 2021'),
  Calendar: ['{"year":2020,"month":1,"dayOfMonth":29,"hourOfDay":23}', '{}'],
  'java.net.URI': quoted('https://example.com/a?b=c#d', 'mailto:x@example.com', 'é'),
  'java.util.concurrent.atomic.AtomicLong': LONGS,
  BitSet: ['[1,0,true,"1"]', '[]'],
};

export const ANY_JSON = [
  ...REALS,
  ...TEXTS,
  ...words('null [] {} [1,[2.0,"x"],null] {"a":{"b":null},"c":[true]} {"k":1,"k":2}'),
];

/** What servers send instead, and text that only a lenient reader takes. */
export const WRONG = words(
  '"" "abc" " 1" 1.5 -129 256 4294967296 1e400 99999999999999999999 true null [] {} [[]] [1,] NaN "NaN" \'x\' bare 01 0x1F /*c*/1 TRUE "2020-13-45"',
);
