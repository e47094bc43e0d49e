// The user's code as the analyses of a project see it: lowered to resolved symbols, and only where its text says to look.
import type { CodeNode } from '../code/code-node.ts';
import type { CompilationUnit, Routine } from '../code/front-end.ts';
import { sketchOf } from '../code/interpreter/interpret.ts';
import { block, declare } from '../code/ir/build.ts';
import { cellReadBy, changedOperandsOf } from '../code/ir/effects.ts';
import type { Ir, IrFunction, IrOf, Local } from '../code/ir/nodes.ts';
import { childrenOf, essenceOf, mapChildren, nodesIn } from '../code/ir/walk.ts';
import type { Language } from '../code/language.ts';
import { propertyOfAccessor } from '../code/text.ts';
import { isUsers } from '../code/types/classes.ts';
import { cached, lazy } from '../common/lazy.ts';
import type { JClass } from '../jvm/class.ts';
import { CONSTRUCTOR, type JField, type JMethod } from '../jvm/member.ts';
import { Modifier } from '../jvm/modifiers.ts';
import { type CodeRange, unlessRefused } from '../jvm/refusal.ts';
import { callPattern, wordPattern } from './file-index.ts';
import type { Program } from './program.ts';
import { placeKey, type SearchMemory } from './search-memory.ts';

/** A node, and the body that it stands in. */
export interface Site<Node extends Ir = Ir> {
  readonly body: Body;
  readonly node: Node;
}

export type CallNode = IrOf<'call' | 'new' | 'chainConstructor'>;

export interface Caller {
  /** That of its body. */
  readonly key: string;
  readonly at: CodeRange | undefined;
  site(): Site<CallNode>;
}

export const isCall = (node: Ir): node is CallNode =>
  node.kind === 'call' || node.kind === 'new' || node.kind === 'chainConstructor';

export const calleeOf = (node: CallNode): JMethod => (node.kind === 'call' ? node.method : node.constructor);

/** The code of one method, constructor or initialiser. */
export class Body {
  readonly definition: IrFunction;
  readonly nodes: readonly Ir[];
  private readonly parents = new Map<Ir, Ir>();
  private readonly assigned = new Map<Local, Ir[]>();

  constructor(
    sketch: IrFunction,
    readonly method: JMethod | undefined,
    /** The named member that it is, or that it stands in. */
    readonly routine: Routine | undefined,
    /** For a method of a local class. */
    readonly outer?: Body,
  ) {
    this.definition = { ...sketch, body: withHiddenCallsInlined(sketch.body) };
    this.nodes = nodesIn(this.definition.body);
    for (const node of this.nodes) {
      for (const child of childrenOf(node)) this.parents.set(child, node);
      if (node.kind === 'let' || node.kind === 'setLocal') cached(this.assigned, node.local, () => []).push(node.value);
    }
  }

  /** Its receiver, if it has one. */
  get self(): Local | undefined {
    return this.method && !this.method.isStatic ? this.definition.parameters[0] : undefined;
  }

  /** The same in every program of these sources. */
  get key(): string {
    const at = this.method?.at ?? this.routine?.at;
    return `${this.method?.name} ${this.method?.parameterTypes.length} ${at && placeKey(at)}`;
  }

  /** The nodes around one, the nearest first. */
  ancestorsOf(node: Ir): Ir[] {
    const found: Ir[] = [];
    for (let parent = this.parents.get(node); parent; parent = this.parents.get(parent)) found.push(parent);
    return found;
  }

  valuesAssignedTo(local: Local): readonly Ir[] {
    return this.assigned.get(local) ?? [];
  }

  /** Those that a read may see: none from before an assignment that is sure to run, and a later one only in a loop or lambda. */
  valuesSeenBy(read: IrOf<'local'>): readonly Ir[] {
    const all = this.valuesAssignedTo(read.local);
    if (all.length < 2) return all;
    const around = this.ancestorsOf(read);
    if (around.some(({ kind }) => kind === 'loop' || kind === 'lambda' || kind === 'switch')) return all;
    const position = this.nodes.indexOf(read);
    const earlier = all.filter(
      (value) => this.nodes.indexOf(value) < position && !around.includes(value) && value !== read,
    );
    const isSure = (value: Ir): boolean => {
      const [, ...outer] = this.ancestorsOf(value);
      const home = outer.find(({ kind }) => kind !== 'statement');
      return home?.kind === 'block' && around.includes(home);
    };
    return earlier.length > 0 ? earlier.slice(Math.max(0, earlier.findLastIndex(isSure))) : all;
  }

