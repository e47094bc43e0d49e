import { boxedClass } from '../../../jvm/primitives.ts';
import { erasureOf } from '../types/jvm-types.ts';
import { ancestryOf, argumentsOf, classTypesOf, withExactArguments } from '../types/supertypes.ts';
import { type ClassType, type KType, NO_SUBSTITUTION, ownType, substitute, type Substitution } from '../types/types.ts';
import { type Callable, type CallableKind, type ClassSymbol, inputTypesOf } from './symbols.ts';

/** A member, as a value of some type has it. */
export interface Member {
  readonly callable: Callable;
  readonly owner: ClassSymbol;
  /** Of the type parameters of `owner`. */
  readonly substitution: Substitution;
}

/** Java methods that, as the compiler knows, give a lambda their class's own type arguments, and not platform types. */
export const PASSES_OWN_ELEMENTS = /^(forEach|removeIf|replaceAll|apply)$/;

function declaredIn(type: ClassType, name: string, kind: CallableKind): Member[] {
  const own = argumentsOf(type);
  return [...ancestryOf(type.symbol)].flatMap(([owner, inherited]) => {
    const callables = owner.members(name, kind);
    if (callables.length === 0) return [];
    const seen = PASSES_OWN_ELEMENTS.test(name) ? withExactArguments(inherited) : inherited;
    const substitution = owner === type.symbol ? own : argumentsOf(substitute(seen, own) as ClassType);
    return callables.map((callable) => ({ callable, owner, substitution }));
  });
}

type Signed = { callable: Pick<Callable, 'receiver' | 'parameters'>; substitution: Substitution };

function haveSameSignature(first: Signed, second: Signed): boolean {
  const [left, right] = [first, second].map(({ callable, substitution }) =>
    inputTypesOf(callable).map((type) => boxedClass(erasureOf(substitute(type, substitution)))),
  );
  const isSameShape = first.callable.parameters.every(
    (each, index) => each.isVararg === second.callable.parameters[index]?.isVararg,
  );
  return isSameShape && left.length === right.length && left.every((cls, index) => cls === right[index]);
}

/** The members of one name, without those that are overridden. */
export function membersOf(
  type: KType,
  name: string,
  kind: CallableKind,
  isVisible: (callable: Callable) => boolean = () => true,
): Member[] {
  const all = classTypesOf(type)
    .flatMap((each) => declaredIn(each, name, kind))
    .filter(({ callable }) => isVisible(callable));
  const hides = (first: Member, second: Member): boolean =>
    (first.owner !== second.owner || first.callable === second.callable) && haveSameSignature(first, second);
  // In an intersection, a subclass's member may be listed after the one that it overrides.
  const isAhead = (first: Member, second: Member, isListedFirst: boolean): boolean =>
    first.owner === second.owner
      ? isListedFirst
      : ancestryOf(first.owner).has(second.owner) || (isListedFirst && !ancestryOf(second.owner).has(first.owner));
  return all.filter(
    (member, at) =>
      !all.some((other, index) => index !== at && isAhead(other, member, index < at) && hides(other, member)),
  );
}

/** The inherited members that a member of `owner` overrides, nearest first. */
export function overriddenBy(
  callable: Signed['callable'],
  owner: ClassSymbol,
  name: string,
  kind: CallableKind,
): Member[] {
  const own = { callable, substitution: NO_SUBSTITUTION };
  return declaredIn(ownType(owner), name, kind).filter(
    (member) => member.owner !== owner && haveSameSignature(own, member),
  );
}
