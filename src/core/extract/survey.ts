import type { ByteSource } from '../stream/byte-source.ts';
import { JsonReadError } from '../stream/fault.ts';
import type { JsonToken } from '../stream/tokens.ts';
import { PathLimitError } from './errors.ts';
import type { PathQuery, Segment } from './query.ts';
import { Run, type RunOptions } from './run.ts';

const MAX_VALUES = 200_000;
const MAX_NAMES = 5000;

/** What the values that a query selects are like, judged by a sample from the start of the document. */
export interface Survey {
  /** How many values start with each token. */
  readonly kinds: ReadonlyMap<JsonToken, number>;
  /** The names of their members, in order of appearance, with the token that the first one's value starts with. */
  readonly names: ReadonlyMap<string, JsonToken>;
  readonly longestArray: number;
  /** False if the sample ended before the document did. */
  readonly isComplete: boolean;
}

export interface SurveyOptions extends Pick<RunOptions, 'lenient' | 'lines'> {
  /** Gathers the names at every depth below the values. */
  readonly descendant: boolean;
  /** The sample ends here. */
  readonly byteLimit: number;
}

export function survey(source: ByteSource, query: PathQuery, options: SurveyOptions): Survey {
  const { lenient, lines, descendant, byteLimit } = options;
  const sample: ByteSource = {
    byteLength: Math.min(source.byteLength ?? byteLimit, byteLimit),
    read: (target, byteOffset) => source.read(target.subarray(0, Math.max(0, byteLimit - byteOffset)), byteOffset),
  };
  let isComplete = sample.byteLength === source.byteLength;

  function visit(segments: readonly Segment[], beforeMatch: RunOptions['beforeMatch']): void {
    const run = new Run(sample, { ...query, segments }, { lenient, lines, beforeMatch }, () => {});
    try {
      while (run.matchCount < MAX_VALUES) if (!run.step()) return;
    } catch (error) {
      if (!(error instanceof JsonReadError || error instanceof PathLimitError)) throw error;
    }
    isComplete = false;
  }

  const kinds = new Map<JsonToken, number>();
  visit(query.segments, (reader) => kinds.set(reader.peek(), (kinds.get(reader.peek()) ?? 0) + 1));

  const names = new Map<string, JsonToken>();
  let longestArray = 0;
  visit(
    [...query.segments, { descendant, selectors: [{ kind: 'wildcard' }], charEnd: query.text.length }],
    (reader) => {
      const { name, index } = reader.level(reader.depth);
      if (name === undefined) longestArray = Math.max(longestArray, index + 1);
      else if (names.size === MAX_NAMES) isComplete = false;
      else if (!names.has(name)) names.set(name, reader.peek());
    },
  );
  return { kinds, names, longestArray, isComplete };
}
