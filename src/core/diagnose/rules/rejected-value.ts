import { stringLiteral } from '../../extract/skip-loop/dialect.ts';
import { kotlinLiteral } from '../../extract/skip-loop/kotlin.ts';
import { oneLiner, type Recipe } from '../../infer/adapter-source.ts';
import { BLANK_AS_NULL, oneOrMany } from '../../infer/adapters.ts';
import { classNameFor } from '../../infer/names.ts';
import { Samples } from '../../infer/samples.ts';
import { classNamed } from '../../jvm/class-table.ts';
import { BOOLEAN, BYTE, unboxedClass } from '../../jvm/primitives.ts';
import { type JType, TypeVariable } from '../../jvm/types.ts';
import { JsonReader } from '../../stream/json-reader.ts';
import { asNullByFactory, attach, byAdapter, byFactory, ownField } from '../edit/adapters.ts';
import { type Candidate, candidate, required } from '../edit/candidate.ts';
import { asMapOf, changeType, keepAs, NULLABLE, retype } from '../edit/types.ts';
import type { Examination } from '../examine.ts';
import { bindableFieldsOf, jsonNameOf } from '../fields.ts';
import { type Finding, type Offender, offenderOf, type Target } from '../finding.ts';
import { elementOf, isArrayOf, isDateClass, isNumberClass, isScalarClass, isTimeClass, resembles } from '../fit.ts';
import { code, howMany, offenders, wanted } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { routeTo, type SampledJson, sampleJsonText } from '../sampled-json.ts';
import { spellType } from '../spelling.ts';
import { envelopeClassFix } from './envelope.ts';
import { bySearch, constantsOf, ownValueFixes } from './shared/constants.ts';
import { dateFixes, timeFixes } from './shared/dates.ts';
import { firstValueOf, forEachValueAt, memberNameOf, textsOf } from './shared/evidence.ts';
import { flagFixes } from './shared/flags.ts';
import { nullFixes } from './shared/nulls.ts';
import { ALL_NUMBERS, numberFixes, replacingStrings } from './shared/numbers.ts';
import { registrationFixes } from './shared/registrations.ts';

/** What servers send for "nothing". */
const PLACEHOLDERS = ['', '[]', '{}', 'false', '0', 'null', 'none', 'n/a', '-'];

const MOST_MEMBERS_TRIED = 10;
const BASE64 = /^[\w+/\s-]*={0,2}\s*$/;

/** One of Gson's adapters throws on a value of the wrong kind or size. */
export const rejectedValue: Rule<Offender> = {
  id: 'rejected-value',
  harm: 'sure',
  detect: (report) => ({
    failed(exception, visit) {
      const offender = offenderOf(visit);
      return (
        offender !== undefined && !visit.runsUserCode && !visit.lastPart && report.failure(exception, visit, offender)
      );
    },
  }),
  variantOf: (offender) => offender,
  message: (finding) => `${howMany(finding)} ${offenders(finding, finding.cause)}, ${wanted(finding)}`,
  fixes: (finding, examination) => [
    ...registrationFixes(finding.target, examination),
    ...rejectedValueFixes(finding, finding.cause, examination),
  ],
};

export function rejectedValueFixes(finding: Finding, offender: Offender, examination: Examination): Candidate[] {
  const { target } = finding;
  const cls = required(target.type).erasure;
  if (offender === 'null') return nullFixes(finding);
  if (offender === 'array' || offender === 'object' || offender === 'boolean') return shapeFixes(finding, examination);
  if (offender === 'blank' && cls.origin === 'library' && !cls.isInterface) return blankFixes(finding);
  if (isDateClass(cls)) return dateFixes(finding, examination);
  if (isTimeClass(cls)) return timeFixes(finding, examination);
  if (cls.isSubclassOf(classNamed('java.util.Calendar')))
    return [changeType(target, 'Date'), ...shapeFixes(finding, examination)];
  if (unboxedClass(cls) === BOOLEAN) return flagFixes(finding);
  return isNumberClass(cls) ? numberFixes(finding) : shapeFixes(finding, examination);
}

const NOT_EMPTY = { java: '!text.isEmpty()', kotlin: 'text.isNotEmpty()' };
const EMPTY_AS_NULL = replacingStrings('EmptyAsNull', 'Reads "" as null.', NOT_EMPTY, 'null');
const EMPTY_AS_ZERO = replacingStrings('EmptyAsZero', 'Reads "" as 0.', NOT_EMPTY, '0');

function blankFixes({ target }: Finding): Candidate[] {
  const action = `Read ${code('""')} as`;
  if (!isNumberClass(required(target.type).erasure)) return asNullByFactory(`${action} null`, BLANK_AS_NULL, target);
  const [nullHere, nullEverywhere] = asNullByFactory(`${action} null`, EMPTY_AS_NULL, target, ALL_NUMBERS);
  const [zeroHere, zeroEverywhere] = byFactory(`${action} 0`, EMPTY_AS_ZERO, target, ALL_NUMBERS);
  return [nullHere, zeroHere, nullEverywhere, zeroEverywhere, keepAs(target, 'String')];
}

