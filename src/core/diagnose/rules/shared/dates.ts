import { classesIn } from '../../../code/types/classes.ts';
import { cached } from '../../../common/lazy.ts';
import { oneLiner, type Recipe } from '../../../infer/adapter-source.ts';
import { timeByPattern } from '../../../infer/adapters.ts';
import type { JClass } from '../../../jvm/class.ts';
import type { JField } from '../../../jvm/member.ts';
import { formatNormalizedStep } from '../../../stream/location.ts';
import { attach, byAdapter, ownField, registerAdapters } from '../../edit/adapters.ts';
import { type Candidate, candidate, required } from '../../edit/candidate.ts';
import { builderFix } from '../../edit/gson.ts';
import { keepAs, retype } from '../../edit/types.ts';
import type { Examination } from '../../examine.ts';
import { bindableFieldsOf, gsonAnnotation, namesUnder } from '../../fields.ts';
import type { Finding, Target } from '../../finding.ts';
import { isTimeClass } from '../../fit.ts';
import { code } from '../../phrases.ts';
import type { SampledJson } from '../../sampled-json.ts';
import { patternFix, patternSetsFor } from './date-patterns.ts';
import { valuesAt } from './evidence.ts';
import { registeredTypes } from './registrations.ts';
import { lastPath } from './versions.ts';

/** As seconds, this is the year 5138; as milliseconds, 1973. */
const LARGEST_SECONDS = 1e11;
const ISO = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;
const DOT_NET = /^\/Date\(-?\d+([+-]\d{4})?\)\/$/;
/** `SimpleDateFormat` takes six digits after the point for so many milliseconds, and one digit for so few. */
const ODD_FRACTION = /(?<!S)(S{1,2}|S{4,})(?!S)/;

const textsIn = (values: readonly SampledJson[]): string[] => [...new Set(values.flatMap(({ text }) => text || []))];
const areEpochs = (texts: readonly string[]): boolean =>
  texts.length > 0 &&
  texts.every((text) => /^-?\d{1,13}$/.test(text)) &&
  !texts.every((text) => /^(19|20)\d{6}$/.test(text));
const areSeconds = (texts: readonly string[]): boolean =>
  texts.every((text) => Math.abs(Number(text)) < LARGEST_SECONDS);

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

function dateFromDotNet(type: string): Recipe {
  const written = 'writer.value("/Date(" + value.getTime() + ")/")';
  const pattern = '"/Date[(](-?[0-9]+).*"';
  return {
    name: 'DotNetDate',
    comment: `Reads and writes a ${type} as .NET does, in milliseconds since 1970.`,
    java: {
      read: [`return new ${type}(Long.parseLong(reader.nextString().replaceAll(${pattern}, "$1")));`],
      write: [`${written};`],
    },
    kotlin: {
      read: [`return ${type}(reader.nextString().replace(Regex(${pattern}), "\\$1").toLong())`],
      write: [written],
    },
  };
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
    `${type}.${/^Zone(Id|Offset)$/.test(type) ? 'of' : 'parse'}(reader.nextString())`,
    'value.toString()',
  );

const UTC_TIME = oneLiner(
  'LocalDateTimeInUtc',
  'Reads and writes a LocalDateTime as an instant, in UTC.',
  'LocalDateTime.ofInstant(OffsetDateTime.parse(reader.nextString()).toInstant(), java.time.ZoneOffset.UTC)',
  'value.toInstant(java.time.ZoneOffset.UTC).toString()',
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
        `throw new JsonParseException("No date pattern fits " + text + " at " + ${lastPath('java')});`,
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
        `throw JsonParseException("No date pattern fits $text at \${${lastPath('kotlin')}}")`,
      ],
      write: ['writer.value(SimpleDateFormat(patterns[0], Locale.US).format(value))'],
    },
  };
}

