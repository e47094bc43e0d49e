import type { JClass } from '../../../jvm/class.ts';
import type { JValue } from '../../../jvm/object.ts';
import type { JType } from '../../../jvm/types.ts';
import type { Ir } from '../../ir/nodes.ts';
import type { Inference } from '../../types/inference.ts';
import type { Applicable } from '../../types/overloads.ts';
import type { Variable } from '../scope.ts';
import type { StringIdentity } from './string-identity.ts';

/** A lowered expression with its static type. It is a compile-time constant if its node is a `constant` other than null. */
export interface Typed {
  readonly ir: Ir;
  readonly type: JType;
  /** All that is sure of a value that came out of generic code. The compiler casts it where more is needed. */
  readonly erased?: JClass;
  readonly identity?: StringIdentity;
  /** The pattern variables that a condition brings into scope. */
  readonly whenTrue?: readonly Variable[];
  readonly whenFalse?: readonly Variable[];
}

/** An expression whose type depends on where it is used: a lambda, a generic call, a diamond, or a choice among such. */
export interface Poly extends Omit<Applicable, 'type'> {
  /** Lowers it for a target, if there is one. The result is complete, and its type solvable, after `inference.finish`. */
  into(target: JType | undefined, inference: Inference): Typed;
}

export type Expression = Typed | Poly;

export function isPoly(expression: Expression): expression is Poly {
  return 'into' in expression;
}

export function constantValue({ ir }: Typed): NonNullable<JValue> | undefined {
  return ir.kind === 'constant' && typeof ir.value !== 'object' ? ir.value : undefined;
}

/** A node whose content is given later. */
export function placeholder(): { ir: Ir; fill(content: Ir): void } {
  const items: Ir[] = [];
  return { ir: { kind: 'block', items }, fill: (content) => void (items[0] = content) };
}
