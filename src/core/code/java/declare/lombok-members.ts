// Java source for members that behave as those which Lombok generates.
import { capitalized } from '../../../common/words.ts';

export interface Property {
  readonly name: string;
  /** Without the prefix of `@Accessors`. */
  readonly stem: string;
  readonly type: string;
  readonly isStatic?: boolean;
  readonly isFinal?: boolean;
  readonly isNonNull?: boolean;
  readonly isInitialized?: boolean;
  readonly builderDefault?: string;
  /** How `toString` and `equals` read it, if not as a field. */
  readonly readAs?: string;
  /** The initialiser of a field with a lazy getter. */
  readonly lazyValue?: string;
}

export interface Creator {
  readonly properties: readonly Property[];
  readonly access: string;
  /** A Java string literal. */
  readonly factoryName?: string;
}

export interface ClassShape<P extends Property = Property> {
  readonly name: string;
  /** `<T extends A>` and `<T>`, or empty. */
  readonly typeParameters: string;
  readonly typeArguments: string;
  readonly properties: readonly P[];
}

const BOXES: Readonly<Record<string, string | undefined>> = {
  byte: 'Byte',
  short: 'Short',
  char: 'Character',
  int: 'Integer',
  long: 'Long',
  float: 'Float',
  double: 'Double',
  boolean: 'Boolean',
};

const isPrimitive = ({ type }: Property): boolean => Object.hasOwn(BOXES, type);
const names = (properties: readonly Property[]): string => properties.map(({ name }) => name).join(', ');

export function accessorNames({ stem: name, type }: Property, fluent: boolean): { getter: string; setter: string } {
  if (fluent) return { getter: name, setter: name };
  const stem = capitalized(type === 'boolean' ? name.replace(/^is(?=[^a-z])/, '') : name);
  return { getter: (type === 'boolean' ? 'is' : 'get') + stem, setter: `set${stem}` };
}

export function getter({ name, type, isStatic, lazyValue }: Property, methodName: string, access: string): string {
  const modifier = isStatic ? 'static' : '';
  if (!lazyValue) return `${access} ${modifier} ${type} ${methodName}() { return ${name}; }`;
  return `${modifier} { ${name} = new java.util.concurrent.atomic.AtomicReference<>(); }
    ${access} ${modifier} ${type} ${methodName}() {
      if (${name}.get() == null) { ${type} $value = ${lazyValue}; ${name}.set((Object) $value == null ? ${name} : (Object) $value); }
      return (${type}) (${name}.get() == ${name} ? null : ${name}.get()); }`;
}

function valueOf(property: Property): string {
  return property.lazyValue ? `${accessorNames(property, false).getter}()` : (property.readAs ?? property.name);
}

/** As an expression, which `{1, 2}` is not. */
export function defaultOf({ type, builderDefault = '' }: Property): string {
  return builderDefault.startsWith('{') ? `new ${type} ${builderDefault}` : builderDefault;
}

export function nullCheck({ name, type }: Pick<Property, 'name' | 'type'>): string {
  const check = `if (${name} == null) throw new NullPointerException("${name} is marked non-null but is null");`;
  return Object.hasOwn(BOXES, type) ? '' : check;
}

export function store(shape: ClassShape, property: Property): string {
  const { name } = property;
  return `${property.isNonNull ? nullCheck(property) : ''} ${property.isStatic ? shape.name : 'this'}.${name} = ${name};`;
}

export function setter(
  shape: ClassShape,
  property: Property,
  methodName: string,
  access: string,
  chains: boolean,
): string {
  const result = property.isStatic ? 'static void' : chains ? shape.name + shape.typeArguments : 'void';
  const end = chains && !property.isStatic ? 'return this;' : '';
  return `${access} ${result} ${methodName}(${property.type} ${property.name}) { ${store(shape, property)} ${end} }`;
}

