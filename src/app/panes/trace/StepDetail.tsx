import type { ReactNode } from 'react';
import type { AdapterChoice, AdapterFrame, TraceStep, Variable } from '../../../core/gson/observe/reports.ts';
import { builtAt } from '../../model/trace/partial-result.ts';
import { describeLine } from '../../shared/Places.tsx';
import { VariableList } from '../../shared/VariableList.tsx';
import { WhyThisAdapter } from '../../shared/WhyThisAdapter.tsx';
import { usePart } from '../../shared/workbench.ts';
import { Notice } from '../../ui/Notice.tsx';

const MAX_FRAMES = 30;

interface StepDetailProps {
  readonly step: TraceStep;
  readonly adapters: readonly AdapterChoice[];
}

/** The state of the run at one step: the adapters that are reading, the variables, and the object so far. */
export function StepDetail({ step, adapters }: StepDetailProps): ReactNode {
  const { select } = usePart('selection');
  const { stack, frames, misread, threw, result } = step;
  const built = builtAt(step);
  const choice = step.adapter === undefined ? undefined : adapters[step.adapter];

  function showFrame({ bytes, code }: AdapterFrame): void {
    select({ bytes: bytes && { from: bytes.from, to: bytes.from }, code, origin: 'trace' });
  }

  return (
    <div className="step-detail" role="group" aria-label="State at this step" tabIndex={0}>
      {misread && <Notice tone="warning">{misread.message}</Notice>}
      {threw && <p className="step-exception error mono">{result}</p>}
      <div className="step-state">
        <div>
          <h3>
            Adapter stack
            {choice && <WhyThisAdapter choice={choice} />}
          </h3>
          {!stack && <p className="muted">No adapter is reading.</p>}
          <ol className="mono">
            {framesOf(stack).map((frame, index) => (
              <li key={index}>
                <button type="button" className="option" title={`Reads ${frame.type}`} onClick={() => showFrame(frame)}>
                  <span className="truncate">
                    {frame.label && <span className="syntax-name">{frame.label} </span>}
                    {frame.adapter}
                  </span>
                </button>
              </li>
            ))}
          </ol>
        </div>
        <div>
          {frames.slice(0, MAX_FRAMES).map(({ method, code, variables }, index) => (
            <Variables key={index} title={method} hint={code && describeLine(code)} variables={variables} />
          ))}
          {built && <Variables title={built.type} hint="built so far" variables={built.members} />}
        </div>
      </div>
    </div>
  );
}

function framesOf(innermost: AdapterFrame | undefined): AdapterFrame[] {
  const frames: AdapterFrame[] = [];
  for (let frame = innermost; frame && frames.length < MAX_FRAMES; frame = frame.caller) frames.push(frame);
  return frames;
}

interface VariablesProps {
  readonly title: string;
  readonly hint?: string;
  readonly variables: readonly Variable[];
}

function Variables({ title, hint, variables }: VariablesProps): ReactNode {
  return (
    <>
      <h3>
        <span className="truncate">{title}</span> <span className="hint">{hint}</span>
      </h3>
      <VariableList variables={variables} />
    </>
  );
}
