import { cached } from '../../../common/lazy.ts';
import { classesWithShortName } from '../../../jvm/class-table.ts';
import { JClass } from '../../../jvm/class.ts';
import { missingClass, refuseMissing } from '../../../jvm/missing-class.ts';
import { Modifier } from '../../../jvm/modifiers.ts';
import type { CodeRange, Refusal } from '../../../jvm/refusal.ts';
import { objectClass } from '../../../jvm/types.ts';
import type { ClassPath, CodeMark } from '../../front-end.ts';
import { runStaticInitializer } from '../../implicit-members.ts';
import { BUILT_IN_ANYWHERE, matchLoosely } from '../../loose-names.ts';
import { facadeNameOf } from '../../text.ts';
import { checkPropertyInitializer, defineStaticInitializer } from '../classes/initializers.ts';
import { fieldsOf, methodsOf } from '../classes/jvm-class.ts';
import { instanceOf } from '../lower/candidates.ts';
import { Context } from '../lower/context.ts';
import type { Typed } from '../lower/typed.ts';
import type { Import, SourceFile, TypeAliasNode } from '../syntax/tree.ts';
import { declareTypeParameters, findNested, resolveType } from '../types/resolve-type.ts';
import { annotationText, Declarations } from './declarations.ts';
import { symbolOf } from './java-class.ts';
import { once } from './once.ts';
import { SourceClass } from './source-class.ts';
import { isHidden, standardLibrary } from './standard-library.ts';
import {
  type Callable,
  type CallableKind,
  type Classifier,
  type ClassSymbol,
  classSymbolOf,
  TypeAlias,
} from './symbols.ts';

/** Top-level callables of one priority, or an object whose members were imported. */
export interface Level {
  readonly callables: readonly Callable[];
  readonly dispatch?: Typed;
  /** They are found only because snippets leave out their imports. */
  readonly isUnimported?: boolean;
}

const DEFAULT_PACKAGE = /^kotlin(\.(annotation|collections|comparisons|io|ranges|sequences|text|jvm))?$/;
const PLATFORM_PACKAGE = /^(java|javax|kotlin|com\.google\.gson)\./;
/** Where a snippet's unimported classes are looked for, in order. */
const IMPLICIT_PACKAGES = [/^com\.google\.gson\./, /^java\.util\.[A-Z]/, /^java\.(?!sql)/, /./];

const filesByProgram = new WeakMap<ClassPath, Map<string, FileScope>>();

/** One file's declarations, and how it finds all others. */
export class FileScope {
  readonly context: Context = new Context(this);
  /** The class that holds its top-level functions and properties. */
  readonly facade: JClass;
  readonly classes: readonly SourceClass[];
  readonly declarations: Declarations;
  /** Those that checking has come across so far. */
  readonly localClasses: SourceClass[] = [];
  readonly marks = new Map<string, CodeMark>();
  private readonly ownClassifiers = new Map<string, Classifier>();
  private readonly classifiers = new Map<string, Classifier | null>();
  private readonly levels = new Map<string, Level[]>();
  readonly staticInitializer = defineStaticInitializer(
    () => this.facade,
    (isSketch) => this.declarations.properties.flatMap((property) => checkPropertyInitializer(property, isSketch)),
  );
  private readonly missing = new Map<string, ClassSymbol>();

  constructor(
    readonly source: SourceFile,
    readonly classPath: ClassPath,
    readonly isLibrary = false,
  ) {
    this.facade = this.defineFacade();
    this.classes = source.declarations.flatMap((node) => (node.kind === 'class' ? new SourceClass(node, this) : []));
    this.declarations = new Declarations(source.declarations, { file: this, context: () => this.context });
    for (const symbol of this.classes) this.ownClassifiers.set(symbol.simpleName, symbol);
    for (const node of source.declarations)
      if (node.kind === 'typealias') this.ownClassifiers.set(node.name, this.declareAlias(node));
    cached(filesByProgram, classPath, () => new Map()).set(source.name, this);
  }

  declaredClassifier(name: string): Classifier | undefined {
    return this.ownClassifiers.get(name);
  }

  /** A class by its simple name. One that is imported but nowhere defined is returned as missing. */
  findClassifier(name: string): Classifier | undefined {
    return cached(this.classifiers, name, () => this.searchClassifier(name) ?? null) ?? undefined;
  }

  /** A class by its package and name. */
  findQualified(path: readonly string[]): Classifier | undefined {
    for (let length = 1; length < path.length; length++) {
      const top = this.findInPackage(path.slice(0, length).join('.'), path[length]);
      if (top) return findNested(top, path.slice(length + 1), this.classPath);
    }
    return undefined;
  }

  importsClass(name: string): boolean {
    return /^[A-Z]/.test(name) && this.source.imports.some((each) => each.name === name);
  }

