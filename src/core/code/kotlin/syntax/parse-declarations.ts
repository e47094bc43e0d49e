import { Refusal } from '../../../jvm/refusal.ts';
import { type Cursor, isName } from './cursor.ts';
import type { Token } from './lexer.ts';
import { parseBlock, parseItemsToBrace } from './parse-control.ts';
import { parseArguments, parseExpression } from './parse-expressions.ts';
import { atDeclarationKeyword, type Modifiers, parseAnnotations, parseModifiers } from './parse-modifiers.ts';
import { parseConstraints, parseOptionalType, parseType, parseTypeParameters } from './parse-types.ts';
import type * as Tree from './tree.ts';

/** A local property takes no accessors: a `get(…)` after it is a call. */
export function parseDeclaration(
  cursor: Cursor,
  modifiers: Modifiers,
  start: Token,
  takesAccessors: boolean,
): Tree.Declaration {
  if (cursor.at('fun')) return parseFunction(cursor, modifiers, start);
  if (cursor.at('val') || cursor.at('var')) return parseProperty(cursor, modifiers, start, takesAccessors);
  if (!cursor.accept('typealias')) return parseClass(cursor, modifiers, start);
  const name = cursor.name();
  const typeParameters = parseTypeParameters(cursor);
  cursor.expect('=');
  return { kind: 'typealias', ...modifiers, name, typeParameters, type: parseType(cursor), at: cursor.since(start) };
}

export function parseClass(cursor: Cursor, modifiers: Modifiers, start: Token): Tree.ClassNode {
  const keyword = cursor.next().text as Tree.ClassNode['keyword'];
  const isNamed = keyword !== 'object' || (isName(cursor.token) && !cursor.token.startsLine);
  const name = isNamed ? cursor.name() : modifiers.modifiers.has('companion') ? 'Companion' : '';
  const nameAt = cursor.last;
  const typeParameters = parseTypeParameters(cursor);
  const primary = keyword === 'class' ? parsePrimaryConstructor(cursor) : undefined;
  const supertypes = [];
  if (cursor.accept(':')) {
    do supertypes.push(parseSupertype(cursor));
    while (cursor.accept(','));
  }
  parseConstraints(cursor, typeParameters);
  const hasBody = cursor.accept('{');
  const entries = hasBody && modifiers.modifiers.has('enum') ? parseEnumEntries(cursor) : [];
  const members = hasBody ? parseMembers(cursor) : [];
  const parts = { keyword, name, nameAt, typeParameters, primary, supertypes, entries, members };
  return { kind: 'class', ...modifiers, ...parts, at: cursor.since(start) };
}

function parsePrimaryConstructor(cursor: Cursor): Tree.ConstructorNode | undefined {
  const start = cursor.token;
  const modifiers = cursor.attempt(() => {
    const read = parseModifiers(cursor);
    return cursor.accept('constructor') || cursor.token === start ? read : undefined;
  });
  if (!modifiers || !cursor.at('(')) return undefined;
  return { kind: 'constructor', ...modifiers, parameters: parseParameters(cursor), at: cursor.since(start) };
}

function parseSupertype(cursor: Cursor): Tree.SupertypeNode {
  const start = cursor.token;
  const type = parseType(cursor);
  const args = cursor.at('(') && !cursor.onNewLine ? parseArguments(cursor) : undefined;
  const parseDelegate = (): Tree.Expression => {
    cursor.takesTrailingLambda = false;
    return parseExpression(cursor);
  };
  const delegate = cursor.accept('by') ? cursor.enclosed(true, parseDelegate) : undefined;
  return { type, args, delegate, at: cursor.since(start) };
}

function parseEnumEntries(cursor: Cursor): Tree.EnumEntryNode[] {
  const entries = [];
  while (!cursor.at(';') && !cursor.at('}')) {
    const start = cursor.token;
    const annotations = parseAnnotations(cursor);
    const [name, nameAt] = [cursor.name(), cursor.last];
    const args = cursor.at('(') ? parseArguments(cursor) : [];
    const members = cursor.accept('{') ? parseMembers(cursor) : undefined;
    entries.push({ name, nameAt, args, members, annotations, modifiers: new Set<string>(), at: cursor.since(start) });
    if (!cursor.accept(',') && !cursor.at(';') && !cursor.at('}')) cursor.fail('",", ";" or "}"');
  }
  return entries;
}

/** A member that does not parse might have been a field, so it fails its whole class, unless it is a function. */
function parseMembers(cursor: Cursor): Tree.MemberNode[] {
  return parseItemsToBrace(cursor, () => {
    const start = cursor.token;
    const modifiers = parseModifiers(cursor);
    if (cursor.at('fun')) return cursor.recovering(() => parseFunction(cursor, modifiers, start));
    if (atDeclarationKeyword(cursor)) return parseDeclaration(cursor, modifiers, start, true);
    if (cursor.accept('init')) return { kind: 'init', body: parseBlock(cursor), at: cursor.since(start) } as const;
    if (cursor.accept('constructor')) return parseSecondaryConstructor(cursor, modifiers, start);
    return cursor.fail('a declaration');
  }).filter((member): member is Tree.MemberNode => !(member instanceof Refusal));
}

