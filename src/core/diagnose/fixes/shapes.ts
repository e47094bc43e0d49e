import { BLANK_AS_NULL, oneOrMany } from '../../infer/adapters.ts';
import type { Recipe } from '../../infer/adapter-source.ts';
import { classNameFor, fieldNameFor } from '../../infer/names.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { BYTE, unboxedClass } from '../../jvm/primitives.ts';
import { componentOf, type JType, ParameterizedType } from '../../jvm/types.ts';
import type { PathStep } from '../../stream/location.ts';
import type { Examination } from '../examine.ts';
import type { Cause, Finding, Target } from '../finding.ts';
import { dataFieldsOf, routeTo, shareOfFields } from '../names.ts';
import { type SampledJson, sampleJson, sampleJsonText } from '../sampled-json.ts';
import { code } from '../wording.ts';
import { type Candidate, candidate, required } from './draft.ts';
import { attachFactory, byAdapter, byFactory } from './edit-adapters.ts';
import { NULLABLE, retype } from './edit-fields.ts';
import { firstValueOf, textsOf } from './evidence.ts';
import { addJsonNames } from './member-names.ts';
import { isNumberClass, keepAs, keepAsString, nullableWith } from './numbers.ts';
import { sourceName, spellType } from './spelling.ts';

const PLACEHOLDER = /^(|false|0|null|none|n\/a|-)$/i;

const PLACEHOLDER_AS_NULL: Recipe = {
  name: 'PlaceholderAsNull',
  comment: 'Reads "", [], false and any other stand-in for a missing object as null.',
  java: {
    read: [
      'if (reader.peek() == JsonToken.BEGIN_OBJECT) return plain.read(reader);',
      'JsonElement json = trees.read(reader);',
      'return json.isJsonArray() && json.getAsJsonArray().size() > 0 ? plain.fromJsonTree(json) : null;',
    ],
  },
  kotlin: {
    read: [
      'if (reader.peek() == JsonToken.BEGIN_OBJECT) return plain.read(reader)',
      'val json = trees.read(reader)',
      'return if (json.isJsonArray && json.asJsonArray.size() > 0) plain.fromJsonTree(json) else null',
    ],
  },
};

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
  const [read, written] = [
    `Base64.get${isUrlSafe ? 'Url' : 'Mime'}Decoder().decode(reader.nextString())`,
    `Base64.get${isUrlSafe ? 'Url' : ''}Encoder().encodeToString(value)`,
  ];
  return {
    name: 'Base64Adapter',
    comment: 'Reads and writes bytes as Base64.',
    java: { read: [`return ${read};`], write: [`writer.value(${written});`] },
    kotlin: { read: [`return ${read}`], write: [`writer.value(${written})`] },
  };
}

/** Undefined unless the type is an array or a collection. */
function elementOf(type: JType): JType | undefined {
  const isCollection = type.erasure.isSubclassOf(classNamed('java.util.Collection'));
  return (
    componentOf(type) ??
    (isCollection
      ? type instanceof ParameterizedType
        ? type.typeArguments[0]
        : classNamed('java.lang.Object')
      : undefined)
  );
}

const isScalarClass = (cls: JClass): boolean =>
  unboxedClass(cls).isPrimitive || isNumberClass(cls) || cls.kind === 'enum' || cls.name === 'java.lang.String';

/** Whether a value could be bound to a type, at a glance. */
function resembles(json: SampledJson, type: JType): boolean {
  const element = elementOf(type);
  if (element)
    return json.token === 'BEGIN_ARRAY' && json.elements.slice(0, 1).every((each) => resembles(each, element));
  if (isScalarClass(type.erasure)) return !json.token.startsWith('BEGIN');
  return (
    json.token === 'BEGIN_OBJECT' &&
    (type.erasure.origin === 'library' || shareOfFields(dataFieldsOf(type.erasure), json.members.keys()) >= 0.5)
  );
}

const wrapped = (target: Target, title: string, wrap: (inner: string) => string): Candidate =>
  candidate(title, (draft) =>
    retype(draft, target, (written, sheet) => wrap(sheet.isJava ? NULLABLE(written, sheet) : written)),
  );

