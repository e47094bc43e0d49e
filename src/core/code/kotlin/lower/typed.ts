import type { JNumber } from '../../../jvm/boxes.ts';
import { classNamed } from '../../../jvm/class-table.ts';
import type { JClass } from '../../../jvm/class.ts';
import type { JRef, JValue } from '../../../jvm/object.ts';
import { BOOLEAN, boxedClass, CHAR, unboxedClass, VOID } from '../../../jvm/primitives.ts';
import type { CodeRange } from '../../../jvm/refusal.ts';
import { requireNonNull } from '../../../jvm/values.ts';
import { block, checking, declare, native, NOTHING, read, temporary } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { mistake } from '../../types/mistakes.ts';
import { builtIn, builtInClass } from '../types/built-in.ts';
import { advance, complete, type OpenInference } from '../types/inference.ts';
import { erasureOf, referenceClassOf } from '../types/jvm-types.ts';
import { constrain, leniently } from '../types/subtyping.ts';
import { approximate } from '../types/supertypes.ts';
import { excludesNull, type KType, notNull, settled, trusted, typeText } from '../types/types.ts';
import type { Facts } from './flow.ts';
import type { Resolution } from './overloads.ts';

/** Code, with the class that the JVM knows its value to have. That is undefined for null and for code that yields nothing. */
export interface Emitted {
  readonly ir: Ir;
  readonly jvm: JClass | undefined;
}

/** A checked expression. Its code is made later, once every type around it has been inferred. */
export interface Typed {
  readonly type: KType;
  /** `wanted` lets a literal take its size, and each branch of a choice get its own null check. */
  emit(wanted?: KType): Emitted;
  readonly open?: OpenInference;
  /** Names a value that cannot change unseen, and so can be smart cast. */
  readonly path?: string;
  readonly whenTrue?: Facts;
  readonly whenFalse?: Facts;
  readonly whenNotNull?: Facts;
  /** How the compiler names it in a failed null check. */
  readonly origin?: string;
  readonly isEnumEntry?: boolean;
  /** Of a call or a property, for the places where the compiler makes other code of it. */
  readonly resolution?: Resolution;
  /** Of an integer literal. */
  readonly constant?: bigint;
}

/** Something that can be read and perhaps assigned. */
export interface Place {
  readonly value: Typed;
  /** As declared, whatever smart casts say of its present value. */
  readonly type: KType;
  readonly write: ((value: Typed) => Ir) | undefined;
}

export const typed = (type: KType, emit: Typed['emit']): Typed => ({ type, emit });

/** An expression whose code yields the natural form of its type. */
export const plain = (type: KType, emit: () => Ir): Typed => typed(type, () => ({ ir: emit(), jvm: erasureOf(type) }));
export const condition = (emit: () => Ir): Typed => plain(builtIn('Boolean'), emit);
export const effect = (emit: () => Ir): Typed => typed(builtIn('Unit'), () => ({ ir: emit(), jvm: VOID }));
export const jumping = (emit: () => Ir): Typed => typed(builtIn('Nothing'), () => ({ ir: emit(), jvm: undefined }));
export const unitValue = (): Typed => effect(() => NOTHING);

const FROM_NUMBER: Readonly<Record<string, (number: JNumber) => JValue>> = {
  byte: (number) => (number.intValue() << 24) >> 24,
  short: (number) => (number.intValue() << 16) >> 16,
  int: (number) => number.intValue(),
  long: (number) => number.longValue(),
  float: (number) => number.floatValue(),
  double: (number) => number.doubleValue(),
};

