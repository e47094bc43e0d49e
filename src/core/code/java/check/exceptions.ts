// Checked exceptions, after chapter 11.2 of the language specification.
import { classNamed } from '../../../jvm/class-table.ts';
import { JClass } from '../../../jvm/class.ts';
import type { JMethod } from '../../../jvm/member.ts';
import { recordedExceptions } from '../../types/contracts.ts';
import { missingAncestor } from '../../types/members.ts';
import { mistake } from '../../types/mistakes.ts';
import { isClassDeclaration, type SourceClass, sourceOf } from '../declare/source-class.ts';
import { ELISION } from '../elisions.ts';
import { canCompleteNormally } from '../lower/flow.ts';
import type { Syntax } from '../syntax.ts';
import { findNamedType } from '../type-names.ts';

/** An exception that leaves some code. Without a class, it may be any or none. */
interface Escape {
  readonly cls: JClass | undefined;
  readonly node: Syntax;
}

const extendsAny = (cls: JClass, parents: readonly JClass[]): boolean => parents.some((each) => cls.isSubclassOf(each));

export function isChecked(cls: JClass): boolean {
  const unchecked = ['java.lang.RuntimeException', 'java.lang.Error'].map(classNamed);
  return cls.isSubclassOf(classNamed('java.lang.Throwable')) && !extendsAny(cls, unchecked);
}

/** What a method of `receiver` declares to throw. Undefined if that is not known. */
export function exceptionsOf(method: JMethod, receiver: JClass): readonly JClass[] | undefined {
  if (method.owner.origin === 'library') return recordedExceptions(method, receiver);
  const source = sourceOf(method.owner);
  const declaration = source?.members.find((member) => member.nameOrWhole.at.from === method.at?.from);
  return source && (declaration ? exceptionsDeclaredBy(declaration, source) : []);
}

function exceptionsDeclaredBy(member: Syntax, { scope }: SourceClass): JClass[] | undefined {
  const types = (member.child('throws')?.children ?? []).map((type) => findNamedType(type, scope));
  return types.every((type): type is JClass => type instanceof JClass && !missingAncestor(type)) ? types : undefined;
}

/** @throws Refusal if a member lets out an exception that it does not declare, or catches one that cannot come. */
export function requireHandled(member: Syntax, source: SourceClass): void {
  // People leave `throws` out of a snippet.
  if (!source.scope.file.hasImports || source.placement.looseMembers) return;
  if (member.annotations.some(({ text }) => text.includes('SneakyThrows'))) return;
  const check = new ExceptionCheck(source);
  const escapes = check.escapesFrom(member);
  if (escapes.length === 0) return;
  // An instance initialiser may throw what the constructors declare.
  const isShared =
    !member.optional('body') && member.type !== 'static_initializer' && !member.modifierWords.includes('static');
  if (isShared && (source.cls.nesting === 'anonymous' || source.members.some((each) => each.child('throws')))) return;
  requireDeclared(escapes, exceptionsDeclaredBy(member, source));
}

function requireDeclared(escapes: readonly Escape[], declared: readonly JClass[] | undefined): void {
  for (const { cls, node } of escapes) {
    if (cls && declared && isChecked(cls) && !extendsAny(cls, declared))
      throw mistake(`${cls.simpleName} can be thrown here, so it must be caught or declared with throws`, node.at);
  }
}

class ExceptionCheck {
  /** What each `catch` around the code has really caught, by the name of its variable. */
  private readonly caught = new Map<string, readonly Escape[]>();

  constructor(private readonly source: SourceClass) {}

  escapesFrom(root: Syntax): Escape[] {
    const isOpaque = (node: Syntax): boolean =>
      /^(try_|lambda_expression|class_body)/.test(node.type) || isClassDeclaration(node);
    return (isOpaque(root) ? [root] : root.descendants((node) => !isOpaque(node))).flatMap((node) =>
      this.thrownBy(node),
    );
  }

  private known(node: Syntax): readonly JClass[] | undefined {
    const classes = this.source.scope.file.findings.exceptions.get(node)?.();
    return classes?.some(missingAncestor) ? undefined : classes;
  }

  private thrownBy(node: Syntax): readonly Escape[] {
    const recordedAt = (key: Syntax): Escape[] => (this.known(key) ?? [undefined]).map((cls) => ({ cls, node: key }));
    switch (node.type) {
      case 'method_invocation':
        return recordedAt(node.field('name'));
      case 'object_creation_expression':
        return recordedAt(node.field('type'));
      case 'explicit_constructor_invocation':
      case 'resource':
      case ELISION:
        return recordedAt(node);
      case 'throw_statement':
        return this.caught.get(node.children[0].text)?.map(({ cls }) => ({ cls, node })) ?? recordedAt(node);
      case 'class_body':
        return node.childrenOfType('block', 'field_declaration').map(() => ({ cls: undefined, node }));
      case 'lambda_expression':
        requireDeclared(this.escapesFrom(node.field('body')), this.known(node));
        return [];
      case 'method_reference':
        requireDeclared(recordedAt(node.children[node.children.length - 1]), this.known(node));
        return [];
      case 'try_statement':
      case 'try_with_resources_statement':
        return this.escapesFromTry(node);
      default:
        return [];
    }
  }

  private escapesFromTry(node: Syntax): Escape[] {
    const guarded = [...node.fields('resources'), node.field('body')].flatMap((part) => this.escapesFrom(part));
    const earlier: JClass[] = [];
    let uncaught = guarded;
    const fromClauses = node.childrenOfType('catch_clause').flatMap((clause) => {
      const classes = this.known(clause);
      if (classes) requireCatchable(classes, earlier, guarded, clause);
      const takes = ({ cls }: Escape): boolean => cls !== undefined && (!classes || extendsAny(cls, classes));
      const name = clause.children[0].field('name').text;
      this.caught.set(name, [...(classes ? uncaught.filter(takes) : []), { cls: undefined, node: clause }]);
      uncaught = uncaught
        .map((escape) => (takes(escape) && !classes ? { ...escape, cls: undefined } : escape))
        .filter((each) => !takes(each));
      const escapes = this.escapesFrom(clause.field('body'));
      this.caught.delete(name);
      earlier.push(...(classes ?? []));
      return escapes;
    });
    const cleanUp = node.child('finally_clause')?.children[0];
    const passing = !cleanUp || canCompleteNormally(cleanUp) ? [...uncaught, ...fromClauses] : [];
    return [...passing, ...(cleanUp ? this.escapesFrom(cleanUp) : [])];
  }
}

function requireCatchable(
  classes: readonly JClass[],
  earlier: readonly JClass[],
  guarded: readonly Escape[],
  { at }: Syntax,
): void {
  for (const caught of classes) {
    const name = caught.simpleName;
    if (!caught.isSubclassOf(classNamed('java.lang.Throwable'))) throw mistake(`${name} is no exception`, at);
    const wider = [...earlier, ...classes.filter((each) => each !== caught)].find((each) => caught.isSubclassOf(each));
    if (wider) throw mistake(`${name} is already caught, as ${wider.simpleName}`, at);
    const mayCome = guarded.some(({ cls }) => !cls || cls.isSubclassOf(caught) || caught.isSubclassOf(cls));
    if (!mayCome && isChecked(caught) && !classNamed('java.lang.Exception').isSubclassOf(caught))
      throw mistake(`${name} is never thrown in this try block, so it cannot be caught`, at);
  }
}
