import type { ClassSymbol } from '../symbols/symbols.ts';
import { builtIn, builtInName } from './built-in.ts';
import { areEquivalent, isSubtype } from './subtyping.ts';
import { ancestorsOf, ancestryOf, approximate, asAncestor, classTypesOf } from './supertypes.ts';
import {
  type ClassType,
  classType,
  isNullable,
  isProper,
  type KType,
  type Mark,
  notNull,
  nullable,
  type Projection,
  settled,
  STAR,
  withMark,
} from './types.ts';

const DEEPEST_ARGUMENT = 3;

/** The narrowest type that all of `types` have. A variable that is still open is taken to fit whatever the rest give. */
export function commonSupertype(types: readonly KType[], depth = 0): KType {
  const all = types.map(settled);
  const shapes = all.filter((type) => type.kind !== 'variable' && builtInName(type) !== 'Nothing');
  const shape = shapes.length > 0 ? commonShape(shapes, depth) : builtIn('Nothing');
  const marks = all.map((type): Mark =>
    isNullable(type) && !(type.mark === '' && isNullable(shape)) ? '?' : type.mark,
  );
  return marks.includes('?') ? nullable(shape) : marks.includes('!') ? withMark(shape, '!') : shape;
}

function commonShape(types: readonly KType[], depth: number): KType {
  const unmarked = types.map((type) => (type.mark === '!!' ? type : withMark(type, '')));
  const literals = unmarked.filter((type) => type.kind === 'literal');
  const magnitude = ({ value }: { value: bigint }): bigint => (value < 0n ? -value - 1n : value);
  if (literals.length === types.length) return literals.reduce((a, b) => (magnitude(b) > magnitude(a) ? b : a));
  const coversAll = (type: KType): boolean => isProper(type) && unmarked.every((other) => isSubtype(other, type));
  const widest = unmarked.find(
    (type) => type.kind !== 'literal' && !(type.kind === 'class' && type.fromJava) && coversAll(type),
  );
  if (widest) return widest;
  const [first, ...rest] = unmarked.map((type) => classTypesOf(type).flatMap(({ symbol }) => ancestorsOf(symbol)));
  const shared = [...new Set(first)].filter((symbol) => rest.every((others) => others.includes(symbol)));
  const nearest = shared.filter((symbol) => !shared.some((other) => other !== symbol && ancestryOf(other).has(symbol)));
  const parts = nearest.map((symbol) => commonInstance(symbol, unmarked, depth));
  return parts.length > 1 ? { kind: 'intersection', parts, mark: '' } : (parts[0] ?? builtIn('Any'));
}

function commonInstance(symbol: ClassSymbol, types: readonly KType[], depth: number): ClassType {
  const instances = types.map((type) => asAncestor(type, symbol) as ClassType);
  const args = symbol.typeParameters.map((parameter, index): Projection => {
    const all = instances.map((instance) => instance.args[index] ?? STAR);
    const known = all.filter(({ type }) => !type || settled(type).kind !== 'variable');
    if (known.length <= 1) return known[0] ?? all[0];
    const given = known.flatMap(({ type }) => type ?? []);
    if (given.length < known.length) return STAR;
    const model = given.find(isProper) ?? given[0];
    const areEqual = given.every((type) => areEquivalent(type, model));
    if (areEqual && known.every(({ variance }) => variance === known[0].variance)) return { ...known[0], type: model };
    if (depth >= DEEPEST_ARGUMENT || parameter.variance === 'in' || known.some(({ variance }) => variance === 'in'))
      return STAR;
    return { variance: parameter.variance ? undefined : 'out', type: approximate(commonSupertype(given, depth + 1)) };
  });
  const { hasReceiver } = instances[0];
  return {
    ...classType(symbol),
    args,
    hasReceiver,
    fromJava: instances.every((each) => each.fromJava) ? instances[0].fromJava : undefined,
  };
}

/** The type of a value that has both types. */
export function intersect(first: KType, second: KType): KType {
  const isNeverNull = [first, second].some((type) => !isNullable(type) && settled(type).mark !== '!');
  const [left, right] = [first, second].map((type) => (isNeverNull ? notNull(type) : settled(type)));
  if (isSubtype(left, right)) return left;
  if (isSubtype(right, left)) return right;
  const parts = [right, left].flatMap((type) => (type.kind === 'intersection' ? type.parts : [notNull(type)]));
  return { kind: 'intersection', parts, mark: isNeverNull ? '' : left.mark === '!' ? '!' : '?' };
}
