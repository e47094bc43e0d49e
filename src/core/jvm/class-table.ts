import type { JClass } from './class.ts';
import { unsupported } from './refusal.ts';

// Filled when `code/library` is imported. It is all that the user's code can reach outside itself.
// An object interns its keys, so looking up a literal name compares no text. A `Map` here took a sixth of a run.
const byName = Object.create(null) as Record<string, JClass>;
const bySimpleName = new Map<string, JClass[]>();

export function registerClass(cls: JClass): void {
  if (cls.name in byName) throw new Error(`${cls.name} is defined twice`);
  byName[cls.name] = cls;
  const packageName = cls.name.slice(0, cls.name.lastIndexOf('.'));
  const shortName = cls.name.slice(packageName.length + 1).replaceAll('$', '.');
  // Kotlin has a `Function` and a `MatchResult` of its own, which the library's Java declarations never mean.
  if (!cls.name.startsWith('kotlin.')) bySimpleName.set(shortName, [...classesWithShortName(shortName), cls]);
}

/** A library class by its binary name. */
export function findClass(name: string): JClass | undefined {
  return byName[name];
}

/** @throws Refusal if the library has no class of that binary name. */
export function classNamed(name: string): JClass {
  const cls = byName[name];
  if (!cls) throw unsupported(`The class ${name}`);
  return cls;
}

/** The library classes that go by a name without its package, such as `Date` or `Map.Entry`. */
export function classesWithShortName(name: string): readonly JClass[] {
  return bySimpleName.get(name) ?? [];
}

export function libraryClasses(): Iterable<JClass> {
  return Object.values(byName);
}
