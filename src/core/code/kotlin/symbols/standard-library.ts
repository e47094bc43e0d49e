import { cached } from '../../../common/lazy.ts';
import { findClass } from '../../../jvm/class-table.ts';
import type { JClass } from '../../../jvm/class.ts';
import type { JMethod } from '../../../jvm/member.ts';
import { unsupported } from '../../../jvm/refusal.ts';
import { objectClass } from '../../../jvm/types.ts';
import type { ClassPath } from '../../front-end.ts';
import { parseFile } from '../syntax/parse-file.ts';
import { erasureOf } from '../types/jvm-types.ts';
import { annotationText } from './declarations.ts';
import { FileScope } from './file-scope.ts';
import { SourceClass, withNested } from './source-class.ts';
import type { SourceFunction } from './source-function.ts';
import type { Callable, CallableKind, Classifier } from './symbols.ts';

/** Whether it is one of the library's own helpers, which users' code must not see. */
export function isHidden(found: Classifier | undefined): boolean {
  if (!(found instanceof SourceClass) || !found.isBuiltIn) return false;
  return found.node.modifiers.has('internal') || found.node.modifiers.has('private');
}

/** Kotlin's standard library. It holds no state of a run, so all programs share it. */
class StandardLibrary {
  readonly files: readonly FileScope[];
  /** By binary name. Only a program with a Kotlin file has them on its class path. */
  readonly jvmClasses = new Map<string, JClass>();
  private readonly classes = new Map<string, SourceClass>();
  /** By the Java class's name. A mutable collection comes after its read-only half. */
  private readonly mapped = new Map<string, SourceClass[]>();
  private readonly replaced = new WeakMap<JClass, readonly JMethod[]>();

  constructor(sources: Readonly<Record<string, string>>) {
    const classPath: ClassPath = {
      find: (name) => this.jvmClasses.get(name) ?? findClass(name),
      findPasted: () => undefined,
      unitsDeclaring: () => [],
      unitsMatching: () => [],
      unitNamed: () => undefined,
      subclassesOf: () => [],
      noteUnimported: () => undefined,
      isProject: false,
    };
    this.files = Object.entries(sources).map(([name, text]) => new FileScope(parseFile(name, text), classPath, true));
    for (const symbol of this.files.flatMap(({ classes }) => classes)) this.classes.set(symbol.simpleName, symbol);
    for (const symbol of [...this.classes.values()].flatMap(withNested)) {
      if (!symbol.isMapped) this.jvmClasses.set(symbol.jvm.name, symbol.jvm);
      else if (!isHidden(symbol) && symbol.simpleName !== 'Nothing')
        cached(this.mapped, symbol.jvm.name, () => []).push(symbol);
    }
  }

  classNamed(name: string): SourceClass | undefined {
    return this.classes.get(name);
  }

  classifierNamed(
    name: string,
    isInScope: (file: FileScope) => boolean,
    seesInternal: boolean,
  ): Classifier | undefined {
    const found = this.files
      .filter(isInScope)
      .map((file) => file.declaredClassifier(name))
      .find(Boolean);
    return isHidden(found) && !seesInternal ? undefined : found;
  }

  callablesNamed(name: string, kind: CallableKind): Callable[] {
    return this.files.flatMap(({ declarations }) => declarations.named(name, kind));
  }

  /** What Kotlin sees in place of a Java class. */
  mappedClass(binaryName: string): SourceClass | undefined {
    return this.mapped.get(binaryName)?.at(-1);
  }

  /** The methods of a Java class for which Kotlin has declarations of its own. */
  replacedMethods(cls: JClass): readonly JMethod[] {
    return cached(this.replaced, cls, () =>
      (this.mapped.get(cls.name) ?? [])
        .flatMap(({ declarations }) => [
          ...declarations.functions,
          ...declarations.properties.map((each) => each.getterFunction),
        ])
        .flatMap((member) => findMappedMethod(member) ?? []),
    );
  }
}

let library: StandardLibrary | undefined;

export function parseStandardLibrary(sources: Readonly<Record<string, string>>): StandardLibrary {
  return (library ??= new StandardLibrary(sources));
}

/** The front end has parsed it before any Kotlin file. */
export const standardLibrary = (): StandardLibrary => library as StandardLibrary;

/** The Java method behind a member of a class such as `List`. `@Jvm` gives its name where that differs. */
function findMappedMethod(member: SourceFunction): JMethod | undefined {
  const name = annotationText(member.property?.node ?? member.node, 'Jvm') ?? member.name;
  const takesPrimitives = member.parameters.map(({ type }) => erasureOf(type).isPrimitive);
  const isMatch = ({ parameterTypes, isStatic }: JMethod): boolean =>
    !isStatic &&
    parameterTypes.length === takesPrimitives.length &&
    parameterTypes.every((type, index) => type.erasure.isPrimitive === takesPrimitives[index]);
  return [...member.host.ancestors, objectClass()]
    .flatMap((owner) => (owner.kind === 'missing' ? [] : owner.methodsNamed(name)))
    .find(isMatch);
}

export function mappedMethodOf(member: SourceFunction): JMethod {
  const method = findMappedMethod(member);
  if (!method) throw unsupported(`${member.host.simpleName}.${member.name}`);
  return method;
}
