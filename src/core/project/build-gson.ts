// Makes one of a project's Gsons, running only the code that it needs, and giving that what the project would.
import { interpret } from '../code/interpreter/interpret.ts';
import { recovering, tolerant } from '../code/interpreter/tolerance.ts';
import { arrayOfItems, block, constant, declare, labelled, read } from '../code/ir/build.ts';
import { cellAssignedBy, holdsBuilder } from '../code/ir/effects.ts';
import type { Ir, Local } from '../code/ir/nodes.ts';
import { essenceOf, nodesIn } from '../code/ir/walk.ts';
import { isUsersConcrete } from '../code/types/classes.ts';
import { Gson } from '../gson/gson.ts';
import { elementTypeOf } from '../gson/types/resolve.ts';
import { filled, LinkedHashSet } from '../jdk/util/collections/hash-set.ts';
import { JArray } from '../jvm/array.ts';
import type { JClass } from '../jvm/class.ts';
import { JavaException } from '../jvm/exception.ts';
import { allocatorWithoutConstructor } from '../jvm/instance.ts';
import { CONSTRUCTOR, type JField } from '../jvm/member.ts';
import { Modifier } from '../jvm/modifiers.ts';
import { JObject, type JRef, type JValue } from '../jvm/object.ts';
import { type CodeRange, forWantOf, Refusal, unlessRefused } from '../jvm/refusal.ts';
import { type JType, objectClass } from '../jvm/types.ts';
import { assume, known, placeOf, Unknown } from '../jvm/unknown.ts';
import type { Bodies, Body, CallNode, Site } from './bodies.ts';
import { argumentFor } from './flow.ts';
import { type Gsons, passedTo, type ProjectGson } from './gsons.ts';
import { asksForInjection, providersOf } from './injection.ts';
import { dependsOnReceiver, isCallOnSelf, receiverClassOf, storesArgument } from './receivers.ts';
import { fillersOf, type Registration, registrationsFor } from './registrations.ts';
import type { Slice } from './slice.ts';

/** How many callers, providers and assignments deep a value is looked for. */
const MAX_DEPTH = 24;
/** Callers that pass nothing are looked at only for what they do to fields. */
const MAX_IDLE_CALLERS = 2;
const MAX_INJECTION_DEPTH = 6;

/** The result is a `Gson`, or a builder that the code never finishes. */
export function buildGson(gson: ProjectGson, gsons: Gsons, hints: Hints): JObject | null {
  const { slices, field, name, at } = gson;
  const [{ body, values, fields }] = slices;
  if (values.length === 0) return new Gson();
  const initializes = slices.length === 1 && body.routine?.kind === 'initializer' && !body.outer;
  // Touching a static field runs the whole initialiser anyway.
  if (initializes && field && [...fields].some(({ owner }) => owner === field.owner))
    return field.get(null) as JObject | null;
  const supplier = new Supplier(gsons, hints);
  for (const each of registrationsFor(slices, gsons.bodies, gsons.slicer)) register(each, new Supplier(gsons));
  try {
    const { results, self } = supplier.run(slices);
    const made = known(results[0]) as JObject | null;
    // An adapter may call the Gson through its field.
    if (field && !initializes && slices.length === 1 && (field.isStatic || self)) field.set(self ?? null, made);
    return made;
  } catch (error) {
    const [unset] = supplier.unset;
    if (!(error instanceof JavaException) || !unset) throw error;
    const message = `${name} cannot be made: it needs the field ${unset.name}, which no code here sets`;
    throw new Refusal('missing', message, unset.at ?? at);
  }
}

function register({ field, slice }: Registration, supplier: Supplier): void {
  const { body, node } = slice;
  assume(
    `the code that fills \`${field.name}\` from elsewhere has all run by the time that the Gson is made`,
    field.at,
  );
  try {
    if (body.routine?.kind === 'initializer') body.routine.owner.initialize();
    else known(supplier.run([slice]).results[0]);
  } catch (error) {
    const at = body.placeOf(node);
    if (!at || !(error instanceof Refusal || error instanceof JavaException)) throw error;
    assume(`${placeOf(at)}, which cannot be run by itself, does not change \`${field.name}\``, at);
  }
}

function unlessFailing<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Refusal || error instanceof JavaException) return undefined;
    throw error;
  }
}

