import { lazy } from '../../../common/lazy.ts';
import { classNamed } from '../../../jvm/class-table.ts';
import { type ClassKind, JClass, type Members, type Supertypes } from '../../../jvm/class.ts';
import { JField } from '../../../jvm/member.ts';
import { missingClass } from '../../../jvm/missing-class.ts';
import { Modifier, modifiersOf } from '../../../jvm/modifiers.ts';
import { INT } from '../../../jvm/primitives.ts';
import { Refusal } from '../../../jvm/refusal.ts';
import { type JType, objectClass, ParameterizedType, stringClass } from '../../../jvm/types.ts';
import type { Local } from '../../ir/nodes.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { declareTypeVariables, findNamedType, resolveType } from '../type-names.ts';
import { annotationsOf } from './annotations.ts';
import { declareFields, type FieldDeclaration } from './fields.ts';
import { staticInitializerOf } from './initializers.ts';
import { lombokClassModifiers, withLombokMembers } from './lombok.ts';
import { declareMembers } from './members.ts';

const KINDS: Readonly<Record<string, ClassKind | undefined>> = {
  class_declaration: 'class',
  interface_declaration: 'interface',
  enum_declaration: 'enum',
  record_declaration: 'record',
  annotation_type_declaration: 'annotation',
};

export const isClassDeclaration = (node: Syntax): boolean => KINDS[node.type] !== undefined;

export interface ClassPlacement {
  readonly name: string;
  readonly nesting: JClass['nesting'];
  readonly enclosing?: SourceClass;
  /** For a local or anonymous class: whether there is a `this` around it, and the locals that it uses. */
  readonly hasOuter?: boolean;
  readonly captures?: readonly Local[];
  /** For an anonymous class. */
  readonly supertype?: () => JType;
  /** For the class that holds a snippet's loose members, all of which count as static. */
  readonly looseMembers?: readonly Syntax[];
}

const sources = new WeakMap<JClass, SourceClass>();

/** Undefined for a class of the library or of another language. */
export function sourceOf(cls: JClass): SourceClass | undefined {
  return sources.get(cls);
}

/** A class declared in Java source: its `JClass`, and what lowering needs to know beside that. */
export class SourceClass {
  readonly cls: JClass;
  /** What the class's members see. */
  readonly scope: Scope;
  readonly members: readonly Syntax[];
  readonly memberClasses: readonly SourceClass[];
  /** The synthetic fields that hold the outer object and the captured locals. */
  readonly outerField: JField | undefined;
  readonly capturesField: JField | undefined;
  readonly declaredFields: () => readonly FieldDeclaration[] = lazy(() => declareFields(this));
  readonly fieldsByName: () => ReadonlyMap<string, FieldDeclaration> = lazy(
    () => new Map(this.declaredFields().map((declared) => [declared.field.name, declared])),
  );
  private readonly headerScope: Scope;
  private resolvingSupertypes = false;
  private membersRefusal: Refusal | undefined;

  constructor(
    /** The declaration; for an anonymous class, its body. */
    readonly node: Syntax,
    outerScope: Scope,
    readonly placement: ClassPlacement,
  ) {
    const { name, nesting, enclosing, captures } = placement;
    const kind = KINDS[node.type] ?? 'class';
    const written = (node.type === 'class_body' ? node : node.optional('body'))?.members ?? [];
    this.members = placement.looseMembers ?? withLombokMembers(node, written, outerScope);
    this.cls = new JClass({
      name,
      simpleName: nesting === 'anonymous' ? '' : (node.optional('name')?.text ?? name),
      kind,
      modifiers:
        modifiersOf(node.modifierWords) |
        lombokClassModifiers(node, nesting === 'member' ? enclosing?.node : undefined, outerScope) |
        implicitModifiers(kind, placement, this.members),
      origin: 'source',
      nesting,
      enclosing: enclosing?.cls,
      at: node.nameOrWhole.at,
      typeParameters: (cls) => declareTypeVariables(node, cls, () => this.headerScope),
      supertypes: () => this.resolveSupertypes(),
      members: () => this.declareMembersOnce(),
      annotations: () => annotationsOf(node, this.scope),
      staticInitializer: staticInitializerOf(this),
      permittedSubclasses: node.modifierWords.includes('sealed') ? () => this.readPermitted() : undefined,
    });
    sources.set(this.cls, this);
    const withItself = nesting === 'local' ? outerScope.with({ kind: 'localClass', cls: this.cls }) : outerScope;
    const variables = { kind: 'typeVariables', variables: () => this.cls.typeParameters } as const;
    this.headerScope = withItself.with(variables);
    this.scope = withItself.with({ kind: 'class', source: this }, variables);
    const isInner = !(this.cls.modifiers & Modifier.static) && (nesting === 'member' || placement.hasOuter);
    this.outerField = isInner && enclosing ? this.syntheticField('this$0', enclosing.cls) : undefined;
    this.capturesField = captures?.length ? this.syntheticField('val$', objectClass()) : undefined;
    this.memberClasses = this.members.filter(isClassDeclaration).map((member) => {
      const memberName = `${name}$${member.optional('name')?.text}`;
      return new SourceClass(member, this.scope, { name: memberName, nesting: 'member', enclosing: this });
    });
  }

