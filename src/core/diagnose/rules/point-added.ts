import { decimalOf } from '../decimal.ts';
import { builderFix } from '../edit/gson.ts';
import { findingsOf } from '../finding.ts';
import { code, spelled } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { wholeAsDouble } from './whole-as-double.ts';

/** A whole number that was read as `Object` goes out as a `Double`. The cause is the input's text. */
export const pointAdded: Rule<string> = {
  id: 'point-added',
  when: 'writing',
  harm: 'likely',
  detect(report, { findings }) {
    const isReadAsDouble = (): boolean => findingsOf(wholeAsDouble, findings).length > 0;
    return {
      written(writing) {
        const { written, given, origin } = writing;
        const text = given?.token === 'NUMBER' ? (given.text ?? '') : '';
        if (!origin.isEcho || written.token !== 'NUMBER' || written.text === text || !/^-?\d+$/.test(text))
          return false;
        const declared = written.calls.at(0)?.field?.type.erasure;
        if (declared ? declared.superclass || declared.isPrimitive : !isReadAsDouble()) return false;
        return decimalOf(written.text ?? '')?.form === decimalOf(text)?.form && report.written(writing, text);
      },
      // The reading is the same problem, told before its harm was known.
      finished() {
        const starts = findingsOf(pointAdded, findings).map(({ tally }) => tally.samples[0].bytes?.from);
        for (const finding of findingsOf(wholeAsDouble, findings))
          if (starts.includes(finding.tally.samples[0].bytes?.from)) findings.delete(finding);
      },
    };
  },
  message: ({ cause, tally }) =>
    `${code(cause)} is written back as ${spelled(tally.samples[0])}, since a number that is read as ${code('Object')} becomes a ${code('Double')}`,
  fixes: () => [
    builderFix('setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE)', `Read whole numbers as ${code('Long')}`),
    builderFix('setObjectToNumberStrategy(ToNumberPolicy.LAZILY_PARSED_NUMBER)', 'Keep each number as it is spelled'),
  ],
};
