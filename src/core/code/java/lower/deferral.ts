import { type CodeRange, Refusal } from '../../../jvm/refusal.ts';
import { refusing, statement } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import type { Scope } from '../scope.ts';
import { sketchStatement } from './sketch.ts';

// Pasted files are full of code that cannot be run. It is marked when it is lowered, and refused only if it is reached.

/** Runs `lower`. If that is refused, it marks the place and hands `fallback` a node that refuses when reached. */
export function orRefusal<T>(at: CodeRange, scope: Scope, lower: () => T, fallback: (refuse: Ir) => T): T {
  try {
    return lower();
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    refusal.at ??= at;
    if (scope.isSketch) return fallback(sketchStatement(refusal, at, scope));
    scope.file.marks.push({ kind: refusal.kind, message: refusal.message, at: refusal.at });
    return fallback(refusing(refusal));
  }
}

export function deferred(at: CodeRange, scope: Scope, lower: () => Ir): Ir {
  return orRefusal(at, scope, lower, (refuse) => refuse);
}

/** One stop of the debugger. */
export function step(at: CodeRange, scope: Scope, lower: () => Ir): Ir {
  return statement(at, deferred(at, scope, lower));
}