/** Runs some code in the place of a body's. Of the parameters it has only the receiver. */
function runAs({ definition, self }: Body, code: Ir, receiver: JRef = null): JValue {
  const invoke = interpret(() => tolerant({ ...definition, parameters: self ? [self] : [], body: code }));
  return self ? invoke(receiver) : invoke();
}

function notKnown(name: string, at: CodeRange | undefined): Unknown {
  return new Unknown(
    forWantOf(name, new Refusal('missing', `The value of ${name} is not known: no code here gives it one`, at)),
  );
}

interface Evaluated {
  readonly results: readonly JValue[];
  readonly self: JRef | undefined;
}

interface Supplied {
  readonly given: ReadonlyMap<Local, JValue>;
  readonly receiver?: JRef;
  /** Whether the caller has made the receiver, and done to it all that it does. */
  readonly isSetUp?: boolean;
}

/** What is known of the use that the code is run for. */
interface Hints {
  /** The keys of the bodies through which the type that is read comes. They tell which of several callers is meant. */
  trail?(): readonly string[];
  /** What the Gson is made to read. It tells which of several subclasses is meant. */
  readType?(): JType | undefined;
  /** Gives a value to a parameter that would else be unknown. */
  sampler?(local: Local, name: string, at: CodeRange | undefined): JValue | undefined;
}

export class Supplier {
  /** The fields that were needed, and for which no value was found. */
  readonly unset: JField[] = [];
  private readonly bodies: Bodies;
  /** The bodies whose slices are running, so that a cycle of calls ends. */
  private readonly open: Body[] = [];
  /** The keys of those that have been. */
  private readonly ran = new Set<string>();
  private injectionDepth = 0;
  private readonly filledBuilders = new Set<JField>();

  constructor(
    private readonly gsons: Gsons,
    private readonly hints: Hints = {},
  ) {
    this.bodies = gsons.bodies;
  }

  /** Evaluates the first slice, after the later ones that call it. A result may be an `Unknown`. */
  run([slice, ...callers]: readonly Slice[], idleCallers = 0): Evaluated {
    this.open.push(slice.body);
    this.ran.add(slice.body.key);
    try {
      return this.evaluate(slice, this.fromCaller(slice, callers, idleCallers));
    } finally {
      this.open.pop();
    }
  }

  private evaluate(slice: Slice, { given, receiver, isSetUp }: Supplied): Evaluated {
    const { body, inputs } = slice;
    const self = receiver ?? (body.self && inputs.includes(body.self) ? this.receiverOf(slice) : undefined);
    this.setFields(slice, self, isSetUp);
    if (self && !isSetUp) this.fillBuilders(slice, self);
    const others = inputs.filter((local) => local !== body.self);
    const declarations = others.map((local) =>
      declare(local, constant(given.get(local) ?? this.captured(local, body) ?? this.madeUp(local, body, true))),
    );
    const values = slice.values.map((value) => recovering(value));
    const inner = block(...declarations, ...slice.before, arrayOfItems(objectClass(), values));
    const code = slice.labels.reduce((within, label) => labelled(label, within), inner);
    const result = runAs(body, code, self);
    if (result instanceof JArray) return { results: result.items, self };
    throw new Refusal('missing', 'This code returns before it has made its Gson', body.placeOf(slice.node));
  }

  /** A builder that is kept in a field may be set up by another method of its object, which the project calls. */
  private fillBuilders(slice: Slice, self: JRef): void {
    const { bodies, gsons } = this;
    const fields = [...slice.fields].filter(
      (field) => !field.isStatic && holdsBuilder(field) && !this.filledBuilders.has(field),
    );
    for (const field of fields) {
      this.filledBuilders.add(field);
      for (const site of fillersOf(field, slice, bodies)) {
        const filler = gsons.slicer.slice(site, [site.node]);
        const at = site.body.placeOf(site.node) as CodeRange;
        const given = (): Supplied['given'] =>
          passedTo(filler).length > 0 ? this.fromCaller(filler, [], 0).given : new Map();
        const ran = unlessFailing(() => this.evaluate(filler, { given: given(), receiver: self }).results.map(known));
        const did = ran ? 'has changed' : 'cannot be run by itself, and does not change';
        assume(`${placeOf(at)} ${did} \`${field.name}\` by the time that the Gson is made`, at);
      }
    }
  }

