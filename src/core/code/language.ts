import type { SourceFile } from './front-end.ts';
import { blank } from './text.ts';

export type Language = 'java' | 'kotlin';

/** The type that takes any value. */
export const topTypeOf = (language: Language = 'java'): string => (language === 'kotlin' ? 'Any' : 'Object');

const COMMENTS_AND_STRINGS =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"""[\s\S]*?(?:"""|$)|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'/g;

const KOTLIN_SIGNS = [
  /\bfun\s+[\w<`]/,
  /\bval\s+[\w`(]+\s*[:=,.]/,
  /(?<!\bfor\s*\(\s*(?:final\s+)?)\bvar\s+[\w`]+\s*:/,
  // Java could not do without a semicolon here.
  /^(?![^]*;)[^]*?\bvar\s+\w+\s*=/,
  /\b(?:data|enum|value|open|inner|annotation)\s+class\b/,
  /\b(?:companion\s+object|typealias|lateinit)\b/,
  /\bobject(?:\s+[A-Z]\w*\s*[:{]|\s*:\s*[A-Z]\w*\s*[<({])/,
  /\b(?:class|interface)\s+\w+\s*(?:<[^>\n]*>\s*)?[(:]/,
  /::class\b/,
  /^[ \t]*(?:import|package)\s+[\w.*]+[ \t]*\r?$/m,
];

/** The language of a file: as stated, else by its name's ending, else by what only Kotlin would contain. */
export function languageOf({ name, text, language }: SourceFile): Language {
  if (language) return language;
  if (/\.kts?$/i.test(name)) return 'kotlin';
  if (/\.java$/i.test(name)) return 'java';
  const code = maskCode(text);
  return KOTLIN_SIGNS.some((sign) => sign.test(code)) ? 'kotlin' : 'java';
}

/** The code with its comments and the content of its literals turned to spaces, so that all else stays where it is. */
export function maskCode(text: string): string {
  return text.replace(COMMENTS_AND_STRINGS, (found) => {
    return found.startsWith('/') ? blank(found) : `"${blank(found).slice(2)}"`;
  });
}
