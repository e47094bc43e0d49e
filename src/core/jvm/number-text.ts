import { decimalDigits } from './decimal-digits.ts';

/** As `Double.toString`. */
export function doubleToString(value: number): string {
  // In this range the JDK's digits are the shortest, as JavaScript's are.
  if (!isPlain(value)) return javaNotation(value, 'double');
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

/** As `Float.toString`. */
export function floatToString(value: number): string {
  return javaNotation(value, 'float');
}

function isPlain(value: number): boolean {
  return Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7;
}

function javaNotation(value: number, format: 'double' | 'float'): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const sign = value < 0 ? '-' : '';
  const { digits, point } = decimalDigits(Math.abs(value), format);
  if (point < -2 || point > 7) return `${sign}${digits[0]}.${digits.slice(1) || '0'}E${point - 1}`;
  if (point <= 0) return `${sign}0.${'0'.repeat(-point)}${digits}`;
  return `${sign}${digits.slice(0, point).padEnd(point, '0')}.${digits.slice(point) || '0'}`;
}
