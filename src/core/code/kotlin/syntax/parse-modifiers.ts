import { type Cursor, isName } from './cursor.ts';
import { parseArguments } from './parse-expressions.ts';
import { parseNamedType } from './parse-types.ts';
import type { Annotation, Modified } from './tree.ts';

const MODIFIERS = new Set(
  `abstract actual annotation companion const crossinline data enum expect external final infix inline inner internal
  lateinit noinline open operator override private protected public sealed suspend tailrec value vararg`.split(/\s+/),
);
const DECLARATION_KEYWORDS = ['class', 'interface', 'object', 'fun', 'val', 'var', 'typealias'];

export type Modifiers = Omit<Modified, 'at'>;

export function atDeclarationKeyword(cursor: Cursor, ahead = 0): boolean {
  return DECLARATION_KEYWORDS.some((keyword) => cursor.at(keyword, ahead));
}

export function parseModifiers(cursor: Cursor): Modifiers {
  const modifiers = new Set<string>();
  const annotations = [];
  for (;;) {
    annotations.push(...parseAnnotations(cursor));
    if (!atModifier(cursor)) return { modifiers, annotations };
    modifiers.add(cursor.next().text);
  }
}

/** A modifier is an ordinary name unless more of a declaration follows it. */
function atModifier(cursor: Cursor): boolean {
  if (cursor.at('fun')) return cursor.at('interface', 1);
  const { kind, text } = cursor.token;
  if (kind !== 'word' || !MODIFIERS.has(text)) return false;
  if (/^(data|value|open|inner|actual|annotation|operator)$/.test(text) && cursor.peek(1).startsLine) return false;
  return isName(cursor.peek(1)) || atDeclarationKeyword(cursor, 1) || (cursor.at('@', 1) && !cursor.touches(1));
}

export function parseAnnotations(cursor: Cursor, beforeType = false): Annotation[] {
  const annotations = [];
  while (cursor.at('@')) {
    const start = cursor.next();
    const target = cursor.at(':', 1) ? cursor.next().text : undefined;
    if (target) cursor.next();
    const parseOne = (): Annotation => {
      const type = parseNamedType(cursor);
      const hasArguments = cursor.at('(') && (cursor.touches() || !(beforeType || cursor.token.startsLine));
      return { type, target, args: hasArguments ? parseArguments(cursor) : [], at: cursor.since(start) };
    };
    if (!cursor.accept('[')) annotations.push(parseOne());
    else while (!cursor.accept(']')) annotations.push(parseOne());
  }
  return annotations;
}