  get syntheticFields(): JField[] {
    return [this.outerField, this.capturesField].filter((field) => field !== undefined);
  }

  /** The types of the constructors' leading parameters, which the source does not spell. */
  get hiddenParameters(): JType[] {
    return this.cls.kind === 'enum' ? [stringClass(), INT] : this.syntheticFields.map((field) => field.type);
  }

  /** This class and its member classes, at any depth. */
  withMemberClasses(): SourceClass[] {
    return [this, ...this.memberClasses.flatMap((member) => member.withMemberClasses())];
  }

  hasOpenSupertypes(): boolean {
    return this.resolvingSupertypes;
  }

  private syntheticField(name: string, type: JType): JField {
    return new JField({ owner: this.cls, name, type, modifiers: Modifier.final, synthetic: true });
  }

  /** A second attempt would declare the bodies again, and a check that lowers them all would never end. */
  private declareMembersOnce(): Members {
    if (this.membersRefusal) throw this.membersRefusal;
    try {
      return declareMembers(this);
    } catch (error) {
      if (error instanceof Refusal) this.membersRefusal = error;
      throw error;
    }
  }

  /** Without a `permits` clause, they are the direct subclasses in the same file. */
  private readPermitted(): JClass[] {
    const listed = this.node.child('permits')?.children[0].children;
    if (listed) return listed.map((type) => resolveType(type, this.headerScope).erasure);
    const isChild = ({ superclass, genericInterfaces }: JClass): boolean =>
      superclass === this.cls || genericInterfaces.some(({ erasure }) => erasure === this.cls);
    const isInFile = ({ at }: JClass): boolean => at?.file === this.node.at.file;
    return this.scope.file.classPath.subclassesOf(this.cls).filter(isInFile).filter(isChild);
  }

  private resolveSupertypes(): Supertypes {
    if (this.resolvingSupertypes) throw this.node.field('name').mistake(`${this.cls.simpleName} extends itself`);
    this.resolvingSupertypes = true;
    try {
      const supertypes = this.readSupertypes();
      // Asking for theirs now finds a cycle, which would otherwise be an endless recursion later.
      for (const parent of [supertypes.superclass, ...supertypes.interfaces]) void parent?.erasure.superclass;
      // Gson would take the class for an enum, and so never initialise it, which is when a class is checked.
      if (supertypes.superclass?.erasure.kind === 'enum' && this.cls.nesting !== 'anonymous')
        throw this.node.nameOrWhole.mistake('An enum cannot be extended');
      const missingInterfaces = this.listedInterfaces()
        .filter((type) => !this.isKnown(type))
        .map(
          (type) =>
            findNamedType(type, this.headerScope)?.erasure ?? missingClass(type.text.replace(/<.*/s, ''), type.at),
        );
      return { ...supertypes, missingInterfaces };
    } finally {
      this.resolvingSupertypes = false;
    }
  }

  listedInterfaces(): readonly Syntax[] {
    return (this.node.child('super_interfaces') ?? this.node.child('extends_interfaces'))?.children[0].children ?? [];
  }

  private isKnown(type: Syntax): boolean {
    return (findNamedType(type, this.headerScope)?.erasure.kind ?? 'missing') !== 'missing';
  }

  private readSupertypes(): Supertypes {
    const { node, cls, headerScope } = this;
    const given = this.placement.supertype?.();
    if (given?.erasure.isInterface) return { superclass: objectClass(), interfaces: [given] };
    const interfaces = this.listedInterfaces()
      .filter((type) => this.isKnown(type))
      .map((type) => resolveType(type, headerScope));
    switch (cls.kind) {
      case 'interface':
        return { superclass: undefined, interfaces };
      case 'annotation':
        return { superclass: undefined, interfaces: [classNamed('java.lang.annotation.Annotation')] };
      case 'enum':
        return { superclass: new ParameterizedType(classNamed('java.lang.Enum'), [cls]), interfaces };
      case 'record':
        return { superclass: classNamed('java.lang.Record'), interfaces };
      default: {
        const extended = node.child('superclass')?.children[0];
        return { superclass: given ?? (extended ? resolveType(extended, headerScope) : objectClass()), interfaces };
      }
    }
  }
}

function implicitModifiers(
  kind: ClassKind,
  { nesting, enclosing }: ClassPlacement,
  members: readonly Syntax[],
): number {
  let modifiers = 0;
  if (nesting === 'member' && enclosing?.cls.isInterface) modifiers |= Modifier.public | Modifier.static;
  if (nesting !== 'top' && kind !== 'class') modifiers |= Modifier.static;
  const hasConstantBody = members.some((member) => member.type === 'enum_constant' && member.optional('body'));
  if (kind === 'record' || (kind === 'enum' && !hasConstantBody)) modifiers |= Modifier.final;
  if (kind === 'enum' && members.some((member) => member.modifierWords.includes('abstract')))
    modifiers |= Modifier.abstract;
  return modifiers;
}
