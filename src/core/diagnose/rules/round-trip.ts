import { cached } from '../../common/lazy.ts';
import { formatCount } from '../../common/words.ts';
import type { TypeAdapter } from '../../gson/adapter.ts';
import { absencesIn } from '../../gson/observe/absences.ts';
import { MOST_WRITTEN_VALUES } from '../../gson/observe/output-recorder.ts';
import { formatPath, type PathStep } from '../../stream/location.ts';
import { decimalOf } from '../decimal.ts';
import { candidate } from '../edit/candidate.ts';
import { NULLABLE, retype } from '../edit/types.ts';
import { namesUnder } from '../fields.ts';
import { type Finding, findingsOf } from '../finding.ts';
import type { Given, Place, Writing } from '../observe/writing.ts';
import { code, spelled } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { agreeingFixes, fieldFix, forgottenFix } from './shared/agreeing.ts';

/** How what is written back differs from the input, and why. */
export interface Difference {
  /** `respelled` is the same number in other digits. */
  readonly kind: 'lost' | 'added' | 'renamed' | 'retyped' | 'changed' | 'respelled' | 'unchecked';
  readonly words: string;
  /** The reason alone, where `words` also quote the values. */
  readonly reason?: string;
}

interface Cause extends Difference {
  /** The value itself, or the container of a member that is lost. */
  readonly writing: Writing;
  readonly member?: { readonly step: PathStep; readonly given: Given };
}

/** A program's own work, as a rule, when it has changed a value between reading and writing. */
const EDITS: readonly Difference['kind'][] = ['added', 'changed', 'respelled'];

const gainsExponent = ({ kind }: Difference, { written }: Writing): boolean =>
  kind === 'respelled' && /e/i.test(written.text ?? '');

const firstPathOf = ({ tally }: Finding): string => formatPath(tally.samples[0].path);

/** A value that is damaged in reading is written back damaged. That is one fault, so the more serious finding alone tells it. */
function dropRepeats(findings: Set<Finding>): void {
  const byPattern = new Map<string, Finding[]>();
  for (const finding of findings)
    if (!finding.rule.when && !finding.rule.fieldsOf) cached(byPattern, finding.pattern.text, () => []).push(finding);
  for (const difference of findingsOf(roundTrip, findings)) {
    const read = byPattern.get(difference.pattern.text) ?? [];
    const count = read.reduce((sum, { tally }) => sum + tally.count, 0);
    if (difference.isNote || !read.some((each) => firstPathOf(each) === firstPathOf(difference))) continue;
    if (read.some(({ isNote }) => !isNote) && count >= difference.tally.count) findings.delete(difference);
    else for (const each of read) if (each.isNote && !each.rule.leadsNotes) findings.delete(each);
  }
}

/** Any other difference between the input and what is written back. A program may mean it, so there it is a note. */
export const roundTrip: Rule<Cause> = {
  id: 'round-trip',
  when: 'writing',
  harm: 'unlikely',
  restoresInput: true,
  detect(report, { subject, findings }) {
    const tell = (place: Place, cause: Cause): true =>
      report.written(place, cause, { isNote: !subject.roundTrip || cause.kind === 'respelled' });
    return {
      written(writing) {
        if (!writing.origin.isEcho) return false;
        const own = differenceOf(writing);
        if (own && (subject.roundTrip || !EDITS.includes(own.kind) || gainsExponent(own, writing)))
          tell(writing, { ...own, writing });
        for (const { step, given, reason } of lossesIn(writing)) {
          const { pattern, target, sample } = writing;
          const place = { pattern: pattern.child(step), target, sample: { ...given, path: [...sample.path, step] } };
          place.pattern.total++;
          tell(place, { kind: 'lost', words: `It is not written back: ${reason}`, writing, member: { step, given } });
        }
        return true;
      },
      // Where the reading has told the cause, a note about its effect says nothing new.
      finished() {
        const told = new Set([...findings].filter(({ rule }) => !rule.when).map(({ pattern }) => pattern.text));
        for (const finding of findingsOf(roundTrip, findings))
          if (finding.isNote && told.has(finding.pattern.text)) findings.delete(finding);
      },
      settled: () => dropRepeats(findings),
    };
  },
  variantOf: ({ kind }) => kind,
  message: ({ cause }) => cause.words,
  fixes({ cause: { kind, writing, member }, target }) {
    if (writing.author ?? writing.deserializer) return member ? [forgottenFix(writing)] : agreeingFixes(writing);
    if (member) return [fieldFix(writing, member.step, member.given)];
    if (kind === 'added') return [candidate('Let the field be null', (draft) => retype(draft, target, NULLABLE))];
    const type = writing.given?.token === 'STRING' ? 'String' : 'BigDecimal';
    return [candidate(`Keep it as a ${code(type)}`, (draft) => retype(draft, target, () => type))];
  },
};

