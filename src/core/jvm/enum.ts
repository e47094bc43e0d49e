import { cached } from '../common/lazy.ts';
import type { JClass } from './class.ts';
import { illegalArgument, nullPointer } from './exception.ts';
import { JObject } from './object.ts';

/** An enum constant. */
export class JEnum extends JObject {
  constructor(
    private readonly enumClass: JClass,
    readonly name: string,
    readonly ordinal: number,
  ) {
    super();
  }

  override get cls(): JClass {
    return this.enumClass;
  }

  /** The enum itself, also for a constant with a body, whose `cls` is an anonymous subclass. */
  get declaringClass(): JClass {
    return this.cls.nesting === 'anonymous' ? (this.cls.superclass ?? this.cls) : this.cls;
  }

  override toString(): string {
    return this.name;
  }
}

/** The constants of an enum, in order. It initialises the class. */
export function enumConstants(cls: JClass): JEnum[] {
  return cls.fields.filter((field) => field.isEnumConstant).map((field) => field.get(null) as JEnum);
}

const constantsByName = new WeakMap<JClass, Map<string, JEnum>>();

/** As `Enum.valueOf`. */
export function enumValueOf(cls: JClass, name: string | null): JEnum {
  if (name === null) throw nullPointer('Name is null');
  const byName = cached(constantsByName, cls, () => new Map(enumConstants(cls).map((each) => [each.name, each])));
  const constant = byName.get(name);
  if (!constant) throw illegalArgument(`No enum constant ${cls.name.replaceAll('$', '.')}.${name}`);
  return constant;
}
