import type { JMethod } from '../../../jvm/member.ts';
import type { JRef } from '../../../jvm/object.ts';
import { native } from '../../ir/build.ts';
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

export function returnsFreshString({ owner, name }: JMethod): boolean {
  return owner.origin === 'library' && FRESH_STRING_METHODS.has(`${owner.simpleName}.${name}`);
}

/** `left == right` for two strings, at least one of which is not a constant. */
export function lowerStringIdentity(left: Typed, right: Typed, node: Syntax): Ir {
  const isLiteral = (side: Typed): boolean => constantValue(side) !== undefined;
  const isInterned = (side: Typed): boolean =>
    isLiteral(side) || (side.ir.kind === 'call' && side.ir.method.name === 'intern');
  if (isInterned(left) && isInterned(right)) return { kind: 'compare', operator: '==', left: left.ir, right: right.ir };
  const isNewHere = ({ fresh, ir }: Typed): boolean => fresh === true && (ir.kind === 'new' || ir.kind === 'concat');
  const differ =
    (left.fresh && isInterned(right)) || (right.fresh && isInterned(left)) || isNewHere(left) || isNewHere(right);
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
