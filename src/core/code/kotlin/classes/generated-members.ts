import { lazy } from '../../../common/lazy.ts';
import { JArray } from '../../../jvm/array.ts';
import { boxerFor } from '../../../jvm/boxes.ts';
import type { JClass } from '../../../jvm/class.ts';
import { findOverride, implementationOf, methodOf } from '../../../jvm/dispatch.ts';
import { unsupportedOperation } from '../../../jvm/exception.ts';
import { type Invoke, JMethod } from '../../../jvm/member.ts';
import { Modifier } from '../../../jvm/modifiers.ts';
import type { JRef, JValue } from '../../../jvm/object.ts';
import { BOOLEAN, INT } from '../../../jvm/primitives.ts';
import { unlessRefused, unsupported } from '../../../jvm/refusal.ts';
import { objectClass, stringClass } from '../../../jvm/types.ts';
import { classOf, isInstance, javaEquals, javaHashCode, javaToString, requireNonNull } from '../../../jvm/values.ts';
import { combinedHash, publicMethod } from '../../implicit-members.ts';
import { erasedParametersOf } from '../../types/classes.ts';
import { ABSENT, nullParameter } from '../lower/parameters.ts';
import { symbolOf } from '../symbols/java-class.ts';
import type { LocalHome, SourceClass } from '../symbols/source-class.ts';
import type { SourceFunction } from '../symbols/source-function.ts';
import { standardLibrary } from '../symbols/standard-library.ts';
import type { Parameter } from '../symbols/symbols.ts';
import {
  type Argument,
  type ClassNode,
  type Expression,
  type FunctionNode,
  type MemberNode,
  type NamedType,
  namedType,
  type ParameterNode,
  type PropertyNode,
} from '../syntax/tree.ts';
import { PRIMITIVE_NAMES } from '../types/built-in.ts';
import { ancestryOf } from '../types/supertypes.ts';
import { excludesNull } from '../types/types.ts';
import type { SourceConstructor } from './constructors.ts';
import { delegateFieldOf } from './fields.ts';

/** A class's members, with those that its primary constructor and `data` imply. */
export function memberNodesOf({ node }: SourceClass): MemberNode[] {
  const parameters = node.primary?.parameters ?? [];
  const properties = parameters.filter(({ binding }) => binding).map(propertyNodeOf);
  const isData = node.modifiers.has('data') && node.keyword !== 'object';
  return [...properties, ...node.members, ...(isData ? dataFunctionsOf(node, parameters) : [])];
}

/** `component1` and the rest, and `copy`. */
function dataFunctionsOf(
  { name, typeParameters, at }: ClassNode,
  parameters: readonly ParameterNode[],
): FunctionNode[] {
  const common = {
    kind: 'function',
    modifiers: new Set(['generated']),
    annotations: [],
    typeParameters: [],
    at,
  } as const;
  const own = (name: string): Expression => ({ kind: 'member', receiver: { kind: 'this', at }, name, safe: false, at });
  const components = parameters.map(({ name, type }, index) => {
    return { ...common, name: `component${index + 1}`, parameters: [], returnType: type, body: own(name) };
  });
  const typeArguments = typeParameters.map((each) => ({ type: namedType([each.name], [], at) }));
  const args = parameters.map((each): Argument => ({ value: { kind: 'name', name: each.name, at } }));
  const copy: FunctionNode = {
    ...common,
    name: 'copy',
    parameters: parameters.map((each) => ({ ...each, defaultValue: own(each.name) })),
    returnType: namedType([name], typeArguments, at),
    body: { kind: 'call', callee: { kind: 'name', name, at }, args, at },
  };
  return [...components, copy];
}

function propertyNodeOf(parameter: ParameterNode): PropertyNode {
  const { name, nameAt, binding, modifiers, annotations, at } = parameter;
  const type =
    modifiers.has('vararg') && parameter.type?.kind === 'named' ? arrayTypeOf(parameter.type) : parameter.type;
  const mutable = binding === 'var';
  return { kind: 'property', name, mutable, type, nameAt, parameter, modifiers, annotations, typeParameters: [], at };
}

