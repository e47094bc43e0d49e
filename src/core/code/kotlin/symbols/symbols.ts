import { lazy } from '../../../common/lazy.ts';
import type { JClass } from '../../../jvm/class.ts';
import type { JMethod } from '../../../jvm/member.ts';
import type { ClassPath } from '../../front-end.ts';
import type { Context } from '../lower/context.ts';
import type { Emitted } from '../lower/typed.ts';
import { type ClassType, type KType, TypeParameter } from '../types/types.ts';

/** A property is looked up, resolved and called as its getter. */
export type CallableKind = 'function' | 'property';

export interface Parameter {
  readonly name: string;
  /** Of one element, for a `vararg`. */
  readonly type: KType;
  readonly hasDefault: boolean;
  readonly isVararg: boolean;
  readonly isNoinline?: boolean;
}

/** A resolved call, with its operands ready. */
export interface Call {
  readonly context: Context;
  /** The object whose member is called. */
  readonly dispatch: Emitted | undefined;
  /** An extension's receiver, then one for each parameter; undefined asks for its default. */
  readonly operands: readonly (Emitted | undefined)[];
  readonly typeArguments: readonly KType[];
  /** Through `super`. */
  readonly isDirect: boolean;
}

/** A function, a constructor or an accessor, wherever it is declared. */
export interface Callable {
  readonly name: string;
  readonly typeParameters: readonly TypeParameter[];
  /** Of an extension. */
  readonly receiver?: KType;
  readonly parameters: readonly Parameter[];
  readonly returnType: KType;
  /** Its modifiers and the names of its annotations, `stable` for a property that can be smart cast, and `java`. */
  readonly traits: ReadonlySet<string>;
  readonly setter?: Callable;
  /** The method behind it, if a subclass can override it. */
  readonly method?: JMethod;
  /** How the compiler names its result in a failed null check, if not as `name(...)`. */
  readonly origin?: string;
  isVisibleIn?(context: Context): boolean;
  emit(call: Call): Emitted;
}

/** The type of its receiver, if it is an extension, and those of its parameters. */
export function inputTypesOf({ receiver, parameters }: Pick<Callable, 'receiver' | 'parameters'>): KType[] {
  return [...(receiver ? [receiver] : []), ...parameters.map(({ type }) => type)];
}

/** A class as Kotlin sees it, whichever language declares it. */
export interface ClassSymbol {
  /** With its package, and dots throughout. */
  readonly name: string;
  readonly simpleName: string;
  readonly jvm: JClass;
  readonly typeParameters: readonly TypeParameter[];
  readonly supertypes: readonly ClassType[];
  readonly constructors: readonly Callable[];
  readonly isBuiltIn?: boolean;
  readonly isMapped?: boolean;
  readonly isInner?: boolean;
  readonly isSealed?: boolean;
  readonly companion?: ClassSymbol;
  /** `List` for `MutableList`. */
  readonly readOnly?: ClassSymbol;
  /** The type of a value class's one property. */
  readonly wrappedType?: KType;
  /** Reads the one instance of an `object`. */
  readonly instance?: () => Emitted;
  /** The instance members that it declares itself. */
  members(name: string, kind: CallableKind): readonly Callable[];
  statics(name: string, kind: CallableKind): readonly Callable[];
  nested(name: string, classPath: ClassPath): ClassSymbol | undefined;
  /** The one abstract function of an interface that a lambda can implement. */
  functionalMember(): Callable | undefined;
}

export class TypeAlias {
  private readonly load: () => KType;

  constructor(
    readonly typeParameters: readonly TypeParameter[],
    resolve: () => KType,
  ) {
    this.load = lazy(resolve);
  }

  get type(): KType {
    return this.load();
  }
}

/** Whatever the name of a type can stand for. */
export type Classifier = ClassSymbol | TypeAlias | TypeParameter;

const NO_TRAITS: ReadonlySet<string> = new Set();

/** A callable that the compiler itself provides. */
export function intrinsic(
  name: string,
  parameterTypes: readonly KType[],
  returnType: KType,
  emit: Callable['emit'],
): Callable {
  const parameters = parameterTypes.map((type, index) => ({
    name: `p${index}`,
    type,
    hasDefault: false,
    isVararg: false,
  }));
  return { name, typeParameters: [], parameters, returnType, traits: NO_TRAITS, emit };
}

export function classSymbolOf(classifier: Classifier): ClassSymbol | undefined {
  if (classifier instanceof TypeParameter) return undefined;
  if (!(classifier instanceof TypeAlias)) return classifier;
  return classifier.type.kind === 'class' ? classifier.type.symbol : undefined;
}
