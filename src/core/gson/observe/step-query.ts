import type { TraceStep } from './reports.ts';

export interface Breakpoints {
  readonly lines: readonly { readonly file: string; readonly line: number }[];
  /** The offsets at which JSON tokens start. */
  readonly values: readonly number[];
}

/** The nearest step after or before step `from` that is no deeper than `maxDepth`, or is on a breakpoint. */
export interface StepQuery {
  readonly from: number;
  readonly direction: 'forward' | 'back';
  /** Left out, only breakpoints count. */
  readonly maxDepth?: number;
  readonly breakpoints: Breakpoints;
}

export type StepCommand = 'step' | 'back' | 'over' | 'out' | 'continue' | 'continue-back';

/** All that a query looks at. */
export type StepOutline = Pick<TraceStep, 'index' | 'kind' | 'depth' | 'call' | 'bytes' | 'code'>;

export function queryFor(command: StepCommand, { index, depth }: StepOutline, breakpoints: Breakpoints): StepQuery {
  const anyDepth = Number.MAX_SAFE_INTEGER;
  const maxDepths = { step: anyDepth, back: anyDepth, over: depth, out: depth - 1 };
  return {
    from: index,
    direction: command === 'back' || command === 'continue-back' ? 'back' : 'forward',
    maxDepth: command === 'continue' || command === 'continue-back' ? undefined : maxDepths[command],
    breakpoints,
  };
}

export function stopsAt({ from, direction, maxDepth, breakpoints }: StepQuery, step: StepOutline): boolean {
  if (direction === 'forward' ? step.index <= from : step.index >= from) return false;
  if (maxDepth !== undefined && step.depth <= maxDepth) return true;
  const { code, bytes } = step;
  const isOnLine = breakpoints.lines.some(({ file, line }) => code?.file === file && code.line === line);
  if (step.kind === 'statement' || step.kind === 'adapter') return isOnLine;
  return consumesToken(step) && bytes !== undefined && breakpoints.values.includes(bytes.from);
}

/** Whether the step is a reader call that takes its token, or tries to, rather than only looking at it. */
export function consumesToken({ kind, call }: StepOutline): boolean {
  return kind === 'reader' && !isLookAhead(call);
}

export function isLookAhead(readerMethod: string): boolean {
  return readerMethod === 'peek' || readerMethod === 'hasNext';
}

/** Undefined if the answer is not among `steps`. */
export function findStep(steps: readonly TraceStep[], query: StepQuery): TraceStep | undefined {
  const stops = (step: TraceStep): boolean => stopsAt(query, step);
  return query.direction === 'forward' ? steps.find(stops) : steps.findLast(stops);
}
