import { type Cursor, isName } from './cursor.ts';
import { parseAnnotations, parseModifiers } from './parse-modifiers.ts';
import { type NamedType, namedType, type TypeArgument, type TypeNode, type TypeParameterNode } from './tree.ts';

export function parseType(cursor: Cursor): TypeNode {
  const start = cursor.token;
  const annotations = parseAnnotations(cursor, true);
  if (cursor.at('suspend') && (cursor.at('(', 1) || isName(cursor.peek(1)))) cursor.next();
  let type = cursor.at('(') ? parseParenthesized(cursor, undefined) : { ...parseNamedType(cursor), annotations };
  while (cursor.at('?') && cursor.touches() && !(cursor.atPair('?', ':') && !cursor.at('::', 1))) {
    cursor.next();
    type = { ...type, nullable: true, at: cursor.since(start) };
  }
  if (cursor.at('.') && cursor.at('(', 1) && startsFunctionType(cursor)) {
    cursor.next();
    return parseParenthesized(cursor, type);
  }
  if (type.kind === 'named' && cursor.accept('&')) {
    parseNamedType(cursor);
    return { ...type, definitelyNotNull: true };
  }
  return type;
}

/** Tells `A.() -> B` from the `A.(x: Int)` of an anonymous extension function. */
function startsFunctionType(cursor: Cursor): boolean {
  let ahead = 2;
  for (let depth = 1; depth > 0 && cursor.peek(ahead).kind !== 'end'; ahead++) {
    depth += Number(cursor.at('(', ahead)) - Number(cursor.at(')', ahead));
  }
  return cursor.at('->', ahead);
}

export function parseNamedType(cursor: Cursor): NamedType {
  const start = cursor.token;
  const path = [];
  let args: TypeArgument[] = [];
  do {
    path.push(cursor.name());
    if (cursor.at('<')) args = parseTypeArguments(cursor);
  } while (cursor.at('.') && isName(cursor.peek(1)) && cursor.next());
  return namedType(path, args, cursor.since(start));
}

function parseParenthesized(cursor: Cursor, receiver: TypeNode | undefined): TypeNode {
  const start = receiver?.at ?? cursor.token;
  cursor.expect('(');
  const parameters = cursor.list(')', () => {
    if (cursor.at(':', 1)) cursor.index += 2;
    return parseType(cursor);
  });
  if (parameters.length === 1 && !cursor.at('->')) return parameters[0];
  cursor.expect('->');
  const result = cursor.nested(() => parseType(cursor));
  return { kind: 'function', receiver, parameters, result, nullable: false, at: cursor.since(start) };
}

export function parseTypeArguments(cursor: Cursor): TypeArgument[] {
  cursor.expect('<');
  return cursor.list('>', () => {
    if (cursor.accept('*')) return {};
    const variance = (['in', 'out'] as const).find((word) => cursor.accept(word));
    return { variance, type: parseType(cursor) };
  });
}

export function parseTypeParameters(cursor: Cursor): TypeParameterNode[] {
  if (!cursor.accept('<')) return [];
  return cursor.list('>', () => {
    const start = cursor.token;
    const { annotations } = parseModifiers(cursor);
    const modifiers = new Set(['reified', 'in', 'out'].filter((word) => isName(cursor.peek(1)) && cursor.accept(word)));
    const name = cursor.name();
    const bounds = cursor.accept(':') ? [parseType(cursor)] : [];
    return { name, bounds, modifiers, annotations, at: cursor.since(start) };
  });
}

/** Adds the bounds of a `where` clause to their parameters. */
export function parseConstraints(cursor: Cursor, parameters: readonly TypeParameterNode[]): void {
  if (!cursor.at(':', 2) || !cursor.accept('where')) return;
  do {
    const name = cursor.name();
    cursor.expect(':');
    const bound = parseType(cursor);
    parameters.find((parameter) => parameter.name === name)?.bounds.push(bound);
  } while (cursor.accept(','));
}

export function parseOptionalType(cursor: Cursor): TypeNode | undefined {
  return cursor.accept(':') ? parseType(cursor) : undefined;
}
