import { allocateWithoutConstructor, construct } from '../../jvm/instance.ts';
import type { JObject, JValue } from '../../jvm/object.ts';
import type { GsonSite } from '../front-end.ts';
import { compileScript } from './script.ts';
import type { FileScope } from './symbols/file-scope.ts';
import { type SourceClass, withNested } from './symbols/source-class.ts';
import {
  calleeName,
  type Expression,
  isExpression,
  type MemberNode,
  namesIn,
  nodesIn,
  type Statement,
} from './syntax/tree.ts';

/** An expression that gives a `Gson` or a `GsonBuilder`, and the statements that run before it. */
interface Site {
  readonly expression: Expression;
  readonly before: readonly Statement[];
}

const ADAPTER_METHODS = /^(read|write|serialize|deserialize|createInstance)$/;

/** Finds the code that sets up Gson: at the top level, or else the first `GsonBuilder` in a property or function. */
export function findGson(file: FileScope): GsonSite | undefined {
  const { declarations, statements } = file.source;
  const topLevel = [...declarations.filter(({ kind }) => kind === 'property'), ...statements];
  const loose = declaredGson(topLevel) ?? builtGson(topLevel);
  if (loose) {
    const setup = relevant(loose);
    const create = (): JObject | null =>
      compileScript(
        setup.filter((node) => statements.includes(node)),
        loose.expression,
        file.context,
      )() as JObject | null;
    return { at: loose.expression.at, setup: setup.map(({ at }) => at), loose: true, create };
  }
  const members = [undefined, ...file.classes.flatMap(withNested)]
    .flatMap((owner) => (owner?.node.members ?? declarations).map((member) => ({ owner, member })))
    .sort((a, b) => a.member.at.from - b.member.at.from);
  for (const { owner, member } of members) {
    // A Gson inside an adapter serves that adapter alone.
    if (member.kind === 'function' && ADAPTER_METHODS.test(member.name)) continue;
    const site = builtWithin(member, []);
    if (site) return memberSite(site, member, file, owner);
  }
  return undefined;
}

function rootOf(node: Expression): Expression {
  const inner = node.kind === 'call' && node.callee.kind === 'member' ? node.callee.receiver : undefined;
  return inner && calleeName(node) !== 'GsonBuilder' ? rootOf(inner) : node;
}

const variablesIn = (statements: readonly Statement[]) => statements.filter((node) => node.kind === 'property');
const nameOf = ({ name, at, nameAt }: { name: string; at: Statement['at']; nameAt?: Statement['at'] }): Expression => ({
  kind: 'name',
  name,
  at: nameAt ?? at,
});

/** The variable `gson`, or else the last that plainly is a `Gson`. */
function declaredGson(statements: readonly Statement[]): Site | undefined {
  const variables = variablesIn(statements);
  const found =
    variables.find(({ name }) => name === 'gson') ??
    variables.findLast(
      ({ type, initializer }) =>
        (type?.kind === 'named' && type.path.at(-1) === 'Gson') || (initializer && calleeName(initializer) === 'Gson'),
    );
  return found && { expression: nameOf(found), before: statements.slice(0, statements.indexOf(found) + 1) };
}

function isBuilder(node: Expression | undefined, before: readonly Statement[]): boolean {
  const root = node && calleeName(node) !== 'create' ? rootOf(node) : undefined;
  if (root?.kind !== 'name') return root !== undefined && calleeName(root) === 'GsonBuilder';
  const variable = variablesIn(before).findLast(({ name }) => name === root.name);
  return variable !== undefined && isBuilder(variable.initializer, before.slice(0, before.indexOf(variable)));
}

/** The first `create()` on a builder, or else a builder that is never finished. */
function builtGson(statements: readonly Statement[], earlier: readonly Statement[] = []): Site | undefined {
  for (const [index, statement] of statements.entries()) {
    const site = builtWithin(statement, [...earlier, ...statements.slice(0, index)]);
    if (site) return site;
  }
  if (earlier.length > 0) return undefined;
  const variable = variablesIn(statements).find(({ initializer }) => isBuilder(initializer, []));
  const bare = statements.filter(isExpression).find((node) => isBuilder(node, []));
  return variable
    ? { expression: nameOf(variable), before: statements }
    : bare && { expression: bare, before: statements.slice(0, statements.indexOf(bare)) };
}

function builtWithin(tree: object, before: readonly Statement[]): Site | undefined {
  const node = tree as Statement | { kind: 'block'; statements: Statement[] };
  if (node.kind === 'class' || tree instanceof Error) return undefined;
  if (node.kind === 'block') return builtGson(node.statements, before);
  if (
    node.kind === 'call' &&
    calleeName(node) === 'create' &&
    node.callee.kind === 'member' &&
    isBuilder(node.callee.receiver, before)
  ) {
    return { expression: node, before };
  }
  const children = Object.values(tree).filter((child): child is object => typeof child === 'object' && child !== null);
  return children.reduce<Site | undefined>((found, child) => found ?? builtWithin(child, before), undefined);
}

/** The statements that the expression depends on. The rest may need a network, a file or variables that were not pasted. */
function relevant({ expression, before }: Site): Statement[] {
  const variables = new Set(variablesIn(before).map(({ name }) => name));
  const needed = namesIn(expression);
  const kept = before.toReversed().filter((statement) => {
    const mentioned = namesIn(statement);
    const isNeeded = (name: string): boolean => variables.has(name) && needed.has(name);
    const leaves = [...nodesIn(statement)].some((node) => node.kind === 'return' && !node.label);
    const matters =
      statement.kind === 'property'
        ? isNeeded(statement.name)
        : !leaves && ([...mentioned].some(isNeeded) || mentioned.has('setDefault'));
    if (matters) for (const name of mentioned) needed.add(name);
    return matters;
  });
  return kept.reverse();
}

function memberSite(site: Site, member: MemberNode, file: FileScope, owner: SourceClass | undefined): GsonSite {
  const { expression } = site;
  const setup = relevant(site);
  const code = [expression, ...setup];
  const isOwn = (name: string): boolean =>
    [...(owner?.declarations.functions ?? []), ...(owner?.declarations.properties ?? [])].some(
      (each) => each.name === name,
    );
  const usesMember = [...namesIn(code)].some(isOwn) || [...nodesIn(code)].some(({ kind }) => kind === 'this');
  const receiverOf = ({ instance, instanceField, jvm }: SourceClass): JValue => {
    if (!usesMember) return null;
    if (instance) return instanceField.get(null);
    const plain = jvm.constructors.find(({ parameterTypes }) => parameterTypes.length === 0);
    return plain ? construct(plain, []) : allocateWithoutConstructor(jvm);
  };
  const create = (): JObject | null =>
    compileScript(
      setup,
      expression,
      owner?.context ?? file.context,
      owner,
    )(...(owner ? [receiverOf(owner)] : [])) as JObject | null;
  const named = owner?.isCompanion ? owner.outer : owner;
  const className = named?.name.slice(file.source.packageName ? file.source.packageName.length + 1 : 0);
  const home = className
    ? { className, memberFrom: member.at.from, needsInstance: usesMember && !owner?.instance }
    : undefined;
  return { at: expression.at, setup: setup.map(({ at }) => at), loose: false, home, create };
}
