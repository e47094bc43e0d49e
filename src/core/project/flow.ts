// Follows a Gson or a type back from where it is used to where it is made: through variables, fields, calls and injection.
import { GSON, GSON_BUILDER } from '../code/ir/effects.ts';
import type { Ir, IrOf, Local } from '../code/ir/nodes.ts';
import { essenceOf, nodesIn, operandsOf } from '../code/ir/walk.ts';
import { classesIn, hasAncestorMatching, isUsers } from '../code/types/classes.ts';
import { JClass } from '../jvm/class.ts';
import type { JField } from '../jvm/member.ts';
import { missingSupertypeOf } from '../jvm/missing-class.ts';
import { Modifier } from '../jvm/modifiers.ts';
import { type CodeRange, unlessRefused } from '../jvm/refusal.ts';
import { arrayOf, isType, type JType, ParameterizedType } from '../jvm/types.ts';
import { type Bodies, type Body, type CallNode, sitesIn } from './bodies.ts';
import { wordPattern } from './file-index.ts';
import { asksContainer, containerEntries, providersOf } from './injection.ts';

/** A body, and the call that it is followed from. Without one, its parameters may come from any caller. */
export interface Frame {
  readonly body: Body;
  readonly caller?: { readonly frame: Frame; readonly call: CallNode };
}

/** An expression that makes a Gson, as it is reached. */
export interface Making {
  readonly frame: Frame;
  readonly node: Ir;
}

/** A type, and where the code spells it. Without `type`, it is a parameter of the frame that the search began in. */
export interface TypeValue {
  readonly type?: JType;
  readonly at?: CodeRange;
  /** The bodies that pass it along. */
  readonly trail?: readonly Body[];
}

const MAX_DEPTH = 12;

const CARRIES_NOTHING =
  /^(java\.lang\.(String|Boolean|Integer|Long|Double|Float)|java\.io\..*|com\.google\.gson\.(GsonBuilder|Json.*|stream\..*))$/;

/** `Unknown` and `Void` are the types of what could not be inferred. */
const KEEPS_GSON =
  /(^|\.)(Gson|TypeAdapter|Retrofit(\.Builder)?|GsonConverter(Factory)?|Converter(\.Factory)?|Lazy|Unknown|Void)$/;
const IS_INJECTED = /^(Gson|Retrofit|Retrofit\.Builder|Builder|GsonConverterFactory|Converter\.Factory|Factory)$/;

/** What the receiver's operand stands for in `new`. */
const argumentsOf = (call: CallNode): readonly (Ir | undefined)[] =>
  call.kind === 'call' ? operandsOf(call) : [undefined, ...call.args];

/** What a call gives for a parameter of the body that it runs. */
export const argumentFor = (parameter: Local, { definition }: Body, call: CallNode): Ir | undefined =>
  argumentsOf(call)[definition.parameters.indexOf(parameter)];

export const bodiesOf = ({ body, caller }: Frame): Body[] => [body, ...(caller ? bodiesOf(caller.frame) : [])];

export const isGsonConverter = (node: Ir): boolean => {
  if (node.kind !== 'unresolved' || node.name !== 'create') return false;
  const receiver = node.receiver && essenceOf(node.receiver);
  return (
    (receiver ? receiver.kind === 'unresolved' && receiver.name : node.refusal.absentCode) === 'GsonConverterFactory'
  );
};

/** The methods by which Retrofit's builders take a converter. */
export const TAKES_CONVERTER = /\b(addConverterFactory|setConverter)\b/;

export const takesConverter = (node: Ir): node is IrOf<'unresolved'> =>
  node.kind === 'unresolved' && TAKES_CONVERTER.test(node.name);

/** A class of the project that Retrofit can be given. */
const isConverter = (cls: JClass): boolean =>
  isUsers(cls) && /\bConverter\b/.test(unlessRefused(() => missingSupertypeOf(cls))?.name ?? '');

export function makesGson(node: Ir): boolean {
  if (node.kind === 'new') return node.constructor.owner.name === GSON;
  if (node.kind === 'call') {
    const { name, owner } = node.method;
    return owner.name === GSON_BUILDER ? name === 'create' : owner.name.startsWith('io.ktor.') && !isUsers(owner);
  }
  return node.kind === 'unresolved' && isGsonConverter(node) && node.args.length === 0;
}

