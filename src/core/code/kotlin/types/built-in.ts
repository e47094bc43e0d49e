import { unsupported } from '../../../jvm/refusal.ts';
import { exceptionOf, JThrowable } from '../../../jvm/throwable.ts';
import { standardLibrary } from '../symbols/standard-library.ts';
import type { ClassSymbol } from '../symbols/symbols.ts';
import { type ClassType, classType, type KType, nullable, settled } from './types.ts';

/** A class of the standard library, by its simple name. */
export function builtInClass(name: string): ClassSymbol {
  const symbol = standardLibrary().classNamed(name);
  if (!symbol) throw unsupported(`Kotlin's ${name}`);
  return symbol;
}

export function builtInException(name: string, message: string | null = null): Error {
  return exceptionOf(new JThrowable(builtInClass(name).jvm, message));
}

export const builtIn = (name: string, ...args: KType[]): ClassType => classType(builtInClass(name), ...args);
export const anyOrNull = (): KType => nullable(builtIn('Any'));

/** The simple name of a type's class, if that is one of the standard library's. */
export function builtInName(type: KType): string | undefined {
  const known = settled(type);
  if (known.kind === 'literal') return 'Int';
  return known.kind === 'class' && known.symbol.isBuiltIn ? known.symbol.simpleName : undefined;
}

/** Whether an expression of this type never completes. */
export function isNothing(type: KType): boolean {
  const known = settled(type);
  if (known.mark === '?' || known.mark === '!') return false;
  if (known.kind !== 'variable') return builtInName(known) === 'Nothing';
  const { lower, upper } = known.variable;
  return upper.length === 0 && lower.length > 0 && lower.every(isNothing);
}

export function functionType(parameters: readonly KType[], result: KType, hasReceiver = false): ClassType {
  return { ...builtIn(`Function${parameters.length}`, ...parameters, result), hasReceiver };
}

export function isFunctionType(type: KType): boolean {
  return /^Function\d+$/.test(builtInName(type) ?? '');
}

export const PRIMITIVE_NAMES = ['Boolean', 'Char', 'Byte', 'Short', 'Int', 'Long', 'Float', 'Double'];

/** Whatever its mark. */
export const hasPrimitiveClass = (type: KType): boolean => PRIMITIVE_NAMES.includes(builtInName(type) ?? '');

/** The type of a `vararg` parameter within its function. */
export function varargArrayType(element: KType): ClassType {
  const name = element.mark === '' ? builtInName(element) : undefined;
  if (name && PRIMITIVE_NAMES.includes(name)) return builtIn(`${name}Array`);
  return { ...builtIn('Array'), args: [{ variance: 'out', type: element }] };
}
