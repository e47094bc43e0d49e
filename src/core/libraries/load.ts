import { cached, lazy } from '../common/lazy.ts';
import { type Body, membersFor, rejectingNull } from '../jdk/member-tables.ts';
import { registerClass } from '../jvm/class-table.ts';
import { type ClassBody, createClass, type Declarations, type MemberTable, readHeader } from '../jvm/define.ts';
import { interceptCalls } from '../jvm/dispatch.ts';
import { declareOverridable } from '../jvm/instance.ts';
import { unsupported } from '../jvm/refusal.ts';
import { CORE, importPackage, PACKAGE_NAMES, type PackageName } from './packages.ts';
import outlines from './outlines.json';

// Every class, and every method of a core class, exists from the start, since `outlines.json` stands in for the packages
// that are not loaded. So names resolve alike whatever was loaded before, and loading only supplies bodies.

/** What is known of a package before it is loaded. `declarations.test.ts` writes these. */
interface Outline {
  readonly headers: readonly string[];
  /** The methods that it adds to core classes, such as `Date.toInstant`. */
  readonly additions: Readonly<Record<string, readonly string[]>>;
}

const OUTLINES: Readonly<Record<PackageName, Outline>> = outlines;

/** With these, code can reach any class without naming it. */
const REFLECTIVE_WORDS =
  'forName loadClass getMethod getMethods getDeclaredMethod getDeclaredMethods methods declaredMethods';

/** Kotlin's library and Lombok name classes on the code's behalf. */
const OTHER_WORDS: Partial<Record<PackageName, string[]>> = {
  time: ['toJavaDuration'],
  logging: ['Log'],
  loggers: ['Slf4j', 'Log4j2'],
};

const bodies = new Map<string, ClassBody[]>();
/** What loaded packages add to core classes. */
const additions = new Map<string, MemberTable>();
const linked = new Set<PackageName>();

/** Makes the library ready for the code in these texts, or without them for any code. `others` are loaded too. */
export async function loadLibrary(texts?: readonly string[], others: Iterable<PackageName> = []): Promise<void> {
  createClasses();
  await Promise.all((texts ? [...new Set([...packagesReachedBy(texts), ...others])] : PACKAGE_NAMES).map(loadPackage));
}

/** It goes by words alone, so it may give a package too many. */
export function packagesReachedBy(texts: readonly string[]): PackageName[] {
  const byWord = clues();
  const words = new Set<string>();
  for (const text of texts) for (const word of text.match(/\w+/g) ?? []) if (byWord.has(word)) words.add(word);
  const found = [...words]
    .flatMap((word) => byWord.get(word) ?? [])
    .filter((clue) => clue.words.every((word) => words.has(word)));
  return PACKAGE_NAMES.filter((name) => found.some((clue) => clue.packageName === name));
}

/** The words of a class's package, and the name of its top-level class. */
const wordsOf = (header: string): string[] => readHeader(header).name.split('$')[0].split('.');

/** Code that reaches a package has all the words of one of its clues. */
interface Clue {
  readonly packageName: PackageName;
  readonly words: readonly string[];
}

/** By each of their words. */
const clues = lazy(() => {
  const coreNames = new Set(CORE.flatMap(({ headers }) => headers.map((header) => wordsOf(header).at(-1))));
  const cluesTo = (name: PackageName): string[][] => {
    // Its classes are found only by their full names.
    if (name === 'joda') return [[name]];
    const { headers, additions } = OUTLINES[name];
    // `Optional` alone means the JDK's. And a method that takes one of the package's values is of no use without another clue.
    const classes = headers.map(wordsOf).map((words) => (coreNames.has(words.at(-1)) ? words : words.slice(-1)));
    const methods =
      Object.values(additions)
        .flat()
        .join()
        .match(/\w+(?=\(\))/g) ?? [];
    return [
      ...classes,
      ...[...methods, ...REFLECTIVE_WORDS.split(' '), ...(OTHER_WORDS[name] ?? [])].map((word) => [word]),
    ];
  };
  const byWord = new Map<string, Clue[]>();
  for (const packageName of PACKAGE_NAMES)
    for (const words of cluesTo(packageName))
      for (const word of words) cached(byWord, word, () => []).push({ packageName, words });
  return byWord;
});

const createClasses = lazy(() => {
  link(CORE, {});
  const outlined = PACKAGE_NAMES.map((name) => OUTLINES[name]);
  for (const [className, declarations] of outlined.flatMap(({ additions }) => Object.entries(additions))) {
    const members = membersFor(declarations, (declaration) => ({ [declaration]: added(className, declaration) }));
    bodies.get(className)?.push({ members: rejectingNull(members) });
  }
  const headers = [...CORE, ...outlined].flatMap((each) => each.headers);
  // A nested class comes after the class around it.
  for (const header of headers.sort((a, b) => a.split('$').length - b.split('$').length))
    registerClass(createClass(header, (className) => bodies.get(className) ?? refuseUnloaded(className)));
});

function added(className: string, declaration: string): Body {
  return (...args) => (additions.get(className)?.[declaration] ?? refuseUnloaded(declaration))(...args);
}

function refuseUnloaded(what: string): never {
  throw unsupported(`Reaching ${what} without naming its class anywhere in the code`);
}

async function loadPackage(name: PackageName): Promise<void> {
  const files = await importPackage(name);
  if (!linked.has(name)) link(files, OUTLINES[name].additions);
  linked.add(name);
}

function link(files: readonly Declarations[], outlined: Outline['additions']): void {
  for (const file of files) {
    for (const [className, body] of file.bodies) {
      if (className in outlined) additions.set(className, { ...additions.get(className), ...body.members });
      else cached(bodies, className, () => []).push(body);
    }
    for (const overridable of file.overridables) declareOverridable(...overridable);
    for (const interceptor of file.interceptors) interceptCalls(...interceptor);
  }
}
