import type { JClass } from '../../../jvm/class.ts';
import { nullPointer } from '../../../jvm/exception.ts';
import { type HasFields, JObject, type JRef } from '../../../jvm/object.ts';
import { objectClass } from '../../../jvm/types.ts';
import { branch, checking, comparison, constant, declare, read, temporary } from '../../ir/build.ts';
import type { Ir, Local } from '../../ir/nodes.ts';
import type { Call, Parameter } from '../symbols/symbols.ts';
import type { ParameterNode } from '../syntax/tree.ts';
import { anyOrNull, varargArrayType } from '../types/built-in.ts';
import { erasureOf, unwrappedType } from '../types/jvm-types.ts';
import { resolveType } from '../types/resolve-type.ts';
import { excludesNull, type KType } from '../types/types.ts';
import { type Context, Variable } from './context.ts';
import { checkValue } from './expressions.ts';
import { guarded } from './statements.ts';
import { convert, emitAs } from './typed.ts';

class Absent extends JObject {
  override get cls(): JClass {
    return objectClass();
  }
}

/** Passed for an argument that was left out. The callee replaces it by the default before any code can see it. */
export const ABSENT = new Absent();

export function resolveParameters(nodes: readonly ParameterNode[], context: Context): Parameter[] {
  return nodes.map(({ name, type, defaultValue, modifiers }) => ({
    name,
    type: type ? resolveType(type, context) : anyOrNull(),
    hasDefault: defaultValue !== undefined,
    isVararg: modifiers.has('vararg'),
    isNoinline: modifiers.has('noinline'),
  }));
}

/** The type that a parameter has within its function. */
export const innerTypeOf = ({ type, isVararg }: Parameter): KType => (isVararg ? varargArrayType(type) : type);

export function emitOperands(operands: Call['operands'], classes: readonly JClass[]): Ir[] {
  return classes.map((cls, index) => {
    const operand = operands[index];
    return operand ? convert(operand, cls) : constant(ABSENT);
  });
}

export interface BoundParameters {
  readonly context: Context;
  readonly variables: readonly Variable[];
  /** `classes` are those of the method's signature. */
  emit(classes: readonly JClass[]): { locals: Local[]; setUp: Ir[] };
}

/** Brings parameters into scope. A default sees those before it. */
export function bindParameters(
  nodes: readonly ParameterNode[],
  parameters: readonly Parameter[],
  outer: Context,
): BoundParameters {
  let context = outer;
  const bound = parameters.map((parameter, index) => {
    const variable = new Variable(parameter.name, innerTypeOf(parameter));
    const [node, scope] = [nodes[index].defaultValue, context];
    const defaultValue = node && guarded(node.at, scope, () => checkValue(node, scope, variable.type));
    context = context.withVariable(variable);
    return { variable, defaultValue };
  });
  const emit: BoundParameters['emit'] = (classes) => {
    const setUp: Ir[] = [];
    const locals = bound.map(({ variable, defaultValue }, index) => {
      const own = erasureOf(variable.type);
      if (!defaultValue && classes[index] === own) return variable.local;
      const raw = { ...temporary(classes[index]), whenOmitted: defaultValue && ABSENT };
      const given = convert({ ir: read(raw), jvm: classes[index] }, own);
      const isAbsent = comparison('==', read(raw), constant(ABSENT));
      setUp.push(
        declare(variable.local, defaultValue ? branch(isAbsent, emitAs(defaultValue, variable.type), given) : given),
      );
      return raw;
    });
    return { locals, setUp };
  };
  return { context, variables: bound.map(({ variable }) => variable), emit };
}

export const nullParameter = (method: string, name: string): Error =>
  nullPointer(`Parameter specified as non-null is null: method ${method}, parameter ${name}`);

/** The compiler's checks at the start of a method. `methodName` has its class, and is asked for only on failure. */
export function nullChecks(
  methodName: () => string,
  parameters: readonly { name: string; type: KType; local: Local }[],
  takesBoxes = false,
): Ir[] {
  return parameters.flatMap(({ name, type, local }) => {
    const content = unwrappedType(type);
    if (!excludesNull(content ?? type) || (erasureOf(content ?? type).isPrimitive && !takesBoxes)) return [];
    const check = (value: JRef): JRef => {
      if (value !== null && (!content || (value as HasFields).fields[0] !== null)) return value;
      throw nullParameter(methodName(), name);
    };
    return [checking(check, read(local))];
  });
}