  /** The top-level and imported callables of one name, by priority. */
  callablesNamed(name: string, kind: CallableKind): readonly Level[] {
    return cached(this.levels, `${kind} ${name}`, () => {
      const { imports, packageName } = this.source;
      const declaredIn = (files: readonly FileScope[]): Level => ({
        callables: files.flatMap((file) => file.declarations.named(name, kind)),
      });
      const library = standardLibrary().files;
      if (this.isLibrary) return [declaredIn(library)];
      const byName = imports.filter((each) => each.name === name);
      const levels = [
        ...byName.flatMap(({ path }) => this.importedLevels(path.slice(0, -1), path[path.length - 1], kind)),
        declaredIn(this.pastedFiles(name).filter((file) => file.source.packageName === packageName)),
        ...imports.filter((each) => !each.name).flatMap(({ path }) => this.importedLevels(path, name, kind)),
        declaredIn(library.filter((file) => DEFAULT_PACKAGE.test(file.source.packageName))),
        { ...declaredIn(this.looseFiles(name, byName.length > 0)), isUnimported: true },
        { ...declaredIn(library), isUnimported: true },
      ];
      const filled = levels.filter((level) => level.dispatch ?? level.callables.length > 0);
      if (filled.at(0)?.isUnimported) this.classPath.noteUnimported(this.source.name, name);
      return filled;
    });
  }

  callablesIn(packageName: string, name: string, kind: CallableKind): Callable[] {
    return this.filesOf(packageName, name).flatMap((file) => file.declarations.named(name, kind));
  }

  /** Stands for a class that the code names and nobody defines. */
  missingClass(path: readonly string[], at: CodeRange): ClassSymbol {
    const name = qualifyIfStandard(path).join('.');
    const symbol = cached(this.missing, name, () => symbolOf(missingClass(name, at)));
    this.refuseMissing(symbol, at);
    return symbol;
  }

  refuseMissing({ jvm }: ClassSymbol, at: CodeRange): Refusal {
    const refusal = refuseMissing(jvm, at);
    this.note(refusal, refusal.kind === 'missing' ? jvm.simpleName : undefined);
    return refusal;
  }

  /** Keeps a refusal for the editor to mark. */
  note({ kind, message, at }: Refusal, missingClass?: string): void {
    const key = `${at?.line} ${message}`;
    if (at?.file === this.source.name && !this.marks.has(key)) this.marks.set(key, { kind, message, at, missingClass });
  }

  /** The user's Kotlin files that may declare a name. */
  private pastedFiles(name: string): readonly FileScope[] {
    const units = this.classPath.unitsDeclaring(name);
    return units.flatMap((unit) => filesByProgram.get(this.classPath)?.get(unit.name) ?? []);
  }

  private filesOf(packageName: string, name: string): FileScope[] {
    return [...this.pastedFiles(name), ...standardLibrary().files].filter(
      (file) => file.source.packageName === packageName,
    );
  }

  private findInPackage(packageName: string, name: string): Classifier | undefined {
    const namesakes = this.filesOf(packageName, name).flatMap((file) => file.declaredClassifier(name) ?? []);
    // The class path knows what to do about a class that is declared twice.
    const declared =
      namesakes.length > 1 && namesakes[0] instanceof SourceClass && this.classPath.isProject
        ? undefined
        : namesakes.at(0);
    const cls = declared ? undefined : this.classPath.find(packageName ? `${packageName}.${name}` : name);
    const found = declared ?? (cls && symbolOf(cls));
    return isHidden(found) && !this.isLibrary ? undefined : found;
  }

  private searchClassifier(name: string): Classifier | undefined {
    const { imports, packageName, importsJavaUtil } = this.source;
    const library = standardLibrary();
    const imported = imports.find((each) => each.name === name);
    if (imported) return this.findImported(imported);
    const onDemand = [...imports.filter((each) => !each.name), ...(importsJavaUtil ? [{ path: ['java', 'util'] }] : [])]
      .map(({ path }) => this.findQualified([...path, name]) ?? this.findNestedLoosely(path, name))
      // A `*` import of the JDK does not put Java's `List` or `Array` before Kotlin's.
      .find(
        (found) => found && !(library.classNamed(name)?.isMapped && classSymbolOf(found)?.jvm.origin === 'library'),
      );
    const visible =
      this.declaredClassifier(name) ??
      (this.isLibrary ? undefined : this.findInPackage(packageName, name)) ??
      onDemand ??
      library.classifierNamed(
        name,
        (file) => this.isLibrary || DEFAULT_PACKAGE.test(file.source.packageName),
        this.isLibrary,
      ) ??
      this.findInPackage('java.lang', name);
    if (visible) return visible;
    const isSnippet = !packageName || imports.length === 0;
    const unimported =
      this.findLoosely([name]) ??
      findImplicitly(name, isSnippet) ??
      (isSnippet ? library.classifierNamed(name, () => true, false) : undefined);
    if (unimported) this.classPath.noteUnimported(this.source.name, name);
    return unimported;
  }

