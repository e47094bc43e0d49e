import { objectClass } from '../../../jvm/types.ts';
import { builtIn, builtInName } from './built-in.ts';
import { argumentsOf, asAncestor, classTypesOf, missingAncestorOf } from './supertypes.ts';
import {
  type ClassType,
  type InferenceVariable,
  isNullable,
  type KType,
  notNull,
  nullable,
  type Projection,
  sameType,
  settled,
  withMark,
} from './types.ts';

/** Types such as `T : Comparable<T>` expand for ever; past this depth they are taken to fit. */
const DEEPEST_CHECK = 30;
/** A cycle repeats a recent bound. Comparing with all of them would make a long argument list quadratic. */
const REMEMBERED_BOUNDS = 32;
const INTEGER_BITS: Readonly<Record<string, number>> = { Byte: 8, Short: 16, Int: 32, Long: 64 };

let undoLog: (() => void)[] = [];
let trials = 0;
let depth = 0;
let isLenient = false;

/** Runs `action`, and takes back what it learnt about inference variables unless `keep` approves of its result. */
export function tentatively<T>(action: () => T, keep: (result: T) => boolean = () => false): T {
  const start = undoLog.length;
  let isKept = false;
  trials++;
  try {
    const result = action();
    isKept = keep(result);
    return result;
  } finally {
    if (!isKept) while (undoLog.length > start) undoLog.pop()?.();
    if (--trials === 0) undoLog.length = 0;
  }
}

/** For a check of other code, whose result is kept: it must not be taken back with the trial that happened to need it. */
export function outsideTrials<T>(action: () => T): T {
  const outer = { undoLog, trials, depth, isLenient };
  [undoLog, trials, depth, isLenient] = [[], 0, 0, false];
  try {
    return action();
  } finally {
    ({ undoLog, trials, depth, isLenient } = outer);
  }
}

export function onUndo(undo: () => void): void {
  if (trials > 0) undoLog.push(undo);
}

/**
 * Runs `action` with nullability and type arguments overlooked where they conflict. Pasted code has been through the real
 * compiler, which may know more than we do: of a smart cast, say, or of a class that was not pasted.
 */
export function leniently<T>(action: () => T): T {
  const outer = isLenient;
  isLenient = true;
  try {
    return action();
  } finally {
    isLenient = outer;
  }
}

/** Makes `sub` a subtype of `sup` by bounding the variables in them. If that cannot be, it changes nothing. */
export function constrain(sub: KType, sup: KType): boolean {
  return tentatively(() => fits(sub, sup), Boolean);
}

/** Whether `constrain` would succeed. */
export function isSubtype(sub: KType, sup: KType): boolean {
  return tentatively(() => fits(sub, sup));
}

export const areEquivalent = (one: KType, other: KType): boolean => isSubtype(one, other) && isSubtype(other, one);

function fits(subtype: KType, supertype: KType): boolean {
  if (depth > DEEPEST_CHECK) return true;
  const [sub, sup] = [settled(subtype), settled(supertype)];
  depth++;
  try {
    if (sub.kind === 'variable' || sup.kind === 'variable') return bound(sub, sup);
    return (isLenient || fitsNullability(sub, sup)) && fitsShape(sub, sup);
  } finally {
    depth--;
  }
}

function bound(sub: KType, sup: KType): boolean {
  if (sub.kind === 'variable' && sup.kind === 'variable' && sub.variable === sup.variable) return true;
  if (sup.kind === 'variable') {
    const becomesPlatform = sup.mark === '!' && (sub.mark === '?' || sub.kind === 'class');
    const lower = sup.mark === '?' ? notNull(sub) : becomesPlatform ? withMark(sub, '!') : sub;
    if (!addBound(sup.variable, 'lower', lower)) return false;
  }
  if (sub.kind !== 'variable') return true;
  if (sub.mark === '?' && sup.kind !== 'variable' && !isLenient && !fitsNullability(sub, sup)) return false;
  const upper = sub.mark === '!!' ? nullable(sup) : sub.mark === '!' && sup.mark === '' ? withMark(sup, '!') : sup;
  return addBound(sub.variable, 'upper', upper);
}