  statementAround(node: Ir): IrOf<'statement'> | undefined {
    return this.ancestorsOf(node).find((each) => each.kind === 'statement');
  }

  /** Where a call stands, or else the statement around a node. */
  placeOf(node: Ir): CodeRange | undefined {
    const own = 'at' in node ? node.at : undefined;
    return own ?? this.statementAround(node)?.at ?? this.routine?.at;
  }
}

/** Such as the initialisers of fields, which each constructor runs. */
function withHiddenCallsInlined(node: Ir): Ir {
  const copy = mapChildren(node, withHiddenCallsInlined);
  const callee = copy.kind === 'native' ? sketchOf(copy.run) : undefined;
  if (!callee || copy.kind !== 'native') return copy;
  return block(...callee.parameters.map((local, index) => declare(local, copy.args[index])), callee.body);
}

/** Finds code by what it mentions, so that a large project costs little more than its few files that use Gson. */
export class Bodies {
  private readonly indexes: ReadonlyMap<string, number>;
  private readonly byInvoke = new Map<object, Body | null>();
  private readonly routines = new Map<object, Routine>();
  private readonly nested = new Map<Body, Body[]>();
  private readonly callers = new Map<JMethod, Caller[]>();
  private readonly overrides = new Map<JMethod, JMethod[]>();
  private readonly writers = new Map<JField, Site<IrOf<'setField'>>[]>();

  /** @param units Those to look in. */
  constructor(
    readonly program: Program,
    private readonly units: readonly CompilationUnit[],
    readonly memory: SearchMemory,
  ) {
    this.indexes = new Map(units.map(({ name }, index) => [name, index]));
  }

  /** In the order of the files. `isFileWanted` narrows them further. */
  routinesMatching(pattern: RegExp, isFileWanted: (unit: CompilationUnit) => boolean = () => true): Routine[] {
    return this.program
      .unitsMatching(pattern)
      .filter((unit) => this.indexes.has(unit.name) && isFileWanted(unit))
      .flatMap((unit) => unit.routines((text) => pattern.test(text)))
      .map((routine) => (routine.invoke ? cached(this.routines, routine.invoke, () => routine) : routine));
  }

  hasFile(name: string): boolean {
    return this.indexes.has(name);
  }

  hasText(pattern: RegExp): boolean {
    return this.program.unitsMatching(pattern).some(({ name }) => this.indexes.has(name));
  }

  /** With those of their local classes. */
  matching(pattern: RegExp, isFileWanted?: (unit: CompilationUnit) => boolean): Body[] {
    return this.routinesMatching(pattern, isFileWanted).flatMap((routine) => this.bodiesIn(routine));
  }

  /** As `matching(…).some(…)`, but it lowers no more than it must. */
  some(pattern: RegExp, isWanted: (body: Body) => boolean, language?: Language): boolean {
    return this.program
      .unitsMatching(pattern)
      .filter((unit) => unit.language === (language ?? unit.language))
      .some((unit) => this.matching(pattern, (each) => each === unit).some(isWanted));
  }

  of(method: JMethod): Body | undefined {
    if (!isUsers(method.owner) || !method.invoke) return undefined;
    return this.bodyOf(method.invoke, method, this.byInvoke.has(method.invoke) ? undefined : this.routineOf(method));
  }

  /** The bodies that a call may run. */
  calledBy(call: CallNode): Body[] {
    const method = calleeOf(call);
    if (!isUsers(method.owner)) return [];
    const own = this.of(method);
    if (call.kind !== 'call' || call.direct || !isOverridable(method)) return own ? [own] : [];
    const scope: Scope = { pattern: wordsOf(method), isInReach: ({ text }) => text.includes(method.owner.simpleName) };
    const overriding = (routine: Routine): JMethod[] =>
      routine.method && routine.method !== method && isCalledAs(routine.method, method) ? [routine.method] : [];
    const list = (): JMethod[] => this.search(`overrides ${method.owner.name} ${method.signature}`, scope, overriding);
    const overrides = cached(this.overrides, method, list).flatMap((each) => this.of(each) ?? []);
    return own ? [own, ...overrides] : overrides;
  }

  /** The routines whose text may hold a call of this body. */
  mentioning(body: Body, isFileWanted: (unit: CompilationUnit) => boolean): Routine[] {
    const scope = callScopeOf(body);
    return scope ? this.routinesMatching(scope.pattern, (unit) => scope.isInReach(unit) && isFileWanted(unit)) : [];
  }

