import { Refusal } from '../../../jvm/refusal.ts';
import { type Cursor, isName } from './cursor.ts';
import { parseDeclaration } from './parse-declarations.ts';
import { atLabel, parseExpression, parseLabelUse, parseParenthesized } from './parse-expressions.ts';
import { atDeclarationKeyword, parseAnnotations, parseModifiers } from './parse-modifiers.ts';
import { parseOptionalType, parseType } from './parse-types.ts';
import type { Binding, Block, CatchClause, Expression, Pattern, Statement, WhenCondition, WhenEntry } from './tree.ts';

const ASSIGNMENT_OPERATORS = ['=', '+=', '-=', '*=', '/=', '%='];
const AFTER_AN_EXPRESSION = [')', ']', '}', ',', ';', 'else'];

export function parseBlock(cursor: Cursor): Block {
  const start = cursor.token;
  cursor.expect('{');
  return { kind: 'block', statements: parseStatementsToBrace(cursor), isBraced: true, at: cursor.since(start) };
}

function parseStatementsToBrace(cursor: Cursor): Statement[] {
  return parseItemsToBrace(cursor, () => parseTerminatedStatement(cursor));
}

/** Reads the statements or members of a body whose opening brace is taken, and its closing brace. */
export function parseItemsToBrace<T>(cursor: Cursor, parseItem: () => T): T[] {
  const items = cursor.enclosed(true, () => {
    const read = [];
    while (!cursor.at('}') && !cursor.atEnd) if (!cursor.accept(';')) read.push(parseItem());
    return read;
  });
  cursor.expect('}');
  return items;
}

/** A statement that does not parse becomes a `broken` one, so that the rest of the file still runs. */
export function parseTerminatedStatement(cursor: Cursor, isTopLevel = false): Statement {
  const start = cursor.token;
  const statement = cursor.recovering(() => {
    const parsed = parseStatement(cursor, isTopLevel);
    const endsItself = parsed.kind === 'class' || parsed.kind === 'function';
    const isEnded = cursor.onNewLine || cursor.atEnd || cursor.at('}') || cursor.at(';') || cursor.at(';', -1);
    return isEnded || endsItself ? parsed : cursor.fail('a line break');
  });
  return statement instanceof Refusal ? { kind: 'broken', error: statement, at: cursor.since(start) } : statement;
}

function parseStatement(cursor: Cursor, isTopLevel = false): Statement {
  const start = cursor.token;
  const startIndex = cursor.index;
  const modifiers = parseModifiers(cursor);
  if ((cursor.at('val') || cursor.at('var')) && cursor.at('(', 1) && !isTopLevelReceiver(cursor, isTopLevel)) {
    const mutable = cursor.next().text === 'var';
    const pattern = parsePattern(cursor);
    cursor.expect('=');
    return { kind: 'destructuring', pattern, mutable, value: parseExpression(cursor), at: cursor.since(start) };
  }
  const isObjectExpression = cursor.at('object') && !isName(cursor.peek(1));
  if (atDeclarationKeyword(cursor) && !isObjectExpression) {
    const declaration = parseDeclaration(cursor, modifiers, start, isTopLevel);
    const isAnonymous = declaration.kind === 'function' && declaration.name === '';
    return isAnonymous ? { kind: 'anonymousFunction', declaration, at: declaration.at } : declaration;
  }
  cursor.index = startIndex;
  parseAnnotations(cursor);
  const label = atLabel(cursor) && !cursor.at('{', 2) ? cursor.name() : undefined;
  if (label) cursor.next();
  if (cursor.at('for') || cursor.at('while') || cursor.at('do')) return parseLoop(cursor, label);
  const target = parseExpression(cursor);
  const operator = ASSIGNMENT_OPERATORS.find((symbol) => cursor.accept(symbol));
  if (!operator) return target;
  return { kind: 'assignment', operator, target, value: parseExpression(cursor), at: cursor.since(start) };
}

/** Tells `val (() -> A).name` from the `val (a, b) =` of a snippet. */
function isTopLevelReceiver(cursor: Cursor, isTopLevel: boolean): boolean {
  return isTopLevel && !isName(cursor.peek(2));
}

function parseLoop(cursor: Cursor, label: string | undefined): Statement {
  const start = cursor.next();
  if (start.text === 'do') {
    const body = parseBody(cursor);
    cursor.expect('while');
    const condition = parseParenthesized(cursor);
    return { kind: 'while', label, condition, body, testsFirst: false, at: cursor.since(start) };
  }
  if (start.text === 'while') {
    const condition = parseParenthesized(cursor);
    return { kind: 'while', label, condition, body: parseBody(cursor), testsFirst: true, at: cursor.since(start) };
  }
  cursor.expect('(');
  const pattern = parsePattern(cursor);
  cursor.expect('in');
  const subject = cursor.enclosed(false, () => parseExpression(cursor));
  cursor.expect(')');
  return { kind: 'for', label, pattern, subject, body: parseBody(cursor), at: cursor.since(start) };
}

/** The body of a branch or a loop: a block, one statement, or nothing. */
function parseBody(cursor: Cursor): Block {
  const start = cursor.token;
  if (cursor.at('{') && !atLambdaWithParameters(cursor)) return parseBlock(cursor);
  const statements = cursor.at(';') || cursor.at('else') ? [] : [cursor.nested(() => parseStatement(cursor))];
  return { kind: 'block', statements, at: cursor.since(start) };
}

