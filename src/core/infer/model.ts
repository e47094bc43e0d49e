import { cached } from '../common/lazy.ts';
import type { DateForm } from './dates.ts';
import { classNameFor, fieldNameFor, UniqueNames } from './names.ts';
import { kindsOf, type NumberKind, type ObjectShape, type Shape } from './shape.ts';

export type Scalar =
  | 'boolean'
  | 'int'
  | 'long'
  | 'double'
  | 'BigInteger'
  | 'BigDecimal'
  | 'String'
  | 'JsonElement'
  // The classes for dates and times.
  | DateForm['type'];

export type ModelType = { readonly isNullable: boolean } & (
  | { readonly kind: 'scalar'; readonly name: Scalar }
  | { readonly kind: 'class'; readonly name: string }
  | { readonly kind: 'list' | 'map'; readonly item: ModelType }
);

export type Adapter = { readonly name: string } & (
  | { readonly kind: 'date'; readonly form: DateForm }
  /** Reads `""`, and `[]` where no list is wanted, as null. */
  | { readonly kind: 'blankAsNull' }
  /** Reads a lone value as a list of one, and writes it back so if the samples always do. */
  | { readonly kind: 'oneOrMany'; readonly unwrapsOne: boolean }
);

export interface ModelField {
  readonly name: string;
  readonly jsonName: string;
  readonly type: ModelType;
  /** Whether some samples lack it. */
  readonly isOptional: boolean;
  readonly adapter?: Adapter;
}

export interface ModelClass {
  readonly name: string;
  readonly fields: ModelField[];
}

/** The classes for some samples, in no language yet. */
export interface Model {
  /** If the root is no plain object: its name, and the list or map that it extends or the scalar that it wraps. */
  readonly root?: { readonly name: string; readonly type: ModelType };
  readonly classes: readonly ModelClass[];
  readonly adapters: readonly Adapter[];
}

type FieldType = Pick<ModelField, 'type' | 'adapter'>;

/** What a class for a place would be called. */
interface Place {
  readonly memberName: string;
  readonly owner: string;
  readonly isElement: boolean;
}

const ANYTHING: ModelType = { kind: 'scalar', name: 'JsonElement', isNullable: false };

/** `names` hands out those of the classes, and has given `rootName` already. */
export function buildModel(shape: Shape, rootName: string, names: UniqueNames): Model {
  return new ModelBuilder(names).build(shape, rootName);
}

class ModelBuilder {
  private readonly classes = new Map<ObjectShape, ModelClass>();
  private readonly adapters = new Map<string, Adapter>();

  constructor(private readonly names: UniqueNames) {}

  build(shape: Shape, name: string): Model {
    const isClass = shape.object && !shape.object.values && kindsOf(shape).length === 1 && shape.emptyStrings === 0;
    if (isClass) this.classes.set(shape.object as ObjectShape, { name, fields: [] });
    const root = isClass
      ? undefined
      : { name, type: this.typeOf(shape, { memberName: name, owner: '', isElement: false }) };
    // Describing a class adds those of its fields, which this loop then reaches.
    for (const [object, cls] of this.classes) cls.fields.push(...this.fieldsOf(object, cls.name));
    return { root, classes: [...this.classes.values()], adapters: [...this.adapters.values()] };
  }

  private fieldsOf(object: ObjectShape, owner: string): ModelField[] {
    const names = new UniqueNames();
    return [...object.members].map(([jsonName, shape]) => ({
      name: names.claim(fieldNameFor(jsonName)),
      jsonName,
      isOptional: shape.count < object.count,
      ...this.fieldTypeOf(shape, { memberName: jsonName, owner, isElement: false }),
    }));
  }

