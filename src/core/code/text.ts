// Names and places in source text.
import { capitalized } from '../common/words.ts';

/** Starting at 1. */
export const lineAt = (text: string, charOffset: number): number => text.slice(0, charOffset).split('\n').length;

/** Spaces in the place of the text, so that offsets and lines stay. */
export const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

/** `name` for `getName` and `setName`. Any other name stays as it is. */
export const propertyOfAccessor = (name: string): string =>
  name.replace(/^[gs]et([A-Z])/, (_, letter: string) => letter.toLowerCase());

/** By the common rules of English only. */
export const singularOf = (word: string): string =>
  word.replace(/ies$/, 'y').replace(/(?<=ss|x|ch|sh|us)es$|(?<![su])s$/, '');

/** The class that holds the top-level members of a Kotlin file, unless `@JvmName` names it. */
export function facadeNameOf(fileName: string): string {
  const stem = fileName.replace(/^.*[\\/]|\.kts?$/g, '').replace(/[^\w$]/g, '_');
  return `${capitalized(stem)}Kt`;
}
