import { formatCount } from '../common/words.ts';
import type { Fault, SyntaxFaultCode } from './fault.ts';
import { MAX_TOKEN_BYTES } from './limits.ts';
import { LENIENCIES, type JsonToken } from './tokens.ts';
import { decodeText, encodeText, isEncodedSurrogate, isValidSequence } from './utf8.ts';

/** What the reader knows about the place of a fault. */
export interface FaultContext {
  /** The bytes from the fault on: a few dozen, or up to the end of the line. */
  readonly ahead: Uint8Array;
  readonly container: 'array' | 'object' | undefined;
  readonly depth: number;
}

export type FaultWords = Omit<Fault, 'at'>;

export const TOKEN_WORDS: Readonly<Record<JsonToken, string>> = {
  BEGIN_ARRAY: 'an array',
  END_ARRAY: 'the end of the array',
  BEGIN_OBJECT: 'an object',
  END_OBJECT: 'the end of the object',
  NAME: 'a name',
  STRING: 'a string',
  NUMBER: 'a number',
  BOOLEAN: 'a boolean',
  NULL: 'null',
  END_DOCUMENT: 'the end of the input',
};

const WORD = /^[^\s\p{C}\ufffd{}[\]:,;=#/\\"]+/u;
const INVISIBLE = /^[\p{C}\p{Z}]/u;
const TYPOGRAPHIC_QUOTE = /^[“”„‟‘’‚«»＂]/;
const KEYWORDS = ['true', 'false', 'null'];
const FOREIGN_KEYWORDS = new Map([
  ['None', "Python's None is not JSON: write null"],
  ['undefined', "JavaScript's undefined is not JSON: write null"],
  ['nil', 'nil is not JSON: write null'],
]);

/** Codes for which the character found says more than what was expected. */
const AT_ANY_CHARACTER = new Set<SyntaxFaultCode>([
  'expected-value',
  'expected-name',
  'expected-colon',
  'expected-comma',
  'unquoted-name',
  'unquoted-string',
  'extra-document',
]);

/** Puts a syntax fault into plain words, and narrows its code by the text that stands there. */
export function describeFault(code: SyntaxFaultCode, context: FaultContext): FaultWords {
  const text = decodeText(context.ahead);
  const [character = ''] = text;
  const word = WORD.exec(text)?.[0] ?? character;
  if (AT_ANY_CHARACTER.has(code)) {
    const stray = describeStray(character, context);
    if (stray) return stray;
  }
  const closer = context.container === 'array' ? ']' : '}';
  const found = character === '"' ? 'a string' : `'${word}'`;

  switch (code) {
    case 'empty':
      return words(code, 'the input is empty: it holds no JSON value');
    case 'cut-off':
      return words(code, `the input is cut off: it ends inside an ${context.container}`);
    case 'unclosed-string':
      return words(code, 'the input is cut off: it ends inside a string');
    case 'unclosed-comment':
      return words(code, 'the input ends inside a comment that has no closing */');
    case 'expected-value':
      return words(code, `expected a value but found ${found}`, word);
    case 'expected-name':
      if (character === '}') return words('trailing-comma', "a trailing comma before '}' is not allowed in JSON", '}');
      return words(code, `expected a name in double quotes but found ${found}`, word);
    case 'expected-colon':
      return words(code, `expected ':' after the name but found ${found}`, word);
    case 'expected-comma':
      return words(code, `expected ',' or '${closer}' but found ${found}`, word);
    case 'missing-element':
      if (character === ']') return words('trailing-comma', "a trailing comma before ']' is not allowed in JSON", ']');
      return words(code, `an array element is missing before ${found}`, character);
    case 'extra-document':
      if (!/^(?:[[{"]|-?\d|(?:true|false|null)\b)/.test(text)) {
        return words('trailing-text', `unexpected ${found} after the end of the document`, word);
      }
      return words(code, 'another value follows the end of the document', word);
    case 'multi-line-document':
      return words(code, `the line ends inside an ${context.container}, but each line must hold a whole document`);
    case 'comment':
      return words(code, 'comments are not allowed in JSON', text.trimEnd());
    case 'single-quotes':
      return words(code, 'single quotes are not allowed in JSON: use double quotes', character);
    case 'unquoted-name':
      return words(code, `the name ${word} needs double quotes`, word);
    case 'separator':
      return words(code, `expected '${character === ';' ? ',' : ':'}' but found '${character}'`, character);
    case 'control-character':
      return words(code, describeControl(character), character);
    case 'loose-escape':
    case 'bad-escape':
      return describeEscape(code, text);
    case 'invalid-utf8':
      return describeInvalidBytes(context.ahead);
    case 'too-deep':
      return words(code, `the nesting is deeper than the limit of ${formatCount(context.depth)} levels`, character);
    case 'too-long':
      return words(code, `a single token is longer than the limit of ${MAX_TOKEN_BYTES / 1e6} MB`);
    default:
      return text.startsWith(")]}'")
        ? words('execute-guard', "the )]}' prefix is not JSON", ")]}'")
        : describeWord(word);
  }
}

function words(code: SyntaxFaultCode, message: string, text = ''): FaultWords {
  const lenientHelps = code === 'non-finite' || (code in LENIENCIES && code !== 'missing-element');
  return { code, message, byteLength: encodeText(text).length, lenientHelps };
}

function describeStray(character: string, { ahead }: FaultContext): FaultWords | undefined {
  if (ahead[0] >= 0x80 && (!isValidSequence(ahead, 0) || isEncodedSurrogate(ahead, 0))) {
    return describeInvalidBytes(ahead);
  }
  if (TYPOGRAPHIC_QUOTE.test(character)) {
    return words('typographic-quote', `the typographic quote ${character} is not JSON: use a straight "`, character);
  }
  if (INVISIBLE.test(character)) {
    return words('invisible-character', `unexpected invisible character ${codePointName(character)}`, character);
  }
  return undefined;
}

function describeWord(word: string): FaultWords {
  const foreign = FOREIGN_KEYWORDS.get(word);
  if (foreign) return words('foreign-keyword', foreign, word);
  if (/^[+-]?(?:NaN|Infinity)$/.test(word)) return words('non-finite', `${word} is not a JSON number`, word);
  if (/^[+-]?\.?\d|^[+.-]+$/.test(word))
    return words('bad-number', `${word} is not a JSON number${numberRule(word)}`, word);
  const meant = meantKeyword(word);
  if (meant === word.toLowerCase()) return words('keyword-case', `${word} is not JSON: write ${meant}`, word);
  if (meant) return words('misspelled-keyword', `'${word}' is not a JSON value: did you mean ${meant}?`, word);
  return words('unquoted-string', `'${word}' is not a JSON value: a string needs double quotes`, word);
}

export function meantKeyword(word: string): string | undefined {
  return KEYWORDS.find((keyword) => isNearMiss(word.toLowerCase(), keyword));
}

/** A keyword cut short, with one letter too many, or with its letters out of order. */
function isNearMiss(word: string, keyword: string): boolean {
  const sorted = (text: string): string => [...text].sort().join('');
  if (word.length === keyword.length) return sorted(word) === sorted(keyword);
  return (word.length > 2 && keyword.startsWith(word)) || word.slice(0, -1) === keyword;
}

function numberRule(word: string): string {
  if (word.startsWith('+')) return ': it may not start with +';
  if (/^-?0\d/.test(word)) return ': it may not have a leading zero';
  if (/^-?\.|\.(?!\d)/.test(word)) return ': a point needs a digit on each side';
  return /^-?[\d.]+e[+-]?$/i.test(word) ? ': the exponent has no digits' : '';
}

function describeControl(character: string): string {
  if (character === '\n' || character === '\r') {
    return 'the line ends inside a string: close it with ", or write the line break as \\n';
  }
  const name = character === '\t' ? 'a tab' : `the control character ${codePointName(character)}`;
  return `${name} in a string must be written as ${JSON.stringify(character).slice(1, -1)}`;
}

function describeEscape(code: SyntaxFaultCode, text: string): FaultWords {
  const [, letter = ''] = text;
  if (letter === 'u')
    return words(code, '\\u must be followed by four hexadecimal digits', /^\\u\w{0,4}/.exec(text)?.[0]);
  const escape = INVISIBLE.test(letter) ? `a backslash before ${codePointName(letter)}` : `\\${letter}`;
  const advice = letter === "'" ? "write ' alone" : 'write a backslash as \\\\';
  return words(code, `${escape} is not a JSON escape: ${advice}`, `\\${letter}`);
}

function describeInvalidBytes(ahead: Uint8Array): FaultWords {
  const message = isEncodedSurrogate(ahead, 0)
    ? 'half of a surrogate pair is not UTF-8: write it as a \\u escape'
    : `the byte 0x${ahead[0].toString(16).toUpperCase()} is not UTF-8: the text may be in another encoding, such as windows-1252`;
  return { code: 'invalid-utf8', message, byteLength: 1, lenientHelps: false };
}

export function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
