import { capitalized } from '../../common/words.ts';
import { formatStep } from '../../stream/location.ts';
import { requireOneOf } from '../../stream/option-checks.ts';
import { EXTRACT_MODES, type ExtractMode } from '../mode.ts';
import type { PathQuery, Selector } from '../query.ts';
import { ascii, type Code, type Dialect, onlyIf } from './dialect.ts';
import { JAVA } from './java.ts';
import { KOTLIN } from './kotlin.ts';

export interface SkipLoopOptions {
  /** The default is `java`. */
  readonly language?: 'java' | 'kotlin';
  /** The default is `all`. */
  readonly mode?: ExtractMode;
  readonly lenient?: boolean;
  /** The input holds one document a line. */
  readonly lines?: boolean;
}

type Step = Extract<Selector, { kind: 'name' | 'index' | 'wildcard' }>;

const PURPOSES: Record<ExtractMode, string> = {
  all: 'Reads to the end and gives every match of',
  first: 'Leaves the rest of the input unchecked after the first match of',
  unique: 'Reads to the end and requires exactly one match of',
};

/** Why the query cannot be written as a skip loop; undefined if it can. */
export function skipLoopObstacle(query: PathQuery): string | undefined {
  for (const { descendant, selectors } of query.segments) {
    const [selector] = selectors;
    if (descendant) return 'a descendant segment';
    if (selectors.length > 1) return 'a union';
    if (selector.kind === 'slice' || selector.kind === 'filter') return `a ${selector.kind}`;
    if (selector.kind === 'index' && selector.index < 0) return 'an index that counts from the end';
  }
  return undefined;
}

/**
 * A whole program that reads the query's matches from standard input with Gson's `JsonReader`, skipping all else.
 * @throws RangeError if the query has a `skipLoopObstacle`.
 */
export function skipLoop(query: PathQuery, options: SkipLoopOptions = {}): string {
  const { language = 'java', mode = 'all', lenient, lines } = options;
  requireOneOf('language', language, ['java', 'kotlin']);
  requireOneOf('mode', mode, EXTRACT_MODES);
  const obstacle = skipLoopObstacle(query);
  if (obstacle) throw new RangeError(`A skip loop follows names, indexes and wildcards; this path has ${obstacle}`);
  const steps = query.segments.map(({ selectors }) => selectors[0] as Step);
  const dialect = language === 'java' ? JAVA : KOTLIN;
  const { end } = dialect;
  const names = methodNames(steps);
  const more = `${mode === 'first' ? 'match == null && ' : ''}reader.peek() != JsonToken.END_DOCUMENT`;

  const readDocument = [
    ...onlyIf(Boolean(lenient || lines), `reader.setLenient(true)${end}`),
    `${lines ? `while (${more}) ` : ''}${names[0]}()${end}`,
    ...onlyIf(!lines && mode !== 'first', `if (${more}) ${dialect.throwParseError('Data after the document')}`),
  ];
  const methods = steps.flatMap((step, at) => {
    const onward = [`${names[at + 1]}()${end}`, ...onlyIf(mode === 'first', `if (match != null) return${end}`)];
    return dialect.method(names[at], stepBody(step, onward, dialect));
  });
  const path = steps.map((step) => (step.kind === 'wildcard' ? '[*]' : formatStep(keyOf(step)))).join('');
  const comment = `// ${PURPOSES[mode]} $${ascii(path)}`;
  return render(dialect.file({ comment, mode, readDocument, methods }), dialect.indent, '');
}

/** Reads one value, and runs `onward` before each child that the step selects. A value of another kind is skipped. */
function stepBody(step: Step, onward: Code, dialect: Dialect): Code {
  const statement = (call: string): string => `reader.${call}()${dialect.end}`;
  const orSkip = ['} else {', [statement('skipValue')], '}'];
  const choose = (condition: string): Code => [`if (${condition}) {`, onward, ...orSkip];
  const loop = (body: Code): Code => ['while (reader.hasNext()) {', body, '}'];
  const inside = (container: 'Object' | 'Array', body: Code, prefix = ''): Code => [
    `${prefix}if (reader.peek() == JsonToken.BEGIN_${container.toUpperCase()}) {`,
    [statement(`begin${container}`), ...body, statement(`end${container}`)],
  ];
  switch (step.kind) {
    case 'name':
      return [...inside('Object', loop(choose(dialect.nextNameIs(step.name)))), ...orSkip];
    case 'index':
      return [...inside('Array', dialect.countingLoop(choose(`index == ${step.index}L`))), ...orSkip];
    case 'wildcard':
      return [
        ...inside('Array', loop(onward)),
        ...inside('Object', loop([statement('nextName'), ...onward]), '} else '),
        ...orSkip,
      ];
  }
}

function keyOf(step: Exclude<Step, { kind: 'wildcard' }>): string | number {
  return step.kind === 'name' ? step.name : step.index;
}

/** A distinct method name for each step, then the one for the match. */
function methodNames(steps: readonly Step[]): string[] {
  const names: string[] = [];
  for (const step of steps) {
    const base = methodName(step);
    let name = base;
    for (let count = 2; names.includes(name); count++) name = `${base}${count}`;
    names.push(name);
  }
  return [...names, 'readMatch'];
}

function methodName(step: Step): string {
  if (step.kind === 'wildcard') return 'visitEach';
  if (step.kind === 'index') return `findElement${step.index}`;
  const words = step.name.slice(0, 40).match(/[A-Za-z\d]+/g) ?? ['member'];
  return `find${words.map(capitalized).join('')}`;
}

function render(code: Code, indent: string, margin: string): string {
  return code
    .map((line) => (typeof line === 'string' ? `${line && margin}${line}\n` : render(line, indent, margin + indent)))
    .join('');
}
