import { boxDouble, boxInt, boxLong } from '../../jvm/boxes.ts';
import { Declarations } from '../../jvm/define.ts';
import { illegalArgument, nullIfThrown } from '../../jvm/exception.ts';
import { parseJavaDouble, tryParseJavaLong } from '../../jvm/parse-number.ts';
import { rejectingNull } from '../../jdk/member-tables.ts';

export const classes = new Declarations();

const tryParseLong = (text: string): bigint | undefined => (/^-?\d+$/.test(text) ? tryParseJavaLong(text) : undefined);

classes.define(
  'final class com.google.common.primitives.Ints',
  rejectingNull({
    'static Integer tryParse(String)': (text: string) => {
      const value = tryParseLong(text);
      return value !== undefined && BigInt.asIntN(32, value) === value ? boxInt(Number(value)) : null;
    },
    'static int saturatedCast(long)': (value: bigint) => boxDouble(Number(value)).intValue(),
    'static int checkedCast(long)': (value: bigint) => {
      if (BigInt.asIntN(32, value) !== value) throw illegalArgument(`Out of range: ${value}`);
      return Number(value);
    },
  }),
);

classes.define(
  'final class com.google.common.primitives.Longs',
  rejectingNull({
    'static Long tryParse(String)': (text: string) => {
      const value = tryParseLong(text);
      return value === undefined ? null : boxLong(value);
    },
  }),
);

classes.define(
  'final class com.google.common.primitives.Doubles',
  rejectingNull({
    'static Double tryParse(String)': (text: string) =>
      /[\0- ]/.test(text) ? null : nullIfThrown(() => boxDouble(parseJavaDouble(text))),
  }),
);
