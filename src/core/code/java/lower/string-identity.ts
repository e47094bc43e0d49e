import { cached } from '../../../common/lazy.ts';
import type { JMethod } from '../../../jvm/member.ts';
import type { JRef } from '../../../jvm/object.ts';
import { comparison, native } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import type { Syntax } from '../syntax.ts';
import { constantValue, type Typed } from './expression.ts';

// Strings are JavaScript's own, which have no identity. Yet `name == "id"` is a bug that people really bring, so where a
// string came from is worked out from the code, and where it cannot be, the comparison is refused.

const FRESH_STRING_METHODS = new Set([
  'JsonReader.nextName',
  'JsonReader.nextString',
  'JsonElement.getAsString',
  'JsonPrimitive.getAsString',
  'StringBuilder.toString',
]);

/** A `fresh` string is a new object; an `interned` one is the same object as every equal literal. */
export type StringIdentity = 'fresh' | 'interned';

export function identityOfResult({ owner, name }: JMethod): StringIdentity | undefined {
  if (owner.origin !== 'library') return undefined;
  if (FRESH_STRING_METHODS.has(`${owner.simpleName}.${name}`)) return 'fresh';
  return name === 'intern' ? 'interned' : undefined;
}

function identityOf(value: Typed): StringIdentity | undefined {
  return typeof constantValue(value) === 'string' ? 'interned' : value.identity;
}

const assignmentsByBody = new WeakMap<Syntax, Syntax[]>();

/** What holds of every string that a local variable of `body` is given. */
export function identityOfVariable(name: string, initial: Typed, body: Syntax): StringIdentity | undefined {
  const identity = identityOf(initial);
  if (!identity) return undefined;
  const assignments = cached(assignmentsByBody, body, () =>
    body.descendants().filter(({ type }) => type === 'assignment_expression'),
  );
  const keepsIdentity = (node: Syntax): boolean =>
    identity === 'interned' && node.tokens[0] === '=' && node.field('right').type === 'string_literal';
  return assignments.every((node) => node.field('left').text !== name || keepsIdentity(node)) ? identity : undefined;
}

/** `left == right` for two strings, at least one of which is not a constant. */
export function lowerStringIdentity(left: Typed, right: Typed, node: Syntax): Ir {
  const identities = [left, right].map(identityOf);
  if (identities.every((identity) => identity === 'interned')) return comparison('==', left.ir, right.ir);
  const isNewHere = ({ ir }: Typed): boolean => ir.kind === 'new' || ir.kind === 'concat';
  const differ = (identities.includes('fresh') && identities.includes('interned')) || [left, right].some(isNewHere);
  const compare = (a: JRef, b: JRef): boolean => {
    if (a !== b || a === null) return a === b;
    if (differ) return false;
    throw node.refuse(
      'unsupported',
      '== compares the identity of these two equal strings, which Peekson cannot tell. Use equals',
    );
  };
  return native(compare, left.ir, right.ir);
}
