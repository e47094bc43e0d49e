import { type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import type { Example, FieldCounts, PathCounts } from '../../../core/compare/coverage/counts.ts';
import { remarksOn } from '../../../core/compare/coverage/remarks.ts';
import type { SurveyResult } from '../../../core/compare/responses/survey.ts';
import type { CodeRange } from '../../../core/jvm/refusal.ts';
import type { SurveyOutput } from '../../../jobs/responses/survey.ts';
import { countOf, formatCount } from '../../format.ts';
import { answerOf, hasStopped } from '../../model/jobs.ts';
import { JobTrouble } from '../../shared/JobTrouble.tsx';
import { Prose } from '../../shared/Prose.tsx';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Empty } from '../../ui/Empty.tsx';
import { classes } from '../../ui/classes.ts';
import { Premises } from './Premises.tsx';
import './responses.css';

const MOST_ROWS_SHOWN = 400;
const STATES = ['set', 'null', 'absent'] as const;

const hasGap = (counts: FieldCounts): boolean => counts.null + counts.absent + counts.failed > 0;

/** For each field, how often it was set, null or absent; and the members that nothing reads. Each count leads to an example. */
export function CoverageView(): ReactNode {
  const { surveySlot } = usePart('responses');
  const state = useStore(surveySlot);
  const output = answerOf(state);
  return (
    <>
      <JobTrouble slot={surveySlot} />
      {!output && !hasStopped(state) && <Empty>Counting…</Empty>}
      {output && !output.counts && <Premises output={output} />}
      {output?.counts && (
        <div className={classes('responses', state.status === 'stale' && 'stale')}>
          <Counts output={output} counts={output.counts} />
        </div>
      )}
    </>
  );
}

function Counts({ output, counts }: { readonly output: SurveyOutput; readonly counts: SurveyResult }): ReactNode {
  const { kind } = usePartState('responses');
  const [onlyGaps, setOnlyGaps] = useState(false);
  const { documents, failures, types } = counts;
  const fields = onlyGaps ? counts.fields.filter(hasGap) : counts.fields;
  const unread = counts.paths.filter((path) => path.unread > 0).sort((one, other) => other.unread - one.unread);
  const leftOut = output.total - documents;
  const cutShort = failures.find(({ isPartial }) => isPartial);
  const whole = counts.fields.filter((each) => !hasGap(each)).length;
  return (
    <>
      <div className="toolbar">
        <span>
          {formatCount(whole)} of {countOf(counts.fields.length, 'field')} always set
          {kind !== 'document' && `, in ${countOf(documents, 'response')}`}
          {leftOut > 0 && <span className="muted"> ({formatCount(leftOut)} left out)</span>}
        </span>
        <span className="spacer" />
        <Checkbox label="Only gaps" className="coverage-gaps" checked={onlyGaps} onChange={setOnlyGaps} />
      </div>
      <div className="scroll" tabIndex={0} role="group" aria-label="Counts">
        {kind !== 'document' && <Premises output={output} />}
        {cutShort && (
          <p className="hint premise">
            What follows a failure may not be counted: <Prose text={cutShort.message} />.
          </p>
        )}
        {counts.fields.length === 0 && <p className="hint premise">No object of your classes was bound.</p>}
        {fields.length > 0 && (
          <table className="coverage" aria-label="Fields">
            <thead>
              <tr>
                <th scope="col">Field</th>
                <th scope="col">Set</th>
                <th scope="col">Null</th>
                <th scope="col">Absent</th>
              </tr>
            </thead>
            <tbody>
              {fields.slice(0, MOST_ROWS_SHOWN).map((each) => (
                <FieldRow key={each.field} counts={each} />
              ))}
            </tbody>
          </table>
        )}
        <Rest count={fields.length} noun="field" />
        {unread.length > 0 && <Unread paths={unread} saysType={new Set(types.map(({ type }) => type)).size > 1} />}
      </div>
    </>
  );
}

function FieldRow({ counts }: { readonly counts: FieldCounts }): ReactNode {
  const { field, at, examples, byValue } = counts;
  const dot = field.lastIndexOf('.') + 1;
  return (
    <tr>
      <th scope="row">
        <code>
          <span className="muted">{field.slice(0, dot)}</span>
          {field.slice(dot)}
        </code>
        {remarksOn(counts, formatCount).map(({ about, text }) => (
          <ExampleButton
            key={about}
            text={text}
            of={field}
            example={examples[about]}
            code={at}
            className={about === 'failed' ? 'error' : 'warning'}
          />
        ))}
        {byValue && (
          <span
            className="badge"
            title="Your adapter fills it from no member of its own, so it is counted by what it holds"
          >
            by value
          </span>
        )}
      </th>
      {STATES.map((state) => (
        <td key={state}>
          {counts[state] === 0 ? (
            <span className="muted">0</span>
          ) : (
            <ExampleButton
              text={formatCount(counts[state])}
              of={`${field} ${state}`}
              example={examples[state]}
              code={at}
            />
          )}
        </td>
      ))}
    </tr>
  );
}

function Unread({ paths, saysType }: { readonly paths: readonly PathCounts[]; readonly saysType: boolean }): ReactNode {
  return (
    <>
      <table className="coverage" aria-label="Unread members">
        <thead>
          <tr>
            <th scope="col">Members that nothing reads</th>
            <th scope="col">Times</th>
          </tr>
        </thead>
        <tbody>
          {paths.slice(0, MOST_ROWS_SHOWN).map(({ path, type, unread, examples }) => (
            <tr key={type + path}>
              <th scope="row">
                <code>{path}</code>
                {saysType && <span className="muted">of {type}</span>}
              </th>
              <td>
                <ExampleButton text={formatCount(unread)} of={`${path} unread`} example={examples.unread} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Rest count={paths.length} noun="member" />
    </>
  );
}

function Rest({ count, noun }: { readonly count: number; readonly noun: string }): ReactNode {
  const rest = count - MOST_ROWS_SHOWN;
  return (
    rest > 0 && (
      <p className="hint premise">
        And {countOf(rest, `more ${noun}`)}, which <code>peekson coverage</code> lists.
      </p>
    )
  );
}

interface ExampleProps {
  readonly text: string;
  /** What is counted, for those who do not see the row and the column. */
  readonly of: string;
  readonly example: Example | undefined;
  readonly code?: CodeRange;
  readonly className?: string;
}

function ExampleButton({ text, of, example, code, className }: ExampleProps): ReactNode {
  const { show } = usePart('responses');
  return (
    <Button
      label={text}
      aria-label={`${of}: ${text}`}
      title={example && `Show the first, at ${example.path}`}
      className={classes('link', className)}
      onClick={() => example && void show({ ...example, code })}
    />
  );
}