function addBound(variable: InferenceVariable, side: 'lower' | 'upper', type: KType): boolean {
  const bounds = variable[side];
  if (bounds.slice(-REMEMBERED_BOUNDS).some((known) => sameType(known, type))) return true;
  bounds.push(type);
  onUndo(() => bounds.pop());
  return side === 'lower'
    ? [...variable.upper].every((upper) => fits(type, upper))
    : [...variable.lower].every((lower) => fits(lower, type));
}

function fitsNullability(sub: KType, sup: KType): boolean {
  if (sup.mark === '?' || sup.mark === '!' || !isNullable(sub)) return true;
  if (sup.kind === 'intersection') return sup.parts.every((part) => fitsNullability(sub, part));
  if (sup.kind !== 'parameter' || sup.mark === '!!') return false;
  return sub.mark === '' || sup.parameter.captured?.type?.mark === '?';
}

function fitsShape(sub: KType, sup: KType): boolean {
  if (builtInName(sub) === 'Nothing' || builtInName(sup) === 'Any') return true;
  if (sup.kind === 'intersection') return sup.parts.every((part) => fits(notNull(sub), nullable(part)));
  if (sup.kind === 'literal') return sub.kind === 'literal';
  if (sup.kind === 'class') return fitsClass(sub, sup);
  if (sup.kind !== 'parameter') return false;
  if (sub.kind === 'parameter' && sub.parameter === sup.parameter) return true;
  const { captured } = sup.parameter;
  if (captured?.variance === 'in' && captured.type && constrain(notNull(sub), captured.type)) return true;
  const wider = sub.kind === 'parameter' ? sub.parameter.bounds : sub.kind === 'intersection' ? sub.parts : [];
  return wider.some((each) => constrain(notNull(each), sup)) || isLenient;
}

function fitsClass(sub: KType, sup: ClassType): boolean {
  if (sub.kind === 'literal') {
    const name = builtInName(sup) ?? '';
    if (Object.hasOwn(INTEGER_BITS, name)) return BigInt.asIntN(INTEGER_BITS[name], sub.value) === sub.value;
    return name === 'Comparable' || fitsClass(builtIn('Int'), sup);
  }
  if (sub.kind === 'intersection') {
    // After `is Collection<*>`, it is the declared type that tells of the elements.
    const hasStar = (part: KType): number => Number(part.kind === 'class' && part.args.some(({ type }) => !type));
    return sub.parts.toSorted((a, b) => hasStar(a) - hasStar(b)).some((part) => constrain(notNull(part), sup));
  }
  if (sub.kind === 'parameter' && sub.parameter.bounds.some((each) => constrain(notNull(each), sup))) return true;
  const target = sup.fromJava ? (sup.symbol.readOnly ?? sup.symbol) : sup.symbol;
  const seen = asAncestor(sub, target);
  if (!seen) return isLenient && mightExtend(sub, sup);
  const isRaw = sup.fromJava === 'raw' || (sub.kind === 'class' && sub.fromJava === 'raw');
  if (!isRaw && !isLenient) return fitsArguments(seen, sup);
  // Any arguments will do, but those that fit still tell of the variables in them.
  tentatively(() => fitsArguments(seen, sup), Boolean);
  return true;
}

function mightExtend(sub: KType, sup: ClassType): boolean {
  // `AnyArray` is `Object` on the JVM, which says nothing.
  const isSameOnJvm =
    sup.symbol.jvm !== objectClass() && classTypesOf(sub).some(({ symbol }) => symbol.jvm.isSubclassOf(sup.symbol.jvm));
  return isSameOnJvm || sup.symbol.jvm.kind === 'missing' || missingAncestorOf(sub) !== undefined;
}

function fitsArguments(sub: ClassType, sup: ClassType): boolean {
  const actual = argumentsOf(sub);
  const isJavaArray = sup.fromJava && builtInName(sup) === 'Array';
  return sub.symbol.typeParameters.every((parameter, index) => {
    const wanted: Projection | undefined = sup.args[index];
    const type = actual.get(parameter) as KType;
    if (!wanted?.type) return true;
    const variance = wanted.variance ?? parameter.variance ?? (isJavaArray ? 'out' : undefined);
    if (variance) return variance === 'out' ? fits(type, wanted.type) : fits(wanted.type, type);
    return fits(type, wanted.type) && fits(wanted.type, type);
  });
}
