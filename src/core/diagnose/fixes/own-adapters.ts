// Fixes to the adapters that the user wrote, and to how they are registered.
import { TypeRegistration } from '../../gson/adapters/registration.ts';
import { boxedClass, unboxedClass } from '../../jvm/primitives.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import type { Examination } from '../examine.ts';
import type { Finding, Target } from '../finding.ts';
import { code } from '../wording.ts';
import { type Candidate, candidate, type Draft, required, type Sheet } from './draft.ts';
import { classExpression } from './edit-adapters.ts';
import { configureGson, gsonPlace, registrationsOf } from './edit-gson.ts';
import { bracesAfter, matchesIn, separatorAt, type Span } from './source-scan.ts';
import { namesOf } from './spelling.ts';

/** For an adapter that is registered for nearly the type that is being read. */
export function registrationFixes({ type }: Target, { gson }: Examination): Candidate[] {
  const cls = type?.erasure;
  const registered = (gson?.options.registrations ?? []).flatMap((each) =>
    each instanceof TypeRegistration ? [each.target.raw] : [],
  );
  if (!cls || registered.includes(cls)) return [];
  const twin = registered.find((each) => each === boxedClass(cls) || each === unboxedClass(cls));
  const near = twin ?? registered.find((each) => each.origin === 'source' && cls.isSubclassOf(each));
  if (!near) return [];
  const callIn = (draft: Draft) => required(registrationsOf(gsonPlace(draft), namesOf(near)).at(-1));
  if (!twin) {
    return [
      candidate(`Register the adapter for the subclasses of ${code(near.simpleName)} too`, (draft) => {
        const { from } = callIn(draft);
        gsonPlace(draft).sheet.replace(
          { from, to: from + 'registerTypeAdapter'.length },
          'registerTypeHierarchyAdapter',
        );
      }),
    ];
  }
  return [
    candidate(`Register the adapter for ${code(cls.simpleName)} too`, (draft) => {
      const { from, to } = callIn(draft).adapter;
      configureGson(
        draft,
        ({ sheet }) => `registerTypeAdapter(${classExpression(cls, sheet.language)}, ${sheet.text.slice(from, to)})`,
      );
    }),
  ];
}

/** For an exception that came out of the user's adapter, or its returning in the wrong place. */
export function ownAdapterFixes({ cause, target, exception }: Finding): Candidate[] {
  const at = target.code;
  const said = `${cause.kind === 'misread' ? cause.misread.message : ''} ${exception?.message}`;
  const fixes: Candidate[] = [];
  if (said.includes('but was NULL') || (cause.kind === 'adapter-threw' && cause.offender === 'null')) {
    fixes.push(candidate(`Wrap the adapter in ${code('nullSafe()')}`, (draft) => wrapInNullSafe(draft, target)));
  }
  if (!at) return fixes;
  if (said.includes('JsonNull'))
    fixes.push(
      ...NULL_TESTS.map((edit) => candidate(`Test for ${code('JsonNull')}`, (draft) => edit(draft.sheet(at.file), at))),
    );
  if (said.includes('Expected a name')) {
    fixes.push(
      ...SKIPS.map((edit) =>
        candidate('Skip the values of unknown names', (draft) => editLoop(draft.sheet(at.file), at, edit)),
      ),
    );
  }
  const missing =
    /without calling (\w+)\(\)/.exec(said)?.[1] ?? (said.includes('without consuming') ? 'skipValue' : undefined);
  if (missing)
    fixes.push(
      candidate(`Call ${code(`${missing}()`)} before returning`, (draft) =>
        callBefore(draft.sheet(at.file), at, missing),
      ),
    );
  return fixes;
}

function wrapInNullSafe(draft: Draft, { type }: Target): void {
  const place = gsonPlace(draft);
  for (const { adapter } of registrationsOf(place, namesOf(required(type).erasure)))
    place.sheet.insert(adapter.to, '.nullSafe()');
}

