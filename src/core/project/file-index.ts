// What is known of source files before they are parsed, and their trees once they are. All of it follows from a file's
// text alone, so it is kept from run to run: an edit, or a fix's proof, then costs only the file that changed.
import type { FrontEnd, SourceFile } from '../code/front-end.ts';
import { type Language, languageOf, maskCode } from '../code/language.ts';
import { facadeNameOf } from '../code/text.ts';
import { cached, lazy } from '../common/lazy.ts';
import { packagesReachedBy } from '../libraries/load.ts';
import { PACKAGE_LINE } from './unusable-classes.ts';

/** The present text, the one before it, and that of a fix which is being tried. */
const VERSIONS_KEPT = 3;
const PATTERNS_KEPT = 200;

const CLASS_NAME = /\b(?:class|interface|enum|record|object|typealias)\s+(?=`([^`\n]+)`|([\p{L}\p{N}_$]+))/gu;
const WORD = /`([^`\n]+)`|([\p{L}\p{N}_$]+)/gu;

const namesIn = (text: string, pattern: RegExp): string[] =>
  Array.from(text.matchAll(pattern), ([, quoted, plain]) => quoted ?? plain);

export class IndexedFile {
  readonly language: Language;
  readonly hasPackage: boolean;
  readonly libraryPackages = lazy(() => packagesReachedBy([this.file.text]));
  /** Its classes at any depth, and Kotlin's top-level members. It goes by words, so it may have too many. */
  readonly declaredNames = lazy(() => this.listNames());
  private parsed: ReturnType<FrontEnd> | undefined = undefined;

  constructor(readonly file: SourceFile) {
    this.language = languageOf(file);
    this.hasPackage = PACKAGE_LINE.test(file.text);
  }

  parse(frontEnd: FrontEnd): ReturnType<FrontEnd> {
    return (this.parsed ??= frontEnd(this.file));
  }

  private listNames(): ReadonlySet<string> {
    const { name, text } = this.file;
    if (this.language === 'java') return new Set(namesIn(text, CLASS_NAME));
    const facade = /@file:\s*JvmName\("([^"]+)"/.exec(text)?.[1] ?? facadeNameOf(name);
    const headers = topLevelOf(text).match(/\b(?:fun|va[lr])\b[^=\n]*/g) ?? [];
    return new Set([facade, ...namesIn(text, CLASS_NAME), ...namesIn(headers.join('\n'), WORD)]);
  }
}

/** Kotlin without what stands in brackets. If they do not seem to pair up, it is all of it. */
function topLevelOf(text: string): string {
  const code = maskCode(text);
  let outside = '';
  let depth = 0;
  let from = 0;
  for (const { 0: bracket, index } of code.matchAll(/[({})]/g)) {
    if (depth === 0) outside += `${code.slice(from, index)} `;
    depth += bracket === '(' || bracket === '{' ? 1 : -1;
    from = index + 1;
    if (depth < 0) return text;
  }
  return depth === 0 ? outside + code.slice(from) : text;
}

let versionsByName = new Map<string, IndexedFile[]>();

/** Files that are not among these are forgotten. */
export function indexFiles(files: readonly SourceFile[]): IndexedFile[] {
  const before = versionsByName;
  versionsByName = new Map();
  return files.map((file) => {
    const versions = before.get(file.name) ?? [];
    const isSame = ({ file: known }: IndexedFile): boolean =>
      known.text === file.text && known.language === file.language && known.importsJavaUtil === file.importsJavaUtil;
    const indexed = versions.find(isSame) ?? new IndexedFile(file);
    versionsByName.set(file.name, [indexed, ...versions.filter((each) => each !== indexed)].slice(0, VERSIONS_KEPT));
    return indexed;
  });
}

const searches = new Map<string, { files: readonly IndexedFile[]; matches: ReadonlySet<number> }>();

/** The indexes of the files whose text a pattern matches. Only those that have changed since the last time are read. */
export function searchFiles(files: readonly IndexedFile[], pattern: RegExp): ReadonlySet<number> {
  const key = String(pattern);
  const last = cached(searches, key, () => ({ files: [], matches: new Set<number>() }));
  if (last.files === files) return last.matches;
  const matches = new Set<number>();
  files.forEach((each, index) => {
    if (each === last.files[index] ? last.matches.has(index) : pattern.test(each.file.text)) matches.add(index);
  });
  searches.delete(key);
  searches.set(key, { files, matches });
  if (searches.size > PATTERNS_KEPT) searches.delete(searches.keys().next().value as string);
  return matches;
}

export function wordPattern(...words: readonly string[]): RegExp {
  return new RegExp(`(?<![\\w$])(?:${words.map((word) => word.replace(/\W/g, '\\$&')).join('|')})(?![\\w$])`);
}

/** As `wordPattern`, but not where Java declares a method of that name: `(String json)` is no list of arguments. */
export function callPattern(...names: readonly string[]): RegExp {
  return new RegExp(String.raw`${wordPattern(...names).source}(?!\((?:final )?[A-Z][\w.]* \w+[,)])`);
}

const declarers = new WeakMap<readonly IndexedFile[], Map<string, number[]>>();

/** The indexes of those that may declare a name. All runs of one list of files share the table. */
export function filesDeclaring(files: readonly IndexedFile[], name: string): readonly number[] {
  const tabulate = (): Map<string, number[]> => {
    const byName = new Map<string, number[]>();
    for (const [index, file] of files.entries())
      for (const each of file.declaredNames()) cached(byName, each, () => []).push(index);
    return byName;
  };
  return cached(declarers, files, tabulate).get(name) ?? [];
}
