import { cached } from '../../../common/lazy.ts';
import { JAnnotation } from '../../../jdk/lang/annotation.ts';
import { JArray } from '../../../jvm/array.ts';
import { classNamed, findClass } from '../../../jvm/class-table.ts';
import type { JClass } from '../../../jvm/class.ts';
import { enumValueOf, type JEnum } from '../../../jvm/enum.ts';
import type { JMethod } from '../../../jvm/member.ts';
import type { JValue } from '../../../jvm/object.ts';
import { annotationElement } from '../../implicit-members.ts';
import { evaluate } from '../../interpreter/interpret.ts';
import { mistake } from '../../types/mistakes.ts';
import { callLibrary } from '../lower/calls.ts';
import type { Context } from '../lower/context.ts';
import { checkValue } from '../lower/expressions.ts';
import { innerTypeOf } from '../lower/parameters.ts';
import { emitAs, type Emitted, typed } from '../lower/typed.ts';
import { emitMethodCall, symbolOf } from '../symbols/java-class.ts';
import { SourceClass } from '../symbols/source-class.ts';
import type { SourceProperty } from '../symbols/source-property.ts';
import { type Call, type ClassSymbol, classSymbolOf } from '../symbols/symbols.ts';
import { type Annotation, annotationName, type Argument, type Expression, namesIn, pathOf } from '../syntax/tree.ts';
import { builtInClass } from '../types/built-in.ts';
import { fromJava } from '../types/java-types.ts';
import { erasureOf } from '../types/jvm-types.ts';
import { findClassifier } from '../types/resolve-type.ts';

const RETENTION = 'java.lang.annotation.Retention';

function annotationClass(path: readonly string[], context: Context): ClassSymbol | undefined {
  const classifier = findClassifier(path, context);
  const symbol = classifier && classSymbolOf(classifier);
  return symbol?.jvm.kind === 'annotation' ? symbol : undefined;
}

/** The names in the arguments of a class's `@Target` or `@Retention`; undefined if it has no such annotation. */
function metaAnnotation(symbol: ClassSymbol, name: string): string[] | undefined {
  if (symbol instanceof SourceClass) {
    const found = symbol.node.annotations.find((each) => annotationName(each) === name);
    return found && [...namesIn(found.args)];
  }
  const value = symbol.jvm.annotation(`java.lang.annotation.${name}`)?.get('value');
  return value === undefined
    ? undefined
    : (value instanceof JArray ? value.items : [value]).map((each) => (each as JEnum).name);
}

function isRetained(symbol: ClassSymbol): boolean {
  if (symbol.isBuiltIn) return false;
  const retention = metaAnnotation(symbol, 'Retention');
  if (symbol instanceof SourceClass) return !retention?.some((name) => name === 'SOURCE' || name === 'BINARY');
  return symbol.jvm.origin === 'library' || retention?.includes('RUNTIME') === true;
}

/** Those of the annotations that reflection would see. Those of unknown classes are left out. */
export function annotationsOn(nodes: readonly Annotation[], context: Context): JAnnotation[] {
  return nodes.flatMap(({ type, args, at }) => {
    const symbol = annotationClass(type.path, context);
    return symbol && isRetained(symbol) ? instantiate(symbol.jvm, args, context, at) : [];
  });
}

/** Java reads a class's retention from an annotation, and Kotlin's default is the opposite of Java's. */
export function retentionOf(symbol: SourceClass): JAnnotation[] {
  const retention = findClass(RETENTION);
  const runtime = (): JValue => enumValueOf(classNamed(`${RETENTION}Policy`), 'RUNTIME');
  return retention && isRetained(symbol) ? [new JAnnotation(retention, new Map([['value', runtime]]))] : [];
}

type Site = 'param' | 'property' | 'field';

/** With no use-site target, an annotation goes to the first that it allows of the parameter, the property and the field. */
export function annotationsAt(site: Site, { node, home }: SourceProperty): Annotation[] {
  return node.annotations.filter(({ type, target }) => {
    if (target) return target === (node.delegate && site === 'field' ? 'delegate' : site) || target === 'all';
    if (node.delegate) return site === 'property';
    const symbol = annotationClass(type.path, home.context());
    if (!symbol || symbol.jvm.origin === 'library') return site === 'field';
    const targets = metaAnnotation(symbol, 'Target');
    const allows = (...names: string[]): boolean => !targets || names.some((name) => targets.includes(name));
    if (node.parameter && allows('VALUE_PARAMETER', 'PARAMETER')) return site === 'param';
    return symbol instanceof SourceClass && allows('PROPERTY')
      ? site === 'property'
      : site === 'field' && allows('FIELD');
  });
}

