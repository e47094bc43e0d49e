import { lazy } from '../../../common/lazy.ts';
import type { JClass } from '../../../jvm/class.ts';
import type { ClassSymbol } from '../symbols/symbols.ts';
import type { Variance } from '../syntax/tree.ts';

/** What follows a type's name: nothing, `?`, the `!` of a platform type, or `!!` for `T & Any`. */
export type Mark = '' | '?' | '!' | '!!';

export interface ClassType {
  readonly kind: 'class';
  readonly symbol: ClassSymbol;
  readonly args: readonly Projection[];
  readonly mark: Mark;
  /** Java's `List` is read-only or mutable as needed, its arrays are covariant, and a raw type takes any arguments. */
  readonly fromJava?: 'generic' | 'raw';
  /** With the mark `!`: it is known to be no null, so a declaration or a choice infers a type that says so, and checks. */
  readonly isEnhanced?: boolean;
  /** Of a function type: its first parameter is a receiver. */
  readonly hasReceiver?: boolean;
  /** As `@JvmWildcard` or `@JvmSuppressWildcards` say. */
  readonly wildcards?: boolean;
}

export interface Projection {
  readonly variance: Variance;
  /** Undefined for `*`. */
  readonly type: KType | undefined;
}

export type KType =
  | ClassType
  | { readonly kind: 'parameter'; readonly parameter: TypeParameter; readonly mark: Mark }
  | { readonly kind: 'variable'; readonly variable: InferenceVariable; readonly mark: Mark }
  | { readonly kind: 'intersection'; readonly parts: readonly KType[]; readonly mark: Mark }
  /** An integer literal, which becomes an `Int` unless its place asks for another size. */
  | { readonly kind: 'literal'; readonly value: bigint; readonly mark: Mark };

/** The class or function that has a type parameter. `host` is that class, or the one that holds the function. */
export interface Declarer {
  readonly name: string;
  readonly isClass: boolean;
  host(): JClass;
}

export class TypeParameter {
  /** For the unknown type behind a projection: that projection. */
  captured: Projection | undefined;
  private readonly loadBounds: () => readonly KType[];

  constructor(
    readonly name: string,
    bounds: () => readonly KType[],
    readonly variance?: Variance,
    readonly isReified = false,
    readonly declarer?: Declarer,
  ) {
    this.loadBounds = lazy(bounds);
  }

  /** Empty stands for `Any?`. */
  get bounds(): readonly KType[] {
    return this.loadBounds();
  }

  get type(): KType {
    return { kind: 'parameter', parameter: this, mark: '' };
  }
}

/** A type argument that is still being inferred. */
export class InferenceVariable {
  readonly lower: KType[] = [];
  readonly upper: KType[] = [];
  /** How many of `upper` come from the declaration of its parameter. */
  declaredBounds = 0;
  /** Whether it becomes what its place asks for, as the result of `?:` does, rather than the narrowest type that fits. */
  takesUpperBound = false;
  fixed: KType | undefined;

  constructor(readonly parameter?: TypeParameter) {}

  get type(): KType {
    return { kind: 'variable', variable: this, mark: '' };
  }
}

export type Substitution = ReadonlyMap<TypeParameter, KType>;

export const NO_SUBSTITUTION: Substitution = new Map();
export const STAR: Projection = { variance: undefined, type: undefined };

export const invariant = (type: KType): Projection => ({ variance: undefined, type });

export function classType(symbol: ClassSymbol, ...args: KType[]): ClassType {
  return { kind: 'class', symbol, args: args.map(invariant), mark: '' };
}

/** A class as its own code sees it. */
export function ownType(symbol: ClassSymbol): ClassType {
  return classType(symbol, ...symbol.typeParameters.map((parameter) => parameter.type));
}

export function starType(symbol: ClassSymbol): ClassType {
  return { ...classType(symbol), args: symbol.typeParameters.map(() => STAR) };
}

export function withMark<T extends KType>(type: T, mark: Mark): T {
  const plain = mark === '!!' && type.kind !== 'parameter' && type.kind !== 'variable';
  return type.mark === mark ? type : { ...type, mark: plain ? '' : mark };
}

export const nullable = <T extends KType>(type: T): T => withMark(type, '?');
export const notNull = (type: KType): KType => withMark(settled(type), '!!');

export function isEnhanced(type: KType): boolean {
  const known = settled(type);
  return known.kind === 'class' && known.isEnhanced === true && known.mark === '!';
}

/** An enhanced type as the plain one that it stands for. */
export const trusted = (type: KType): KType =>
  isEnhanced(type) ? { ...(settled(type) as ClassType), mark: '', isEnhanced: false } : type;

/** `T?`, `T!` or `T & Any`, with `replacement` for `T`. */
function marked(replacement: KType, mark: Mark): KType {
  return mark === '' || (mark === '!' && replacement.mark === '?') ? replacement : withMark(replacement, mark);
}

