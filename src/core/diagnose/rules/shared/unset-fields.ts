// For the rules about the fields of a class that the JSON does not set.
import { cached } from '../../../common/lazy.ts';
import type { JClass } from '../../../jvm/class.ts';
import type { JField } from '../../../jvm/member.ts';
import { Tally } from '../../finding.ts';
import type { FilledObject, ObjectGroup } from '../../observe/objects.ts';
import type { Report } from '../../observe/report.ts';
import { code, listed } from '../../phrases.ts';
import type { GroupHooks } from '../../rule.ts';

export interface FieldsCause {
  readonly cls: JClass;
  readonly fields: readonly JField[];
}

export interface UnsetCause extends FieldsCause {
  /** What Gson reads each field by. */
  readonly members: readonly string[];
}

/** The members' names, where any is not that of its field. */
export function otherMemberNames({ fields, members }: UnsetCause): string | undefined {
  return fields.some(({ name }, index) => name !== members[index]) ? listed(members.map(code)) : undefined;
}

export function reportFields(
  report: Report<UnsetCause>,
  group: ObjectGroup,
  fields: JField[],
  tally: Tally,
  isNote = false,
): void {
  if (fields.length === 0 || group.isMisfit) return;
  const { cls, pattern, target } = group;
  const read = [...group.bound.read];
  const members = fields.map((field) => read.find(([, bound]) => bound.field === field)?.[0] ?? field.name);
  report.whole({ cause: { cls, fields, members }, pattern, target: { ...target, code: fields[0].at }, tally, isNote });
}

interface Watch {
  readonly suspects: readonly JField[];
  readonly isWrong: (field: JField, object: FilledObject) => boolean;
  /** Such fields make a note of their own. It is asked only of those that were wrong. */
  readonly mayBeMeant: (field: JField) => boolean;
}

/** Makes one finding of the objects in which something is wrong with any of the suspects, which then count as explained. */
export function watchFields(
  report: Report<UnsetCause>,
  group: ObjectGroup,
  { suspects, isWrong, mayBeMeant }: Watch,
): GroupHooks | undefined {
  if (suspects.length === 0) return undefined;
  const verdicts = new Map<JField, boolean>();
  const [problem, note] = [false, true].map((isNote) => ({
    isNote,
    tally: new Tally(),
    fields: new Map<JField, Tally>(),
  }));
  return {
    filled(object, sample) {
      const wrong = suspects.filter((field) => isWrong(field, object));
      if (wrong.length === 0) return;
      for (const { isNote, tally, fields } of [problem, note]) {
        const own = wrong.filter((field) => cached(verdicts, field, () => mayBeMeant(field)) === isNote);
        if (own.length > 0) tally.add(sample);
        for (const field of own) cached(fields, field, () => new Tally()).add(sample);
      }
    },
    conclude() {
      for (const { isNote, tally, fields } of [problem, note]) {
        const left = new Map([...fields].filter(([field]) => !group.inJson.has(field)));
        for (const field of left.keys()) group.explained.add(field);
        // The objects that lack only a field which another rule explains do not count.
        const [commonest] = [...left.values()].sort((a, b) => b.count - a.count);
        reportFields(report, group, [...left.keys()], left.size < fields.size ? commonest : tally, isNote);
      }
    },
  };
}
