// Pins a run, and shows what differs between that and the run as it is now.
import { CircleCheck, FolderOpen, Pin as PinIcon, PinOff } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import type { Comparison } from '../../../core/compare/comparison.ts';
import type { CompareOutput } from '../../../jobs/compare.ts';
import { countOf, formatCount } from '../../format.ts';
import { captionsOf } from '../../model/compare/captions.ts';
import type { Pin } from '../../model/compare/pin.ts';
import { hasStopped } from '../../model/jobs.ts';
import { JobTrouble } from '../../shared/JobTrouble.tsx';
import { Places } from '../../shared/Places.tsx';
import { Prose } from '../../shared/Prose.tsx';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { classes } from '../../ui/classes.ts';
import { Empty } from '../../ui/Empty.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { ChangeItem, type FixList } from './ChangeItem.tsx';
import { Platforms } from './Platforms.tsx';
import './compare.css';

const PAGE_SIZE = 100;

const WAYS_WITH_CODE = [
  { id: 'field', label: 'Fields', title: 'What each field gets, whatever the values are' },
  { id: 'result', label: 'Values', title: 'Each value that is bound, and each exception' },
  { id: 'value', label: 'Text', title: 'Each value of the JSON, without the code' },
] as const;

const WAYS_WITHOUT_CODE = [
  { id: 'value', label: 'Values', title: 'Each value of the JSON' },
  { id: 'shape', label: 'Shape', title: 'The members and their kinds, whatever the values are' },
] as const;

const SAME: Readonly<Record<Comparison['by'], string>> = {
  value: 'The two documents have the same values.',
  shape: 'The two documents have the same shape.',
  field: 'Nothing has changed for any field.',
  result: 'The two runs give the same result.',
};

export function CompareView({ Fixes }: { readonly Fixes: FixList }): ReactNode {
  const { pinRun, pinFile, unpin, compareBy, compareSlot } = usePart('pin');
  const { pin, by } = usePartState('pin');
  const hasCode = usePartState('run', ({ request }) => request !== undefined);
  const hasDocument = usePartState('json', ({ document }) => Boolean(document?.blob.size));
  const state = useStore(compareSlot);
  const { output } = useStore(compareSlot.latest);
  const found = output && 'comparison' in output ? output.comparison.by : undefined;
  const shownWay = by ?? (hasCode && found === 'shape' ? 'value' : found) ?? (hasCode ? 'field' : 'value');
  const total = output && 'comparison' in output ? output.comparison.changes.length + output.comparison.unlisted : 0;
  const pinButton = useRef<HTMLButtonElement>(null);
  const isPinned = pin !== undefined;
  const wasPinned = useRef(isPinned);
  // The control that pins or unpins is often gone after that, and the focus with it.
  useEffect(() => {
    if (wasPinned.current !== isPinned && document.activeElement === document.body) pinButton.current?.focus();
    wasPinned.current = isPinned;
  }, [isPinned]);

  return (
    <>
      <div className="toolbar">
        <Button
          ref={pinButton}
          label={pin ? 'Pin again' : 'Pin this run'}
          icon={PinIcon}
          variant="outlined"
          disabled={!hasDocument}
          onClick={pinRun}
        />
        {pin && <Button label="Unpin" icon={PinOff} iconOnly onClick={unpin} />}
        {!pin && (
          <label className="button file-button">
            <FolderOpen />
            <span className="button-label">Pin an earlier file</span>
            <input
              type="file"
              disabled={!hasDocument}
              onChange={({ target }) => target.files?.[0] && pinFile(target.files[0])}
            />
          </label>
        )}
        <span className="spacer muted truncate" role="status">
          {pin && total > 0 && countOf(total, 'change')}
        </span>
        {pin && (
          <Segmented<Comparison['by']>
            label="Compare by"
            options={hasCode ? WAYS_WITH_CODE : WAYS_WITHOUT_CODE}
            selected={shownWay}
            onSelect={compareBy}
          />
        )}
      </div>
      {!pin && (
        <div className="scroll padded form" tabIndex={0}>
          <p className="muted">
            Pin this run, then change the JSON, the code, the Gson or its version, and see the two side by side. Or pin
            the response of a day when it worked.
          </p>
          {hasCode && <Platforms />}
        </div>
      )}
      {pin && <JobTrouble slot={compareSlot} />}
      {pin && output && !hasStopped(state) && (
        <Sides pin={pin} output={output} isStale={state.status !== 'done'} Fixes={Fixes} />
      )}
      {pin && !output && !hasStopped(state) && <Empty>Comparing…</Empty>}
    </>
  );
}

interface SidesProps {
  readonly pin: Pin;
  readonly output: CompareOutput;
  readonly isStale: boolean;
  readonly Fixes: FixList;
}

function Sides({ pin, output, isStale, Fixes }: SidesProps): ReactNode {
  const { request } = usePartState('run');
  const document = usePartState('json', (json) => json.document);
  const [limit, setLimit] = useState(PAGE_SIZE);
  const captions = document ? captionsOf(pin, { document, request }, output.isSameJson) : [];
  if (captions.length === 0 && output.isSameJson && !('comparison' in output && output.comparison.changes.length > 0))
    return <Empty>This run is pinned. Now change the JSON, the code, the Gson or its version.</Empty>;

  const {
    changes = [],
    unlisted = 0,
    notes = [],
    assumptions = [],
    by = 'value',
  } = 'comparison' in output ? output.comparison : {};
  const total = changes.length + unlisted;
  return (
    <div className={classes('scroll', isStale && 'stale')} tabIndex={0} aria-busy={isStale}>
      <div className="sides compare-head">
        {['Pinned', 'Now'].map((title, side) => (
          <p key={title}>
            <strong>{title}</strong>{' '}
            <span className="muted">{captions.map((caption) => caption[side]).join(' · ')}</span>
          </p>
        ))}
      </div>
      {'side' in output ? (
        <Notice tone="warning">
          <p className="places">
            <span>
              {output.side === 'before' ? 'The pinned run' : 'This run'} cannot be compared: {output.message}
            </span>
            {output.side === 'after' && <Places origin="compare" bytes={output.bytes} code={output.code} />}
          </p>
        </Notice>
      ) : (
        !changes.some(({ matters }) => matters) && (
          <p className="compare-note">
            <CircleCheck className="success" /> {total > 0 ? 'No change makes a difference to the code.' : SAME[by]}
          </p>
        )
      )}
      {total > 0 && (
        <ul aria-label={countOf(total, 'change')}>
          {changes.slice(0, limit).map((change, index) => (
            <ChangeItem
              key={`${index} ${change.path}`}
              change={change}
              isSameJson={output.isSameJson}
              isAlone={total === 1}
              isStale={isStale}
              Fixes={Fixes}
            />
          ))}
        </ul>
      )}
      {changes.length > limit && (
        <p className="compare-note">
          <Button
            label={`Show more (${formatCount(total - limit)} left)`}
            className="link"
            onClick={() => setLimit(limit + 5 * PAGE_SIZE)}
          />
        </p>
      )}
      {changes.length <= limit && unlisted > 0 && (
        <p className="compare-note muted">{formatCount(unlisted)} more are not listed.</p>
      )}
      {[...notes, ...assumptions.map(({ message }) => `Assumed: ${message}`)].map((note) => (
        <p key={note} className="compare-note muted">
          <span>
            <Prose text={note} />
          </span>
        </p>
      ))}
    </div>
  );
}
