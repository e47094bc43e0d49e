import { JAnnotation } from '../../../jdk/lang/annotation.ts';
import { type ClassKind, JClass, type Members, type Supertypes } from '../../../jvm/class.ts';
import { JField, type JMethod } from '../../../jvm/member.ts';
import { classOfName } from '../../../jvm/missing-class.ts';
import { Modifier } from '../../../jvm/modifiers.ts';
import { type JType, objectClass } from '../../../jvm/types.ts';
import { enumMethodsOf, runStaticInitializer } from '../../implicit-members.ts';
import { requireValidClass } from '../check/classes.ts';
import { accessOf, annotationText, type Declarations } from '../symbols/declarations.ts';
import { localClassNameOf } from '../symbols/generated-names.ts';
import type { SourceClass } from '../symbols/source-class.ts';
import type { SourceFunction } from '../symbols/source-function.ts';
import { builtInClass, builtInName } from '../types/built-in.ts';
import { referenceType, variableOf } from '../types/jvm-types.ts';
import { type ClassType, substitute } from '../types/types.ts';
import { annotationsOn, defineElements, retentionOf } from './annotations.ts';
import { CAPTURES_FIELD, delegateFieldOf, OUTER_FIELD } from './fields.ts';
import {
  bareConstructorOf,
  forwardersOf,
  overloadWithout,
  readOnlyStubsOf,
  staticBridge,
  valueMethodsOf,
  withOverloads,
} from './generated-members.ts';

const CONSTANT = Modifier.public | Modifier.static | Modifier.final;

/** The class that the compiler would write. */
export function defineJvmClass(symbol: SourceClass): JClass {
  const { node, file, outer, local, entry } = symbol;
  if (symbol.isMapped) return classOfName(annotationText(node, 'Jvm') as string);
  const name = local
    ? localClassNameOf(node, file)
    : outer
      ? `${outer.jvm.name}$${entry?.name ?? node.name}`
      : symbol.name;
  return new JClass({
    name,
    simpleName: node.name,
    kind: kindOf(symbol),
    modifiers: modifiersOf(symbol),
    origin: 'source',
    nesting: !node.name ? 'anonymous' : local ? 'local' : outer ? 'member' : 'top',
    enclosing: local?.host ?? outer?.jvm,
    at: file.isLibrary ? undefined : (node.nameAt ?? node.at),
    typeParameters: () => symbol.typeParameters.map(variableOf),
    supertypes: () => supertypesOf(symbol),
    members: () => membersOf(symbol),
    annotations: () => [
      ...annotationsOn(node.annotations, symbol.headerContext),
      new JAnnotation(builtInClass('Metadata').jvm, new Map()),
      ...(kindOf(symbol) === 'annotation' ? retentionOf(symbol) : []),
    ],
    staticInitializer: () => {
      for (const each of [symbol, symbol.companion]) if (each) requireValidClass(each);
      runStaticInitializer(symbol.staticInitializer);
    },
  });
}

function kindOf({ node: { keyword, modifiers } }: SourceClass): ClassKind {
  return keyword === 'interface'
    ? 'interface'
    : ((['enum', 'annotation'] as const).find((kind) => modifiers.has(kind)) ?? 'class');
}

/** Local classes and object expressions are static, so Gson binds them, unlike Java's. */
function modifiersOf({ node, outer, local, isInner, isSealed }: SourceClass): number {
  const { modifiers, keyword, entries } = node;
  const isAbstract = modifiers.has('abstract') || isSealed;
  const isOpen =
    modifiers.has('open') ||
    modifiers.has('annotation') ||
    keyword === 'interface' ||
    entries.some(({ members }) => members);
  const access = !outer && modifiers.has('private') ? 0 : accessOf(modifiers);
  return (
    access |
    ((outer && !isInner) || local ? Modifier.static : 0) |
    (isAbstract ? Modifier.abstract : isOpen ? 0 : Modifier.final)
  );
}

/** Undefined for `Any`. A class that was not pasted is taken for the superclass if its constructor is called. */
export function superclassOf({ node, supertypes }: SourceClass): ClassType | undefined {
  const callsSuper = node.members.some((member) => member.kind === 'constructor' && member.delegation?.to === 'super');
  return supertypes.find(({ symbol: { jvm } }, index) =>
    jvm.kind === 'missing'
      ? node.supertypes[index].args || (callsSuper && index === 0)
      : !jvm.isInterface && jvm !== objectClass(),
  );
}

