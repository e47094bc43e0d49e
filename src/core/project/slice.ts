// Cuts from a body the code that some values need. The rest may want a network, a file or a class that is not there.
import { block } from '../code/ir/build.ts';
import { type Cell, cellAssignedBy, cellReadBy, changedObjectsIn, isMutable } from '../code/ir/effects.ts';
import type { Ir, Label, Local } from '../code/ir/nodes.ts';
import { childrenOf, essenceOf, jumpsOut, nodesIn, nodesRunBy } from '../code/ir/walk.ts';
import { isUsers } from '../code/types/classes.ts';
import { cached } from '../common/lazy.ts';
import type { JClass } from '../jvm/class.ts';
import { JField } from '../jvm/member.ts';
import { unlessRefused } from '../jvm/refusal.ts';
import { type Bodies, type Body, calleeOf, isCall, type Site } from './bodies.ts';
import { placeKey } from './search-memory.ts';

/** What must run before a site, given that the site is reached: the conditions around it and the early exits are left out. */
export interface Slice extends Site {
  readonly before: readonly Ir[];
  /** What is then evaluated. */
  readonly values: readonly Ir[];
  /** All the nodes of `before` and `values`. */
  readonly nodes: readonly Ir[];
  /** The locals that it needs and does not declare: parameters, mostly. */
  readonly inputs: readonly Local[];
  /** The fields that it needs: those that it names, and the static ones and its receiver's that called code reads. */
  readonly fields: ReadonlySet<JField>;
  /** Whether its source names a constant of the instance, which takes no receiver to run. */
  readonly namesInstanceConstant: boolean;
  /** Those around the site. */
  readonly labels: readonly Label[];
}

/** A field as plain data, so that what one run has found out about called code serves the next. */
interface FieldName {
  readonly owner: string;
  readonly name: string;
  readonly isStatic: boolean;
}

/** By the keys of the fields. */
interface FieldUse {
  readonly read: Map<string, FieldName>;
  readonly changed: Set<string>;
}

/** The number in a local class's name depends on the order of lowering. */
const classKey = ({ name, nesting, at }: JClass): string =>
  at && (nesting === 'local' || nesting === 'anonymous') ? placeKey(at) : name;

const fieldKey = ({ owner, name }: JField): string => `${name} ${classKey(owner)}`;

/** What the values of a slice depend on. */
export class Needs {
  /** Those that its own code names. */
  readonly cells = new Set<Cell>();
  /** Those, and the fields that called code reads. */
  readonly fields = new Map<string, FieldName>();

  get size(): number {
    return this.cells.size + this.fields.size;
  }

  has(cell: Cell): boolean {
    return cell instanceof JField ? this.fields.has(fieldKey(cell)) : this.cells.has(cell);
  }

  add(cell: Cell): void {
    this.cells.add(cell);
    if (cell instanceof JField) this.fields.set(fieldKey(cell), nameOf(cell));
  }
}

const nameOf = ({ owner, name, isStatic }: JField): FieldName => ({ owner: owner.name, name, isStatic });

/** How many calls deep the use of fields is followed. */
const CALL_DEPTH = 4;

export class Slicer {
  private readonly uses = new Map<Body, FieldUse>();

  constructor(private readonly bodies: Bodies) {}

  /** `fields` are wanted too, as they are at the site. `within` are parts of the site that run before the values. */
  slice(site: Site, values: readonly Ir[], fields: Iterable<JField> = [], within: readonly Ir[] = []): Slice {
    const { body, node } = site;
    const ancestors = body.ancestorsOf(node);
    const earlier = ancestors
      .map((parent, index) => evaluatedBefore(parent, ancestors[index - 1] ?? node))
      .reverse()
      .flat()
      .concat(within);
    const needs = new Needs();
    for (const field of fields) needs.add(field);
    let before: Ir[] = [];
    for (let count = -1; count < needs.size;) {
      count = needs.size;
      before = earlier.flatMap((item) => this.pruned(item, needs, body) ?? []);
      for (const code of [...before, ...values]) this.addReadsOf(code, needs);
    }
    const nodes = [...before, ...values].flatMap((code) => nodesIn(code));
    const declared = new Set(nodes.flatMap(declaredBy));
    const mentioned = new Set([...needs.cells, ...nodes.flatMap((each) => cellAssignedBy(each) ?? [])]);
    return {
      ...site,
      before,
      values,
      nodes,
      inputs: [...mentioned].filter((cell): cell is Local => !(cell instanceof JField) && !declared.has(cell)),
      fields: new Set([...[...needs.cells].filter((cell) => cell instanceof JField), ...this.fieldsIn(needs, body)]),
      namesInstanceConstant: nodes.flatMap(foldedInto).some((cell) => cell instanceof JField && !cell.isStatic),
      labels: ancestors.flatMap((each) => (each.kind === 'labelled' ? each.label : [])),
    };
  }

  /** Undefined if nothing in it bears on what is needed. */
  private pruned(node: Ir, needs: Needs, body: Body): Ir | undefined {
    const prune = (part: Ir | undefined): Ir | undefined => part && this.pruned(part, needs, body);
    // A mistake in the body as a whole.
    if (node.kind === 'refuse' && node.refusal.kind === 'invalid') return node;
    if (node.kind === 'block') {
      const items = node.items.flatMap((item) => prune(item) ?? []);
      return items.length > 0 ? block(...items) : undefined;
    }
    if (node.kind === 'statement') {
      const code = prune(node.body);
      return code && { ...node, body: code };
    }
    if (node.kind === 'if' && !this.touches(node.condition, needs, body)) {
      const [then, otherwise] = [node.then, node.otherwise].map((arm) => (arm && leaves(arm) ? undefined : prune(arm)));
      return (then ?? otherwise) && { ...node, then: then ?? block(), otherwise };
    }
    return this.touches(node, needs, body) ? node : undefined;
  }

