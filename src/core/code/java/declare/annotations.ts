import { JAnnotation } from '../../../jdk/lang/annotation.ts';
import type { JClass } from '../../../jvm/class.ts';
import type { JEnum } from '../../../jvm/enum.ts';
import { Modifier } from '../../../jvm/modifiers.ts';
import type { JValue } from '../../../jvm/object.ts';
import { componentOf, type JType } from '../../../jvm/types.ts';
import { evaluate } from '../../interpreter/interpret.ts';
import { arrayOfItems, constant } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { nodesIn } from '../../ir/walk.ts';
import { lowerAs } from '../lower/expressions.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { findNamedType } from '../type-names.ts';

const RETENTION = 'java.lang.annotation.Retention';
const SOURCE_ONLY = new Set(['java.lang.Override', 'java.lang.SuppressWarnings']);

/** The annotations on a declaration that reflection would see. Those of unknown types are left out. */
export function annotationsOf(declaration: Syntax, scope: Scope): JAnnotation[] {
  return declaration.annotations
    .flatMap((node) => readAnnotation(node, scope) ?? [])
    .filter(({ cls }) => isRetained(cls));
}

function isRetained(type: JClass): boolean {
  if (type.origin === 'library') return !SOURCE_ONLY.has(type.name);
  return (type.annotation(RETENTION)?.get('value') as JEnum | undefined)?.name === 'RUNTIME';
}

/** The elements that an annotation spells out, by name. */
export function elementsOf(annotation: Syntax): Map<string, Syntax> {
  const entry = (node: Syntax): [string, Syntax] =>
    node.type === 'element_value_pair' ? [node.field('key').text, node.field('value')] : ['value', node];
  return new Map((annotation.optional('arguments')?.children ?? []).map(entry));
}

function readAnnotation(node: Syntax, scope: Scope): JAnnotation | undefined {
  const type = findNamedType(node.field('name'), scope)?.erasure;
  if (type?.kind !== 'annotation') return undefined;
  const given = new Map<string, () => JValue>();
  for (const [name, value] of elementsOf(node)) {
    const [element] = type.methodsNamed(name);
    if (element) given.set(name, () => evaluateElement(value, element.returnType, scope));
    else if (type.name.startsWith('com.google.gson.'))
      throw value.mistake(`@${type.simpleName} has no element ${name}`);
  }
  return new JAnnotation(type, given, node.at);
}

export function evaluateElement(node: Syntax, type: JType, scope: Scope): JValue {
  const source = scope.innermost('class')?.source;
  const staticScope = source ? scope.with({ kind: 'body', source, self: undefined, node }) : scope;
  return evaluate('annotation', lowerElement(node, type, staticScope));
}

function lowerElement(node: Syntax, type: JType, scope: Scope): Ir {
  const component = componentOf(type);
  if (component) {
    const items = node.type === 'element_value_array_initializer' ? node.children : [node];
    const values = items.map((item) => lowerElement(item, component, scope));
    return arrayOfItems(component.erasure, values);
  }
  if (node.type.endsWith('annotation')) return constant(readAnnotation(node, scope) ?? null);
  const value = lowerAs(node, type, scope);
  const varies = (part: Ir): boolean =>
    part.kind === 'call' || part.kind === 'new' || (part.kind === 'field' && !(part.field.modifiers & Modifier.final));
  if (nodesIn(value).some(varies)) throw node.mistake(`An annotation needs a constant, and ${node.text} is not one`);
  return value;
}
