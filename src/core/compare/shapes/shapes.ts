// The patterns at which two documents differ.
import { cut, formatCount } from '../../common/words.ts';
import { listed } from '../../diagnose/phrases.ts';
import { glimpse } from '../../seek/glimpse.ts';
import type { ByteRange } from '../../stream/byte-source.ts';
import {
  type Both,
  type ChangeList,
  type Comparison,
  type Difference,
  type JsonSide,
  onBoth,
  pathAsCode,
  type Side,
  type Sight,
} from '../comparison.ts';
import type { JsonKind } from '../values/value.ts';
import { Pattern, takeCensus } from './census.ts';

const EXAMPLE_CHARS = 60;

const KIND_NAMES: Readonly<Record<JsonKind, string>> = {
  object: 'an object',
  list: 'an array',
  string: 'a string',
  number: 'a number',
  boolean: 'a boolean',
  null: 'null',
};

export interface ShapeVisitor {
  /** A pattern that both sides have values at. */
  common(pattern: Pattern): void;
  /** Both sides have objects here, and these are the members that only one has. Nothing inside them is visited. */
  members(gone: readonly Pattern[], come: readonly Pattern[], object: Pattern): void;
  /** The elements or entries of containers that are all empty on the other side. */
  oneSided(pattern: Pattern, side: Side): void;
}

export function visitShapes(pattern: Pattern, visitor: ShapeVisitor): void {
  const { before, after, members, entries, elements } = pattern;
  visitor.common(pattern);
  const haveBoth = (kind: JsonKind): boolean => before.countOf(kind) > 0 && after.countOf(kind) > 0;
  const isCommon = (part: Pattern): boolean => part.before.count > 0 && part.after.count > 0;
  const isMap = pattern.isMap || members.size === 0;
  const lone = haveBoth('object') ? pattern.parts.filter((part) => part !== elements && !isCommon(part)) : [];
  const [gone, come] = (['before', 'after'] as const).map((side) =>
    lone.filter((part) => part[side].count > 0 && !(isMap && part === entries)),
  );
  if (gone.length + come.length > 0) visitor.members(gone, come, pattern);
  for (const part of [haveBoth('object') && isMap && entries, haveBoth('list') && elements]) {
    if (part && !isCommon(part)) visitor.oneSided(part, part.before.count > 0 ? 'before' : 'after');
  }
  for (const part of pattern.parts) if (isCommon(part)) visitShapes(part, visitor);
}

/**
 * The kinds that make a pattern's values others than they were. Having fewer kinds is no change, unless only null is
 * left; and where there was only null, nothing was known.
 */
export function newKindsAt({ before, after }: Pattern): JsonKind[] {
  if (before.setCount === 0) return [];
  return after.setCount === 0 ? ['null'] : [...after.kinds.keys()].filter((kind) => !before.kinds.has(kind));
}

function inWords(kinds: Iterable<JsonKind>): string {
  const names = Array.from(kinds, (kind) => KIND_NAMES[kind]);
  return listed(names, 'or');
}

/** As "was a number, and is now a string in 2 of 3". */
export function retyping({ before, after }: Pattern, kinds: readonly JsonKind[]): string {
  const count = kinds.reduce((sum, kind) => sum + after.countOf(kind), 0);
  const share = count < after.count ? ` in ${formatCount(count)} of ${formatCount(after.count)}` : '';
  return `was ${inWords(before.kinds.keys())}, and is now ${inWords(kinds)}${share}`;
}

/** As "3 of 4": of the objects that could have the member. */
export function shareAt(pattern: Pattern, side: Side, count = pattern[side].count): string {
  const objects = pattern.name === undefined ? 0 : (pattern.outer?.[side].countOf('object') ?? 0);
  return `${formatCount(count)} of ${formatCount(Math.max(objects, pattern[side].count))}`;
}

/** The first value of a kind, by default of one that is not null. */
export function exampleAt(pattern: Pattern, side: Side, sides: Both<JsonSide>, kind?: JsonKind): Sight | undefined {
  const tally = pattern[side];
  const bytes = tally.kinds.get(kind ?? tally.setKinds.at(0) ?? 'null')?.first;
  return bytes && sightAt(sides[side], bytes);
}

export function sightAt({ source }: JsonSide, bytes: ByteRange): Sight {
  return { text: cut(glimpse(source, bytes).text, EXAMPLE_CHARS), bytes };
}

export const withinAt = ({ after, outer }: Pattern): ByteRange | undefined =>
  after.count > 0 ? undefined : outer?.after.kinds.get('object')?.first;

export function noteOneSided(list: ChangeList, { outer }: Pattern, side: Side): void {
  const when = side === 'before' ? 'is empty now' : 'was empty';
  list.notes.add(`${pathAsCode(outer?.path ?? '$')} ${when}, so what is inside was not compared`);
}

/** Without code. With `checks values`, documents that have no change are equal. */
export async function compareShapes(
  sides: Both<JsonSide>,
  list: ChangeList,
  depth: 'ignores values' | 'checks values',
): Promise<Comparison> {
  const root = new Pattern();
  await onBoth((side) => takeCensus(root, side, { ...sides[side], path: undefined }));
  const add = (kind: Difference['kind'], pattern: Pattern, message: string, newKind?: JsonKind): void =>
    list.add(() => ({
      kind,
      path: pattern.path,
      matters: true,
      message,
      before: exampleAt(pattern, 'before', sides),
      after: exampleAt(pattern, 'after', sides, newKind),
      within: withinAt(pattern),
    }));
  const checksValues = depth === 'checks values';
  visitShapes(root, {
    common(pattern) {
      const { before, after } = pattern;
      const kinds = newKindsAt(pattern);
      const counts = `${formatCount(before.count)}, and now ${formatCount(after.count)}`;
      const addPlain = (message: string): void =>
        list.add(() => ({ kind: 'changed', path: pattern.path, matters: true, message }));
      if (kinds.length > 0) add('changed', pattern, `it ${retyping(pattern, kinds)}`, kinds[0]);
      else if (!checksValues) return;
      else if (before.count !== after.count && pattern.name === undefined) addPlain(`there were ${counts}`);
      else if (before.scalars !== after.scalars) addPlain('the values are not the same');
    },
    members(gone, come) {
      for (const each of gone) add('removed', each, `it was in ${shareAt(each, 'before')}, and now in none`);
      for (const each of come) add('added', each, `it is new, in ${shareAt(each, 'after')}`);
    },
    oneSided(pattern, side) {
      const count = formatCount(pattern[side].count);
      if (!checksValues) noteOneSided(list, pattern, side);
      else if (side === 'before') add('removed', pattern, `there were ${count}, and now none`);
      else add('added', pattern, `there were none, and now ${count}`);
    },
  });
  if (checksValues && list.changes.length === 0 && root.before.sequence !== root.after.sequence)
    list.add(() => ({ kind: 'changed', path: '$', matters: true, message: 'the same values are in other places' }));
  return list.toComparison('shape');
}