  /** A caller may also set the fields that the slice reads. */
  private fromCaller(slice: Slice, callers: readonly Slice[], idleCallers: number): Supplied {
    const { body, fields } = slice;
    const needed = passedTo(slice);
    const wantsCaller =
      needed.length > 0 ? this.open.length < MAX_DEPTH : fields.size > 0 && idleCallers < MAX_IDLE_CALLERS;
    const site = callers.length === 0 && wantsCaller ? this.callerOf(slice) : undefined;
    const chain = site ? [this.gsons.callerSlice(slice, site)] : callers;
    if (chain.length === 0) return { given: new Map() };
    const passed = needed.filter((local) => argumentFor(local, body, chain[0].node as CallNode));
    const run = (slices: readonly Slice[]): Evaluated => this.run(slices, needed.length > 0 ? 0 : idleCallers + 1);
    const hasReceiver = chain[0].values.length > passed.length;
    // An object that cannot be made as its caller does is made as if there were none.
    const { results, self } =
      (hasReceiver ? unlessFailing(() => run(chain)) : run(chain)) ??
      run([this.gsons.slicer.slice(chain[0], chain[0].values.slice(0, -1)), ...chain.slice(1)]);
    const own = results.at(passed.length);
    const isSetUp = own instanceof JObject && !(own instanceof Unknown);
    return {
      given: new Map(passed.map((local, index) => [local, results[index]])),
      receiver: isCallOnSelf(chain[0]) ? self : isSetUp ? own : undefined,
      isSetUp,
    };
  }

  /** For a variable of the method around a local class. */
  private captured(local: Local, { outer, method, definition }: Body): JValue | undefined {
    const node = outer?.nodes.find((each) => each.kind === 'new' && each.constructor.owner === method?.owner);
    if (!outer || !node || definition.parameters.includes(local)) return undefined;
    return unlessRefused(() => this.run([this.gsons.slicer.slice({ body: outer, node }, [read(local)])]).results[0]);
  }

  private callerOf(slice: Slice): Site<CallNode> | undefined {
    const { body } = slice;
    const callers = this.bodies.callersOf(body).filter(({ key }) => !this.open.some((each) => each.key === key));
    const mayMatter = (): boolean => passedTo(slice).length > 0 || dependsOnReceiver(slice, this.bodies);
    if (callers.length < 2 || !mayMatter()) return callers.at(0)?.site();
    const onTrail = callers.find(({ key }) => this.hints.trail?.().includes(key));
    const [{ at }] = callers;
    if (!onTrail && at)
      assume(`\`${body.routine?.name}\` is called as at ${placeOf(at)}, and not by another of its callers`, at);
    return (onTrail ?? callers[0]).site();
  }

  /** What its constructor is given stays unknown until a field that holds it is needed. */
  private receiverOf(slice: Slice): JRef {
    const { method } = slice.body;
    const owner = method?.owner as JClass;
    const cls = this.hints.sampler ? owner : receiverClassOf(slice, owner, this.bodies, this.hints.readType);
    return method?.name === CONSTRUCTOR ? allocatorWithoutConstructor(cls)() : this.instanceOf(cls, false);
  }

  /** A Kotlin object, or else a new one that is constructed as far as it can be. */
  private instanceOf(cls: JClass, injects: boolean): JRef {
    const singleton = [cls, cls.enclosing]
      .flatMap((each) => each?.fields ?? [])
      .find(({ name, type, isStatic }) => isStatic && type === cls && (name === 'INSTANCE' || name === cls.simpleName));
    const existing = singleton && unlessRefused(() => singleton.get(null));
    if (existing) return existing as JRef;
    const instance = allocatorWithoutConstructor(cls)();
    const [constructor] = cls.constructors.toSorted(
      (one, other) => one.parameterTypes.length - other.parameterTypes.length,
    );
    const body = constructor && this.bodies.of(constructor);
    return body ? ((unlessRefused(() => this.call(body, instance, injects)) ?? instance) as JRef) : instance;
  }

  private call(body: Body, self: JRef | undefined, injects: boolean): JValue {
    const { definition } = body;
    const others = definition.parameters.filter((local) => local !== body.self);
    const declarations = others.map((local) => declare(local, constant(this.madeUp(local, body, injects))));
    return runAs(body, block(...declarations, definition.body), self);
  }

