import { lazy } from '../../../common/lazy.ts';
import { refuseMissing } from '../../../jvm/missing-class.ts';
import { VOID } from '../../../jvm/primitives.ts';
import { unlessRefused } from '../../../jvm/refusal.ts';
import { type JType, shortTypeName, TypeVariable } from '../../../jvm/types.ts';
import { block, declare, NOTHING, read, statement, temporary } from '../../ir/build.ts';
import type { Ir, Local } from '../../ir/nodes.ts';
import { type Inference, isKnown, isUnknown } from '../../types/inference.ts';
import { type Callable, functionTypeOf, missingAncestor } from '../../types/members.ts';
import { exceptionsOf } from '../check/exceptions.ts';
import { readParameters } from '../declare/members.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { castIfNeeded, convert, settle } from './conversions.ts';
import { type Expression, isPoly, placeholder, type Poly } from './expression.ts';
import { lowerExpression, lowerIfReached } from './expressions.ts';
import { canCompleteNormally } from './flow.ts';
import { sketchArgument } from './sketch.ts';
import { lowerBlock, returning } from './statements.ts';

/** What lambdas and method references have in common. */
export interface FunctionLiteral {
  readonly node: Syntax;
  /** Whether it could implement a method of this shape. */
  accepts(functionType: Callable): boolean;
  /** Adds what it knows of its parameters' types. */
  constrain(parameterTypes: readonly JType[], inference: Inference): void;
  /** `deliver` converts a result to what the interface returns. */
  lowerBody(parameters: readonly Local[], deliver: (value: Expression, node: Syntax) => Ir, returnType: JType): Ir;
  /** What it returns, if that does not depend on the interface. */
  resultType(): JType | undefined;
  readonly parameterNames?: readonly string[];
}

export function functionLiteral(literal: FunctionLiteral, scope: Scope): Poly {
  const { node } = literal;
  const lowerFor = (target: JType, inference: Inference, fill: (ir: Ir) => void): void => {
    const functionType = functionTypeOf(target);
    const missing = missingAncestor(target);
    if (missing && scope.isSketch) return fill(sketchArgument(refuseMissing(missing, node.at), node, scope));
    if (missing) throw refuseMissing(missing, node.at);
    if (!functionType || !literal.accepts(functionType))
      throw node.mistake(`This does not fit the type ${shortTypeName(target)}`);
    const { method, parameterTypes, returnType, functionalInterface } = functionType;
    scope.file.findings.exceptions.set(node, () => exceptionsOf(method, functionalInterface));
    literal.constrain(parameterTypes, inference);
    inference.postpone(parameterTypes, () => {
      const received = method.parameterTypes.map((type) => temporary(type.erasure));
      const parameters = parameterTypes.map((type, index) => ({
        name: literal.parameterNames?.[index] ?? '',
        type: inference.solve(type),
      }));
      const casts = parameters.map((local, index) => {
        const value = { ir: read(received[index]), type: local.type, erased: received[index].type.erasure };
        return declare(local, castIfNeeded(value, local.type.erasure));
      });
      const deliver = (value: Expression, at: Syntax): Ir =>
        returnType === VOID ? settle(value).ir : convert(value, returnType, at, inference);
      const body = block(...casts, literal.lowerBody(parameters, deliver, returnType));
      const name = `${scope.body.source.cls.simpleName || scope.body.source.cls.name}.<lambda>`;
      fill({ kind: 'lambda', functionalInterface, function: { name, parameters: received, body }, at: node.at });
    });
  };
  return {
    fits: (target) => {
      const functionType = functionTypeOf(target);
      return functionType
        ? literal.accepts(functionType)
        : target instanceof TypeVariable || (scope.isSketch && target.erasure.kind === 'missing');
    },
    resultType: lazy(() => unlessRefused(literal.resultType)),
    into: (target, inference) => {
      if (!target) throw node.mistake('A lambda or method reference needs a functional interface as its type');
      const { ir, fill } = placeholder();
      if (isUnknown(target)) inference.postpone([target], () => lowerFor(inference.solve(target), inference, fill));
      else lowerFor(target, inference, fill);
      return { ir, type: target };
    },
  };
}

export const STATEMENT_EXPRESSIONS = new Set([
  'method_invocation',
  'assignment_expression',
  'update_expression',
  'object_creation_expression',
]);

export function lowerLambda(node: Syntax, scope: Scope): Poly {
  const list = node.field('parameters');
  const body = node.field('body');
  const names = parameterNamesIn(list);
  const isTyped =
    list.type === 'formal_parameters' && !list.children.some((each) => each.optional('type')?.text === 'var');
  const declaredTypes = isTyped ? readParameters(list, scope).map(({ type }) => type) : [];
  const lowerBody: FunctionLiteral['lowerBody'] = (parameters, deliver, returnType) => {
    const inner = scope.withVariables(parameters.map((local) => ({ local })));
    if (body.type === 'block') return returning(inner, deliver, (returnScope) => lowerBlock(body, returnScope));
    // If inference needs the result's type, a refusal cannot wait: what follows would be typed wrongly.
    const lowerResult = isKnown(returnType) ? lowerIfReached : lowerExpression;
    return statement(body.at, deliver(lowerResult(body, inner), body));
  };
  const resultType = (): JType | undefined => {
    if (declaredTypes.length < names.length) return undefined;
    const results: JType[] = [];
    const note = (value: Expression): Ir => {
      if (!isPoly(value)) results.push(value.type);
      return NOTHING;
    };
    const parameters = declaredTypes.map((type, index) => ({ name: names[index].text, type }));
    lowerBody(parameters, note, VOID);
    return results.at(0);
  };
  const literal: FunctionLiteral = {
    node,
    parameterNames: names.map(({ text }) => text),
    accepts: ({ parameterTypes, returnType }) =>
      parameterTypes.length === names.length && suitsResult(body, returnType === VOID),
    constrain: (parameterTypes, inference) =>
      declaredTypes.forEach((type, index) => inference.same(parameterTypes[index], type)),
    lowerBody,
    resultType,
  };
  return functionLiteral(literal, scope);
}

function parameterNamesIn(list: Syntax): Syntax[] {
  if (list.type === 'identifier') return [list];
  return list.children.map((each) =>
    each.type === 'identifier' ? each : (each.child('variable_declarator') ?? each).field('name'),
  );
}

function suitsResult(body: Syntax, isVoid: boolean): boolean {
  if (body.type !== 'block') return !isVoid || STATEMENT_EXPRESSIONS.has(body.type);
  const own = body.descendants(({ type }) => type !== 'lambda_expression' && type !== 'class_body');
  const returnsValue = own.some(({ type, children }) => type === 'return_statement' && children.length > 0);
  return isVoid ? !returnsValue : returnsValue || !canCompleteNormally(body);
}
