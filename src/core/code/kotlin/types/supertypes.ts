import { cached } from '../../../common/lazy.ts';
import { mistake } from '../../types/mistakes.ts';
import type { ClassSymbol } from '../symbols/symbols.ts';
import { anyOrNull, builtIn } from './built-in.ts';
import {
  type ClassType,
  invariant,
  type KType,
  ownType,
  type Projection,
  settled,
  substitute,
  type Substitution,
  substitutionOf,
  TypeParameter,
  withMark,
} from './types.ts';

const ancestries = new WeakMap<ClassSymbol, ReadonlyMap<ClassSymbol, ClassType>>();
const visiting = new Set<ClassSymbol>();

/** A class and all that it inherits from, in terms of its own parameters. Each comes before those that it extends. */
export function ancestryOf(symbol: ClassSymbol): ReadonlyMap<ClassSymbol, ClassType> {
  return cached(ancestries, symbol, () => {
    if (visiting.has(symbol)) throw mistake(`${symbol.simpleName} inherits from itself`, symbol.jvm.at);
    visiting.add(symbol);
    try {
      const ancestry = new Map([[symbol, ownType(symbol)]]);
      for (const parent of symbol.supertypes) {
        for (const [ancestor, type] of ancestryOf(parent.symbol)) {
          const seen = ancestry.get(ancestor) ?? (substitute(type, argumentsOf(parent)) as ClassType);
          ancestry.delete(ancestor);
          ancestry.set(ancestor, seen);
        }
      }
      return ancestry;
    } finally {
      visiting.delete(symbol);
    }
  });
}

export const ancestorsOf = (symbol: ClassSymbol): ClassSymbol[] => [...ancestryOf(symbol).keys()];

/** What a type says of its class's parameters. Each projection becomes a fresh type within its bounds. */
export function argumentsOf({ symbol, args }: ClassType): Substitution {
  const substitution: Substitution = substitutionOf(
    symbol.typeParameters,
    symbol.typeParameters.map((parameter, index) => {
      const { variance, type } = args[index] ?? invariant(anyOrNull());
      if (type && (!variance || variance === parameter.variance)) return type;
      const unknown = new TypeParameter(parameter.name, () =>
        type && variance === 'out' ? [type] : parameter.bounds.map((bound) => substitute(bound, substitution)),
      );
      unknown.captured = args[index];
      return unknown.type;
    }),
  );
  return substitution;
}

/** The classes whose members a value of this type has. */
export function classTypesOf(type: KType): ClassType[] {
  const known = settled(type);
  switch (known.kind) {
    case 'class':
      return [known];
    case 'literal':
      return [builtIn('Int')];
    case 'intersection':
      return known.parts.flatMap(classTypesOf);
    case 'parameter':
      return known.parameter.bounds.length > 0 ? known.parameter.bounds.flatMap(classTypesOf) : [builtIn('Any')];
    case 'variable':
      return [builtIn('Any')];
  }
}

/** `type` seen as its ancestor `target`: `Collection<String>` for `ArrayList<String>`. */
export function asAncestor(type: KType, target: ClassSymbol): ClassType | undefined {
  for (const candidate of classTypesOf(type)) {
    if (candidate.symbol === target) return candidate;
    const inherited = ancestryOf(candidate.symbol).get(target);
    if (!inherited) continue;
    const pure = target.isMapped ? pureCollectionOf(candidate) : undefined;
    const exact = pure && ancestryOf(pure.symbol).get(target);
    return (
      exact ? substitute(withExactArguments(exact), argumentsOf(pure)) : substitute(inherited, argumentsOf(candidate))
    ) as ClassType;
  }
  return undefined;
}

const PURE_COLLECTION =
  /^java\.util\.(ArrayList|LinkedList|(Hash|LinkedHash|Tree)(Set|Map)|concurrent\.Concurrent(Hash|SkipList)Map)$/;

/** The compiler takes these Java classes to implement Kotlin's collections with their own arguments, not platform types. */
export function pureCollectionOf(type: KType): ClassType | undefined {
  for (const candidate of classTypesOf(type)) {
    const pure = ancestorsOf(candidate.symbol).find(({ name }) => PURE_COLLECTION.test(name));
    if (pure) return asAncestor(candidate, pure);
  }
  return undefined;
}

export function withExactArguments(type: ClassType): ClassType {
  const exact = (arg: Projection): Projection =>
    arg.type?.kind === 'parameter' && arg.type.mark === '!' ? { ...arg, type: withMark(arg.type, '') } : arg;
  return { ...type, args: type.args.map(exact) };
}

/** The first class among a type's ancestors that was not pasted. */
export function missingAncestorOf(type: KType): ClassSymbol | undefined {
  return classTypesOf(type)
    .flatMap(({ symbol }) => ancestorsOf(symbol))
    .find((symbol) => symbol.jvm.kind === 'missing');
}

/** Replaces the unknown type behind a projection by what is known of it, for a declaration that infers its type. */
export function approximate(type: KType): KType {
  const known = settled(type);
  if (known.kind === 'literal') return { ...builtIn('Int'), mark: known.mark };
  if (known.kind === 'parameter' && known.parameter.captured) {
    const bound = known.parameter.bounds[0] ?? anyOrNull();
    return substitute(known, substitutionOf([known.parameter], [approximate(bound)]));
  }
  if (known.kind !== 'class') return known;
  const args = known.args.map((arg) => {
    const inner = arg.type && settled(arg.type);
    if (inner?.kind === 'parameter' && inner.parameter.captured) return inner.parameter.captured;
    return inner ? { ...arg, type: approximate(inner) } : arg;
  });
  return { ...known, args };
}