/** `wanted` is the token that starts a real value. */
function placeholdersAsNull(wanted: string): Recipe {
  const list = PLACEHOLDERS.map((each) => `"${each}"`).join(', ');
  return {
    name: 'PlaceholderAsNull',
    comment: 'Reads "", [], false and other stand-ins for a missing value as null.',
    java: {
      members: [`List<String> placeholders = Arrays.asList(${list});`],
      read: [
        `if (reader.peek() == JsonToken.${wanted}) return plain.read(reader);`,
        'JsonElement json = trees.read(reader);',
        'String text = json.isJsonPrimitive() ? json.getAsString() : json.toString();',
        'return placeholders.contains(text.trim().toLowerCase(Locale.ROOT)) ? null : plain.fromJson(json.toString());',
      ],
    },
    kotlin: {
      members: [`val placeholders = listOf(${list})`],
      read: [
        `if (reader.peek() == JsonToken.${wanted}) return plain.read(reader)`,
        'val json = trees.read(reader)',
        'val text = if (json.isJsonPrimitive) json.asString else json.toString()',
        'return if (text.trim().lowercase() in placeholders) null else plain.fromJson(json.toString())',
      ],
    },
  };
}

function loneValueAs(name: string): Recipe {
  return {
    name: 'LoneValueAsObject',
    comment: 'Reads a string or a number as an object that has only that member.',
    java: {
      read: [
        'if (reader.peek() != JsonToken.STRING && reader.peek() != JsonToken.NUMBER) return plain.read(reader);',
        'JsonObject json = new JsonObject();',
        `json.add(${stringLiteral(name)}, trees.read(reader));`,
        'return plain.fromJson(json.toString());',
      ],
    },
    kotlin: {
      read: [
        'if (reader.peek() != JsonToken.STRING && reader.peek() != JsonToken.NUMBER) return plain.read(reader)',
        'val json = JsonObject()',
        `json.add(${kotlinLiteral(name)}, trees.read(reader))`,
        'return plain.fromJson(json.toString())',
      ],
    },
  };
}

const EMBEDDED_JSON: Recipe = {
  name: 'EmbeddedJson',
  comment: 'Reads a value from the JSON inside a string, and writes it that way.',
  java: {
    read: ['return reader.peek() == JsonToken.STRING ? plain.fromJson(reader.nextString()) : plain.read(reader);'],
    write: ['writer.value(value == null ? null : plain.toJson(value));'],
  },
  kotlin: {
    read: ['return if (reader.peek() == JsonToken.STRING) plain.fromJson(reader.nextString()) else plain.read(reader)'],
    write: ['writer.value(if (value == null) null else plain.toJson(value))'],
  },
};

function base64(isUrlSafe: boolean): Recipe {
  return oneLiner(
    'Base64Adapter',
    'Reads and writes bytes as Base64.',
    `Base64.get${isUrlSafe ? 'Url' : 'Mime'}Decoder().decode(reader.nextString())`,
    `Base64.get${isUrlSafe ? 'Url' : ''}Encoder().encodeToString(value)`,
  );
}

/** The first value that did not fit its type. */
interface Misfit {
  readonly json: SampledJson;
  readonly target: Target;
  readonly type: JType;
  /** Whether no value at this place did. Only then can the type simply change. */
  readonly isAlways: boolean;
}

