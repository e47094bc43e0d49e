import type { DateForm } from './dates.ts';

/** From narrowest to widest, but `long` and `double` together may need `decimal`. */
export type NumberKind = 'int' | 'long' | 'unsafeLong' | 'bigInteger' | 'double' | 'decimal';

/** All that has been seen at one place in the samples. */
export class Shape {
  /** Values of every kind, nulls included. */
  count = 0;
  nulls = 0;
  booleans = 0;
  readonly numbers = new Set<NumberKind>();
  emptyStrings = 0;
  /** Those that are not empty. */
  strings = 0;
  /** The forms that fit every string so far. */
  dateForms: readonly DateForm[] | undefined;
  /** Set once an array has been seen. */
  element: Shape | undefined;
  hasArrayOfOne = false;
  private objectShape: ObjectShape | undefined;

  /** Set once an object has been seen. */
  get object(): ObjectShape | undefined {
    return this.objectShape?.merged;
  }

  set object(shape: ObjectShape) {
    this.objectShape = shape;
  }

  noteDateForms(forms: readonly DateForm[]): void {
    this.dateForms = this.dateForms?.filter(({ pattern }) => forms.some((form) => form.pattern === pattern)) ?? forms;
  }

  /** Takes in what was seen at another place, which must not be used again. */
  absorb(other: Shape): void {
    this.count += other.count;
    this.nulls += other.nulls;
    this.booleans += other.booleans;
    this.emptyStrings += other.emptyStrings;
    this.strings += other.strings;
    this.hasArrayOfOne ||= other.hasArrayOfOne;
    for (const kind of other.numbers) this.numbers.add(kind);
    if (other.dateForms) this.noteDateForms(other.dateForms);
    if (other.element && this.element) this.element.absorb(other.element);
    this.element ??= other.element;
    if (other.object && this.object) this.object.absorb(other.object);
    this.objectShape ??= other.object;
  }
}

/** The objects seen at one or more places. */
export class ObjectShape {
  count = 0;
  members = new Map<string, Shape>();
  /** Set once the names are taken for data. It then holds all the members' values, and `members` is empty. */
  values: Shape | undefined;
  /** A `Map` refuses an object that has a name twice. */
  repeatsName = false;
  private absorbedBy: ObjectShape | undefined;

  get merged(): ObjectShape {
    return this.absorbedBy?.merged ?? this;
  }

  becomeMap(): Shape {
    const values = (this.values ??= new Shape());
    const shapes = [...this.members.values()];
    this.members.clear();
    for (const shape of shapes) values.absorb(shape);
    return values;
  }

  /** `other` may lie within this one, as a tree's child does. */
  absorb(other: ObjectShape): void {
    if (other === this) return;
    other.absorbedBy = this;
    this.count += other.count;
    this.repeatsName ||= other.repeatsName;
    if (other.values) this.becomeMap().absorb(other.values);
    for (const [name, shape] of other.members) {
      // Absorbing a member may merge this shape into yet another.
      const { members, values } = this.merged;
      const own = values ?? members.get(name);
      if (own) own.absorb(shape);
      else members.set(name, shape);
    }
  }
}

export type ValueKind = 'boolean' | 'number' | 'string' | 'array' | 'object';

/** The kinds seen, leaving out null and the empty string. */
export function kindsOf(shape: Shape): ValueKind[] {
  const seen = {
    boolean: shape.booleans,
    number: shape.numbers.size,
    string: shape.strings,
    array: shape.element,
    object: shape.object,
  };
  return (Object.keys(seen) as ValueKind[]).filter((kind) => seen[kind]);
}

/** Every object shape at or below `root`, each once, outer ones first. `visit` may change a shape before it is entered. */
export function objectsIn(root: Shape, visit: (object: ObjectShape) => void = () => undefined): ObjectShape[] {
  const objects = new Set<ObjectShape>();
  const shapes = [root];
  for (const { element, object } of shapes) {
    if (element) shapes.push(element);
    if (!object || objects.has(object)) continue;
    objects.add(object);
    visit(object);
    shapes.push(...(object.values ? [object.values] : object.members.values()));
  }
  return [...objects];
}
