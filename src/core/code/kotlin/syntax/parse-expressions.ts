import { Cursor, isName } from './cursor.ts';
import type { Token } from './lexer.ts';
import { parseIf, parseJump, parseLambda, parseTry, parseWhen } from './parse-control.ts';
import { parseClass, parseFunction } from './parse-declarations.ts';
import { parseAnnotations, parseModifiers } from './parse-modifiers.ts';
import { parseType, parseTypeArguments } from './parse-types.ts';
import type { Argument, Expression, NodeOf, TypeArgument } from './tree.ts';

const INFIX_CALL = 'infix';
/** The binary operators, loosest first. */
const PRECEDENCE = new Map(
  [
    ['||'],
    ['&&'],
    ['==', '!=', '===', '!=='],
    ['<', '>', '<=', '>='],
    ['in', '!in', 'is', '!is'],
    ['?:'],
    [INFIX_CALL],
    ['..', '..<'],
    ['+', '-'],
    ['*', '/', '%'],
    ['as', 'as?'],
  ].flatMap((operators, level) => operators.map((operator) => [operator, level] as const)),
);
const MAY_START_A_LINE = new Set(['||', '&&', '?:', 'as', 'as?']);
const TWO_TOKEN_OPERATORS = [
  ['?', ':'],
  ['>', '='],
  ['as', '?'],
] as const;

export function parseExpression(cursor: Cursor, loosest = 0): Expression {
  const start = cursor.token;
  let left = cursor.nested(() => parsePrefix(cursor));
  for (let links = 0; ; links++) {
    cursor.requireShortChain(links);
    const pair = TWO_TOKEN_OPERATORS.find(([first, second]) => cursor.atPair(first, second));
    const { kind, text } = cursor.token;
    const operator = pair?.join('') ?? (isName(cursor.token) ? INFIX_CALL : cursor.at(text) ? text : kind);
    const level = PRECEDENCE.get(operator);
    if (level === undefined || level < loosest || (cursor.onNewLine && !MAY_START_A_LINE.has(operator))) return left;
    if (operator === INFIX_CALL && !cursor.takesTrailingLambda && text === 'where') return left;
    cursor.index += pair ? 2 : 1;
    if (operator === 'is' || operator === '!is') {
      const negated = operator === '!is';
      left = { kind: 'is', operand: left, negated, type: parseType(cursor), at: cursor.since(start) };
    } else if (operator === 'as' || operator === 'as?') {
      left = { kind: 'as', operand: left, safe: operator === 'as?', type: parseType(cursor), at: cursor.since(start) };
    } else {
      const right = parseExpression(cursor, level + 1);
      const at = cursor.since(start);
      left = operator === INFIX_CALL ? infixCall(left, text, right, at) : { kind: 'binary', operator, left, right, at };
    }
  }
}

function infixCall(receiver: Expression, name: string, value: Expression, at: Expression['at']): Expression {
  const callee: Expression = { kind: 'member', receiver, name, safe: false, at };
  return { kind: 'call', callee, args: [{ value }], at };
}

function parsePrefix(cursor: Cursor): Expression {
  parseAnnotations(cursor);
  const start = cursor.token;
  const operator = ['-', '+', '!', '++', '--'].find((symbol) => cursor.accept(symbol));
  if (!operator) return parsePostfix(cursor);
  const operand = cursor.nested(() => parsePrefix(cursor));
  const at = cursor.since(start);
  const isSignedNumber = operand.kind === 'real' || (operand.kind === 'integer' && !operand.suffix.includes('u'));
  if (operator === '-' && isSignedNumber) return { ...operand, value: -operand.value, at } as Expression;
  return { kind: 'prefix', operator, operand, at };
}

function parsePostfix(cursor: Cursor): Expression {
  const start = cursor.token;
  let operand = parsePrimary(cursor);
  for (let longer, links = 1; (longer = parseSuffix(cursor, operand, start)); links++) {
    cursor.requireShortChain(links);
    operand = longer;
  }
  return operand;
}

function parseSuffix(cursor: Cursor, operand: Expression, start: Token): Expression | undefined {
  const safe = cursor.acceptPair('?', '.');
  if (safe || cursor.accept('.')) {
    return { kind: 'member', receiver: operand, name: cursor.name(), safe, at: cursor.since(start) };
  }
  const mayBeCalled = operand.kind === 'name' || operand.kind === 'member';
  // A trailing lambda is the one suffix that may stand on a line of its own.
  if (cursor.onNewLine && !(cursor.at('{') && mayBeCalled)) return undefined;
  const operator = cursor.acceptPair('!', '!') ? '!!' : ['++', '--'].find((symbol) => cursor.accept(symbol));
  if (operator) return { kind: 'postfix', operator, operand, at: cursor.since(start) };
  if (cursor.accept('[')) {
    const indices = cursor.list(']', () => parseExpression(cursor));
    return { kind: 'index', receiver: operand, indices, at: cursor.since(start) };
  }
  const typeArguments =
    mayBeCalled && cursor.at('<') ? cursor.attempt(() => parseCallTypeArguments(cursor)) : undefined;
  if (cursor.accept('::') || cursor.acceptPair('?', '::')) return parseReference(cursor, operand, typeArguments, start);
  const hasArguments = cursor.at('(');
  if (!hasArguments && !atTrailingLambda(cursor)) return undefined;
  const args = hasArguments ? parseArguments(cursor) : [];
  const trailingLambda = atTrailingLambda(cursor) ? parseLambda(cursor) : undefined;
  return { kind: 'call', callee: operand, typeArguments, args, trailingLambda, at: cursor.since(start) };
}

