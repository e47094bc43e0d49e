import { boxerFor } from '../../../jvm/boxes.ts';
import type { Members } from '../../../jvm/class.ts';
import { type JField, JMethod } from '../../../jvm/member.ts';
import { Modifier, modifiersOf } from '../../../jvm/modifiers.ts';
import type { JRef } from '../../../jvm/object.ts';
import { BOOLEAN, INT, VOID } from '../../../jvm/primitives.ts';
import { arrayOf, type JType, objectClass, stringClass, type TypeVariable } from '../../../jvm/types.ts';
import { isInstance, javaEquals, javaHashCode, javaToString } from '../../../jvm/values.ts';
import { annotationElement, combinedHash, enumMethodsOf, publicMethod } from '../../implicit-members.ts';
import { setsUpGson } from '../../interpreter/tolerance.ts';
import { block, refusing } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { convert } from '../lower/conversions.ts';
import { canCompleteNormally } from '../lower/flow.ts';
import { lowerBlock, returning } from '../lower/statements.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { declareTypeVariables, resolveDeclaredType, resolveType } from '../type-names.ts';
import { annotationsOf, evaluateElement } from './annotations.ts';
import { defineBody } from './bodies.ts';
import { declareConstructors } from './constructors.ts';
import { lombokModifiers } from './lombok.ts';
import type { SourceClass } from './source-class.ts';

export function declareMembers(source: SourceClass): Members {
  const { cls } = source;
  const methods = source.members.flatMap((member) => {
    if (member.type === 'method_declaration') return [declareMethod(member, source)];
    return member.type === 'annotation_type_element_declaration' ? [declareElement(member, source)] : [];
  });
  methods.push(...enumMethodsOf(cls));
  if (cls.kind === 'record') methods.push(...implicitRecordMethods(source, methods));
  return {
    fields: [...source.declaredFields().map(({ field }) => field), ...source.syntheticFields],
    methods,
    constructors: cls.isInterface ? [] : declareConstructors(source),
  };
}

/** A method's or constructor's type variables, and the scope that has them. */
export function enterGenerics(node: Syntax, source: SourceClass): { typeParameters: TypeVariable[]; scope: Scope } {
  const typeParameters = declareTypeVariables(node, undefined, () => scope);
  const scope: Scope = source.scope.with({ kind: 'typeVariables', variables: () => typeParameters });
  return { typeParameters, scope };
}

function declareMethod(node: Syntax, source: SourceClass): JMethod {
  const { typeParameters, scope } = enterGenerics(node, source);
  const name = node.field('name');
  const body = node.optional('body');
  const parameters = readParameters(node.field('parameters'), scope);
  const returnType = resolveDeclaredType(node.field('type'), node, scope);
  const parameterTypes = parameters.map(({ type }) => type);
  let modifiers = modifiersOf(node.modifierWords) | lombokModifiers(source.node, node, scope);
  if (source.cls.isInterface && !(modifiers & Modifier.private))
    modifiers |= Modifier.public | (body ? 0 : Modifier.abstract);
  if (source.placement.looseMembers) modifiers |= Modifier.static;
  return new JMethod({
    owner: source.cls,
    name: name.text,
    modifiers,
    at: name.at,
    annotations: () => annotationsOf(node, scope),
    typeParameters,
    parameterTypes,
    varargs: parameters.at(-1)?.varargs,
    returnType,
    invoke:
      body &&
      defineBody(source, {
        name: name.text,
        node,
        scope,
        isStatic: (modifiers & Modifier.static) !== 0,
        parameters: parameters.map((parameter) => ({ name: parameter.name.text, type: parameter.type })),
        lower: (inner) => lowerMethodBody(body, returnType, inner),
        isTolerant: setsUpGson({ returnType, parameterTypes }),
      }),
  });
}

function lowerMethodBody(body: Syntax, returnType: JType, scope: Scope): Ir {
  const lower = (inner: Scope): Ir => {
    const code = lowerBlock(body, inner);
    if (returnType === VOID || !canCompleteNormally(body)) return code;
    const refusal = scope.body.node.field('name').mistake('This method ends without a return statement');
    return block(code, refusing(refusal));
  };
  return returning(scope, (value, at) => convert(value, returnType, at), lower);
}

function declareElement(node: Syntax, { cls: owner, scope }: SourceClass): JMethod {
  const name = node.field('name').text;
  const returnType = resolveDeclaredType(node.field('type'), node, scope);
  const fallback = node.optional('value');
  return annotationElement(owner, name, returnType, fallback && (() => evaluateElement(fallback, returnType, scope)));
}

export interface Parameter {
  readonly name: Syntax;
  readonly type: JType;
  readonly varargs: boolean;
}

export function readParameters(list: Syntax, scope: Scope): Parameter[] {
  // The grammar takes an annotated receiver, `@A Outer this`, for a parameter.
  return list
    .childrenOfType('formal_parameter', 'spread_parameter')
    .filter((node) => node.optional('name')?.text !== 'this')
    .map((node) => readParameter(node, scope));
}

export function readParameter(node: Syntax, scope: Scope): Parameter {
  if (node.type === 'formal_parameter') {
    return { name: node.field('name'), type: resolveDeclaredType(node.field('type'), node, scope), varargs: false };
  }
  const [type, declarator] = node.children.filter(
    (child) => child.type !== 'modifiers' && !child.type.endsWith('annotation'),
  );
  return { name: declarator.field('name'), type: arrayOf(resolveType(type, scope)), varargs: true };
}

export function componentFieldsOf(source: SourceClass): JField[] {
  return source
    .declaredFields()
    .map(({ field }) => field)
    .filter((field) => !field.isStatic);
}

/** The accessors, `equals`, `hashCode` and `toString` that a record does not declare itself. */
function implicitRecordMethods(source: SourceClass, declared: readonly JMethod[]): JMethod[] {
  const owner = source.cls;
  const fields = componentFieldsOf(source);
  const valueOf = (field: JField, record: JRef): JRef => boxerFor(field.type.erasure)(field.get(record));
  const text = (record: JRef): string => {
    const parts = fields.map((field) => `${field.name}=${javaToString(valueOf(field, record))}`);
    return `${owner.simpleName}[${parts.join(', ')}]`;
  };
  const hash = (record: JRef): number => combinedHash(fields.map((field) => javaHashCode(valueOf(field, record))));
  const areEqual = (record: JRef, other: JRef): boolean =>
    isInstance(other, owner) && fields.every((field) => javaEquals(valueOf(field, record), valueOf(field, other)));
  const accessorOf = (field: JField): JMethod =>
    publicMethod(owner, field.name, [], field.type, (record) => field.get(record), {
      annotations: () => field.annotations,
    });
  const implicit = [
    publicMethod(owner, 'toString', [], stringClass(), text),
    publicMethod(owner, 'hashCode', [], INT, hash),
    publicMethod(owner, 'equals', [objectClass()], BOOLEAN, areEqual),
    ...fields.map(accessorOf),
  ];
  return implicit.filter(({ signature }) => !declared.some((own) => own.signature === signature));
}