export function wither(shape: ClassShape, all: readonly Property[], { name, stem, type }: Property): string {
  const self = shape.name + shape.typeArguments;
  // Strings have no identity here.
  const isSame = type === 'String' ? `java.util.Objects.equals(this.${name}, ${name})` : `this.${name} == ${name}`;
  return `public ${self} with${capitalized(stem)}(${type} ${name}) { return ${isSame} ? this : new ${self}(${names(all)}); }`;
}

export function constructor(shape: ClassShape, { properties, access, factoryName }: Creator): string {
  const { name, typeParameters, typeArguments } = shape;
  const parameters = properties.map((each) => `${each.type} ${each.name}`).join(', ');
  const defaults = shape.properties.filter((each) => each.builderDefault && !properties.includes(each));
  const body = [
    ...properties.map((each) => store(shape, each)),
    ...defaults.map((each) => `this.${each.name} = ${defaultOf(each)};`),
  ];
  const text = `${factoryName ? 'private' : access} ${name}(${parameters}) { ${body.join(' ')} }`;
  if (!factoryName) return text;
  return `${text} public static ${typeParameters} ${name}${typeArguments} ${factoryName.slice(1, -1)}(${parameters}) {
    return new ${name}${typeArguments}(${names(properties)}); }`;
}

/** `Arrays.toString` or `Arrays.deepToString`, and likewise for `hashCode`; undefined unless it is an array. */
function onArray(property: Property, method: string): string | undefined {
  const { type } = property;
  if (!type.endsWith(']')) return undefined;
  const isFlat = Object.hasOwn(BOXES, type.slice(0, -2));
  return `java.util.Arrays.${isFlat ? method : `deep${capitalized(method)}`}(this.${valueOf(property)})`;
}

export interface Comparison {
  readonly properties: readonly Property[];
  readonly callsSuper: boolean;
}

export function toStringMethod(
  shape: ClassShape,
  { properties, callsSuper }: Comparison,
  hasNames: boolean,
  isEnum: boolean,
): string {
  const parts = properties.map(
    (each) => `"${hasNames ? `${each.stem}=` : ''}" + ${onArray(each, 'toString') ?? `this.${valueOf(each)}`}`,
  );
  if (callsSuper) parts.unshift('"super=" + super.toString()');
  const className = `${shape.name}.class.getName().substring(${shape.name}.class.getName().lastIndexOf('.') + 1).replace('$', '.')`;
  const content = isEnum && parts.length === 0 ? '' : `+ "(" + ${parts.join(' + ", " + ') || '""'} + ")"`;
  return `public String toString() { return ${className} ${isEnum ? '+ "." + name()' : ''} ${content}; }`;
}

export function equalsAndHashCode(shape: ClassShape, { properties, callsSuper }: Comparison): string {
  const rank = (each: Property): number => (isPrimitive(each) ? 0 : Object.values(BOXES).includes(each.type) ? 1 : 2);
  const hashOf = (each: Property): string => {
    if (each.type === 'boolean') return `(this.${valueOf(each)} ? 79 : 97)`;
    if (isPrimitive(each)) return `${BOXES[each.type]}.hashCode(this.${valueOf(each)})`;
    return onArray(each, 'hashCode') ?? `(this.${valueOf(each)} == null ? 43 : this.${valueOf(each)}.hashCode())`;
  };
  const hashes = properties.toSorted((a, b) => rank(a) - rank(b)).map((each) => `hash = hash * 59 + ${hashOf(each)};`);
  const tests = properties.map(valueOf).map((name) => `&& java.util.Objects.deepEquals(this.${name}, that.${name})`);
  return `protected boolean canEqual(Object other) { return other instanceof ${shape.name}; }
    public boolean equals(Object other) {
      return other instanceof ${shape.name} that && that.canEqual(this) ${callsSuper ? '&& super.equals(other)' : ''} ${tests.join(' ')}; }
    public int hashCode() { int hash = ${callsSuper ? 'super.hashCode()' : '1'}; ${hashes.join(' ')} return hash; }`;
}
