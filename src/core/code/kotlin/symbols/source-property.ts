import { lazy } from '../../../common/lazy.ts';
import type { JClass } from '../../../jvm/class.ts';
import type { JField, JMethod } from '../../../jvm/member.ts';
import { VOID } from '../../../jvm/primitives.ts';
import { block, getField, setField } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { emitElement } from '../classes/annotations.ts';
import { defineField, unwrapValue, wrapValue } from '../classes/fields.ts';
import { emitClassOf } from '../lower/class-literals.ts';
import type { Context } from '../lower/context.ts';
import { checkDelegate, delegatedPlace, needsNoField, requireInitialized } from '../lower/delegates.ts';
import { checkValue, nullValue } from '../lower/expressions.ts';
import { declarableType } from '../lower/functions.ts';
import { guarded } from '../lower/statements.ts';
import { convert, converted, emitFor, type Emitted, type Place, typed, type Typed } from '../lower/typed.ts';
import type { AccessorNode, Expression, FunctionNode, PropertyNode } from '../syntax/tree.ts';
import { builtIn } from '../types/built-in.ts';
import { erasureOf } from '../types/jvm-types.ts';
import type { KType, TypeParameter } from '../types/types.ts';
import { type Home, isOverridable, isVisible, traitsOf } from './declarations.ts';
import { once } from './once.ts';
import { SourceFunction } from './source-function.ts';
import { type Call, type Callable, intrinsic } from './symbols.ts';

const SETTER_PARAMETER = '<set-?>';

/** A property that is written in Kotlin. As a callable it is its getter. */
export class SourceProperty implements Callable {
  readonly name: string;
  readonly parameters = [];
  readonly traits: ReadonlySet<string>;
  readonly getterFunction: SourceFunction;
  readonly setterFunction: SourceFunction | undefined;
  /** Whether a field or a delegate holds its value. */
  readonly isStored: boolean;
  /** Whether a field holds its value, and no subclass can override it. */
  readonly isPlain: boolean;
  /** Its initialiser, or its delegate. */
  readonly initialValue: () => Typed | undefined;
  private readonly loadField = lazy(() => defineField(this));

  constructor(
    readonly node: PropertyNode,
    readonly home: Home,
  ) {
    const { name, mutable, modifiers, getter, setter, delegate } = node;
    const { owner } = home;
    this.name = name;
    const isAbstract = modifiers.has('abstract') || (owner !== undefined && (owner.jvm.isInterface || owner.isMapped));
    const usesField = (accessor: AccessorNode | undefined): boolean => !accessor?.body || accessor.usesField;
    this.isStored = delegate !== undefined || (!isAbstract && (usesField(getter) || (mutable && usesField(setter))));
    this.isPlain = this.isStored && !delegate && !isOverridable(modifiers, owner);
    const traits = traitsOf(node, home);
    this.traits = !mutable && !delegate && !getter?.body ? traits.add('stable') : traits;
    this.getterFunction = new SourceFunction(this.accessorNode(getter, false), home, this);
    this.setterFunction = mutable ? new SourceFunction(this.accessorNode(setter, true), home, this) : undefined;
    this.initialValue = once(name, node.at, () => this.checkInitialValue(false));
  }

  checkInitialValue(isSketch: boolean): Typed | undefined {
    const { node, home } = this;
    const context = this.initializerContext.enter(`${this.host.simpleName}.<init>`).sketching(isSketch);
    const declared = node.type && this.returnType;
    return node.delegate
      ? checkDelegate(node, home.owner?.self.value ?? nullValue(), declared, context)
      : node.initializer && checkValue(node.initializer, context, declared);
  }

  /** The class that holds its field. */
  get host(): JClass {
    return this.home.owner?.staticHost ?? this.home.file.facade;
  }

  /** For its value, or for its delegate. */
  get hasField(): boolean {
    const { delegate } = this.node;
    if (!delegate) return this.isStored;
    const context = this.initializerContext;
    return !needsNoField(
      delegate,
      guarded(delegate.at, context, () => this.initialValue() as Typed),
      context,
    );
  }

  get isStatic(): boolean {
    return !this.home.owner || this.home.owner.instance !== undefined;
  }

  get accessors(): SourceFunction[] {
    return this.setterFunction ? [this.getterFunction, this.setterFunction] : [this.getterFunction];
  }

  get typeParameters(): readonly TypeParameter[] {
    return this.getterFunction.typeParameters;
  }

  get receiver(): KType | undefined {
    return this.getterFunction.receiver;
  }

  get returnType(): KType {
    return this.getterFunction.returnType;
  }

  /** The type that its initialiser or its delegate gives it; undefined if its getter decides. */
  get storedType(): KType | undefined {
    const value = this.initialValue();
    if (!value) return undefined;
    const stored = this.node.delegate ? this.storage(this.home.context().enter(this.name)).value : value;
    return declarableType(stored, this.node.modifiers, this.home);
  }

  get method(): JMethod {
    return this.getterFunction.method;
  }

  get origin(): string {
    return this.isPlain && !this.node.getter?.body ? this.name : `<get-${this.name}>(...)`;
  }

  get field(): JField {
    return this.loadField();
  }

