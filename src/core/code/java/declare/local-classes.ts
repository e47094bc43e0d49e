import { cached } from '../../../common/lazy.ts';
import type { JType } from '../../../jvm/types.ts';
import type { Local } from '../../ir/nodes.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { isClassDeclaration, SourceClass, sourceOf } from './source-class.ts';

/** Declares a class inside a body: a named one, or, given its supertype, an anonymous one from its body. */
export function declareLocalClass(node: Syntax, scope: Scope, supertype?: () => JType): SourceClass {
  const { source: enclosing, self } = scope.body;
  const canCapture = node.type === 'class_body' || node.type === 'class_declaration';
  const simpleName = supertype ? '' : node.field('name').text;
  const source = new SourceClass(node, scope, {
    name: `${enclosing.cls.name}$${numberAmongNamesakes(node, simpleName, enclosing)}${simpleName}`,
    nesting: supertype ? 'anonymous' : 'local',
    enclosing,
    hasOuter: self !== undefined,
    captures: canCapture ? capturedBy(node, scope) : [],
    supertype,
  });
  scope.file.localClasses.push(source.cls);
  scope.file.findings.localClasses.set(node, source.cls);
  return source;
}

const localClassesOf = new WeakMap<SourceClass, Syntax[]>();

/** The compiler numbers the local classes of one name, and the anonymous ones, within each class. */
function numberAmongNamesakes(node: Syntax, simpleName: string, enclosing: SourceClass): number {
  const all = cached(localClassesOf, enclosing, () =>
    enclosing.members.filter((member) => !isClassDeclaration(member)).flatMap(classesInOrderOfTyping),
  );
  const namesakes = all.filter((each) => (each.optional('name')?.text ?? '') === simpleName);
  return Math.max(1, namesakes.indexOf(node) + 1);
}

/** The compiler types a call's arguments before its receiver, so a chain is numbered from its end. Lambdas wait. */
function classesInOrderOfTyping(node: Syntax): Syntax[] {
  const isClass = (each: Syntax): boolean => each.type === 'class_body' || isClassDeclaration(each);
  const isQualifiedCall = (each: Syntax): boolean =>
    each.type === 'method_invocation' && each.optional('object') !== undefined;
  if (isClass(node)) return [node];
  if (!isQualifiedCall(node)) {
    const isSpecial = (each: Syntax): boolean => isClass(each) || isQualifiedCall(each);
    return node
      .descendants((each) => !isSpecial(each))
      .filter(isSpecial)
      .flatMap(classesInOrderOfTyping);
  }
  const args = node.field('arguments').children;
  const lambdas = args.filter(({ type }) => type === 'lambda_expression');
  const inOrder = [...args.filter((arg) => !lambdas.includes(arg)), node.field('object'), ...lambdas];
  return inOrder.flatMap(classesInOrderOfTyping);
}

/** Going by names may capture too much, which does no harm. */
function capturedBy(node: Syntax, scope: Scope): Local[] {
  const mentioned = node.mentionedNames();
  const captures = new Set<Local>();
  for (const entry of scope.entries()) {
    if (entry.kind === 'variable' && mentioned.delete(entry.variable.local.name)) captures.add(entry.variable.local);
    if (entry.kind === 'localClass' && mentioned.has(entry.cls.simpleName)) {
      for (const local of sourceOf(entry.cls)?.placement.captures ?? []) captures.add(local);
    }
  }
  return [...captures];
}
