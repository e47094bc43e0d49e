import { classesIn, hasAncestorMatching, isUsers, modelsIn } from '../code/types/classes.ts';
import type { JClass } from '../jvm/class.ts';
import { Modifier } from '../jvm/modifiers.ts';
import { unlessRefused } from '../jvm/refusal.ts';
import type { JType } from '../jvm/types.ts';

const NOT_A_MODEL = /^(com\.google\.gson\.|java\.lang\.Throwable$)/;

/** The classes that could be bound, those that no other refers to first, and of those the one that reaches most. */
export function modelCandidates(classes: readonly JClass[]): { cls: JClass; isRoot: boolean }[] {
  const references = new Map(classes.filter(couldBeModel).map((cls) => [cls, referencesOf(cls)]));
  const referred = new Set([...references].flatMap(([cls, targets]) => targets.filter((target) => target !== cls)));
  const reach = (root: JClass): number => {
    const reached = new Set([root]);
    for (const cls of reached)
      for (const next of references.get(cls) ?? []) if (references.has(next)) reached.add(next);
    return reached.size;
  };
  const isRoot = (cls: JClass): boolean => !referred.has(cls) && cls.kind !== 'enum' && hasData(cls);
  const rank = (cls: JClass): number => (isRoot(cls) ? classes.length : 0) + (hasData(cls) ? reach(cls) : 0);
  return [...references.keys()]
    .map((cls) => ({ cls, rank: rank(cls) }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ cls }) => ({ cls, isRoot: isRoot(cls) }));
}

/** The user's classes that binding a type may come to. */
export function modelsReachedFrom(type: JType): Set<JClass> {
  const reached = new Set(modelsIn(type));
  for (const cls of reached) for (const next of referencesOf(cls).filter(isUsers)) reached.add(next);
  return reached;
}

/** A class that cannot be looked into is still offered: binding it says why. */
export function couldBeModel(cls: JClass): boolean {
  const isMachinery = (): boolean =>
    hasAncestorMatching(cls, NOT_A_MODEL) ||
    (!hasData(cls) && cls.kind === 'class' && cls.methods.some((method) => method.isStatic));
  return cls.kind !== 'annotation' && cls.simpleName !== 'Companion' && !unlessRefused(isMachinery);
}

function dataTypesOf(cls: JClass): JType[] {
  const fields = cls.fields.filter(
    (field) => !field.isSynthetic && !(field.modifiers & (Modifier.static | Modifier.transient)),
  );
  return fields.map((field) => field.type);
}

function hasData(cls: JClass): boolean {
  const holdsData = (each: JClass): boolean =>
    dataTypesOf(each).length > 0 || /^java\.util\.(Collection|Map)$/.test(each.name);
  return unlessRefused(() => [...cls.ancestors].some(holdsData)) ?? true;
}

function referencesOf(cls: JClass): JClass[] {
  const types = (): JType[] => [...dataTypesOf(cls), ...(cls.genericSuperclass ? [cls.genericSuperclass] : [])];
  return (unlessRefused(types) ?? []).flatMap(classesIn);
}