function arrayTypeOf(element: NamedType): NamedType {
  const isPrimitive = !element.nullable && PRIMITIVE_NAMES.includes(element.path[0]);
  return isPrimitive
    ? { ...element, path: [`${element.path[0]}Array`], args: [] }
    : { ...element, path: ['Array'], args: [{ variance: 'out', type: element }], nullable: false };
}

function sameMethodIn(owner: JClass, method: JMethod, invoke: (...args: never[]) => JValue): JMethod {
  return publicMethod(owner, method.name, erasedParametersOf(method), method.returnType.erasure, invoke);
}

/** `toString`, `hashCode` and `equals` of a data or value class, where it has none of its own. */
export function valueMethodsOf(symbol: SourceClass, declared: readonly JMethod[]): JMethod[] {
  const { jvm, node } = symbol;
  if (!node.modifiers.has('data') && !symbol.wrappedType) return [];
  const parts = symbol.declarations.properties
    .filter((property) => property.node.parameter)
    .map(({ name, method, returnType }) => {
      const box = boxerFor(method.returnType.erasure);
      return {
        name,
        isNeverNull: excludesNull(returnType),
        of: (object: JRef): JRef => box((method.invoke as Invoke)(object)),
      };
    });
  const items = (array: JArray): JRef[] => array.items.map(boxerFor(array.component));
  const text = (value: JRef): string =>
    value instanceof JArray ? `[${items(value).map(javaToString).join(', ')}]` : javaToString(value);
  const hash = (value: JRef, isNeverNull: boolean): number =>
    value instanceof JArray
      ? combinedHash(items(value).map(javaHashCode), 1)
      : javaHashCode(isNeverNull ? requireNonNull(value) : value);
  const isObject = symbol.instance !== undefined;
  const textOf = (object: JRef): string =>
    isObject ? node.name : `${node.name}(${parts.map(({ name, of }) => `${name}=${text(of(object))}`).join(', ')})`;
  const hashOf = (object: JRef): number =>
    isObject
      ? javaHashCode(symbol.name)
      : combinedHash(parts.map(({ of, isNeverNull }) => hash(of(object), isNeverNull)));
  const areEqual = (object: JRef, other: JRef): boolean =>
    object === other || (isInstance(other, jvm) && parts.every(({ of }) => javaEquals(of(object), of(other))));
  const methods = [
    publicMethod(jvm, 'toString', [], stringClass(), textOf),
    publicMethod(jvm, 'hashCode', [], INT, hashOf),
    publicMethod(jvm, 'equals', [objectClass()], BOOLEAN, areEqual),
  ];
  const { superclass } = jvm;
  const isSealedByParent = ({ signature }: JMethod): boolean => {
    const inherited =
      superclass?.kind === 'class'
        ? unlessRefused(() => findOverride(superclass, methodOf(objectClass(), signature)))
        : undefined;
    return inherited !== undefined && (inherited.modifiers & Modifier.final) !== 0;
  };
  return methods.filter(
    (method) => !declared.some(({ signature }) => signature === method.signature) && !isSealedByParent(method),
  );
}

/** What Java's interface has beyond a read-only collection that a class implements. Gson calls them to fill it. */
export function readOnlyStubsOf(symbol: SourceClass): JMethod[] {
  if (symbol.isMapped || symbol.jvm.isInterface) return [];
  const ancestry = ancestryOf(symbol);
  const refuse = (): never => {
    throw unsupportedOperation('Operation is not supported for read-only collection');
  };
  return [...ancestry.keys()]
    .flatMap(({ isMapped, jvm }) => (isMapped ? (standardLibrary().mappedClass(jvm.name) ?? []) : []))
    .filter((mutable) => mutable.readOnly && !ancestry.has(mutable))
    .flatMap(({ declarations }) => declarations.functions.filter(({ traits }) => !traits.has('override')))
    .map(({ method }) => sameMethodIn(symbol.jvm, method, refuse));
}