function atLambdaWithParameters(cursor: Cursor): boolean {
  const start = cursor.index++;
  const parameters = parseLambdaParameters(cursor);
  cursor.index = start;
  return parameters !== undefined;
}

function parseBinding(cursor: Cursor): Binding {
  parseAnnotations(cursor);
  const start = cursor.token;
  return { name: cursor.name(), type: parseOptionalType(cursor), at: cursor.since(start) };
}

function parsePattern(cursor: Cursor): Pattern {
  const start = cursor.token;
  if (!cursor.accept('(')) return parseBinding(cursor);
  const parts = cursor.list(')', () => parseBinding(cursor));
  return { name: '_', parts, type: parseOptionalType(cursor), at: cursor.since(start) };
}

export function parseLambda(cursor: Cursor): Expression {
  const label = atLabel(cursor) ? cursor.name() : undefined;
  if (label) cursor.next();
  const start = cursor.token;
  cursor.expect('{');
  const parameters = parseLambdaParameters(cursor);
  const statements = parseStatementsToBrace(cursor);
  const at = cursor.since(start);
  return { kind: 'lambda', label, parameters, body: { kind: 'block', statements, at }, at };
}

function parseLambdaParameters(cursor: Cursor): Pattern[] | undefined {
  const isPossible = cursor.at('->') || cursor.at('(') || ['->', ',', ':'].some((symbol) => cursor.at(symbol, 1));
  return isPossible ? cursor.attempt(() => cursor.list('->', () => parsePattern(cursor))) : undefined;
}

export function parseIf(cursor: Cursor): Expression {
  const isElseIf = cursor.at('else', -1);
  const start = cursor.next();
  const condition = parseParenthesized(cursor);
  const then = parseBody(cursor);
  const ahead = cursor.at(';') ? 1 : 0;
  // An `else ->` belongs to the `when` around this.
  const hasElse = cursor.at('else', ahead) && !cursor.at('->', ahead + 1);
  if (hasElse) cursor.index += ahead + 1;
  const otherwise = hasElse ? parseBody(cursor) : undefined;
  return { kind: 'if', condition, then, otherwise, isElseIf, at: cursor.since(start) };
}

export function parseWhen(cursor: Cursor): Expression {
  const start = cursor.next();
  let subject, variable;
  if (cursor.accept('(')) {
    parseAnnotations(cursor);
    variable = cursor.accept('val') ? parseBinding(cursor) : undefined;
    if (variable) cursor.expect('=');
    subject = cursor.enclosed(false, () => parseExpression(cursor));
    cursor.expect(')');
  }
  cursor.expect('{');
  const entries = parseItemsToBrace(cursor, () => parseWhenEntry(cursor));
  return { kind: 'when', subject, variable, entries, at: cursor.since(start) };
}

function parseWhenEntry(cursor: Cursor): WhenEntry {
  const start = cursor.token;
  const conditions = [];
  if (!cursor.accept('else')) {
    do conditions.push(cursor.enclosed(false, () => parseWhenCondition(cursor)));
    while (cursor.accept(',') && !cursor.at('->'));
  }
  const guard = cursor.accept('if') ? cursor.enclosed(false, () => parseExpression(cursor)) : undefined;
  cursor.expect('->');
  return { conditions, guard, body: parseBody(cursor), at: cursor.since(start) };
}

function parseWhenCondition(cursor: Cursor): WhenCondition {
  const start = cursor.token;
  const negated = start.text.startsWith('!');
  if (cursor.accept('is') || cursor.accept('!is')) {
    return { kind: 'is', negated, type: parseType(cursor), at: cursor.since(start) };
  }
  if (cursor.accept('in') || cursor.accept('!in')) {
    return { kind: 'in', negated, range: parseExpression(cursor), at: cursor.since(start) };
  }
  return { kind: 'equals', value: parseExpression(cursor), at: cursor.since(start) };
}

export function parseTry(cursor: Cursor): Expression {
  const start = cursor.next();
  const body = parseBlock(cursor);
  const catches: CatchClause[] = [];
  while (cursor.at('(', 1) && cursor.accept('catch')) {
    cursor.next();
    const [binding] = cursor.list(')', () => parseBinding(cursor));
    catches.push({ ...binding, type: binding?.type ?? cursor.fail('an exception type'), body: parseBlock(cursor) });
  }
  const finalizer = cursor.accept('finally') ? parseBlock(cursor) : undefined;
  if (catches.length === 0 && !finalizer) cursor.fail('"catch" or "finally"');
  return { kind: 'try', body, catches, finalizer, at: cursor.since(start) };
}

export function parseJump(cursor: Cursor): Expression {
  const start = cursor.next();
  if (start.text === 'throw') return { kind: 'throw', value: parseExpression(cursor), at: cursor.since(start) };
  const label = parseLabelUse(cursor);
  if (start.text === 'break' || start.text === 'continue') return { kind: start.text, label, at: cursor.since(start) };
  const isBare = cursor.token.startsLine || cursor.atEnd || AFTER_AN_EXPRESSION.some((text) => cursor.at(text));
  return { kind: 'return', label, value: isBare ? undefined : parseExpression(cursor), at: cursor.since(start) };
}
