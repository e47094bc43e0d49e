// Writes one loose token as JSON. Where its text has two meanings, the reading being made chooses between them.
import { unicodeEscape } from '../escapes.ts';
import { meantKeyword } from '../fault-words.ts';
import type { LooseText, LooseToken } from './loose-tokens.ts';
import { Notes, quoted } from './notes.ts';

/** A kind of place that has two readings. One reading answers alike at all such places. */
export type Question = 'gap' | 'keyword' | 'number' | 'non-finite' | 'backslash';

/** An answer: the step, as an imperative in lower case, and the text that it gives. */
export type Option = readonly [step: string, json: string];

export interface Reading {
  readonly notes: Notes;
  choose(question: Question, likelier: Option, other: Option): string;
}

const JSON_SCALAR = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)$/;
const KEYWORDS = new Map([
  ...['true', 'false', 'null'].map((keyword) => [keyword, keyword] as const),
  ...['none', 'nil', 'undefined'].map((word) => [word, 'null'] as const),
]);
const NON_FINITE = /^[+-]?(?:NaN|Infinity|nan|inf)$/;
/** Not a mark of something left out, such as `...` or Node's `[Object]`, and not an object that Python could not print. */
const PLAIN_WORD = /^(?!(?:Object|Array|Circular.*)$)[+@#$_~/.-]{0,2}[\p{L}\p{N}]/u;
const HOLDS_NAME = /(?:^|\s)[\p{L}_]\w*\s*(?::(?![/\\])|=)/u;
const TWO_SCALARS = /^(?:-?\d{1,30}(?:\.\d{1,30})?(?:[eE][+-]?\d{1,3})?|true|false|null){2}$/;

const ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[^]|$)/g;
const JSON_ESCAPE = /^\\(?:["\\/bfnrt]|u.{4})$/;
const FOREIGN_ESCAPE = /^\\(?:'|x..|U.{8})$/;
/** `[^ -\uffff]` is the control characters. */
const ESCAPE_OR_RAW = new RegExp(`${ESCAPE.source}|"|[^ -\\uffff]`, 'g');

/** Spells the strings and words of one text, whose other tokens can be evidence. */
export class Speller {
  private readonly hasRawPath: boolean;
  private readonly hasBareStrings: boolean;

  constructor({ tokens, seemsPython }: LooseText) {
    const isEscape = (escape: string): boolean => (seemsPython ? isKnown(escape) : JSON_ESCAPE.test(escape));
    this.hasRawPath = tokens.some(
      ({ kind, text }) => kind === 'string' && isPath(text) && !escapesOf(text).every(isEscape),
    );
    this.hasBareStrings = tokens.some(
      ({ kind, text, isName }) =>
        kind === 'word' &&
        !isName &&
        /^\p{L}/u.test(text) &&
        !KEYWORDS.has(text.toLowerCase()) &&
        !NON_FINITE.test(text),
    );
  }

  /** Undefined for a word that is no value at all. */
  spell({ kind, text, isName }: LooseToken, reading: Reading): string | undefined {
    if (kind === 'string') return this.spellString(text, reading);
    if (kind !== 'word') return kind;
    if (!isName) return this.spellWord(text, reading);
    // Python's own encoder writes such keys so.
    const name = /^(?:True|False|None)$/.test(text) ? KEYWORDS.get(text.toLowerCase()) : text;
    return reading.notes.did('quote the names', JSON.stringify(name));
  }

  private spellString(content: string, { notes, choose }: Reading): string {
    const escapes = escapesOf(content);
    // `C:\new` is valid JSON, but beside `C:\Program Files` it holds no line break.
    if (this.hasRawPath && isPath(content))
      return notes.did('double the backslashes in paths', JSON.stringify(content));

    const escaped = (steps: Notes): string =>
      `"${content.replace(ESCAPE_OR_RAW, (piece) => spellPiece(piece, steps))}"`;
    if (escapes.every(isKnown) || !escapes.some((escape) => isKnown(escape) && escape !== '\\"')) return escaped(notes);
    const literal = JSON.stringify(content.replace(/\\[^]/g, (escape) => (escape === '\\"' ? '"' : escape)));
    return choose(
      'backslash',
      ['keep every backslash of a string that has a bad escape', literal],
      ['keep only the backslashes that start no escape', escaped(new Notes())],
    );
  }

  private spellWord(word: string, { notes, choose }: Reading): string | undefined {
    if (JSON_SCALAR.test(word)) return word;
    const asString: Option = [`quote ${quoted(word)}`, JSON.stringify(word)];
    const as = (json: string): Option => [`write ${json} for ${word}`, json];

    const keyword = KEYWORDS.get(word.toLowerCase());
    const isUsual = /^(?:None|nil|undefined)$|^(?:[Tt]rue|[Ff]alse|Null|TRUE|FALSE|NULL)$/.test(word);
    if (keyword)
      return isUsual && !this.hasBareStrings ? notes.did(...as(keyword)) : choose('keyword', as(keyword), asString);
    const meant = meantKeyword(word);
    if (meant && word === word.toLowerCase()) return choose('keyword', as(meant), asString);
    if (NON_FINITE.test(word)) return choose('non-finite', asString, as('null'));

    const number = numberMeant(word);
    if (number)
      return /^-?(?:\.\d|(?:0|[1-9]\d*)\.$)/.test(word)
        ? notes.did(...as(number))
        : choose('number', asString, as(number));
    if (!PLAIN_WORD.test(word)) return undefined;
    if (HOLDS_NAME.test(word) || TWO_SCALARS.test(word)) notes.doubt(`${quoted(word)} may be more than one value`);
    return notes.did('quote the bare strings', asString[1]);
  }
}

const isKnown = (escape: string): boolean => JSON_ESCAPE.test(escape) || FOREIGN_ESCAPE.test(escape);
const escapesOf = (content: string): string[] => (content.includes('\\') && content.match(ESCAPE)) || [];

/** A Windows path whose backslashes nobody has doubled. */
const isPath = (content: string): boolean => /^[A-Za-z]:\\/.test(content) && !content.includes('\\\\');

function spellPiece(piece: string, notes: Notes): string {
  if (JSON_ESCAPE.test(piece)) return piece;
  const literal = JSON.stringify(piece).slice(1, -1);
  if (piece === '"') return literal;
  if (!piece.startsWith('\\')) return notes.did('escape the line breaks and control characters in strings', literal);
  if (!FOREIGN_ESCAPE.test(piece)) return notes.did('double the backslashes that start no escape', literal);
  const units = piece === "\\'" ? undefined : String.fromCodePoint(parseInt(piece.slice(2), 16)).split('');
  const json = units?.map(unicodeEscape).join('') ?? "'";
  return notes.did("use JSON's escapes", json);
}

/** The JSON for a number as other languages spell it, with every digit kept. */
function numberMeant(word: string): string | undefined {
  const sign = word.startsWith('-') ? '-' : '';
  const digits = word.replace(/^[+-]/, '').replace(/(?<=\d)_(?=\d)/g, '');
  if (/^0(?:x[\da-f]{1,64}|o[0-7]{1,64}|b[01]{1,256})$/i.test(digits)) return sign + BigInt(digits).toString();
  const parts = /^(?=\.?\d)(\d*)(\.\d*)?([eE][+-]?\d+)?[LlnfFdD]?$/.exec(digits);
  if (!parts) return undefined;
  const [, whole, fraction = '', exponent = ''] = parts;
  return sign + (whole.replace(/^0+/, '') || '0') + (fraction === '.' ? '.0' : fraction) + exponent;
}
