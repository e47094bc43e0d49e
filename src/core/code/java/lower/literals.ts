import { parseJavaDouble } from '../../../jvm/parse-number.ts';
import { BOOLEAN, CHAR, DOUBLE, FLOAT, INT, LONG } from '../../../jvm/primitives.ts';
import { stringClass } from '../../../jvm/types.ts';
import { constant, NOTHING } from '../../ir/build.ts';
import { parseJavaFloat } from '../../../jdk/lang/floating-boxes.ts';
import { stripIndent } from '../../../jdk/lang/string-operations.ts';
import { NULL_TYPE } from '../../types/relations.ts';
import type { Syntax } from '../syntax.ts';
import type { Typed } from './expression.ts';

const ESCAPES: Readonly<Record<string, string | undefined>> = {
  b: '\b',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  s: ' ',
  '"': '"',
  "'": "'",
  '\\': '\\',
  '\n': '',
};

/** Undefined if the node is no literal. */
export function lowerLiteral(node: Syntax): Typed | undefined {
  const { type, text } = node;
  if (type === 'true' || type === 'false') return { ir: constant(type === 'true'), type: BOOLEAN };
  if (type === 'null_literal') return { ir: NOTHING, type: NULL_TYPE };
  if (type === 'character_literal') return lowerCharacter(node);
  if (type === 'string_literal') {
    const literal = translateUnicodeEscapes(text);
    const content = text.startsWith('"""') ? textBlockContent(literal) : literal.slice(1, -1);
    return { ir: constant(unescape(content, node)), type: stringClass() };
  }
  if (type.endsWith('integer_literal')) return lowerInteger(node);
  if (!type.endsWith('floating_point_literal')) return undefined;
  const digits = text.replaceAll('_', '');
  return /f$/i.test(text)
    ? { ir: constant(parseJavaFloat(digits)), type: FLOAT }
    : { ir: constant(parseJavaDouble(digits)), type: DOUBLE };
}

function lowerCharacter(node: Syntax): Typed {
  const text = unescape(translateUnicodeEscapes(node.text).slice(1, -1), node);
  if (text.length !== 1) throw node.mistake(`${node.text} is not one char: a string needs double quotes`);
  return { ir: constant(text.charCodeAt(0)), type: CHAR };
}

function lowerInteger(node: Syntax): Typed {
  const bits = /l$/i.test(node.text) ? 64 : 32;
  const digits = node.text.replace(/_|l$/gi, '');
  const value = BigInt(digits.replace(/^0(?=\d)/, '0o'));
  // The decimal 2147483648 is allowed, for the sake of its negative.
  const largest = digits.startsWith('0') ? 2n ** BigInt(bits) - 1n : 2n ** BigInt(bits - 1);
  if (value > largest) throw node.mistake(`${node.text} is too large for ${bits === 64 ? 'a long' : 'an int'}`);
  const wrapped = BigInt.asIntN(bits, value);
  return bits === 64 ? { ir: constant(wrapped), type: LONG } : { ir: constant(Number(wrapped)), type: INT };
}

/** What follows the line of the opening delimiter, less the margin. */
function textBlockContent(literal: string): string {
  return stripIndent(literal.slice(3, -3).replace(/^[^\r\n]*(\r\n?|\n)/, ''));
}

/** The compiler does this before all else, so the backslash that `\u005c` gives starts an escape. */
function translateUnicodeEscapes(text: string): string {
  return text.replace(/\\(?:\\|u+([0-9a-fA-F]{4}))/g, (whole, hex?: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : whole,
  );
}

function unescape(text: string, node: Syntax): string {
  return text.replace(/\\(?:([0-3][0-7]{0,2}|[4-7][0-7]?)|.?)/gs, (whole, octal?: string) => {
    const meaning = octal ? String.fromCharCode(parseInt(octal, 8)) : ESCAPES[whole.slice(1)];
    if (meaning === undefined) throw node.mistake(`${whole} is not an escape in Java`);
    return meaning;
  });
}
