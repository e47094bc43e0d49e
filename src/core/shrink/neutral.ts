// Replaces what is left of the user's data. A text keeps its signs, its case and the length of its words, and so its form:
// `2031-07-14` becomes `1111-11-11`, which is still a date.
import { cached } from '../common/lazy.ts';
import { code } from '../diagnose/phrases.ts';
import type { Problem } from '../diagnose/problem.ts';
import { formatStep } from '../stream/location.ts';
import { type Atom, type Group, isGroup, isLayout, partsByItem, shortened, textOf, uncut } from './pieces.ts';
import { applyMost, type Trials } from './trials.ts';

/** The first that works is taken. Hexadecimal text needs the `a`, an overflow the 9, and a second key the others. */
const FILLERS = [
  { letter: 'x', digit: '1' },
  { letter: 'a', digit: '9' },
  { letter: 'y', digit: '2' },
  { letter: 'w', digit: '0' },
];
type Filler = (typeof FILLERS)[number];

/** A string is tried at these lengths, if it has more than twice as many characters. */
const SHORT_LENGTHS = [20, 80, 320];

/** These problems are about a member's name, and would say nothing without it. */
const ABOUT_A_NAME = ['likely-rename', 'near-name', 'envelope', 'unknown-member'];

const STRETCH = /\\u[\da-fA-F]{4}|\\[^]|\d+|(?:(?!\d)[\p{L}\p{M}\p{N}\p{So}\p{Co}\p{Surrogate}])+|[^]/gu;
const TELLING = /^(\\u|[\p{L}\p{M}\p{N}\p{So}\p{Co}\p{Surrogate}])/u;
const NUMBER = /^-?[\d.]+[eE][+-]?\d+$/;
const EMBEDDED_JSON = /^"([[{])[^]*([\]}])"$/;
const TELLS_NOTHING = /^(null|false|[ \t\r\n]+|[:="'/<>])$/;

/** Letters, or digits, or an escape, or a sign. */
interface Stretch {
  readonly original: string;
  /** Signs are not replaced. */
  readonly isWord: boolean;
  filled?: string;
  readonly twins: Twins;
}

/** The atoms that have one text. They change together, since a problem may lie in their being equal. */
class Twins {
  readonly original: string;
  readonly words: readonly Stretch[];
  private readonly stretches: readonly Stretch[];

  constructor(readonly atoms: readonly Atom[]) {
    const { text } = atoms[0];
    const grammar = NUMBER.test(text) ? /^e$/i : EMBEDDED_JSON.test(text) ? /^(true|false|null)$/ : undefined;
    const isWord = (part: string): boolean => TELLING.test(part) && !grammar?.test(part);
    this.original = text;
    this.stretches = (text.match(STRETCH) ?? []).map((original) => ({
      original,
      isWord: isWord(original),
      twins: this,
    }));
    this.words = this.stretches.filter((each) => each.isWord);
  }

  update(): void {
    const text = this.stretches.map(({ original, filled }) => filled ?? original).join('');
    const left = this.words.filter(({ filled }) => filled === undefined).map(({ original }) => original);
    for (const atom of this.atoms)
      Object.assign(atom, { text, remains: left.length < this.words.length ? left : undefined });
  }
}

function filled({ original, twins }: Stretch, { letter, digit }: Filler): string {
  if (twins.original === 'true') return 'false';
  if (original.startsWith('\\')) return letter;
  return Array.from(original, (each) =>
    /\d/.test(each) ? digit : /\p{Lu}/u.test(each) ? letter.toUpperCase() : letter,
  ).join('');
}

/** Replaces every name and value that the problem does not need as it is, and else every word in it that it does not. */
export async function replaceValues(root: Group, trials: Trials): Promise<void> {
  const repeats = repeatedNamesIn(root);
  const accept = async (): Promise<boolean> =>
    repeatedNamesIn(root) === repeats && trials.accept({ kind: 'replace', json: textOf(root) });

  async function fill(words: readonly Stretch[], filler: Filler): Promise<boolean> {
    if (trials.isSpent) return false;
    const set = (text: (word: Stretch) => string | undefined): void => {
      for (const word of words) word.filled = text(word);
      for (const twins of new Set(words.map((word) => word.twins))) twins.update();
    };
    set((word) => filled(word, filler));
    const isTaken = await accept();
    if (!isTaken) set(() => undefined);
    return isTaken;
  }

  trials.beginStage();
  await shortenStrings(root, accept);
  const { problem, setting } = trials.best;
  const all = atomsByText(root)
    .map((atoms) => new Twins(atoms))
    .filter(
      ({ original, words }) => words.length > 0 && !TELLS_NOTHING.test(original) && !isSubjectOf(problem, original),
    );
  const [first] = FILLERS;
  const needed = await applyMost(all, (some) =>
    fill(
      some.flatMap(({ words }) => words),
      first,
    ),
  );
  // What the code spells out, such as a field's name or a subtype's label, is needed whole.
  const isInCode = ({ original }: Twins): boolean =>
    /^"\p{L}[^]{3}/u.test(original) && setting.files.some(({ text }) => text.includes(original.slice(1, -1)));
  let left = needed.filter((twins) => !isInCode(twins)).flatMap(({ words }) => words);
  for (const filler of FILLERS) {
    // A word that only a later filler leaves as it is has not been replaced.
    const changing = left.filter((word) => filler === first || filled(word, filler) !== word.original);
    await applyMost(changing, (some) => fill(some, filler));
    left = left.filter((word) => word.filled === undefined);
  }
}

async function shortenStrings(root: Group, accept: () => Promise<boolean>): Promise<void> {
  for (const length of SHORT_LENGTHS) {
    const long = atomsByText(root).filter(([{ text }]) => text.length > 2 * length && text.startsWith('"'));
    await applyMost(long, async (some) => {
      const atoms = some.flat();
      const texts = atoms.map(({ text }) => text);
      for (const atom of atoms) atom.text = shortString(atom.text, length);
      const isTaken = await accept();
      if (!isTaken) atoms.forEach((atom, index) => (atom.text = texts[index]));
      return isTaken;
    });
  }
}

/** JSON inside a string stays JSON, since that is the likely cause. */
const shortString = (text: string, length: number): string =>
  EMBEDDED_JSON.test(text) ? text.replace(EMBEDDED_JSON, '"$1$2"') : `"${shortened(text.slice(1), length)}"`;

/** Two names that became one would be a fault of their own. */
function repeatedNamesIn(root: Group): number {
  const objects = partsByItem(root).flatMap((parts) => parts.filter(isGroup).filter(({ open }) => open === '{'));
  return objects.reduce((count, { items }) => {
    const names = uncut(items).map(({ parts }) => uncut(parts).find((part) => !isLayout(part)));
    return count + names.length - new Set(names.map((name) => (name && !isGroup(name) ? name.text : name))).size;
  }, 0);
}

function atomsByText(root: Group): Atom[][] {
  const byText = new Map<string, Atom[]>();
  for (const part of partsByItem(root).flat()) if (!isGroup(part)) cached(byText, part.text, () => []).push(part);
  return [...byText.values()];
}

function isSubjectOf({ rule, pathPattern, message }: Problem, text: string): boolean {
  const name = text.slice(1, -1);
  return ABOUT_A_NAME.includes(rule) && (pathPattern.endsWith(formatStep(name)) || message.includes(code(name)));
}

/** The text of the original that a reproduction still holds, each once and as it is written there. */
export interface Remains {
  readonly names: readonly string[];
  /** Whole values, and the words that are left in others. */
  readonly values: readonly string[];
  /** Those that stay in what was replaced, to keep its form. */
  readonly signs: readonly string[];
}

export function remainsIn(root: Group): Remains {
  const [names, values, signs] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const parts of partsByItem(root)) {
    const colon = parts.findIndex((part) => !isGroup(part) && part.text === ':');
    parts.forEach((part, index) => {
      if (isGroup(part) || TELLS_NOTHING.test(part.text)) return;
      for (const sign of part.remains ? signsIn(part.text) : []) signs.add(sign);
      for (const text of part.remains ?? [part.text]) (index < colon && !isLayout(part) ? names : values).add(text);
    });
  }
  return { names: [...names], values: [...values], signs: [...signs] };
}

const signsIn = (text: string): string[] =>
  (text.replace(/^(["'])([^]*)\1$/, '$2').match(STRETCH) ?? []).filter((each) => !TELLING.test(each) && each !== ' ');
