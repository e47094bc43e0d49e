import { boxerFor } from './boxes.ts';
import type { JClass } from './class.ts';
import type { JRef, JValue } from './object.ts';
import type { CodeRange } from './refusal.ts';
import type { JType } from './types.ts';

/** A variable. Its identity counts, not its name. */
export interface Local {
  /** Empty for a temporary, which the debugger hides. */
  readonly name: string;
  readonly type: JType;
  /** Closures share it, as they do a Kotlin `var`. Otherwise they copy its value. */
  readonly shared?: boolean;
  /** For a parameter with a default: what a call passes that leaves it out. */
  readonly whenOmitted?: JValue;
  /** For a pattern's variable: the statements in which it has matched. Elsewhere its slot holds whatever was tested. */
  readonly matchedIn?: CodeRange[];
}

/** The home of a shared local. Its slot holds the cell, which is no Java value and never leaves the interpreter. */
export interface Cell {
  value: JValue;
}

/** The locals in scope, innermost first. */
export interface VisibleLocal {
  readonly local: Local;
  readonly slot: number;
  readonly next: VisibleLocal | undefined;
}

export interface StopPoint {
  readonly at: CodeRange;
  readonly visible: VisibleLocal | undefined;
}

export interface Variable {
  readonly name: string;
  readonly type: JType;
  /** Boxed, if the type is primitive. */
  readonly value: JRef;
}

/** One running call of the user's code. */
export class Frame {
  readonly owner: JClass | undefined;
  /** The statement that is running. */
  stop: StopPoint | undefined = undefined;

  constructor(
    readonly name: string,
    readonly slots: JValue[],
    readonly caller: Frame | undefined,
    owner?: JClass,
  ) {
    this.owner = owner;
  }

  /** The named locals in scope, in the order of their declarations. */
  variables(): Variable[] {
    const variables = new Map<string, Variable>();
    const here = this.stop?.at.from ?? 0;
    for (let entry = this.stop?.visible; entry; entry = entry.next) {
      const { name, type, shared, matchedIn } = entry.local;
      if (matchedIn?.every(({ from, to }) => here < from || here >= to)) continue;
      const stored: unknown = this.slots[entry.slot];
      const value = (shared ? (stored as Cell | undefined)?.value : stored) as JValue | undefined;
      if (!name || value === undefined || variables.has(name)) continue;
      variables.set(name, { name, type, value: boxerFor(type.erasure)(value) });
    }
    return [...variables.values()].reverse();
  }
}

export type StatementListener = (frame: Frame, at: CodeRange) => void;

/** The interpreter's registers. */
export const machine: { frame: Frame | undefined; listener: StatementListener | undefined; openCatches: number } = {
  frame: undefined,
  listener: undefined,
  openCatches: 0,
};

/** The number of `try` blocks now running that have a `catch`. */
export function openCatchCount(): number {
  return machine.openCatches;
}

/** The innermost running call of the user's code, if any. */
export function currentFrame(): Frame | undefined {
  return machine.frame;
}

/** Runs `action`, calling `listener` before each statement of the user's code. Undefined turns that off for the while. */
export function observeStatements<T>(listener: StatementListener | undefined, action: () => T): T {
  const outer = machine.listener;
  machine.listener = listener;
  try {
    return action();
  } finally {
    machine.listener = outer;
  }
}
