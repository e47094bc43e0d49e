import { readRange, type ByteSource } from '../byte-source.ts';
import type { Fault } from '../fault.ts';
import { looksBinary } from '../input/binary-formats.ts';
import { MAX_EXPLAINED_BYTES } from '../limits.ts';
import { decodeText, wholeCharactersLength } from '../utf8.ts';
import type { Explanation, InputKind, TextChange } from './explanation.ts';
import { nameMarkup, nameProse, nameToString, type NamedText } from './other-formats.ts';
import { guessRepair, mendSlips } from './repairs.ts';
import { firstFault, isCutOff, leadingValueLength, readsLenientlyAsMeant } from './trial-reading.ts';
import { JSON_IN_STRING, WRAPPERS, type Wrapper } from './wrappers.ts';

export interface ExplainOptions {
  readonly lenient?: boolean;
  readonly lines?: boolean;
}

/** As `explainInput`, for a text that has not been read yet. */
export function explainText(text: string, options: ExplainOptions = {}): Explanation | undefined {
  return explain(text, true, firstFault(text, options), options);
}

/**
 * Names input for what it is, and finds what would help. The source must be able to seek; one without a length is
 * taken to be only the start of the input.
 * @param fault What reading it with these options ran into, if anything.
 * @returns undefined only where there is no fault, and the input is not JSON inside a string either.
 */
export function explainInput(
  source: ByteSource,
  fault: Fault | undefined,
  options: ExplainOptions = {},
): Explanation | undefined {
  const head = readRange(source, { from: 0, to: MAX_EXPLAINED_BYTES });
  const isWhole = head.length === source.byteLength;
  if (fault && fault.at.byteOffset < head.length && looksBinary(head)) {
    return helpless({ kind: 'binary', message: 'this is a binary file, not JSON' });
  }
  return explain(decodeText(head, 0, wholeCharactersLength(head)), isWhole, fault, options);
}

