import { JClass } from '../../jvm/class.ts';
import { declaredType } from '../../jvm/generics.ts';
import { refuseLaterClass } from '../../jvm/later-api.ts';
import { refuseMissing } from '../../jvm/missing-class.ts';
import { Modifier } from '../../jvm/modifiers.ts';
import { primitiveNamed } from '../../jvm/primitives.ts';
import { arrayOf, type JType, objectClass, ParameterizedType, TypeVariable, WildcardType } from '../../jvm/types.ts';
import { isPrimitive } from '../types/relations.ts';
import { sourceOf } from './declare/source-class.ts';
import type { Scope } from './scope.ts';
import type { Syntax } from './syntax.ts';

const isAnnotation = ({ type }: Syntax): boolean => type === 'annotation' || type === 'marker_annotation';
const withoutAnnotations = (node: Syntax): Syntax[] => node.children.filter((child) => !isAnnotation(child));

/** The type that a node spells. A class that nobody defines is marked, and returned as missing. */
export function resolveType(node: Syntax, scope: Scope): JType {
  switch (node.type) {
    case 'annotated_type':
      return resolveType(withoutAnnotations(node)[0], scope);
    case 'array_type':
      return withDimensions(resolveType(node.field('element'), scope), node.field('dimensions'));
    case 'generic_type':
      return resolveGenericType(node, scope);
    case 'wildcard': {
      const bound = withoutAnnotations(node).find(({ type }) => type !== 'super');
      const type = bound && resolveType(bound, scope);
      return node.child('super') ? new WildcardType(objectClass(), type) : new WildcardType(type);
    }
    default:
      return (
        primitiveNamed(node.text) ??
        findType(node, scope) ??
        markMissing(scope.imports.missingClass(fullestName(node, scope), node.at), node, scope)
      );
  }
}

function resolveGenericType(node: Syntax, scope: Scope): JType {
  const named = resolveType(node.children[0], scope);
  if (named instanceof TypeVariable) throw node.mistake(`${named.name} takes no type arguments`);
  const raw = named.erasure;
  const typeArguments = node.children[1].children.map((argument) => resolveType(argument, scope));
  if (typeArguments.length === 0) return raw;
  if (typeArguments.some(isPrimitive)) throw node.mistake(`A type argument cannot be primitive: ${node.text}`);
  if (raw.kind !== 'missing' && typeArguments.length !== raw.typeParameters.length) {
    throw node.mistake(
      `${raw.simpleName} takes ${raw.typeParameters.length} type arguments, not ${typeArguments.length}`,
    );
  }
  return new ParameterizedType(raw, typeArguments, outerTypeOf(raw, node.children[0], scope));
}

/** The `Outer<A>` of an inner class: as written, or as the code inside `Outer` means it. */
function outerTypeOf(cls: JClass, name: Syntax, scope: Scope): ParameterizedType | undefined {
  const { enclosing } = cls;
  if (!enclosing || cls.nesting !== 'member' || cls.modifiers & Modifier.static) return undefined;
  const written = name.child('generic_type');
  const isInside =
    name.type === 'type_identifier' && scope.innermost('class', ({ source }) => source.cls === enclosing);
  const outer = written ? resolveType(written, scope) : isInside ? declaredType(enclosing) : undefined;
  return outer instanceof ParameterizedType ? outer : undefined;
}

export function withDimensions(type: JType, dimensions: Syntax | undefined): JType {
  return (dimensions?.tokens ?? []).filter((token) => token === '[').reduce((component) => arrayOf(component), type);
}

/** The type of a variable, whose brackets may follow its name. */
export function resolveDeclaredType(type: Syntax, declarator: Syntax, scope: Scope): JType {
  return withDimensions(resolveType(type, scope), declarator.optional('dimensions'));
}

function namesIn(node: Syntax): string[] {
  if (node.type === 'generic_type') return namesIn(node.children[0]);
  // The name of a record pattern is one node, even with dots.
  return node.children.length === 0 ? node.text.split('.') : withoutAnnotations(node).flatMap(namesIn);
}

