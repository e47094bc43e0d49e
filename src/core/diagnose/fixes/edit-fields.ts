import type { JField } from '../../jvm/member.ts';
import type { Target } from '../finding.ts';
import { type Draft, required, type Sheet } from './draft.ts';
import { bracesAfter, escapeName, matchesIn, type Span } from './source-scan.ts';
import { namesOf, primitiveName, zeroLiteral } from './spelling.ts';

export function sheetOf(draft: Draft, field: JField): Sheet {
  return draft.sheet(required(field.source).declaration.file);
}

/** Adds one of Gson's annotations to a field, in place of any of that name. */
export function annotate(draft: Draft, field: JField, name: string, elements?: string): void {
  const sheet = sheetOf(draft, field);
  const text = `@${name}${elements === undefined ? '' : `(${elements})`}`;
  const existing = field.annotation(`com.google.gson.annotations.${name}`)?.at;
  if (existing) sheet.replace(existing, text);
  else sheet.insert(required(field.source).declaration.from, `${text} `);
}

/** Takes a keyword out of a field's declaration. */
export function removeModifier(draft: Draft, field: JField, word: string): void {
  const sheet = sheetOf(draft, field);
  sheet.replace(
    required(matchesIn(sheet.masked, new RegExp(`${word}\\s+`, 'g'), required(field.source).declaration).at(0)),
    '',
  );
}

/** Given the type as it is written, gives the new one. Java names a number by its box; it is unboxed where it was. */
export type Respell = (written: string, sheet: Sheet) => string;

/** Changes the type that a value is read as: in its field's declaration, or else in the type that is bound. */
export function retype(draft: Draft, target: Target, respell: Respell): void {
  const { field } = target;
  const { subject } = draft.examination;
  const declared = field?.source?.type;
  const fieldSheet = field && sheetOf(draft, field);
  const inField =
    declared &&
    fieldSheet &&
    respellPart(fieldSheet.text.slice(declared.from, declared.to), target, respell, fieldSheet);
  if (inField && field) return setFieldType(draft, field, inField);
  required(subject.entry !== 'main');
  draft.settings = {
    ...draft.settings,
    type: required(
      respellPart(subject.type, { ...target, role: field ? 'value' : target.role }, respell, draft.sheet()),
    ),
  };
}

/** `Map<String, Integer>` holds the values' type last, and the keys' first. */
function respellPart(whole: string, { type, role }: Target, respell: Respell, sheet: Sheet): string | undefined {
  const cls = required(type).erasure;
  const isWhole = role === 'root' || (role === 'field' && !/^[A-Z]\d?\??$/.test(whole));
  const pattern = new RegExp(
    `(?<![\\w.])(?:\\w+\\.)*(?:${namesOf(cls)
      .map((name) => escapeName(name).replaceAll('[]', '\\[\\]'))
      .join('|')})(?!\\w)`,
    'g',
  );
  const named = matchesIn(whole, pattern).at(role === 'key' ? 0 : -1);
  const span = isWhole ? { from: 0, to: whole.replace(/\?$/, '').length } : named && withTypeArguments(whole, named);
  if (!span) return undefined;
  const written = whole.slice(span.from, span.to);
  const respelled = respell(written, sheet);
  const staysPrimitive =
    sheet.isJava && /^[a-z]+$/.test(written) && respelled.toLowerCase().slice(0, 3) !== written.slice(0, 3);
  return (
    whole.slice(0, span.from) +
    (staysPrimitive ? primitiveName(respelled) : respelled) +
    whole.slice(span.to)
  ).replaceAll('??', '?');
}

function withTypeArguments(text: string, { from, to }: Span): Span {
  let end = to;
  for (let depth = 0; end < text.length && (depth > 0 || text[end] === '<'); end++)
    depth += Number(text[end] === '<') - Number(text[end] === '>');
  return { from, to: end };
}

/** Also changes what must go with it: a literal initialiser, and in Java the getter, the setter and the constructors. */
export function setFieldType(draft: Draft, field: JField, typeText: string): void {
  const sheet = sheetOf(draft, field);
  const { type, initializer } = required(field.source);
  const old = sheet.text.slice(required(type).from, required(type).to);
  sheet.replace(required(type), typeText);
  const bare = (text: string): string => primitiveName(text.replace(/\?$/, '').replace(/<.*/, ''));
  if (initializer && bare(old) !== bare(typeText)) refitInitializer(sheet, initializer, typeText);
  const body = sheet.isJava && field.owner.at ? bracesAfter(sheet.masked, field.owner.at.to) : undefined;
  if (!body) return;
  const name = escapeName(field.name);
  const users = `(?=\\s+(?:${name}\\s*[,)]|(?:get|is)${name}\\s*\\())`;
  const pattern = new RegExp(`(?<![\\w.])${old.replace(/[$.?[\]]/g, '\\$&')}${users}`, 'gi');
  for (const each of matchesIn(sheet.masked, pattern, body))
    if (each.from !== type?.from) sheet.replace(each, typeText);
}

function refitInitializer(sheet: Sheet, initializer: Span, typeText: string): void {
  const old = sheet.text.slice(initializer.from, initializer.to);
  if (old === 'null') return;
  const name = typeText.replace(/\?$/, '');
  const digits = /^(-?\d+)[lL]?$/.exec(old)?.[1];
  const zero = zeroLiteral(name);
  const kept = digits && zero && zero !== 'false' && (zero === '""' ? `"${digits}"` : zero.replace('0', digits));
  const empty = sheet.isJava
    ? 'null'
    : { List: 'emptyList()', Map: 'emptyMap()', BigDecimal: 'BigDecimal.ZERO', BigInteger: 'BigInteger.ZERO' }[
        name.replace(/<.*/, '')
      ];
  sheet.replace(initializer, kept || (zero ?? empty ?? required(typeText.endsWith('?') && 'null')));
}

/** Lets a value be null: a box for a Java primitive, a `?` in Kotlin. */
export const NULLABLE: Respell = (written, sheet) => {
  if (!sheet.isJava) return `${written}?`;
  return { int: 'Integer', char: 'Character' }[written] ?? written.charAt(0).toUpperCase() + written.slice(1);
};