function supertypesOf(symbol: SourceClass): Supertypes {
  const superclass = superclassOf(symbol);
  const toJvm = (type: ClassType): JType => referenceType(substitute(type, symbol.headerContext.reified), 'supertype');
  const interfaces = symbol.supertypes.filter((type) => type.symbol.jvm.isInterface).map(toJvm);
  const missingInterfaces = symbol.supertypes.flatMap((type) =>
    type !== superclass && type.symbol.jvm.kind === 'missing' ? type.symbol.jvm : [],
  );
  if (symbol.jvm.isInterface) return { superclass: undefined, interfaces, missingInterfaces };
  return { superclass: superclass ? toJvm(superclass) : objectClass(), interfaces, missingInterfaces };
}

export const fieldsOf = ({ properties }: Declarations): JField[] =>
  properties.filter(({ hasField }) => hasField).map(({ field }) => field);

function functionsOf({ functions, properties }: Declarations): SourceFunction[] {
  const withAccessors = properties.filter(({ traits }) => !traits.has('const') && !traits.has('JvmField'));
  return [...withAccessors.flatMap(({ accessors }) => accessors), ...functions];
}

export const methodsOf = (declarations: Declarations): JMethod[] => functionsOf(declarations).flatMap(withOverloads);

function membersOf(symbol: SourceClass): Members {
  const { jvm, node, companion, declarations, outer } = symbol;
  const field = (name: string, type: JType, modifiers: number): JField =>
    new JField({ owner: jvm, name, type, modifiers });
  const hidden = (name: string, type: JType): JField =>
    new JField({ owner: jvm, name, type, modifiers: Modifier.final, synthetic: true });
  const hostsItself = symbol.staticHost === jvm;
  const fields = [
    ...(companion ? [field(companion.simpleName, companion.jvm, CONSTANT)] : []),
    ...(symbol.instance && hostsItself ? [field('INSTANCE', jvm, CONSTANT)] : []),
    ...(hostsItself ? fieldsOf(declarations) : []),
    ...node.entries.map((entry) => {
      const annotations = (): JAnnotation[] => annotationsOn(entry.annotations, symbol.headerContext);
      return new JField({
        owner: jvm,
        name: entry.name,
        type: jvm,
        modifiers: CONSTANT,
        enumConstant: true,
        annotations,
        at: entry.nameAt,
        source: { declaration: entry.at },
      });
    }),
    ...(companion ? fieldsOf(companion.declarations) : []),
    ...node.supertypes.flatMap(({ delegate }, index) => {
      const { name, isProperty } = delegateFieldOf(symbol, index);
      return delegate && !isProperty ? hidden(name, symbol.supertypes[index].symbol.jvm) : [];
    }),
    ...(symbol.isInner && outer ? [hidden(OUTER_FIELD, outer.jvm)] : []),
    ...(symbol.local ? [hidden(CAPTURES_FIELD, objectClass())] : []),
  ];
  if (jvm.kind === 'annotation') return { fields, methods: defineElements(symbol), constructors: [] };
  const declared = methodsOf(declarations);
  const bridges = [symbol, companion].flatMap((object) => {
    if (!object?.instance || object.staticHost !== jvm) return [];
    const exposed = functionsOf(object.declarations).filter(({ traits, property }) =>
      (property?.traits ?? traits).has('JvmStatic'),
    );
    return exposed.flatMap(withOverloads).map((method) => staticBridge(method, object));
  });
  const methods = [
    ...bridges,
    ...declared,
    ...valueMethodsOf(symbol, declared),
    ...enumMethodsOf(jvm),
    ...readOnlyStubsOf(symbol),
    ...forwardersOf(symbol),
  ];
  return { fields, methods, constructors: constructorsOf(symbol) };
}

/** A no-argument constructor is added only when every parameter of the primary one has a default. Gson depends on it. */
function constructorsOf(symbol: SourceClass): JMethod[] {
  const constructors = symbol.ownConstructors.flatMap(withOverloads);
  if (symbol.local) return [...constructors, ...bareConstructorOf(symbol.local, constructors)];
  const primary = symbol.ownConstructors.find(({ isPrimary }) => isPrimary);
  const getsNoArgument =
    primary?.parameters.every(({ hasDefault }) => hasDefault) &&
    primary.hiddenTypes.length === 0 &&
    !(primary.method.modifiers & Modifier.private) &&
    !symbol.wrappedType &&
    !primary.parameters.some(
      ({ type }) => type.kind === 'class' && type.symbol.wrappedType && builtInName(type) !== 'Result',
    ) &&
    constructors.every(({ parameterTypes }) => parameterTypes.length > 0);
  if (!primary || !getsNoArgument) return constructors;
  const isLeftOut = primary.parameters.map(() => true);
  return [...constructors, overloadWithout(primary.method, isLeftOut)];
}
