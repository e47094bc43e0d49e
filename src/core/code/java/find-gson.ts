import { allocateWithoutConstructor, construct } from '../../jvm/instance.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import { objectClass } from '../../jvm/types.ts';
import type { GsonSite } from '../front-end.ts';
import { sourceName } from '../types/classes.ts';
import type { SourceClass } from './declare/source-class.ts';
import { step } from './lower/deferral.ts';
import { lowerAs } from './lower/expressions.ts';
import { compileSnippet } from './snippet.ts';
import type { Syntax } from './syntax.ts';

/** An expression that gives a `Gson` or a `GsonBuilder`, and the statements that run before it. */
interface Site {
  readonly expression: Syntax;
  readonly before: readonly Syntax[];
}

/** A Gson inside one of these serves that adapter alone. */
const ADAPTER_METHODS = /^(read|write|serialize|deserialize|createInstance)$/;

/** Finds the code that sets up Gson: among the loose statements, or else the first `GsonBuilder` in a field or method. */
export function findGson(
  snippet: SourceClass,
  statements: readonly Syntax[],
  sources: readonly SourceClass[],
): GsonSite | undefined {
  const loose =
    declaredGson(statements) ?? builtGson(statements) ?? snippet.members.map(gsonInMember).find((site) => site);
  if (loose) return { ...runner(snippet, loose, true), loose: true };
  for (const source of sources) {
    for (const member of source.members) {
      const site = gsonInMember(member);
      if (!site) continue;
      const isStatic =
        source.cls.isInterface || member.type === 'static_initializer' || member.modifierWords.includes('static');
      const className = sourceName(source.cls);
      const home = { className, memberFrom: member.at.from, needsInstance: !isStatic && usesMember(source, site) };
      return { ...runner(source, site, isStatic), loose: false, home };
    }
  }
  return undefined;
}

function gsonInMember(member: Syntax): Site | undefined {
  switch (member.type) {
    case 'method_declaration':
    case 'constructor_declaration':
      return ADAPTER_METHODS.test(member.field('name').text)
        ? undefined
        : builtGson(member.optional('body')?.children ?? []);
    case 'static_initializer':
      return builtGson(member.children[0].children);
    case 'field_declaration':
    case 'constant_declaration':
    case 'local_variable_declaration':
      return builtGson([member]);
    default:
      return undefined;
  }
}

function declaredNames(statement: Syntax, typeName?: string): Syntax[] {
  if (statement.type !== 'local_variable_declaration') return [];
  const isOfType = (declarator: Syntax): boolean => {
    const type = statement.field('type').text;
    return type === 'var'
      ? new RegExp(`^new\\s+${typeName}\\b`).test(declarator.optional('value')?.text ?? '')
      : type.split('.').at(-1) === typeName;
  };
  return statement
    .fields('declarator')
    .filter((each) => !typeName || isOfType(each))
    .map((each) => each.field('name'));
}

/** The variable `gson`, or else the last of type `Gson`. */
function declaredGson(statements: readonly Syntax[]): Site | undefined {
  const named = statements.flatMap((each) => declaredNames(each)).find(({ text }) => text === 'gson');
  const name = named ?? statements.flatMap((each) => declaredNames(each, 'Gson')).at(-1);
  if (!name) return undefined;
  const assigns = (node: Syntax): boolean =>
    node === name || (node.type === 'assignment_expression' && node.field('left').text === name.text);
  return {
    expression: name,
    before: statements.slice(0, statements.findLastIndex((each) => each.descendants().some(assigns)) + 1),
  };
}

/** The first `create()` on a builder, or else a builder that is never finished. */
function builtGson(statements: readonly Syntax[], earlier: readonly Syntax[] = []): Site | undefined {
  const builders = [...earlier, ...statements].flatMap((each) => declaredNames(each, 'GsonBuilder'));
  const isBuilder = (node: Syntax | undefined): boolean => {
    if (node?.type === 'method_invocation')
      return node.field('name').text !== 'create' && isBuilder(node.optional('object'));
    if (node?.type === 'object_creation_expression') return /\bGsonBuilder$/.test(node.field('type').text);
    return node?.type === 'identifier' && builders.some(({ text }) => text === node.text);
  };
  const isCreate = (node: Syntax): boolean =>
    node.type === 'method_invocation' && node.field('name').text === 'create' && isBuilder(node.optional('object'));
  for (const [index, statement] of statements.entries()) {
    const before = [...earlier, ...statements.slice(0, index)];
    const nodes = statement.descendants(({ type }) => type !== 'class_body' && type !== 'block');
    const expression = statement.type === 'block' ? undefined : nodes.find(isCreate);
    if (expression) return { expression, before };
    const nested = nodes
      .filter(({ type }) => type === 'block')
      .map((block) => builtGson(block.children, before))
      .find((site) => site);
    if (nested) return nested;
  }
  if (earlier.length > 0) return undefined;
  if (builders.length > 0)
    return { expression: builders[0], before: statements.filter(({ type }) => type !== 'return_statement') };
  const index = statements.findIndex((each) => each.type === 'expression_statement' && isBuilder(each.children[0]));
  return index < 0 ? undefined : { expression: statements[index].children[0], before: statements.slice(0, index) };
}

/** The statements that the expression depends on. The rest may need a network, a file or variables that were not pasted. */
function relevant({ expression, before }: Site): Syntax[] {
  const variables = new Set(before.flatMap((each) => declaredNames(each)).map(({ text }) => text));
  const needed = expression.mentionedNames();
  const kept = before.toReversed().filter((statement) => {
    const mentioned = statement.mentionedNames();
    const declared = declaredNames(statement).map(({ text }) => text);
    const isNeeded = (name: string): boolean => variables.has(name) && needed.has(name);
    // A declaration that only reads what is needed, as `fromJson(json, type)` does, has no bearing on it.
    const reads = declared.length > 0 && (mentioned.has('fromJson') || mentioned.has('toJson'));
    if (!(reads ? declared : [...mentioned]).some(isNeeded) && !mentioned.has('setDefault')) return false;
    for (const name of mentioned) needed.add(name);
    return true;
  });
  return kept.reverse();
}

function runner(source: SourceClass, site: Site, isStatic: boolean): Omit<GsonSite, 'loose'> {
  const { expression } = site;
  const create = (): JObject | null => {
    const run = compileSnippet(
      source,
      relevant(site),
      (scope) => step(expression.at, scope, () => lowerAs(expression, objectClass(), scope)),
      isStatic,
    );
    return (isStatic ? run() : run(receiverFor(source, site))) as JObject | null;
  };
  return { at: expression.at, setup: relevant(site).map(({ at }) => at), create };
}

function usesMember({ cls, members }: SourceClass, site: Site): boolean {
  const code = [site.expression, ...relevant(site)];
  const memberNames = members
    .flatMap((member) => [member, ...member.fields('declarator')])
    .flatMap((each) => each.optional('name')?.text ?? []);
  return code.some(
    (node) =>
      /\bthis\b/.test(node.text) ||
      memberNames.some((name) => name !== cls.simpleName && node.mentionedNames().has(name)),
  );
}

/** The class is only constructed if the code uses one of its members. */
function receiverFor(source: SourceClass, site: Site): JRef {
  if (!usesMember(source, site)) return null;
  const { cls } = source;
  const plain = cls.constructors.find(({ parameterTypes }) => parameterTypes.length === 0);
  return plain ? construct(plain, []) : allocateWithoutConstructor(cls);
}
