// A project's fixtures as the test report that CI servers read: a test case for each.
import type { Breach, CheckedFixture, ProjectReport } from '../../core/contract/check.ts';
import { CANNOT_RUN } from '../../core/contract/rule-manual.ts';
import { unicodeEscape } from '../../core/stream/escapes.ts';
import { causeLines, indented } from './phrases.ts';
import { breachLine, groundsOfFixture } from './project.ts';

/** What XML 1.0 cannot hold even as a reference, and the other controls, which would steer a terminal. */
const UNWRITABLE = /(?![\t\n\r])[\p{Cc}\p{Surrogate}\ufffe\uffff]/gu;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const reference = (sign: string): string => ENTITIES[sign] ?? `&#${sign.charCodeAt(0)};`;

const escaped = (text: string): string => text.replace(UNWRITABLE, unicodeEscape).replace(/[&<>\r]/g, reference);

/** @param content It is XML already. */
function element(name: string, attributes: Readonly<Record<string, string | number>>, content = ''): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escaped(String(value)).replace(/["\t\n]/g, reference)}"`,
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

const below = (elements: readonly string[], depth: number): string =>
  elements.map((each) => `\n${'  '.repeat(depth)}${each}`).join('') + `\n${'  '.repeat(depth - 1)}`;

const newIn = ({ breaches }: CheckedFixture): Breach[] => breaches.filter(({ isKnown }) => !isKnown);

function outcomeOf(fixture: CheckedFixture): 'skipped' | 'error' | 'failure' | undefined {
  const first = newIn(fixture).at(0);
  if (first) return first.rule === CANNOT_RUN ? 'error' : 'failure';
  return fixture.status === 'unmatched' ? 'skipped' : undefined;
}

function testCase(fixture: CheckedFixture): string {
  const { file, type, reason, breaches } = fixture;
  const outcome = outcomeOf(fixture);
  const fresh = newIn(fixture);
  const details = fresh.flatMap((breach) => [breachLine(breach), ...indented(causeLines(breach))]);
  const attributes = fresh.length > 0 ? { message: breachLine(fresh[0]), type: fresh[0].rule } : undefined;
  const notes = [...groundsOfFixture(fixture), ...breaches.filter(({ isKnown }) => isKnown).map(breachLine)];
  const parts = [
    ...(outcome ? [element(outcome, attributes ?? { message: reason }, escaped(details.join('\n')))] : []),
    element('system-out', {}, escaped(notes.join('\n'))),
  ];
  return element('testcase', { name: file, classname: type ?? 'unmatched', file }, below(parts, 3));
}

export function projectAsJunit({ fixtures }: ProjectReport): string {
  const count = (outcome: string): number => fixtures.filter((fixture) => outcomeOf(fixture) === outcome).length;
  const totals = { name: 'peekson', tests: fixtures.length, failures: count('failure'), errors: count('error') };
  const suite = element('testsuite', { ...totals, skipped: count('skipped') }, below(fixtures.map(testCase), 2));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('testsuites', totals, below([suite], 1))}`;
}
