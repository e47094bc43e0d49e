// The problems that a project puts up with. An entry holds no line, index, count or value, so it outlasts moved code and
// reordered rows.
import * as v from 'valibot';
import { cached, groupBy } from '../common/lazy.ts';
import type { TextFile } from '../project/folder.ts';
import { fileText } from './files.ts';
import { closedObject, readVersioned } from './versioned-file.ts';

const VERSION = 1;

const Entry = closedObject({
  file: v.string(),
  rule: v.string(),
  path: v.string(),
  about: v.optional(v.array(v.string()), []),
});

const BaselineSchema = closedObject({ version: v.literal(VERSION), problems: v.array(Entry) });

/** What makes a problem the same from one run to the next. */
export interface Identity {
  /** From the project's folder. */
  readonly file: string;
  readonly rule: string;
  /** A path pattern. */
  readonly path: string;
  readonly about: readonly string[];
}

/** These stand at the first of several members, and which is first follows the order of the rows. */
const FOR_SEVERAL_MEMBERS = ['likely-rename', 'subclass-member'];
const LAST_STEP = /(\['(?:[^'\\]|\\.)*'\]|\.[^.[]+)$/;

export function identityOf(file: string, rule: string, pathPattern: string, about: readonly string[]): Identity {
  const path = FOR_SEVERAL_MEMBERS.includes(rule) ? pathPattern.replace(LAST_STEP, '') : pathPattern;
  return { file, rule, path, about: about.toSorted() };
}

const placeKeyOf = ({ file, rule, path }: Identity): string => JSON.stringify([file, path, rule]);

export class Baseline {
  private readonly byPlace: ReadonlyMap<string, readonly Identity[]>;

  /** @throws ContractError */
  constructor(file: TextFile) {
    this.byPlace = groupBy(readVersioned(file, VERSION, BaselineSchema).data.problems, placeKeyOf);
  }

  /** A problem about fewer fields than before is known; one about a further field is new. */
  has(problem: Identity): boolean {
    const entries = this.byPlace.get(placeKeyOf(problem));
    return entries !== undefined && problem.about.every((each) => entries.some(({ about }) => about.includes(each)));
  }

  /** The entries that none of these problems is. */
  goneFrom(problems: readonly Identity[]): Identity[] {
    const now = new Map<string, string[]>();
    for (const problem of problems) cached(now, placeKeyOf(problem), () => []).push(...problem.about);
    return [...this.byPlace].flatMap(([key, entries]) =>
      entries.filter(({ about }) =>
        about.length > 0 ? !about.some((each) => now.get(key)?.includes(each)) : !now.has(key),
      ),
    );
  }
}

/** The same problems give the same text, in whatever order they were found. */
export function baselineText(problems: readonly Identity[]): string {
  const entries = new Map(problems.map((each) => [placeKeyOf(each) + each.about.join(), each]));
  const sorted = [...entries].sort(([one], [other]) => (one < other ? -1 : 1));
  return fileText({
    version: VERSION,
    problems: sorted.map(([, { about, ...place }]) => (about.length > 0 ? { ...place, about } : place)),
  });
}
