import { CircleCheck } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { listed } from '../../../core/diagnose/phrases.ts';
import { type Alternative, type Diagnosis, hintsAtRename } from '../../../core/diagnose/problem.ts';
import { bytesOfFault } from '../../../core/stream/fault.ts';
import { countOf, formatCount, formatPlace } from '../../format.ts';
import { answerOf, currentAnswerOf, type JobState } from '../../model/jobs.ts';
import { JobTrouble } from '../../shared/JobTrouble.tsx';
import { Places } from '../../shared/Places.tsx';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { classes } from '../../ui/classes.ts';
import { Empty } from '../../ui/Empty.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { ExceptionBox } from './ExceptionBox.tsx';
import { ProblemItem } from './ProblemItem.tsx';
import { Prose } from '../../shared/Prose.tsx';
import './problems.css';

const PAGE_SIZE = 50;

const WAITING: Partial<Record<JobState<unknown>['status'], string>> = {
  idle: 'Problems are looked for once the result is complete.',
  running: 'Looking for problems…',
};

interface ShownDiagnosis {
  readonly diagnosis: Diagnosis | undefined;
  readonly isStale: boolean;
  readonly isTryingFixes: boolean;
}

function useDiagnosis(): ShownDiagnosis {
  const { diagnosisSlot } = usePart('diagnosis');
  const state = useStore(diagnosisSlot);
  const { isThorough } = usePartState('diagnosis');
  const latest = useStore(diagnosisSlot.latest).output;
  const current = currentAnswerOf(state);
  return { diagnosis: current ?? latest, isStale: !current, isTryingFixes: isThorough && state.status === 'running' };
}

export function ProblemCount(): ReactNode {
  const { diagnosis } = useDiagnosis();
  const isBroken = usePartState('json', ({ status, document }) => status === 'broken' && document?.blob.size !== 0);
  const serious = diagnosis?.problems.filter(({ severity }) => severity !== 'note');
  const count = serious?.length ?? Number(isBroken);
  return count > 0 && <span className={classes('badge', serious?.[0].severity ?? 'error')}>{formatCount(count)}</span>;
}

export function ProblemsView(): ReactNode {
  const { diagnosisSlot } = usePart('diagnosis');
  const { setSettings } = usePart('workspace');
  const { request } = usePartState('run');
  const state = useStore(diagnosisSlot);
  const { diagnosis, ...status } = useDiagnosis();
  const { failOnUnknown, roundTrip = false } = usePartState('workspace', ({ settings }) => settings);

  return (
    <>
      <JobTrouble slot={diagnosisSlot} />
      {!request && <WithoutCode />}
      {request && diagnosis && <Findings diagnosis={diagnosis} {...status} />}
      {request && !diagnosis && <Empty>{WAITING[state.status]}</Empty>}
      <ExceptionBox>
        <Checkbox
          label="Fail on unknown names"
          className="hint"
          checked={failOnUnknown}
          onChange={(isOn) => setSettings({ failOnUnknown: isOn })}
        />
        <Checkbox
          label="Round trip"
          className="hint"
          title="Also write each value back, and report what is lost or changed"
          checked={roundTrip}
          onChange={(isOn) => setSettings({ roundTrip: isOn || undefined })}
        />
      </ExceptionBox>
    </>
  );
}

function WithoutCode(): ReactNode {
  const fault = usePartState('json', ({ status, fault, document }) =>
    status === 'broken' && document?.blob.size ? fault : undefined,
  );
  return (
    <>
      {fault && (
        <Notice tone="warning">
          <p className="places">
            <span>{fault.message}</span>
            <Places origin="problems" path={formatPlace(fault.at)} bytes={bytesOfFault(fault)} />
          </p>
        </Notice>
      )}
      <Empty>
        With code, this lists all that Gson would throw on or silently lose, each with a fix that was tried on your
        JSON.
      </Empty>
    </>
  );
}