function explain(
  original: string,
  isWhole: boolean,
  fault: Fault | undefined,
  options: ExplainOptions,
): Explanation | undefined {
  const text = original.replace(/^\ufeff/, '');
  const trimmed = text.trim();
  if (!fault) return unwrapped(JSON_IN_STRING, trimmed, isWhole);

  const own = { kind: kindOfFault(fault), message: fault.message };
  if (['empty', 'invalid-utf8', 'unreadable', 'too-deep', 'too-long'].includes(fault.code)) return helpless(own);
  const markup = nameMarkup(trimmed);
  if (markup) return helpless(markup);

  const lines = options.lines ?? false;
  if (!lines && fault.code === 'extra-document' && isLines(text)) {
    return {
      kind: 'json-lines',
      message: 'this is JSON Lines: one document a line',
      lenientHelps: false,
      linesHelps: true,
    };
  }

  if (fault.code === 'multi-line-document' && isOneDocument(text, isWhole)) {
    return helpless({ kind: 'not-json-lines', message: 'this is one document over several lines, not JSON Lines' });
  }

  const lenientHelps = !options.lenient && fault.lenientHelps && readsLenientlyAsMeant(text, lines, isWhole);
  const printed = nameToString(trimmed);
  if (printed) return { ...printed, lenientHelps, linesHelps: false };

  // A fault inside a container shows that the text starts as JSON, unless that container is a log's `[INFO]`.
  const mayBeWrapped = lenientHelps ? /^["']/.test(trimmed) : fault.at.line === 1 || fault.at.path === '$';
  for (const wrapper of mayBeWrapped ? WRAPPERS : []) {
    const explanation = unwrapped(wrapper, trimmed, isWhole);
    if (explanation) return explanation;
  }
  const prose = lenientHelps ? undefined : nameProse(trimmed);
  if (prose) return helpless(prose);

  // Replacement characters mean that bytes were lost in decoding, and a change would make that permanent.
  const change = isWhole && !text.includes('\ufffd') ? changeFor(text, fault, lines) : undefined;
  return {
    ...(namePython(text, fault) ?? nameUnescapedQuote(text, fault) ?? own),
    lenientHelps,
    linesHelps: false,
    change,
  };
}

function helpless(named: NamedText): Explanation {
  return { ...named, lenientHelps: false, linesHelps: false };
}

function kindOfFault(fault: Fault): InputKind {
  if (isCutOff(fault)) return 'cut-off';
  switch (fault.code) {
    case 'empty':
    case 'trailing-comma':
    case 'trailing-text':
      return fault.code;
    case 'invalid-utf8':
      return 'wrong-encoding';
    case 'typographic-quote':
      return 'typographic-quotes';
    default:
      return 'malformed';
  }
}

/** A good line and the start of another are enough: any later part may be broken, as the end of a log often is. */
function isLines(text: string): boolean {
  const [first, second] = text.split(/[\r\n]/).filter((line) => line.trim() !== '');
  return second !== undefined && !firstFault(first) && (/^\s*\{"/.test(second) || !firstFault(second));
}

function isOneDocument(text: string, isWhole: boolean): boolean {
  const fault = firstFault(text);
  return !fault || (!isWhole && isCutOff(fault));
}

function unwrapped(
  { kind, message, title, isGuess, unwrap }: Wrapper,
  text: string,
  isWhole: boolean,
): Explanation | undefined {
  const inside = unwrap(text);
  if (inside === undefined) return undefined;
  if (!isWhole && !isGuess) return helpless({ kind, message });
  const change = provenChange(title, inside) ?? provenChange(`${title}, and mend it`, mendSlips(inside).text);
  if (!change && isGuess) return undefined;
  return { ...helpless({ kind, message }), change: isWhole && !text.includes('\ufffd') ? change : undefined };
}

function changeFor(text: string, fault: Fault, lines: boolean): TextChange | undefined {
  const mended = mendSlips(text);
  const certain = provenChange(mended.title, mended.text);
  if (certain || lines) return certain;
  if (fault.code === 'trailing-text') {
    return provenChange('Remove what follows the document', text.slice(0, leadingValueLength(text)));
  }
  const guess = /^\s*[[{]/.test(mended.text) ? guessRepair(mended.text) : undefined;
  const title = isCutOff(fault) ? 'Close what is open; the rest stays lost' : 'Repair the text by a best guess';
  return guess === undefined ? undefined : provenChange(title, guess);
}

function provenChange(title: string, text: string): TextChange | undefined {
  const lines = [false, true].find((asLines) => !firstFault(text, { lines: asLines }));
  return lines === undefined ? undefined : { title, text, lines };
}

/** The first fault of a printed Python dict is a single quote, which by itself does not say Python. */
function namePython(text: string, fault: Fault): NamedText | undefined {
  if (!['single-quotes', 'keyword-case', 'foreign-keyword'].includes(fault.code)) return undefined;
  if (!/[:,[]\s*(?:None|True|False)\s*[,\]}]/.test(text)) return undefined;
  return {
    kind: 'python',
    message: "this is Python's notation: JSON has double quotes, and null, true and false for None, True and False",
  };
}

/** To the reader the string has simply ended, and a comma is missing. */
function nameUnescapedQuote(text: string, { code, at }: Fault): NamedText | undefined {
  if (code !== 'expected-comma' && code !== 'expected-colon') return undefined;
  const line = text.split('\n', at.line).at(at.line - 1) ?? '';
  const followsQuote = line
    .slice(0, at.column - 1)
    .trimEnd()
    .endsWith('"');
  if (!followsQuote || !/^[^"'[\]{}:,]+"(?!\w+"\s*:)/.test(line.slice(at.column - 1))) return undefined;
  return { kind: 'unescaped-quote', message: 'a string seems to hold a quote that is not escaped: write it as \\"' };
}
