import type { JValue } from '../../jvm/object.ts';
import { Refusal } from '../../jvm/refusal.ts';
import type { Ir, IrFunction, Label, Local } from '../ir/nodes.ts';
import type { Frame, VisibleLocal } from '../../jvm/frame.ts';

/** A node, compiled to a closure. */
export type Code<T extends JValue = JValue> = (frame: Frame) => T;

/** The labels that a jump can reach by returning a signal. Any other it reaches by throwing, which is slower. */
export type Exits = readonly Label[];

export type Compile = (node: Ir, scope: Scope, exits: Exits) => Code;

/** What is known while one function is compiled. */
export class Scope {
  readonly hidden: boolean;
  /** For a lambda: the slots to copy from the enclosing frame. */
  readonly captures: { local: Local; from: number; to: number }[] = [];
  /** The labels that some jump reaches by throwing. Shared with the enclosing function. */
  readonly thrownTo: Set<Label>;
  readonly returnedTo = new Set<Label>();
  visible: VisibleLocal | undefined;
  /** The price of the nodes compiled so far that nothing pays for yet. */
  unpaidSteps = 0;
  private readonly slots = new Map<Local, number>();

  constructor(
    definition: IrFunction,
    private readonly compileNode: Compile,
    private readonly outer?: Scope,
  ) {
    this.hidden = definition.hidden ?? outer?.hidden ?? false;
    this.thrownTo = outer?.thrownTo ?? new Set();
    for (const parameter of definition.parameters) this.declare(parameter);
  }

  /** For a lambda within this function. */
  nested(definition: IrFunction): Scope {
    return new Scope(definition, this.compileNode, this);
  }

  /** Compiles a node whose parent passes signals on. */
  compile(node: Ir, exits: Exits): Code {
    return this.compileNode(node, this, exits);
  }

  /** Compiles a node whose parent needs a value. The front end has checked its type. */
  operand<T extends JValue = JValue>(node: Ir): Code<T> {
    return this.compileNode(node, this, []) as Code<T>;
  }

  operands(nodes: readonly Ir[]): Code[] {
    return nodes.map((node) => this.operand(node));
  }

  /** What `compile` gives, and the price of running it once, which is the caller's to pay. */
  priced<T>(compile: () => T): [compiled: T, steps: number] {
    const outerSteps = this.unpaidSteps;
    this.unpaidSteps = 0;
    const priced: [T, number] = [compile(), this.unpaidSteps];
    this.unpaidSteps = outerSteps;
    return priced;
  }

  /** Locals that `compile` declares go out of sight afterwards. */
  enclose<T>(compile: () => T): T {
    const { visible } = this;
    const result = compile();
    this.visible = visible;
    return result;
  }

  declare(local: Local): number {
    const slot = this.slots.get(local) ?? this.allocate(local);
    this.visible = { local, slot, next: this.visible };
    return slot;
  }

  slotOf(local: Local): number {
    const known = this.slots.get(local);
    if (known !== undefined) return known;
    if (!this.outer) throw new Refusal('invalid', `The variable ${local.name} cannot be used from static code`);
    const capture = { local, from: this.outer.slotOf(local), to: this.allocate(local) };
    this.captures.push(capture);
    return capture.to;
  }

  /** Adds the locals of enclosing functions that have been used so far. */
  withCaptures(visible: VisibleLocal | undefined): VisibleLocal | undefined {
    return this.captures.reduce((next, { local, to }) => ({ local, slot: to, next }), visible);
  }

  private allocate(local: Local): number {
    this.slots.set(local, this.slots.size);
    return this.slots.size - 1;
  }
}
