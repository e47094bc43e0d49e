/** A member's name or an element's index. */
export type PathStep = string | number;

export interface TextPosition {
  readonly byteOffset: number;
  /** From 1. Only a line feed starts a line. */
  readonly line: number;
  /** From 1, in UTF-16 units. */
  readonly column: number;
}

export interface JsonLocation extends TextPosition {
  /** As `formatPath` writes it. */
  readonly path: string;
}

const SHORTHAND_NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;
const NEEDS_ESCAPE = /['\\]|[^ -\u{10ffff}]|\p{Surrogate}/gu;

/** A JSONPath that selects exactly the value at `steps`, with dots where a name allows. */
export function formatPath(steps: readonly PathStep[]): string {
  return `$${steps.map(formatStep).join('')}`;
}

export function formatStep(step: PathStep): string {
  return typeof step === 'string' && SHORTHAND_NAME.test(step) ? `.${step}` : formatNormalizedStep(step);
}

/** A step of RFC 9535's normalized paths: always in brackets. */
export function formatNormalizedStep(step: PathStep): string {
  return typeof step === 'number' ? `[${step}]` : `['${step.replace(NEEDS_ESCAPE, escapeInName)}']`;
}

function escapeInName(character: string): string {
  return character === "'" ? "\\'" : JSON.stringify(character).slice(1, -1);
}
