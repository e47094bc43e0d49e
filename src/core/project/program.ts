import type { ClassPath, CodeMark, CompilationUnit, FrontEnd, SourceFile } from '../code/front-end.ts';
import type { Language } from '../code/language.ts';
import { cached, lazy } from '../common/lazy.ts';
import { unqualified } from '../common/words.ts';
import { findBackported } from '../jdk/backport.ts';
import { pastedWith } from '../jdk/reflect/caller.ts';
import { findClass } from '../jvm/class-table.ts';
import type { JClass } from '../jvm/class.ts';
import { environment } from '../jvm/environment.ts';
import { isClassOnPlatform } from '../jvm/later-api.ts';
import type { JObject } from '../jvm/object.ts';
import { type CodeRange, Refusal, unlessRefused } from '../jvm/refusal.ts';
import type { JType } from '../jvm/types.ts';
import { loadLibrary } from '../libraries/load.ts';
import { filesDeclaring, type IndexedFile, indexFiles, searchFiles, wordPattern } from './file-index.ts';
import { LazyUnit } from './lazy-unit.ts';
import { qualifiedName } from './type-text.ts';
import { assumeNoGsonIn, classesOfUnparsed, unusableClass } from './unusable-classes.ts';

/** A class's name with nothing before it. */
const SIMPLE_NAME = /(?<![\w.$])[A-Z$][\w$]*/g;
const MOST_FILES_ASKED = 20;
const LEAST_FILES_OF_LARGE = 200;

const FRONT_ENDS: Record<Language, () => Promise<FrontEnd>> = {
  java: async () => (await import('../code/java/front-end.ts')).loadJavaFrontEnd(),
  kotlin: async () => (await import('../libraries/kotlin/sources.ts')).kotlinFrontEnd(),
};

/**
 * Loads the front ends and the packages that some files need. The result makes a fresh `Program` for each run.
 * @param laterCode All else that a run will be given: a type's text, a setup. If that is not known yet, every package is loaded.
 */
export async function parseProgram(
  files: readonly SourceFile[],
  laterCode?: readonly string[],
): Promise<() => Program> {
  const indexed = indexFiles(files.length > 0 ? files : [{ name: 'Code', text: '' }]);
  await loadLibrary(laterCode, new Set(indexed.flatMap(({ libraryPackages }) => libraryPackages())));
  const languages = [...new Set(indexed.map(({ language }) => language))];
  const frontEnds = new Map(
    await Promise.all(languages.map(async (each) => [each, await FRONT_ENDS[each]()] as const)),
  );
  return () => new Program(indexed, frontEnds);
}

/**
 * The user's code, ready for one run, and that run's class table. Of a project, only the files that the run reaches are parsed.
 * Whatever runs code must be called inside `Environment.run`.
 */
export class Program implements ClassPath {
  /** One for each file, in order. */
  readonly units: readonly CompilationUnit[];
  /** The top-level and member classes of the files that have been reached. It grows as more are. */
  readonly classes: JClass[] = [];
  readonly isProject: boolean;
  readonly isLarge: boolean;
  /** While there are any, the code should not be run. A project has none: its faults stop only a run that reaches them. */
  readonly syntaxMarks: readonly CodeMark[];
  /** For each file, the names that the code lowered so far uses without the import that they need. */
  readonly unimported = new Map<string, Set<string>>();
  private readonly faults: CodeMark[] = [];
  /** Undefined for one that is being declared. */
  private readonly declared = new Map<number, CompilationUnit | undefined>();
  private readonly byFileName = lazy(() => new Map(this.units.map((unit) => [unit.name, unit])));
  private readonly byName = new Map<string, JClass>();
  /** The first top-level class of each simple name. */
  private readonly tops = new Map<string, JClass>();
  /** Names, without their packages, whose files have been declared. Each import on demand asks for a name again. */
  private readonly sought = new Set<string>();
  /** A file without a package sees every class of the project, and the usual ones of the libraries. */
  private readonly snippets = new Map<Language, CompilationUnit>();

