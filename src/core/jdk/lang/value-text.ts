import { doubleToString, floatToString } from '../../jvm/number-text.ts';
import { textOfUnits, type Chars } from '../../jvm/text.ts';
import { javaToString } from '../../jvm/values.ts';
import { itemsOf } from '../member-tables.ts';

/** `String.valueOf` for each primitive type that has an overload of its own. */
export const PRIMITIVE_TEXTS: ReadonlyMap<string, (value: never) => string> = new Map<string, (value: never) => string>(
  [
    ['boolean', String],
    ['char', (unit: number) => String.fromCharCode(unit)],
    ['int', String],
    ['long', String],
    ['float', floatToString],
    ['double', doubleToString],
  ],
);

/** The overloads that `valueOf`, `append` and `print` all have. */
export const VALUE_TEXTS: ReadonlyMap<string, (value: never) => string> = new Map([
  ...PRIMITIVE_TEXTS,
  ['char[]', (chars: Chars) => textOfUnits(itemsOf(chars))],
  ['Object', javaToString],
]);
