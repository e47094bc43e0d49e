import { formatCount } from '../../common/words.ts';
import { TreeReader } from '../../gson/io/tree-reader.ts';
import type { ReaderCall } from '../../gson/observe/observer.ts';
import type { Finding } from '../finding.ts';
import type { Visit } from '../observe/visit.ts';
import type { Rule } from '../rule.ts';

/** In a wider object, only the first names are remembered. */
const MOST_NAMES = 100_000;

/** Notices a name that an object has twice. */
class RepeatedNames {
  /** Takes each call that consumed a token, and tells whether that was a repeated name. */
  add({ reader, method, result }: ReaderCall): boolean {
    if (method !== 'beginObject' && method !== 'nextName') return false;
    // The names in each of the reader's open objects, by depth.
    const levels = reader.noteOf<(Set<string> | undefined)[]>(this, () => []);
    const { depth } = reader.tokens;
    if (method === 'beginObject') {
      levels[depth] = undefined;
      return false;
    }
    const names = (levels[depth] ??= new Set());
    const name = result as string;
    if (names.has(name)) return true;
    if (names.size < MOST_NAMES) names.add(name);
    return false;
  }
}

/** An object has a name twice, and the first value is lost. */
export const repeatedName: Rule = {
  id: 'repeated-name',
  harm: 'sure',
  detect(report, { root }) {
    const names = new RepeatedNames();
    const byPath = new Map<string, Finding>();
    /** For an object that has just met a name again. */
    const pending = new WeakMap<Visit, Finding>();
    const harmless = new Map<Finding, number>();
    return {
      token(event, visit) {
        if (!names.add(event)) return;
        const { reader, bytes, result } = event;
        // The user's own loop sees both values, and a member that is skipped is skipped both times.
        if (visit.call.adapter.isCustom || visit.object?.bound.read.has(result as string) === false) return;
        const path = reader.tokens.documentPath();
        const finding = report.count(root.along(path), visit.target, { path, bytes });
        if (finding.tally.count === 1) byPath.set(String(path), finding);
        if (visit.object) pending.set(visit, finding);
      },
      storing({ outer }, value, field, owner) {
        const finding = outer && pending.get(outer);
        if (!finding) return;
        pending.delete(outer);
        if (field.peek(owner) === value) harmless.set(finding, (harmless.get(finding) ?? 0) + 1);
      },
      // A tree keeps only the last of two equal names. Whoever reads a map through one has chosen that.
      key(visit) {
        const finding = visit.call.reader instanceof TreeReader && byPath.get(String(visit.sample.path));
        if (finding) finding.isNote = true;
      },
      finished() {
        for (const [finding, count] of harmless) finding.isNote ||= count === finding.tally.count;
      },
    };
  },
  message: ({ tally }) =>
    `The name occurs more than once in ${tally.count === 1 ? 'its object' : `${formatCount(tally.count)} places`}, and only the last value is kept`,
};
