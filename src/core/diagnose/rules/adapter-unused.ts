import { isUsers } from '../../code/types/classes.ts';
import { Registration, TypeRegistration } from '../../gson/adapters/registration.ts';
import type { Gson } from '../../gson/gson.ts';
import { GsonReader } from '../../gson/io/reader.ts';
import type { TypeToken } from '../../gson/types/type-token.ts';
import { boxedClass } from '../../jvm/primitives.ts';
import { type JType, ParameterizedType, shortTypeName } from '../../jvm/types.ts';
import { javaEquals } from '../../jvm/values.ts';
import { inputOfText } from '../../libraries/gson/text.ts';
import { quietly } from '../../run/failure.ts';
import { quoteString } from '../../stream/escapes.ts';
import { type Sample, Tally } from '../finding.ts';
import type { Report } from '../observe/report.ts';
import type { Reading, Rule } from '../rule.ts';
import { registrationFixes } from './shared/registrations.ts';

interface Unused {
  readonly registration: TypeRegistration;
  readonly reason: string;
}

/** An adapter never runs, although a value came that it was plainly meant for. */
export const adapterUnused: Rule<Unused> = {
  id: 'adapter-unused',
  harm: 'sure',
  detect: (report) => ({
    finished({ gsons, firstVisits }) {
      const registrations = gsons.flatMap(({ options }) => options.registrations);
      const haveRun = new Set(registrations.filter((each) => each.hasRun('read')).map(({ title }) => title));
      for (const registration of registrations) {
        const isIdle =
          registration instanceof TypeRegistration && registration.canRead && !haveRun.has(registration.title);
        haveRun.add(registration.title);
        if (isIdle) reportFirstValueFor(registration, firstVisits, report);
      }
    },
  }),
  // An adapter for a base class picks the subclass, and has nothing to do where the code names that itself.
  mayBeMeant({ cause: { registration }, target }, { subject, usage }) {
    const [base, cls] = [registration.target.raw, target.type?.erasure];
    // A namesake or a subclass that the code reads too has an adapter for its own sake.
    const isAkin =
      cls && cls !== base && (cls.simpleName === base.simpleName || (isUsers(cls) && base.isSubclassOf(cls)));
    if (isAkin && isUsers(base) && usage.bindsDirectly(base)) return true;
    if (!cls || cls === base || base.origin !== 'source' || !cls.isSubclassOf(base)) return false;
    const adapter = subject.nodeAt(registration.code);
    if (!adapter) return false;
    return (
      (adapter.calls('deserialize').length > 0 && usage.bindsDirectly(cls)) || adapter.words().includes(cls.simpleName)
    );
  },
  message: ({ cause }) => `${cause.registration.title} never runs: ${cause.reason}`,
  fixes: ({ target }, examination) => registrationFixes(target, examination),
};

/** An adapter for a list of one class says nothing of the lists of another. */
function holdOtherThings(one: JType, other: JType): boolean {
  if (!(one instanceof ParameterizedType && other instanceof ParameterizedType)) return false;
  const isUnrelated = ({ erasure }: JType, index: number): boolean => {
    const theirs = other.typeArguments.at(index)?.erasure;
    return theirs !== undefined && !erasure.isSubclassOf(theirs) && !theirs.isSubclassOf(erasure);
  };
  return !isUsers(one.raw) && one.typeArguments.some(isUnrelated);
}

/** Whether the adapter for a box or a primitive makes of a value just what Gson's own for the other one has. */
function readsAlike(gson: Gson, registered: TypeToken, declared: TypeToken, { token, text }: Sample): boolean {
  if (text === undefined || registered.raw === declared.raw) return false;
  if (boxedClass(registered.raw) !== boxedClass(declared.raw)) return false;
  const json = token === 'STRING' ? quoteString(text) : text;
  const readAs = (type: TypeToken) => gson.readValue(GsonReader.of(inputOfText(json)), type);
  return quietly(() => javaEquals(readAs(registered), readAs(declared))) === true;
}

function reportFirstValueFor(
  registration: TypeRegistration,
  visits: Reading['firstVisits'],
  report: Report<Unused>,
): void {
  for (const [{ token, source, gson }, visit] of visits) {
    const isBuiltIn = source !== undefined && !(source instanceof Registration);
    if (!isBuiltIn || visit.repeatsOuter || !gson.options.registrations.includes(registration)) continue;
    const reason = registration.fits(token)
      ? `the adapter for ${shortTypeName(token.type)} is built in, and cannot be replaced`
      : registration.nearMiss(token);
    if (!reason || holdOtherThings(registration.target.type, token.type)) continue;
    const { pattern, target, sample } = visit;
    const tally = Tally.of(sample);
    tally.count = pattern.total;
    const isNote = readsAlike(gson, registration.target, token, sample);
    report.whole({ cause: { registration, reason }, pattern, target, tally, isNote });
    return;
  }
}
