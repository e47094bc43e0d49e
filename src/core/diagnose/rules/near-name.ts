import { cached } from '../../common/lazy.ts';
import type { BoundFields } from '../../gson/reflection/bound-fields.ts';
import { NAMING_POLICIES, serializedNames } from '../../gson/reflection/naming.ts';
import { releaseBuild } from '../../gson/reflection/release-build.ts';
import type { JField } from '../../jvm/member.ts';
import { type Candidate, candidate } from '../edit/candidate.ts';
import { addJsonNames } from '../edit/fields.ts';
import { builderFix } from '../edit/gson.ts';
import { annotationsOf } from '../fields.ts';
import { type Finding, findingsOf, Tally } from '../finding.ts';
import { resembles } from '../fit.ts';
import { essenceOf, nearKeysOf, nearness } from '../names.ts';
import { code, inHowMany } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { sampleJson } from '../sampled-json.ts';
import type { Subject } from '../subject.ts';

/** Those of kotlinx.serialization, Moshi, Jackson and JSON-B. */
const FOREIGN_NAMES = ['SerialName', 'Json', 'JsonProperty', 'JsonbProperty'];
/** As `line1` to `line999` share `line`. */
const MOST_SHARING_A_KEY = 10;
const SERIALIZED_NAME = code('@SerializedName');

const WHY_MEANT = {
  spelling: 'the names nearly match',
  annotation: 'the annotation that names it belongs to another library, and Gson does not read it',
  release: 'a release build renames the field',
  slip: 'the names nearly match',
};

interface NearName {
  readonly name: string;
  readonly field: JField;
  readonly likeness: keyof typeof WHY_MEANT;
}

const indexes = new WeakMap<BoundFields, NearFields>();
const fixesForAll = new WeakMap<readonly Finding[], Candidate[]>();

/** A member is skipped, and a field that seems meant for it gets nothing. */
export const nearName: Rule<NearName> = {
  id: 'near-name',
  harm: 'sure',
  leadsTo: 'java.lang.NullPointerException',
  detect: (report, { subject, usage }) => ({
    objects(group) {
      const nearFields = new Map<string, NearName[]>();
      /** The objects in which a member was skipped while a field of nearly that name got nothing. */
      const misses = new Map<string, { near: NearName; tally: Tally }>();
      return {
        skipped(name, sample, object) {
          const near = cached(nearFields, name, () =>
            cached(indexes, group.bound, () => new NearFields(group.bound, subject)).of(name),
          ).find(({ field }) => !object.met.has(field));
          if (!near) return;
          object.explained.add(near.field);
          const miss = cached(misses, name, () => ({ near, tally: new Tally() }));
          miss.tally.add(sample);
          group.explained.add(miss.near.field);
        },
        explain(name) {
          const miss = misses.get(name);
          if (!miss) return false;
          const { near, tally } = miss;
          const { field } = near;
          // `tags` beside `tag` may be two things. It takes a value that fits, and a field that is never set.
          const json = near.likeness === 'slip' ? sampleJson(subject.source, tally.samples[0].bytes) : undefined;
          const isOther =
            json && (group.metAnywhere.has(field) || !resembles(json, field.type) || usage.setsItself(field));
          return report.member(group, name, near, { field, tally, isNote: isOther });
        },
      };
    },
  }),
  fieldsOf: ({ field }) => [field],
  message: (finding) =>
    `The member is skipped${inHowMany(finding)}, and the field ${code(finding.cause.field.name)} gets nothing: ${WHY_MEANT[finding.cause.likeness]}`,
  fixes({ cause: { name, field } }, { findings }) {
    const policies = Object.entries(NAMING_POLICIES)
      .filter(([, translate]) => translate(field.name) === name && !serializedNames(field))
      .slice(0, 1)
      .map(([policy]) =>
        builderFix(`setFieldNamingPolicy(FieldNamingPolicy.${policy})`, `Set the naming policy ${code(policy)}`),
      );
    const title = `Add ${SERIALIZED_NAME} to ${code(field.name)}`;
    return [
      ...policies,
      ...cached(fixesForAll, findings, () => nameAllFields(findings)),
      // The second is for a payload that uses both spellings.
      candidate(title, (draft) => addJsonNames(draft, field, [name], 'name')),
      candidate(title, (draft) => addJsonNames(draft, field, [name], 'alternates')),
    ];
  },
};

/** One fix for all the findings of this rule, if there are several. */
function nameAllFields(findings: readonly Finding[]): Candidate[] {
  const misses = new Map(
    findingsOf(nearName, findings)
      .filter(({ isNote }) => !isNote)
      .map(({ cause }) => [cause.field, cause.name]),
  );
  const all = candidate(`Add ${SERIALIZED_NAME} to all ${misses.size} fields that miss their members`, (draft) => {
    for (const [field, name] of misses) addJsonNames(draft, field, [name], 'name');
  });
  return misses.size > 1 ? [all] : [];
}

/** Finds the fields of one class that a skipped member may have been meant for, without looking at them all. */
class NearFields {
  private readonly named = new Map<string, NearName>();
  private readonly byKey = new Map<string, { field: JField; own: string }[]>();

  constructor({ read }: BoundFields, subject: Subject) {
    for (const [jsonName, { field }] of read) {
      const foreign = annotationsOf(field, subject).filter((each) => each.is('annotation', ...FOREIGN_NAMES));
      for (const { text } of foreign.flatMap((each) => each.parts('argument')))
        if (text.startsWith('"'))
          this.named.set(text.slice(1, -1), { name: text.slice(1, -1), field, likeness: 'annotation' });
      const name = releaseBuild().renamed.get(field)?.jsonName;
      if (name !== undefined) this.named.set(name, { name, field, likeness: 'release' });
      for (const own of new Set([jsonName, field.name])) {
        for (const key of nearKeysOf(own)) {
          const sharing = cached(this.byKey, key, () => []);
          if (key === essenceOf(own)) sharing.unshift({ field, own });
          else if (sharing.length < MOST_SHARING_A_KEY) sharing.push({ field, own });
        }
      }
    }
  }

  /** The likeliest first. */
  of(name: string): NearName[] {
    const spelled = [...nearKeysOf(name)]
      .flatMap((key) => this.byKey.get(key) ?? [])
      .map(({ field, own }) => ({ field, score: nearness(name, own) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .map(({ field, score }): NearName => ({ name, field, likeness: score > 1 ? 'spelling' : 'slip' }));
    const named = this.named.get(name);
    return named ? [named, ...spelled] : spelled;
  }
}
