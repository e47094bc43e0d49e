import { ArrayList } from '../../jdk/util/collections/array-list.ts';
import { JArray } from '../../jvm/array.ts';
import { boxerFor, unbox } from '../../jvm/boxes.ts';
import type { JClass } from '../../jvm/class.ts';
import { implementationOf } from '../../jvm/dispatch.ts';
import { environment } from '../../jvm/environment.ts';
import { construct } from '../../jvm/instance.ts';
import type { JRef, JValue } from '../../jvm/object.ts';
import { boxedClass } from '../../jvm/primitives.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { objectClass } from '../../jvm/types.ts';
import { checkCast, classOf } from '../../jvm/values.ts';
import { annotationsAt, annotationsOn } from './classes/annotations.ts';
import type { SourceConstructor } from './classes/constructors.ts';
import type { Context } from './lower/context.ts';
import { ABSENT, innerTypeOf } from './lower/parameters.ts';
import { symbolOf } from './symbols/java-class.ts';
import { SourceClass } from './symbols/source-class.ts';
import type { SourceFunction } from './symbols/source-function.ts';
import type { SourceProperty } from './symbols/source-property.ts';
import { type ClassSymbol, TypeAlias } from './symbols/symbols.ts';
import type { Annotation, ParameterNode, PropertyNode, TypeNode } from './syntax/tree.ts';
import { jvmTypeOf, unwrappedType } from './types/jvm-types.ts';
import { findClassifier } from './types/resolve-type.ts';
import { ancestorsOf } from './types/supertypes.ts';
import { type KType, typeText } from './types/types.ts';

/** Only an app that has kotlin-reflect can have used it, and that changes the text of a `KClass`. */
const usage = (): { isUsed: boolean } => ({ isUsed: false });

function reflectedSymbol(cls: JClass): ClassSymbol {
  environment().state(usage).isUsed = true;
  return symbolOf(cls);
}

function pastedKotlinClass(cls: JClass): SourceClass {
  const symbol = reflectedSymbol(cls);
  if (symbol instanceof SourceClass && !symbol.isBuiltIn) return symbol;
  throw unsupported(`Kotlin reflection on ${cls.name}, which is not a pasted Kotlin class,`);
}

const tuple = (...items: JRef[]): JArray => new JArray(objectClass(), items);

/** What a `KType` holds. It has no text unless that is as written: an alias or a function type is spelled otherwise. */
function describeType(type: KType, hasText: boolean): JArray {
  const args = type.kind === 'class' ? type.args : [];
  return tuple(
    jvmTypeOf(type, 'result'),
    type.mark === '?',
    hasText ? typeText(type, 'qualified') : null,
    new ArrayList(args.map((arg) => (arg.type ? describeType(arg.type, hasText) : null))),
  );
}

function isWrittenPlainly(node: TypeNode | undefined, context: Context): boolean {
  return (
    node?.kind === 'named' &&
    !(findClassifier(node.path, context) instanceof TypeAlias) &&
    node.args.every(({ type }) => !type || isWrittenPlainly(type, context))
  );
}

/** A name, a type, annotations and words such as modifiers. */
function describe(
  node: ParameterNode | PropertyNode,
  type: KType,
  annotations: readonly Annotation[],
  words: Iterable<string>,
  { context }: SourceClass,
): JArray {
  if (unwrappedType(type)) throw unsupported(`Kotlin reflection on ${node.name}, whose type is a value class,`);
  const hasText = node.type ? isWrittenPlainly(node.type, context) : /^\w+\??$/.test(typeText(type));
  const instances = new ArrayList(annotationsOn(annotations, context));
  return tuple(node.name, describeType(type, hasText), instances, new ArrayList([...words]));
}

function describeConstructor({ node, owner, parameters, isPrimary, hiddenTypes }: SourceConstructor): JArray {
  if (hiddenTypes.length > 0) throw unsupported(`Kotlin reflection on the constructor of ${owner.simpleName}`);
  const described = node.parameters.map((each, index) => {
    const property = owner.declarations.properties.find(({ node }) => node.parameter === each);
    const annotations = property ? annotationsAt('param', property) : each.annotations;
    const words = [...each.modifiers, ...(each.defaultValue ? ['optional'] : [])];
    return describe(each, innerTypeOf(parameters[index]), annotations, words, owner);
  });
  return tuple(new ArrayList(described), new ArrayList([...node.modifiers, ...(isPrimary ? ['primary'] : [])]));
}

