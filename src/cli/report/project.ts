import { countOf } from '../../core/common/words.ts';
import { type Breach, breachesIn, type CheckedFixture, type ProjectReport } from '../../core/contract/check.ts';
import { CANNOT_RUN } from '../../core/contract/rule-manual.ts';
import { FIXTURE_STATUSES } from '../../core/fixtures/fixtures.ts';
import { standInNote } from '../../core/jvm/platform.ts';
import type { ProjectPlatform } from '../../core/project/build-files/versions.ts';
import { groundsLines, placeOf } from './phrases.ts';

const MOST_PROBLEMS_SHOWN = 3;
const MOST_GONE_SHOWN = 10;
const STATUS_WIDTH = Math.max(...FIXTURE_STATUSES.map(({ length }) => length)) + 2;

type Report = ProjectReport & { readonly platform: ProjectPlatform };

/** None where there is nothing to explain. */
export function platformLines({ gson, jdk, notes }: ProjectPlatform): string[] {
  return notes.length > 0 ? [`Platform: Gson ${gson} on JDK ${jdk}`, ...notes.map((note) => `  ${note}`)] : [];
}

export function projectAsJson({ gsons, fixtures, contract, baseline, gone, platform }: Report): string {
  const entryOf = (result: CheckedFixture): object => {
    const { file, type, using, status, path, reason, rivals, diagnosis, breaches, ignoredCount: ignored } = result;
    const problems = breaches
      .filter(({ rule }) => rule !== CANNOT_RUN)
      .map(({ path, effect, message, rule, isKnown: known }) => ({ path, effect, message, rule, known }));
    const notes = groundsLines(diagnosis ?? {});
    const refusal = diagnosis?.refusal?.message;
    const passes = breaches.every(({ isKnown }) => isKnown);
    const binding = { file, type, using, status, path, reason, rivals };
    return { ...binding, problems, notes, refusal, ignored, passes, guess: result.isGuess };
  };
  return JSON.stringify({
    gsons: gsons.map(({ name, at }) => ({ name, at: placeOf(at) })),
    fixtures: fixtures.map(entryOf),
    contract,
    baseline: baseline === undefined ? undefined : { file: baseline, gone },
    platform,
  });
}

export function projectAsText(report: Report): string {
  const { gsons, fixtures, contract, skippedCount, platform } = report;
  const width = Math.max(0, ...gsons.map(({ name }) => name.length));
  const counts = [
    ...FIXTURE_STATUSES.map((status) => [fixtures.filter((each) => each.status === status).length, status] as const),
    [skippedCount, 'skipped'] as const,
  ];
  const summary = counts.flatMap(([count, status]) => (count > 0 ? `${status} ${count}` : [])).join(', ');
  return [
    ...(contract === undefined ? [] : [`Contract: ${contract}`, '']),
    ...(platform.notes.length > 0 ? [...platformLines(platform), ''] : []),
    gsons.length > 0 ? 'Gsons' : 'The code makes no Gson.',
    ...gsons.map(({ name, at }) => `  ${name.padEnd(width)}  ${placeOf(at)}`),
    '',
    summary ? `Fixtures: ${summary}` : 'The folder has no JSON file.',
    // The stand-in is named once, above.
    ...fixtures.flatMap(linesOf).filter((line) => !line.endsWith(`assumed: ${standInNote(platform.gson)}`)),
    ...baselineLines(report),
  ].join('\n');
}

/** How it was bound and why, and all else that its result rests on. */
export function groundsOfFixture(fixture: CheckedFixture): string[] {
  const { type, using, path, reason, rivals, diagnosis, ignoredCount } = fixture;
  return [
    type ? `${path ? `at ${path} ` : ''}as ${type} with ${using}, because ${reason}` : reason,
    ...(rivals.length > 0 ? [`note: this is ambiguous: ${rivals.join(', ')} would fit as well`] : []),
    ...groundsLines(diagnosis ?? {}),
    ...(ignoredCount > 0 ? [`note: the contract ignores ${countOf(ignoredCount, 'problem')}`] : []),
  ];
}

export function breachLine({ rule, path, message, code, isKnown }: Breach): string {
  const line =
    rule === CANNOT_RUN
      ? `cannot be run: ${code ? `${placeOf(code)}: ` : ''}${message}`
      : `${path}: ${message} [${rule}]`;
  return isKnown ? `known: ${line}` : line;
}

function linesOf(fixture: CheckedFixture): string[] {
  const breaches = fixture.breaches.toSorted((one, other) => Number(one.isKnown) - Number(other.isKnown));
  const hidden = breaches.length - MOST_PROBLEMS_SHOWN;
  const details = [
    ...groundsOfFixture(fixture),
    ...breaches.slice(0, MOST_PROBLEMS_SHOWN).map(breachLine),
    ...(hidden > 0 ? [`and ${hidden} more, which diagnose lists`] : []),
  ];
  return [
    `  ${fixture.status.padEnd(STATUS_WIDTH)}${fixture.file}`,
    ...details.map((line) => `  ${' '.repeat(STATUS_WIDTH + 2)}${line}`),
  ];
}

function baselineLines(report: ProjectReport): string[] {
  const { baseline, gone } = report;
  if (baseline === undefined) return [];
  const breaches = breachesIn(report);
  const newCount = breaches.filter(({ isKnown }) => !isKnown).length;
  const goneText = gone.length > 0 ? `, ${gone.length} gone, which --update-baseline takes out` : '';
  return [
    '',
    `Baseline ${baseline}: ${newCount} new, ${breaches.length - newCount} known${goneText}`,
    ...gone.slice(0, MOST_GONE_SHOWN).map(({ file, path, rule }) => `  gone: ${file} ${path} [${rule}]`),
  ];
}