  /** A method may have hundreds, so a later run lowers only those whose site it asks for. */
  callersOf(body: Body): readonly Caller[] {
    const { method } = body;
    const scope = callScopeOf(body);
    if (!method || !scope) return [];
    const isWanted = (node: Ir): node is CallNode => isCall(node) && isCalledAs(method, calleeOf(node));
    const sitesAt = (home: CodeRange): Site<CallNode>[] => sitesIn(this.startingAt(home, scope.pattern), isWanted);
    const search = () =>
      this.routinesMatching(scope.pattern, scope.isInReach).flatMap((routine) =>
        sitesIn(this.bodiesIn(routine), isWanted).map(({ body: caller, node }) => ({
          home: routine.at,
          key: caller.key,
          at: caller.placeOf(node),
        })),
      );
    const list = (): Caller[] => {
      const counts = new Map<string, number>();
      return this.memory.recall(`callers ${method.owner.name} ${body.key}`, search).map(({ home, key, at }) => {
        const index = counts.get(placeKey(home)) ?? 0;
        counts.set(placeKey(home), index + 1);
        return { key, at, site: lazy(() => sitesAt(home)[index]) };
      });
    };
    return cached(this.callers, method, list);
  }

  writersOf(field: JField): readonly Site<IrOf<'setField'>>[] {
    const isShared = !(field.modifiers & (Modifier.private | Modifier.final));
    const isInReach = ({ name }: CompilationUnit): boolean => isShared || name === (field.at ?? field.owner.at)?.file;
    const pattern = wordPattern(field.name.replace(/\$delegate$/, ''));
    const isWrite = (node: Ir): node is IrOf<'setField'> => node.kind === 'setField' && node.field === field;
    const writesIn = (routine: Routine): Site<IrOf<'setField'>>[] => sitesIn(this.bodiesIn(routine), isWrite);
    return cached(this.writers, field, () =>
      this.search(`writers ${field.owner.name} ${field.name}`, { pattern, isInReach }, writesIn),
    );
  }

  /** The statements that may change the object which a field holds. */
  changersOf(field: JField): Site[] {
    const isInReach = ({ name, text }: CompilationUnit): boolean =>
      name === field.at?.file || text.includes((field.owner.enclosing ?? field.owner).simpleName);
    const getter = `get${field.name.charAt(0).toUpperCase()}${field.name.slice(1).replace(/^[A-Z]+$/, (rest) => rest.toLowerCase())}`;
    const isField = (operand: Ir): boolean => {
      const value = essenceOf(operand);
      return value.kind === 'call'
        ? value.method.name === getter && [value.method.owner, value.method.owner.enclosing].includes(field.owner)
        : cellReadBy(value) === field;
    };
    const changes = ({ body, node }: Site): boolean =>
      changedOperandsOf(node)
        .map(essenceOf)
        .some((each) => (each.kind === 'local' ? body.valuesAssignedTo(each.local).some(isField) : isField(each)));
    const changesIn = (routine: Routine): Site[] =>
      this.bodiesIn(routine).flatMap((body) =>
        body.nodes
          .filter((node) => changes({ body, node }))
          .map((node) => ({ body, node: body.statementAround(node) ?? node })),
      );
    const scope = { pattern: wordPattern(field.name, getter), isInReach };
    return this.search(`changers ${field.owner.name} ${field.name}`, scope, changesIn);
  }

  /** The declaration of a kind that holds a place, for annotations whose classes are absent. */
  declarationAt(at: CodeRange | undefined, kind: 'method' | 'variable' | 'class'): CodeNode | undefined {
    return at && this.syntaxAround(at).findLast((node) => node.kind === kind);
  }

  /** The outermost first. */
  syntaxAround(at: CodeRange): CodeNode[] {
    return this.unitOf(at)?.syntax().around(at) ?? [];
  }

  unitOf({ file }: CodeRange): CompilationUnit | undefined {
    return this.units[this.indexes.get(file) ?? -1];
  }

  /** Puts places in the order of the files. */
  compare(one: CodeRange, other: CodeRange): number {
    return (this.indexes.get(one.file) ?? 0) - (this.indexes.get(other.file) ?? 0) || one.from - other.from;
  }

  /** Only the first run that asks a question lowers all the code in its scope. */
  private search<Hit>(question: string, scope: Scope, hitsIn: (routine: Routine) => Hit[]): Hit[] {
    const { files, places } = this.memory.recall(question, () => {
      const found = this.routinesMatching(scope.pattern, scope.isInReach).filter((each) => hitsIn(each).length > 0);
      return { files: new Set(found.map(({ at }) => at.file)), places: new Set(found.map(({ at }) => placeKey(at))) };
    });
    return this.routinesMatching(scope.pattern, ({ name }) => files.has(name))
      .filter(({ at }) => places.has(placeKey(at)))
      .flatMap(hitsIn);
  }

