import type { Language } from '../../core/code/language.ts';
import type { CodeFile } from './workspace.ts';

const EXTENSIONS: Record<Language, string> = { java: '.java', kotlin: '.kt' };

/** A name's extension settles the language of its file. */
export const nameInLanguage = (name: string, language: Language): string =>
  name.replace(/\.(java|kts?)$/i, '') + EXTENSIONS[language];

/** `wanted`, with a number before its extension if a file has that name. */
export function freeName(wanted: string, files: readonly CodeFile[]): string {
  const taken = new Set(files.map((file) => file.name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = wanted.replace(/(\.\w+)?$/, ` ${number}$1`);
  return name;
}