  /** For a parameter that no caller gives: its default, or what would be injected. */
  private madeUp(local: Local, body: Body, injects: boolean): JValue {
    const index = body.definition.parameters.indexOf(local) - Number(body.self !== undefined);
    const at = body.method?.at;
    const name =
      local.name || (this.bodies.declarationAt(at, 'method')?.parts('parameter')[index]?.name ?? 'a parameter');
    const provided = (): JValue | undefined => this.hints.sampler?.(local, name, at) ?? this.injected(local, at, index);
    return local.whenOmitted ?? (injects ? provided() : undefined) ?? notKnown(name, at);
  }

  private injected({ type }: Local | JField, at: CodeRange | undefined, index?: number): JValue | undefined {
    const cls = type.erasure;
    if (this.injectionDepth >= MAX_INJECTION_DEPTH) return undefined;
    this.injectionDepth++;
    const value = unlessRefused(() => {
      const provide = (body: Body): JValue =>
        this.call(body, body.self && this.instanceOf(body.self.type.erasure, true), true);
      const [provider] = providersOf(this.bodies, type, at, index);
      const element = cls.name === 'java.util.Set' ? elementTypeOf(type) : undefined;
      const members = element ? providersOf(this.bodies, element, at, index, true) : [];
      const made = members.map((body) => known(provide(body)) as JRef);
      if (made.length > 0) return filled(new LinkedHashSet(), made);
      if (provider) return provide(provider);
      const [constructor] = isUsersConcrete(cls) ? cls.constructors : [];
      if (!constructor) return undefined;
      if (!asksForInjection(this.bodies, cls))
        assume(`the \`${cls.simpleName}\` that the Gson is given is a new one`, at);
      return this.instanceOf(cls, true);
    });
    this.injectionDepth--;
    return value;
  }

  /** Gives each field that the slice needs, and that is still null or unknown, the value that some other code stores in it. */
  private setFields({ before, fields, body }: Slice, self: JRef | undefined, isSetUp = false): void {
    const assigned = new Set(before.flatMap((code) => nodesIn(code)).map(cellAssignedBy));
    for (const field of fields) {
      const isOwn = field.isStatic
        ? body.routine?.kind !== 'initializer' && !(field.modifiers & Modifier.final)
        : self instanceof JObject && self.cls.isSubclassOf(field.owner);
      if (!isOwn || field.isSynthetic || assigned.has(field) || this.open.length >= MAX_DEPTH) continue;
      const present = unlessRefused(() => field.get(self ?? null));
      // What the caller has left null is meant to be.
      if (isSetUp && !field.isStatic && present !== undefined) continue;
      if (present !== null && present !== undefined) {
        if (!this.hints.sampler) this.assumeNotSet(field);
        continue;
      }
      const value = this.storedIn(field, body) ?? this.injectedInto(field);
      if (value !== undefined) field.set(self ?? null, value);
      else if (present === null) this.unset.push(field);
    }
  }

  /** For a field that has a value, and a setter that the project calls from code which has not been run. */
  private assumeNotSet(field: JField): void {
    const setters = this.bodies
      .writersOf(field)
      .filter((site) => site.body.routine?.kind === 'method' && storesArgument(site));
    const at = setters.flatMap(({ body }) => this.bodies.callersOf(body)).find(({ key }) => !this.ran.has(key))?.at;
    if (at) assume(`\`${field.name}\` has not been set as at ${placeOf(at)} by the time that the Gson is made`, at);
  }

  private injectedInto(field: JField): JValue | undefined {
    return asksForInjection(this.bodies, field) ? this.injected(field, field.at) : undefined;
  }

  private storedIn(field: JField, user: Body): JValue | undefined {
    for (const site of this.bodies.writersOf(field)) {
      const { body, node } = site;
      const stored = essenceOf(node.value);
      const isConstructor = body.method?.name === CONSTRUCTOR;
      const isUncalledSetter =
        !isConstructor &&
        stored.kind === 'local' &&
        body.definition.parameters.includes(stored.local) &&
        this.bodies.callersOf(body).length === 0;
      if ((body === user ? !isConstructor : this.open.includes(body)) || isUncalledSetter) continue;
      const value = unlessRefused(() => this.run([this.gsons.slicer.slice(site, [node.value])]).results[0]);
      const at = body.placeOf(node);
      if (value === undefined || value === null || value instanceof Unknown || !at) continue;
      if (!isConstructor)
        assume(`\`${field.name}\` has been set as at ${placeOf(at)} by the time that the Gson is made`, at);
      return value;
    }
    return undefined;
  }
}
