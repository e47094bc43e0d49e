import { JavaException } from '../../../jvm/exception.ts';
import type { JField, JMethod } from '../../../jvm/member.ts';
import { isThrown } from '../../../jvm/throwable.ts';
import { evaluate } from '../../interpreter/interpret.ts';
import { block, constant, declare, read } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { checkValue } from '../lower/expressions.ts';
import { checkBlock, guarded, step } from '../lower/statements.ts';
import { convert, effect, emitFor, type Typed, unitValue } from '../lower/typed.ts';
import type { SourceClass } from '../symbols/source-class.ts';
import type { SourceProperty } from '../symbols/source-property.ts';
import type { EnumEntryNode } from '../syntax/tree.ts';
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

export function checkPropertyInitializer(property: SourceProperty): Typed[] {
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
  return [step(node.at, home.context(), initialize)];
}

/** What sets up an object: its constructor properties and delegates, then its initialisers in source order. */
export function checkInitializers(owner: SourceClass): Typed[] {
  const { node, self, declarations } = owner;
  const [primary] = owner.ownConstructors;
  const delegates = node.supertypes.flatMap(({ delegate, at }, index) => {
    const { name, isProperty } = delegateFieldOf(owner, index);
    if (!delegate || isProperty) return [];
    const context = primary.bound.context;
    return guarded(at, context, () => {
      const value = checkValue(delegate, context, owner.supertypes[index]);
      const field = (): JField => owner.jvm.fieldNamed(name);
      return effect(() => ({
        kind: 'setField',
        field: field(),
        receiver: read(self.local),
        value: convert(value.emit(), field().type.erasure),
      }));
    });
  });
  const parameters = declarations.properties.flatMap((property) => {
    const variable = property.node.parameter && primary.bound.variables.find(({ name }) => name === property.name);
    return variable ? effect(() => property.emitStore(self.value.emit(), variable.value.emit())) : [];
  });
  const rest = node.members.flatMap((member) => {
    if (member.kind === 'init')
      return checkBlock(member.body, owner.initializerContext.enter(`${owner.simpleName}.<init>`), undefined);
    const property = declarations.properties.find((each) => each.node === member);
    return property ? checkPropertyInitializer(property) : [];
  });
  return [...parameters, ...delegates, ...rest];
}

function checkEntry(owner: SourceClass, entry: EnumEntryNode, ordinal: number): Typed {
  const store = (constructor: JMethod, args: readonly Ir[]): Ir => ({
    kind: 'setField',
    field: owner.jvm.fieldNamed(entry.name),
    value: { kind: 'new', constructor, args: [constant(entry.name), constant(ordinal), ...args] },
  });
  const body = owner.entryClasses.find((each) => each.entry === entry);
  if (body) return effect(() => store(body.ownConstructors[0].method, []));
  const context = owner.staticContext.enter(`${owner.simpleName}.<clinit>`);
  return guarded(entry.at, context, () =>
    checkConstructorCall(ownType(owner), entry.args, context, entry.at, (call) => store(call.constructor, call.args)),
  );
}

/** An object's constructor does nothing: its initialisers run once, with the class's. */
function checkObject(object: SourceClass): Typed[] {
  const create = (): Ir => {
    const value: Ir = { kind: 'new', constructor: object.ownConstructors[0].method, args: [] };
    return declare(object.self.local, { kind: 'setField', field: object.instanceField, value });
  };
  return [effect(create), ...checkInitializers(object)];
}

export function checkStaticInitializers(owner: SourceClass): Typed[] {
  const objects = [owner, owner.companion].filter(
    (each): each is SourceClass => each?.instance !== undefined && each.staticHost === owner.jvm,
  );
  return [
    ...owner.node.entries.map((entry, ordinal) => checkEntry(owner, entry, ordinal)),
    ...objects.flatMap(checkObject),
  ];
}

export function runStaticInitializers(name: string, steps: readonly Typed[]): void {
  if (steps.length === 0) return;
  try {
    evaluate(`${name}.<clinit>`, block(...steps.map((each) => each.emit().ir)));
  } catch (error) {
    if (!(error instanceof JavaException) || Boolean(isThrown(error, 'java.lang.Error'))) throw error;
    throw new JavaException('java.lang.ExceptionInInitializerError', null, error);
  }
}