  constructor(
    private readonly files: readonly IndexedFile[],
    private readonly frontEnds: ReadonlyMap<Language, FrontEnd>,
  ) {
    this.isProject = files.length > 1 && files.some(({ hasPackage }) => hasPackage);
    this.isLarge = this.isProject && files.length >= LEAST_FILES_OF_LARGE;
    this.units = files.map(({ file, language, hasPackage }, index) =>
      this.isProject && hasPackage
        ? new LazyUnit(file, language, () => this.declare(index) as CompilationUnit)
        : (this.declare(index) as CompilationUnit),
    );
    this.syntaxMarks = this.isProject ? [] : this.faults;
  }

  find(binaryName: string): JClass | undefined {
    const own = unqualified(binaryName);
    if (this.isProject && !this.sought.has(own)) {
      // A `$` mostly ends the name of the outer class, but generated classes have it in their own.
      for (const name of new Set([own, ...Array.from(own.matchAll(/\$/g), ({ index }) => own.slice(0, index))]))
        this.unitsDeclaring(name);
      this.sought.add(own);
    }
    const kotlin = (): JClass | undefined =>
      this.frontEnds.has('kotlin') ? this.snippetIn('kotlin').runtimeClasses?.get(binaryName) : undefined;
    const found =
      this.byName.get(binaryName) ??
      findClass(binaryName) ??
      findBackported(binaryName) ??
      (binaryName.startsWith('kotlin') ? kotlin() : undefined);
    return found && isClassOnPlatform(found) ? found : undefined;
  }

  findPasted(simpleName: string): JClass | undefined {
    const first = this.classesNamed(simpleName).find(({ nesting }) => nesting === 'top') ?? this.tops.get(simpleName);
    return first && this.byName.get(first.name);
  }

  unitsDeclaring(name: string): CompilationUnit[] {
    const indexes = this.isProject ? filesDeclaring(this.files, name) : [...this.files.keys()];
    return indexes.flatMap((index) => (this.isProject ? this.declare(index) : this.declared.get(index)) ?? []);
  }

  unitsMatching(pattern: RegExp): CompilationUnit[] {
    return Array.from(searchFiles(this.files, pattern), (index) => this.units[index]);
  }

  unitNamed(name: string): CompilationUnit | undefined {
    return this.byFileName().get(name);
  }

  noteUnimported(file: string, name: string): void {
    cached(this.unimported, file, () => new Set()).add(name);
  }

  /** At any depth, in the order of the files. */
  classesNamed(simpleName: string): JClass[] {
    return this.unitsDeclaring(simpleName).flatMap(({ classes }) =>
      classes.filter((cls) => cls.simpleName === simpleName),
    );
  }

  /** Direct or not, in the order of the files. */
  subclassesOf(base: JClass): JClass[] {
    const found = new Set([base]);
    for (const { simpleName } of found) {
      const mentioning = this.unitsMatching(wordPattern(simpleName)).flatMap(({ classes }) => classes);
      for (const cls of mentioning) if (unlessRefused(() => cls.isSubclassOf(base))) found.add(cls);
    }
    return [...found].slice(1);
  }

  /** @throws Refusal for the first piece of code that does not parse. */
  requireParsed(): void {
    const [first] = this.syntaxMarks;
    if (first) throw new Refusal(first.kind, first.message, first.at);
  }

  /** All that the editor should mark in some files, and whatever stops every run. It runs none of the code. */
  check(isChecked: (file: string) => boolean = () => true): CodeMark[] {
    if (this.syntaxMarks.length > 0) return [...this.syntaxMarks];
    const marks = this.units.filter(({ name }) => isChecked(name)).flatMap((unit) => unit.check());
    return [...this.faults.filter(({ at }) => isChecked(at.file)), ...marks];
  }

  /** A type as the first file that can make sense of it would. @throws Refusal */
  resolveType(text: string): JType {
    let firstRefusal: Refusal | undefined;
    for (const resolve of this.waysToResolve(text)) {
      try {
        return resolve();
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        firstRefusal = firstRefusal && firstRefusal.kind !== 'syntax' ? firstRefusal : error;
      }
    }
    throw firstRefusal;
  }