/** For a value of another kind than its type reads: an array for an object, a string for a list, and so on. */
export function shapeFixes(finding: Finding, { subject }: Examination): Candidate[] {
  const { target, tally, pattern } = finding;
  const type = required(target.type);
  const element = elementOf(type);
  const texts = textsOf(finding);
  const json = firstValueOf(finding, subject);
  const isAlways = tally.count === pattern.total;
  const asElement = keepAs(target, 'JsonElement');
  if (element === BYTE && texts.length > 0 && texts.every((text) => /^[\w+/\s-]*={0,2}\s*$/.test(text))) {
    return byAdapter('Read and write Base64', base64(texts.some((text) => /[-_]/.test(text))), target);
  }
  if (texts.length > 0 && texts.every((text) => /^\s*[[{]/.test(text) && sampleJsonText(text))) {
    return [...byFactory('Parse the JSON inside the string', EMBEDDED_JSON, target), keepAsString(target)];
  }
  if (!json) return [asElement];
  const isEmptyArray = json.token === 'BEGIN_ARRAY' && json.elements.length === 0;
  const isPlaceholder = isEmptyArray || (texts.length > 0 && texts.every((text) => PLACEHOLDER.test(text.trim())));
  if (isPlaceholder && !isScalarClass(type.erasure) && !(isEmptyArray && target.role === 'root')) {
    const [action, recipe] = element
      ? [`Read ${code('""')} as null`, BLANK_AS_NULL]
      : ['Read placeholders as null', PLACEHOLDER_AS_NULL];
    return [
      ...byFactory(action, recipe, target),
      nullableWith(`${action}, and make the type nullable`, recipe, target),
      asElement,
    ];
  }
  const fixes: Candidate[] = [];
  if (element && resembles(json, element)) {
    fixes.push(...byFactory('Accept one value or an array', oneOrMany(false), target));
    if (isAlways)
      fixes.unshift(
        candidate(`Change the type to ${code(spellType(element, 'java'))}`, (draft) =>
          retype(draft, target, (_, { language }) => spellType(element, language)),
        ),
      );
  }
  if (json.token === 'BEGIN_ARRAY' && json.elements.slice(0, 1).every((each) => resembles(each, type))) {
    if (isAlways) fixes.push(wrapped(target, `Change the type to a ${code('List')}`, (inner) => `List<${inner}>`));
    else
      fixes.push(
        candidate(`Make it a ${code('List')}, and accept one value or an array`, (draft) => {
          wrapped(target, '', (inner) => `List<${inner}>`).write(draft);
          attachFactory(draft, required(target.role === 'field' && target.field), oneOrMany(false));
        }),
      );
  }
  const route =
    isAlways && json.token === 'BEGIN_OBJECT' && !isScalarClass(type.erasure)
      ? routeTo(json, (value) => resembles(value, type))
      : undefined;
  if (route?.length) fixes.push(envelope(target, route));
  if (element && json.members.size > 0 && [...json.members.values()].every((each) => resembles(each, element)))
    fixes.push(asMapOf(target, element));
  return [...fixes, ...(json.token.startsWith('BEGIN') ? [] : [keepAsString(target)]), asElement];
}

function asMapOf(target: Target, value: JType): Candidate {
  return candidate(`Change the type to ${code(`Map<String, ${spellType(value, 'java')}>`)}`, (draft) =>
    retype(draft, target, (_, { language }) => `Map<String, ${spellType(value, language)}>`),
  );
}

/** Adds a class for each name on the route, the innermost of which holds the old type. */
export function envelope(target: Target, route: readonly PathStep[]): Candidate {
  return candidate('Add a class for the envelope', (draft) =>
    retype(draft, target, (written, sheet) =>
      route.reduceRight<string>((inner, step, index) => {
        if (typeof step === 'number') return `List<${inner}>`;
        const name = draft.freshName(index === 0 ? 'Envelope' : classNameFor(String(route[index - 1]), false));
        const field = fieldNameFor(step);
        const annotation = field === step ? '' : `@SerializedName(${sheet.literal(step)}) `;
        sheet.append(
          sheet.isJava
            ? `class ${name} {\n  ${annotation}${inner} ${field};\n}`
            : `data class ${name}(${annotation}val ${field}: ${inner}? = null)`,
        );
        return name;
      }, written),
    ),
  );
}

/** For a class none of whose fields the JSON names: either the names are data, or the fields were renamed. */
export function nothingBoundFixes(
  { target }: Finding,
  { cls, members }: Cause & { kind: 'nothing-bound' },
  { subject }: Examination,
): Candidate[] {
  const fields = dataFieldsOf(cls);
  const values = [...members.values()].map(({ bytes }) => required(sampleJson(subject.source, bytes)));
  const valueType = [...new Set(fields.map(({ type }) => type)), cls].find((type) =>
    values.every((value) => resembles(value, type)),
  );
  const names = [...members.keys()];
  const inOrder = fields.length === names.length && fields.every(({ type }, index) => resembles(values[index], type));
  const byOrder = candidate(`Give the fields the JSON's names, in order, with ${code('@SerializedName')}`, (draft) => {
    required(inOrder);
    fields.forEach((field, index) => addJsonNames(draft, field, [names[index]], 'name'));
  });
  const asMap = valueType ? [asMapOf(target, valueType)] : [];
  return valueType && !isScalarClass(valueType.erasure) ? [...asMap, byOrder] : [byOrder, ...asMap];
}

/** Gives a raw type the class that the value resembles most. */
export function typeArgumentFixes(finding: Finding, generic: JClass, { subject, program }: Examination): Candidate[] {
  const json = required(firstValueOf(finding, subject));
  const scored = program.classes
    .filter((cls) => cls !== generic)
    .map((cls) => ({ cls, share: shareOfFields(dataFieldsOf(cls), json.members.keys()) }));
  const target: Target = { ...finding.target, type: generic, role: 'value' };
  const holders = program.classes.flatMap(dataFieldsOf).filter(({ type }) => type === generic);
  return scored
    .filter(({ share }) => share >= 0.5 && generic.typeParameters.length === 1)
    .sort((a, b) => b.share - a.share)
    .slice(0, 2)
    .flatMap(({ cls }) =>
      [target.field, ...holders].map((field) =>
        candidate(`Bind it as ${code(`${generic.simpleName}<${cls.simpleName}>`)}`, (draft) =>
          retype(draft, { ...target, field }, () => `${sourceName(generic)}<${sourceName(cls)}>`),
        ),
      ),
    );
}
