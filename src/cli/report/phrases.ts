// What several reports word alike.
import type { Problem } from '../../core/diagnose/problem.ts';
import type { CodeRange } from '../../core/jvm/refusal.ts';
import type { Grounds } from '../../core/run/grounds.ts';

const FLAGS = { gson: '--using', type: '--type' };

/** A type that has no other beside it was no choice. */
export function groundsLines({ choices = [], assumptions = [] }: Partial<Grounds>): string[] {
  return [
    ...choices
      .filter(({ about, others }) => about === 'gson' || others.length > 0)
      .map(({ about, message, ambiguous }) => `note: ${message}${ambiguous ? `. Choose with ${FLAGS[about]}` : ''}`),
    ...assumptions.map(({ message }) => `assumed: ${message}`),
  ];
}

export const placeOf = ({ file, line }: CodeRange): string => `${file}:${line}`;

export const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/** Where in the code a problem is, and what Gson throws for it. */
export function causeLines({ code, gsonMessage }: Partial<Pick<Problem, 'code' | 'gsonMessage'>>): string[] {
  return [
    ...(code ? [`code: ${placeOf(code)}`] : []),
    ...(gsonMessage ? [`Gson: ${gsonMessage.split('\n', 1)[0]}`] : []),
  ];
}