abstract class Flow<Value> {
  private readonly shared = new Map<object, readonly Value[]>();
  private readonly following = new Set<Ir>();

  constructor(protected readonly bodies: Bodies) {}

  /** All that a node may yield. */
  of(node: Ir | undefined, frame: Frame): Value[] {
    if (!node) return [];
    const each = (nodes: readonly (Ir | undefined)[]): Value[] => nodes.flatMap((part) => this.of(part, frame));
    switch (node.kind) {
      case 'local':
        return this.mayBeIn(node.local.type) ? this.ofLocal(node.local, frame, frame.body.valuesSeenBy(node)) : [];
      case 'field':
        return this.mayBeKeptIn(node.field.type) ? [...this.ofField(node.field)] : [];
      case 'let':
      case 'setLocal':
      case 'setField':
        return each([node.value]);
      case 'cast':
      case 'statement':
      case 'block':
        return essenceOf(node) === node ? [] : each([essenceOf(node)]);
      case 'labelled': {
        const exits = nodesIn(node.body).filter((part) => part.kind === 'jump' && part.label === node.label);
        return each([node.body, ...exits.map((exit) => (exit as IrOf<'jump'>).value)]);
      }
      case 'if': {
        const known = givenTruthOf(node.condition, frame);
        return each(known === undefined ? [node.then, node.otherwise] : [known ? node.then : node.otherwise]);
      }
      case 'try':
        return each([node.body, ...node.catches.map(({ body }) => body)]);
      case 'lambda':
        return each([node.function.body]);
      case 'native':
        return node.isCheck ? each(node.args) : [];
      case 'call':
        return isUsers(node.method.owner) ? this.ofCall(node, frame) : this.ofOther(node, frame);
      case 'unresolved':
        return node.isAlias ? each(node.args) : this.ofOther(node, frame);
      default:
        return this.ofOther(node, frame);
    }
  }

  ofField(field: JField): readonly Value[] {
    if (!isUsers(field.owner)) return [];
    return this.once(field, () => {
      const written = this.bodies
        .writersOf(field)
        .flatMap(({ body, node }) => this.of(node.value, { body }).map((value) => this.storedBy(body, value)));
      return written.length > 0 ? written : this.injected(field.type, field.at);
    });
  }

  /** Whether a variable of this type could lead to a value that is looked for. */
  protected abstract mayBeIn(type: JType): boolean;

  /** Likewise for a field, a result or a parameter, which it takes other code to follow. */
  protected abstract mayBeKeptIn(type: JType): boolean;

  /** For a constant, a `new`, or a call of a library. */
  protected abstract ofOther(node: Ir, frame: Frame): Value[];

  /** Each further way to one value would multiply those of its callers. */
  protected abstract distinct(values: readonly Value[]): Value[];

  protected passedBy(_body: Body, value: Value): Value {
    return value;
  }

  protected storedBy(_body: Body, value: Value): Value {
    return value;
  }

  /** For a field or parameter that nothing in the project gives a value. */
  protected injected(_type: JType, _at: CodeRange | undefined, _parameterIndex?: number): Value[] {
    return [];
  }

  protected fromAnyCaller({ body }: Frame, index: number): Value[] {
    const parameter = body.definition.parameters[index];
    if (!this.mayBeKeptIn(parameter.type)) return [];
    const compute = (): Value[] => {
      const passed = this.bodies
        .callersOf(body)
        .map(({ site }) => site())
        .flatMap((site) =>
          this.of(argumentsOf(site.node)[index], { body: site.body }).map((value) => this.passedBy(site.body, value)),
        );
      return passed.length > 0
        ? passed
        : this.injected(parameter.type, body.method?.at, index - Number(body.self !== undefined));
    };
    return [...this.once(parameter, compute)];
  }

