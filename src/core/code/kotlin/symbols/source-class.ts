import { cached, lazy } from '../../../common/lazy.ts';
import type { JClass } from '../../../jvm/class.ts';
import type { JField } from '../../../jvm/member.ts';
import { declare, getField, read } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { SourceConstructor } from '../classes/constructors.ts';
import { CAPTURES_FIELD, OUTER_FIELD } from '../classes/fields.ts';
import { memberNodesOf } from '../classes/generated-members.ts';
import { checkStaticInitializers, defineStaticInitializer } from '../classes/initializers.ts';
import { defineJvmClass } from '../classes/jvm-class.ts';
import { type Context, type Entry, Variable } from '../lower/context.ts';
import type { Emitted } from '../lower/typed.ts';
import { type ClassNode, type ConstructorNode, type EnumEntryNode, hasAnnotation } from '../syntax/tree.ts';
import { builtIn } from '../types/built-in.ts';
import { declareTypeParameters, resolveType } from '../types/resolve-type.ts';
import { classTypesOf } from '../types/supertypes.ts';
import {
  type ClassType,
  classType,
  type KType,
  ownType,
  substitute,
  substitutionOf,
  type TypeParameter,
} from '../types/types.ts';
import { annotationText, Declarations } from './declarations.ts';
import { enumStatics } from './enum-members.ts';
import type { FileScope } from './file-scope.ts';
import { registerSymbol, symbolOf } from './java-class.ts';
import { intrinsicMembers } from './primitive-members.ts';
import type { Callable, CallableKind, ClassSymbol } from './symbols.ts';

/** What a class that is declared inside a function knows of it. */
export interface LocalHome {
  context(): Context;
  /** The class whose code declares it. */
  readonly host: JClass;
  readonly captured: readonly Variable[];
  /** Whether it uses any of them. If not, its constructors take nothing more than they declare. */
  needsCaptured(): boolean;
  callsLocalFunction(): boolean;
  /** Holds the captured variables, packed, for each constructor call to pass on. */
  readonly holder: Variable;
}

export interface Placement {
  readonly outer?: SourceClass;
  readonly local?: LocalHome;
  /** For the body of an enum entry. */
  readonly entry?: EnumEntryNode;
}

/** A class, an interface or an object that is written in Kotlin. */
export class SourceClass implements ClassSymbol {
  readonly outer: SourceClass | undefined;
  readonly local: LocalHome | undefined;
  readonly entry: EnumEntryNode | undefined;
  readonly name: string;
  readonly simpleName: string;
  readonly typeParameters: readonly TypeParameter[];
  readonly isBuiltIn: boolean;
  /** It is a Java class at run time, as `List` and `String` are. */
  readonly isMapped: boolean;
  readonly isInner: boolean;
  readonly isSealed: boolean;
  readonly isCompanion: boolean;
  readonly jvm: JClass;
  readonly nestedClasses: readonly SourceClass[];
  readonly companion: SourceClass | undefined;
  readonly instance: (() => Emitted) | undefined;
  readonly staticInitializer = defineStaticInitializer(
    () => this.jvm,
    (isSketch) => checkStaticInitializers(this, isSketch),
  );
  private readonly found = new Map<string, readonly Callable[]>();
  private readonly loadDeclarations = lazy(
    () => new Declarations(memberNodesOf(this), { file: this.file, owner: this, context: () => this.context }),
  );
  private readonly loadSupertypes = lazy(() => this.resolveSupertypes());
  private readonly loadConstructors = lazy(() => this.declareConstructors());
  private readonly loadEntryClasses = lazy(() => this.declareEntryClasses());
  private readonly loadSelf = lazy(() => new Variable('this', ownType(this)));
  private readonly loadHeaderContext = lazy(() =>
    this.outerContext.withTypeParameters(this.typeParameters).with(this.staticsEntry),
  );
  private readonly loadContext = lazy(() => this.headerContext.withReceiver(this.node.name, this.self, this));

