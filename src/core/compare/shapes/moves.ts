// Where the values of a member have gone, if not to a new name in its own object.
import { cached } from '../../common/lazy.ts';
import { listed } from '../../diagnose/phrases.ts';
import { pathAsCode } from '../comparison.ts';
import type { Pattern } from './census.ts';
import { haveSameValues, looksAlike } from './renames.ts';

export class Moves {
  private readonly bySequence = new Map<number, Pattern[]>();
  private readonly byName = new Map<string | undefined, Pattern[]>();

  /** @param fresh The members that are new. */
  constructor(fresh: readonly Pattern[]) {
    const all = [...fresh];
    for (const pattern of all) {
      all.push(...pattern.parts);
      cached(this.bySequence, pattern.after.sequence, () => []).push(pattern);
      if (pattern.name !== undefined) cached(this.byName, pattern.name, () => []).push(pattern);
    }
  }

  wordsFor(gone: Pattern): string | undefined {
    const place = this.placeOf(gone);
    if (place) {
      const what = haveSameValues(gone.before, place.after) ? 'the same values are' : 'a member of its name is';
      return `${what} now at ${pathAsCode(place.path)}`;
    }
    const places = [...gone.members.values()].flatMap((part) => this.placeOf(part) ?? []);
    if (places.length === 0 || 2 * places.length < gone.members.size) return undefined;
    return `what was in it is now at ${listed(places.map(({ path }) => pathAsCode(path)))}`;
  }

  private placeOf(gone: Pattern): Pattern | undefined {
    const same = gone.before.isTelling ? (this.bySequence.get(gone.before.sequence) ?? []) : [];
    if (same.length === 1) return same[0];
    // The values of a map all have members of the same names.
    if (!gone.before.use?.field) return undefined;
    const places = same.length > 0 ? same.filter(({ name }) => name === gone.name) : this.byName.get(gone.name);
    return places?.length === 1 && looksAlike(gone, places[0]) ? places[0] : undefined;
  }
}

/** The one member that nothing reads, and that had the same values already. A server sends both names for a while. */
export function twinOf(gone: Pattern): Pattern | undefined {
  const twins = [...(gone.outer?.members.values() ?? [])].filter(
    ({ before, after }) => after.setCount > 0 && !after.use && haveSameValues(gone.before, before),
  );
  return twins.length === 1 ? twins[0] : undefined;
}
