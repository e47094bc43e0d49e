import { classNamed } from '../../../jvm/class-table.ts';
import { JClass } from '../../../jvm/class.ts';
import { methodOf } from '../../../jvm/dispatch.ts';
import {
  assign,
  block,
  branch,
  callOf,
  declare,
  isNull,
  not,
  NOTHING,
  read,
  statement,
  temporary,
} from '../../ir/build.ts';
import type { CatchClause, Ir, Local } from '../../ir/nodes.ts';
import { findMethods } from '../../types/members.ts';
import { leastUpperBound, NEVER_TYPE } from '../../types/relations.ts';
import { exceptionsOf } from '../check/exceptions.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { resolveType } from '../type-names.ts';
import { convert } from './conversions.ts';
import { isPoly } from './expression.ts';
import { lowerExpression, lowerTyped } from './expressions.ts';
import { lowerBlock } from './statements.ts';
import { lowerVariable } from './variables.ts';

const THROWABLE = 'java.lang.Throwable';

export function lowerThrow(node: Syntax, scope: Scope): Ir {
  const [operand] = node.children;
  const value = lowerExpression(operand, scope);
  if (!isPoly(value) && value.type instanceof JClass && value.type !== NEVER_TYPE)
    scope.file.findings.exceptions.set(node, () => [value.type.erasure]);
  return { kind: 'throw', operand: convert(value, classNamed(THROWABLE), operand) };
}

export function lowerTry(node: Syntax, scope: Scope): Ir {
  const cleanUp = node.child('finally_clause')?.children[0];
  return {
    kind: 'try',
    body: lowerWithResources(node.optional('resources')?.children ?? [], node.field('body'), scope),
    catches: node.childrenOfType('catch_clause').map((clause) => lowerCatch(clause, scope)),
    finally: cleanUp && lowerBlock(cleanUp, scope),
  };
}

/** A clause for a class that was not pasted catches nothing: no code that runs could have made one. */
function lowerCatch(node: Syntax, scope: Scope): CatchClause {
  const [parameter] = node.children;
  const classes = (parameter.child('catch_type')?.children ?? []).map((type) => resolveType(type, scope).erasure);
  scope.file.findings.exceptions.set(node, () => classes);
  const known = classes.filter(({ kind }) => kind !== 'missing');
  const local = {
    name: parameter.field('name').text,
    type: known.length > 0 ? leastUpperBound(known) : classNamed(THROWABLE),
  };
  return { classes, local, body: lowerBlock(node.field('body'), scope.withVariables([{ local }])) };
}

function lowerWithResources([resource, ...rest]: readonly Syntax[], body: Syntax, scope: Scope): Ir {
  if (!resource) return lowerBlock(body, scope);
  const opened = openResource(resource, scope);
  const { local } = opened.variable;
  scope.file.findings.exceptions.set(resource, () => {
    const method = findMethods(local.type, 'close').find(({ parameterTypes }) => parameterTypes.length === 0);
    return method && exceptionsOf(method, local.type.erasure);
  });
  const closeable = classNamed('java.lang.AutoCloseable');
  const receiver = convert({ ir: read(local), type: local.type }, closeable, resource);
  const close = callOf(methodOf(closeable, 'close()'), receiver);
  const classes = [classNamed(THROWABLE)];
  const [failure, caught, closingFailure] = [temporary(classes[0]), temporary(classes[0]), temporary(classes[0])];
  const suppress = callOf(methodOf(classes[0], 'addSuppressed(Throwable)'), read(failure), read(closingFailure));
  const closeQuietly: Ir = { kind: 'try', body: close, catches: [{ classes, local: closingFailure, body: suppress }] };
  return block(statement(resource.at, opened.ir), declare(failure, NOTHING), {
    kind: 'try',
    body: lowerWithResources(rest, body, scope.withVariables([opened.variable])),
    catches: [{ classes, local: caught, body: { kind: 'throw', operand: assign(failure, read(caught)) } }],
    finally: branch(not(isNull(read(local))), branch(isNull(read(failure)), close, closeQuietly)),
  });
}

function openResource(resource: Syntax, scope: Scope): { variable: { local: Local }; ir: Ir } {
  if (resource.optional('name')) return lowerVariable(resource, resource, scope);
  const { ir, type } = lowerTyped(resource.children[0], scope);
  const local = temporary(type);
  return { variable: { local }, ir: declare(local, ir) };
}