  private findImported({ path, at }: Import): Classifier | undefined {
    const name = path[path.length - 1];
    // The library keeps fewer packages than the real one.
    const inLibrary = path[0] === 'kotlin' ? standardLibrary().classifierNamed(name, () => true, false) : undefined;
    const found = this.findQualified(path) ?? inLibrary ?? this.findLoosely(path);
    const owner = found ? undefined : (this.findQualified(path.slice(0, -1)) ?? this.findLoosely(path.slice(0, -1)));
    if (found || owner || !/^[A-Z].*[a-z]|^[A-Z]$/.test(name)) return found;
    return cached(this.missing, path.join('.'), () => symbolOf(missingClass(path.join('.'), at)));
  }

  /** A class that was pasted without its `package` line, or under another. */
  private findLoosely(path: readonly string[]): Classifier | undefined {
    const [top, ...nested] = path.filter((name) => /^[A-Z]/.test(name));
    if (!top || (PLATFORM_PACKAGE.test(path.join('.')) && top !== BUILT_IN_ANYWHERE)) return undefined;
    const { packageName } = this.source;
    const cls =
      matchLoosely({ name: top, packageName, isImported: path[0] !== top }, this.classPath) ??
      (top === BUILT_IN_ANYWHERE ? classesWithShortName(top)[0] : undefined);
    const aliases =
      cls || this.isLibrary ? [] : this.looseFiles(top, path[0] !== top).map((file) => file.declaredClassifier(top));
    const found = cls ? symbolOf(cls) : aliases.find(Boolean);
    return found && findNested(found, nested, this.classPath);
  }

  /** For a `*` import of a class's members. */
  private findNestedLoosely(owner: readonly string[], name: string): Classifier | undefined {
    return owner.some((part) => /^[A-Z]/.test(part)) ? this.findLoosely([...owner, name]) : undefined;
  }

  /** The files whose functions and aliases may be meant without an import that says so; see `matchLoosely`. */
  private looseFiles(name: string, isImported: boolean): readonly FileScope[] {
    const isStrict = this.source.packageName !== '' && (isImported || this.classPath.isProject);
    return this.pastedFiles(name).filter((file) => !isStrict || !file.source.packageName);
  }

  /** `owner` is a package, a class with static members, or an object. */
  private importedLevels(owner: readonly string[], name: string, kind: CallableKind): Level[] {
    const classifier = this.findQualified(owner) ?? this.findLoosely(owner);
    const symbol = classifier && classSymbolOf(classifier);
    if (!symbol) return [{ callables: this.callablesIn(owner.join('.'), name, kind) }];
    const dispatch = instanceOf(symbol);
    return [dispatch ? { dispatch, callables: [] } : { callables: symbol.statics(name, kind) }];
  }

  private declareAlias(node: TypeAliasNode): TypeAlias {
    const context = (): Context => this.context.withTypeParameters(typeParameters);
    const typeParameters = declareTypeParameters(node.typeParameters, context);
    return new TypeAlias(
      typeParameters,
      once(node.name, node.at, () => resolveType(node.type, context())),
    );
  }

  private defineFacade(): JClass {
    const { name, packageName } = this.source;
    const simpleName = annotationText(this.source, 'JvmName') ?? facadeNameOf(name);
    return new JClass({
      name: packageName ? `${packageName}.${simpleName}` : simpleName,
      simpleName,
      kind: 'class',
      modifiers: Modifier.public | Modifier.final,
      origin: this.isLibrary ? 'library' : 'source',
      supertypes: () => ({ superclass: objectClass(), interfaces: [] }),
      // Nothing looks the library's functions up by reflection, and resolving all their signatures would be slow.
      members: () => ({
        fields: fieldsOf(this.declarations),
        methods: this.isLibrary ? [] : methodsOf(this.declarations),
        constructors: [],
      }),
      staticInitializer: () => runStaticInitializer(this.staticInitializer),
    });
  }
}

/** A whole file names all that it needs, but a `@SerializedName` must not be dropped for want of its import. */
function findImplicitly(name: string, isSnippet: boolean): ClassSymbol | undefined {
  const classes = classesWithShortName(name);
  const cls = IMPLICIT_PACKAGES.slice(0, isSnippet ? undefined : 1)
    .map((pattern) => classes.find((each) => pattern.test(each.name)))
    .find(Boolean);
  return cls && symbolOf(cls);
}

/** The classes that every Kotlin file sees and that our standard library lacks, by package. */
const ABSENT: Readonly<Record<string, RegExp>> = {
  kotlin: /^(U(Byte|Short|Int|Long)Array|KotlinVersion)$/,
  'kotlin.collections': /^(Boolean|Char|Byte|Short|Int|Long|Float|Double)Iterator$/,
  'kotlin.io':
    /^(File(TreeWalk|WalkDirection)|OnErrorAction|(AccessDenied|FileAlreadyExists|FileSystem|NoSuchFile)Exception)$/,
  'kotlin.ranges': /^U(Int|Long)(Range|Progression)$/,
  'kotlin.text': /^(Char(Category|Directionality)|HexFormat|Match(Named)?GroupCollection|Typography)$/,
};

/** Puts the package before such a class's name, so that nobody is asked to paste it. */
function qualifyIfStandard(path: readonly string[]): readonly string[] {
  const home = Object.keys(ABSENT).find((name) => ABSENT[name].test(path[0]));
  return home ? [home, ...path] : path;
}