function Findings({ diagnosis, ...status }: ShownDiagnosis & { readonly diagnosis: Diagnosis }): ReactNode {
  const { diagnose } = usePart('diagnosis');
  const { problems, otherwise, refusal } = diagnosis;
  const { isThorough } = usePartState('diagnosis');
  const [limit, setLimit] = useState(PAGE_SIZE);
  const serious = problems.filter(({ severity }) => severity !== 'note');
  const doubts = serious.length === 0 ? problems.filter(hintsAtRename) : [];
  const notes = problems.filter((problem) => problem.severity === 'note' && !doubts.includes(problem));
  const list = (some: typeof problems): ReactNode => (
    <>
      <ul>
        {some.slice(0, limit).map((problem, index) => (
          <ProblemItem
            key={`${index}/${serious.length} ${problem.pathPattern}`}
            problem={problem}
            isAlone={serious.length === 1}
            {...status}
          />
        ))}
      </ul>
      {some.length > limit && (
        <p className="padded">
          <Button
            label={`Show more (${formatCount(some.length - limit)} left)`}
            className="link"
            onClick={() => setLimit(limit + PAGE_SIZE)}
          />
        </p>
      )}
    </>
  );

  return (
    <div
      className={classes('scroll', status.isStale && 'stale')}
      tabIndex={0}
      aria-busy={status.isStale || status.isTryingFixes}
    >
      {refusal && (
        <Notice tone="warning">
          <p className="places">
            <span>The code could not be run to its end: {refusal.message}</span>
            <Places origin="problems" code={refusal.code} />
          </p>
        </Notice>
      )}
      {serious.length === 0 && !refusal && (doubts.length > 0 ? <MaybeRenamed /> : <AllClear />)}
      {serious.length > 0 && !isThorough && (
        <Notice>
          Each fix is tried on the whole document, which takes a while for one so large.{' '}
          <Button label="Find fixes" className="link" onClick={() => diagnose(true)} />
        </Notice>
      )}
      {list([...serious, ...doubts])}
      {merged(otherwise).map((alternative) => (
        <Otherwise key={alternative.message} {...alternative} />
      ))}
      {notes.length > 0 && (
        <details className="problem-notes">
          <summary className="muted">{countOf(notes.length, 'note')}, probably harmless</summary>
          {list(notes)}
        </details>
      )}
    </div>
  );
}

/** A path that selects nothing must not pass for JSON that binds well. */
function AllClear(): ReactNode {
  const { bindSlot } = usePart('run');
  const hasPath = usePartState('run', ({ request }) => Boolean(request?.path));
  const output = useStore(bindSlot, answerOf);
  if (hasPath && output?.matchCount === 0 && output.entry !== 'main') {
    return <Notice tone="warning">The path matches nothing, so nothing was checked.</Notice>;
  }
  return (
    <div className="problem">
      <CircleCheck className="success" />
      <p>No problems found.</p>
    </div>
  );
}

function MaybeRenamed(): ReactNode {
  const findingsTab = usePart('findingsTab');
  return (
    <Notice tone="warning">
      Nothing is sure to go wrong, but members may have been renamed.{' '}
      <Button
        label="Compare with an earlier response"
        className="link"
        onClick={() => findingsTab.setState({ tab: 'compare' })}
      />
    </Notice>
  );
}

/** Versions that differ in the same way share a line, which leads to the first of them. */
function merged(alternatives: readonly Alternative[]): Alternative[] {
  const effectOf = ({ message, gsonVersion }: Alternative): string =>
    gsonVersion ? message.replace(gsonVersion, '') : message;
  return alternatives.flatMap((each) => {
    const alike = alternatives.filter((other) => effectOf(other) === effectOf(each));
    const versions = alike.flatMap(({ gsonVersion }) => gsonVersion ?? []);
    if (each !== alike[0]) return [];
    return { ...each, message: each.message.replace(versions.at(0) ?? '', listed(versions, 'or')) };
  });
}

function Otherwise({ message, entry, gsonVersion, jdkVersion }: Alternative): ReactNode {
  const { setSettings } = usePart('workspace');
  const change = {
    ...(entry && { entry }),
    ...(gsonVersion && { gson: gsonVersion }),
    ...(jdkVersion && { jdk: jdkVersion }),
  };
  const { compareWith } = usePart('pin');
  return (
    <Notice>
      <Prose text={`${message}.`} /> <Button label="Show me" className="link" onClick={() => setSettings(change)} />{' '}
      <Button label="Side by side" className="link" onClick={() => compareWith(change)} />
    </Notice>
  );
}