function ownProperties(cls: JClass): SourceProperty[] {
  return pastedKotlinClass(cls).declarations.properties.filter(({ node }) => !node.receiver);
}

const propertyNamed = (cls: JClass, name: string): SourceProperty =>
  ownProperties(cls).find((each) => each.name === name) as SourceProperty;

function asArgument(value: JRef, type: JClass): JValue {
  if (value === null ? type.isPrimitive : !classOf(value).isSubclassOf(boxedClass(type)))
    throw unsupported('A call by Kotlin reflection with an argument of another type');
  return type.isPrimitive ? unbox(value) : value;
}

/** What kotlin-reflect reads from a class's metadata, for the standard library's `external` functions. */
export const REFLECTION_NATIVES = {
  hasKotlinReflect: (): boolean => environment().state(usage).isUsed,
  hasModifier: (cls: JClass, modifier: string): boolean => {
    const symbol = reflectedSymbol(cls);
    return symbol instanceof SourceClass && symbol.node.modifiers.has(modifier);
  },
  objectOf: (cls: JClass): JValue => {
    const symbol = reflectedSymbol(cls);
    return symbol instanceof SourceClass && symbol.instance ? symbol.instanceField.get(null) : null;
  },
  nestedClassesOf: (cls: JClass): ArrayList =>
    new ArrayList(pastedKotlinClass(cls).nestedClasses.map(({ jvm }) => jvm)),
  directSubclassesOf: (cls: JClass): ArrayList => {
    const symbol = pastedKotlinClass(cls);
    const all = symbol.file.classPath.subclassesOf(cls);
    return new ArrayList(all.filter((each) => symbolOf(each).supertypes.some((parent) => parent.symbol === symbol)));
  },
  kotlinAncestorsOf: (cls: JClass): ArrayList => {
    const ancestors = ancestorsOf(pastedKotlinClass(cls)).map(({ jvm }) => jvm);
    return new ArrayList(ancestors.filter((each) => each !== objectClass() && each.name !== 'java.io.Serializable'));
  },
  describeProperties: (cls: JClass): ArrayList =>
    new ArrayList(
      ownProperties(cls).map((property) => {
        const { node, returnType, hasField } = property;
        const facts = { var: node.mutable, stored: hasField, 'private set': node.setter?.modifiers.has('private') };
        const words = [...node.modifiers, ...Object.entries(facts).flatMap(([word, holds]) => (holds ? word : []))];
        return describe(node, returnType, annotationsAt('property', property), words, pastedKotlinClass(cls));
      }),
    ),
  readProperty: (cls: JClass, name: string, receiver: JRef): JRef => {
    const property = propertyNamed(cls, name);
    const { method, traits } = property;
    const isField = traits.has('const') || traits.has('JvmField');
    const value = isField
      ? property.field.get(receiver)
      : implementationOf(classOf(checkCast(receiver, cls)), method)(receiver);
    return boxerFor(method.returnType.erasure)(value);
  },
  writeProperty: (cls: JClass, name: string, receiver: JRef, value: JRef): void => {
    const { method } = propertyNamed(cls, name).setterFunction as SourceFunction;
    const argument = asArgument(value, method.parameterTypes[0].erasure);
    implementationOf(classOf(checkCast(receiver, cls)), method)(receiver, argument);
  },
  describeConstructors: (cls: JClass): ArrayList => {
    const { instance, ownConstructors } = pastedKotlinClass(cls);
    return new ArrayList(instance ? [] : ownConstructors.map(describeConstructor));
  },
  /** `absent` stands for each argument that is to take its default. */
  callConstructor: (cls: JClass, index: number, args: JArray<JRef>, absent: JRef): JRef => {
    const { method } = pastedKotlinClass(cls).ownConstructors[index];
    return construct(
      method,
      args.items.map((value, at) => (value === absent ? ABSENT : asArgument(value, method.parameterTypes[at].erasure))),
    );
  },
};