  protected ofLocal(local: Local, frame: Frame, assigned = frame.body.valuesAssignedTo(local)): Value[] {
    const { body, caller } = frame;
    const index = body.definition.parameters.indexOf(local);
    if (local === body.self) return [];
    if (index < 0 && assigned.length === 0) return body.outer ? this.ofLocal(local, { body: body.outer }) : [];
    const passed = (): Value[] =>
      caller ? this.of(argumentsOf(caller.call)[index], caller.frame) : this.fromAnyCaller(frame, index);
    const follow = (value: Ir): Value[] => this.guarded(value, () => this.of(unlessOverridden(value, frame), frame));
    return [...(index < 0 ? [] : passed()), ...assigned.flatMap(follow)];
  }

  private ofCall(call: IrOf<'call'>, frame: Frame): Value[] {
    if (!this.mayBeKeptIn(call.method.returnType) || bodiesOf(frame).length > MAX_DEPTH) return [];
    return this.bodies
      .calledBy(call)
      .filter((body) => !bodiesOf(frame).includes(body))
      .flatMap((body) => this.of(body.definition.body, { body, caller: { frame, call } }));
  }

  private guarded(node: Ir, follow: () => Value[]): Value[] {
    if (this.following.has(node)) return [];
    this.following.add(node);
    try {
      return follow();
    } finally {
      this.following.delete(node);
    }
  }

  /** A cycle adds nothing, so while a value is being followed it counts as none. */
  protected once(key: object, compute: () => Value[]): readonly Value[] {
    if (!this.shared.has(key)) {
      this.shared.set(key, []);
      this.shared.set(key, this.distinct(compute()));
    }
    return this.shared.get(key) ?? [];
  }
}

/** For a condition that is a parameter, and that the call gives as a constant. */
function givenTruthOf(condition: Ir | undefined, { body, caller }: Frame): boolean | undefined {
  const value = condition && essenceOf(condition);
  if (value?.kind === 'constant') return typeof value.value === 'boolean' ? value.value : undefined;
  if (!caller || value?.kind !== 'local' || body.valuesAssignedTo(value.local).length > 0) return undefined;
  return givenTruthOf(argumentFor(value.local, body, caller.call), caller.frame);
}

/** A parameter's default counts only where the call leaves the argument out. */
function unlessOverridden(value: Ir, { body, caller }: Frame): Ir | undefined {
  if (!caller || value.kind !== 'if' || value.condition.kind !== 'compare') return value;
  const { left } = value.condition;
  if (left.kind !== 'local' || left.local.whenOmitted === undefined) return value;
  const given = argumentFor(left.local, body, caller.call);
  return !given || (given.kind === 'constant' && given.value === left.local.whenOmitted) ? value.then : value.otherwise;
}

/** Whatever a library is given, it is taken to pass on: so a Gson is followed through `lazy`, a provider or Retrofit. */
export class GsonFlow extends Flow<Making> {
  protected override mayBeIn({ erasure: cls }: JType): boolean {
    const isModel = isUsers(cls) && cls.kind !== 'missing' && cls.at !== undefined && !cls.isInterface;
    if (isModel) return isConverter(cls);
    return !cls.isPrimitive && !CARRIES_NOTHING.test(cls.name);
  }

  protected override mayBeKeptIn(type: JType): boolean {
    return classesIn(type).some((cls) => KEEPS_GSON.test(cls.name) || isConverter(cls));
  }

  protected override distinct(makings: readonly Making[]): Making[] {
    return [...new Set(makings)];
  }

  protected override ofOther(node: Ir, frame: Frame): Making[] {
    if (makesGson(node)) return [{ frame, node }];
    if (node.kind === 'call') {
      const { owner, name, returnType } = node.method;
      if (!this.mayBeIn(returnType) || (owner.name === GSON && name !== 'getAdapter')) return [];
    }
    if (node.kind === 'new') return this.keptBy(node.constructor.owner);
    if (node.kind !== 'call' && node.kind !== 'unresolved') return [];
    const passed = operandsOf(node).flatMap((part) => this.of(part, frame));
    return passed.length === 0 && asksContainer(node) ? [...this.inContainer()] : passed;
  }

