// Types do not bind a caller in plain JavaScript, and a misspelt option must not pass for another.
import type { ByteSource } from './byte-source.ts';

export function requireOneOf(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new RangeError(`The ${name} must be one of ${choices.join(', ')}, not ${value}`);
}

export function requireCount(name: string, value: number | undefined): void {
  if (value === undefined || (Number.isInteger(value) && value >= 0)) return;
  throw new RangeError(`The option ${name} must be a whole number, 0 or more, not ${value}`);
}

export function requireSource(source: ByteSource): void {
  if (typeof source?.read === 'function') return;
  throw new TypeError('The input must be a ByteSource. Make one with textSource, bytesSource or fileSource');
}
