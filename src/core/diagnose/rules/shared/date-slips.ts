// Letters in a date pattern that look right and mean something else.
import type { CodeNode } from '../../../code/code-node.ts';
import { type Candidate, candidate } from '../../edit/candidate.ts';
import { code } from '../../phrases.ts';

const SLIPS: readonly { wrong: RegExp; right: (letters: string) => string; means: string; unless?: RegExp }[] = [
  { wrong: /Y+/, right: (letters) => letters.toLowerCase(), means: 'the year of the week', unless: /w/ },
  { wrong: /(?<=M.*)D+|D+(?=.*M)/, right: (letters) => letters.toLowerCase(), means: 'the day of the year' },
  {
    wrong: /(?<=[yYdD][-/.]?)m+(?=[-/.]?[yYdD])|^m+(?=[-/.][dD])/,
    right: (letters) => letters.toUpperCase(),
    means: 'minutes',
  },
  { wrong: /(?<=[Hh]:)M+/, right: (letters) => letters.toLowerCase(), means: 'the month' },
  { wrong: /(?<=[mM]:)SS(?!S)/, right: (letters) => letters.toLowerCase(), means: 'milliseconds' },
  { wrong: /h+/, right: (letters) => letters.toUpperCase(), means: 'an hour from 1 to 12', unless: /a/ },
];

export interface Mended {
  readonly pattern: string;
  readonly mended: string;
  /** As "`YYYY` is the year of the week". */
  readonly reasons: readonly string[];
}

/** Undefined if the pattern has no slip. */
export function mend(pattern: string): Mended | undefined {
  const letters = pattern.replace(/'[^']*'/g, (quoted) => "'".repeat(quoted.length));
  let mended = pattern;
  const reasons = SLIPS.flatMap(({ wrong, right, means, unless }) => {
    const match = unless?.test(letters) ? null : wrong.exec(letters);
    if (!match) return [];
    mended = mended.slice(0, match.index) + right(match[0]) + mended.slice(match.index + match[0].length);
    return `${code(match[0])} is ${means}`;
  });
  return reasons.length > 0 ? { pattern, mended, reasons } : undefined;
}

/** The plain string literals in some code, with their texts. */
export function literalsIn(root: CodeNode): { node: CodeNode; text: string }[] {
  return root
    .descendants()
    .filter((node) => node.is('string'))
    .map((node) => ({ node, text: node.text.slice(1, -1) }))
    .filter(({ text }) => text !== '' && !['"', '\\', '$'].some((sign) => text.includes(sign)));
}

/** Changes the pattern where it is written. */
export function patternFix(pattern: string, better: string): Candidate {
  return candidate(`Change the date pattern to ${code(better)}`, (draft) => {
    for (const editor of draft.editorsAnywhereWith(`"${pattern}"`)) {
      for (const { node, text } of literalsIn(editor.root))
        if (text === pattern) editor.replace(node, editor.literal(better));
    }
  });
}