  /** A builder that is kept in a variable may get its converter in a statement of its own. */
  protected override ofLocal(local: Local, frame: Frame, assigned?: readonly Ir[]): Making[] {
    const isOnLocal = ({ receiver }: IrOf<'unresolved'>): boolean => {
      const value = receiver && essenceOf(receiver);
      return value?.kind === 'unresolved' ? isOnLocal(value) : value?.kind === 'local' && value.local === local;
    };
    const given = frame.body.nodes.filter(takesConverter).filter(isOnLocal);
    return [...super.ofLocal(local, frame, assigned), ...given.flatMap(({ args }) => this.of(args[0], frame))];
  }

  protected override injected(wanted: JType, at: CodeRange | undefined, parameterIndex?: number): Making[] {
    const isDeferred = wanted instanceof ParameterizedType && /^(Provider|Lazy)$/.test(wanted.raw.simpleName);
    const type = isDeferred ? wanted.typeArguments[0] : wanted;
    if (!IS_INJECTED.test(type.erasure.simpleName)) return [];
    const providers = providersOf(this.bodies, type, at, parameterIndex);
    if (providers.length === 0) return [...this.inContainer()];
    return providers.flatMap((body) => this.of(body.definition.body, { body }));
  }

  /** What a converter of the project holds, or what an anonymous supplier returns. */
  private keptBy(cls: JClass): Making[] {
    const isGson = (type: JType): boolean => type.erasure.name === GSON;
    if (isConverter(cls))
      return (unlessRefused(() => cls.fields) ?? []).flatMap((field) =>
        isGson(field.type) ? this.ofField(field) : [],
      );
    const methods = cls.nesting === 'anonymous' ? (unlessRefused(() => cls.methods) ?? []) : [];
    return methods
      .flatMap((method) => (isGson(method.returnType) && this.bodies.of(method)) || [])
      .flatMap((body) => this.once(body, () => this.of(body.definition.body, { body })));
  }

  private inContainer(): readonly Making[] {
    return this.once(this.bodies, () =>
      containerEntries(this.bodies).flatMap(({ body, node }) => node.args.flatMap((arg) => this.of(arg, { body }))),
    );
  }
}

const HOLDS_TYPE =
  /^(java\.lang\.(Object|Void|Class|reflect\.\w*Type)|com\.google\.gson\.(TypeAdapter|reflect\.TypeToken)|kotlin\..*|Unknown)$/;
const PASSES_TYPE_ON =
  /^(getType|get|getAdapter|nullSafe|requireNonNull|lazy|getValue|kotlinClassOf|getJava(ObjectType|Type)?|javaType)$/;
const PARAMETERIZES = /^(getParameterized|newParameterizedType(WithOwner)?)$/;

export class TypeFlow extends Flow<TypeValue> {
  /** The frame whose parameters are left open, for its callers to be looked at one by one. */
  root: Frame | undefined = undefined;

  protected override mayBeIn({ erasure }: JType): boolean {
    return HOLDS_TYPE.test((erasure.component ?? erasure).name);
  }

  protected override mayBeKeptIn(type: JType): boolean {
    return (
      this.mayBeIn(type) && !/^(java\.lang\.Object|kotlin\.(?!Lazy|reflect\.K(Class|Type)).*)$/.test(type.erasure.name)
    );
  }

  protected override distinct(values: readonly TypeValue[]): TypeValue[] {
    const byPlace = new Map<string, TypeValue>();
    for (const value of values) {
      const key = `${value.type?.typeName} ${value.at?.file} ${value.at?.from}`;
      byPlace.set(key, { ...value, trail: [...new Set([...(byPlace.get(key)?.trail ?? []), ...(value.trail ?? [])])] });
    }
    return [...byPlace.values()];
  }

  protected override passedBy(body: Body, value: TypeValue): TypeValue {
    return { ...value, trail: [...(value.trail ?? []), body] };
  }

  protected override storedBy(body: Body, value: TypeValue): TypeValue {
    return value.trail?.length ? { ...value, trail: [body, ...value.trail] } : value;
  }

  protected override fromAnyCaller(frame: Frame, index: number): TypeValue[] {
    return frame === this.root ? [{}] : super.fromAnyCaller(frame, index);
  }