  constructor(
    readonly node: ClassNode,
    readonly file: FileScope,
    { outer, local, entry }: Placement = {},
  ) {
    const { name, modifiers, keyword } = node;
    this.outer = outer;
    this.local = local;
    this.entry = entry;
    this.simpleName = name || 'object';
    this.name = [outer?.name ?? (local ? '' : file.source.packageName), this.simpleName].filter(Boolean).join('.');
    this.typeParameters = declareTypeParameters(node.typeParameters, () => this.supertypeContext, {
      name: this.name,
      isClass: true,
      host: () => this.jvm,
    });
    this.isBuiltIn = file.isLibrary;
    this.isMapped = file.isLibrary && annotationText(node, 'Jvm') !== undefined;
    this.isInner = modifiers.has('inner');
    this.isSealed = modifiers.has('sealed');
    this.isCompanion = modifiers.has('companion');
    this.instance =
      keyword === 'object' && name ? () => ({ ir: getField(this.instanceField), jvm: this.jvm }) : undefined;
    this.jvm = defineJvmClass(this);
    if (!this.isMapped) registerSymbol(this);
    this.nestedClasses = node.members.flatMap((member) =>
      member.kind === 'class' ? new SourceClass(member, file, { outer: this }) : [],
    );
    this.companion = this.nestedClasses.find(({ isCompanion }) => isCompanion);
  }

  get declarations(): Declarations {
    return this.loadDeclarations();
  }

  get supertypes(): readonly ClassType[] {
    return this.loadSupertypes();
  }

  get ownConstructors(): readonly SourceConstructor[] {
    return this.loadConstructors();
  }

  get constructors(): readonly Callable[] {
    if (!this.isMapped) return this.ownConstructors;
    return hasAnnotation(this.node, 'JavaConstructors')
      ? symbolOf(this.jvm).constructors.map((each) => ({ ...each, returnType: ownType(this) }))
      : [];
  }

  /** The classes of the enum entries that have bodies. */
  get entryClasses(): readonly SourceClass[] {
    return this.loadEntryClasses();
  }

  get readOnly(): ClassSymbol | undefined {
    return this.isMapped && this.simpleName.startsWith('Mutable') ? this.supertypes[0].symbol : undefined;
  }

  get wrappedType(): KType | undefined {
    const { modifiers } = this.node;
    return modifiers.has('value') || modifiers.has('inline') ? this.ownConstructors[0]?.parameters[0]?.type : undefined;
  }

  /** For an object: the class whose static fields hold it and its properties. A companion's is the class around it. */
  get staticHost(): JClass {
    return this.isCompanion && this.outer && !this.outer.isMapped ? this.outer.jvm : this.jvm;
  }

  get instanceField(): JField {
    return this.staticHost.fieldNamed(this.staticHost === this.jvm ? 'INSTANCE' : this.simpleName);
  }

  /** `this`, in all its methods. */
  get self(): Variable {
    return this.loadSelf();
  }

  /** For its members. */
  get context(): Context {
    return this.loadContext();
  }

  /** For what is evaluated before there is a `this`: defaults, and the arguments of a superclass's constructor. */
  get headerContext(): Context {
    return this.loadHeaderContext();
  }

  /** For its initialisers, which see the plain parameters of the primary constructor too. */
  get initializerContext(): Context {
    const primary = this.node.primary && !this.isMapped ? this.ownConstructors[0] : undefined;
    const plain = primary?.bound.variables.filter((_, index) => !primary.node.parameters[index].binding) ?? [];
    return plain.reduce((context, variable) => context.withVariable(variable), this.context);
  }

  /** For the classes nested in it. */
  get staticContext(): Context {
    const context = (this.outer?.staticContext ?? this.outerContext).with(this.staticsEntry);
    const { instance, name: path } = this;
    return instance
      ? context.with({ kind: 'receiver', name: this.node.name, value: { type: classType(this), emit: instance, path } })
      : context;
  }

  /** Declares, at the start of a method, what the class has from the code around it. */
  prologue(): Ir[] {
    const own = (name: string): Ir => getField(this.jvm.fieldNamed(name), read(this.self.local));
    if (this.isInner && this.outer) return [declare(this.outer.self.local, own(OUTER_FIELD)), ...this.outer.prologue()];
    if (!this.local) return [];
    const { holder, captured } = this.local;
    return [
      declare(holder.local, own(CAPTURES_FIELD)),
      { kind: 'restore', locals: captured.map(({ local }) => local), from: read(holder.local) },
    ];
  }

  members(name: string, kind: CallableKind): readonly Callable[] {
    if (!this.isMapped) return this.declarations.named(name, kind);
    return cached(this.found, `${kind} ${name}`, () => [
      ...intrinsicMembers(this, name, kind),
      ...this.declarations.named(name, kind),
      ...this.javaMembers(name, kind),
    ]);
  }

