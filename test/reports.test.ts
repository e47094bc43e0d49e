import { expect, test } from 'vitest';
import { findingsOfCase } from '../src/core/diagnose/case.ts';
import { replayCase } from '../src/core/run/replay.ts';
import { readJsonLines } from './json-lines.ts';

const reports = readJsonLines('cases/reports.jsonl');

test.each(reports.filter(({ problem }) => problem))('$id is diagnosed', async (report) => {
  const { problems } = await findingsOfCase(report, '2.13.2');
  const found = problems
    .slice(0, 3)
    .find(({ path, effect }) => path === report.problem.path && effect === report.problem.effect);
  expect(found).toBeDefined();
  const twin = reports.find(({ id }) => id === `${report.id}-fixed`);
  if (!twin) return;
  expect(found.fixes).not.toEqual([]);
  expect((await findingsOfCase(twin, '2.13.2')).problems.map(({ path }) => path)).not.toContain(report.problem.path);
});

// Their problems are model-labelled. Those without one are correct models.
test.each(readJsonLines('cases/troubles.jsonl'))('$id', async ({ problem, isFixable, ...given }) => {
  const { problems } = await findingsOfCase(given, '2.13.2');
  if (!problem) return expect(problems).toEqual([]);
  const found = problems.slice(0, 3).find(({ path, effect }) => path === problem.path && effect === problem.effect);
  expect(found).toBeDefined();
  if (isFixable) expect(found.fixes).not.toEqual([]);
});

const reading = readJsonLines('cases/reading-troubles.jsonl');

// Their problems are model-labelled. Each has a twin with the cure that an engineer would merge.
test.each(reading.filter(({ problem }) => problem))('$id is diagnosed and cured', async (given) => {
  const { problem } = given;
  const { problems } = await findingsOfCase(given, '2.13.2');
  const found = problems.slice(0, 3).find(({ path, effect }) => path === problem.path && effect === problem.effect);
  expect(found).toMatchObject({ when: 'reading', rule: problem.rule });
  const cured = await replayCase({ ...given, ...found.fixes[0].change }, '2.13.2');
  const twin = reading.find(({ id }) => id === `${given.id}-fixed`);
  expect(cured.error).toBeUndefined();
  if (problem.sameAsFixed) expect(cured).toEqual(await replayCase(twin, '2.13.2'));
  expect((await findingsOfCase(twin, '2.13.2')).problems).toEqual([]);
});
