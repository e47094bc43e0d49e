import { cached, lazy } from '../common/lazy.ts';
import { classNamed } from './class-table.ts';
import { JavaException } from './exception.ts';
import type { JField, JMethod } from './member.ts';
import { Modifier } from './modifiers.ts';
import { JObject, type JValue } from './object.ts';
import type { CodeRange } from './refusal.ts';
import type { JType, TypeVariable } from './types.ts';

/** A `missing` class is named by the user's code but was not pasted: asking for its members raises a `Refusal`. */
export type ClassKind = 'class' | 'interface' | 'enum' | 'record' | 'annotation' | 'primitive' | 'array' | 'missing';

export interface Annotation extends JObject {
  readonly at: CodeRange | undefined;
  /** An element's value or default: a primitive unboxed, an array as a `JArray`. */
  get(name: string): JValue;
}

export interface Supertypes {
  /** Undefined for `Object`, interfaces and primitives. */
  superclass: JType | undefined;
  interfaces: readonly JType[];
  /** They add no field, so the class works without them. */
  missingInterfaces?: readonly JClass[];
}

export interface Members {
  fields: readonly JField[];
  methods: readonly JMethod[];
  constructors: readonly JMethod[];
}

/** All that takes name resolution is a function, run when first needed, so that unused code can never fail a run. */
export interface ClassDefinition {
  /** The binary name: `a.b.Outer$Inner`. */
  name: string;
  /** Empty for an anonymous class. */
  simpleName: string;
  kind: ClassKind;
  modifiers: number;
  origin: 'library' | 'source';
  nesting?: 'top' | 'member' | 'local' | 'anonymous';
  enclosing?: JClass;
  typeParameters?: (cls: JClass) => readonly TypeVariable[];
  supertypes?: (cls: JClass) => Supertypes;
  members?: (cls: JClass) => Members;
  annotations?: () => readonly Annotation[];
  staticInitializer?: () => void;
  /** Only a sealed class has it. */
  permittedSubclasses?: () => readonly JClass[];
  component?: JClass;
  /** For a primitive type: its letter in an array's name, and the value of an unset field. */
  primitive?: { descriptor: string; zero: JValue };
  at?: CodeRange;
}

const NO_SUPERTYPES: Supertypes = { superclass: undefined, interfaces: [] };
const NO_MEMBERS: Members = { fields: [], methods: [], constructors: [] };

/** A class, an interface, a primitive type or an array of these. It is also that type's `java.lang.Class` object. */
export class JClass extends JObject {
  static override javaName = 'java.lang.Class';
  readonly name: string;
  readonly simpleName: string;
  readonly kind: ClassKind;
  readonly modifiers: number;
  readonly origin: 'library' | 'source';
  readonly nesting: 'top' | 'member' | 'local' | 'anonymous';
  readonly enclosing: JClass | undefined;
  readonly component: JClass | undefined;
  /** The value of an unset field of this type. */
  readonly zero: JValue;
  readonly at: CodeRange | undefined;
  /** Static fields' values, by slot. */
  readonly statics: JValue[] = [];
  private state: 'fresh' | 'initialized' | 'failed' = 'fresh';
  private readonly methodsByName = new Map<string, readonly JMethod[]>();
  private readonly loadTypeParameters = lazy(() => this.definition.typeParameters?.(this) ?? []);
  private readonly loadSupertypes = lazy(() => this.definition.supertypes?.(this) ?? NO_SUPERTYPES);
  private readonly loadMembers = lazy(() => this.definition.members?.(this) ?? NO_MEMBERS);
  private readonly loadAnnotations = lazy(() => this.definition.annotations?.() ?? []);
  private readonly loadLayout = lazy(() => this.layOut());
  private readonly loadAncestors = lazy(() => this.listAncestors());
  private readonly loadArrayClass = lazy(() => this.defineArrayClass());

  constructor(private readonly definition: ClassDefinition) {
    super();
    this.name = definition.name;
    this.simpleName = definition.simpleName;
    this.kind = definition.kind;
    this.modifiers = definition.modifiers | (this.isInterface ? Modifier.interface | Modifier.abstract : 0);
    this.origin = definition.origin;
    this.nesting = definition.nesting ?? 'top';
    this.enclosing = definition.enclosing;
    this.component = definition.component;
    this.zero = definition.primitive ? definition.primitive.zero : null;
    this.at = definition.at;
  }

  get erasure(): JClass {
    return this;
  }

  /** As `Type.getTypeName`. */
  get typeName(): string {
    return this.component ? `${this.component.typeName}[]` : this.name;
  }

  get isInterface(): boolean {
    return this.kind === 'interface' || this.kind === 'annotation';
  }

  get isInitialized(): boolean {
    return this.state === 'initialized';
  }

  get isPrimitive(): boolean {
    return this.kind === 'primitive';
  }

  get typeParameters(): readonly TypeVariable[] {
    return this.loadTypeParameters();
  }

  get genericSuperclass(): JType | undefined {
    return this.loadSupertypes().superclass;
  }

