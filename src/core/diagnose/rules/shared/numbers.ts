import type { Recipe } from '../../../infer/adapter-source.ts';
import { isOnPlatform } from '../../../jvm/later-api.ts';
import { unboxedClass } from '../../../jvm/primitives.ts';
import type { CodeRange } from '../../../jvm/refusal.ts';
import { objectClass } from '../../../jvm/types.ts';
import { isDecimal } from '../../decimal.ts';
import { asNullByFactory, byFactory, type Reach } from '../../edit/adapters.ts';
import { type Candidate, required } from '../../edit/candidate.ts';
import { builderFix } from '../../edit/gson.ts';
import { changeType, keepAs } from '../../edit/types.ts';
import type { Finding } from '../../finding.ts';
import { code } from '../../phrases.ts';
import { spellName } from '../../spelling.ts';
import { memberNameOf, textsOf } from './evidence.ts';
import { rewriting } from './rewriting.ts';
import { asKind, editAccessors } from './tree-accessors.ts';

const WHOLE = /^\s*[+-]?\d+\s*$/;

const PRIMITIVES = ['byte', 'short', 'int', 'long', 'float', 'double'];

/** Every `Number`, and the primitives, which are no subclasses of it. */
export const ALL_NUMBERS: Reach = {
  name: () => 'number type',
  passesIf(language) {
    if (language === 'java') {
      const primitives = PRIMITIVES.map((name) => `${name}.class`).join(', ');
      return `!Number.class.isAssignableFrom(type.getRawType())\n        && !Arrays.asList(${primitives})\n            .contains(type.getRawType())`;
    }
    return `!Number::class.java.isAssignableFrom(type.rawType) &&\n            type.rawType.name !in listOf(${PRIMITIVES.map((name) => `"${name}"`).join(', ')})`;
  },
};

/** What is not `wanted` becomes `fallback`, which is JSON. The rest goes on through text, so that it is judged as before. */
export function replacingStrings(
  name: string,
  comment: string,
  wanted: { java: string; kotlin: string },
  fallback: string,
): Recipe {
  return {
    name,
    comment,
    java: {
      read: [
        'if (reader.peek() != JsonToken.STRING) return plain.read(reader);',
        'String text = reader.nextString().trim();',
        `return plain.fromJson(${wanted.java} ? new JsonPrimitive(text).toString() : "${fallback}");`,
      ],
    },
    kotlin: {
      read: [
        'if (reader.peek() != JsonToken.STRING) return plain.read(reader)',
        'val text = reader.nextString().trim()',
        `return plain.fromJson(if (${wanted.kotlin}) JsonPrimitive(text).toString() else "${fallback}")`,
      ],
    },
  };
}

const NUMERIC = '"[+-]?[0-9.]*[0-9]([eE][+-]?[0-9]+)?"';
const TEXT_AS_NULL = replacingStrings(
  'TextAsNull',
  'Reads a string that is no number as null.',
  { java: `text.matches(${NUMERIC})`, kotlin: `text.matches(Regex(${NUMERIC}))` },
  'null',
);

const WITHOUT_POINT = rewriting('WithoutPoint', 'Reads 12.0 as 12.', [['[.]0+$', '']], 'NUMBER');

/** For numbers, bare or in strings, that the type cannot hold, and for strings that are none. */
export function numberFixes(finding: Finding): Candidate[] {
  const { target } = finding;
  const texts = textsOf(finding);
  const asString = keepAs(target, 'String');
  if (!texts.every(isDecimal)) {
    // Dropping "1-2" or "v3" would lose a value, and dropping a key its entry.
    if (texts.some((text) => /\d/.test(text)) || target.role === 'key') return [asString];
    return [...asNullByFactory('Read text that is no number as null', TEXT_AS_NULL, target, ALL_NUMBERS), asString];
  }
  const { name } = unboxedClass(required(target.type).erasure);
  // No other type is wider than these two.
  if (name === 'java.math.BigDecimal') return [asString];
  if (name === 'java.math.BigInteger')
    return [
      ...byFactory(`Read whole numbers that end in ${code('.0')}`, WITHOUT_POINT, target),
      changeType(target, 'BigDecimal', 'Widen'),
    ];
  const isSmall = ['byte', 'short'].includes(name);
  const wholeTypes = isSmall ? [spellName('Integer', target.language), 'Long'] : ['Long', 'BigInteger'];
  // A field that is a `float` must go on taking fractions.
  const wider = name !== 'float' && texts.every((text) => WHOLE.test(text)) ? wholeTypes : ['Double', 'BigDecimal'];
  return [...wider.map((type) => changeType(target, type, 'Widen')), asString];
}

/** For numbers that are read as `Object`. */
function strategyFixes(finding: Finding): Candidate[] {
  if (!isOnPlatform('com.google.gson.ToNumberPolicy')) return [keepAs(finding.target, 'JsonElement')];
  const fitLongs = textsOf(finding).every(
    (text) => WHOLE.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text),
  );
  const policies = {
    ...(fitLongs && { LONG_OR_DOUBLE: 'whole numbers as `Long`' }),
    BIG_DECIMAL: 'numbers as `BigDecimal`',
  };
  return Object.entries(policies).map(([policy, effect]) =>
    builderFix(`setObjectToNumberStrategy(ToNumberPolicy.${policy})`, `Read untyped ${effect}`),
  );
}

/** For a number that was read, but not as it is written. */
export function lossFixes(finding: Finding): Candidate[] {
  const { target } = finding;
  if (!target.type) return widerAccessorFixes(required(target.code), memberNameOf(finding));
  return target.type.erasure === objectClass() ? strategyFixes(finding) : numberFixes(finding);
}

/** For a number that `getAsInt` or `getAsLong` has cut down. */
function widerAccessorFixes(at: CodeRange, name: string): Candidate[] {
  return ['Long', 'Double'].flatMap((kind) =>
    editAccessors(`Read it with ${code(`getAs${kind}()`)}`, at, name, (editor, each) => asKind(editor, each, kind), [
      'Int',
      'Long',
      'Short',
      'Byte',
    ]),
  );
}