function instantiate(type: JClass, args: readonly Argument[], context: Context, at: Annotation['at']): JAnnotation {
  const isKotlin = symbolOf(type) instanceof SourceClass;
  const written = new Map<JMethod, Expression[]>();
  args.forEach((argument, index) => {
    const positional =
      isKotlin && type.methods.length > 0
        ? type.methods[Math.min(index, type.methods.length - 1)]
        : type.methodsNamed('value')[0];
    const element = argument.name ? type.methodsNamed(argument.name)[0] : positional;
    const needsBrackets = element?.returnType.erasure.component && argument.name && argument.name !== 'value';
    if (needsBrackets && argument.value.kind === 'string')
      throw mistake(`${argument.name} takes an array: write it in […]`, argument.value.at);
    if (element) cached(written, element, () => []).push(argument.value);
    else if (type.name.startsWith('com.google.gson.'))
      throw mistake(`@${type.simpleName} has no element ${argument.name ?? 'value'}`, at);
  });
  const given = new Map<string, () => JValue>();
  for (const [{ name, returnType }, values] of written)
    given.set(name, () => evaluateElement(values, returnType.erasure, context));
  return new JAnnotation(type, given, at);
}

function evaluateElement(nodes: readonly Expression[], type: JClass, context: Context): JValue {
  const [node] = nodes;
  const { component } = type;
  if (component) {
    const itemsOf = (each: Expression): readonly Expression[] => {
      const isArrayCall = each.kind === 'call' && each.callee.kind === 'name' && /rrayOf$/.test(each.callee.name);
      return each.kind === 'array' ? each.items : isArrayCall ? each.args.map(({ value }) => value) : [each];
    };
    return new JArray(
      component,
      nodes.flatMap(itemsOf).map((item) => evaluateElement([item], component, context)),
    );
  }
  if (type.kind === 'annotation' && node.kind === 'call') {
    return instantiate(annotationClass(pathOf(node.callee) ?? [''], context)?.jvm ?? type, node.args, context, node.at);
  }
  const isClass = node.kind === 'reference' && node.name === 'class';
  const expression: Expression = isClass
    ? { kind: 'member', receiver: node, name: 'java', safe: false, at: node.at }
    : node;
  const expected = fromJava(type);
  const value = checkValue(expression, context.enter('annotation'), expected);
  const traits = value.resolution?.candidate.callable.traits;
  if (traits?.has('pasted') && !traits.has('const') && !value.isEnumEntry)
    throw mistake('An annotation needs a constant, such as a const val', node.at);
  return evaluate('annotation', emitAs(value, expected));
}

/** The elements of an annotation class. A `KClass` is a `Class` on the JVM. */
export function defineElements(symbol: SourceClass): JMethod[] {
  const [primary] = symbol.ownConstructors;
  const toJava = (cls: JClass): JClass =>
    cls.component
      ? toJava(cls.component).arrayClass
      : cls === builtInClass('KClass').jvm
        ? classNamed('java.lang.Class')
        : cls;
  return primary.parameters.map((parameter, index) => {
    const { name } = parameter;
    const returnType = toJava(erasureOf(innerTypeOf(parameter)));
    const written = primary.node.parameters[index].defaultValue;
    const nodes = written ? [written] : parameter.isVararg ? [] : undefined;
    const defaultValue = nodes && (() => evaluateElement(nodes, returnType, symbol.headerContext));
    return annotationElement(symbol.jvm, name, returnType, defaultValue);
  });
}

/** Reads an element from Kotlin code. */
export function emitElement({ name, host, returnType }: SourceProperty, { dispatch, context }: Call): Emitted {
  const [method] = host.methodsNamed(name);
  const type = fromJava(method.returnType);
  const value = typed(type, () =>
    emitMethodCall(method, { dispatch, context, operands: [], typeArguments: [], isDirect: false }),
  );
  const isConverted = erasureOf(returnType) !== method.returnType;
  return (isConverted ? callLibrary(context, 'kotlinClassOf', [value]) : value).emit();
}
