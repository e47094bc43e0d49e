import { cached } from '../../../common/lazy.ts';
import { JClass } from '../../../jvm/class.ts';
import { unknownType } from '../../../jvm/missing-class.ts';
import { Modifier } from '../../../jvm/modifiers.ts';
import { INT, unboxedClass } from '../../../jvm/primitives.ts';
import { Refusal } from '../../../jvm/refusal.ts';
import { arrayOf, type JType, objectClass, ParameterizedType, TypeVariable, WildcardType } from '../../../jvm/types.ts';
import type { Variance } from '../syntax/tree.ts';
import { builtInName, hasPrimitiveClass } from './built-in.ts';
import { approximate, classTypesOf } from './supertypes.ts';
import { type ClassType, excludesNull, type KType, type Projection, settled, type TypeParameter } from './types.ts';

/**
 * Where declaration-site variance turns into a wildcard. A `parameter`, which includes the field of a `var`, has one
 * wherever it makes a difference; a `result` has none; the arguments within a `supertype`'s arguments always have one.
 */
export type Position = 'parameter' | 'result' | 'supertype' | 'always' | 'suppressed';

const variables = new WeakMap<TypeParameter, TypeVariable>();

export function variableOf(parameter: TypeParameter): TypeVariable {
  const owner = parameter.declarer?.isClass ? parameter.declarer.host() : undefined;
  const bounds = (): JType[] => parameter.bounds.map((bound) => referenceType(bound, 'always'));
  return cached(variables, parameter, () => new TypeVariable(parameter.name, owner, bounds));
}

/** The class that holds a value of this type: `int` for `Int`, `Integer` for `Int?`. */
export function erasureOf(type: KType): JClass {
  const known = settled(type);
  if (known.kind === 'literal' && known.mark === '') return INT;
  const isPrimitive = known.mark === '' && hasPrimitiveClass(known);
  return isPrimitive ? unboxedClass(referenceClassOf(known)) : referenceClassOf(known);
}

/** The class of a value of this type as an object. */
export function referenceClassOf(type: KType): JClass {
  const known = settled(type);
  const classes = classTypesOf(known);
  if (known.kind === 'intersection' && classes.every(({ symbol }) => symbol.jvm.isInterface)) return objectClass();
  const main = classes.find(({ symbol }) => !symbol.jvm.isInterface && symbol.jvm !== objectClass()) ?? classes[0];
  if (builtInName(main) !== 'Array') return main.symbol.jvm;
  const element = elementOf(main);
  return (element ? referenceClassOf(element) : objectClass()).arrayClass;
}

function elementOf(array: ClassType): KType | undefined {
  return array.args[0]?.variance === 'in' ? undefined : array.args[0]?.type;
}

/** The type in a field's or a method's generic signature. */
export function jvmTypeOf(type: KType, position: Position): JType {
  const erasure = erasureOf(type);
  return erasure.isPrimitive ? erasure : referenceType(type, position);
}

export function referenceType(type: KType, outerPosition: Position): JType {
  const known = approximate(type);
  if (known.kind === 'parameter') return variableOf(known.parameter);
  if (known.kind === 'intersection') return objectClass();
  if (known.kind !== 'class' || known.args.length === 0 || known.fromJava === 'raw') return referenceClassOf(known);
  const position = known.wildcards === false ? 'suppressed' : outerPosition;
  if (builtInName(known) === 'Array') {
    const element = elementOf(known);
    return arrayOf(element ? referenceType(element, argumentPosition(position, undefined)) : objectClass());
  }
  const { typeParameters, jvm } = known.symbol;
  // Java has no name for `Nothing`, so such a type is written raw.
  const isUnsayable = ({ type }: Projection, index: number): boolean =>
    type !== undefined && builtInName(type) === 'Nothing' && typeParameters[index]?.variance !== 'in';
  if (known.args.some(isUnsayable)) return jvm;
  return new ParameterizedType(
    jvm,
    known.args.map((arg, index) => argumentType(arg, typeParameters[index]?.variance, position)),
  );
}

function argumentType({ variance, type }: Projection, declared: Variance, position: Position): JType {
  if (!type || builtInName(type) === 'Nothing') return new WildcardType();
  const inner = referenceType(type, argumentPosition(position, variance ?? declared));
  const wildcard =
    declared && (!variance || variance === declared) ? hasWildcard(type, declared, position) && declared : variance;
  if (!wildcard) return inner;
  return wildcard === 'out' ? new WildcardType(inner) : new WildcardType(objectClass(), inner);
}

function argumentPosition(position: Position, variance: Variance): Position {
  if (position === 'supertype') return 'always';
  if (position === 'parameter' && !variance) return 'result';
  return position === 'result' && variance === 'in' ? 'parameter' : position;
}

function hasWildcard(argument: KType, declared: Variance, position: Position): boolean {
  const known = settled(argument);
  if (known.kind === 'class' && known.wildcards !== undefined) return known.wildcards;
  if (position !== 'parameter') return position === 'always';
  return declared === 'in' ? builtInName(known) !== 'Any' : mayHaveSubtypes(known);
}

function mayHaveSubtypes(type: KType): boolean {
  const known = settled(type);
  if (known.kind !== 'class') return true;
  const { symbol, args } = known;
  if (symbol.jvm.kind === 'enum' || !(symbol.jvm.modifiers & Modifier.final)) return true;
  return args.some(({ variance, type }, index) => {
    const effective = variance ?? symbol.typeParameters[index]?.variance;
    return (
      !type || (effective === 'out' && mayHaveSubtypes(type)) || (effective === 'in' && builtInName(type) !== 'Any')
    );
  });
}

/** What a field holds in place of a value class: its content. Undefined if the field holds the object itself. */
export function unwrappedType(type: KType): KType | undefined {
  const known = settled(type);
  const content = known.kind === 'class' ? known.symbol.wrappedType : undefined;
  if (!content || known.mark === '') return content;
  const inner = unwrappedType(content) ?? content;
  return excludesNull(inner) && !erasureOf(inner).isPrimitive ? { ...content, mark: '?' } : undefined;
}

/** Stands for a type that could not be inferred. Looking into it raises the reason. */
export function typeOrPlaceholder(resolve: () => JType): JType {
  try {
    return resolve();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.kind === 'missing' || error.kind === 'unsupported') return unknownType(error);
    const members = (): never => {
      throw error;
    };
    const supertypes = () => ({ superclass: objectClass(), interfaces: [] });
    return new JClass({
      name: 'Unknown',
      simpleName: 'Unknown',
      kind: 'class',
      modifiers: Modifier.public,
      origin: 'source',
      supertypes,
      members,
    });
  }
}