  /** Only a field can carry `@JsonAdapter`, so only here can a shape that plain Gson cannot bind be given a proper type. */
  private fieldTypeOf(shape: Shape, place: Place): FieldType {
    const [form] = shape.dateForms ?? [];
    if (form && kindsOf(shape).length === 1 && shape.emptyStrings === 0) {
      const adapter = this.adapter(form.pattern, `${form.type}Adapter`, (name) => ({ kind: 'date', name, form }));
      return { type: { kind: 'scalar', name: form.type, isNullable: true }, adapter };
    }
    if (hasBlanks(shape)) return this.withoutBlanks(shape, place);
    return isOneOrMany(shape) ? this.asList(shape, place) : { type: this.typeOf(shape, place) };
  }

  private withoutBlanks(shape: Shape, place: Place): FieldType {
    if (shape.object) shape.element = undefined;
    shape.emptyStrings = 0;
    const adapter = this.adapter('blank', 'BlankAsNull', (name) => ({ kind: 'blankAsNull', name }));
    return { type: { ...this.typeOf(shape, place), isNullable: true }, adapter };
  }

  private asList(shape: Shape, place: Place): FieldType {
    const element = shape.element as Shape;
    const isNullable = shape.nulls > 0;
    const unwrapsOne = !shape.hasArrayOfOne;
    shape.element = undefined;
    shape.nulls = 0;
    shape.absorb(element);
    const adapter = this.adapter(`one ${unwrapsOne}`, 'OneOrMany', (name) => ({ kind: 'oneOrMany', name, unwrapsOne }));
    return { type: { kind: 'list', item: this.typeOf(shape, { ...place, isElement: true }), isNullable }, adapter };
  }

  private typeOf(shape: Shape, place: Place): ModelType {
    const kinds = new Set([...kindsOf(shape), ...(shape.emptyStrings > 0 ? ['string'] : [])]);
    const { element, object } = shape;
    const isNullable = shape.nulls > 0;
    if (kinds.size !== 1 || (object?.values && object.repeatsName)) return ANYTHING;
    const inner = element ?? object?.values;
    if (inner)
      return { kind: element ? 'list' : 'map', item: this.typeOf(inner, { ...place, isElement: true }), isNullable };
    if (object) return { kind: 'class', name: this.classFor(object, place).name, isNullable };
    const name = kinds.has('number') ? widestNumber(shape.numbers) : kinds.has('string') ? 'String' : 'boolean';
    return { kind: 'scalar', name, isNullable };
  }

  private classFor(object: ObjectShape, { memberName, owner, isElement }: Place): ModelClass {
    return cached(this.classes, object, () => {
      const wanted = classNameFor(memberName, isElement);
      return { name: this.names.claim(wanted, owner.slice(0, 60) + wanted), fields: [] };
    });
  }

  private adapter(key: string, wantedName: string, create: (name: string) => Adapter): Adapter {
    const adapter = this.adapters.get(key) ?? create(this.names.claim(wantedName));
    this.adapters.set(key, adapter);
    return adapter;
  }
}

/** Whether there is `""` among values of one other kind, or `[]` among objects. */
function hasBlanks(shape: Shape): boolean {
  const kinds = kindsOf(shape);
  if (kinds.join() === 'array,object') return shape.element?.count === 0;
  return shape.emptyStrings > 0 && kinds.length === 1 && kinds[0] !== 'string';
}

/** Whether there are values of one kind, and arrays of that kind. */
function isOneOrMany(shape: Shape): boolean {
  const [lone, ...others] = kindsOf(shape).filter((kind) => kind !== 'array');
  if (!shape.element || !lone || others.length > 0) return false;
  return kindsOf(shape.element).every((kind) => kind === lone) && (lone === 'string' || shape.emptyStrings === 0);
}

function widestNumber(kinds: ReadonlySet<NumberKind>): Scalar {
  const hasLongDigits = kinds.has('unsafeLong') || kinds.has('bigInteger');
  if (kinds.has('decimal') || (kinds.has('double') && hasLongDigits)) return 'BigDecimal';
  if (kinds.has('double')) return 'double';
  if (kinds.has('bigInteger')) return 'BigInteger';
  return hasLongDigits || kinds.has('long') ? 'long' : 'int';
}
