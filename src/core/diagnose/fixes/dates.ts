import { serializedNames } from '../../gson/reflection/naming.ts';
import type { Recipe } from '../../infer/adapter-source.ts';
import { timeByPattern } from '../../infer/adapters.ts';
import type { JClass } from '../../jvm/class.ts';
import { classesIn } from '../../code/model-candidates.ts';
import { formatNormalizedStep } from '../../stream/location.ts';
import type { Examination } from '../examine.ts';
import type { Finding } from '../finding.ts';
import { dataFieldsOf } from '../names.ts';
import type { SampledJson } from '../sampled-json.ts';
import { code } from '../wording.ts';
import { patternSetsFor } from './date-patterns.ts';
import { type Candidate, candidate, required } from './draft.ts';
import { attachAdapter, byAdapter, registerAdapters } from './edit-adapters.ts';
import { retype } from './edit-fields.ts';
import { configureGson } from './edit-gson.ts';
import { valuesAt } from './evidence.ts';
import { keepAsString } from './numbers.ts';

/** As seconds, this is the year 5138; as milliseconds, 1973. */
const LARGEST_SECONDS = 1e11;
const ISO = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;

const textsIn = (values: readonly SampledJson[]): string[] => [...new Set(values.flatMap(({ text }) => text || []))];
const areEpochs = (texts: readonly string[]): boolean =>
  texts.length > 0 &&
  texts.every((text) => /^-?\d{1,13}$/.test(text)) &&
  !texts.every((text) => /^(19|20)\d{6}$/.test(text));
const areSeconds = (texts: readonly string[]): boolean =>
  texts.every((text) => Math.abs(Number(text)) < LARGEST_SECONDS);

/** An adapter whose two bodies are one expression each. Kotlin gets the same, less `new`. */
function oneLiner(name: string, comment: string, read: string, written: string): Recipe {
  return {
    name,
    comment,
    java: { read: [`return ${read};`], write: [`writer.value(${written});`] },
    kotlin: { read: [`return ${read.replace('new ', '')}`], write: [`writer.value(${written})`] },
  };
}

function dateFromEpoch(type: string, isSeconds: boolean): Recipe {
  const [name, unit] = isSeconds ? ['EpochSeconds', 'seconds'] : ['EpochMillis', 'milliseconds'];
  const [times, over] = isSeconds ? [' * 1000', ' / 1000'] : ['', ''];
  return oneLiner(
    name,
    `Reads and writes a ${type} as ${unit} since 1970.`,
    `new ${type}(reader.nextLong()${times})`,
    `value.getTime()${over}`,
  );
}

function instantFromEpoch(isSeconds: boolean): Recipe {
  const [unit, create, get] = isSeconds
    ? ['seconds', 'ofEpochSecond', 'getEpochSecond']
    : ['milliseconds', 'ofEpochMilli', 'toEpochMilli'];
  return oneLiner(
    'InstantAdapter',
    `Reads and writes an Instant as ${unit} since 1970.`,
    `Instant.${create}(reader.nextLong())`,
    `value.${get}()`,
  );
}

const isoTime = (type: string): Recipe =>
  oneLiner(
    `${type}Adapter`,
    `Reads and writes a ${type} in ISO 8601.`,
    `${type}.parse(reader.nextString())`,
    'value.toString()',
  );

function dateByPatterns(type: string, patterns: readonly string[]): Recipe {
  const list = patterns.map((pattern) => `"${pattern}"`).join(', ');
  return {
    name: `${type}Patterns`,
    comment: `Reads a ${type} by the first pattern that fits the whole text, and writes it by the first of all.`,
    java: {
      members: [`private final String[] patterns = {${list}};`],
      read: [
        'String text = reader.nextString();',
        'for (String pattern : patterns) {',
        '  SimpleDateFormat format = new SimpleDateFormat(pattern, Locale.US);',
        '  format.setLenient(false);',
        '  ParsePosition position = new ParsePosition(0);',
        '  Date date = format.parse(text, position);',
        `  if (date != null && position.getIndex() == text.length()) return new ${type}(date.getTime());`,
        '}',
        'throw new JsonParseException("No date pattern fits " + text + " at " + reader.getPreviousPath());',
      ],
      write: ['writer.value(new SimpleDateFormat(patterns[0], Locale.US).format(value));'],
    },
    kotlin: {
      members: [`private val patterns = listOf(${list})`],
      read: [
        'val text = reader.nextString()',
        'for (pattern in patterns) {',
        '    val format = SimpleDateFormat(pattern, Locale.US)',
        '    format.isLenient = false',
        '    val position = ParsePosition(0)',
        '    val date = format.parse(text, position)',
        `    if (date != null && position.index == text.length) return ${type}(date.time)`,
        '}',
        'throw JsonParseException("No date pattern fits $text at ${reader.previousPath}")',
      ],
      write: ['writer.value(SimpleDateFormat(patterns[0], Locale.US).format(value))'],
    },
  };
}

