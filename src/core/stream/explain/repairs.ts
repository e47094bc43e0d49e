import { jsonrepair } from 'jsonrepair';
import { meantKeyword } from '../fault-words.ts';

/** jsonrepair takes quadratic time on some texts. */
const MAX_GUESSED_CHARS = 1 << 17;

const COMMENT = String.raw`\/\/.*|#.*|\/\*[^]*?(?:\*\/|$)`;
const PART = new RegExp(
  [
    String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"?`,
    String.raw`'[^'\\\n]*(?:\\.[^'\\\n]*)*'?`,
    String.raw`[“”„][^“”"\n]*[“”"]?`,
    String.raw`[‘’][^‘’\n]*[‘’]?`,
    COMMENT,
    String.raw`[\p{L}\p{N}_$.+-]+(?:[ \t]*:)?`,
    String.raw`[\p{Zs}\p{Cf}]`,
  ].join('|'),
  'gu',
);
const STRING_OR_TRAILING_COMMA = /("[^"\\\n]*(?:\\.[^"\\\n]*)*"?)|,(?=\s*[\]}])/g;

const OTHER_SPELLINGS = new Map([
  ['None', 'null'],
  ['undefined', 'null'],
  ['nil', 'null'],
]);

export interface Repair {
  readonly title: string;
  readonly text: string;
}

/** Mends the slips whose meaning is beyond doubt, in one pass, and leaves every other character as it is. */
export function mendSlips(text: string): Repair {
  const steps = new Set<string>();
  const noting = (step: string, replacement: string): string => (steps.add(step), replacement);

  function mendPart(part: string): string {
    if (part === ' ' || part.startsWith('"')) return part;
    if (/^'.*'$/s.test(part)) return noting('use double quotes', doubleQuoted(part));
    if (/^[“”„‘’].*[“”"‘’]$/s.test(part)) return noting('use straight quotes', doubleQuoted(part));
    if (/^[/#]/.test(part)) return noting('remove the comments', '');
    if (/^[\p{Zs}\p{Cf}]/u.test(part)) return noting('replace the invisible characters', ' ');
    if (part.endsWith(':')) return noting('quote the names', part.replace(/^[^\s:]+/, '"$&"'));
    const keyword = OTHER_SPELLINGS.get(part) ?? meantKeyword(part) ?? part;
    return keyword === part ? part : noting(`write ${keyword} for ${part}`, keyword);
  }

  const mended = text
    .replace(PART, mendPart)
    .replace(STRING_OR_TRAILING_COMMA, (_, string?: string) => string ?? noting('remove the trailing commas', ''));
  const title = [...steps].slice(0, 6).join(', ');
  return { title: title.charAt(0).toUpperCase() + title.slice(1), text: mended };
}

/** A guess at what else is meant: missing commas, quotes and brackets. */
export function guessRepair(text: string): string | undefined {
  if (text.length > MAX_GUESSED_CHARS) return undefined;
  try {
    return jsonrepair(text);
  } catch {
    // It gives up with an error of its own, or on deep nesting with a stack overflow.
    return undefined;
  }
}

function doubleQuoted(quoted: string): string {
  const content = quoted.slice(1, -1).replace(/\\x[\da-f]{2}|\\.|"/gi, (piece) => {
    if (piece === '"') return '\\"';
    return piece === "\\'" ? "'" : piece.replace('\\x', '\\u00');
  });
  return `"${content}"`;
}
