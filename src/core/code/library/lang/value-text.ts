/** `String.valueOf` for each primitive type that has an overload of its own. */
export const PRIMITIVE_TEXTS: ReadonlyMap<string, (value: never) => string> = new Map<string, (value: never) => string>([
  ['boolean', String],
  ['char', (unit: number) => String.fromCharCode(unit)],
  ['int', String],
  ['long', String],
  ['float', floatToString],
  ['double', doubleToString],
]);

/** The overloads that `valueOf`, `append` and `print` all have. */
export const VALUE_TEXTS: ReadonlyMap<string, (value: never) => string> = new Map([
  ...PRIMITIVE_TEXTS,
  ['char[]', (chars: JArray<number> | null) => textOfUnits(itemsOf(chars))],
  ['Object', javaToString],
]);

/** The text that `append(CharSequence, int, int)` adds. */
export function partOf(sequence: JRef, from: number, to: number): string {
  return substring(javaToString(sequence), from, to);
}
