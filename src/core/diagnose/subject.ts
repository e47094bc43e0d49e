import type { CodeNode } from '../code/code-node.ts';
import type { SourceFile } from '../code/front-end.ts';
import { type Language, languageOf } from '../code/language.ts';
import { cached } from '../common/lazy.ts';
import { type CodeRange, unlessRefused } from '../jvm/refusal.ts';
import type { Run } from '../run/run.ts';
import type { Entry, RunSpec } from '../run/spec.ts';
import type { ByteSource } from '../stream/byte-source.ts';
import { textSource } from '../stream/memory-source.ts';
import type { Change } from './problem.ts';

/** A run, and the payload that it reads. */
export interface Question extends RunSpec {
  /** It is read several times, so it must be able to seek. */
  readonly source: ByteSource;
  /** Makes a problem of each member that no field takes. */
  readonly failOnUnknown?: boolean;
  /** Also writes each value back, and makes a problem of each difference. */
  readonly roundTrip?: boolean;
}

/** A question with all that the code suggests filled in, so that a fix's trial changes only what the fix does. */
export interface Subject extends Question {
  readonly type: string;
  readonly entry: Entry;
  /** The syntax at a place in one of the files. A declaration's name leads to the declaration. */
  nodeAt(at: CodeRange | undefined): CodeNode | undefined;
}

export function subjectOf(question: Question, run: Run): Subject {
  const nodeAt: Subject['nodeAt'] = (at) => at && run.program.unitNamed(at.file)?.syntax().nodeAt(at);
  const using = run.entry === 'main' ? undefined : unlessRefused(() => run.gsonFor().gson?.name);
  return { ...question, ...run.spec, type: run.type, entry: run.entry, using: using ?? run.spec.using, nodeAt };
}

const languages = new WeakMap<SourceFile, Language>();

export function changed(subject: Subject, { files = [], input, ...rest }: Change): Question {
  return {
    ...subject,
    ...rest,
    files: subject.files.map((file) => {
      const edited = files.find(({ name }) => name === file.name);
      return edited ? { ...file, ...edited } : file;
    }),
    source: input === undefined ? subject.source : textSource(input),
  };
}

/** The language of the file that holds some code, else of the first. */
export function languageAt({ files }: Subject, code?: CodeRange): Language {
  const file = files.find(({ name }) => name === code?.file) ?? files.at(0);
  return file ? cached(languages, file, () => languageOf(file)) : 'java';
}

/** The code in a range. */
export function codeAt({ files, setup }: Subject, { file, from, to }: CodeRange): string {
  return (files.find(({ name }) => name === file)?.text ?? setup ?? '').slice(from, to);
}

/** The code in a range, or if that is a number its value, so that `5`, `5L`, `0x5` and `5.0` are alike. */
export function valueAt(subject: Subject, at: CodeRange): string {
  const [node, text] = [subject.nodeAt(at), codeAt(subject, at)];
  if (node?.is('integer')) return node.name;
  if (!node?.is('other') || node.children().length > 0) return text;
  const digits = text.replaceAll('_', '');
  const hasSuffix = 'LFD'.includes(digits.slice(-1).toUpperCase());
  const number = [digits, ...(hasSuffix ? [digits.slice(0, -1)] : [])].map(Number).find(Number.isFinite);
  return String(number ?? text);
}
