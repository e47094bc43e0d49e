import { refuseLaterMember } from '../../../jvm/later-api.ts';
import { refuseMissing } from '../../../jvm/missing-class.ts';
import type { Refusal } from '../../../jvm/refusal.ts';
import { type JType, shortTypeName } from '../../../jvm/types.ts';
import { missingAncestor } from '../../types/members.ts';
import { isWrittenOut } from '../check/certainty.ts';
import { sourceOf } from '../declare/source-class.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { markMissing } from '../type-names.ts';

/** `isQualifier` says that a member follows, so that the name's last part could be a class. */
export function unknownName(dotted: string, node: Syntax, scope: Scope, isQualifier: boolean): Refusal {
  const parts = dotted.split('.');
  const classIndex = parts.findIndex((part, index) => /^[A-Z]/.test(part) && (isQualifier || index < parts.length - 1));
  const isConstantName = parts.length === 1 && /^[A-Z_\d]{2,}$/.test(dotted);
  if (classIndex >= 0 && !isConstantName) {
    const cls = scope.imports.missingClass(parts.slice(0, classIndex + 1).join('.'), node.at);
    return refuseMissing(markMissing(cls, node, scope), node.at);
  }
  return undeclared(`variable ${parts[0]}`, parts[0], node, scope);
}

/** For a simple name that is nowhere in sight. A class that was not pasted may well have it. */
export function undeclared(what: string, name: string, node: Syntax, scope: Scope): Refusal {
  const enclosing = [...scope.entries()].flatMap((entry) => (entry.kind === 'class' ? [entry.source.cls] : []));
  const missing = [...enclosing, ...scope.imports.staticOwners(name)].map(missingAncestor).find((cls) => cls);
  return missing ? refuseMissing(missing, node.at) : node.refuse('missing', `The ${what} is not declared`);
}

export function noSuchMember(type: JType, what: string, node: Syntax, scope: Scope): Refusal {
  const missing = missingAncestor(type);
  if (missing) return refuseMissing(missing === type ? markMissing(missing, node, scope) : missing, node.at);
  const later = refuseLaterMember(type.erasure, node.text, node.at);
  if (later) return later;
  const name = shortTypeName(type);
  // An enum's constants are made by its static code, which goes on past what is merely missing.
  const source = sourceOf(type.erasure);
  if (source?.cls.kind === 'enum' && what.startsWith('constructor') && isWrittenOut(source))
    return node.mistake(`${name} has no ${what}`);
  if (type.erasure.origin === 'source') return node.refuse('missing', `${name} has no ${what}`);
  return node.refuse('unsupported', `${name} has no ${what} that Peekson supports`);
}
