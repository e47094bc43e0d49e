// Java 21's type patterns and record patterns, as `instanceof` and `switch` use them.
import { classNamed } from '../../../jvm/class-table.ts';
import { platform } from '../../../jvm/environment.ts';
import { JavaException } from '../../../jvm/exception.ts';
import { asSupertype, declaredType } from '../../../jvm/generics.ts';
import { NEEDS_JDK_21 } from '../../../jvm/later-api.ts';
import type { JMethod } from '../../../jvm/member.ts';
import { refuseMissing } from '../../../jvm/missing-class.ts';
import { exceptionOf, type JThrowable } from '../../../jvm/throwable.ts';
import { type JType, objectClass, ParameterizedType, shortTypeName, WildcardType } from '../../../jvm/types.ts';
import { and, callOf, declare, native, read, temporary } from '../../ir/build.ts';
import type { Ir, Local } from '../../ir/nodes.ts';
import { callableOf } from '../../types/members.ts';
import { firstRepeated } from '../../types/mistakes.ts';
import { isPrimitive } from '../../types/relations.ts';
import type { Shape } from '../check/patterns.ts';
import { areDisjoint, hasErasedArguments, haveOtherClasses, refuseErased } from '../check/types.ts';
import type { Scope, Variable } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { resolveType } from '../type-names.ts';
import { checked } from './conversions.ts';
import type { Typed } from './expression.ts';

export interface Pattern extends Shape {
  /** It declares the variables, which hold their values if it is true. */
  readonly test: Ir;
  readonly variables: readonly Variable[];
}

/** @throws Refusal if the run's JDK has no patterns. It is no `invalid` one, so code that is not needed may still have them. */
export function requirePatterns(what: string, node: Syntax): void {
  if (!platform().patterns) throw node.refuse('unsupported', `${what} is Java 21, so it ${NEEDS_JDK_21}`);
}

/** `operand` is the code of the value. */
export function lowerWholePattern(node: Syntax, value: Typed, operand: Syntax, scope: Scope): Pattern {
  const pattern = lowerPattern(node, value, scope, false);
  const repeated = firstRepeated(pattern.variables, ({ local }) => local.name);
  if (repeated) throw node.mistake(`The variable ${repeated.local.name} is already declared`);
  // An expression's type may be inferred less exactly here than by the compiler.
  if (value.type === objectClass() && /^\(?\s*[\w$]+\s*\)?$/.test(operand.text)) requireTestable(node, pattern, scope);
  return pattern;
}

function requireTestable(node: Syntax, { known, parts }: Shape, scope: Scope): void {
  const [typeNode, rest] = node.children;
  const type = known.erasure === objectClass() && typeNode.text !== 'var' ? resolveType(typeNode, scope) : undefined;
  if (type && hasErasedArguments(type)) throw refuseErased(type, node);
  parts?.forEach((part, index) => requireTestable(rest.children[index], part, scope));
}

/** Only a component's pattern can match null: it does if it takes the component's whole type. */
function lowerPattern(node: Syntax, value: Typed, scope: Scope, isComponent: boolean): Pattern {
  const [typeNode, rest] = node.children;
  const type = typeNode.text === 'var' && isComponent ? value.type : testedType(typeNode, value.type, scope);
  const cls = type.erasure;
  if (node.type === 'record_pattern') return lowerRecordPattern(rest, inferred(type, value.type), value, scope);
  if (rest.text === '_') throw rest.refuse('unsupported', 'A variable named _ is only a preview in Java 21');
  const local = { name: rest.text, type };
  const operand = declare(local, checked(value));
  const isTotal = isComponent && value.type.erasure.isSubclassOf(cls);
  const test: Ir = isTotal ? native(() => true, operand) : { kind: 'instanceOf', type: cls, operand };
  return { test, variables: [{ local }], cls, known: value.type };
}

function testedType(node: Syntax, known: JType, scope: Scope): JType {
  const type = resolveType(node, scope);
  if (type.erasure.kind === 'missing') throw refuseMissing(type.erasure, node.at);
  const hasPrimitive = isPrimitive(known) || isPrimitive(type);
  if (hasPrimitive ? known !== type : areDisjoint(known, type) || haveOtherClasses(type, known))
    throw node.mistake(`A pattern for ${shortTypeName(type)} can never match a value of type ${shortTypeName(known)}`);
  return type;
}

/** A generic record that is named without type arguments takes them from what is matched. */
function inferred(type: JType, known: JType): JType {
  const cls = type.erasure;
  if (type !== cls || cls.typeParameters.length === 0) return type;
  const view = asSupertype(declaredType(cls), known.erasure);
  const argumentsOf = (each: JType | undefined): readonly JType[] =>
    each instanceof ParameterizedType ? each.typeArguments : [];
  return new ParameterizedType(
    cls,
    cls.typeParameters.map((variable) => argumentsOf(known)[argumentsOf(view).indexOf(variable)] ?? new WildcardType()),
  );
}

function lowerRecordPattern(body: Syntax, type: JType, value: Typed, scope: Scope): Pattern {
  const cls = type.erasure;
  if (cls.kind !== 'record') throw body.mistake(`${cls.simpleName} is not a record, so it has no components`);
  const components = cls.fields.filter(({ isStatic }) => !isStatic);
  if (components.length !== body.children.length)
    throw body.mistake(`${cls.simpleName} has ${components.length} components, not ${body.children.length}`);
  const record = temporary(type);
  const parts = components.map(({ name }, index) =>
    lowerPattern(body.children[index], componentOf(record, name), scope, true),
  );
  const isInstance: Ir = { kind: 'instanceOf', type: cls, operand: declare(record, checked(value)) };
  return {
    test: parts.map(({ test }) => test).reduce(and, isInstance),
    variables: parts.flatMap(({ variables }) => variables),
    cls,
    known: value.type,
    parts,
  };
}

/** What an accessor throws becomes the cause of a `MatchException`. */
function componentOf(record: Local, name: string): Typed {
  const method = record.type.erasure
    .methodsNamed(name)
    .find(({ parameterTypes }) => parameterTypes.length === 0) as JMethod;
  const thrown = temporary(classNamed('java.lang.Throwable'));
  const wrap = (cause: JThrowable): never => {
    throw new JavaException('java.lang.MatchException', cause.toString(), exceptionOf(cause));
  };
  return {
    ir: {
      kind: 'try',
      body: callOf(method, read(record)),
      catches: [{ classes: [thrown.type.erasure], local: thrown, body: native(wrap, read(thrown)) }],
    },
    type: callableOf(record.type, method).returnType,
    erased: method.returnType.erasure,
  };
}
