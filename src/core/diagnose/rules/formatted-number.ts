import { isDecimal } from '../decimal.ts';
import { byFactory } from '../edit/adapters.ts';
import { keepAs } from '../edit/types.ts';
import { isNumberClass } from '../fit.ts';
import { code, theseValues, wanted } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { textsOf } from './shared/evidence.ts';
import { onRefusedText, type Replacement, rewriting } from './shared/rewriting.ts';

const LONGEST = 60;
/** A currency or a unit may stand on either side. */
const FORMATTED = /^\s*(-?)(\p{Sc}|[A-Z]{3})?\s*([+-]?\d(?:[\d.,'\s]*\d)?)\s*([\p{L}\p{Sc}%°/²³]{1,5})?\s*$/u;
/** These multiply the number, so it would be wrong without them. */
const MAGNITUDE = /^(k|K|M|B|bn|mn)$/;

/** The two ways to write 1234.5. */
const STYLES = [
  { example: '1,234.5', fits: /^[+-]?(\d+|\d{1,3}([,'\s]\d{2,3})*[,'\s]\d{3})(\.\d+)?$/, point: '.' },
  { example: '1.234,5', fits: /^[+-]?(\d+|\d{1,3}([.'\s]\d{3})+)(,\d+)?$/, point: ',' },
];

function partsOf(text: string): { digits: string; unit: string } | undefined {
  const [, , before = '', digits, after = ''] = (text.length <= LONGEST && FORMATTED.exec(text)) || [];
  return digits && STYLES.some(({ fits }) => fits.test(digits)) ? { digits, unit: before + after } : undefined;
}

/** A number comes as text for people: with separators, a decimal comma, a currency or a unit. */
export const formattedNumber: Rule = {
  id: 'formatted-number',
  harm: 'sure',
  detect: (report) =>
    onRefusedText(
      report,
      (text, cls) => isNumberClass(cls) && !isDecimal(text) && partsOf(text) !== undefined && { cause: undefined },
    ),
  message: (finding) =>
    `${theseValues(finding)}: a number formatted for people, which Gson does not parse, and ${wanted(finding)}`,
  fixes(finding) {
    const { target } = finding;
    const parts = textsOf(finding).flatMap((text) => partsOf(text) ?? []);
    const units = [...new Set(parts.map(({ unit }) => unit).filter(Boolean))];
    const [unit] = units;
    // Without their units, 2 kg and 2 g would be the same.
    const canDropUnit = units.length === 0 || (units.length === 1 && !MAGNITUDE.test(unit));
    const styles = canDropUnit ? STYLES.filter(({ fits }) => parts.every(({ digits }) => fits.test(digits))) : [];
    const parsing = styles.flatMap(({ example, point }) => {
      const withoutUnit: Replacement[] = unit ? [[unit.replace(/[$/]/g, '[$&]'), '']] : [];
      const separators: Replacement[] =
        point === '.'
          ? [["[,'\\s\\u00a0\\u202f]", '']]
          : [
              ["['\\s\\u00a0\\u202f]|[.](?=[0-9]{3}(?![0-9]))", ''],
              [',', '.'],
            ];
      const recipe = rewriting('FormattedNumber', `Reads a number that is written as ${example}.`, [
        ...withoutUnit,
        ...separators,
      ]);
      const action = `Read numbers written as ${code(example)}${unit ? `, without the ${code(unit)},` : ''}`;
      return byFactory(action, recipe, target).slice(0, target.role === 'field' ? 1 : 2);
    });
    return [...parsing, keepAs(target, 'String')];
  },
};
