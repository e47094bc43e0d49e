// What the readers of Maven's and Gradle's files give: each place that names a version which matters to a run.
import type { TextFile } from '../folder.ts';

export const LIBRARIES = [
  { of: 'gson', group: 'com.google.code.gson', artifact: 'gson' },
  { of: 'converter', group: 'com.squareup.retrofit2', artifact: 'converter-gson' },
] as const;

/** A stretch of a file's text. */
export interface Spot {
  readonly file: TextFile;
  readonly charOffset: number;
  readonly text: string;
}

/** Its text is the version, and its place is where that is written. One that could not be found is as the file asks for it. */
export interface Mention extends Spot {
  readonly of: 'gson' | 'converter' | 'java';
  readonly isForTests?: boolean;
  /** Whether it holds even if a library asks for a later version. */
  readonly isFinal?: boolean;
}
