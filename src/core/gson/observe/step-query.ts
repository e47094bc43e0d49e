import { countLeading } from '../../seek/bisect.ts';
import type { StepOutline } from './reports.ts';

/** Which steps count: all, the user's statements, those that end a field, or those that write a token of the output. */
export const GRAINS = ['steps', 'lines', 'fields', 'tokens'] as const;

export type Grain = (typeof GRAINS)[number];

export type StepCounts = Record<Grain, number>;

export interface Breakpoints {
  readonly lines: readonly { readonly file: string; readonly line: number }[];
  /** The offsets at which JSON tokens start, ascending. */
  readonly values: readonly number[];
  /** At each adapter that returns in the wrong place. */
  readonly misreads?: boolean;
  /** A JSONPath query. It and `condition` can only be answered by running the code. */
  readonly path?: string;
  /** An expression in the code's language. The stop is at each statement before which it has turned true. */
  readonly condition?: string;
}

/** The nearest step after or before step `from` that counts and is no deeper than `maxDepth`, or is on a breakpoint. */
export interface StepQuery {
  readonly from: number;
  readonly direction: 'forward' | 'back';
  readonly grain: Grain;
  /** Left out, only breakpoints count. */
  readonly maxDepth?: number;
  readonly breakpoints: Breakpoints;
}

export type StepAddress =
  // A step by its number among those that count.
  | { readonly grain: Grain; readonly ordinal: number }
  // The first step that has taken the input or the output past an offset.
  | { readonly byteOffset: number; readonly direction?: Direction };

export type Direction = 'reading' | 'writing';

export type StepCommand = 'step' | 'back' | 'over' | 'out' | 'continue' | 'continue-back';

export const stepAddress = (index: number): StepAddress => ({ grain: 'steps', ordinal: index });

export function counts(step: StepOutline, grain: Grain): boolean {
  if (grain === 'tokens') return step.isOutput;
  return grain === 'steps' || (grain === 'lines' ? step.kind === 'statement' : step.endsField);
}

/** How many steps that count come before it. */
export function ordinalOf(step: StepOutline, grain: Grain): number {
  if (grain === 'tokens') return step.tokensBefore;
  return grain === 'steps' ? step.index : grain === 'lines' ? step.linesBefore : step.fieldsBefore;
}

/** For an offset, later steps may pass too. */
export function isAt(address: StepAddress, step: StepOutline): boolean {
  if ('grain' in address) return counts(step, address.grain) && ordinalOf(step, address.grain) === address.ordinal;
  const reached = address.direction === 'writing' ? step.writerOffset : Math.max(step.readerOffset, takenTo(step));
  return reached > address.byteOffset;
}

/** A call that throws has not moved the reader, yet its token is its own. */
const takenTo = (step: StepOutline): number => (consumesToken(step) ? (step.bytes?.to ?? 0) : 0);

export function queryFor(
  command: StepCommand,
  { index, depth }: Pick<StepOutline, 'index' | 'depth'>,
  breakpoints: Breakpoints,
  grain: Grain = 'steps',
): StepQuery {
  const anyDepth = Number.MAX_SAFE_INTEGER;
  const maxDepths = { step: anyDepth, back: anyDepth, over: depth, out: depth - 1 };
  return {
    from: index,
    direction: command === 'back' || command === 'continue-back' ? 'back' : 'forward',
    maxDepth: command === 'continue' || command === 'continue-back' ? undefined : maxDepths[command],
    grain,
    breakpoints,
  };
}

export function liesAhead({ from, direction }: StepQuery, { index }: StepOutline): boolean {
  return direction === 'forward' ? index > from : index < from;
}

/** Leaves out the breakpoints' `path` and `condition`. */
export function stopsAt(query: StepQuery, step: StepOutline): boolean {
  if (!liesAhead(query, step)) return false;
  const { maxDepth, grain, breakpoints } = query;
  if (maxDepth !== undefined && step.depth <= maxDepth && counts(step, grain)) return true;
  const { kind, code, bytes } = step;
  if (kind === 'statement' || kind === 'adapter' || kind === 'write')
    return breakpoints.lines.some(({ file, line }) => code?.line === line && code.file === file);
  if (kind === 'return') return step.misread !== undefined && breakpoints.misreads === true;
  const { values } = breakpoints;
  if (!bytes || !consumesToken(step)) return false;
  return values[countLeading(values.length, (index) => values[index] < bytes.from)] === bytes.from;
}

/** Whether the step takes its token, or tries to, rather than only looking at it. */
export function consumesToken({ kind, call }: Pick<StepOutline, 'kind' | 'call'>): boolean {
  return kind === 'take' || (kind === 'reader' && !isLookAhead(call));
}

export function isLookAhead(readerMethod: string): boolean {
  return readerMethod === 'peek' || readerMethod === 'hasNext';
}

/** Undefined if the answer is not among `steps`. */
export function findStep<Step extends StepOutline>(steps: readonly Step[], query: StepQuery): Step | undefined {
  const stops = (step: Step): boolean => stopsAt(query, step);
  return query.direction === 'forward' ? steps.find(stops) : steps.findLast(stops);
}