  get genericInterfaces(): readonly JType[] {
    return this.loadSupertypes().interfaces;
  }

  get missingInterfaces(): readonly JClass[] {
    return this.loadSupertypes().missingInterfaces ?? [];
  }

  get superclass(): JClass | undefined {
    return this.genericSuperclass?.erasure;
  }

  /** This class, its superclasses, then all its interfaces, each before those that it extends. */
  get ancestors(): ReadonlySet<JClass> {
    return this.loadAncestors();
  }

  /** The declared fields, in source order. */
  get fields(): readonly JField[] {
    this.loadLayout();
    return this.loadMembers().fields;
  }

  get methods(): readonly JMethod[] {
    return this.loadMembers().methods;
  }

  get constructors(): readonly JMethod[] {
    return this.loadMembers().constructors;
  }

  /** What an instance's `fields` hold before any constructor runs. */
  get blankFields(): readonly JValue[] {
    return this.loadLayout();
  }

  /** The declared annotations that reflection sees. */
  get annotations(): readonly Annotation[] {
    return this.loadAnnotations();
  }

  /** Undefined unless it is sealed. */
  get permittedSubclasses(): readonly JClass[] | undefined {
    return this.definition.permittedSubclasses?.();
  }

  get arrayClass(): JClass {
    return this.loadArrayClass();
  }

  annotation(className: string): Annotation | undefined {
    return this.annotations.find((annotation) => annotation.cls.name === className);
  }

  /** A field that the class is known to declare. */
  fieldNamed(name: string): JField {
    return this.fields.find((field) => field.name === name) as JField;
  }

  /** The declared methods of one name. */
  methodsNamed(name: string): readonly JMethod[] {
    return cached(this.methodsByName, name, () => this.methods.filter((method) => method.name === name));
  }

  /** As `other.isAssignableFrom(this)`. */
  isSubclassOf(other: JClass): boolean {
    if (this === other) return true;
    if (this.component && other.component) return this.component.isSubclassOf(other.component);
    return this.ancestors.has(other) || (other.name === 'java.lang.Object' && !this.isPrimitive);
  }

  /** Runs the static initialisers, the superclass's first, unless that has begun already. */
  initialize(): void {
    if (this.state === 'initialized') return;
    if (this.state === 'failed') {
      throw new JavaException('java.lang.NoClassDefFoundError', `Could not initialize class ${this.name}`);
    }
    this.loadLayout();
    this.state = 'initialized';
    try {
      this.knownSuperclass?.initialize();
      if (!this.isInterface)
        for (const ancestor of this.ancestors) if (ancestor.hasDefaultMethod) ancestor.initialize();
      this.definition.staticInitializer?.();
    } catch (error) {
      // A library class outlives the run, so the next run must find it untried.
      this.state = error instanceof JavaException && this.origin === 'source' ? 'failed' : 'fresh';
      throw error;
    }
  }

  override toString(): string {
    return this.isPrimitive ? this.name : `${this.isInterface ? 'interface' : 'class'} ${this.name}`;
  }

  /** A class's own members work without a superclass that was not pasted. Whatever looks into that is refused. */
  private get knownSuperclass(): JClass | undefined {
    return this.superclass?.kind === 'missing' ? undefined : this.superclass;
  }

  private get hasDefaultMethod(): boolean {
    if (this.kind !== 'interface' || this.origin !== 'source') return false;
    return this.methods.some((method) => !method.isAbstract && !method.isStatic);
  }

  private layOut(): readonly JValue[] {
    const blank = [...(this.knownSuperclass?.blankFields ?? [])];
    for (const field of this.loadMembers().fields) {
      if (!field.read) field.slot = (field.isStatic ? this.statics : blank).push(field.type.erasure.zero) - 1;
    }
    return blank;
  }

  private listAncestors(): ReadonlySet<JClass> {
    const parents = [...(this.superclass ? [this.superclass] : []), ...this.genericInterfaces.map((i) => i.erasure)];
    const inherited = parents.flatMap((parent) => [...parent.ancestors]);
    // Keeping the last occurrence of each interface puts it after all that extend it.
    const interfaces = inherited.filter((cls, index) => cls.isInterface && inherited.lastIndexOf(cls) === index);
    return new Set([this, ...inherited.filter((cls) => !cls.isInterface), ...interfaces]);
  }

  private defineArrayClass(): JClass {
    const descriptor = this.definition.primitive?.descriptor ?? (this.component ? this.name : `L${this.name};`);
    const access = this.modifiers & (Modifier.public | Modifier.protected | Modifier.private);
    return new JClass({
      name: `[${descriptor}`,
      simpleName: `${this.simpleName}[]`,
      kind: 'array',
      modifiers: access | Modifier.final | Modifier.abstract,
      origin: this.origin,
      component: this,
      supertypes: () => ({
        superclass: classNamed('java.lang.Object'),
        interfaces: [classNamed('java.lang.Cloneable'), classNamed('java.io.Serializable')],
      }),
    });
  }
}
