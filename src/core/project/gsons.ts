// Every Gson that a project makes. One expression makes several if its callers pass it different things.
import type { CompilationUnit } from '../code/front-end.ts';
import { read } from '../code/ir/build.ts';
import { type Cell, cellAssignedBy, cellReadBy, GSON, GSON_BUILDER } from '../code/ir/effects.ts';
import type { Ir, Local } from '../code/ir/nodes.ts';
import { essenceOf } from '../code/ir/walk.ts';
import { hasAncestorMatching, ownerName } from '../code/types/classes.ts';
import { cached, lazy } from '../common/lazy.ts';
import type { JClass } from '../jvm/class.ts';
import { JField } from '../jvm/member.ts';
import { type CodeRange, unlessRefused } from '../jvm/refusal.ts';
import { type Bodies, type Body, type Caller, type CallNode, type Site, sitesIn } from './bodies.ts';
import { argumentFor, type Frame, GsonFlow, makesGson, type Making } from './flow.ts';
import { dependsOnReceiver, isCallOnSelf, ownReceiverOf } from './receivers.ts';
import { type Slice, Slicer } from './slice.ts';

export interface ProjectGson {
  /** `Class.member`, or the variable of a snippet. No two are alike. */
  readonly name: string;
  /** The expression that makes it. */
  readonly at: CodeRange;
  /** The code that makes it, then that of each caller which passes it something. */
  readonly slices: readonly Slice[];
  /** The field that keeps it, if that is a `Gson`. */
  readonly field: JField | undefined;
  /** Whether it has no builder. */
  readonly isPlain: boolean;
  /** Whether it stands outside any class. */
  readonly isLoose: boolean;
  /** Whether it serves only an adapter, or only writes, so that no document is read with it. */
  readonly isAuxiliary: boolean;
}

/** A Gson as plain data: its name, and the places of its slices. */
interface Whereabouts {
  readonly name: string;
  readonly places: readonly CodeRange[];
}

