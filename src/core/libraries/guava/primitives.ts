import { defineRejectingNull } from '../../jdk/member-tables.ts';
import { boxDouble, boxInt, boxLong } from '../../jvm/boxes.ts';
import { Declarations } from '../../jvm/define.ts';
import { illegalArgument, nullIfThrown } from '../../jvm/exception.ts';
import { parseJavaDouble, tryParseJavaLong } from '../../jvm/parse-number.ts';

export const classes = new Declarations();

const tryParseLong = (text: string): bigint | undefined => (/^-?\d+$/.test(text) ? tryParseJavaLong(text) : undefined);

defineRejectingNull(classes, 'final class com.google.common.primitives.Ints', {
  'static Integer tryParse(String)': (text: string) => {
    const value = tryParseLong(text);
    return value !== undefined && BigInt.asIntN(32, value) === value ? boxInt(Number(value)) : null;
  },
  'static int saturatedCast(long)': (value: bigint) => boxDouble(Number(value)).intValue(),
  'static int checkedCast(long)': (value: bigint) => {
    if (BigInt.asIntN(32, value) !== value) throw illegalArgument(`Out of range: ${value}`);
    return Number(value);
  },
});

defineRejectingNull(classes, 'final class com.google.common.primitives.Longs', {
  'static Long tryParse(String)': (text: string) => {
    const value = tryParseLong(text);
    return value === undefined ? null : boxLong(value);
  },
});

defineRejectingNull(classes, 'final class com.google.common.primitives.Doubles', {
  'static Double tryParse(String)': (text: string) =>
    /[\0- ]/.test(text) ? null : nullIfThrown(() => boxDouble(parseJavaDouble(text))),
});
