// A `switch` with patterns or `case null`. Its arms are tried in order, each in a block that holds its own variables.
import { JavaException } from '../../../jvm/exception.ts';
import { JField } from '../../../jvm/member.ts';
import type { JValue } from '../../../jvm/object.ts';
import { BOOLEAN } from '../../../jvm/primitives.ts';
import type { Refusal } from '../../../jvm/refusal.ts';
import { type JType, shortTypeName, stringClass } from '../../../jvm/types.ts';
import { javaEquals, requireNonNull } from '../../../jvm/values.ts';
import {
  and,
  assign,
  block,
  branch,
  constant,
  declare,
  getField,
  isNull,
  native,
  not,
  or,
  read,
  temporary,
} from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { findField } from '../../types/members.ts';
import { isPrimitive, primitiveOf } from '../../types/relations.ts';
import { dominates, type Shape, valuesLeftOut } from '../check/patterns.ts';
import type { Scope, Variable } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { checked } from './conversions.ts';
import { constantValue, type Typed } from './expression.ts';
import { lowerAs, lowerTyped } from './expressions.ts';
import { isDefaultLabel } from './flow.ts';
import { meaningOf } from './names.ts';
import { lowerCondition } from './operators.ts';
import { lowerWholePattern, type Pattern } from './patterns.ts';
import { noSuchMember } from './unknown-names.ts';

interface Case {
  readonly test: Ir;
  readonly variables?: readonly Variable[];
  readonly pattern?: Pattern;
  readonly isGuarded?: boolean;
  /** Of a case that is no pattern: its enum constant, or its value. */
  readonly key?: JField | JValue;
}

interface Label {
  readonly syntax: Syntax;
  readonly arm: Syntax;
  readonly own: readonly Case[];
  readonly isDefault: boolean;
}

export function lowerPatternSwitch(
  node: Syntax,
  selector: Typed,
  scope: Scope,
  lowerArm: (arm: Syntax, scope: Scope) => readonly Ir[],
): Ir {
  if (isPrimitive(selector.type))
    throw node.field('condition').mistake(`Patterns and null cannot match a ${shortTypeName(selector.type)}`);
  const subject = temporary(selector.type);
  const value = { ir: read(subject), type: selector.type };
  const arms = node.field('body').children.map((arm) => {
    const labels = arm.childrenOfType('switch_label').map((syntax): Label => {
      const own = lowerLabel(syntax, value, node.field('condition'), scope);
      return { syntax, arm, own, isDefault: isDefaultLabel(syntax) };
    });
    const isDefault = labels.some((label) => label.isDefault);
    return { syntax: arm, labels, own: labels.flatMap(({ own }) => own), isDefault };
  });
  const [labels, cases] = [arms.flatMap((arm) => arm.labels), arms.flatMap(({ own }) => own)];
  requireSoundOrder(labels, selector.type);
  requireNoSharedPattern(labels);
  if (!arms.some(({ isDefault }) => isDefault)) requireExhaustive(node, selector.type, cases);

  const hasMatched = temporary(BOOLEAN);
  const anyOf = (some: readonly Case[]): Ir => some.map(({ test }) => test).reduce(or, constant(false));
  const lowered = arms.map(({ syntax, own, isDefault }, index) => {
    // Only constants may follow a default.
    const test = isDefault ? not(anyOf(arms.slice(index + 1).flatMap((later) => later.own))) : anyOf(own);
    const body = lowerArm(syntax, scope.withVariables(own.flatMap(({ variables = [] }) => variables)));
    return block(branch(or(read(hasMatched), test), block(assign(hasMatched, constant(true)), ...body)));
  });
  const takesNull = cases.some(({ key }) => key === null);
  return block(
    declare(subject, takesNull ? checked(selector) : native(requireNonNull, checked(selector))),
    declare(hasMatched, constant(false)),
    ...lowered,
    branch(not(read(hasMatched)), native(failToMatch)),
  );
}

