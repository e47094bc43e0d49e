const DECIMAL_DIGIT = /\p{Nd}/u;

/** The value of a decimal digit of any script, or -1. */
export function decimalDigit(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  if (!(code > 0x7f) || !DECIMAL_DIGIT.test(String.fromCharCode(code))) return -1;
  // Unicode lays each script's digits out in a run from zero.
  let zero = code;
  while (DECIMAL_DIGIT.test(String.fromCharCode(zero - 1))) zero--;
  return (code - zero) % 10;
}

/** The same text with the digits of every script as ASCII digits. */
export function withAsciiDigits(text: string): string {
  return text.replace(/[\u0660-\uff19]/g, (char) => {
    const digit = decimalDigit(char.charCodeAt(0));
    return digit < 0 ? char : String(digit);
  });
}

export function zeroPadded(value: number | bigint, width: number): string {
  return value < 0 ? `-${zeroPadded(-value, width)}` : String(value).padStart(width, '0');
}
