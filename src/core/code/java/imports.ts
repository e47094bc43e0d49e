import { cached } from '../../common/lazy.ts';
import { classesWithShortName, findClass } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { missingClass } from '../../jvm/missing-class.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import type { ClassPath } from '../front-end.ts';
import { BUILT_IN_ANYWHERE, matchLoosely } from '../loose-names.ts';
import type { Syntax } from './syntax.ts';

const packages = (root: string, names: string): string[] => [
  root,
  ...names.split(' ').map((name) => `${root}.${name}`),
];

const GSON_ANNOTATIONS = 'com.google.gson.annotations';
const GSON_PACKAGES = packages('com.google.gson', 'annotations reflect stream internal internal.bind.util');
/** What a snippet may use without importing it. */
const IMPLICIT_PACKAGES = [
  ...GSON_PACKAGES,
  ...packages('java.util', 'function stream regex concurrent concurrent.atomic'),
  ...packages('java.time', 'format temporal'),
  'java.io',
  'java.math',
  'java.text',
  'java.net',
  'java.nio.charset',
  'java.nio.file',
  'java.lang.annotation',
  'java.lang.reflect',
];
const IMPLICIT_CLASSES = ['java.sql.Timestamp', 'android.os.Parcelable', 'android.os.Parcel'];

const dottedName = (node: Syntax): string => node.text.replace(/\s+/g, '');

/** The package and imports that one stretch of a file is under. */
export class Imports {
  readonly packageName: string;
  /** Static imports: the class's dotted name, and the member or `*`. */
  private readonly statics: { owner: string; member: string; at: CodeRange }[] = [];
  private readonly singles = new Map<string, string>();
  private readonly onDemand: string[] = [];
  private readonly fileName: string | undefined;
  private readonly found = new Map<string, JClass>();
  private readonly missing = new Map<string, JClass>();
  /** A whole file names all that it needs, so any other name there is a class of its own package. */
  private readonly isSnippet: boolean;

  constructor(
    nodes: readonly Syntax[],
    private readonly classPath: ClassPath,
  ) {
    const nameIn = (node: Syntax): string =>
      dottedName(node.childrenOfType('identifier', 'scoped_identifier')[0] ?? node);
    const declaration = nodes.find(({ type }) => type === 'package_declaration');
    const imports = nodes.filter(({ type }) => type === 'import_declaration');
    this.packageName = declaration ? nameIn(declaration) : '';
    this.fileName = nodes.at(0)?.at.file;
    this.isSnippet = !declaration || imports.length === 0;
    for (const node of imports) {
      const name = nameIn(node);
      const lastDot = name.lastIndexOf('.');
      const [owner, member] = node.child('asterisk') ? [name, '*'] : [name.slice(0, lastDot), name.slice(lastDot + 1)];
      if (node.tokens.includes('static')) this.statics.push({ owner, member, at: node.at });
      if (member === '*') this.onDemand.push(owner);
      else if (!node.tokens.includes('static') || /^[A-Z].*[a-z]/.test(member)) this.singles.set(member, name);
    }
  }

  qualify(simpleName: string): string {
    return this.packageName ? `${this.packageName}.${simpleName}` : simpleName;
  }

  /** Whether a simple name means a class of an absent package. */
  brings(packageName: string, simpleName: string): boolean {
    const single = this.singles.get(simpleName);
    return single ? single === `${packageName}.${simpleName}` : this.onDemand.includes(packageName);
  }

  importedAs(simpleName: string): string | undefined {
    return this.singles.get(simpleName);
  }

  /** A class by its simple name. One that is imported but nowhere defined is returned as missing. */
  findClass(name: string, at: CodeRange): JClass | undefined {
    const cls = (at.file === this.fileName && this.found.get(name)) || this.lookUp(name, at);
    if (cls && at.file === this.fileName && this.classPath.isLarge) this.found.set(name, cls);
    return cls;
  }

  private lookUp(name: string, at: CodeRange): JClass | undefined {
    const imported = this.singles.get(name);
    if (imported)
      return this.findQualified(imported) ?? this.findLoosely(imported, name) ?? this.missingClass(imported, at);
    const visible =
      this.classPath.find(this.qualify(name)) ??
      this.findInAny([...this.onDemand, 'java.lang'], name) ??
      // A type or a setup that is typed in has no imports to mind.
      (at.file === this.fileName ? undefined : this.classPath.findPasted(name));
    return visible ?? this.unimported(name, at, this.findLoosely(name, name) ?? this.findImplicitly(name));
  }

  /** A class whose static members a snippet uses without importing it, such as `Log` or `StringUtils`. */
  findUtility(name: string, at: CodeRange): JClass | undefined {
    return this.isSnippet ? this.unimported(name, at, classesWithShortName(name).at(0)) : undefined;
  }

  /** A class by its dotted name, in which any of the last parts may be nested classes. */
  findQualified(name: string): JClass | undefined {
    for (let binaryName = name; ; binaryName = binaryName.replace(/\.([^.]*)$/, '$$$1')) {
      const cls = this.classPath.find(binaryName);
      if (cls || !binaryName.includes('.')) return cls;
    }
  }

  /** The classes from which a static member of this name may come. */
  staticOwners(member: string): JClass[] {
    const owners = (wanted: string): JClass[] =>
      this.statics
        .filter((each) => each.member === wanted)
        .map(
          ({ owner, at }) =>
            this.findQualified(owner) ??
            this.findLoosely(owner, owner.replace(/^.*\./, '')) ??
            this.missingClass(owner, at),
        );
    return [...owners(member), ...owners('*')];
  }

  missingClass(name: string, at: CodeRange): JClass {
    return cached(this.missing, name, () => missingClass(name, at));
  }

  private findInAny(prefixes: readonly string[], name: string): JClass | undefined {
    return prefixes.map((prefix) => this.findQualified(`${prefix}.${name}`)).find((cls) => cls);
  }

  private findImplicitly(name: string): JClass | undefined {
    // People add `@SerializedName` to a pasted file and forget its import. Ignoring it would give a wrong value.
    if (!this.isSnippet)
      return this.findInAny(this.importsOtherJsonLibrary() ? [GSON_ANNOTATIONS] : GSON_PACKAGES, name);
    const implicit = IMPLICIT_CLASSES.find((each) => each.endsWith(`.${name}`));
    return implicit ? findClass(implicit) : this.findInAny(IMPLICIT_PACKAGES, name);
  }

  private unimported(name: string, at: CodeRange, found: JClass | undefined): JClass | undefined {
    if (found) this.classPath.noteUnimported(this.fileName ?? at.file, name);
    return found;
  }

  /** Their classes have names such as `JsonObject` and `JsonParser` too. */
  private importsOtherJsonLibrary(): boolean {
    return this.onDemand.some((name) => /json|jackson|moshi|android\.util/.test(name));
  }

  /** A class that was pasted without its `package` line, or under another. */
  private findLoosely(dotted: string, simpleName: string): JClass | undefined {
    if (/^(java|javax|com\.google\.gson)\./.test(dotted) && simpleName !== BUILT_IN_ANYWHERE) return undefined;
    const [top = simpleName, ...nested] = dotted.split('.').filter((part) => /^[A-Z]/.test(part));
    const { packageName, classPath } = this;
    const pasted = matchLoosely({ name: top, packageName, isImported: /^[a-z]/.test(dotted) }, classPath);
    if (pasted) return this.classPath.find([pasted.name, ...nested].join('$'));
    return simpleName === BUILT_IN_ANYWHERE ? classesWithShortName(simpleName)[0] : undefined;
  }
}
