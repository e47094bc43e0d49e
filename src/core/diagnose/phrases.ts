// The phrases from which rules make their messages.
import { cut, formatCount } from '../common/words.ts';
import type { JField } from '../jvm/member.ts';
import { quoteString } from '../stream/escapes.ts';
import { declaredNameOf } from './fields.ts';
import type { Finding, Offender, Sample, Target } from './finding.ts';
import { spellDeclared, spellName } from './spelling.ts';

const MOST_LISTED = 3;

/** Backticks in the user's text would end the code early. */
export const code = (text: string): string => `\`${cut(text, 60).replaceAll('`', '\\u0060')}\``;

export function listed(items: readonly string[], last = 'and'): string {
  const shown =
    items.length > MOST_LISTED + 1 ? [...items.slice(0, MOST_LISTED), `${items.length - MOST_LISTED} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} ${last} ${shown.at(-1)}` : shown.join('');
}

export const fieldNames = (fields: readonly JField[]): string =>
  listed(fields.map((field) => code(declaredNameOf(field))));
export const spelled = ({ token, text = '' }: Sample): string =>
  code(token === 'STRING' ? quoteString(cut(text, 60)) : text);

/** As "212 of 3,201 are", or "The value is". */
export function howMany({ tally: { count }, pattern, target }: Finding): string {
  const noun = target.role === 'key' ? 'key' : 'value';
  if (pattern.total <= 1 && count === 1) return `The ${noun} is`;
  const share =
    count <= pattern.total
      ? `${formatCount(count)} of ${formatCount(pattern.total)}`
      : `${formatCount(count)} ${noun}s`;
  return `${share} ${count === 1 ? 'is' : 'are'}`;
}

/** As " in 3 of 10 objects"; nothing if there is only one. */
export function inHowMany({ tally: { count }, pattern: { total } }: Finding): string {
  return total > 1 && count <= total ? ` in ${formatCount(count)} of ${formatCount(total)} objects` : '';
}

/** The offending values themselves, or a few of them. */
export function values({ tally }: Finding): string {
  const variants = [...tally.variants.values()].map(spelled);
  return variants.length > MOST_LISTED ? `like ${variants.slice(0, MOST_LISTED).join(', ')}` : listed(variants, 'or');
}

export function offenders(finding: Finding, offender: Offender): string {
  const isOne = finding.tally.count === 1;
  if (offender === 'array' || offender === 'object') return isOne ? `an ${offender}` : `${offender}s`;
  return offender === 'null' ? '`null`' : values(finding);
}

export function typeName({ target: { type, language } }: Finding): string {
  return code(type ? spellDeclared(type, language) : spellName('Object', language));
}

const HOLDERS: Readonly<Record<Target['role'], string>> = {
  root: 'the type is',
  delegate: 'the type is',
  field: 'the field is',
  element: 'the elements are',
  key: 'the keys are',
  value: "the map's values are",
};

export const wanted = (finding: Finding): string => `${HOLDERS[finding.target.role]} ${typeName(finding)}`;

/** As "2 of 9 are `a` or `b`". */
export const theseValues = (finding: Finding): string => `${howMany(finding)} ${values(finding)}`;
