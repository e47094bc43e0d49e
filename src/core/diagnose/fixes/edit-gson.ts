import { SETUP, type Draft, required, type Sheet } from './draft.ts';
import { matchesIn, pastClosing, separatorAt, type Span } from './source-scan.ts';

/** Where the code makes its `Gson`. */
export interface GsonPlace {
  readonly sheet: Sheet;
  /** Where the classes that it uses can be added. */
  readonly home: Sheet;
  /** The code that may hold its builder. Undefined if there is no such code yet. */
  readonly span: Span | undefined;
}

export function gsonPlace(draft: Draft): GsonPlace {
  const { subject, program } = draft.examination;
  const whole = (sheet: Sheet): Span => ({ from: 0, to: sheet.text.length });
  if (subject.entry === 'main') {
    const file = required(subject.files.find(({ name }) => /\bGson(Builder)?\s*\(/.test(draft.sheet(name).masked)));
    const sheet = draft.sheet(file.name);
    return { sheet, home: sheet, span: whole(sheet) };
  }
  if (subject.setup !== undefined) {
    const sheet = draft.sheet(SETUP);
    return { sheet, home: draft.sheet(), span: subject.setup === '' ? undefined : whole(sheet) };
  }
  const site = program.findGson();
  const sheet = draft.sheet(site?.at.file);
  return {
    sheet,
    home: sheet,
    span: site && { from: Math.min(site.at.from, ...site.setup.map(({ from }) => from)), to: site.at.to },
  };
}

/** Adds calls to the `GsonBuilder`, after all that it has, so that they win. If there is none, it makes one. */
export function configureGson(draft: Draft, write: (place: GsonPlace) => string | readonly string[]): void {
  const place = gsonPlace(draft);
  const { sheet, span } = place;
  const calls = [write(place)].flat();
  const chain = [...calls, 'create()'].map((call) => `\n    .${call}`).join('');
  if (!span) {
    const statement = sheet.isJava ? `Gson gson = new GsonBuilder()${chain};` : `val gson = GsonBuilder()${chain}`;
    return sheet === place.home ? sheet.append(statement) : sheet.insert(0, statement);
  }
  const { masked, text } = sheet;
  const create = matchesIn(masked, /\.\s*create\s*\(\s*\)/g, span).findLast(
    ({ from }) => !masked.slice(0, from).trimEnd().endsWith('Factory'),
  );
  const plain = matchesIn(masked, /(?:\bnew\s+)?\bGson\s*\(\s*\)/g, span);
  if (create)
    sheet.insert(
      create.from,
      calls.map((call) => `.${call}${separatorAt(text, create.from).replace(/^ $/, '')}`).join(''),
    );
  else if (plain.length > 0)
    for (const each of plain)
      sheet.replace(each, `${sheet.instance('GsonBuilder')}${calls.map((call) => `.${call}`).join('')}.create()`);
  else
    sheet.insert(
      pastClosing(masked, required(matchesIn(masked, /\bGsonBuilder\s*\(/g, span).at(0)).to - 1),
      calls.map((call) => `.${call}`).join(''),
    );
}

export interface RegistrationCall extends Span {
  /** The spans of its two arguments. */
  readonly type: Span;
  readonly adapter: Span;
}

/** The `registerTypeAdapter(…)` calls for a class that goes by one of these names. */
export function registrationsOf({ sheet: { masked }, span }: GsonPlace, names: readonly string[]): RegistrationCall[] {
  const pattern = new RegExp(
    `\\bregisterTypeAdapter(\\s*\\(\\s*)((?:[\\w.]+\\.)?(?:${names.join('|')})(?:\\.class|\\.TYPE|::class\\.java\\w*))\\s*,\\s*`,
    'g',
  );
  return matchesIn(masked, pattern, required(span)).map(({ from, to, groups: [opening, type] }) => {
    const typeFrom = from + 'registerTypeAdapter'.length + opening.length;
    const end = pastClosing(masked, masked.indexOf('(', from));
    return {
      from,
      to: end,
      type: { from: typeFrom, to: typeFrom + type.length },
      adapter: { from: to, to: masked.slice(0, end - 1).trimEnd().length },
    };
  });
}