/** Looks through a variable that has been fixed. */
export function settled(type: KType): KType {
  return type.kind === 'variable' && type.variable.fixed ? marked(settled(type.variable.fixed), type.mark) : type;
}

export function substitute(type: KType, substitution: Substitution): KType {
  if (substitution.size === 0) return type;
  const known = settled(type);
  if (known.kind === 'parameter') {
    const replacement = substitution.get(known.parameter);
    return replacement ? marked(settled(replacement), known.mark) : known;
  }
  if (known.kind === 'intersection')
    return { ...known, parts: known.parts.map((part) => substitute(part, substitution)) };
  if (known.kind !== 'class' || known.args.length === 0) return known;
  return {
    ...known,
    args: known.args.map((arg) => (arg.type ? { ...arg, type: substitute(arg.type, substitution) } : arg)),
  };
}

export function substitutionOf(
  parameters: readonly TypeParameter[],
  types: readonly KType[],
): Map<TypeParameter, KType> {
  return new Map(parameters.slice(0, types.length).map((parameter, index) => [parameter, types[index]]));
}

/** The variables in a type that are not fixed yet. */
export function openVariables(type: KType): InferenceVariable[] {
  const known = settled(type);
  if (known.kind === 'variable') return [known.variable];
  if (known.kind === 'intersection') return known.parts.flatMap(openVariables);
  return known.kind === 'class' ? known.args.flatMap((arg) => (arg.type ? openVariables(arg.type) : [])) : [];
}

export const isProper = (type: KType): boolean => openVariables(type).length === 0;

/** Whether the compiler holds that a value may be null. It gives a platform type the benefit of the doubt. */
export function isNullable(type: KType): boolean {
  const known = settled(type);
  if (known.mark !== '') return known.mark === '?';
  if (known.kind === 'parameter') return known.parameter.bounds.every(isNullable);
  return known.kind === 'intersection' && known.parts.every(isNullable);
}

/** Whether the compiler guards a place of this type against null. */
export function excludesNull(type: KType): boolean {
  const known = settled(type);
  if (known.mark !== '') return known.mark === '!!';
  if (known.kind === 'parameter') return known.parameter.bounds.some(excludesNull);
  return known.kind === 'intersection' ? known.parts.some(excludesNull) : known.kind !== 'variable';
}

export function sameType(first: KType | undefined, second: KType | undefined): boolean {
  if (!first || !second) return first === second;
  const [left, right] = [settled(first), settled(second)];
  if (left.mark !== right.mark) return false;
  switch (left.kind) {
    case 'class':
      return (
        right.kind === 'class' &&
        left.symbol === right.symbol &&
        left.args.every(
          (arg, at) => arg.variance === right.args[at]?.variance && sameType(arg.type, right.args[at].type),
        )
      );
    case 'parameter':
      return right.kind === 'parameter' && left.parameter === right.parameter;
    case 'variable':
      return right.kind === 'variable' && left.variable === right.variable;
    case 'intersection':
      return right.kind === 'intersection' && left.parts.every((part, at) => sameType(part, right.parts[at]));
    case 'literal':
      return right.kind === 'literal' && left.value === right.value;
  }
}

/** A class or a function as the compiler names it in a failed cast. */
function internalName(name: string, { name: binaryName }: JClass): string {
  const isInRootPackage = !binaryName.includes('.') && !name.startsWith('kotlin.');
  return isInRootPackage ? `<root>.${name}` : name.replace('kotlin.jvm.functions.', 'kotlin.');
}

/** The type as Kotlin prints it. */
export function typeText(type: KType, names: 'simple' | 'qualified' | 'internal' = 'simple'): string {
  const known = settled(type);
  const mark = known.mark === '!!' ? '' : known.mark;
  switch (known.kind) {
    case 'class': {
      const args = known.args.map(({ variance, type }) =>
        type ? `${variance ? `${variance} ` : ''}${typeText(type, names)}` : '*',
      );
      const { symbol } = known;
      const qualified = names === 'internal' ? internalName(symbol.name, symbol.jvm) : symbol.name;
      const name = names === 'simple' ? symbol.simpleName : qualified;
      return `${name}${args.length > 0 ? `<${args.join(', ')}>` : ''}${mark}`;
    }
    case 'parameter': {
      const { name, declarer } = known.parameter;
      return (
        (names === 'internal' && declarer ? `${name} of ${internalName(declarer.name, declarer.host())}` : name) + mark
      );
    }
    case 'variable':
      return (known.variable.parameter?.name ?? 'T') + mark;
    case 'intersection':
      return known.parts.map((part) => typeText(part, names)).join(' & ') + mark;
    case 'literal':
      return `Int${mark}`;
  }
}
