import { cached } from '../../common/lazy.ts';
import { decimalOf } from '../../diagnose/decimal.ts';
import { formatPath, type PathStep } from '../../stream/location.ts';
import type { Difference } from '../comparison.ts';
import { align, inPlace, NONE, type Pair } from './align.ts';
import { sightOf, sightsOf, type Value } from './value.ts';

/** A value in its place. */
export interface Trail {
  readonly value: Value;
  readonly step?: PathStep;
  readonly outer?: Trail;
}

/** Where two values part. It has at least one side. */
export interface Parting {
  readonly before?: Trail;
  readonly after?: Trail;
  /** The container on the side `after`. */
  readonly within?: Value;
  /** It is out of its order in a list. What differs inside it follows. */
  readonly hasMoved?: boolean;
  readonly isRepeatedName?: boolean;
}

/** @param keepsPlaces Both come from one text, so lists of one length need no lining up. */
export function diffValues(before: Value, after: Value, report: (parting: Parting) => void, keepsPlaces = false): void {
  function compare(one: Trail, other: Trail, isRepeatedName: boolean): void {
    const [old, now] = [one.value.parts, other.value.parts];
    if (!areAlike(one.value, other.value)) return report({ before: one, after: other, isRepeatedName });
    if (!old || !now) return;
    const isList = one.value.kind === 'list';
    const pairs = !isList
      ? pairMembers(old, now)
      : keepsPlaces && old.length === now.length
        ? inPlace(old)
        : align(old, now);
    let repeated: Set<string> | undefined;
    for (const [oldIndex, newIndex, hasMoved] of pairs) {
      const isPair = oldIndex !== NONE && newIndex !== NONE;
      if (isPair && !hasMoved && !old[oldIndex].parts && areAlike(old[oldIndex], now[newIndex])) continue;
      const [left, right] = [stepInto(one, oldIndex), stepInto(other, newIndex)];
      const isQuiet = isList || (left && right && !hasMoved && left.value.digest === right.value.digest);
      const isRepeat = !isQuiet && (repeated ??= repeatedNames(old, now)).has((left ?? right)?.value.name ?? '');
      if (hasMoved || !isPair)
        report({ before: left, after: right, within: other.value, hasMoved, isRepeatedName: isRepeat });
      if (left && right) compare(left, right, isRepeat);
    }
  }
  compare({ value: before }, { value: after }, false);
}

const areAlike = (one: Value, other: Value): boolean => one.kind === other.kind && one.text === other.text;

export function stepInto(outer: Trail, index: number): Trail | undefined {
  const value = outer.value.parts?.[index];
  return value && { value, outer, step: outer.value.kind === 'list' ? index : value.name };
}

function repeatedNames(...objects: (readonly Value[])[]): Set<string> {
  const repeats = objects.flatMap((members) => {
    const seen = new Set<string>();
    return members.filter(({ name }) => seen.size === seen.add(name).size);
  });
  return new Set(repeats.map(({ name }) => name));
}

/** By name, and the occurrences of a repeated one as a list. A field is the same one even if its JSON name is not. */
function pairMembers(before: readonly Value[], after: readonly Value[]): Pair[] {
  const isSame = ({ name, binding }: Value, index: number): boolean =>
    name === after[index].name && binding?.field?.name === after[index].binding?.field?.name;
  if (before.length === after.length && before.every(isSame)) return inPlace(before);
  const oldNames = new Map(before.flatMap(({ name, binding }) => (binding?.field ? [[binding.field.name, name]] : [])));
  const groups = new Map<string, [number[], number[]]>();
  const groupOf = (name: string): [number[], number[]] => cached(groups, name, () => [[], []]);
  before.forEach(({ name }, index) => groupOf(name)[0].push(index));
  after.forEach(({ name, binding }, index) => groupOf(oldNames.get(binding?.field?.name ?? '') ?? name)[1].push(index));
  return [...groups.values()].flatMap(([old, now]): Pair[] => {
    if (old.length < 2 && now.length < 2) return [[old.at(0) ?? NONE, now.at(0) ?? NONE]];
    const occurrences = [old.map((index) => before[index]), now.map((index) => after[index])] as const;
    return align(...occurrences).map(([one, other, hasMoved]) => [old[one] ?? NONE, now[other] ?? NONE, hasMoved]);
  });
}

/** From the nearest value whose place in the JSON is known. */
export function pathOf(trail: Trail): PathStep[] {
  const steps: PathStep[] = [];
  let at = trail;
  for (; at.outer && !at.value.binding?.path; at = at.outer) steps.push(at.step ?? '');
  return [...(at.value.binding?.path ?? []), ...steps.reverse()];
}

export function differenceAt({ before, after, within, hasMoved, isRepeatedName }: Parting): Difference {
  const [path = '$', to = path] = [before, after].flatMap((trail) => (trail ? formatPath(pathOf(trail)) : []));
  const numbers = [before, after].map((trail) => trail?.value.kind === 'number' && decimalOf(trail.value.text)?.form);
  const remarks = [
    hasMoved && 'it has moved',
    isRepeatedName && 'the object has this name more than once',
    numbers[0] && numbers[0] === numbers[1] && 'the same number, in other digits',
    differInNarrowSpace(before?.value.text, after?.value.text) &&
      'only a space differs: U+202F is a narrow no-break space, which JDK 20 and later write before AM and PM',
  ];
  return {
    kind: before && after ? 'changed' : before ? 'removed' : 'added',
    path,
    to: to === path ? undefined : to,
    matters: true,
    message: remarks.filter(Boolean).join('; ') || undefined,
    ...(before && after
      ? sightsOf(before.value, after.value)
      : { before: before && sightOf(before.value), after: after && sightOf(after.value) }),
    within: after ? undefined : within?.bytes,
  };
}

function differInNarrowSpace(one = '', other = ''): boolean {
  return one !== other && one.replaceAll('\u202f', ' ') === other.replaceAll('\u202f', ' ');
}
