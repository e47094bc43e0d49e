import type { Recipe } from '../../infer/adapter-source.ts';
import { BLANK_AS_NULL } from '../../infer/adapters.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { BOOLEAN, boxedClass, CHAR, unboxedClass } from '../../jvm/primitives.ts';
import type { Finding, Target } from '../finding.ts';
import { code } from '../wording.ts';
import { type Candidate, candidate, required } from './draft.ts';
import { attachFactory, byFactory, type Reach, registerFactory } from './edit-adapters.ts';
import { NULLABLE, retype } from './edit-fields.ts';
import { configureGson } from './edit-gson.ts';
import { textsOf } from './evidence.ts';
import { spellName } from './spelling.ts';

const NUMBER = /^\s*[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?\s*$/;
const WHOLE = /^\s*[+-]?\d+\s*$/;

const ALL_NUMBERS: Reach = {
  name: 'number type',
  passesIf: (language) =>
    language === 'java'
      ? `!Number.class.isAssignableFrom(type.getRawType())\n        && (!type.getRawType().isPrimitive() || type.getRawType() == ${BOOLEAN.name}.class || type.getRawType() == ${CHAR.name}.class)`
      : '!Number::class.java.isAssignableFrom(type.rawType)\n            && (!type.rawType.isPrimitive || type.rawType == Boolean::class.java || type.rawType == Char::class.java)',
};

/** What is not `wanted` becomes `fallback`, which is JSON. The rest goes on through text, so that it is judged as before. */
function replacingStrings(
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

const NOT_EMPTY = { java: '!text.isEmpty()', kotlin: 'text.isNotEmpty()' };
const NUMERIC = '"[+-]?[0-9.]*[0-9]([eE][+-]?[0-9]+)?"';
const EMPTY_AS_NULL = replacingStrings(
  'EmptyAsNull',
  'Reads "" as null, which leaves a primitive field as it is.',
  NOT_EMPTY,
  'null',
);
const EMPTY_AS_ZERO = replacingStrings('EmptyAsZero', 'Reads "" as 0.', NOT_EMPTY, '0');
const TEXT_AS_NULL = replacingStrings(
  'TextAsNull',
  'Reads a string that is no number as null, which leaves a primitive field as it is.',
  { java: `text.matches(${NUMERIC})`, kotlin: `text.matches(Regex(${NUMERIC}))` },
  'null',
);

export function isNumberClass(cls: JClass): boolean {
  return boxedClass(cls).isSubclassOf(classNamed('java.lang.Number'));
}

export const changeType = (target: Target, name: string, title = `Change the type to ${code(name)}`): Candidate =>
  candidate(title, (draft) => retype(draft, target, (_, { language }) => spellName(name, language)));

/** A way out for one field. For a whole document it would be no binding at all. */
export const keepAs = (target: Target, name: string): Candidate =>
  candidate(`Keep it as a ${code(name)}`, (draft) =>
    retype(draft, required(target.role !== 'root' && target), () => name),
  );

export const keepAsString = (target: Target): Candidate => keepAs(target, 'String');

/** Reads a value as null, first making its type one that can hold that. */
function asNull(action: string, recipe: Recipe, target: Target): Candidate[] {
  const isPrimitive = target.type?.erasure.isPrimitive;
  const inField = candidate(`${action} in this field`, (draft) => {
    if (isPrimitive || target.field?.source?.isNullable === false) retype(draft, target, NULLABLE);
    attachFactory(draft, required(target.role === 'field' && target.field), recipe);
  });
  return [
    inField,
    candidate(`${action} for every ${ALL_NUMBERS.name}`, (draft) => registerFactory(draft, recipe, ALL_NUMBERS)),
  ];
}

export function blankFixes({ target }: Finding): Candidate[] {
  const cls = required(target.type).erasure;
  const action = `Read ${code('""')} as`;
  if (!isNumberClass(cls))
    return [
      ...byFactory(`${action} null`, BLANK_AS_NULL, target),
      nullableWith(`${action} null, and make the type nullable`, BLANK_AS_NULL, target),
    ];
  const [nullHere, nullEverywhere] = asNull(`${action} null`, EMPTY_AS_NULL, target);
  const [zeroHere, zeroEverywhere] = byFactory(`${action} 0`, EMPTY_AS_ZERO, target, ALL_NUMBERS);
  return [nullHere, zeroHere, nullEverywhere, zeroEverywhere, keepAsString(target)];
}

/** For a Kotlin property that must not get null otherwise. */
export function nullableWith(title: string, recipe: Recipe, target: Target): Candidate {
  return candidate(title, (draft) => {
    retype(draft, target, NULLABLE);
    attachFactory(
      draft,
      required(target.role === 'field' && target.field?.source?.isNullable === false && target.field),
      recipe,
    );
  });
}

/** For numbers, bare or in strings, that the type cannot hold, and for strings that are none. */
export function numberFixes(finding: Finding): Candidate[] {
  const { target } = finding;
  const texts = textsOf(finding);
  if (!texts.every((text) => NUMBER.test(text))) {
    // Dropping "1,234" or "12 kg" would lose a value.
    const drops = texts.some((text) => /\d/.test(text))
      ? []
      : asNull('Read text that is no number as null', TEXT_AS_NULL, target);
    return [...drops, keepAsString(target)];
  }
  const isSmall = ['byte', 'short'].includes(unboxedClass(required(target.type).erasure).name);
  const wider = texts.every((text) => WHOLE.test(text))
    ? [...(isSmall ? ['Integer'] : []), 'Long', 'BigInteger']
    : ['Double', 'BigDecimal'];
  const titled = (name: string): Candidate =>
    changeType(
      target,
      name,
      `Widen the type to ${code(name.startsWith('Big') ? name : name.toLowerCase().replace('integer', 'int'))}`,
    );
  return [...wider.map(titled), keepAsString(target)];
}

/** For numbers that are read as `Object`. */
export function strategyFixes(finding: Finding): Candidate[] {
  const fitLongs = textsOf(finding).every(
    (text) => WHOLE.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text),
  );
  const policies = {
    ...(fitLongs && { LONG_OR_DOUBLE: 'whole numbers as `Long`' }),
    BIG_DECIMAL: 'numbers as `BigDecimal`',
  };
  return Object.entries(policies).map(([policy, effect]) =>
    candidate(`Read untyped ${effect}`, (draft) =>
      configureGson(draft, () => `setObjectToNumberStrategy(ToNumberPolicy.${policy})`),
    ),
  );
}