/** For `Date` and its subclasses. */
export function dateFixes({ target, pattern }: Finding, { subject }: Examination): Candidate[] {
  const type = required(target.type).erasure.simpleName;
  const texts = textsIn(valuesAt(pattern.text, subject));
  const toTime = (timeType: string, recipe: Recipe): Candidate =>
    candidate(`Change the type to ${code(`java.time.${timeType}`)}, with an adapter`, (draft) => {
      retype(draft, target, () => timeType);
      attachAdapter(draft, required(target.role === 'field' && target.field), recipe, () => timeType);
    });
  if (areEpochs(texts)) {
    const isSeconds = areSeconds(texts);
    const action = `Read and write ${isSeconds ? 'seconds' : 'milliseconds'} since 1970`;
    return [
      ...byAdapter(action, dateFromEpoch(type, isSeconds), target),
      toTime('Instant', instantFromEpoch(isSeconds)),
    ];
  }
  // `SimpleDateFormat` takes six digits after the point for so many milliseconds, and one digit for so few.
  const sets = patternSetsFor(texts);
  const byPatterns = sets
    .filter((patterns) => patterns.every((each) => !/(?<!S)(S{1,2}|S{4,})(?!S)/.test(each)))
    .flatMap((patterns) => {
      const [here, everywhere] = byAdapter(
        `Read dates by ${patterns.length > 1 ? 'several patterns' : code(patterns[0])}`,
        dateByPatterns(type, patterns),
        target,
      );
      const setFormat = candidate(`Set the date format to ${code(patterns[0])}`, (draft) =>
        configureGson(draft, () => `setDateFormat("${patterns[0]}")`),
      );
      return patterns.length > 1 ? [here, everywhere] : [setFormat, here];
    });
  const [sample = ''] = sets[0] ?? [];
  const timeType = /[XZz]/.test(sample)
    ? sample.includes('z')
      ? 'ZonedDateTime'
      : 'OffsetDateTime'
    : /[Hh]/.test(sample)
      ? 'LocalDateTime'
      : 'LocalDate';
  const recipe = timeRecipe(timeType, texts);
  return [...byPatterns, ...(recipe && sets.length > 0 ? [toTime(timeType, recipe)] : []), keepAsString(target)];
}

function timeRecipe(type: string, texts: readonly string[]): Recipe | undefined {
  if (type === 'Instant' && areEpochs(texts)) return instantFromEpoch(areSeconds(texts));
  const takesPattern = /^(Local|Offset|Zoned)|^YearMonth$/.test(type) && !texts.every((text) => ISO.test(text));
  const [patterns] = takesPattern ? patternSetsFor(texts) : [];
  if (!patterns) return isoTime(type);
  return patterns.length === 1 ? timeByPattern(type, patterns[0]) : undefined;
}

/** Gson has no adapter for `java.time`, and fails on the first such field. So all of them get one at once. */
export function javaTimeFixes({ program, subject, gson }: Examination): Candidate[] {
  const textsByClass = new Map<JClass, string[]>();
  const isRegistered = (cls: JClass): boolean =>
    gson?.options.registrations.some(({ title }) => title.endsWith(` for ${cls.simpleName}`)) ?? false;
  for (const field of new Set(program.classes.flatMap(dataFieldsOf))) {
    if (field.annotation('com.google.gson.annotations.JsonAdapter')) continue;
    for (const cls of classesIn(field.type).filter(
      (each) => each.name.startsWith('java.time.') && each.kind !== 'enum' && !isRegistered(each),
    )) {
      const [name] = serializedNames(field) ?? gson?.options.naming.namesOf(field) ?? [field.name];
      const values = valuesAt(`$..${formatNormalizedStep(name)}`, subject).flatMap((value) => [
        value,
        ...value.elements,
        ...value.members.values(),
      ]);
      textsByClass.set(cls, [...(textsByClass.get(cls) ?? []), ...textsIn(values)]);
    }
  }
  const names = [...textsByClass.keys()].map(({ simpleName }) => code(simpleName)).join(', ');
  const adapters = [...textsByClass].map(([cls, texts]) => ({
    cls,
    recipe: required(timeRecipe(cls.simpleName, texts)),
  }));
  return adapters.length > 0
    ? [candidate(`Register an adapter for ${names}`, (draft) => registerAdapters(draft, adapters))]
    : [];
}
