import type { JArray } from '../../jvm/array.ts';
import type { JField } from '../../jvm/member.ts';
import type { FieldNaming } from '../options.ts';

export const SERIALIZED_NAME = 'com.google.gson.annotations.SerializedName';

/** The name that `@SerializedName` gives, then its alternates. */
export function serializedNames(field: JField): string[] | undefined {
  const annotation = field.annotation(SERIALIZED_NAME);
  return annotation && [annotation.get('value') as string, ...(annotation.get('alternate') as JArray<string>).items];
}

const splitWords = (name: string, separator: string): string => name.replace(/(?!^)(?=\p{Uppercase})/gu, separator);

/** A letter whose capital takes two characters stays, as with `Character.toUpperCase`. */
const capitalize = (name: string): string =>
  name.replace(/\p{L}/u, (letter) => (letter.toUpperCase().length === 1 ? letter.toUpperCase() : letter));

/** The constants of `FieldNamingPolicy`, in order. */
export const NAMING_POLICIES = {
  IDENTITY: (name: string): string => name,
  UPPER_CAMEL_CASE: capitalize,
  UPPER_CAMEL_CASE_WITH_SPACES: (name: string): string => capitalize(splitWords(name, ' ')),
  UPPER_CASE_WITH_UNDERSCORES: (name: string): string => splitWords(name, '_').toUpperCase(),
  LOWER_CASE_WITH_UNDERSCORES: (name: string): string => splitWords(name, '_').toLowerCase(),
  LOWER_CASE_WITH_DASHES: (name: string): string => splitWords(name, '-').toLowerCase(),
  LOWER_CASE_WITH_DOTS: (name: string): string => splitWords(name, '.').toLowerCase(),
};

export type NamingPolicy = keyof typeof NAMING_POLICIES;

export function namingPolicy(policy: NamingPolicy): FieldNaming {
  return { namesOf: (field) => [NAMING_POLICIES[policy](field.name)] };
}