/** The members and elements of the input that a container lacks. One that is written under another name is no loss. */
export function lossesIn(writing: Writing): { step: PathStep; given: Given; reason: string }[] {
  if (writing.lost.size === 0) return [];
  const known = new Set(writing.written.parts.flatMap(({ calls }) => namesOfField(writing, calls)));
  return [...writing.lost].flatMap(([step, given]) =>
    known.has(step) ? [] : { step, given, reason: whyLost(writing, step) },
  );
}

function inWords({ token, text }: Given): string {
  if (token === 'BEGIN_ARRAY') return 'an array';
  if (token === 'BEGIN_OBJECT') return 'an object';
  return token === 'NULL' ? code('null') : spelled({ path: [], token, text });
}

function namesOfField({ written }: Writing, calls: Writing['written']['calls']): readonly PathStep[] {
  const field = calls.at(0)?.field;
  return field ? namesUnder(written.reflected?.gson, field) : [];
}

export function differenceOf(writing: Writing): Difference | undefined {
  const { written, given, outer } = writing;
  if (!outer && written.output.isCut)
    return {
      kind: 'unchecked',
      words: `It has over ${formatCount(MOST_WRITTEN_VALUES)} values, so it was not compared`,
    };
  if (written.token === undefined) return undefined;
  if (given) return changeOf(writing, given);
  if (written.isDropped || !outer || outer.given?.token !== outer.written.token) return undefined;
  const old = namesOfField(outer, written.calls).find((name) => outer.lost.has(name));
  if (old !== undefined)
    return {
      kind: 'renamed',
      words: `It is read as ${code(String(old))}, an alternate name, and written under its main one`,
    };
  const reason =
    written.calls.at(0)?.field && !writing.author ? 'the field has that value without it' : madeBy(writing);
  return { kind: 'added', words: `The input lacks it, but ${inWords(written)} is written: ${reason}`, reason };
}

function changeOf(writing: Writing, given: Given): Difference | undefined {
  const { written } = writing;
  if (written.isDropped) {
    const reason = writing.value === null ? 'it was read as null' : madeBy(writing);
    return { kind: 'lost', words: `It is not written back: ${reason}`, reason };
  }
  if (given.token === written.token && given.text === written.text) return undefined;
  const [before, after] = [given, written].map(({ token, text = '' }) => token === 'NUMBER' && decimalOf(text)?.form);
  const words = `The input has ${inWords(given)}, and ${inWords(written)} is written: ${madeBy(writing)}`;
  return {
    kind: before && before === after ? 'respelled' : given.token === written.token ? 'changed' : 'retyped',
    words,
    reason: madeBy(writing),
  };
}

const onlyRead = ({ title }: TypeAdapter): string => `${code(title)} only reads it, and Gson writes it in its own way`;

function madeBy({ author, deserializer, written, value }: Writing): string {
  if (author) return `${code(author.adapter.title)} writes it so`;
  if (deserializer) return onlyRead(deserializer.adapter);
  if (value === null) return 'the value is null';
  const declared = written.calls.at(0)?.field?.type.erasure;
  const type = (declared?.isPrimitive ? declared : written.by?.adapter.resolution?.token.raw)?.simpleName;
  return type ? `the value is held as ${code(type)}` : 'the tree has it so';
}

function whyLost(writing: Writing, step: PathStep): string {
  const { written, author, deserializer } = writing;
  if (!written.reflected) {
    if (author) return `${code(author.adapter.title)} does not write it`;
    if (deserializer) return onlyRead(deserializer.adapter);
    return typeof step === 'number' ? 'the collection has fewer elements' : 'the map has no key that is spelled so';
  }
  const absence = absencesIn(written).find(({ name }) => name === step);
  if (absence) return `there is ${code(absence.field?.name ?? absence.name)}, but ${absence.reason}`;
  return `${code(written.reflected.cls.simpleName)} has no field for it`;
}
