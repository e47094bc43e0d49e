import type { JClass } from '../../../jvm/class.ts';
import type { JEnum } from '../../../jvm/enum.ts';
import { JavaException } from '../../../jvm/exception.ts';
import type { JValue } from '../../../jvm/object.ts';
import { INT } from '../../../jvm/primitives.ts';
import { shortTypeName, stringClass } from '../../../jvm/types.ts';
import { requireNonNull } from '../../../jvm/values.ts';
import { block, jump, labelled, native, statement } from '../../ir/build.ts';
import type { Ir, Label } from '../../ir/nodes.ts';
import { findField } from '../../types/members.ts';
import { primitiveOf, widens } from '../../types/relations.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { choiceAmong } from './choices.ts';
import { checked, toPrimitive } from './conversions.ts';
import { type Expression, placeholder, type Typed } from './expression.ts';
import { lowerAs, lowerIfReached, lowerTyped } from './expressions.ts';
import { labelsOf, patternOrNullIn } from './flow.ts';
import type { Argument } from './invocation.ts';
import { lowerPatternSwitch } from './pattern-switches.ts';
import { requirePatterns } from './patterns.ts';
import { headOf, type Lowered, lowerNested, lowerSequence } from './statements.ts';
import { noSuchMember } from './unknown-names.ts';

export function lowerSwitchStatement(node: Syntax, outer: Scope): Ir {
  const label = { name: 'break' };
  const scope = outer.with({ kind: 'break', name: undefined, label });
  const lowerRule = (body: Syntax, inner: Scope): Ir => block(lowerNested(body, inner), jump(label));
  const lowered = lowerSwitch(node, scope, lowerRule, []);
  return statement(headOf(node, node.field('condition')), labelled(label, lowered));
}

export function lowerSwitchExpression(node: Syntax, outer: Scope): Expression {
  const label: Label = { name: 'yield' };
  const results: (Argument & { fill(ir: Ir): void })[] = [];
  const deliver = (value: Expression, at: Syntax): Ir => {
    const { ir, fill } = placeholder();
    results.push({ value, node: at, fill });
    return ir;
  };
  const scope = outer.with({ kind: 'yield', exit: { label, deliver } });
  const lowerRule = (body: Syntax, inner: Scope): Ir => {
    if (body.type !== 'expression_statement') return lowerNested(body, inner);
    const [value] = body.children;
    return statement(body.at, jump(label, deliver(lowerIfReached(value, inner), value)));
  };
  const unmatched = native(() => {
    throw new JavaException('java.lang.IncompatibleClassChangeError');
  });
  const ir = labelled(label, lowerSwitch(node, scope, lowerRule, [unmatched]));
  return choiceAmong(results, (converted) => {
    results.forEach(({ fill }, index) => fill(converted[index]));
    return ir;
  });
}

/** `lowerRule` lowers what follows an arrow; `unmatched` runs if there is no `default` and no case fits. */
function lowerSwitch(
  node: Syntax,
  start: Scope,
  lowerRule: (body: Syntax, scope: Scope) => Ir,
  unmatched: readonly Ir[],
): Ir {
  const lowerArm = (arm: Syntax, scope: Scope): Lowered => {
    const statements = arm.children.filter(({ type }) => type !== 'switch_label');
    return arm.type === 'switch_rule'
      ? { items: [lowerRule(statements[0], scope)], scope }
      : lowerSequence(statements, scope);
  };
  const selector = lowerTyped(node.field('condition'), start);
  const newer = labelsOf(node)
    .map(patternOrNullIn)
    .find((each) => each);
  if (newer || !isClassicSelector(selector.type.erasure)) {
    if (newer) requirePatterns(newer.type === 'pattern' ? 'A pattern in a switch' : 'case null', newer);
    else requirePatterns(`A switch on ${shortTypeName(selector.type)}`, node.field('condition'));
    return lowerPatternSwitch(node, selector, start, (arm, scope) => lowerArm(arm, scope).items);
  }
  const { subject, keyOf, constants } = lowerSubject(selector, node.field('condition'), start);
  const entries = new Map<JValue, number>();
  const bodies: Ir[] = [];
  let fallback: number | undefined;
  let scope = start;
  for (const arm of node.field('body').children) {
    for (const label of arm.childrenOfType('switch_label')) {
      if (label.tokens.includes('default')) {
        if (fallback !== undefined) throw label.mistake('This switch already has a default');
        fallback = bodies.length;
      }
      for (const value of label.children) {
        const key = keyOf(value);
        if (entries.has(key)) throw value.mistake(`This switch already has the case ${value.text}`);
        entries.set(key, bodies.length);
      }
    }
    const lowered = lowerArm(arm, scope);
    bodies.push(...lowered.items);
    scope = lowered.scope;
  }
  const left = constants?.filter((name) => !entries.has(name));
  if (unmatched.length > 0 && fallback === undefined && left?.length !== 0)
    throw node.mistake(
      `This switch gives a value, so it needs a default${left ? `, or cases for ${left.join(', ')}` : ''}`,
    );
  return { kind: 'switch', subject, entries, fallback: fallback ?? bodies.length, bodies: [...bodies, ...unmatched] };
}

/** Any other class needs Java 21. */
function isClassicSelector(cls: JClass): boolean {
  return cls.kind === 'enum' || cls.kind === 'missing' || cls === stringClass() || primitiveOf(cls) !== undefined;
}

function lowerSubject(
  typed: Typed,
  node: Syntax,
  scope: Scope,
): { subject: Ir; keyOf(label: Syntax): JValue; constants?: string[] } {
  const cls = typed.type.erasure;
  if (cls.kind === 'enum') {
    const keyOf = (label: Syntax): string => {
      const name = (label.optional('field') ?? label).text;
      if (!findField(cls, name)?.isEnumConstant) throw noSuchMember(cls, `constant ${name}`, label, scope);
      return name;
    };
    const constants = cls.fields.filter(({ isEnumConstant }) => isEnumConstant).map(({ name }) => name);
    return { subject: native((value: JEnum | null) => requireNonNull(value).name, checked(typed)), keyOf, constants };
  }
  const isString = cls === stringClass();
  if (cls.kind === 'missing') throw noSuchMember(cls, 'constants', node, scope);
  if (!isString && !widens(primitiveOf(cls) ?? cls, INT))
    throw node.refuse('unsupported', `Java cannot switch on ${shortTypeName(cls)}`);
  const keyOf = (label: Syntax): JValue => {
    const key = lowerAs(label, isString ? cls : INT, scope);
    if (key.kind !== 'constant') throw label.mistake(`A case needs a constant, and ${label.text} is not one`);
    return key.value;
  };
  return { subject: isString ? native(requireNonNull, checked(typed)) : toPrimitive(typed, INT), keyOf };
}
