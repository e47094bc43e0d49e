// A method may make its Gson from the state of its object. Where a caller sets that object up, it counts like an argument.
import { holdsBuilder } from '../code/ir/effects.ts';
import type { Ir, IrOf, Local } from '../code/ir/nodes.ts';
import { essenceOf, nodesIn } from '../code/ir/walk.ts';
import { classesIn, isUsers, modelsIn } from '../code/types/classes.ts';
import type { JClass } from '../jvm/class.ts';
import type { JField } from '../jvm/member.ts';
import { unlessRefused } from '../jvm/refusal.ts';
import type { JType } from '../jvm/types.ts';
import { assume } from '../jvm/unknown.ts';
import type { Bodies, Body, CallNode, Site } from './bodies.ts';
import { wordPattern } from './file-index.ts';
import type { Slice } from './slice.ts';

const MOST_LINKS = 30;

export function isCallOnSelf({ body, node }: Site): boolean {
  const receiver = node.kind === 'call' && node.receiver ? essenceOf(node.receiver) : undefined;
  return receiver?.kind === 'local' && receiver.local === body.self;
}

/** Whether a slice may make another Gson on another object of its class. */
export function dependsOnReceiver({ body, inputs, fields }: Slice, bodies: Bodies): boolean {
  const owner = body.method?.owner;
  if (!owner || body.routine?.kind !== 'method' || !body.self || !inputs.includes(body.self)) return false;
  const isChanged = (field: JField): boolean =>
    holdsBuilder(field) ||
    (field.type.erasure.name.startsWith('java.util.') &&
      bodies.changersOf(field).some((site) => site.body !== body && takesArguments(site.body)));
  const varies = (field: JField): boolean =>
    !field.isStatic &&
    owner.isSubclassOf(field.owner) &&
    (isChanged(field) || bodies.writersOf(field).some(storesArgument));
  return (
    (owner.kind === 'enum' && owner.fields.filter((field) => field.isEnumConstant).length > 1) ||
    [...fields].some(varies)
  );
}

const takesArguments = ({ method }: Body): boolean => (method?.parameterTypes.length ?? 0) > 0;

export function storesArgument({ body, node }: Site): boolean {
  const locals = new Set<Local>();
  const note = (code: Ir): void => {
    for (const each of nodesIn(code)) if (each.kind === 'local' && each.local !== body.self) locals.add(each.local);
  };
  note(node);
  for (const local of locals) body.valuesAssignedTo(local).forEach(note);
  return body.definition.parameters.some((parameter) => locals.has(parameter));
}

/** The receiver of a call, if the caller makes it, or names the constant that holds it. */
export function ownReceiverOf({ body, node }: Site<CallNode>): Ir | undefined {
  const receiver = node.kind === 'call' ? node.receiver : undefined;
  let link = receiver;
  for (let count = 0; link && count < MOST_LINKS; count++) {
    const value = essenceOf(link);
    if (value.kind === 'new') return receiver;
    if (value.kind === 'field')
      return value.field.isStatic && !/^(INSTANCE|Companion)$/.test(value.field.name) ? receiver : undefined;
    if (value.kind === 'local') link = body.valuesAssignedTo(value.local).at(0);
    else if (value.kind !== 'call' || !isUsers(value.method.owner)) return undefined;
    else if (value.receiver) link = value.receiver;
    // A property at the top of a Kotlin file.
    else
      return /^get[A-Z]/.test(value.method.name) && value.method.owner.simpleName.endsWith('Kt') ? receiver : undefined;
  }
  return undefined;
}

/**
 * The class on whose object a slice runs: the subclass that is about the type which is read, or else the slice's own. A base
 * class may make the Gson, and leave part of the builder to a method that each subclass overrides.
 */
export function receiverClassOf(slice: Slice, own: JClass, bodies: Bodies, read?: () => JType | undefined): JClass {
  const overrides = callsOnSelf(slice, bodies).flatMap((call) =>
    bodies
      .calledBy(call)
      .flatMap(({ method }) =>
        method && method.owner !== own && method.owner.isSubclassOf(own) ? { method, base: call.method } : [],
      ),
  );
  if (overrides.length === 0) return own;
  const type = read?.();
  const model = type && modelsIn(type).at(-1);
  const names = ({ at }: JClass): boolean =>
    !!model && !!at && wordPattern(model.simpleName).test(bodies.unitOf(at)?.text ?? '');
  const isDeclaredFor = (cls: JClass): boolean =>
    classesIn(unlessRefused(() => cls.genericSuperclass) ?? cls).some((each) => each === model);
  const chosen =
    overrides.find(({ method }) => [method.owner, ...bodies.program.subclassesOf(method.owner)].some(isDeclaredFor)) ??
    overrides.find(({ method }) => names(method.owner)) ??
    overrides.find(({ base }) => base.isAbstract);
  const { name, owner, at } = chosen?.method ?? overrides[0].base;
  assume(`\`${name}\` is that of \`${owner.simpleName}\`, and not of another class that declares it`, at);
  return chosen?.method.owner ?? own;
}

/** In a slice, and in the methods that these name. */
function callsOnSelf(slice: Slice, bodies: Bodies): IrOf<'call'>[] {
  const calls: IrOf<'call'>[] = [];
  const pending = new Map([[slice.body, slice.nodes]]);
  for (const [home, nodes] of pending)
    for (const node of nodes) {
      if (node.kind !== 'call' || !isCallOnSelf({ body: home, node })) continue;
      calls.push(node);
      const callee = bodies.of(node.method);
      if (callee && !pending.has(callee)) pending.set(callee, callee.nodes);
    }
  return calls;
}