/** Undefined if the `<` is a comparison after all. */
function parseCallTypeArguments(cursor: Cursor): TypeArgument[] | undefined {
  const typeArguments = parseTypeArguments(cursor);
  return cursor.at('(') || cursor.at('::') || atTrailingLambda(cursor) ? typeArguments : undefined;
}

function atTrailingLambda(cursor: Cursor): boolean {
  return cursor.takesTrailingLambda && (cursor.at('{') || (atLabel(cursor) && cursor.at('{', 2) && !cursor.onNewLine));
}

export function atLabel(cursor: Cursor): boolean {
  return isName(cursor.token) && cursor.at('@', 1) && cursor.touches(1);
}

/** The `@label` after `this`, `super` or a jump. */
export function parseLabelUse(cursor: Cursor): string | undefined {
  return cursor.touches() && cursor.accept('@') ? cursor.name() : undefined;
}

function parseReference(
  cursor: Cursor,
  receiver: Expression | undefined,
  typeArguments: TypeArgument[] | undefined,
  start: Token,
): Expression {
  const name = cursor.accept('class') ? 'class' : cursor.name();
  return { kind: 'reference', receiver, typeArguments, name, at: cursor.since(start) };
}

export function parseArguments(cursor: Cursor): Argument[] {
  cursor.expect('(');
  return cursor.list(')', () => {
    const name = cursor.at('=', 1) ? cursor.name() : undefined;
    if (name) cursor.next();
    return { name, spread: cursor.accept('*'), value: parseExpression(cursor) };
  });
}

export function parseParenthesized(cursor: Cursor): Expression {
  cursor.expect('(');
  const inner = cursor.enclosed(false, () => parseExpression(cursor));
  cursor.expect(')');
  return inner;
}

function parsePrimary(cursor: Cursor): Expression {
  const start = cursor.token;
  if (atLabel(cursor)) return parseLambda(cursor);
  if (cursor.at('suspend') && (cursor.at('{', 1) || cursor.at('fun', 1))) cursor.next();
  if (isName(cursor.token)) return { kind: 'name', name: cursor.name(), at: cursor.since(start) };
  if (start.kind === 'number') return parseNumber(cursor);
  if (start.kind === 'string') return parseString(cursor);
  if (start.kind === 'char') return { kind: 'char', code: cursor.next().text.charCodeAt(0), at: cursor.since(start) };
  switch (start.kind === 'error' ? undefined : cursor.token.text) {
    case '(':
      return parseParenthesized(cursor);
    case '{':
      return parseLambda(cursor);
    case '[':
      cursor.next();
      return { kind: 'array', items: cursor.list(']', () => parseExpression(cursor)), at: cursor.since(start) };
    case '::':
      cursor.next();
      return parseReference(cursor, undefined, undefined, start);
    case 'true':
    case 'false':
      return { kind: 'boolean', value: cursor.next().text === 'true', at: cursor.since(start) };
    case 'null':
      return { kind: 'null', at: cursor.since(cursor.next()) };
    case 'this':
      cursor.next();
      return { kind: 'this', label: parseLabelUse(cursor), at: cursor.since(start) };
    case 'super': {
      cursor.next();
      const type = cursor.at('<') ? parseTypeArguments(cursor)[0]?.type : undefined;
      return { kind: 'super', type, label: parseLabelUse(cursor), at: cursor.since(start) };
    }
    case 'if':
      return parseIf(cursor);
    case 'when':
      return parseWhen(cursor);
    case 'try':
      return parseTry(cursor);
    case 'throw':
    case 'return':
    case 'break':
    case 'continue':
      return parseJump(cursor);
    case 'object': {
      const declaration = parseClass(cursor, parseModifiers(cursor), start);
      return { kind: 'object', declaration, at: declaration.at };
    }
    case 'fun': {
      const declaration = parseFunction(cursor, parseModifiers(cursor), start);
      return { kind: 'anonymousFunction', declaration, at: declaration.at };
    }
    default:
      return cursor.fail('an expression');
  }
}

function parseNumber(cursor: Cursor): Expression {
  const token = cursor.next();
  const at = cursor.since(token);
  const text = token.text.replaceAll('_', '').toLowerCase();
  const whole = /^(0x[\da-f]+|0b[01]+|\d+)(u?l?)$/.exec(text);
  if (whole) return { kind: 'integer', value: BigInt(whole[1]), suffix: whole[2] as NodeOf<'integer'>['suffix'], at };
  return { kind: 'real', value: parseFloat(text), isFloat: text.endsWith('f'), at };
}

function parseString(cursor: Cursor): Expression {
  const token = cursor.next();
  const parts = (token.parts ?? []).map((part) => {
    if (typeof part === 'string') return part;
    const inner = new Cursor(cursor.file, part, cursor.errors);
    const expression = inner.enclosed(false, () => parseExpression(inner));
    return inner.atEnd ? expression : inner.fail('"}"');
  });
  return { kind: 'string', parts: parts.filter((part) => part !== ''), at: cursor.since(token) };
}
