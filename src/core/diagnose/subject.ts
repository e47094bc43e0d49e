import type { Entry } from '../code/binding/entries.ts';
import type { InputSelection } from '../code/binding/inputs.ts';
import type { SourceFile } from '../code/front-end.ts';
import { type Language, languageOf } from '../code/language.ts';
import type { GsonVersion } from '../jvm/environment.ts';
import { cached } from '../jvm/lazy.ts';
import type { CodeRange } from '../jvm/refusal.ts';
import type { ByteSource } from '../stream/byte-source.ts';
import { textSource } from '../stream/memory-source.ts';
import type { Change } from './problem.ts';

/** The code, the payload, and how the one reads the other. */
export interface Subject extends InputSelection {
  readonly files: readonly SourceFile[];
  /** For a case: the statements that declare `gson`, or empty for a plain one. Otherwise it is looked for in the files. */
  readonly setup?: string;
  /** If it is empty, the code suggests one. */
  readonly type: string;
  readonly entry: Entry;
  /** It is read several times, so it must be able to seek. */
  readonly source: ByteSource;
  readonly gsonVersion?: GsonVersion;
  readonly zone?: string;
  readonly nowMs?: number;
  readonly releaseBuild?: boolean;
  /** Makes a problem of each member that no field takes. */
  readonly failOnUnknown?: boolean;
}

const languages = new WeakMap<SourceFile, Language>();

export function changed(subject: Subject, { files = [], input, ...rest }: Change): Subject {
  return {
    ...subject,
    ...rest,
    files: subject.files.map((file) => ({ ...file, ...files.find(({ name }) => name === file.name) })),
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
