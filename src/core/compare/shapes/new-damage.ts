// Values that bind without an exception and come out wrong, where those of the earlier document did not.
import { examine } from '../../diagnose/examine.ts';
import type { Finding, Sample } from '../../diagnose/finding.ts';
import { dateMisread } from '../../diagnose/rules/date-misread.ts';
import { falseFromText } from '../../diagnose/rules/false-from-text.ts';
import { numberChanged } from '../../diagnose/rules/number-changed.ts';
import { repeatedKey } from '../../diagnose/rules/repeated-key.ts';
import { repeatedName } from '../../diagnose/rules/repeated-name.ts';
import { uncheckedNumber } from '../../diagnose/rules/unchecked-number.ts';
import { unknownConstant } from '../../diagnose/rules/unknown-constant.ts';
import type { Both, RunSide } from '../comparison.ts';

const RULES = [repeatedName, repeatedKey, dateMisread, unknownConstant, falseFromText, uncheckedNumber, numberChanged];

export interface Damage {
  readonly sample: Sample;
  readonly message: string;
}

export async function newDamage(sides: Both<RunSide>): Promise<Damage[]> {
  const { findings, environment } = await examine(sides.after, { rules: RULES });
  const found = findings.filter(({ isNote, exception }) => !isNote && !exception);
  if (found.length === 0) return [];
  const earlier = await examine(sides.before, { rules: RULES });
  const known = new Map(earlier.findings.map((finding) => [keyOf(finding), finding]));
  const isNew = (finding: Finding): boolean => {
    const old = known.get(keyOf(finding));
    return !old || (hitsAll(finding) && finding.tally.count > 1 && !hitsAll(old));
  };
  return environment.run(() =>
    found
      .filter(isNew)
      .map((finding) => ({ sample: finding.tally.samples[0], message: finding.rule.message(finding) })),
  );
}

/** By its field, which stays when the member has a new name. */
const keyOf = ({ rule, target: { field }, pattern }: Finding): string =>
  `${rule.id} ${field ? `${field.owner.name}.${field.name}` : pattern.text}`;

const hitsAll = ({ tally, pattern }: Finding): boolean => tally.count >= pattern.total;
