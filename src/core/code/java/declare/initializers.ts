import { cached, lazy } from '../../../common/lazy.ts';
import type { Invoke } from '../../../jvm/member.ts';
import { runStaticInitializer } from '../../implicit-members.ts';
import { block, read, setField } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { requireValidClass } from '../check/classes.ts';
import { lowerEnumConstant } from '../lower/creation.ts';
import { deferred, step } from '../lower/deferral.ts';
import { lowerAs } from '../lower/expressions.ts';
import { lowerBlock } from '../lower/statements.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { defineBody } from './bodies.ts';
import { constantOf, type FieldDeclaration } from './fields.ts';
import type { SourceClass } from './source-class.ts';

/** The field initialisers and initialiser blocks of one kind, in source order. */
export function defineInitializer(source: SourceClass, isStatic: boolean): Invoke | undefined {
  const blockType = isStatic ? 'static_initializer' : 'block';
  const fields = source
    .declaredFields()
    .filter(({ field, initializer }) => field.isStatic === isStatic && (initializer || field.isEnumConstant));
  if (fields.length === 0 && !source.members.some(({ type }) => type === blockType)) return undefined;
  const lower = (scope: Scope): Ir => {
    // Static constants hold their values before any code runs.
    const isConstant = ({ field }: FieldDeclaration): boolean => isStatic && constantOf(field) !== undefined;
    const constants = fields.filter(isConstant);
    const indexes = new Map<Syntax, number[]>();
    for (const [index, declared] of fields.entries())
      if (!isConstant(declared)) cached(indexes, declared.node, () => []).push(index);
    const inOrder = source.members.flatMap((member) => {
      if (member.type === blockType) return [lowerBlock(isStatic ? member.children[0] : member, scope)];
      const own = indexes.get(member) ?? [];
      return own.map((index) => step(member.at, scope, () => initialize(fields[index], index, scope)));
    });
    return block(...constants.map((declared) => initialize(declared, 0, scope)), ...inOrder);
  };
  const name = isStatic ? '<clinit>' : '<init>';
  return defineBody(source, { name, node: source.node, isStatic, lower, isTolerant: isStatic });
}

/** Enum constants come before all other fields, so a constant's index is its ordinal. */
function initialize({ field, node, initializer }: FieldDeclaration, index: number, scope: Scope): Ir {
  const { self } = scope.body;
  const value = initializer
    ? deferred(initializer.at, scope, () => lowerAs(initializer, field.type, scope))
    : lowerEnumConstant(node, index, scope);
  return setField(field, self && read(self), value);
}

export function staticInitializerOf(source: SourceClass): () => void {
  const initializer = lazy(() => defineInitializer(source, true));
  return () => {
    requireValidClass(source);
    runStaticInitializer(() => initializer()?.());
  };
}