/** The package of its first part tells whether a nested class could be pasted. */
function fullestName(node: Syntax, scope: Scope): string {
  const [first, ...rest] = namesIn(node);
  return [findSimpleType(first, node, scope)?.erasure.name ?? first, ...rest].join('.');
}

function findType(node: Syntax, scope: Scope): JType | undefined {
  const type = findNamedType(node, scope);
  if (!(type instanceof JClass)) return type;
  if (type.kind === 'missing') return markMissing(type, node, scope);
  const outer = type.typeParameters.length === 0 ? outerTypeOf(type, node, scope) : undefined;
  return outer ? new ParameterizedType(type, [], outer) : type;
}

/** A type by its simple or dotted name, without marking anything. */
export function findNamedType(node: Syntax, scope: Scope): JType | undefined {
  const [first, ...rest] = namesIn(node);
  const top = findSimpleType(first, node, scope);
  if (!top) return rest.length > 0 ? scope.imports.findQualified([first, ...rest].join('.')) : undefined;
  return rest.reduce<JType | undefined>((outer, name) => outer && findMemberClass(outer.erasure, name, scope), top);
}

export function findSimpleType(name: string, node: Syntax, scope: Scope): JType | undefined {
  for (const entry of scope.entries()) {
    let found: JType | undefined;
    if (entry.kind === 'typeVariables') found = entry.variables().find((variable) => variable.name === name);
    if (entry.kind === 'localClass' && entry.cls.simpleName === name) found = entry.cls;
    if (entry.kind === 'class') found = findMemberClass(entry.source.cls, name, scope);
    if (found) return found;
  }
  return scope.imports.findClass(name, node.at);
}

export function findMemberClass(cls: JClass, name: string, scope: Scope): JClass | undefined {
  const declaredIn = (owner: JClass): JClass | undefined => {
    const source = sourceOf(owner);
    if (source) return source.memberClasses.find((member) => member.cls.simpleName === name)?.cls;
    return owner === objectClass() ? undefined : scope.file.classPath.find(`${owner.name}$${name}`);
  };
  // While a class's own `extends` is being resolved, it has inherited nothing yet.
  return (
    declaredIn(cls) ??
    (sourceOf(cls)?.hasOpenSupertypes() ? undefined : [...cls.ancestors].map(declaredIn).find((found) => found))
  );
}

/** Only a class that the user could paste, or that a later version has, is marked. Any other is marked where code looks into it. */
export function markMissing(cls: JClass, node: Syntax, scope: Scope): JClass {
  const { kind, message } = refuseMissing(cls);
  if (kind === 'missing') scope.file.marks.push({ kind, message, at: node.at, missingClass: cls.simpleName });
  else if (refuseLaterClass(cls.name, node.at)) scope.file.marks.push({ kind, message, at: node.at });
  return cls;
}

/** The variables of a generic class or method. Their bounds are resolved in `scope`, which may already hold them. */
export function declareTypeVariables(
  declaration: Syntax,
  owner: JClass | undefined,
  scope: () => Scope,
): TypeVariable[] {
  const parameters = declaration.child('type_parameters')?.children ?? [];
  const nameOf = (parameter: Syntax): string => withoutAnnotations(parameter)[0].text;
  const boundsOf = (parameter: Syntax): readonly Syntax[] => parameter.child('type_bound')?.children ?? [];
  const isCyclic = (parameter: Syntax, seen: readonly Syntax[] = []): boolean =>
    seen.includes(parameter) ||
    parameters.some(
      (next) => boundsOf(parameter).some(({ text }) => text === nameOf(next)) && isCyclic(next, [...seen, parameter]),
    );
  return parameters.map((parameter) => {
    if (isCyclic(parameter)) throw parameter.mistake(`${nameOf(parameter)} extends itself`);
    return new TypeVariable(nameOf(parameter), owner, () =>
      boundsOf(parameter).map((bound) => resolveType(bound, scope())),
    );
  });
}