  protected override ofOther(node: Ir, frame: Frame): TypeValue[] {
    const at = (): CodeRange | undefined => frame.body.placeOf(node);
    if (node.kind === 'constant') return isType(node.value) ? [{ type: node.value, at: at() }] : [];
    if (node.kind === 'element') return this.ownTypeArguments(node, frame);
    if (node.kind === 'new') {
      const { owner } = node.constructor;
      const token = unlessRefused(() => owner.genericSuperclass);
      if (token instanceof ParameterizedType && token.raw.simpleName === 'TypeToken')
        return [{ type: token.typeArguments[0], at: at() }];
      const isParameterized = unlessRefused(() =>
        hasAncestorMatching(owner, /^java\.lang\.reflect\.ParameterizedType$/),
      );
      return isParameterized ? this.parameterized(node.args, frame) : [];
    }
    if (node.kind !== 'call' && node.kind !== 'unresolved') return [];
    const name = node.kind === 'call' ? node.method.name : node.name;
    if (name === 'getClass') return this.ownClasses(node, frame).map((type) => ({ type, at: type.at }));
    if (PARAMETERIZES.test(name)) return this.parameterized(node.args, frame);
    if (name === 'getArray')
      return this.of(node.args[0], frame).map((each) => ({ ...each, type: each.type && arrayOf(each.type) }));
    return PASSES_TYPE_ON.test(name) ? operandsOf(node).flatMap((part) => this.of(part, frame)) : [];
  }

  /** For `getClass()` of a method's own receiver: the classes that this may be of. */
  private ownClasses(call: Ir, { body }: Frame): JClass[] {
    const [receiver] = operandsOf(call).map(essenceOf);
    const owner = receiver?.kind === 'local' && receiver.local === body.self ? body.method?.owner : undefined;
    if (!owner) return [];
    return [owner, ...this.bodies.program.subclassesOf(owner)].filter(
      ({ modifiers }) => !(modifiers & Modifier.abstract),
    );
  }

  /** For `getActualTypeArguments()[n]` in a generic class that asks for its superclass: what each subclass gives it. */
  private ownTypeArguments({ array, index }: IrOf<'element'>, frame: Frame): TypeValue[] {
    const { body } = frame;
    const owner = body.method?.owner;
    const calls = (name: string): boolean =>
      body.nodes.some((each) => each.kind === 'call' && each.method.name === name);
    const position = index.kind === 'constant' && essenceOf(array).kind !== 'field' ? Number(index.value) : -1;
    if (!owner?.typeParameters[position] || !calls('getGenericSuperclass') || !calls('getActualTypeArguments'))
      return [];
    const anonymous = sitesIn(this.bodies.matching(wordPattern(owner.simpleName)), (node) => node.kind === 'new')
      .map(({ body: home, node }) => ({ cls: node.constructor.owner, at: home.placeOf(node) }))
      .filter(({ cls }) => cls.nesting === 'anonymous');
    const named = this.bodies.program.subclassesOf(owner).map((cls) => ({ cls, at: cls.at }));
    return [...named, ...anonymous].flatMap(({ cls, at }) => {
      const parent = unlessRefused(() => cls.genericSuperclass);
      return parent instanceof ParameterizedType && parent.raw === owner
        ? { type: parent.typeArguments[position], at }
        : [];
    });
  }

  /** A raw class and then its type arguments. An owner that is null yields nothing, and so drops out. */
  private parameterized(args: readonly Ir[], frame: Frame): TypeValue[] {
    const parts = args
      .map(essenceOf)
      .flatMap((arg) => (arg.kind === 'array' ? arg.items : [arg]))
      .map((arg) => this.of(arg, frame))
      .filter((values) => values.length > 0);
    if (parts.flat().some(({ type }) => !type)) return [{}];
    const [raw, ...rest] = parts.map(([{ type }]) => type as JType);
    if (!(raw instanceof JClass) || rest.length === 0) return [];
    if (raw.kind !== 'missing' && raw.typeParameters.length !== rest.length) return [];
    // It is mostly the last argument that varies.
    return parts[rest.length].map(({ type, at }) => ({
      type: new ParameterizedType(raw, rest.with(-1, type as JType)),
      at,
    }));
  }
}
