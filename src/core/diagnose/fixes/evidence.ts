import { extract, sourceOfMatch } from '../../extract/extract.ts';
import { PathSyntaxError } from '../../extract/errors.ts';
import { compilePath } from '../../extract/parse.ts';
import { JsonReadError } from '../../stream/fault.ts';
import type { Finding } from '../finding.ts';
import { type SampledJson, sampleJson } from '../sampled-json.ts';
import type { Subject } from '../subject.ts';

const MOST_VALUES = 5000;

class Enough extends Error {}

/** The first values that a path selects in the payload, whether they made trouble or not. */
export function valuesAt(path: string, { source, lines }: Subject): SampledJson[] {
  const values: SampledJson[] = [];
  try {
    extract(source, compilePath(path), { lenient: true, lines }, (match) => {
      const value = sampleJson(sourceOfMatch(match), { from: 0, to: match.to - match.from });
      if (value && values.push(value) >= MOST_VALUES) throw new Enough();
    });
  } catch (error) {
    if (!(error instanceof Enough || error instanceof JsonReadError || error instanceof PathSyntaxError)) throw error;
  }
  return values;
}

/** The different texts of the values that made trouble. */
export function textsOf({ tally }: Finding): string[] {
  return [...tally.variants.keys()].filter((text) => text !== undefined);
}

/** The first value that made trouble. */
export function firstValueOf({ tally }: Finding, { source }: Subject): SampledJson | undefined {
  return sampleJson(source, tally.samples[0].bytes);
}
