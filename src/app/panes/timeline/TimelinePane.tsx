import { CircleX, Scan, ZoomIn, ZoomOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { stepAddress } from '../../../core/gson/observe/step-query.ts';
import type { FailureCause } from '../../../core/run/debug/cause.ts';
import { formatCount, formatShare } from '../../format.ts';
import { hasStopped } from '../../model/jobs.ts';
import { DirectionSwitch } from '../../shared/DirectionSwitch.tsx';
import { JobTrouble } from '../../shared/JobTrouble.tsx';
import { describeLine } from '../../shared/Places.tsx';
import { Prose } from '../../shared/Prose.tsx';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { classes } from '../../ui/classes.ts';
import { Empty } from '../../ui/Empty.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Pane } from '../../ui/Pane.tsx';
import { BreakRulesButton } from './BreakRules.tsx';
import { LaneView, ZOOM_STEP } from './LaneView.tsx';
import { StepSlider } from './StepSlider.tsx';
import './timeline.css';

export function TimelinePane({ stepButtons }: { readonly stepButtons: ReactNode }): ReactNode {
  const trace = usePart('trace');
  const isMyCodeOnly = usePartState('trace', (state) => state.isMyCodeOnly);
  const { direction } = usePartState('direction');
  const { zoom } = usePart('timelineView');
  const isZoomed = usePartState('timelineView', ({ views }) => views[direction] !== undefined);
  const tools = (
    <>
      {stepButtons}
      <Checkbox
        label="My code only"
        title="Step through your own lines. Where none of them reads, step by field"
        checked={isMyCodeOnly}
        onChange={(isOn) => trace.setState({ isMyCodeOnly: isOn })}
      />
      <StepSlider />
      <span className="timeline-tools">
        <DirectionSwitch label="Lane" reading="Reading" writing="Writing" />
        <BreakRulesButton />
        <Button label="Zoom in" icon={ZoomIn} iconOnly onClick={() => zoom(ZOOM_STEP)} />
        <Button label="Zoom out" icon={ZoomOut} iconOnly disabled={!isZoomed} onClick={() => zoom(1 / ZOOM_STEP)} />
        <Button label="Show all" icon={Scan} iconOnly disabled={!isZoomed} onClick={() => zoom(Number.EPSILON)} />
      </span>
    </>
  );
  return (
    <Pane title="Timeline" region tools={tools}>
      <Lanes />
    </Pane>
  );
}

function Lanes(): ReactNode {
  const slot = usePart('recording');
  const { traceSlot } = usePart('trace');
  const state = useStore(slot);
  const recording = useStore(slot.latest).output;
  const { direction } = usePartState('direction');
  const { writesBack } = useStore(slot.pass);
  const hasCode = usePartState('run', ({ request }) => request !== undefined);
  const byteLength = usePartState('json', ({ document }) => document?.blob.size ?? 0);
  if (!hasCode)
    return <Empty>Paste classes or adapters into Code, and each adapter’s call is drawn here over its bytes.</Empty>;
  if (hasStopped(state)) return <JobTrouble slot={slot} />;
  if (!recording) {
    const bytesRead = 'bytesRead' in state ? state.bytesRead : 0;
    const progress = bytesRead > 0 ? ` ${formatShare(bytesRead, byteLength)}` : '';
    return <Empty>{state.status === 'idle' ? 'Running the code…' : `Recording the run…${progress}`}</Empty>;
  }
  const { counts, cause, isCut, lanes } = recording;
  if (writesBack && !cause && lanes.writing.paths.length === 0)
    return <Empty>No value was bound, so nothing is written back. Reading shows why.</Empty>;
  if (counts.steps === 0) return <Empty>Nothing ran. Result says why.</Empty>;
  const isStale = state.status !== 'done';
  return (
    <div className={classes('pane-body', isStale && 'stale')} aria-busy={isStale} inert={isStale}>
      {cause && <Cause cause={cause} />}
      {isCut && <Notice tone="warning">Only the first {formatCount(counts.steps)} steps were recorded.</Notice>}
      <JobTrouble slot={traceSlot} />
      {lanes[direction].byteLength === 0 && lanes[direction].paths.length === 0 ? (
        <Empty>{direction === 'reading' ? 'There is no JSON to read.' : 'The run writes no JSON.'}</Empty>
      ) : (
        <LaneView key={direction} lane={lanes[direction]} direction={direction} cause={cause} />
      )}
    </div>
  );
}

function Cause({ cause: { sentence, code, step, threwAt } }: { readonly cause: FailureCause }): ReactNode {
  const { goTo, goToCause } = usePart('trace');
  return (
    <p className="timeline-cause">
      <CircleX className="error" />
      <span>
        <Prose text={sentence} />
      </span>
      <Button label={code ? `Go to ${describeLine(code)}` : 'Go there'} className="link" onClick={goToCause} />
      {threwAt !== step && (
        <Button label="Where it threw" className="link" onClick={() => goTo(stepAddress(threwAt))} />
      )}
    </p>
  );
}
