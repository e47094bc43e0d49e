import type { Language } from '../../core/code/language.ts';
import type { GsonRecipe } from '../../core/project/gson-site.ts';
import type { BindEntry } from '../../core/run/spec.ts';

export const TEST_CLASS = 'PeeksonTest';
/** The method that is added beside the user's own setup code, where that stands in a class. */
export const GSON_METHOD = 'gsonForTest';

/** One input, and what came of it. */
export interface Check {
  readonly method: string;
  readonly json: string;
  readonly expected: { readonly text: string } | { readonly exceptionClass: string; readonly message: string | null };
}

/** What the test does with an input: bind it and write it back, or run a program and take what it prints. */
export type Subject =
  | { readonly entry: BindEntry; readonly type: string; readonly gson: GsonRecipe }
  | { readonly entry: 'main'; readonly statements: readonly string[] };

export interface TestPlan {
  readonly gsonVersion: string;
  readonly zone: string;
  readonly subject: Subject;
  readonly checks: readonly Check[];
  /** Methods and fields that were pasted without a class. */
  readonly looseMembers: readonly string[];
}

/** How one language spells the test. */
export interface TestDialect {
  readonly language: Language;
  readonly extension: string;
  /** What ends a statement. */
  readonly end: string;
  instanceOf(className: string): string;
  testClass(plan: TestPlan): string;
}

/** A class file cannot hold a string constant of more than 65,535 bytes. */
const CONSTANT_CHARS = 16_000;

/** A text's lines, with long ones cut, to be joined when the test runs. */
export function piecesOf(text: string): string[] {
  const lines = text.match(/[^\n]*\n|[^\n]+/g) ?? [''];
  const isReadable = lines.length <= 200 && text.length <= CONSTANT_CHARS;
  return isReadable ? lines : (text.match(new RegExp(`[^]{1,${CONSTANT_CHARS}}`, 'g')) ?? ['']);
}

/** Indents only each piece's first line, since a later one may be inside a multi-line string. */
export const indented = (pieces: readonly string[], spaces: number): string =>
  pieces.map((piece) => ' '.repeat(spaces) + piece).join('\n');
