import { Registration, TypeRegistration } from '../../gson/adapters/registration.ts';
import { shortTypeName } from '../../jvm/types.ts';
import { type Finding, Tally } from '../finding.ts';
import type { Inspector } from './inspector.ts';

/** Adapters that never ran, although a value came that they were plainly meant for. */
export function unusedAdapterFindings({ gsons, firstVisits }: Inspector): Finding[] {
  const registrations = gsons.flatMap(({ options }) => options.registrations);
  const haveRun = new Set(registrations.filter((each) => each.hasRun('read')).map(({ title }) => title));
  return registrations.flatMap((registration): Finding[] => {
    if (!(registration instanceof TypeRegistration) || !registration.canRead || haveRun.has(registration.title))
      return [];
    haveRun.add(registration.title);
    for (const [{ token, source, gson }, visit] of firstVisits) {
      if (
        !source ||
        source instanceof Registration ||
        visit.repeatsOuter ||
        !gson.options.registrations.includes(registration)
      )
        continue;
      const reason = registration.fits(token)
        ? `the adapter for ${shortTypeName(token.type)} is built in, and cannot be replaced`
        : registration.nearMiss(token);
      if (!reason) continue;
      const tally = new Tally();
      tally.add(visit.sample);
      tally.count = visit.pattern.total;
      return [
        {
          cause: { kind: 'adapter-unused', registration, reason },
          pattern: visit.pattern,
          target: visit.target,
          tally,
        },
      ];
    }
    return [];
  });
}