  get setter(): Callable | undefined {
    const { mutable, initializer, delegate, parameter, setter, modifiers } = this.node;
    if (!mutable && (!this.isStored || initializer || delegate || parameter)) return undefined;
    const emit = (call: Call): Emitted => {
      const { owner, file } = this.home;
      const isInside = owner ? call.context.isInside(owner) : call.context.file === file;
      // The setter of a `lateinit` property, which checks for null, is called even by its own class.
      const isOwnCode = modifiers.has('private') || (isInside && !this.traits.has('lateinit'));
      const isDirect =
        !this.setterFunction || (this.isPlain && !setter?.body && (isOwnCode || this.traits.has('JvmField')));
      if (!isDirect) return (this.setterFunction as SourceFunction).emit(call);
      return { ir: this.emitStore(call.dispatch, call.operands[0] as Emitted), jvm: VOID };
    };
    // A `val` gets its value while its object is made.
    const isVisibleIn = (context: Context): boolean =>
      mutable
        ? !setter || isVisible(setter.modifiers, this.home, context)
        : !this.home.owner || context.routineName.endsWith('<init>');
    return { ...intrinsic(this.name, [this.returnType], builtIn('Unit'), emit), receiver: this.receiver, isVisibleIn };
  }

  isVisibleIn(context: Context): boolean {
    return isVisible(this.node.modifiers, this.home, context);
  }

  emit(call: Call): Emitted {
    // A constant is copied into the code that uses it, so reading one initialises no class.
    if (this.traits.has('const')) return emitFor(this.initialValue() as Typed, this.returnType);
    if (this.host.kind === 'annotation' && !this.isStatic) return emitElement(this, call);
    const [receiver] = call.operands;
    if (this.traits.has('PrimitiveClass') && receiver?.jvm?.isPrimitive) return emitClassOf(receiver);
    if (!this.isPlain || this.node.getter?.body) return this.getterFunction.emit(call);
    return this.guardLateInit(typed(this.returnType, () => this.emitStored(call.dispatch))).emit();
  }

  /** What `field` means in its accessors. For a delegated property, that is the delegate's business. */
  storage(context: Context): Place {
    const self = this.home.owner?.self.value;
    const emitStored = (): Emitted => this.emitStored(self?.emit());
    if (this.node.delegate) {
      const initial = this.initialValue() as Typed;
      const delegate = this.hasField ? typed(initial.type, emitStored) : initial;
      const owner = context.find('receiver')?.value ?? nullValue();
      return delegatedPlace(this.node, delegate, owner, this.node.type && this.returnType, context);
    }
    const type = this.returnType;
    return {
      value: this.guardLateInit(typed(type, emitStored)),
      type,
      write: (value) => this.emitStore(self?.emit(), emitFor(value, type)),
    };
  }

  /** Reads the field. */
  emitStored(dispatch: Emitted | undefined): Emitted {
    const { field } = this;
    const ir = this.onField(dispatch, (receiver) => getField(field, receiver));
    const stored = { ir, jvm: field.type.erasure };
    return this.node.delegate ? stored : wrapValue(stored, this.returnType);
  }

  /** Writes the field. */
  emitStore(dispatch: Emitted | undefined, assigned: Emitted): Ir {
    const { field } = this;
    const content = this.node.delegate
      ? assigned
      : unwrapValue(converted(assigned, erasureOf(this.returnType)), this.returnType);
    return this.onField(dispatch, (receiver) => setField(field, receiver, convert(content, field.type.erasure)));
  }

  private get initializerContext(): Context {
    return this.home.owner?.initializerContext ?? this.home.context();
  }

  private onField(dispatch: Emitted | undefined, access: (receiver: Ir | undefined) => Ir): Ir {
    // Asking for a class's fields gives each its slot.
    void this.host.fields;
    if (!this.isStatic) return access(dispatch && convert(dispatch, this.host));
    return dispatch ? block(dispatch.ir, access(undefined)) : access(undefined);
  }

  private guardLateInit(value: Typed): Typed {
    return this.traits.has('lateinit') ? requireInitialized(value, this.name) : value;
  }

  private accessorNode(accessor: AccessorNode | undefined, isSetter: boolean): FunctionNode {
    const { name, typeParameters, receiver, type, modifiers, annotations } = this.node;
    const at = accessor?.at ?? this.node.at;
    const parameterName = accessor?.parameterName ?? SETTER_PARAMETER;
    const field: Expression = { kind: 'name', name: 'field', at };
    const value: Expression = { kind: 'name', name: parameterName, at };
    const assignment = { kind: 'assignment', operator: '=', target: field, value, at } as const;
    const generated = isSetter ? ({ kind: 'block', statements: [assignment], at } as const) : field;
    const isBoolean = /^is[^a-z]/.test(name);
    const stem = isBoolean ? name.slice(2) : name.replace(/^[a-z]/, (letter) => letter.toUpperCase());
    const parameter = { name: parameterName, type, modifiers: new Set<string>(), annotations: [], at };
    return {
      kind: 'function',
      name: isSetter ? `set${stem}` : isBoolean ? name : `get${stem}`,
      modifiers: new Set([...modifiers, ...(accessor?.modifiers ?? []), ...(accessor?.body ? [] : ['generated'])]),
      annotations: [
        ...annotations.filter(({ target }) => target === (isSetter ? 'set' : 'get')),
        ...(accessor?.annotations ?? []),
      ],
      typeParameters,
      receiver,
      parameters: isSetter ? [parameter] : [],
      returnType: isSetter ? undefined : type,
      body: accessor?.body ?? (this.isStored ? generated : undefined),
      at,
    };
  }
}