  /** Runs a case's `setup` in the first file's language, and returns its variable `gson`. */
  runSetup(statements: string): JObject | null {
    return this.units[0].runSetup(statements);
  }

  /** What runs the program's `main`, if it has one. */
  findMain(units = this.units): (() => void) | undefined {
    return units.flatMap((unit) => unit.findMain() ?? [])[0];
  }

  /** In a project, no one file need import all that a type names. Its classes are then given their packages. */
  private *waysToResolve(text: string): Generator<() => JType> {
    if (!this.isProject) return yield* this.units.map((unit) => () => unit.resolveType(text));
    const ownNames = (text.match(SIMPLE_NAME) ?? []).filter((name) => this.classesNamed(name).length > 0);
    const isDoubtful = ownNames.some((name) => this.classesNamed(name).length > 1);
    const inFiles = (): (() => JType)[] => {
      const patterns = (text.match(SIMPLE_NAME) ?? []).map((name) => wordPattern(name));
      const units = patterns.length > 0 ? this.unitsMatching(patterns[patterns.length - 1]) : [];
      const naming = units.filter((unit) => patterns.every((pattern) => pattern.test(unit.text)));
      return naming.slice(0, MOST_FILES_ASKED).map((unit) => () => unit.resolveType(text));
    };
    if (isDoubtful) yield* inFiles();
    const qualified = text.replace(SIMPLE_NAME, (name) =>
      ownNames.includes(name) ? qualifiedName(this.classesNamed(name)[0]) : name,
    );
    const [first] = ownNames.flatMap((name) => this.unitsDeclaring(name));
    const languages = [...this.frontEnds.keys()].sort(
      (a, b) => Number(b === first?.language) - Number(a === first?.language),
    );
    yield* languages.map((language) => () => this.snippetIn(language).resolveType(qualified));
    if (!isDoubtful) yield* inFiles();
  }

  private snippetIn(language: Language): CompilationUnit {
    return cached(this.snippets, language, () =>
      (this.frontEnds.get(language) as FrontEnd)({ name: 'Type', text: '' })(this),
    );
  }

  private declare(index: number): CompilationUnit | undefined {
    if (this.declared.has(index)) return this.declared.get(index);
    this.declared.set(index, undefined);
    const file = this.files[index];
    const unit = environment().budget.aside(() => file.parse(this.frontEnds.get(file.language) as FrontEnd)(this));
    this.declared.set(index, unit);
    this.faults.push(...unit.syntaxMarks);
    const isUnparsed = this.isProject && unit.syntaxMarks.length > 0;
    for (const cls of [...unit.classes, ...(isUnparsed ? classesOfUnparsed(unit) : [])]) this.add(cls);
    if (isUnparsed) assumeNoGsonIn(unit);
    return unit;
  }

  private add(cls: JClass): void {
    pastedWith.set(cls, this);
    this.classes.push(cls);
    if (cls.nesting === 'top') cached(this.tops, cls.simpleName, () => cls);
    const earlier = this.byName.get(cls.name);
    if (!earlier) this.byName.set(cls.name, cls);
    else if (cls.at && earlier.at) this.addTwin(earlier, earlier.at, cls.at);
  }

  /** Modules may each have a copy of one file, and then either will do. */
  private addTwin({ name, isInterface }: JClass, earlier: CodeRange, at: CodeRange): void {
    const textOf = ({ file }: CodeRange): string | undefined =>
      this.files.find((each) => each.file.name === file)?.file.text;
    const isElsewhere = this.isProject && earlier.file !== at.file;
    if (isElsewhere && textOf(earlier) === textOf(at)) return;
    const advice = isElsewhere ? `, also in ${earlier.file}: give only the module that you mean` : '';
    const mark: CodeMark = { kind: 'invalid', message: `The class ${name} is declared twice${advice}`, at };
    this.faults.push(mark);
    if (this.isProject) this.byName.set(name, unusableClass(name, isInterface, mark));
  }
}
