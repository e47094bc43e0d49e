import { JNumber } from '../../jvm/boxes.ts';
import type { JClass } from '../../jvm/class.ts';
import { DOUBLE, FLOAT } from '../../jvm/primitives.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import { byFactory, type Reach, reachOf } from '../edit/adapters.ts';
import { type Candidate, candidateAt, required } from '../edit/candidate.ts';
import { builderFix } from '../edit/gson.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { writingRecipe } from './shared/writing.ts';

const FINITE_OR_NULL = writingRecipe(
  'FiniteOrNull',
  'Writes NaN and the infinities as null.',
  [
    'if (value == null || !Double.isFinite(((Number) value).doubleValue())) writer.nullValue();',
    'else plain.write(writer, value);',
  ],
  ['if (value is Number && value.toDouble().isFinite()) plain.write(writer, value) else writer.nullValue()'],
);

const FLOATS_AND_DOUBLES: Reach = {
  name: (language) => (language === 'java' ? '`float` and `double`' : '`Float` and `Double`'),
  passesIf: (language) => [FLOAT, DOUBLE].map((cls) => reachOf(cls).passesIf(language)).join(' &&\n        '),
};

/** JSON has no NaN and no infinity. */
export const notFinite: Rule<{ text: string; cls?: JClass }> = {
  id: 'not-finite',
  when: 'writing',
  harm: 'sure',
  detect: (report) => ({
    writeFailed: (exception, call, placeOf) =>
      exception.javaClass === 'java.lang.IllegalArgumentException' &&
      call.value instanceof JNumber &&
      !Number.isFinite(call.value.doubleValue()) &&
      report.written(placeOf(call), { text: call.value.toString(), cls: call.value.cls }, { exception }),
    writerRefused: (exception, { token, text = '' }, place) =>
      token === 'NUMBER' &&
      /NaN|Infinity/.test(text) &&
      exception.javaClass === 'java.lang.IllegalArgumentException' &&
      report.written(place, { text }, { exception }),
  }),
  message: ({ cause }) => `The value is ${code(cause.text)}, as from a division by zero, and JSON has no such number`,
  fixes: ({ target, cause }) =>
    !cause.cls
      ? [finiteArgumentFix(target.code)]
      : [
          ...byFactory('Write null for such a number', FINITE_OR_NULL, target, FLOATS_AND_DOUBLES),
          builderFix('serializeSpecialFloatingPointValues()', 'Write it as it is, which is not JSON'),
        ],
};

/** For a statement with one `value` that is no literal. */
function finiteArgumentFix(at: CodeRange | undefined): Candidate {
  return candidateAt('Write null for such a number', at, (editor, node) => {
    const numbers = node
      .calls('value')
      .flatMap((call) => call.part('argument') ?? [])
      .filter((each) => !each.is('string') && !each.is('integer'));
    const number = required(numbers.length === 1 && numbers[0]);
    editor.replace(
      number,
      editor.isJava
        ? `java.util.Optional.of(${number.text}).filter(finite -> Double.isFinite(finite)).orElse(null)`
        : `(${number.text}).takeIf { it.isFinite() }`,
    );
  });
}