/** For a value of another kind than its type reads: an array for an object, a string for a list, and so on. */
function shapeFixes(finding: Finding, { subject }: Examination): Candidate[] {
  const { target, tally, pattern } = finding;
  const type = required(target.type);
  const texts = textsOf(finding);
  const areAll = (test: (text: string) => boolean): boolean => texts.length > 0 && texts.every(test);
  if (elementOf(type) === BYTE && areAll((text) => BASE64.test(text))) {
    return byAdapter('Read and write Base64', base64(texts.some((text) => /[-_]/.test(text))), target);
  }
  if (areAll((text) => /^\s*[[{]/.test(text) && sampleJsonText(text) !== undefined)) {
    return [...byFactory('Parse the JSON inside the string', EMBEDDED_JSON, target), keepAs(target, 'String')];
  }
  const json = firstValueOf(finding, subject);
  const asElement = keepAs(target, 'JsonElement');
  if (!json) return [asElement];
  if (type.erasure.kind === 'enum' && json.members.size > 0) return [...constantInObjectFixes(json, target), asElement];
  const misfit = { json, target, type, isAlways: tally.count === pattern.total };
  const isContainer = json.token.startsWith('BEGIN');
  const isEmpty = isContainer && json.elements.length + json.members.size === 0 && target.role !== 'root';
  if (isEmpty || areAll((text) => PLACEHOLDERS.includes(text.trim().toLowerCase()))) {
    const recipe = placeholdersAsNull(firstTokenOf(type));
    return [...asNullByFactory('Read placeholders as null', recipe, target), asElement];
  }
  const lastResorts = isContainer
    ? [inferredClassFix(finding, misfit)]
    : [...loneValueFixes(misfit), keepAs(target, 'String')];
  return [...unlistingFixes(misfit), ...listingFixes(misfit), ...objectFixes(misfit), ...lastResorts, asElement];
}

/** For an enum that comes as an object, one of whose members tells the constant. */
function constantInObjectFixes({ members }: SampledJson, target: Target): Candidate[] {
  const cls = required(target.type).erasure;
  return [...members].slice(0, MOST_MEMBERS_TRIED).flatMap(([member, { text }]) => {
    if (text === undefined) return [];
    if (!constantsOf(cls).some(({ name }) => name === text)) return ownValueFixes(cls, [text], target, member);
    const search = {
      suffix: 'ByName',
      comment: `Reads and writes a ${cls.simpleName} as its name.`,
      java: { test: 'each.name().equals(text)', written: 'value.name()' },
      kotlin: { test: 'each.name == text', written: 'value.name' },
    };
    return byAdapter(`Read and write constants by the member ${code(member)}`, bySearch(cls, search, member), target);
  });
}

function firstTokenOf(type: JType): string {
  if (elementOf(type)) return 'BEGIN_ARRAY';
  if (isNumberClass(type.erasure)) return 'NUMBER';
  return isScalarClass(type.erasure) ? 'STRING' : 'BEGIN_OBJECT';
}

/** For one value where a list is declared. */
function unlistingFixes({ json, target, type, isAlways }: Misfit): Candidate[] {
  const element = elementOf(type);
  if (!element || !resembles(json, element)) return [];
  // A generic class stays so, for its other uses.
  const declared = target.role === 'field' && target.field ? elementOf(target.field.type) : undefined;
  const written = declared instanceof TypeVariable ? declared.name : spellType(element, target.language);
  const asElement = isAlways ? [changeType(target, written)] : [];
  return [...asElement, ...byFactory('Accept one value or an array', oneOrMany(false), target)];
}

/** For an array where one value is declared. */
function listingFixes({ json, target, type, isAlways }: Misfit): Candidate[] {
  if (!isArrayOf(json, type)) return [];
  const asList = candidate(`Change the type to ${code(`List<${spellType(type, target.language)}>`)}`, (draft) =>
    retype(draft, target, (written, editor) => `List<${editor.isJava ? NULLABLE(written, editor) : written}>`),
  );
  const asEither = candidate(`Make it a ${code('List')}, and accept one value or an array`, (draft) => {
    asList.write(draft);
    attach(draft, ownField(target), oneOrMany(false));
  });
  return [isAlways ? asList : asEither];
}

/** For an object that wraps what is declared, or whose names are data. */
function objectFixes({ json, target, type, isAlways }: Misfit): Candidate[] {
  if (json.token !== 'BEGIN_OBJECT' || isScalarClass(type.erasure)) return [];
  const route = isAlways ? routeTo(json, (value) => resembles(value, type)) : undefined;
  const element = elementOf(type);
  const isKeyed = element && [...json.members.values()].every((each) => resembles(each, element));
  return [...(route?.length ? [envelopeClassFix(target, route)] : []), ...(isKeyed ? [asMapOf(target, element)] : [])];
}

/** For an id or a name that stands for a whole object. */
function loneValueFixes({ json, target, type }: Misfit): Candidate[] {
  const fitting = bindableFieldsOf(type.erasure).filter((field) => resembles(json, field.type));
  const field =
    fitting.find(({ name }) => /^(id|name|value)$/.test(name)) ?? (fitting.length === 1 ? fitting[0] : undefined);
  if (!field) return [];
  const recipe = loneValueAs(jsonNameOf(field));
  return byFactory(`Read a lone value as the ${code(field.name)}`, recipe, target);
}

/** Writes classes for the objects that stand where a string or a number is declared. */
function inferredClassFix(finding: Finding, { json, target, type, isAlways }: Misfit): Candidate {
  return candidate('Add a class for it', (draft) => {
    const { subject, program } = draft.examination;
    const isList = json.token === 'BEGIN_ARRAY';
    required(
      isAlways && isScalarClass(type.erasure) && (isList ? json.elements.at(0) : json)?.token === 'BEGIN_OBJECT',
    );
    const samples = new Samples();
    forEachValueAt(finding.pattern.text, subject, (source) =>
      samples.addAll(new JsonReader(source, { lenient: true })),
    );
    const wanted = classNameFor(memberNameOf(finding), isList || target.role !== 'field');
    const taken = [...program.classes, ...program.classesNamed(wanted)].map(({ simpleName }) => simpleName);
    retype(draft, target, (_, editor) => {
      const added = samples.toDeclarations(editor.language, wanted, taken);
      for (const declaration of added.declarations) editor.append(declaration);
      return added.type;
    });
  });
}
