// Which of the code a run may come to, whatever its document is.
import { encloses } from '../code/code-node.ts';
import type { Ir } from '../code/ir/nodes.ts';
import { isUsers } from '../code/types/classes.ts';
import { JClass } from '../jvm/class.ts';
import type { JMethod } from '../jvm/member.ts';
import { type CodeRange, unlessRefused } from '../jvm/refusal.ts';
import { type Body, isCall } from '../project/bodies.ts';
import { modelsReachedFrom } from '../project/model-candidates.ts';
import type { Run } from './run.ts';

/** Gson, or a collection that it fills, calls these of a model. */
const CALLED_ON_MODELS = /^(equals|hashCode|toString|compareTo|add|put)$/;
/** Past this many bodies, all code counts as reached. */
const MOST_BODIES = 500;

/** A program's `main`, or else the type's models and the code that makes its Gson; and all that these call. Call it inside the run. */
export function reachOf(run: Run, typeText?: string): (at: CodeRange) => boolean {
  const { bodies } = run.project;
  const isProgram = run.entry === 'main';
  const type = isProgram ? undefined : unlessRefused(() => run.resolveType(typeText));
  if (!isProgram && !type) return () => true;
  const places: CodeRange[] = [];
  const classes = new Set<JClass>();
  const reached = new Set<Body>();
  const addMethods = (cls: JClass, isCalled: (method: JMethod) => boolean): void => {
    const owners = unlessRefused(() => [...cls.ancestors].filter(isUsers)) ?? [];
    for (const owner of owners) classes.add(owner);
    const methods = owners.flatMap((owner) => unlessRefused(() => [...owner.constructors, ...owner.methods]) ?? []);
    for (const body of methods.filter(isCalled).flatMap((method) => bodies.of(method) ?? [])) reached.add(body);
  };
  const addModel = (cls: JClass): void => {
    if (classes.has(cls)) return;
    addMethods(
      cls,
      ({ name, parameterTypes }) => CALLED_ON_MODELS.test(name) || (name === '<init>' && parameterTypes.length === 0),
    );
    const annotated = unlessRefused(() => [cls, ...cls.fields].flatMap(({ annotations }) => annotations)) ?? [];
    for (const annotation of annotated.filter((each) => each.cls.simpleName === 'JsonAdapter'))
      addMethods(annotation.get('value') as JClass, () => true);
  };
  const follow = (nodes: readonly Ir[]): void => {
    for (const node of nodes) {
      if (node.kind === 'constant' && node.value instanceof JClass && isUsers(node.value))
        modelsReachedFrom(node.value).forEach(addModel);
      // A library may call whatever an object of the user's overrides.
      if (node.kind === 'new') addMethods(node.constructor.owner, overridesLibrary);
      if (node.kind === 'new' && node.constructor.owner.nesting === 'anonymous')
        unlessRefused(() => modelsReachedFrom(node.constructor.owner))?.forEach(addModel);
      if (isCall(node)) for (const body of bodies.calledBy(node)) reached.add(body);
    }
  };
  const isStart = ({ routine }: Body): boolean => routine?.kind === 'statements' || routine?.name === 'main';
  if (type) modelsReachedFrom(type).forEach(addModel);
  else for (const body of bodies.matching(run.program.isProject ? /\bmain\b/ : /^/).filter(isStart)) reached.add(body);
  for (const { nodes, body } of (type && unlessRefused(() => run.gsonFor(typeText).gson)?.slices) ?? []) {
    places.push(...nodes.flatMap((node) => ('at' in node && body.placeOf(node)) || []));
    follow(nodes);
  }
  for (const body of reached) {
    if (reached.size > MOST_BODIES) return () => true;
    follow(body.nodes);
    const at = body.routine?.kind === 'method' ? body.routine.at : undefined;
    places.push(...(at ? [at] : body.nodes.flatMap((node) => (node.kind === 'statement' ? node.at : []))));
  }
  const isDeclaration = (at: CodeRange): boolean => {
    const owner = bodies.declarationAt(at, 'class');
    return (
      !bodies.declarationAt(at, 'method') &&
      [...classes].some((cls) => cls.at?.file === at.file && cls.simpleName === owner?.name)
    );
  };
  return (at) => places.some((place) => place.file === at.file && encloses(place, at)) || isDeclaration(at);
}

const overridesLibrary = ({ owner, name }: JMethod): boolean =>
  unlessRefused(() =>
    [...owner.ancestors].some((cls) => cls.origin === 'library' && cls.methodsNamed(name).length > 0),
  ) ?? true;