const MAY_MAKE_GSON = /\bcreate\s*\(\s*\)|\bGson\s*(\(\s*\)|::new)|::Gson\b|GsonBuilder|\b(gson|GsonSerializer)\s*[({]/;
const ADAPTER = /^com\.google\.gson\.(TypeAdapter(Factory)?|Json(Des|S)erializer|InstanceCreator)$/;
const MAX_CALLERS_DEEP = 4;

const isAdapter = (cls: JClass): boolean => unlessRefused(() => hasAncestorMatching(cls, ADAPTER)) ?? false;

/** Whether a site runs while Gson is reading or writing. */
export function isInAdapter({ body, node }: Site): boolean {
  const isInLambda = body
    .ancestorsOf(node)
    .some((each) => each.kind === 'lambda' && isAdapter(each.functionalInterface));
  const { method, outer } = body;
  const isInMethod = ({ method: own }: Body): boolean =>
    own !== undefined &&
    !own.isStatic &&
    (isAdapter(own.owner) || (/^(de)?serialize$/.test(own.name) && own.parameterTypes.length === 3));
  return isInLambda || (method !== undefined && isInMethod(body)) || (outer !== undefined && isInMethod(outer));
}

const placeOf = ({ body, node }: Site): CodeRange => body.placeOf(node) as CodeRange;
const rangeKey = ({ file, from, to }: CodeRange): string => `${file} ${from} ${to}`;
const isSamePlace = (one: CodeRange | undefined, other: CodeRange): boolean =>
  !!one && rangeKey(one) === rangeKey(other);
const keyOf = (slices: readonly Slice[]): string => slices.map((slice) => rangeKey(placeOf(slice))).join();

/** For those of two views of one program. */
export const isSameGson = (one: ProjectGson, other: ProjectGson): boolean => keyOf(one.slices) === keyOf(other.slices);

/** A field's first Gson gives way to one that is made anew from the same static builder, as that is filled. */
function isRenewedBy(first: ProjectGson, later: ProjectGson): boolean {
  const [[one], [other]] = [first.slices, later.slices];
  const builderOf = ({ node }: Slice): Cell | undefined =>
    node.kind === 'call' && node.receiver ? cellReadBy(essenceOf(node.receiver)) : undefined;
  return (
    first.field !== undefined &&
    first.field === later.field &&
    one.body.routine?.kind === 'initializer' &&
    other.body.routine?.kind === 'method' &&
    other.before.length === 0 &&
    builderOf(one) instanceof JField &&
    builderOf(one) === builderOf(other)
  );
}

/** The variables and fields of its own body that a site's value goes into, itself or inside something such as `lazy`. */
function holdersOf({ body, node }: Site): Cell[] {
  const holders = new Set<Cell>();
  const carry = (carrier: Ir): void => {
    const ancestors = body.ancestorsOf(carrier);
    const end = ancestors.findIndex((each) => each.kind === 'call' && each.method.owner.name === GSON);
    for (const cell of ancestors.slice(0, end < 0 ? undefined : end).flatMap((each) => cellAssignedBy(each) ?? [])) {
      if (holders.has(cell)) continue;
      holders.add(cell);
      body.nodes.filter((each) => each.kind === 'local' && each.local === cell).forEach(carry);
    }
  };
  carry(node);
  return [...holders].filter(({ name }) => name);
}

/** Whether `toJson` is all that is done with it, at once or through a variable. That of pasted code is there to be used. */
function onlyWrites(site: Site, isProject: boolean): boolean {
  const { body, node } = site;
  const writes = (value: Ir): boolean => {
    const user = body.ancestorsOf(value).find((each) => each.kind === 'call');
    return user?.receiver !== undefined && essenceOf(user.receiver) === value && user.method.name.startsWith('toJson');
  };
  const holders = holdersOf(site);
  const uses = body.nodes.filter((each) => each.kind === 'local' && holders.includes(each.local));
  const isLocal = isProject && holders.every((cell) => !(cell instanceof JField));
  return writes(node) || (isLocal && uses.length > 0 && uses.every(writes));
}

/** The parameters that a slice needs, apart from its receiver. */
export const passedTo = ({ body, inputs }: Slice): Local[] =>
  inputs.filter((local) => local !== body.self && body.definition.parameters.includes(local));

export class Gsons {
  readonly flow: GsonFlow;
  /** A snippet's own first, then those with a builder in the order of the files, then the plain ones. */
  readonly all: () => readonly ProjectGson[] = lazy(() => [...this.byKey().values()]);
  private readonly slices = new Map<Ir, Slice>();
  private readonly byKey = lazy(() => this.findIn(({ text }) => /gson/i.test(text)));
  private readonly found = new Map<string, ProjectGson>();

  constructor(
    readonly bodies: Bodies,
    readonly slicer = new Slicer(bodies),
  ) {
    this.flow = new GsonFlow(bodies);
  }

  /** Those that some makings are. */
  of(makings: readonly Making[]): ProjectGson[] {
    const keys = new Set(makings.flatMap((making) => this.chainsOf(making)).map(keyOf));
    return [...this.byKey()].flatMap(([key, gson]) => (keys.has(key) ? gson : []));
  }

  /** Those that `Class.member` or `File.java:LINE` stands for. The member may merely hold or return one. */
  named(text: string): ProjectGson[] {
    let found: ProjectGson[] | undefined;
    const search = (): Whereabouts[] =>
      (found = this.search(text)).map(({ name, slices }) => ({ name, places: slices.map(placeOf) }));
    const known = this.bodies.memory.recall(`named ${text}`, search);
    return found ?? known.map((each) => this.foundAt(each));
  }

  /** One that an earlier run has found. Only its own chain of calls is lowered. */
  private foundAt({ name, places: [first, ...calls] }: Whereabouts): ProjectGson {
    const bodies = this.bodies.matching(MAY_MAKE_GSON, (unit) => unit.name === first.file);
    const isFirst = (site: Site): boolean => isSamePlace(placeOf(site), first);
    const made = sitesIn(bodies, makesGson).find(isFirst);
    const slices = made ? [this.sliceOf(made)] : bodies.flatMap((body) => this.unfinishedIn(body)).filter(isFirst);
    for (const [index, place] of calls.entries()) {
      const caller = this.bodies.callersOf(slices[index].body).find(({ at }) => isSamePlace(at, place)) as Caller;
      slices.push(this.callerSlice(slices[index], caller.site()));
    }
    return cached(this.found, keyOf(slices), () => ({ ...this.describe(slices), name }));
  }

  private search(text: string): ProjectGson[] {
    // Most are made in the class that they are named after, and then the other files need no look.
    const home = /(\w+)\.\w+$/.exec(text)?.[1];
    const declaring = new Set(home ? this.bodies.program.unitsDeclaring(home).map(({ name }) => name) : []);
    const isNamed = ({ name }: ProjectGson): boolean => name === text;
    const near = [...this.findIn(({ name }) => declaring.has(name), false).values()].filter(isNamed);
    const exact = near.length > 0 ? near : this.all().filter(isNamed);
    if (exact.length > 0) return exact;
    const maker = this.makerNamed(text);
    if (maker) return [maker];
    const [, file, line] = /^(.+):(\d+)$/.exec(text) ?? [];
    if (file) return this.onLine(file.replaceAll('\\', '/'), Number(line));
    const [, className, member] = /^(.+)\.(\w+)(?:\(\))?$/.exec(text) ?? [];
    if (!member) return [];
    const isOwner = (cls: JClass): boolean =>
      `.${cls.name.replace('$Companion', '').replaceAll('$', '.')}`.endsWith(`.${className.replace('.Companion', '')}`);
    const bodies = this.bodies.matching(new RegExp(`\\b${member}\\b`)).filter(({ outer }) => !outer);
    const methods = bodies.filter(({ routine }) => routine?.name === member && isOwner(routine.owner));
    const fields = bodies
      .flatMap(({ routine }) => (routine && isOwner(routine.owner) ? routine.owner.fields : []))
      .filter(({ name }) => name === member);
    const made = this.all().filter(({ slices }) => slices.some(({ body }) => methods.includes(body)));
    const held = this.of([
      ...methods.flatMap((body) => this.flow.of(body.definition.body, { body })),
      ...fields.flatMap((field) => this.flow.ofField(field)),
    ]);
    return held.length > 0 ? held : made;
  }

  /** Where several callers set up the object of a method, its own name stands for it on one that none has set up. */
  private makerNamed(text: string): ProjectGson | undefined {
    const [, name, number = 1] = /^(.*?)(?:#(\d+))?$/s.exec(text) ?? [];
    const starts = this.all()
      .flatMap(({ slices }) => slices.slice(1).map((_, index) => slices.slice(0, index + 1)))
      .filter((start) => passedTo(start[start.length - 1]).length === 0 && this.describe(start).name === name);
    const key = [...new Set(starts.map(keyOf))].at(Number(number) - 1);
    const [start, ...others] = starts.filter((each) => keyOf(each) === key);
    if (!start || (others.length === 0 && name === text)) return undefined;
    return cached(this.found, keyOf(start), () => ({ ...this.describe(start), name: text }));
  }

  has(gson: ProjectGson): boolean {
    return this.found.get(keyOf(gson.slices)) === gson;
  }

  /** The slice of a call that gives a slice its parameters, and the fields that it needs. */
  callerSlice(slice: Slice, site: Site<CallNode>): Slice {
    const values = passedTo(slice).flatMap((local) => argumentFor(local, slice.body, site.node) ?? []);
    const receiver = this.receiverAt(slice, site);
    const fields = [...slice.fields].filter(({ isStatic }) => isStatic || isCallOnSelf(site));
    return this.slicer.slice(site, receiver ? [...values, receiver] : values, fields);
  }

  /** The receiver that a call gives a slice, if that matters and is not the caller's own. */
  private receiverAt(slice: Slice, site: Site<CallNode>): Ir | undefined {
    const receiver = site.node.kind === 'call' && !isCallOnSelf(site) ? site.node.receiver : undefined;
    return receiver && dependsOnReceiver(slice, this.bodies) ? receiver : undefined;
  }

  private onLine(file: string, line: number): ProjectGson[] {
    const holds = (at: CodeRange | undefined): boolean => {
      if (!at || !`/${at.file.replaceAll('\\', '/')}`.endsWith(`/${file.replace(/^\.\//, '')}`)) return false;
      const text = this.bodies.unitOf(at)?.text.slice(at.from, at.to) ?? '';
      return at.line <= line && line < at.line + text.split('\n').length;
    };
    const statementOf = ({ body, node }: Slice): CodeRange | undefined => body.statementAround(node)?.at;
    const methodOf = ({ body: { routine } }: Slice): CodeRange | undefined =>
      routine?.kind === 'method' ? routine.at : undefined;
    const setupOf = ({ before }: Slice): (CodeRange | undefined)[] =>
      before.map((each) => (each.kind === 'statement' ? each.at : undefined));
    const narrowestFirst = [placeOf, statementOf, setupOf, methodOf].map((rangesOf) =>
      this.all().filter(({ slices }) => slices.flatMap(rangesOf).some(holds)),
    );
    return narrowestFirst.find((found) => found.length > 0) ?? [];
  }

  private findIn(isWanted: (unit: CompilationUnit) => boolean, isWhole = true): Map<string, ProjectGson> {
    const bodies = this.bodies.matching(MAY_MAKE_GSON, isWanted);
    const sites = sitesIn(bodies, makesGson).filter(placeOf);
    const chains = sites.flatMap(({ body, node }) => this.chainsOf({ frame: { body }, node }));
    if (isWhole && !sites.some(({ node }) => node.kind === 'call'))
      chains.push(...bodies.flatMap((body) => this.unfinishedIn(body)).map((slice) => [slice]));
    const all = [...new Map(chains.map((slices) => [keyOf(slices), slices]))].map(([key, slices]) => ({
      key,
      ...this.describe(slices),
    }));
    const found = all.filter((gson) => !all.some((other) => isRenewedBy(gson, other)));
    const isSnippets = ({ isLoose, name }: ProjectGson): boolean => isLoose && name === 'gson';
    const rank = (gson: ProjectGson): number => (isSnippets(gson) ? 0 : gson.isPlain ? 3 : gson.isLoose ? 1 : 2);
    // Of two values of a snippet's variable, the later stays.
    found.sort((a, b) => rank(a) - rank(b) || this.bodies.compare(a.at, b.at) * (isSnippets(a) ? -1 : 1));
    const counts = new Map<string, number>();
    for (const { key, ...gson } of found.toSorted((a, b) => a.slices.length - b.slices.length)) {
      const count = (counts.get(gson.name) ?? 0) + 1;
      counts.set(gson.name, count);
      cached(this.found, key, () => (count > 1 ? { ...gson, name: `${gson.name}#${count}` } : gson));
    }
    return new Map(found.map(({ key }) => [key, this.found.get(key) as ProjectGson]));
  }

  private chainsOf({ frame, node }: Making): Slice[][] {
    return this.extended([this.sliceOf({ body: frame.body, node })], frame);
  }

  private sliceOf(site: Site): Slice {
    const { node } = site;
    return cached(this.slices, node, () => this.slicer.slice(site, node.kind === 'unresolved' ? [] : [node]));
  }

  private extended(chain: Slice[], { body, caller }: Frame): Slice[][] {
    const last = chain[chain.length - 1];
    const isPassed = passedTo(last).length > 0;
    if (chain.length > MAX_CALLERS_DEEP || !(isPassed || dependsOnReceiver(last, this.bodies))) return [chain];
    const callers = caller
      ? [caller]
      : this.bodies.callersOf(body).map(({ site }) => ({ frame: { body: site().body }, call: site().node }));
    const chains = callers
      .filter(({ frame }) => !chain.some((slice) => slice.body === frame.body))
      .flatMap(({ frame, call }) =>
        isPassed || ownReceiverOf({ body: frame.body, node: call })
          ? this.extended([...chain, this.callerSlice(last, { body: frame.body, node: call })], frame)
          : [chain],
      );
    return chains.length > 0 ? chains : [chain];
  }

  /** People paste a builder without its `create()`. It counts as it is at the end of its block. */
  private unfinishedIn(body: Body): Slice[] {
    const node = body.nodes.find((each) => each.kind === 'new' && each.constructor.owner.name === GSON_BUILDER);
    const ancestors = node ? body.ancestorsOf(node) : [];
    const end = ancestors.findIndex(
      (each) => each.kind === 'statement' || each.kind === 'jump' || cellAssignedBy(each),
    );
    if (!node || end < 0) return [];
    const holder = ancestors[end];
    const home = ancestors.slice(end).find((each) => each.kind === 'block');
    if (holder.kind !== 'let' || !home) {
      const whole = ancestors[end - 1] ?? node;
      return [this.slicer.slice({ body, node: whole }, [whole])];
    }
    return [{ ...this.slicer.slice({ body, node: home }, [read(holder.local)], [], home.items), node }];
  }

  private describe(slices: readonly Slice[]): ProjectGson {
    const [{ node }] = slices;
    const { body } = slices[slices.length - 1];
    const { routine } = body;
    const holders = holdersOf(slices[slices.length - 1]);
    const fields = holders.filter((cell) => cell instanceof JField);
    const field = fields.find(({ type }) => type.erasure.name === GSON);
    const isLoose = routine?.isLoose ?? false;
    const ownName = routine?.kind === 'method' ? routine.name : undefined;
    const named = isLoose && !ownName ? holders.find(({ name }) => name === 'gson') : undefined;
    const holder = named?.name ?? field?.name ?? ownName ?? (fields.at(0) ?? holders.at(0))?.name ?? 'gson';
    const member = holder.replace(/\$delegate$/, '');
    const owner = field?.owner ?? routine?.owner;
    return {
      name: isLoose || !owner ? member : `${ownerName(owner)}.${member}`,
      at: placeOf(slices[0]),
      slices,
      field,
      isPlain: node.kind !== 'call' && makesGson(node),
      isLoose,
      isAuxiliary: onlyWrites(slices[0], this.bodies.program.isProject) || slices.some(isInAdapter),
    };
  }
}