function parseSecondaryConstructor(cursor: Cursor, modifiers: Modifiers, start: Token): Tree.ConstructorNode {
  const parameters = parseParameters(cursor);
  const delegation = cursor.accept(':') ? { to: cursor.next().text, args: parseArguments(cursor) } : undefined;
  const body = cursor.at('{') ? parseBlock(cursor) : undefined;
  return { kind: 'constructor', ...modifiers, parameters, delegation, body, at: cursor.since(start) };
}

function parseParameters(cursor: Cursor): Tree.ParameterNode[] {
  cursor.expect('(');
  return cursor.list(')', () => {
    const start = cursor.token;
    const { modifiers, annotations } = parseModifiers(cursor);
    const binding = (['val', 'var'] as const).find((keyword) => cursor.accept(keyword));
    const [name, nameAt] = [cursor.name(), cursor.last];
    const type = parseOptionalType(cursor);
    const defaultValue = cursor.accept('=') ? parseExpression(cursor) : undefined;
    return { modifiers, annotations, binding, name, nameAt, type, defaultValue, at: cursor.since(start) };
  });
}

/** Reads `name` or `Receiver.name`. The name of an anonymous function is empty. */
function parseQualifiedName(cursor: Cursor): { receiver: Tree.TypeNode | undefined; name: string } {
  const isQualified = !isName(cursor.token) || ['.', '<', '?'].some((symbol) => cursor.at(symbol, 1));
  if (!isQualified) return { receiver: undefined, name: cursor.name() };
  const receiver = parseType(cursor);
  if (cursor.accept('.')) return { receiver, name: cursor.at('(') ? '' : cursor.name() };
  if (receiver.kind !== 'named' || receiver.path.length < 2) return cursor.fail('a name');
  // The type took the name for its last part.
  return { receiver: { ...receiver, path: receiver.path.slice(0, -1) }, name: receiver.path[receiver.path.length - 1] };
}

export function parseFunction(cursor: Cursor, { modifiers, annotations }: Modifiers, start: Token): Tree.FunctionNode {
  cursor.expect('fun');
  const typeParameters = parseTypeParameters(cursor);
  const { receiver, name } = cursor.at('(')
    ? (cursor.attempt(() => parseQualifiedName(cursor)) ?? { receiver: undefined, name: '' })
    : parseQualifiedName(cursor);
  const parameters = parseParameters(cursor);
  const returnType = parseOptionalType(cursor);
  parseConstraints(cursor, typeParameters);
  const body = parseFunctionBody(cursor);
  const at = cursor.since(start);
  return { kind: 'function', modifiers, annotations, receiver, name, typeParameters, parameters, returnType, body, at };
}

function parseFunctionBody(cursor: Cursor): Tree.Block | Tree.Expression | undefined {
  if (cursor.at('{')) return parseBlock(cursor);
  return cursor.accept('=') ? parseExpression(cursor) : undefined;
}

function parseProperty(cursor: Cursor, modifiers: Modifiers, start: Token, takesAccessors: boolean): Tree.PropertyNode {
  const mutable = cursor.next().text === 'var';
  const typeParameters = parseTypeParameters(cursor);
  const [qualifiedName, nameAt] = [parseQualifiedName(cursor), cursor.last];
  const type = parseOptionalType(cursor);
  parseConstraints(cursor, typeParameters);
  const initializer = cursor.accept('=') ? parseExpression(cursor) : undefined;
  const delegate = cursor.accept('by') ? parseExpression(cursor) : undefined;
  const accessor = (keyword: string): Tree.AccessorNode | undefined =>
    takesAccessors ? parseAccessor(cursor, keyword) : undefined;
  const [earlyGetter, setter] = [accessor('get'), accessor('set')];
  const getter = earlyGetter ?? (setter && accessor('get'));
  const parts = { nameAt, mutable, typeParameters, type, initializer, delegate, getter, setter };
  return { kind: 'property', ...modifiers, ...qualifiedName, ...parts, at: cursor.since(start) };
}

function parseAccessor(cursor: Cursor, keyword: string): Tree.AccessorNode | undefined {
  const start = cursor.token;
  const modifiers = cursor.attempt(() => {
    cursor.accept(';');
    const read = parseModifiers(cursor);
    return cursor.accept(keyword) ? read : undefined;
  });
  if (!modifiers) return undefined;
  const parameterName = cursor.at('(') ? parseParameters(cursor)[0]?.name : undefined;
  parseOptionalType(cursor);
  const bodyStart = cursor.index;
  const body = parseFunctionBody(cursor);
  return { ...modifiers, parameterName, body, usesField: cursor.mentions('field', bodyStart), at: cursor.since(start) };
}