  private startingAt({ file, from }: CodeRange, pattern: RegExp): Body[] {
    return this.routinesMatching(pattern, ({ name }) => name === file)
      .filter(({ at }) => at.from === from)
      .flatMap((routine) => this.bodiesIn(routine));
  }

  /** With those of its local classes. */
  bodiesIn(routine: Routine): Body[] {
    const body = this.bodyOf(routine.invoke, routine.method, routine);
    return body ? this.withNested(body) : [];
  }

  private routineOf(method: JMethod): Routine | undefined {
    const file = (method.at ?? method.owner.at)?.file;
    const isOwnFile = (unit: CompilationUnit): boolean =>
      file ? unit.name === file : unit.classes.includes(method.owner);
    return this.routinesMatching(wordsOf(method), isOwnFile).find(
      (each) => each.method && isSameMethod(each.method, method),
    );
  }

  private bodyOf(invoke: object | undefined, method?: JMethod, routine?: Routine, outer?: Body): Body | undefined {
    const create = (): Body | null => {
      const sketch = sketchOf(invoke);
      return sketch ? new Body(sketch, method, routine, outer) : null;
    };
    return (invoke && cached(this.byInvoke, invoke, create)) ?? undefined;
  }

  private withNested(body: Body): Body[] {
    const isLocal = ({ nesting, name }: JClass): boolean =>
      (nesting === 'anonymous' || nesting === 'local') && name !== body.method?.owner.name;
    const list = (): Body[] =>
      body.nodes
        .flatMap((node) => (node.kind === 'new' && isLocal(node.constructor.owner) ? node.constructor : []))
        .flatMap((made) => [made, ...(unlessRefused(() => made.owner.methods) ?? [])])
        .filter(({ invoke }) => invoke && !this.byInvoke.has(invoke))
        .flatMap((method) => this.bodyOf(method.invoke, method, body.routine, body) ?? [])
        .flatMap((inner) => this.withNested(inner));
    return [body, ...cached(this.nested, body, list)];
  }
}

/** The code whose text matches, in the files that are in reach. */
interface Scope {
  readonly pattern: RegExp;
  readonly isInReach: (unit: CompilationUnit) => boolean;
}

/** Where a call of a body may stand. Undefined if it has no name of its own. */
function callScopeOf({ method, routine }: Body): Scope | undefined {
  if (!method || !routine || routine.method?.name !== method.name) return undefined;
  const isPrivate = (method.modifiers & Modifier.private) !== 0;
  return {
    pattern: callPattern(...namesOf(method, routine.name)),
    isInReach: ({ name }) => !isPrivate || name === routine.at.file,
  };
}

export function sitesIn<Node extends Ir>(bodies: readonly Body[], isWanted: (node: Ir) => node is Node): Site<Node>[];
export function sitesIn(bodies: readonly Body[], isWanted: (node: Ir) => boolean): Site[];
export function sitesIn(bodies: readonly Body[], isWanted: (node: Ir) => boolean): Site[] {
  return bodies.flatMap((body) => body.nodes.filter(isWanted).map((node) => ({ body, node })));
}

/** A Kotlin accessor or operator goes by another name in source. */
function namesOf({ name, owner }: JMethod, sourceName?: string): string[] {
  const plain = name === '<init>' ? owner.simpleName : name.replace(/\$\w+$/, '');
  return [...new Set([plain, propertyOfAccessor(plain), sourceName ?? plain])];
}

const wordsOf = (method: JMethod): RegExp => wordPattern(...namesOf(method));

function isOverridable({ modifiers, owner, isStatic }: JMethod): boolean {
  return !isStatic && !((modifiers | owner.modifiers) & Modifier.final) && !(modifiers & Modifier.private);
}

/** Each call of a function with reified parameters has a copy of its own. */
const isSameMethod = (one: JMethod, other: JMethod): boolean =>
  one === other ||
  (one.parameterTypes === other.parameterTypes && one.owner === other.owner && one.name === other.name);

/** Whether a call that names `named` may run `method`. */
export function isCalledAs(method: JMethod, named: JMethod): boolean {
  if (isSameMethod(method, named)) return true;
  const isAlike = method.name === named.name && method.parameterTypes.length === named.parameterTypes.length;
  if (!isAlike || method.name === CONSTRUCTOR || !isOverridable(named) || !isUsers(named.owner)) return false;
  return method.owner !== named.owner && (unlessRefused(() => method.owner.isSubclassOf(named.owner)) ?? false);
}
