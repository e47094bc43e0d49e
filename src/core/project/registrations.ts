// A Gson may be made from a static builder, or from a static list of adapters, that other code fills beforehand: an app as it
// starts, or each adapter as it is constructed. No slice has that code, since it does not stand before the Gson's.
import { holdsBuilder } from '../code/ir/effects.ts';
import { hasAncestorMatching } from '../code/types/classes.ts';
import { distinctBy } from '../common/lazy.ts';
import type { JField } from '../jvm/member.ts';
import { unlessRefused } from '../jvm/refusal.ts';
import { type Bodies, type Body, isCall, type Site } from './bodies.ts';
import { makesGson } from './flow.ts';
import type { Slice, Slicer } from './slice.ts';

const MAX_CALLERS_DEEP = 6;
const COLLECTION = /^java\.util\.(Collection|Map)$/;

export interface Registration {
  readonly field: JField;
  /** The outermost call, which needs no parameter. */
  readonly slice: Slice;
}

/** In the order of the files. */
export function registrationsFor(slices: readonly Slice[], bodies: Bodies, slicer: Slicer): Registration[] {
  const nodes = slices.flatMap((slice) => slice.nodes);
  const isListed = (field: JField): boolean =>
    nodes.some((node) => node.kind === 'field' && node.field === field) &&
    unlessRefused(() => hasAncestorMatching(field.type.erasure, COLLECTION)) === true;
  const shared = [...slices[0].fields].filter((field) => field.isStatic && (holdsBuilder(field) || isListed(field)));
  if (shared.length === 0) return [];
  const runAnyway = new Set(nodes.filter(isCall).flatMap((call) => bodies.calledBy(call)));
  for (const { body } of slices) runAnyway.add(body);

  const outermost = (site: Site, field: JField, passed: readonly Body[]): Slice[] => {
    const { body, node } = site;
    if (runAnyway.has(body) || passed.includes(body) || passed.length > MAX_CALLERS_DEEP) return [];
    const slice = slicer.slice(site, [node]);
    if (body.routine?.kind === 'initializer') return body.routine.owner === field.owner ? [] : [slice];
    const { parameters } = body.definition;
    const isOwners = [body.method?.owner, body.method?.owner.enclosing].includes(field.owner);
    const needs = slice.inputs.some((local) => parameters.includes(local) && local !== body.self);
    // What the builder's own class offers counts only if something calls it.
    if (!needs && !isOwners && body.routine?.kind !== 'constructor') return [slice];
    return callsOf(body, bodies).flatMap((call) => outermost(call, field, [...passed, body]));
  };

  return shared.flatMap((field) =>
    bodies
      .changersOf(field)
      // Such code sets up a Gson of its own.
      .filter(({ body }) => !body.nodes.some(makesGson))
      .flatMap((site) => outermost(site, field, []))
      .map((slice) => ({ field, slice })),
  );
}

/** The statements that change the builder in a field of a slice's receiver, in methods that other code calls. */
export function fillersOf(field: JField, { body: own, nodes }: Slice, bodies: Bodies): Site[] {
  const runAnyway = new Set([own, ...nodes.filter(isCall).flatMap((call) => bodies.calledBy(call))]);
  const isCalled = (body: Body): boolean =>
    bodies
      .callersOf(body)
      .some(({ site }) => site().body.routine?.kind !== 'constructor' || site().body.method?.owner !== field.owner);
  // Such as `onCreate`, which only a framework calls.
  const assigns = (body: Body): boolean => bodies.writersOf(field).some((site) => site.body === body);
  const sites = bodies
    .changersOf(field)
    .filter(({ body }) => body.routine?.kind === 'method' && body.self && body.method?.owner === field.owner)
    .filter(({ body }) => !runAnyway.has(body) && !body.nodes.some(makesGson) && (isCalled(body) || assigns(body)));
  return distinctBy(sites, ({ node }) => node);
}

/** A subclass calls a constructor without naming it. */
function callsOf(body: Body, bodies: Bodies): Site[] {
  const heirs = body.routine?.kind === 'constructor' ? bodies.program.subclassesOf(body.routine.owner) : [];
  const constructors = heirs.flatMap((cls) => cls.constructors).flatMap((each) => bodies.of(each) ?? []);
  return [body, ...constructors]
    .flatMap((each) => bodies.callersOf(each).map(({ site }) => site()))
    .filter(({ node }) => heirs.length === 0 || node.kind !== 'chainConstructor');
}
