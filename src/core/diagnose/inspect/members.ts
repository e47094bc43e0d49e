import { fieldExclusion } from '../../gson/reflection/exclusion.ts';
import { serializedNames } from '../../gson/reflection/naming.ts';
import type { GsonOptions } from '../../gson/options.ts';
import type { JClass } from '../../jvm/class.ts';
import type { JField } from '../../jvm/member.ts';
import { Modifier } from '../../jvm/modifiers.ts';
import { Refusal } from '../../jvm/refusal.ts';
import type { Cause, Finding, Tally } from '../finding.ts';
import { routeTo, shareOfFields, shareOfOwnFields, sourceFieldsOf } from '../names.ts';
import { sampleJson } from '../sampled-json.ts';
import type { Subject } from '../subject.ts';
import type { ObjectGroup } from './objects.ts';

/** How many of the skipped containers of one class are looked into. */
const MOST_ENVELOPES_TRIED = 20;

export interface MemberContext {
  readonly subject: Subject;
  readonly classes: readonly JClass[];
  readonly options: GsonOptions;
}

/** What the members and fields that did not meet say, once all objects have been seen. */
export function memberFindings(groups: readonly ObjectGroup[], context: MemberContext): Finding[] {
  const metAnywhere = new Set(groups.flatMap(({ met }) => [...met]));
  const reported = new Set<JField>();
  return groups.flatMap((group) => {
    const skipped = skippedMemberFindings(group, context);
    const explainsAll = skipped.some(({ cause }) => cause.kind === 'envelope' || cause.kind === 'nothing-bound');
    if (explainsAll) return skipped;
    const { cls, lostDefaults, absentNonNull, nearMisses } = group;
    for (const field of [
      ...lostDefaults.fields,
      ...absentNonNull.fields,
      ...[...nearMisses.values()].map((miss) => miss.field),
    ])
      reported.add(field);
    const unset = group.fields.filter(
      (field) => !metAnywhere.has(field) && !group.defaulted.has(field) && !reported.has(field),
    );
    for (const field of unset) reported.add(field);
    // A default or a nullable type says that the member may be absent.
    const isOptional = ({ source }: JField): boolean =>
      source?.initializer !== undefined || source?.isNullable === true;
    const about = (
      kind: 'default-lost' | 'absent-non-null' | 'never-set',
      fields: JField[],
      tally: Tally,
      isNote = false,
    ): Finding[] =>
      fields.length > 0
        ? [
            {
              cause: { kind, cls, fields },
              pattern: group.pattern,
              target: { ...group.target, code: fields[0].at },
              tally,
              isNote,
            },
          ]
        : [];
    return [
      ...skipped,
      ...about('default-lost', [...lostDefaults.fields], lostDefaults.tally),
      ...about('absent-non-null', [...absentNonNull.fields], absentNonNull.tally),
      ...about(
        'never-set',
        unset.filter((field) => !isOptional(field)),
        group.objects,
      ),
      ...about('never-set', unset.filter(isOptional), group.objects, true),
    ];
  });
}

function skippedMemberFindings(group: ObjectGroup, context: MemberContext): Finding[] {
  const { cls, pattern, target, skipped, nearMisses } = group;
  const findings: Finding[] = [];
  const unexplained = new Map<string, Tally>();
  const add = (name: string, cause: Cause, tally: Tally, field?: JField, isNote = false): void => {
    const at = pattern.child(name);
    at.total = group.objects.count;
    findings.push({ cause, pattern: at, target: { ...target, code: field?.at ?? cls.at }, tally, isNote });
  };
  const subclasses = new Set<JClass>();
  for (const [name, tally] of skipped) {
    const near = nearMisses.get(name);
    const excluded = excludedField(name, cls, context.options);
    const subclass = subclassWith(name, cls, context.classes);
    if (excluded)
      add(name, { kind: 'excluded-field', ...excluded }, tally, excluded.field, isExcludedOnPurpose(excluded.field));
    else if (near) add(name, { kind: 'near-name', name, field: near.field }, near.tally, near.field);
    else if (!subclass) unexplained.set(name, tally);
    else if (subclasses.size === 0 && subclasses.add(subclass))
      add(name, { kind: 'subclass-member', cls, subclass, objectPattern: pattern.text }, tally);
  }
  const missed = new Set([...nearMisses.values()].map(({ field }) => field));
  const unset = group.fields.filter((field) => !group.met.has(field) && !missed.has(field));
  const envelope = findEnvelope(unexplained, unset, context.subject);
  const [first] = unexplained;
  if (envelope) {
    add(envelope.name, { kind: 'envelope', cls, route: envelope.route }, envelope.tally);
    unexplained.delete(envelope.name);
  } else if (first && unset.length > 0 && unset.length === group.fields.length) {
    add(
      first[0],
      {
        kind: 'nothing-bound',
        cls,
        members: new Map([...unexplained].map(([name, { samples }]) => [name, samples[0]])),
      },
      first[1],
    );
    return findings;
  }
  for (const [name, tally] of unexplained)
    add(name, { kind: 'unknown-member', cls }, tally, undefined, !context.subject.failOnUnknown);
  return findings;
}

function excludedField(name: string, cls: JClass, options: GsonOptions): { field: JField; reason: string } | undefined {
  const field = sourceFieldsOf(cls).find((each) =>
    (serializedNames(each) ?? options.naming.namesOf(each)).includes(name),
  );
  const reason = field && fieldExclusion(field, 'read', options);
  return field && reason ? { field, reason } : undefined;
}

/** `transient`, a version or a strategy is a decision. `static`, or a name given to a field that is never read, is a slip. */
function isExcludedOnPurpose(field: JField): boolean {
  const hasExpose = (each: JField): boolean => each.annotation('com.google.gson.annotations.Expose') !== undefined;
  if (field.isStatic) return (field.modifiers & Modifier.final) !== 0;
  return !serializedNames(field) || hasExpose(field) || field.annotations.length > 1;
}

function subclassWith(name: string, cls: JClass, classes: readonly JClass[]): JClass | undefined {
  return classes.find((each) => {
    try {
      return each !== cls && each.isSubclassOf(cls) && shareOfOwnFields(each, cls, [name]) > 0;
    } catch (error) {
      if (error instanceof Refusal) return false;
      throw error;
    }
  });
}

/** A skipped member in which most of the fields that got nothing would have found their values. */
function findEnvelope(skipped: ReadonlyMap<string, Tally>, unset: readonly JField[], { source }: Subject) {
  const containers = [...skipped]
    .filter(([, { samples }]) => samples[0].token?.startsWith('BEGIN'))
    .slice(0, MOST_ENVELOPES_TRIED);
  const holders = containers.flatMap(([name, tally]) => {
    const json = unset.length > 0 ? sampleJson(source, tally.samples[0].bytes) : undefined;
    const route = json && routeTo(json, ({ members }) => shareOfFields(unset, members.keys()) >= 0.5);
    return route ? [{ name, tally, route: [name, ...route] }] : [];
  });
  return holders.at(0);
}