/** For `: Interface by delegate`. A method that the class declares comes first in its list, and so wins. */
export function forwardersOf(symbol: SourceClass): JMethod[] {
  const { node, supertypes, jvm } = symbol;
  return node.supertypes.flatMap(({ delegate }, index) => {
    const contract = supertypes[index].symbol.jvm;
    if (!delegate || contract.kind === 'missing') return [];
    const { name } = delegateFieldOf(symbol, index);
    const isForwarded = (method: JMethod): boolean =>
      !method.isStatic &&
      (method.isAbstract || method.owner.origin === 'source') &&
      !objectClass().methods.some(({ signature }) => signature === method.signature);
    return [...contract.ancestors]
      .flatMap((ancestor) => ancestor.methods.filter(isForwarded))
      .map((method) => {
        const parameters = lazy(() => pastedParametersOf(method));
        return sameMethodIn(jvm, method, (object: JRef, ...args: JValue[]) => {
          const broken = parameters().find(({ type }, at) => args[at] === null && excludesNull(type));
          if (broken) throw nullParameter(`${jvm.name}.${method.name}`, broken.name);
          const target = jvm.fieldNamed(name).get(object) as JRef;
          return implementationOf(classOf(target), method)(target, ...args);
        });
      });
  });
}

function pastedParametersOf(method: JMethod): readonly Parameter[] {
  const declared = symbolOf(method.owner).members(method.name, 'function');
  return (
    declared.find((each) => each.traits.has('pasted') && each.method === method && !each.receiver)?.parameters ?? []
  );
}

/** The same method with some of its last defaults left out, for Java and for Gson to call. */
export function overloadWithout(method: JMethod, isLeftOut: readonly boolean[]): JMethod {
  const { owner, name, modifiers, typeParameters, returnType, at } = method;
  const skipped = [...method.parameterTypes.slice(isLeftOut.length).map(() => false), ...isLeftOut];
  const invoke: Invoke = (...args) => {
    const receiver = method.isStatic ? [] : args.splice(0, 1);
    return (method.invoke as Invoke)(
      ...receiver,
      ...skipped.map((isSkipped) => (isSkipped ? ABSENT : (args.shift() as JValue))),
    );
  };
  const parameterTypes = method.parameterTypes.filter((_, index) => !skipped[index]);
  return new JMethod({ owner, name, modifiers, typeParameters, parameterTypes, returnType, at, invoke });
}

/** A method, followed by those that `@JvmOverloads` asks for. */
export function withOverloads(source: SourceFunction | SourceConstructor): JMethod[] {
  // Asking for a setter's parameters is refused if its property's type comes from absent code.
  if (!source.traits.has('JvmOverloads')) return [source.method];
  const { method, parameters } = source;
  const leftOutFrom = (start: number): boolean[] =>
    parameters.map(({ hasDefault }, index) => hasDefault && index >= start);
  return [
    method,
    ...parameters.flatMap(({ hasDefault }, index) => (hasDefault ? overloadWithout(method, leftOutFrom(index)) : [])),
  ];
}

/** The hidden parameter of a local class is ours: the real constructor has none unless the class captures something. */
export function bareConstructorOf(local: LocalHome, constructors: readonly JMethod[]): JMethod[] {
  const method = constructors.find(({ parameterTypes }) => parameterTypes.length === 1);
  if (!method || local.needsCaptured()) return [];
  const { owner, name, modifiers, returnType, at } = method;
  const invoke: Invoke = (self) => {
    // Here a local function is a captured value, even if it captures nothing itself.
    if (local.callsLocalFunction()) throw unsupported('Reflection on a local class that calls a local function', at);
    return (method.invoke as Invoke)(self, null);
  };
  return [new JMethod({ owner, name, modifiers, parameterTypes: [], returnType, at, invoke })];
}

/** For `@JvmStatic`. */
export function staticBridge(method: JMethod, object: SourceClass): JMethod {
  const { name, typeParameters, parameterTypes, returnType } = method;
  const modifiers = method.modifiers | Modifier.static;
  const invoke = (...args: JValue[]): JValue => (method.invoke as Invoke)(object.instanceField.get(null), ...args);
  return new JMethod({ owner: object.staticHost, name, modifiers, typeParameters, parameterTypes, returnType, invoke });
}
