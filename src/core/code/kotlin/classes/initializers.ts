import type { JClass } from '../../../jvm/class.ts';
import type { Invoke, JField, JMethod } from '../../../jvm/member.ts';
import { unlessRefused } from '../../../jvm/refusal.ts';
import { interpret } from '../../interpreter/interpret.ts';
import { block, constant, declare, read, setField } from '../../ir/build.ts';
import type { Ir, IrFunction } from '../../ir/nodes.ts';
import { classesIn } from '../../types/classes.ts';
import { checkValue } from '../lower/expressions.ts';
import { withLambdasInlined } from '../lower/inlining.ts';
import { checkBlock, guarded, step } from '../lower/statements.ts';
import { convert, effect, emitFor, type Typed, unitValue } from '../lower/typed.ts';
import type { SourceClass } from '../symbols/source-class.ts';
import type { SourceProperty } from '../symbols/source-property.ts';
import type { EnumEntryNode } from '../syntax/tree.ts';
import { referenceType } from '../types/jvm-types.ts';
import { ownType } from '../types/types.ts';
import { checkConstructorCall } from './constructors.ts';
import { delegateFieldOf } from './fields.ts';

/** The compiler leaves such an initialiser out, so what a superclass's constructor stored earlier stays. */
function startsAsZero({ node: { initializer }, isStatic, field }: SourceProperty): boolean {
  if (!initializer || isStatic) return false;
  if (!field.type.erasure.isPrimitive) return initializer.kind === 'null';
  const value = initializer.kind === 'char' ? initializer.code : 'value' in initializer ? initializer.value : undefined;
  return value === false || value === 0n || Object.is(value, 0);
}

export function checkPropertyInitializer(property: SourceProperty, isSketch = false): Typed[] {
  const { node, home } = property;
  if (!node.initializer && !node.delegate) return [];
  const initialize = (): Typed => {
    const value = property.initialValue() as Typed;
    if (!property.hasField || startsAsZero(property)) return unitValue();
    return effect(() =>
      property.emitStore(
        home.owner?.self.value.emit(),
        node.delegate ? value.emit() : emitFor(value, property.returnType),
      ),
    );
  };
  return [step(node.at, home.context().sketching(isSketch), isSketch ? () => sketchInitializer(property) : initialize)];
}

/** The property's own type may be unknown, so the value is stored as it is. */
function sketchInitializer(property: SourceProperty): Typed {
  const { node, home } = property;
  // A second check would declare a second anonymous class, which is not the one in the property's type.
  const isAnonymous = ({ nesting }: JClass): boolean => nesting === 'anonymous';
  const hasOwnClass = unlessRefused(() => classesIn(referenceType(property.returnType, 'always')).some(isAnonymous));
  const value = (hasOwnClass ? property.initialValue() : property.checkInitialValue(true)) as Typed;
  if (!property.hasField || startsAsZero(property)) return unitValue();
  return effect(() => {
    const self = home.owner?.self.value.emit();
    const stored = unlessRefused(() =>
      property.emitStore(self, node.delegate ? value.emit() : emitFor(value, property.returnType)),
    );
    void property.host.fields;
    return stored ?? setField(property.field, property.isStatic ? undefined : self?.ir, value.emit().ir);
  });
}

/** What sets up an object: its constructor properties and delegates, then its initialisers in source order. */
export function checkInitializers(owner: SourceClass, isSketch = false): Typed[] {
  const { node, self, declarations } = owner;
  const [primary] = owner.ownConstructors;
  const delegates = node.supertypes.flatMap(({ delegate, at }, index) => {
    const { name, isProperty } = delegateFieldOf(owner, index);
    if (!delegate || isProperty) return [];
    const context = primary.bound.context;
    return guarded(at, context, () => {
      const value = checkValue(delegate, context, owner.supertypes[index]);
      const field = (): JField => owner.jvm.fieldNamed(name);
      return effect(() => setField(field(), read(self.local), convert(value.emit(), field().type.erasure)));
    });
  });
  const parameters = declarations.properties.flatMap((property) => {
    const variable = property.node.parameter && primary.bound.variables.find(({ name }) => name === property.name);
    return variable ? effect(() => property.emitStore(self.value.emit(), variable.value.emit())) : [];
  });
  const rest = node.members.flatMap((member) => {
    if (member.kind === 'init')
      return checkBlock(
        member.body,
        owner.initializerContext.enter(`${owner.simpleName}.<init>`).sketching(isSketch),
        undefined,
      );
    const property = declarations.properties.find((each) => each.node === member);
    return property ? checkPropertyInitializer(property, isSketch) : [];
  });
  return [...parameters, ...delegates, ...rest];
}

function checkEntry(owner: SourceClass, entry: EnumEntryNode, ordinal: number, isSketch: boolean): Typed {
  const store = (constructor: JMethod, args: readonly Ir[]): Ir => ({
    kind: 'setField',
    field: owner.jvm.fieldNamed(entry.name),
    value: { kind: 'new', constructor, args: [constant(entry.name), constant(ordinal), ...args] },
  });
  const body = owner.entryClasses.find((each) => each.entry === entry);
  if (body) return effect(() => store(body.ownConstructors[0].method, []));
  const context = owner.staticContext.enter(`${owner.simpleName}.<clinit>`).sketching(isSketch);
  return guarded(entry.at, context, () =>
    checkConstructorCall(ownType(owner), entry.args, context, entry.at, (call) => store(call.constructor, call.args)),
  );
}

/** An object's constructor does nothing: its initialisers run once, with the class's. */
function checkObject(object: SourceClass, isSketch: boolean): Typed[] {
  const create = (): Ir => {
    const value: Ir = { kind: 'new', constructor: object.ownConstructors[0].method, args: [] };
    return declare(object.self.local, setField(object.instanceField, undefined, value));
  };
  return [effect(create), ...checkInitializers(object, isSketch)];
}

export function checkStaticInitializers(owner: SourceClass, isSketch = false): Typed[] {
  const objects = [owner, owner.companion].filter(
    (each): each is SourceClass => each?.instance !== undefined && each.staticHost === owner.jvm,
  );
  return [
    ...owner.node.entries.map((entry, ordinal) => checkEntry(owner, entry, ordinal, isSketch)),
    ...objects.flatMap((object) => checkObject(object, isSketch)),
  ];
}

/** A class's static code. It goes on past what is refused, so that a value that nothing uses stops nothing. */
export function defineStaticInitializer(owner: () => JClass, check: (isSketch: boolean) => readonly Typed[]): Invoke {
  const lower = (isSketch: boolean): IrFunction => {
    const body = block(...check(isSketch).map((each) => each.emit().ir));
    return { name: `${owner().simpleName}.<clinit>`, parameters: [], body: isSketch ? withLambdasInlined(body) : body };
  };
  return interpret(lower, { isTolerant: () => owner().origin === 'source' });
}
