import { cached } from '../../common/lazy.ts';
import type { JField } from '../../jvm/member.ts';
import { BOOLEAN, unboxedClass } from '../../jvm/primitives.ts';
import { candidate } from '../edit/candidate.ts';
import { addJsonNames } from '../edit/fields.ts';
import { refusesNull } from '../fields.ts';
import { isNumberClass, isScalarClass, resembles } from '../fit.ts';
import { holdsName } from '../names.ts';
import type { Inspection } from '../observe/inspection.ts';
import type { ObjectGroup } from '../observe/objects.ts';
import { code, fieldNames, listed } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { type SampledJson, sampleJson } from '../sampled-json.ts';

/** Of one class's skipped members, the first so many are looked at. */
const MOST_MEMBERS = 100;
/** With more unread members that would fit a field, the class plainly takes only a part of the object. */
const MOST_RIVALS = 3;
const MOST_OTHERS_UNSET = 2;

interface Pair {
  readonly name: string;
  readonly field: JField;
  /** How many members would fit the field as well. */
  readonly rivals: number;
  /** Whether one name holds the other, as `user_name` does `name`. */
  readonly isRelated: boolean;
}

/** Unread members stand beside unset fields of matching kinds. The first such member stands for all. */
export const likelyRename: Rule<readonly Pair[]> = {
  id: 'likely-rename',
  harm: 'sure',
  leadsNotes: true,
  leadsTo: 'java.lang.NullPointerException',
  detect: (report, inspection) => ({
    objects(group) {
      /** For each skipped name, the fields that no object with that name has set. */
      const unsetBeside = new Map<string, readonly JField[]>();
      return {
        skipped(name, _, { met }) {
          if (unsetBeside.size >= MOST_MEMBERS && !unsetBeside.has(name)) return;
          const fields = cached(unsetBeside, name, () => group.fields);
          if (fields.some((field) => met.has(field)))
            unsetBeside.set(
              name,
              fields.filter((field) => !met.has(field)),
            );
        },
        conclude() {
          const pairs = group.isMisfit ? [] : pairsIn(group, unsetBeside, inspection);
          if (pairs.length === 0) return;
          const isNote = !pairs.some((pair) => isMissed(pair, group, pairs));
          report.member(group, pairs[0].name, pairs, { field: pairs[0].field, isNote });
          for (const { name, field } of isNote ? [] : pairs) {
            group.skipped.delete(name);
            group.explained.add(field);
            group.inJson.add(field);
          }
        },
      };
    },
  }),
  fieldsOf: (pairs) => pairs.map(({ field }) => field),
  message({ cause: pairs, isNote }) {
    const [members, fields] = [
      listed(pairs.map(({ name }) => code(name))),
      fieldNames(pairs.map(({ field }) => field)),
    ];
    const [one, several] = isNote ? ['may have been', 'may have been'] : ['was probably', 'were probably'];
    return pairs.length > 1
      ? `The members ${members} are skipped, and the fields ${fields}, of the same kinds, get nothing: they ${several} renamed`
      : `The member is skipped, and the field ${fields}, of the same kind, gets nothing: it ${one} renamed`;
  },
  fixes({ cause: pairs, isNote }) {
    if (isNote && pairs.some(({ rivals, isRelated }) => rivals > 0 && !isRelated)) return [];
    const readings = listed(pairs.map(({ name, field }) => `${code(name)} into ${code(field.name)}`));
    return [
      candidate(`Read ${readings}, with ${code('@SerializedName')}`, (draft) => {
        for (const { name, field } of pairs) addJsonNames(draft, field, [name], 'successor');
      }),
    ];
  },
};

/** In the order of the members. Related names are paired first, and the rest by their order. */
function pairsIn(
  group: ObjectGroup,
  unsetBeside: ReadonlyMap<string, readonly JField[]>,
  { subject, usage }: Inspection,
): Pair[] {
  const members = [...group.skipped].slice(0, MOST_MEMBERS).flatMap(([name, { samples }]) => {
    const open = unsetBeside.get(name)?.filter((field) => !group.explained.has(field)) ?? [];
    const sample = open.length > 0 ? samples.find(({ token }) => token !== 'NULL') : undefined;
    const json = sample && sampleJson(subject.source, sample.bytes);
    return json ? [{ name, fields: new Set(open.filter((field) => isOfKind(json, field))) }] : [];
  });
  const pairs = new Map<string, Pair>();
  const taken = new Set<JField>();
  // A field that is missed has the first claim.
  const fields = group.fields.toSorted((a, b) => Number(isRequired(b, group)) - Number(isRequired(a, group)));
  for (const isRelated of [true, false]) {
    for (const field of fields.filter((each) => !taken.has(each))) {
      const fitting = members.filter(
        ({ name, fields: fits }) => !pairs.has(name) && fits.has(field) && (!isRelated || holdsName(name, field.name)),
      );
      if (fitting.length === 0 || usage.setsItself(field)) continue;
      pairs.set(fitting[0].name, { name: fitting[0].name, field, rivals: fitting.length - 1, isRelated });
      taken.add(field);
    }
  }
  return members.flatMap(({ name }) => pairs.get(name) ?? []);
}

/** A field that cannot say "no value", that has no default, and that no object sets. */
function isRequired(field: JField, { metAnywhere, defaulted }: ObjectGroup): boolean {
  const isOptional = metAnywhere.has(field) || defaulted.has(field) || field.source?.initializer !== undefined;
  return !isOptional && (field.type.erasure.isPrimitive || refusesNull(field));
}

function isMissed({ field, rivals, isRelated }: Pair, group: ObjectGroup, pairs: readonly Pair[]): boolean {
  // Where much of a class stays unset anyway, two names of one kind meet by chance.
  const telling = pairs.filter((pair) => pair.isRelated || isRequired(pair.field, group));
  const isSparse = group.unset.length - telling.length > MOST_OTHERS_UNSET;
  // That a Kotlin property is absent is a problem anyway, and is surer than one of several unrelated names.
  if (!isRelated && rivals > 1 && field.source?.isNullable === false) return false;
  if (isRequired(field, group)) return rivals <= MOST_RIVALS && (isRelated || !isSparse);
  const isOnlyOneLeft = group.unset.length === 1 && !group.metAnywhere.has(field) && !field.source?.initializer;
  return isRelated && rivals === 0 && isOnlyOneLeft && field.source?.isNullable !== true;
}

/** Stricter than what Gson would take, which is any scalar for a string. */
function isOfKind(json: SampledJson, { type }: JField): boolean {
  const cls = type.erasure;
  if (unboxedClass(cls) === BOOLEAN) return json.token === 'BOOLEAN';
  if (isNumberClass(cls)) {
    const isWhole = !/Float|Double|BigDecimal|Number/i.test(cls.simpleName);
    return json.token === 'NUMBER' && (!isWhole || /^-?\d+$/.test(json.text ?? ''));
  }
  return isScalarClass(cls) ? json.token === 'STRING' : resembles(json, type);
}
