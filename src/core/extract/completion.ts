import { formatNormalizedStep, formatStep } from '../stream/location.ts';
import { faultInPath } from './parse.ts';
import type { Segment } from './query.ts';
import type { Survey } from './survey.ts';

const LONGEST_SUGGESTED_NAME = 100;

const UNFINISHED_STEP = /(?:(\.\.?)([^.[\]'"()\s]*)|(\.\.)?\[(?:['"]([^'"]*))?)$/u;
/** The last filter before the cursor, and the query in it that the cursor ends. */
const IN_FILTER = /^(.*)\[\s*\?.*([@$])([^@$]*)$/su;

/** A step that is being typed. */
export interface UnfinishedStep {
  /** The query whose values' members could complete it. */
  readonly parent: string;
  readonly descendant: boolean;
  /** Where the step starts in the text. */
  readonly from: number;
  /** What has been typed of the name. */
  readonly typed: string;
  readonly isBracketed: boolean;
}

/** The step that the text before a cursor ends in, also inside a filter. */
export function unfinishedStep(text: string): UnfinishedStep | undefined {
  const found = UNFINISHED_STEP.exec(text);
  if (!found) return undefined;
  const [, dots, dottedName, dotsBeforeBracket, quotedName] = found;
  const before = text.slice(0, found.index);
  const [, filtered, start, inner] = IN_FILTER.exec(before) ?? [];
  const parent = [before, start === '@' ? `${filtered}[*]${inner}` : `$${inner}`].find(isQuery);
  if (!parent) return undefined;
  const descendant = (dots ?? dotsBeforeBracket) === '..';
  return { parent, descendant, from: found.index, typed: dottedName ?? quotedName ?? '', isBracketed: !dots };
}

/** The text of a step that selects the name. */
export function spellStep(name: string, { descendant, isBracketed }: Partial<UnfinishedStep>): string {
  const step = isBracketed ? formatNormalizedStep(name) : formatStep(name);
  return descendant ? `..${step.replace(/^\./, '')}` : step;
}

export const isQuery = (text: string): boolean => faultInPath(text) === undefined;

/** The names that hold what was typed, those that start with it first. Case does not matter. */
export function namesContaining(typed: string, names: Iterable<string>): string[] {
  const startOf = (name: string): number => Math.sign(name.toLowerCase().indexOf(typed.toLowerCase()));
  return [...names].filter((name) => startOf(name) >= 0).sort((a, b) => startOf(a) - startOf(b));
}

/**
 * Steps that may have been meant by one that selected nothing, the likeliest first.
 * @param spelling How the failed step is written.
 * @param found What stands where it was taken.
 */
export function betterSteps(failed: Segment, spelling: string, found: Survey): string[] {
  const {
    selectors: [selector],
    descendant,
  } = failed;
  if (selector.kind === 'filter') return [];
  const isName = selector.kind === 'name';
  const inElements = isName && !descendant && found.kinds.has('BEGIN_ARRAY') ? [`[*]${spelling}`] : [];
  const names = [...found.names.keys()].filter((name) => name.length <= LONGEST_SUGGESTED_NAME);
  const nearest = nearestNames(isName ? selector.name : '', names).map((name) => spellStep(name, { descendant }));
  return [...inElements, ...nearest];
}

/** The names in order of their likeness to one that was not found. */
export function nearestNames(wanted: string, names: Iterable<string>): string[] {
  const plain = (name: string): string =>
    name
      .slice(0, 100)
      .toLowerCase()
      .replace(/[-_\s]/g, '');
  const target = plain(wanted);
  const distance = (name: string): number => {
    const share = editDistance(target, name) / Math.max(target.length, name.length, 1);
    return name.includes(target) ? share / 2 : share;
  };
  return [...names]
    .map((name) => ({ name, distance: distance(plain(name)) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ name }) => name);
}

function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const replaced = previous[column - 1] + (a[row - 1] === b[column - 1] ? 0 : 1);
      current.push(Math.min(replaced, previous[column] + 1, current[column - 1] + 1));
    }
    previous = current;
  }
  return previous[b.length];
}