/** The name of the `JsonReader` parameter that was declared last before a place. */
function readerName({ masked }: Sheet, at: Span): string {
  const { groups } = required(
    matchesIn(masked, /JsonReader\s+(\w+)\s*[,)]|([\w`]+)\s*:\s*JsonReader\b/g, { from: 0, to: at.from }).at(-1),
  );
  return groups[0] ?? groups[1];
}

function callBefore(sheet: Sheet, statement: CodeRange, method: string): void {
  const call = `${readerName(sheet, statement)}.${method}();`;
  const isLoneBranch =
    /(\)|\belse|->)\s*$/.test(sheet.masked.slice(0, statement.from)) && separatorAt(sheet.text, statement.from) === ' ';
  const separator = separatorAt(sheet.text, statement.from);
  sheet.insert(
    statement.from,
    (isLoneBranch ? '{ ' : '') + (sheet.isJava || separator === ' ' ? call : call.slice(0, -1)) + separator,
  );
  if (isLoneBranch) sheet.insert(statement.to, ' }');
}

/** `last` is the offset just past the last statement in the loop's body. */
type LoopEdit = (sheet: Sheet, body: Span, last: number, reader: string) => void;

function editLoop(sheet: Sheet, at: CodeRange, edit: LoopEdit): void {
  const bodies = matchesIn(sheet.masked, /\bwhile\s*\(/g).flatMap(({ from }) => bracesAfter(sheet.masked, from) ?? []);
  const body = required(bodies.findLast(({ from, to }) => from < at.from && at.from < to));
  edit(sheet, body, pastLastStatement(sheet, body), readerName(sheet, at));
}

const pastLastStatement = ({ masked }: Sheet, { to }: Span): number => masked.slice(0, to - 1).trimEnd().length;

/** Starts a new line like the one that holds `offset`, unless the braces around it close on that line. */
function lineLike({ text }: Sheet, offset: number): string {
  const start = text.lastIndexOf('\n', offset - 1) + 1;
  return /^[ \t]*\r?\n/.test(text.slice(offset)) ? `\n${/^[ \t]*/.exec(text.slice(start))?.[0]}` : ' ';
}

/** The usual ways first; the last works whatever the loop looks like. */
const SKIPS: readonly LoopEdit[] = [
  (sheet, body, _last, reader) => {
    const choice = required(
      bracesAfter(sheet.masked, required(matchesIn(sheet.masked, /\b(switch|when)\s*\(/g, body).at(0)).from),
    );
    const hasArrows = sheet.masked.slice(choice.from, choice.to).includes('->');
    const branch = !sheet.isJava
      ? `else -> ${reader}.skipValue()`
      : hasArrows
        ? `default -> ${reader}.skipValue();`
        : `default: ${reader}.skipValue();`;
    const end = pastLastStatement(sheet, choice);
    const fallsThrough = sheet.isJava && !hasArrows && !/(break;|continue;|})$/.test(sheet.masked.slice(0, end));
    sheet.insert(end, (fallsThrough ? ' break;' : '') + lineLike(sheet, end) + branch);
  },
  (sheet, _body, last, reader) =>
    sheet.insert(last, `${lineLike(sheet, last)}else ${reader}.skipValue()${sheet.isJava ? ';' : ''}`),
  (sheet, _body, last, reader) =>
    sheet.insert(
      last,
      `${lineLike(sheet, last)}if (${reader}.hasNext() && ${reader}.peek() != JsonToken.NAME) ${reader}.skipValue()${sheet.isJava ? ';' : ''}`,
    ),
];

/** The statement's line and the one before it, where a test for null is likely to stand. */
function around({ text }: Sheet, at: CodeRange): Span {
  const lineStart = (offset: number): number => text.lastIndexOf('\n', offset - 1) + 1;
  return { from: lineStart(Math.max(lineStart(at.from) - 1, 0)), to: at.to };
}

const NULL_TESTS: readonly ((sheet: Sheet, at: CodeRange) => void)[] = [
  (sheet, at) => {
    const { to, groups } = required(matchesIn(sheet.masked, /\b(\w+)\s*!=\s*null/g, around(sheet, at)).at(-1));
    sheet.insert(to, ` && !${groups[0]}.isJsonNull${sheet.isJava ? '()' : ''}`);
  },
  (sheet, at) => {
    const { from, to } = required(matchesIn(sheet.masked, /\b\w+\.has\([^()]*\)/g, around(sheet, at)).at(-1));
    sheet.insert(
      to,
      ` && !${sheet.text.slice(from, to).replace('.has(', '.get(')}.isJsonNull${sheet.isJava ? '()' : ''}`,
    );
  },
  (sheet, at) => {
    for (const { from, to } of matchesIn(sheet.masked, /(?<=[)\]\w])\??\.(?=as[A-Z]\w+)/g, at))
      sheet.replace({ from, to }, '?.takeUnless { it.isJsonNull }?.');
  },
  (sheet, at) => {
    for (const { from, to, groups } of matchesIn(sheet.masked, /\b(\w+(?:\.get\([^()]*\))?)\.getAsString\(\)/g, at)) {
      const element = sheet.text.slice(from, from + groups[0].length);
      sheet.replace({ from, to }, `(${element}.isJsonNull() ? null : ${element}.getAsString())`);
    }
  },
];