  protected touches(code: Ir, needs: Needs, { self }: Body): boolean {
    const isNeeded = (cell: Cell | undefined): boolean => cell !== undefined && cell !== self && needs.has(cell);
    const nodes = nodesRunBy(code);
    for (const node of nodes) {
      // What is done to another name for a needed object is done to that.
      const source = node.kind === 'let' || node.kind === 'setLocal' ? cellReadBy(essenceOf(node.value)) : undefined;
      if (source && isNeeded(source) && isMutable(source.type.erasure)) needs.add(cellAssignedBy(node) as Cell);
    }
    return (
      nodes.some((node) => isNeeded(cellAssignedBy(node)) || setsDefault(node)) ||
      changedObjectsIn(code).map(cellReadBy).some(isNeeded) ||
      (needs.fields.size > 0 &&
        this.recalledUses(nodes).some(({ changed }) => [...changed].some((key) => needs.fields.has(key))))
    );
  }

  private addReadsOf(code: Ir, needs: Needs): void {
    const nodes = nodesIn(code);
    const own = nodes.flatMap((node): Cell[] => {
      if (node.kind === 'capture') return [...node.locals];
      if (node.kind === 'constant') return foldedInto(node).filter((cell) => !(cell instanceof JField));
      // A local that is assigned must have been declared.
      const cell =
        node.kind === 'setLocal' ? node.local : node.kind === 'chainConstructor' ? node.self : cellReadBy(node);
      return cell ? [cell] : [];
    });
    for (const cell of own) if (!(cell instanceof JField) || isUsers(cell.owner)) needs.add(cell);
    for (const { read } of this.recalledUses(nodes)) for (const [key, field] of read) needs.fields.set(key, field);
  }

  /** To look up the fields of every model that a factory reaches would take longer than to make the Gson. */
  private fieldsIn({ fields }: Needs, { self }: Body): JField[] {
    const own = self?.type.erasure;
    return [...fields.values()].flatMap(({ owner, name, isStatic }) => {
      const cls = isStatic || own ? this.bodies.program.find(owner) : undefined;
      const isWanted = (): boolean =>
        !!cls && (isStatic || (!!own && (own.isSubclassOf(cls) || cls.isSubclassOf(own))));
      return unlessRefused(() => (isWanted() ? cls?.fields.find((each) => each.name === name) : undefined)) ?? [];
    });
  }

  /** Only the first run lowers the code that is called. */
  private recalledUses(nodes: readonly Ir[]): FieldUse[] {
    return nodes.filter(isCall).flatMap((call) => {
      const { owner, signature } = calleeOf(call);
      const question = `uses ${classKey(owner)} ${signature} ${call.kind === 'call' ? call.direct : call.kind}`;
      return isUsers(owner) ? this.bodies.memory.recall(question, () => this.usesIn([call], 1)) : [];
    });
  }

  /** What the code that some nodes call does with fields. An object of an inner class may use them at any later time. */
  private usesIn(nodes: readonly Ir[], depth: number): FieldUse[] {
    if (depth > CALL_DEPTH) return [];
    return nodes
      .filter(isCall)
      .flatMap((call) => {
        const inner = call.kind === 'new' && call.constructor.owner.enclosing ? call.constructor.owner : undefined;
        const later = unlessRefused(() => inner?.methods)?.flatMap((method) => this.bodies.of(method) ?? []);
        return [...this.bodies.calledBy(call), ...(later ?? [])];
      })
      .map((body) => this.uses.get(body) ?? this.useOf(body, depth));
  }

  private useOf(body: Body, depth: number): FieldUse {
    const use = cached(this.uses, body, (): FieldUse => ({ read: new Map(), changed: new Set() }));
    for (const node of body.nodes) {
      if (node.kind === 'field' && isUsers(node.field.owner)) use.read.set(fieldKey(node.field), nameOf(node.field));
      if (node.kind === 'setField') use.changed.add(fieldKey(node.field));
    }
    for (const node of changedObjectsIn(body.definition.body))
      if (node.kind === 'field') use.changed.add(fieldKey(node.field));
    for (const { read, changed } of this.usesIn(body.nodes, depth + 1)) {
      for (const [key, field] of read) use.read.set(key, field);
      for (const key of changed) use.changed.add(key);
    }
    return use;
  }
}

/** The parts of a node that have run by the time that one of them does. */
function evaluatedBefore(parent: Ir, child: Ir): Ir[] {
  const children = childrenOf(parent);
  const earlier = children.slice(0, children.indexOf(child));
  if (parent.kind === 'try') return [];
  return parent.kind === 'if' || parent.kind === 'switch' || parent.kind === 'loop' ? earlier.slice(0, 1) : earlier;
}

const foldedInto = (node: Ir): readonly Cell[] => (node.kind === 'constant' && node.named) || [];

function declaredBy(node: Ir): readonly Local[] {
  if (node.kind === 'let') return [node.local];
  if (node.kind === 'lambda') return node.function.parameters;
  return node.kind === 'try' ? node.catches.map(({ local }) => local) : [];
}

/** Whether an arm ends by leaving, so that it cannot have run if the code after it does. */
function leaves(arm: Ir): boolean {
  const last = essenceOf(arm);
  return last.kind === 'throw' || (last.kind === 'jump' && jumpsOut(last));
}

function setsDefault(node: Ir): boolean {
  return node.kind === 'call' && node.method.name === 'setDefault' && !isUsers(node.method.owner);
}
