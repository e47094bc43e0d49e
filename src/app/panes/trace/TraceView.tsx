import type { HTMLAttributes, KeyboardEvent, ReactNode } from 'react';
import { useStore } from 'zustand';
import type { TraceStep } from '../../../core/gson/observe/reports.ts';
import { stepAddress } from '../../../core/gson/observe/step-query.ts';
import type { ByteRange } from '../../../core/stream/byte-source.ts';
import type { TraceOutput } from '../../../jobs/binding/trace-messages.ts';
import { countOf, formatCount } from '../../format.ts';
import { hasStopped } from '../../model/jobs.ts';
import { stepNumbered } from '../../model/trace/step-search.ts';
import { JobTrouble } from '../../shared/JobTrouble.tsx';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { classes } from '../../ui/classes.ts';
import { Empty } from '../../ui/Empty.tsx';
import { RowList } from '../../ui/rows/RowList.tsx';
import { StepDetail } from './StepDetail.tsx';
import './trace.css';

const MAX_INDENT = 16;

export function TraceView(): ReactNode {
  const { traceSlot } = usePart('trace');
  const state = useStore(traceSlot);
  const { request } = usePartState('run');
  const trace = useStore(traceSlot.latest).output;
  if (!request)
    return <Empty>With code, every adapter, reader call and statement is listed here, to step through.</Empty>;
  if (hasStopped(state)) return <JobTrouble slot={traceSlot} />;
  if (!trace) return <Empty>The trace is recorded once the result is complete.</Empty>;
  if (trace.steps.length === 0) return <Empty>Nothing ran. Result says why.</Empty>;
  return <Steps trace={trace} isStale={state.status !== 'done'} />;
}

function Steps({ trace, isStale }: { readonly trace: TraceOutput; readonly isStale: boolean }): ReactNode {
  const { runCommand, goToStep } = usePart('trace');
  const { steps, failedStep } = trace;
  const first = steps[0].index;
  const current = stepNumbered(steps, usePartState('trace').step?.index);
  const failed = stepNumbered(steps, failedStep);

  function onKeyDown(event: KeyboardEvent): void {
    if (!current || (event.key !== 'ArrowDown' && event.key !== 'ArrowUp')) return;
    event.preventDefault();
    runCommand(event.key === 'ArrowDown' ? 'step' : 'back');
  }

  const shown = current ?? failed;
  return (
    <div className={classes('trace', isStale && 'stale')} aria-busy={isStale}>
      <RowList
        role="listbox"
        label="Steps of the run"
        className="mono"
        rowCount={steps.length}
        activeRow={shown && shown.index - first}
        onActivate={(row) => !isStale && goToStep(steps[row])}
        onKeyDown={onKeyDown}
        renderRow={(row) => stepRow(steps[row])}
      />
      <TraceStatus trace={trace} current={shown} />
      {shown && <StepDetail step={shown} adapters={trace.adapters} />}
    </div>
  );
}

/** Far into a file, two whole offsets would leave no room for the call. */
const spanOf = ({ from, to }: ByteRange): string =>
  to < 10_000 ? `${from}–${to}` : `${formatCount(from)} +${formatCount(to - from)}`;

function stepRow(step: TraceStep): HTMLAttributes<HTMLDivElement> {
  const { call, target, result, threw, misread, bytes, code } = step;
  // Writing looks as reading does.
  const kind = step.kind === 'write' ? 'adapter' : step.kind === 'wrote' ? 'return' : step.kind;

  return {
    className: classes('step', `step-${kind}`, threw && 'step-threw'),
    children: (
      <>
        <span className="truncate spacer" style={{ paddingLeft: `${Math.min(step.depth, MAX_INDENT) * 1.5}ch` }}>
          {kind === 'adapter' && <span className="muted">▸ </span>}
          {kind === 'return' && '◂ '}
          <span className="step-call">{kind === 'reader' || kind === 'writer' ? `${call}()` : call}</span>
          {kind === 'adapter' && target && !call.endsWith(target) && <span className="muted"> {target}</span>}
          {result !== undefined && kind !== 'adapter' && (
            <span className={threw ? 'error' : 'muted'}>
              {' '}
              {threw ? '✖' : '→'} {result}
            </span>
          )}
        </span>
        {misread && (
          <span className="badge warning">{misread.kind === 'too-little' ? 'read too little' : 'read too much'}</span>
        )}
        <span className="step-place" title={bytes && `Bytes ${formatCount(bytes.from)} to ${formatCount(bytes.to)}`}>
          {kind === 'statement' ? code && `line ${code.line}` : bytes && spanOf(bytes)}
        </span>
      </>
    ),
  };
}

function TraceStatus({ trace, current }: { readonly trace: TraceOutput; readonly current?: TraceStep }): ReactNode {
  const { goToFirstMatch, goTo } = usePart('trace');
  const { clearBreakpoints } = usePart('breakpoints');
  const { steps, hasMore } = trace;
  const first = steps[0].index;
  const last = first + steps.length - 1;
  const { fromMatch } = usePartState('trace');
  const lineCount = usePartState('breakpoints', ({ lines }) => lines.length);
  const breakpointCount = lineCount + usePartState('annotations', ({ valueBreakpoints }) => valueBreakpoints.length);
  const isAtFailure = current !== undefined && current.index === trace.failedStep;
  const total = hasMore ? `more than ${formatCount(last + 1)}` : formatCount(last + 1);

  return (
    <div className="trace-status hint">
      <span className="truncate spacer" aria-live="polite">
        {current
          ? `${isAtFailure ? 'Threw at step' : 'Step'} ${formatCount(current.index + 1)} of ${total}`
          : `${total} steps${breakpointCount === 0 ? ' · click a line number to break there' : ''}`}
        {fromMatch > 0 && `, from match ${formatCount(fromMatch + 1)}`}
        {current && ` · reader at byte ${formatCount(current.readerOffset)}`}
      </span>
      {first === 0 && fromMatch > 0 && <Button label="Earlier" className="link" onClick={goToFirstMatch} />}
      {first > 0 && <Button label="Earlier" className="link" onClick={() => goTo(stepAddress(first - 1))} />}
      {hasMore && <Button label="Later" className="link" onClick={() => goTo(stepAddress(last + 1))} />}
      {breakpointCount > 0 && (
        <Button label={`Clear ${countOf(breakpointCount, 'breakpoint')}`} className="link" onClick={clearBreakpoints} />
      )}
    </div>
  );
}
