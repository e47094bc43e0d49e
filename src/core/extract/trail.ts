import type { PathStep } from '../stream/location.ts';

/** The way to a value, from its last step back. Siblings share their parent's. The root has none. */
export type Trail = { readonly parent: Trail; readonly key: PathStep } | undefined;

export function stepsOf(trail: Trail): PathStep[] {
  const steps: PathStep[] = [];
  for (let link = trail; link; link = link.parent) steps.push(link.key);
  return steps.reverse();
}
