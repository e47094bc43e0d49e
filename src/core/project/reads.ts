// Where a project reads a document, as which type, and with which Gson.
import type { CompilationUnit, Routine } from '../code/front-end.ts';
import { GSON } from '../code/ir/effects.ts';
import type { Ir } from '../code/ir/nodes.ts';
import { HTTP_ANNOTATION, isNotConverted, isResponseWrapper } from '../code/retrofit-names.ts';
import { isUsers } from '../code/types/classes.ts';
import { variablesIn } from '../code/types/inference.ts';
import { cached, lazy } from '../common/lazy.ts';
import { TYPE_ADAPTER } from '../gson/adapter.ts';
import type { JClass } from '../jvm/class.ts';
import { type CodeRange, unlessRefused } from '../jvm/refusal.ts';
import { type JType, ParameterizedType, WildcardType } from '../jvm/types.ts';
import { type Bodies, type Body, calleeOf, isCall, isCalledAs, sitesIn } from './bodies.ts';
import { callPattern, wordPattern } from './file-index.ts';
import {
  bodiesOf,
  type Frame,
  isGsonConverter,
  TAKES_CONVERTER,
  takesConverter,
  TypeFlow,
  type TypeValue,
} from './flow.ts';
import { type Gsons, isInAdapter, type ProjectGson } from './gsons.ts';

export interface Read {
  readonly type: JType;
  /** Where the code names the type. */
  readonly at: CodeRange;
  readonly via: 'fromJson' | 'retrofit';
  /** The method of the Retrofit interface. */
  readonly route?: Routine;
  /** Whether that is a `suspend` function which returns the body itself, and so cannot be given null. */
  readonly refusesNull?: boolean;
  /** Retrofit 1's converter calls `fromJson`, and so is lenient. */
  readonly isRetrofit1?: boolean;
  /** The bodies that pass the type along. */
  readonly trail?: readonly Body[];
  /** Those that it may be read with. None if the Gson comes from code that is not here. */
  gsons(): readonly ProjectGson[];
}

/** A call that takes a type, and the operands that give it and its Gson. */
type Matcher = (node: Ir) => { readonly type: Ir | undefined; readonly gson: Ir | undefined } | undefined;

const MAX_WRAPPERS_DEEP = 8;
const MANY_CALLERS = 100;
const NAMES_A_TYPE = /[ck]lass|clazz|cls|type|token/i;

/** The betas of Retrofit 2 had this package too. */
const RETROFIT_1 = /\bimport\s+retrofit\.http\./;
/** Its annotations have the names of Retrofit's. */
const JAX_RS = /\bimport\s+(javax|jakarta)\.ws\.rs\.(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|\*)/;
const OTHER_CONVERTER = /\b(Moshi|Jackson)Converter(Factory)?\b|\basConverterFactory\b/;

const CALL_ADAPTER_FACTORY = /\bCallAdapter\.Factory\b/;
const TESTED_CLASS =
  /[!=]=\s*(\w+)(?:\.|::)class\b|\b(\w+)(?:\.|::)class(?:\.java)?(?:\s*(?:[!=]=|->)|\.(?:isAssignableFrom|equals)\b)/g;

const fromJson: Matcher = (node) => {
  if (node.kind === 'unresolved')
    return node.name === 'fromJson' ? { type: node.args[1], gson: node.receiver } : undefined;
  if (node.kind !== 'call') return undefined;
  const { name, owner } = node.method;
  if (owner.name === GSON) return name === 'fromJson' ? { type: node.args[1], gson: node.receiver } : undefined;
  const isRead = owner.name === TYPE_ADAPTER && /^(fromJson(Tree)?|read)$/.test(name);
  return isRead ? { type: node.receiver, gson: node.receiver } : undefined;
};

const READING = ['fromJson', 'fromJsonTree', 'getAdapter'];

const createService: Matcher = (node) =>
  node.kind === 'unresolved' && node.name === 'create' && !isGsonConverter(node)
    ? { type: node.args[0], gson: node.receiver }
    : undefined;

export class Reads {
  private everyRead: readonly Read[] | undefined = undefined;
  private readonly byClass = new Map<JClass, readonly Read[]>();
  private readonly untyped = new Map<Ir, Read['gsons']>();
  private readonly types: TypeFlow;
  private readonly services = lazy(() =>
    this.usesOf(createService, ['create'], ({ text }, method) => method !== 'create' || /retrofit/i.test(text)),
  );
  /** The classes that the project's own call adapters look for. */
  private readonly adaptedNames = lazy(() => {
    const factories = this.bodies.program.unitsMatching(CALL_ADAPTER_FACTORY);
    return new Set(
      factories.flatMap(({ text }) => Array.from(text.matchAll(TESTED_CLASS), ([, one, other]) => one ?? other)),
    );
  });
  private readonly converters = lazy(() => {
    const { bodies, gsons } = this;
    const made = sitesIn(bodies.matching(/GsonConverterFactory/), isGsonConverter);
    const given = sitesIn(bodies.matching(TAKES_CONVERTER), takesConverter);
    return gsons.of([
      ...made.flatMap(({ body, node }) => gsons.flow.of(node, { body })),
      ...given.flatMap(({ body, node }) => gsons.flow.of(node.args[0], { body })),
    ]);
  });

