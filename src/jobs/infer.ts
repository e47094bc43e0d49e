import { PathLimitError, PathSyntaxError } from '../core/extract/errors.ts';
import { extract, sourceOfMatch } from '../core/extract/extract.ts';
import { compilePath } from '../core/extract/parse.ts';
import type { PathQuery } from '../core/extract/query.ts';
import type { Spool } from '../core/extract/rewindable-source.ts';
import { classNameFor, faultOfClassName } from '../core/infer/names.ts';
import { type InferOptions, type InferredClasses, Samples } from '../core/infer/samples.ts';
import { Refusal } from '../core/jvm/refusal.ts';
import { JsonReadError } from '../core/stream/fault.ts';
import { JsonReader } from '../core/stream/json-reader.ts';
import type { Job, JobDocument } from './job.ts';

export interface InferRequest extends InferOptions {
  /** Its matches are the samples. Empty or left out, the document is. */
  readonly path?: string;
}

export type InferOutput = InferredClasses | { readonly reason: string };

/** Writes classes for the document, or says why it cannot. */
export const infer: Job<InferRequest, InferOutput> = (input, { path, ...options }) => {
  try {
    const samples = new Samples();
    const query = path?.trim() ? compilePath(path) : undefined;
    addSamples(samples, input, query);
    if (samples.count === 0) return { reason: 'There is no value to write classes for' };
    return samples.toClasses({ name: query && classNameOfMatches(query, samples), ...options });
  } catch (error) {
    if (error instanceof JsonReadError) return { reason: error.fault.message };
    if (error instanceof Refusal || error instanceof PathSyntaxError || error instanceof PathLimitError)
      return { reason: error.message };
    throw error;
  }
};

/** `Film` for `$.films[*]`. Undefined if the path has no name that a class could take. */
function classNameOfMatches({ segments }: PathQuery, samples: Samples): string | undefined {
  const selectors = segments.flatMap((segment) => segment.selectors);
  const named = selectors.findLast((selector) => selector.kind === 'name');
  const name = named && classNameFor(named.name, named !== selectors.at(-1) || samples.hasArrays);
  return name && !faultOfClassName(name) ? name : undefined;
}

/** Adds each document, or each match of `query`. */
export function addSamples(
  samples: Samples,
  { source, lenient, lines }: JobDocument,
  query?: PathQuery,
  spool?: Spool,
): void {
  if (query) {
    extract(source, query, { lenient, lines, spool }, (match) => {
      const bufferBytes = Math.min(match.to - match.from + 1, 1 << 16);
      samples.addAll(new JsonReader(sourceOfMatch(match), { lenient, bufferBytes }));
    });
    return;
  }
  samples.addAll(new JsonReader(source, { lenient, lines }));
}
