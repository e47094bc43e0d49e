import type { JClass } from '../../../jvm/class.ts';
import { declaredType } from '../../../jvm/generics.ts';
import { getField, read } from '../../ir/build.ts';
import type { SourceClass } from '../declare/source-class.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { findNamedType, resolveType } from '../type-names.ts';
import type { Typed } from './expression.ts';

export function classNamedBy(node: Syntax, scope: Scope): JClass {
  return (findNamedType(node, scope) ?? resolveType(node, scope)).erasure;
}

/** `this`, or the nearest outer object whose class is accepted. */
export function findInstance(accept: (cls: JClass) => boolean, scope: Scope, skipSelf = false): Typed | undefined {
  const { self, source: innermost } = scope.body;
  let ir = self && read(self);
  for (let source: SourceClass | undefined = innermost; ir && source; source = source.placement.enclosing) {
    if (accept(source.cls) && !(skipSelf && source === innermost)) return { ir, type: declaredType(source.cls) };
    ir = source.outerField && getField(source.outerField, ir);
  }
  return undefined;
}

export function enclosingInstance(cls: JClass, node: Syntax, scope: Scope): Typed {
  const instance = findInstance((each) => each === cls, scope);
  if (!instance)
    throw node.refuse('invalid', `${node.text} needs an instance of ${cls.simpleName}, and this code is static`);
  return instance;
}

/** The receiver in `super.x`, `Outer.super.x` or `Interface.super.x`. */
export function superOf(node: Syntax, scope: Scope): Typed {
  const [qualifier] = node.children;
  const own = scope.body.source.cls;
  const named = qualifier.type === 'super' ? own : classNamedBy(qualifier, scope);
  const inherited = own.genericInterfaces.find((type) => type.erasure === named);
  const { ir } = enclosingInstance(inherited ? own : named, node, scope);
  return { ir, type: inherited ?? named.genericSuperclass ?? named };
}