  statics(name: string, kind: CallableKind): readonly Callable[] {
    if (!this.node.modifiers.has('enum')) return [];
    return cached(this.found, `${kind} ${name}`, () => enumStatics(this, name, kind));
  }

  nested(name: string): ClassSymbol | undefined {
    return this.nestedClasses.find(({ simpleName }) => simpleName === name);
  }

  functionalMember(): Callable | undefined {
    if (!this.node.modifiers.has('fun')) return undefined;
    const inherited = (): Callable | undefined =>
      this.supertypes.map(({ symbol }) => symbol.functionalMember()).find(Boolean);
    return this.declarations.functions.find(({ node }) => !node.body) ?? inherited();
  }

  /** Java's default methods, such as `stream`, show through a mapped interface, and all of them through `Throwable`. */
  private javaMembers(name: string, kind: CallableKind): Callable[] {
    if (!this.jvm.isInterface && this.simpleName !== 'Throwable') return [];
    // The compiler hides this one, which is younger than Kotlin's extension.
    if (this.simpleName === 'CharSequence' && name === 'isEmpty') return [];
    const inherited = symbolOf(this.jvm)
      .members(name, kind)
      .filter(({ method }) => method && (!method.isAbstract || name === 'toArray'));
    return this.readOnly ? [] : inherited.map((callable) => withTypeParametersOf(callable, this));
  }

  private get staticsEntry(): Entry {
    return { kind: 'statics', name: undefined, symbol: this };
  }

  private get outerContext(): Context {
    if (this.local) return this.local.context();
    return this.outer ? (this.isInner ? this.outer.context : this.outer.staticContext) : this.file.context;
  }

  /** Inherited classes are not in scope here: finding them takes the supertypes. */
  private get supertypeContext(): Context {
    const nested = this.nestedClasses.map((classifier): Entry => ({
      kind: 'classifier',
      name: classifier.simpleName,
      classifier,
    }));
    return this.outerContext.with(...nested).withTypeParameters(this.typeParameters);
  }

  private resolveSupertypes(): ClassType[] {
    const { supertypes, modifiers } = this.node;
    if (this.entry && this.outer) return [ownType(this.outer)];
    const written = supertypes.map(({ type }) => classTypesOf(resolveType(type, this.supertypeContext))[0]);
    if (modifiers.has('enum')) return [...written, builtIn('Enum', ownType(this))];
    if (modifiers.has('annotation')) return [builtIn('Annotation')];
    return written.length > 0 || (this.isMapped && this.simpleName === 'Any') ? written : [builtIn('Any')];
  }

  private declareConstructors(): SourceConstructor[] {
    const { primary, members, keyword, at } = this.node;
    if (keyword === 'interface') return [];
    const secondary = members.filter((member) => member.kind === 'constructor');
    const modifiers = new Set(this.instance ? ['private'] : []);
    const implicit: ConstructorNode = { kind: 'constructor', modifiers, annotations: [], parameters: [], at };
    const first = primary ?? (secondary.length === 0 ? implicit : undefined);
    return [...(first ? [first] : []), ...secondary].map((node) => new SourceConstructor(node, this, node === first));
  }

  private declareEntryClasses(): SourceClass[] {
    return this.node.entries.flatMap((entry) => {
      const parts = { name: '', typeParameters: [], supertypes: [], entries: [] };
      const node =
        entry.members &&
        ({ ...entry, ...parts, kind: 'class', keyword: 'object', annotations: [], members: entry.members } as const);
      return node ? new SourceClass(node, this.file, { outer: this, entry }) : [];
    });
  }
}

/** A Java member in terms of the type parameters of the Kotlin class that stands for its owner. */
function withTypeParametersOf(callable: Callable, owner: SourceClass): Callable {
  const substitution = substitutionOf(
    symbolOf(owner.jvm).typeParameters,
    owner.typeParameters.map(({ type }) => type),
  );
  const parameters = callable.parameters.map((each) => ({ ...each, type: substitute(each.type, substitution) }));
  return { ...callable, parameters, returnType: substitute(callable.returnType, substitution) };
}

/** A class, and then all that are nested in it. */
export function withNested(symbol: SourceClass): SourceClass[] {
  return [symbol, ...symbol.nestedClasses.flatMap(withNested)];
}
