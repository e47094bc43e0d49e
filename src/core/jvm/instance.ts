import { cached } from '../common/lazy.ts';
import type { JClass } from './class.ts';
import { bodyOf, findOverride, methodOf } from './dispatch.ts';
import { reserve } from './environment.ts';
import type { Invoke, JMethod } from './member.ts';
import { missingSuperclassOf, refuseMissing } from './missing-class.ts';
import { type HasFields, JObject, type JRef, type JValue } from './object.ts';
import { unlessRefused } from './refusal.ts';
import { objectClass } from './types.ts';
import { assume } from './unknown.ts';

/** An object that is nothing but its fields. */
export class Instance extends JObject implements HasFields {
  // Declared only: defining a field on objects of many subclasses is far slower than assigning it.
  declare readonly fields: JValue[];
  declare private readonly ownClass: JClass;

  constructor(cls: JClass, fields: JValue[]) {
    super();
    this.ownClass = cls;
    this.fields = fields;
  }

  override get cls(): JClass {
    return this.ownClass;
  }
}

const allocators = new WeakMap<JClass, () => Instance>();

/** A function that makes instances with every field at zero, running no constructor. */
export function allocatorFor(cls: JClass): () => Instance {
  return cached(allocators, cls, () => {
    const blank = cls.blankFields;
    const overridden = bridgesFor(cls, Instance.prototype);
    const Shape = overridden.size === 0 ? Instance : class extends Instance {};
    for (const [name, bridge] of overridden) Object.defineProperty(Shape.prototype, name, { value: bridge });
    return () => {
      cls.initialize();
      reserve(64 + blank.length * 8);
      return new Shape(cls, blank.slice());
    };
  });
}

/** As `Unsafe.allocateInstance`. A library superclass gets its no-argument constructor run, for want of a blank form. */
export function allocatorWithoutConstructor(cls: JClass): () => JObject {
  const allocate = allocatorFor(cls);
  const base = [...cls.ancestors].find((ancestor) => ancestor.origin === 'library');
  const plain = base?.constructors.find((constructor) => constructor.parameterTypes.length === 0);
  return plain && base !== cls && base !== objectClass() ? () => runSuperConstructor(allocate(), plain, []) : allocate;
}

/** As `new`. The arguments include any synthetic ones, such as an inner class's outer object. */
export function construct(constructor: JMethod, args: readonly JValue[]): JRef {
  const invoke = constructor.invoke as Invoke;
  const { owner } = constructor;
  return (owner.origin === 'source' ? invoke(allocatorFor(owner)(), ...args) : invoke(...args)) as JRef;
}

const extendedPrototypes = new WeakMap<JClass, Map<object, object>>();

/**
 * As `super(…)` or `this(…)`. It returns the object to go on with: a library constructor makes an object of its own,
 * which then takes over the class and the fields of `instance`. So any library class can be extended.
 */
export function runSuperConstructor(instance: HasFields, constructor: JMethod, args: readonly JValue[]): HasFields {
  const invoke = constructor.invoke as Invoke;
  if (constructor.owner.origin === 'source') return invoke(instance, ...args) as HasFields;
  if (constructor.owner === objectClass()) return instance;
  const base = invoke(...args) as JObject;
  if (base instanceof Instance) {
    base.fields.forEach((value, slot) => (instance.fields[slot] = value));
    return instance;
  }
  const { cls, fields } = instance;
  const native = Object.getPrototypeOf(base) as object;
  const prototypes = cached(extendedPrototypes, cls, () => new Map<object, object>());
  Object.setPrototypeOf(
    base,
    cached(prototypes, native, () => extendPrototype(native, cls)),
  );
  const extended = Object.assign(base, { fields });
  extended.onExtended?.();
  return extended;
}

function extendPrototype(native: object, cls: JClass): object {
  const prototype = Object.create(native, { cls: { value: cls } }) as object;
  for (const [name, bridge] of bridgesFor(cls, native)) Object.defineProperty(prototype, name, { value: bridge });
  return prototype;
}

const overridableByClass = new Map<string, Readonly<Record<string, string>>>([
  ['java.lang.Object', { equals: 'equals(Object)', hashCode: 'hashCode()', toString: 'toString()' }],
]);

/**
 * Lets a user's override of a Java method also replace the TypeScript method behind it, so that library code which
 * calls the latter reaches the override. `methods` maps TypeScript names to signatures that the class declares; the two
 * must take and return the same values.
 */
export function declareOverridable(className: string, methods: Readonly<Record<string, string>>): void {
  overridableByClass.set(className, { ...overridableByClass.get(className), ...methods });
}

let pendingSuperCall: { receiver: JValue; name: string } | undefined;

/** As `super.method(…)` on a library method, whose body may call the very TypeScript method that is overridden. */
export function invokeLibrarySuper(name: string, invoke: Invoke, args: JValue[]): JValue {
  pendingSuperCall = { receiver: args[0], name };
  try {
    return invoke(...args);
  } finally {
    pendingSuperCall = undefined;
  }
}

type NativeMethod = (this: JObject, ...args: JValue[]) => JValue;

/** A set of models needs only that its members stay apart. A text would be shown, so it is not guessed. */
function inheritedPast(missing: JClass, name: string, inherited: NativeMethod): NativeMethod {
  return function (...args) {
    if (name === 'toString') throw refuseMissing(missing);
    assume(`\`${missing.simpleName}\` does not override \`equals\` and \`hashCode\``, missing.at);
    return inherited.apply(this, args);
  };
}

function bridgesFor(cls: JClass, native: object): Map<string, NativeMethod> {
  const bridges = new Map<string, NativeMethod>();
  for (const ancestor of cls.ancestors) {
    for (const [nativeName, signature] of Object.entries(overridableByClass.get(ancestor.name) ?? {})) {
      const inherited = (native as Record<string, NativeMethod | undefined>)[nativeName];
      const method = methodOf(ancestor, signature);
      const missing = missingSuperclassOf(cls);
      if (missing && !unlessRefused(() => findOverride(cls, method))) {
        bridges.set(nativeName, inheritedPast(missing, nativeName, inherited as NativeMethod));
        continue;
      }
      const owner = findOverride(cls, method)?.owner;
      // A library class made of plain fields has no TypeScript subclass in which to override.
      const isOverridden =
        owner && (owner.origin === 'source' || (native === Instance.prototype && owner !== ancestor));
      if (!isOverridden || bridges.has(nativeName)) continue;
      const invoke = bodyOf(cls, method);
      bridges.set(nativeName, function (...args) {
        if (pendingSuperCall?.receiver !== this || pendingSuperCall.name !== method.name) return invoke(this, ...args);
        pendingSuperCall = undefined;
        return (inherited as NativeMethod).apply(this, args);
      });
    }
  }
  return bridges;
}
