import { numberFormat } from '../exception.ts';
import { digitValue } from '../parse-number.ts';

/** The same text with the digits of every script as ASCII digits. */
export function withAsciiDigits(text: string): string {
  return text.replace(/[\u0660-\uff19]/g, (char) => {
    const digit = digitValue(char.charCodeAt(0), 10);
    return digit < 0 ? char : String(digit);
  });
}

export function zeroPadded(value: number | bigint, width: number): string {
  return value < 0 ? `-${zeroPadded(-value, width)}` : String(value).padStart(width, '0');
}

/** As `Integer.parseInt(text, from, to, 10)`, whose error gives the place. */
export function parseIntInRange(text: string): number {
  if (text === '') throw numberFormat('');
  const [number] = /^[+-]?\d*/.exec(text) as RegExpExecArray;
  let length = 1;
  while (length <= number.length && !(Math.abs(Number(text.slice(0, length))) >= 2 ** 31)) length++;
  if (length <= text.length || !/\d/.test(number)) throw numberFormat(`Error at index ${length - 1} in: "${text}"`);
  return Number(text) | 0;
}
