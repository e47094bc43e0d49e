import { lazy } from '../common/lazy.ts';
import type { Annotation, JClass } from './class.ts';
import { Modifier } from './modifiers.ts';
import type { HasFields, JRef, JValue } from './object.ts';
import type { CodeRange } from './refusal.ts';
import type { JType, TypeVariable } from './types.ts';
import { known } from './unknown.ts';

/** The receiver comes first, unless the method is static. A `void` method's result means nothing. */
export type Invoke = (...args: JValue[]) => JValue;

interface MemberDefinition {
  owner: JClass;
  name: string;
  modifiers: number;
  synthetic?: boolean;
  annotations?: () => readonly Annotation[];
  at?: CodeRange;
}

abstract class Member {
  readonly owner: JClass;
  readonly name: string;
  readonly modifiers: number;
  readonly isStatic: boolean;
  readonly isSynthetic: boolean;
  /** Where the user's code declares it. */
  readonly at: CodeRange | undefined;
  private readonly loadAnnotations: () => readonly Annotation[];

  constructor(definition: MemberDefinition) {
    this.owner = definition.owner;
    this.name = definition.name;
    this.modifiers = definition.modifiers;
    this.isStatic = (definition.modifiers & Modifier.static) !== 0;
    this.isSynthetic = definition.synthetic ?? false;
    this.at = definition.at;
    this.loadAnnotations = lazy(definition.annotations ?? (() => []));
  }

  /** Those that reflection sees. */
  get annotations(): readonly Annotation[] {
    return this.loadAnnotations();
  }

  annotation(className: string): Annotation | undefined {
    return this.annotations.find((annotation) => annotation.cls.name === className);
  }
}

/** How the user's code declares a field or property: what is needed to judge a value in it, and to edit it. */
export interface FieldSource {
  /** From its first annotation or modifier to its end. It may declare other fields too. */
  readonly declaration: CodeRange;
  /** Absent if the type is inferred. */
  readonly type?: CodeRange;
  /** The initialiser, the delegate, or a constructor parameter's default. */
  readonly initializer?: CodeRange;
  /** A record component, or a property in a primary constructor. */
  readonly isParameter?: boolean;
  /** Only Kotlin knows. */
  readonly isNullable?: boolean;
}

export interface FieldDefinition extends MemberDefinition {
  type: JType;
  source?: FieldSource;
  enumConstant?: boolean;
  /** For a library field whose value lives elsewhere than in a slot. */
  read?: (receiver: JRef) => JValue;
}

export class JField extends Member {
  readonly type: JType;
  readonly source: FieldSource | undefined;
  readonly isEnumConstant: boolean;
  readonly read: ((receiver: JRef) => JValue) | undefined;
  /** The index in an instance's `fields`, or in the owner's `statics`. The owner assigns it. */
  slot = -1;

  constructor(definition: FieldDefinition) {
    super(definition);
    this.type = definition.type;
    this.source = definition.source;
    this.isEnumConstant = definition.enumConstant ?? false;
    this.read = definition.read;
  }

  /** The value, unboxed if the field is primitive. A static field ignores the receiver and initialises its class. */
  get(receiver: JRef): JValue {
    return known(this.peek(receiver));
  }

  /** As `get`, but it may give an `Unknown`. */
  peek(receiver: JRef): JValue {
    return this.read ? this.read(receiver) : this.storage(receiver)[this.slot];
  }

  set(receiver: JRef, value: JValue): void {
    this.storage(receiver)[this.slot] = value;
  }

  private storage(receiver: JRef): JValue[] {
    if (!this.isStatic) return (receiver as HasFields).fields;
    this.owner.initialize();
    return this.owner.statics;
  }
}

export interface MethodDefinition extends MemberDefinition {
  typeParameters?: readonly TypeVariable[];
  parameterTypes: readonly JType[];
  returnType: JType;
  varargs?: boolean;
  isEmpty?: boolean;
  invoke?: Invoke;
  /** For an element of an annotation type. */
  defaultValue?: () => JValue;
}

export const CONSTRUCTOR = '<init>';

/**
 * A method, or a constructor. A library constructor takes its arguments and returns a new object. A constructor in the
 * user's code takes the allocated object first and returns the finished one; `construct` hides that difference.
 */
export class JMethod extends Member {
  readonly typeParameters: readonly TypeVariable[];
  readonly parameterTypes: readonly JType[];
  readonly returnType: JType;
  readonly isVarargs: boolean;
  /** Whether it is known to be a constructor without parameters that only calls `super()`. */
  readonly isEmpty: boolean;
  readonly defaultValue: (() => JValue) | undefined;
  /**
   * This very body, with no virtual dispatch and no null check. An abstract library method may have one: it serves the
   * library's own objects.
   */
  invoke: Invoke | undefined;

  constructor(definition: MethodDefinition) {
    super(definition);
    this.typeParameters = definition.typeParameters ?? [];
    this.parameterTypes = definition.parameterTypes;
    this.returnType = definition.returnType;
    this.isVarargs = definition.varargs ?? false;
    this.isEmpty = definition.isEmpty ?? false;
    this.defaultValue = definition.defaultValue;
    this.invoke = definition.invoke;
  }

  get isAbstract(): boolean {
    return (this.modifiers & Modifier.abstract) !== 0;
  }

  /** The name and the simple names of the erased parameter types, as in `put(Object, Object)`. */
  get signature(): string {
    return `${this.name}(${this.parameterTypes.map((type) => type.erasure.simpleName).join(', ')})`;
  }
}