  constructor(
    private readonly bodies: Bodies,
    private readonly gsons: Gsons,
  ) {
    this.types = new TypeFlow(bodies);
  }

  /** The calls of `fromJson` in the order of the files, then the methods of Retrofit interfaces. */
  all(): readonly Read[] {
    return (this.everyRead ??= [...this.usesOf(fromJson, READING), ...this.routes()]);
  }

  /** At least those whose types name a class. In a large project most files need no parsing for that. */
  ofClass(cls: JClass): readonly Read[] {
    const name = wordPattern(cls.simpleName);
    const mayRead = ({ text }: CompilationUnit, method: string): boolean =>
      name.test(text) || !spellsEveryType(text, method);
    const list = (): Read[] => [
      ...this.usesOf(fromJson, READING, mayRead),
      ...this.routes(({ text }) => name.test(text)),
    ];
    return this.everyRead ?? cached(this.byClass, cls, list);
  }

  /** Those that read a type which cannot be followed, such as one that reflection finds. */
  untypedGsons(): ProjectGson[] {
    this.all();
    return [...new Set([...this.untyped.values()].flatMap((gsons) => gsons()))];
  }

  /** A Retrofit that has only another library's converter reads nothing with Gson. */
  hasRoutes(): boolean {
    const { bodies } = this;
    return bodies.hasText(HTTP_ANNOTATION) && (!bodies.hasText(OTHER_CONVERTER) || this.converters().length > 0);
  }

  /** A body whose call takes its type from a parameter is a wrapper, and each call of that is followed into it. */
  private usesOf(
    match: Matcher,
    methodNames: readonly string[],
    mayCall = (_unit: CompilationUnit, _method: string): boolean => true,
  ): Read[] {
    const wrappers: Body[] = [];
    const found = new Map<Body, Read[]>();
    const pending = new Set(
      methodNames.flatMap((name) => this.bodies.matching(callPattern(name), (unit) => mayCall(unit, name))),
    );
    for (const body of pending) {
      pending.delete(body);
      const root = (this.types.root = { body });
      const uses = this.usesIn(root, match, wrappers);
      const isReified = body.routine?.isReified === true;
      found.set(body, isReified ? [] : uses.filter((use) => use !== 'open'));
      if (wrappers.includes(body) || !(isReified ? uses.length > 0 : uses.includes('open'))) continue;
      wrappers.push(body);
      const callers = this.bodies.mentioning(body, (unit) => mayCall(unit, body.routine?.name ?? ''));
      // A wrapper such as `get` has the name of many another method.
      const likely =
        callers.length > MANY_CALLERS && !isReified ? callers.filter(({ text }) => NAMES_A_TYPE.test(text)) : callers;
      for (const caller of likely.flatMap((routine) => this.bodies.bodiesIn(routine))) pending.add(caller);
    }
    return [...found.values()].flat().sort((one, other) => this.bodies.compare(one.at, other.at));
  }

  private usesIn(frame: Frame, match: Matcher, wrappers: readonly Body[]): (Read | 'open')[] {
    const { body } = frame;
    return body.nodes.flatMap((node): (Read | 'open')[] => {
      const operands = match(node);
      const callsWrapper = isCall(node) && wrappers.some(({ method }) => method && isCalledAs(method, calleeOf(node)));
      if (!(operands ?? callsWrapper) || isInAdapter({ body, node })) return [];
      if (!operands) {
        if (!isCall(node) || bodiesOf(frame).length > MAX_WRAPPERS_DEEP) return [];
        const callees = this.bodies.calledBy(node).filter((callee) => !bodiesOf(frame).includes(callee));
        const inner = callees.flatMap((callee) =>
          this.usesIn({ body: callee, caller: { frame, call: node } }, match, wrappers),
        );
        // A reified type is spelled at the call.
        const isReified = callees.some(({ routine }) => routine?.isReified);
        return inner.map((use) => (use !== 'open' && isReified ? { ...use, at: body.placeOf(node) ?? use.at } : use));
      }
      const gsons = lazy(() => this.gsons.of(this.gsons.flow.of(operands.gson, frame)));
      const types = operands.type ? this.types.of(operands.type, frame) : this.reifiedAt(node, body);
      if (types.length === 0 && match === fromJson && !frame.caller) this.untyped.set(node, gsons);
      return types.flatMap(({ type, at, trail = [] }): (Read | 'open')[] => {
        if (!type || variablesIn(type).length > 0) return ['open'];
        const whole = [...bodiesOf(frame), ...trail];
        return at ? [{ type, at, via: 'fromJson', gsons: lazy(() => madeAlong(whole, gsons())), trail: whole }] : [];
      });
    });
  }

