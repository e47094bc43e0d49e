import type { Invoke } from '../../jvm/member.ts';
import { objectClass } from '../../jvm/types.ts';
import { block, NOTHING } from '../ir/build.ts';
import type { Ir } from '../ir/nodes.ts';
import { defineBody } from './declare/bodies.ts';
import { isClassDeclaration, SourceClass } from './declare/source-class.ts';
import { convert } from './lower/conversions.ts';
import { lowerSequence, returning } from './lower/statements.ts';
import type { Scope } from './scope.ts';
import type { Syntax } from './syntax.ts';

const FIELD_MODIFIERS = ['static', 'private', 'protected', 'public'];

/** A method or field that was pasted without the class around it. */
function isLooseMember(node: Syntax): boolean {
  if (node.type === 'method_declaration') return true;
  return (
    node.type === 'local_variable_declaration' && node.modifierWords.some((word) => FIELD_MODIFIERS.includes(word))
  );
}

export function isLooseStatement(node: Syntax): boolean {
  return !isClassDeclaration(node) && !isLooseMember(node) && !/^(package|import|module)_declaration$/.test(node.type);
}

export function declareSnippet(root: Syntax, nodes: readonly Syntax[], scope: Scope): SourceClass {
  return new SourceClass(root, scope, { name: 'Snippet', nesting: 'top', looseMembers: nodes.filter(isLooseMember) });
}

/** Statements as the body of a static method of `source`. */
export function compileSnippet(source: SourceClass, statements: readonly Syntax[]): Invoke {
  const lowerAll = (scope: Scope): Ir => block(...lowerSequence(statements, scope).items, NOTHING);
  const lower = (scope: Scope): Ir => returning(scope, (value, at) => convert(value, objectClass(), at), lowerAll);
  return defineBody(source, { name: 'setup', node: source.node, isStatic: true, lower });
}
