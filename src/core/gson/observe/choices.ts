import { cached } from '../../common/lazy.ts';
import { shortTypeName } from '../../jvm/types.ts';
import type { AdapterSource, Resolution } from '../adapter.ts';
import { type Registration, TypeRegistration } from '../adapters/registration.ts';
import { ELEMENTS, OBJECTS } from '../adapters/untyped.ts';
import type { Gson } from '../gson.ts';
import type { AdapterChoice, Candidate, UnusedAdapter } from './reports.ts';

/** Numbers the choices of adapter that a report refers to. Equal ones share a number, whichever `Gson` made them. */
export class ChoiceTable {
  readonly choices: AdapterChoice[] = [];
  private readonly byResolution = new WeakMap<Resolution, number>();
  private readonly byContent = new Map<string, number>();

  indexOf(resolution: Resolution | undefined): number | undefined {
    return resolution && cached(this.byResolution, resolution, () => this.add(explainChoice(resolution)));
  }

  private add(choice: AdapterChoice): number {
    return cached(this.byContent, JSON.stringify(choice), () => this.choices.push(choice) - 1);
  }
}

function explainChoice(resolution: Resolution): AdapterChoice {
  const { gson, token, adapter, source } = resolution;
  const candidates = gson.sources.map((each) => ({
    title: each.title,
    code: each.code,
    ...verdictOn(each, resolution),
  }));
  const onField: Candidate[] = source
    ? []
    : [
        {
          title: '@JsonAdapter on the field',
          verdict: 'chosen',
          reason: 'it comes before all else',
          code: adapter.code,
        },
      ];
  return {
    type: shortTypeName(token.type),
    adapter: adapter.title,
    code: adapter.code,
    candidates: [...onField, ...candidates],
  };
}

function verdictOn(
  candidate: AdapterSource,
  { gson, token, source, after }: Resolution,
): Pick<Candidate, 'verdict' | 'reason'> {
  const rank = (each: AdapterSource | undefined): number => (each ? gson.sources.indexOf(each) : -1);
  if (candidate === source) return { verdict: 'chosen', reason: 'it is the first that takes this type' };
  if (rank(candidate) <= rank(after)) {
    return { verdict: 'declined', reason: `it was not asked: the search for a delegate starts after ${after?.title}` };
  }
  if (rank(candidate) < rank(source)) return { verdict: 'declined', reason: candidate.whyNot(token) };
  const fits = candidate.fits?.(token);
  if (fits === false) return { verdict: 'outranked', reason: candidate.whyNot(token) };
  const winner = source?.title ?? "the field's @JsonAdapter";
  return { verdict: 'outranked', reason: `${fits ? 'it would fit, but' : 'it was not asked:'} ${winner} comes first` };
}

/**
 * What was registered with these and never ran. Where the user asked only to read, an adapter that merely wrote the
 * value back has not done its job, so `writingCounts` is then off.
 */
export function unusedAdapters(gsons: readonly Gson[], writingCounts: boolean): UnusedAdapter[] {
  const all = gsons.flatMap((gson) => gson.options.registrations.map((registration) => ({ gson, registration })));
  const hasRun = (each: Registration): boolean => {
    const onlyWrites = each instanceof TypeRegistration && !each.canRead;
    return each.hasRun('read') || ((writingCounts || onlyWrites) && each.hasRun('write'));
  };
  // Code often builds the same Gson again and again.
  const titles = new Set(
    all.filter(({ registration }) => hasRun(registration)).map(({ registration }) => registration.title),
  );
  const unused = all.filter(({ registration: { title } }) => !titles.has(title) && titles.add(title));
  return unused.map(({ gson, registration }) => ({
    adapter: registration.title,
    reason: whyUnused(registration, gson),
    code: registration.code,
  }));
}

function whyUnused(registration: Registration, { resolutions }: Gson): string {
  const isTyped = registration instanceof TypeRegistration;
  const winner = resolutions.find(
    ({ token, source }) => isTyped && source !== registration && registration.fits(token),
  );
  if (winner?.source === ELEMENTS || winner?.source === OBJECTS) {
    return `the target is ${shortTypeName(winner.token.type)}, whose built-in adapter cannot be replaced`;
  }
  if (winner) return `${winner.source?.title} comes before it`;
  const nearMisses = resolutions.flatMap(
    ({ token }) => (isTyped && !registration.fits(token) && registration.nearMiss(token)) || [],
  );
  if (nearMisses.length > 0) return nearMisses[0];
  if (registration.adapters.size > 0) return 'it was chosen, but got no value: the member is absent or null';
  if (!isTyped) return 'its create method returned null for every type that was needed';
  return `Gson never needed an adapter for ${shortTypeName(registration.target.type)}`;
}