  /** The type of a library's reified function, such as Retrofit's `create()`: its argument, or what it is declared to give. */
  private reifiedAt(node: Ir, body: Body): TypeValue[] {
    const at = body.placeOf(node);
    const unit = at && this.bodies.program.unitNamed(at.file);
    if (node.kind !== 'unresolved' || !at || unit?.language !== 'kotlin') return [];
    const call = unit.syntax().nodeAt(at);
    const holder = node.name === 'create' ? call.closest('method', 'variable') : undefined;
    const written = call.part('typeArgument') ?? holder?.part('type');
    const type = written && unlessRefused(() => unit.resolveType(written.text));
    return type ? [{ type, at }] : [];
  }

  private routes(isFileWanted?: (unit: CompilationUnit) => boolean): Read[] {
    if (!this.hasRoutes()) return [];
    const byService = new Map<JClass, readonly ProjectGson[]>();
    return this.bodies.routinesMatching(HTTP_ANNOTATION, isFileWanted).flatMap((route): Read[] => {
      const { method, owner, at } = route;
      const text = this.bodies.unitOf(at)?.text ?? '';
      if (!method?.isAbstract || !owner.isInterface || JAX_RS.test(text)) return [];
      const declared = unlessRefused(() => route.resultType?.() ?? method.returnType);
      // Retrofit 1 hands the body to a callback.
      const callback = method.parameterTypes.findLast(({ erasure }) => erasure.name === 'retrofit.Callback');
      const type = declared && bodyTypeOf(callback ?? declared, this.adaptedNames());
      const gsons = (): readonly ProjectGson[] => cached(byService, owner, () => this.gsonsOfService(owner));
      if (!type || variablesIn(type).length > 0) return [];
      const isRetrofit1 = RETROFIT_1.test(text) && !this.bodies.hasText(/\bretrofit\.(Retrofit|Call)\b/);
      const refusesNull = route.isSuspend && type === declared;
      return [{ type, at: method.at ?? at, via: 'retrofit', route, isRetrofit1, refusesNull, gsons }];
    });
  }

  gsonsOfService(service: JClass): readonly ProjectGson[] {
    const converters = this.converters();
    if (converters.length < 2) return converters;
    const isService = ({ type }: Read): boolean => unlessRefused(() => type.erasure.isSubclassOf(service)) ?? false;
    const tied = new Set(
      this.services()
        .filter(isService)
        .flatMap((use) => use.gsons()),
    );
    const own = converters.filter((gson) => tied.has(gson));
    return own.length > 0 ? own : converters;
  }
}

/**
 * An object may get its type and its Gson from one call, of one of several constructors. Of the Gsons that are made alike,
 * those are meant whose calls are those that pass the type, for as far as any are.
 */
function madeAlong(trail: readonly Body[], gsons: readonly ProjectGson[]): readonly ProjectGson[] {
  const isAlike = ({ slices: [one] }: ProjectGson, { slices: [other] }: ProjectGson): boolean =>
    one.body === other.body
      ? one.node === other.node
      : [one, other].every(({ body }) => body.routine?.kind === 'constructor') &&
        one.body.method?.owner === other.body.method?.owner;
  const reachOf = ({ slices }: ProjectGson): number => {
    const index = slices.findIndex(({ body }) => !trail.includes(body));
    return index < 0 ? Infinity : index;
  };
  return gsons.filter((gson) => !gsons.some((other) => isAlike(other, gson) && reachOf(other) > reachOf(gson)));
}

const ARGUMENT = String.raw`(?:[^(),\n]|\([^()\n]*\))*`;
const SPELLED_TYPE = String.raw`[\w.[\]<>]+(?:\.class|::class\.java)|new TypeToken<[^;{]*>\(\)\s*\{\s*\}\.getType\(\)`;

/** Whether each call of a method ends in a class literal or a `TypeToken`, so that it reads only what the text names. */
function spellsEveryType(text: string, method: string): boolean {
  const { source } = wordPattern(method);
  const count = (pattern: string): number => text.match(new RegExp(pattern, 'g'))?.length ?? 0;
  return (
    !/reified|typealias|import .* as /.test(text) &&
    count(source) === count(String.raw`${source}\((?:${ARGUMENT},)*\s*(?:${SPELLED_TYPE})\s*\)`)
  );
}

/** Only known wrappers are taken off: a project's own `Result<T>` is a model, unless a call adapter makes it. */
function bodyTypeOf(type: JType, adapted: ReadonlySet<string>): JType | undefined {
  if (type instanceof WildcardType) return bodyTypeOf(type.lower ?? type.upper, adapted);
  const { name, simpleName, kind } = type.erasure;
  const isAdapted = adapted.has(simpleName) && !name.startsWith('java.');
  if (isAdapted && type instanceof ParameterizedType) return bodyTypeOf(type.typeArguments[0], adapted);
  if (isUsers(type.erasure) && kind !== 'missing') return type;
  if (isNotConverted(name)) return undefined;
  if (!isResponseWrapper(name)) return type;
  return type instanceof ParameterizedType ? bodyTypeOf(type.typeArguments[0], adapted) : undefined;
}