function requireSoundOrder(labels: readonly Label[], type: JType): void {
  const earlier: Case[] = [];
  let fallback: Label | undefined;
  for (const label of labels) {
    const { syntax, own, isDefault } = label;
    const refuse = (why: string): Refusal => syntax.mistake(`This case is never reached: ${why}`);
    const takesNull = ({ own }: Label): boolean => own.some(({ key }) => key === null);
    if (fallback && (isDefault || takesNull(fallback) || own.some(({ key }) => key === undefined || key === null)))
      throw refuse('the default comes first');
    if (takesNull(label) && own.length > 1) throw syntax.mistake('null can share a case only with default');
    const rival = (shape: Pick<Shape, 'cls' | 'parts'>): Pattern | undefined =>
      earlier.find(({ pattern, isGuarded }) => pattern && !isGuarded && dominates(pattern, shape))?.pattern;
    const takesAll = rival({ cls: type.erasure }) !== undefined;
    if (takesAll && (isDefault || !takesNull(label))) throw refuse('an earlier one takes every value');
    for (const each of own) {
      const { key, pattern } = each;
      if (key !== undefined && earlier.some((other) => other.key === key)) throw refuse('an earlier one is the same');
      const first = pattern ? rival(pattern) : key instanceof JField ? rival({ cls: key.owner }) : undefined;
      if (first) throw refuse(`the one for ${first.cls.simpleName} comes first`);
      earlier.push(each);
    }
    if (isDefault) fallback = label;
  }
}

/** A pattern's variables would have no values in code that another label leads to. */
function requireNoSharedPattern(labels: readonly Label[]): void {
  labels.forEach(({ syntax, own, arm }, index) => {
    if (arm.type === 'switch_rule' || !own.some(({ pattern }) => pattern?.variables.length)) return;
    const [previous, next] = [labels[index - 1] as Label | undefined, labels.at(index + 1)];
    if (previous && (previous.arm === arm || fallsThrough(previous.arm)))
      throw syntax.mistake('The case before this one falls through to its pattern: it needs a break');
    if (next && (next.arm === arm || arm.children.at(-1) === syntax))
      throw syntax.mistake('A pattern with variables cannot share its code with the next case');
  });
}

/** Only where that is sure. */
const fallsThrough = ({ children }: Syntax): boolean =>
  /^(switch_label|expression_statement|local_variable_declaration)$/.test(children[children.length - 1].type) &&
  children[children.length - 1].child('switch_expression') === undefined;

function failToMatch(): never {
  throw new JavaException('java.lang.MatchException');
}

function lowerLabel(label: Syntax, value: Typed, operand: Syntax, scope: Scope): Case[] {
  const patternNode = label.child('pattern')?.children[0];
  if (!patternNode)
    return label.children.filter(({ text }) => text !== 'default').map((each) => lowerConstant(each, value, scope));
  const pattern = lowerWholePattern(patternNode, value, operand, scope);
  const guardNode = label.child('guard')?.children[0];
  if (!guardNode) return [{ test: pattern.test, variables: pattern.variables, pattern }];
  const guard = lowerCondition(guardNode, scope.withVariables(pattern.variables));
  const known = constantValue(guard);
  if (known === false) throw guardNode.mistake('This case is never reached: its guard is always false');
  const variables = [...pattern.variables, ...(guard.whenTrue ?? [])];
  return [{ test: and(pattern.test, guard.ir), variables, pattern, isGuarded: known === undefined }];
}

function lowerConstant(node: Syntax, value: Typed, scope: Scope): Case {
  if (node.type === 'null_literal') return { test: isNull(value.ir), key: null };
  if (value.type.erasure.kind === 'missing') throw noSuchMember(value.type, `constant ${node.text}`, node, scope);
  const isBare = node.type === 'identifier' && value.type.erasure.kind === 'enum';
  const meaning = node.type === 'field_access' ? meaningOf(node, scope) : undefined;
  const field = isBare ? findField(value.type, node.text) : meaning?.kind === 'field' ? meaning.field : undefined;
  const enumConstant = field?.isEnumConstant ? field : undefined;
  if (!enumConstant && value.type.erasure !== stringClass() && !primitiveOf(value.type))
    throw node.mistake(`${node.text} is no constant of ${shortTypeName(value.type)}`);
  if (enumConstant) return { test: native(javaEquals, getField(enumConstant), value.ir), key: enumConstant };
  const key = constantValue(lowerTyped(node, scope));
  if (key === undefined) throw node.mistake(`A case needs a constant, and ${node.text} is not one`);
  return { test: native(javaEquals, lowerAs(node, value.type, scope), value.ir), key };
}

function requireExhaustive(node: Syntax, type: JType, cases: readonly Case[]): void {
  const patterns = cases.flatMap(({ pattern, isGuarded }) => (pattern && !isGuarded ? pattern : []));
  const left = valuesLeftOut(type, patterns, new Set(cases.flatMap(({ key }) => (key instanceof JField ? key : []))));
  if (left.length > 0)
    throw node.mistake(`This switch must cover every value, so it needs a default, or cases for ${left.join(', ')}`);
}