/** For `Date` and its subclasses. */
export function dateFixes({ target, pattern }: Finding, { subject, gson }: Examination): Candidate[] {
  const type = required(target.type).erasure.simpleName;
  const texts = textsIn(valuesAt(pattern.text, subject));
  const toTime = (timeType: string, recipe: Recipe): Candidate =>
    candidate(`Change the type to ${code(`java.time.${timeType}`)}, with an adapter`, (draft) => {
      retype(draft, target, () => timeType);
      attach(draft, ownField(target), recipe, timeType);
    });
  if (areEpochs(texts)) {
    const isSeconds = areSeconds(texts);
    const action = `Read and write ${isSeconds ? 'seconds' : 'milliseconds'} since 1970`;
    return [
      ...byAdapter(action, dateFromEpoch(type, isSeconds), target),
      toTime('Instant', instantFromEpoch(isSeconds)),
    ];
  }
  if (texts.length > 0 && texts.every((text) => DOT_NET.test(text))) {
    return byAdapter(`Read and write ${code('/Date(…)/')}`, dateFromDotNet(type), target);
  }
  const sets = patternSetsFor(texts);
  const byPatterns = sets
    .filter((set) => !set.some((each) => ODD_FRACTION.test(each)))
    .flatMap((set) => patternFixes(set, type, target, gson?.options.datePattern));
  const timeType = sets.length > 0 ? timeTypeFor(sets[0][0]) : undefined;
  const recipe = timeType && timeRecipe(timeType, texts);
  return [...byPatterns, ...(recipe ? [toTime(timeType, recipe)] : []), keepAs(target, 'String')];
}

function patternFixes(patterns: readonly string[], type: string, target: Target, old: string | undefined): Candidate[] {
  const recipe = dateByPatterns(type, patterns);
  if (patterns.length > 1) return byAdapter('Read dates by several patterns', recipe, target);
  const [only] = patterns;
  const [here] = byAdapter(`Read dates by ${code(only)}`, recipe, target);
  const setFormat = builderFix(`setDateFormat("${only}")`, `Set the date format to ${code(only)}`);
  return [old === undefined ? setFormat : candidate(setFormat.title, patternFix(old, only).write), setFormat, here];
}

function timeTypeFor(pattern: string): string {
  if (pattern.includes('z')) return 'ZonedDateTime';
  if (/[XZ]/.test(pattern)) return 'OffsetDateTime';
  return /[Hh]/.test(pattern) ? 'LocalDateTime' : 'LocalDate';
}

/** For a `java.time` value on which the user's own adapter fails. */
export function timeFixes({ target, pattern }: Finding, { subject }: Examination): Candidate[] {
  const recipe = timeRecipe(required(target.type).erasure.simpleName, textsIn(valuesAt(pattern.text, subject)));
  return recipe ? byAdapter('Read it as it is written', recipe, target) : [];
}

function timeRecipe(type: string, texts: readonly string[]): Recipe | undefined {
  if (type === 'Instant' && areEpochs(texts)) return instantFromEpoch(areSeconds(texts));
  if (type === 'LocalDateTime' && texts.length > 0 && texts.every((text) => ISO.test(text) && /T.*[Z+-]/.test(text)))
    return UTC_TIME;
  const takesPattern = /^(Local|Offset|Zoned)|^YearMonth$/.test(type) && !texts.every((text) => ISO.test(text));
  const [patterns] = takesPattern ? patternSetsFor(texts) : [];
  if (!patterns) return isoTime(type);
  return patterns.length === 1 ? timeByPattern(type, patterns[0]) : undefined;
}

/** Gson reads no text as a `java.time` value, and fails on the first such field. So all of them get one at once. */
export function javaTimeFix(examination: Examination): Candidate {
  const registered = registeredTypes(examination);
  const needsAdapter = (cls: JClass): boolean => isTimeClass(cls) && !registered.includes(cls);
  const textsByClass = new Map<JClass, string[]>();
  for (const field of new Set(examination.program.classes.flatMap(bindableFieldsOf))) {
    if (gsonAnnotation(field, 'JsonAdapter')) continue;
    for (const cls of classesIn(field.type).filter(needsAdapter)) {
      cached(textsByClass, cls, () => []).push(...textsForField(field, examination));
    }
  }
  const names = [...textsByClass.keys()].map(({ simpleName }) => code(simpleName)).join(', ');
  return candidate(`Register ${textsByClass.size > 1 ? 'adapters' : 'an adapter'} for ${names}`, (draft) => {
    const adapters = [...textsByClass].map(([cls, texts]) => ({
      cls,
      recipe: required(timeRecipe(cls.simpleName, texts)),
    }));
    registerAdapters(draft, required(adapters.length > 0 && adapters));
  });
}

/** Nothing has been read yet, so these are the texts at or just inside any member of that name. */
function textsForField(field: JField, { subject, gson }: Examination): string[] {
  const [name] = namesUnder(gson, field);
  const values = valuesAt(`$..${formatNormalizedStep(name)}`, subject);
  return textsIn(values.flatMap((value) => [value, ...value.elements, ...value.members.values()]));
}