/** Boxes, unboxes or casts as the compiler does: only where a class is needed, and through `Number` for a number. */
export function convert({ ir, jvm }: Emitted, target: JClass): Ir {
  if (!jvm || jvm === target || target === VOID || target.kind === 'missing') return ir;
  if (jvm === VOID) return block(ir, builtInClass('Unit').instance?.().ir ?? NOTHING);
  if (jvm.isPrimitive) {
    return target.isPrimitive
      ? { kind: 'convert', from: jvm, to: target, operand: ir }
      : { kind: 'box', type: jvm, operand: ir };
  }
  if (!target.isPrimitive) return jvm.isSubclassOf(target) ? ir : { kind: 'cast', type: target, operand: ir };
  if (jvm === boxedClass(target) || target === BOOLEAN || target === CHAR) {
    return { kind: 'unbox', operand: convert({ ir, jvm }, boxedClass(target)) };
  }
  const narrow = FROM_NUMBER[target.name];
  return native(
    (number: JNumber | null) => narrow(requireNonNull(number)),
    convert({ ir, jvm }, classNamed('java.lang.Number')),
  );
}

export const converted = (value: Emitted, jvm: JClass): Emitted => ({ ir: convert(value, jvm), jvm });

/** The value, with `change` applied to its code. */
export function withCode(value: Typed, change: (emitted: Emitted) => Ir): Typed {
  const emit: Typed['emit'] = (wanted) => {
    const emitted = value.emit(wanted);
    return { ir: change(emitted), jvm: emitted.jvm };
  };
  return { ...value, emit };
}

/** The value for a place of type `target`, with the null check that the compiler puts on a platform type. */
export function emitFor(value: Typed, target: KType, checksNull = excludesNull(target)): Emitted {
  const type = settled(value.type);
  const emitted = value.emit(checksNull ? target : { ...settled(target), mark: '?' });
  if (type.kind === 'literal') {
    const size = unboxedClass(referenceClassOf(target));
    return size.isPrimitive && emitted.jvm?.isPrimitive ? converted(emitted, size) : emitted;
  }
  if (!checksNull || type.mark !== '!' || emitted.jvm?.isPrimitive) return emitted;
  const message = value.origin ? `${value.origin} must not be null` : null;
  return { ...emitted, ir: checking((checked: JRef) => requireNonNull(checked, message), emitted.ir) };
}

/** As `value!!`. */
export function failingOnNull(value: Typed): Typed {
  const emit = (): Emitted => {
    const { ir, jvm } = value.emit();
    return { ir: jvm?.isPrimitive ? ir : checking((checked: JRef) => requireNonNull(checked), ir), jvm };
  };
  return { type: notNull(value.type), open: value.open, path: value.path, emit };
}

export function emitAs(value: Typed, target: KType): Ir {
  return convert(emitFor(value, target), erasureOf(target));
}

export function requireSubtype(type: KType, expected: KType, at?: CodeRange): void {
  if (constrain(type, expected) || leniently(() => constrain(type, expected))) return;
  throw mistake(`Expected ${typeText(expected)} but this is ${typeText(type)}`, at);
}

/** The type of a declaration that has this value and names none. */
export const inferredTypeOf = ({ type }: Typed): KType => approximate(trusted(type));

/** Infers all that is open in an expression. */
export function finish(value: Typed, expected?: KType, at?: CodeRange): Typed {
  if (expected) requireSubtype(value.type, expected, at);
  if (value.open) complete(value.open);
  return { ...value, type: settled(value.type), open: undefined };
}

/** Infers as much as the expression alone decides. */
export function advanced(value: Typed): Typed {
  if (!value.open) return value;
  const open = advance(value.open);
  const type = settled(value.type);
  return { ...value, type, open };
}

/** A value that is computed once, by `setUp`, and can then be used many times. */
export interface Held {
  readonly value: Typed;
  setUp(): Ir;
}

export function hold(source: Typed): Held {
  const jvm = erasureOf(source.type);
  const local = temporary(jvm);
  return {
    value: { ...source, origin: undefined, resolution: undefined, emit: () => ({ ir: read(local), jvm }) },
    setUp: () => declare(local, convert(source.emit(), jvm)),
  };
}

/** `result`, after some code that it depends on. */
export function after(setUp: () => readonly Ir[], result: Typed): Typed {
  const emit: Typed['emit'] = (wanted) => {
    const before = setUp();
    const { ir, jvm } = result.emit(wanted);
    return { ir: block(...before, ir), jvm };
  };
  return { ...result, emit };
}
