import {
  useDeferredValue,
  useEffect,
  useMemo,
  useRef,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { useStore } from 'zustand';
import type { AdapterFrame, TraceStep, WriterState } from '../../../core/gson/observe/reports.ts';
import { stepAddress } from '../../../core/gson/observe/step-query.ts';
import { fromAName } from '../../../core/run/debug/written-text.ts';
import { countOf } from '../../format.ts';
import { type PartialRow, partialRows, rootAt } from '../../model/trace/partial-result.ts';
import { stepsOf } from '../../model/trace/step-window.ts';
import { JsonText } from '../../shared/JsonText.tsx';
import { treeRow } from '../../shared/tree/tree-row.tsx';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { classes } from '../../ui/classes.ts';
import { Empty } from '../../ui/Empty.tsx';
import { Pane } from '../../ui/Pane.tsx';
import { RowList } from '../../ui/rows/RowList.tsx';
import { COLOURS } from './ValueText.tsx';
import '../../shared/result.css';
import './written.css';

/** The fields of the value that is being read stand below its row. */
const ROWS_AHEAD = 3;
const WRITTEN_CHARS = 1500;

/** Result as Debug has it: what has been built by the current step, or else the `finished` run's. */
export function StepResultPane({ finished }: { readonly finished: ReactNode }): ReactNode {
  const { traceSlot, goToTaker, goToStep } = usePart('trace');
  const step = useDeferredValue(usePartState('trace', (state) => state.step));
  const steps = useStore(traceSlot, stepsOf);
  const root = useMemo(() => step && rootAt(steps, step), [steps, step]);
  const selected = usePartState('selection', ({ selection }) =>
    selection?.origin === 'result' ? selection.bytes : undefined,
  );
  const isReading = usePartState('direction', ({ direction }) => direction === 'reading');
  // It stays, and is never `disabled`, so that it keeps the focus once it has been pressed.
  const tools = (isReading || selected) && (
    <>
      <span className="spacer" />
      <Button
        label="Where did this come from?"
        className="link where-from"
        title={selected ? undefined : 'Select a value first'}
        aria-disabled={!selected}
        onClick={() => selected && goToTaker(selected, goToStep)}
      />
    </>
  );
  return (
    <Pane title="Result" region tools={tools}>
      {!step && finished}
      {step && root && <PartialTree root={root} step={step} />}
      {step?.writer && <WrittenSoFar {...step.writer} />}
      {step && !root && !step.writer && <Empty>Nothing has been read or written yet.</Empty>}
    </Pane>
  );
}

/** The end of the output, with the piece that came last. */
function WrittenSoFar({ output: { text }, fromChar, toChar }: WriterState): ReactNode {
  const box = useRef<HTMLPreElement>(null);
  useEffect(() => {
    box.current!.scrollTop = box.current!.scrollHeight;
  }, [text, toChar]);
  // The start moves in leaps, so that the lines stay still from one step to the next.
  const leap = Math.floor(fromChar / WRITTEN_CHARS - 1) * WRITTEN_CHARS;
  const earlier = leap > 0 ? fromAName(text.slice(leap, fromChar)) : text.slice(0, fromChar);
  return (
    <pre ref={box} className="scroll result-text written-so-far" role="group" aria-label="Written so far" tabIndex={0}>
      <JsonText text={earlier} />
      <mark>
        <JsonText text={text.slice(fromChar, toChar)} />
      </mark>
    </pre>
  );
}

function PartialTree({ root, step }: { readonly root: AdapterFrame; readonly step: TraceStep }): ReactNode {
  const { select } = usePart('selection');
  const { goTo } = usePart('trace');
  const { toggleValueBreakpoint } = usePart('annotations');
  const [folds, setFolds] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [chosen, choose] = useState<{ key: string; step: TraceStep }>();
  const rows = useMemo(() => partialRows(root, step, folds), [root, step, folds]);

  // Until the user picks a row, it is that of the innermost call which has one.
  let activeRow = chosen?.step === step ? rows.findIndex(({ key }) => key === chosen.key) : -1;
  for (let call = step.stack; call && activeRow < 0; call = call.caller)
    activeRow = rows.findIndex((row) => row.call === call);

  const toggle = ({ key, isOpen }: PartialRow): void => setFolds(new Map(folds).set(key, !isOpen));

  function activate({ key, call }: PartialRow): void {
    choose({ key, step });
    select({ bytes: call?.bytes, code: call?.code, origin: 'result' });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const row = rows[activeRow];
    if (!row) return;
    if (event.key === ' ' || event.key === (row.isOpen ? 'ArrowLeft' : 'ArrowRight')) toggle(row);
    else if (event.key === 'Enter' && row.call) goTo(stepAddress(row.call.firstStep));
    else if (event.key === 'F9' && row.call?.bytes) toggleValueBreakpoint(row.call.bytes.from);
    else return;
    event.preventDefault();
  }

  return (
    <RowList
      role="tree"
      label="Bound values"
      className="mono"
      rowCount={rows.length}
      activeRow={activeRow < 0 ? undefined : activeRow}
      rowsAhead={chosen?.step === step ? 0 : ROWS_AHEAD}
      onActivate={(index) => activate(rows[index])}
      onKeyDown={onKeyDown}
      renderRow={(index) => drawRow(rows[index], toggle)}
    />
  );
}

function drawRow(row: PartialRow, toggle: (row: PartialRow) => void): HTMLAttributes<HTMLDivElement> {
  const { depth, label, type, state, text, kind, isOpen, call } = row;

  const isKeyed = label.startsWith('[');
  return treeRow({
    depth,
    isOpen,
    onToggle: () => toggle(row),
    hasFailed: state === 'threw',
    notes: depth === 0 && <span className="value-path truncate">{call?.path}</span>,
    text: (
      <>
        {isKeyed && <span className="muted">{label}</span>}
        {(!isKeyed || state !== 'done' || isOpen) && (
          <span className={state === 'not yet' ? 'muted' : 'syntax-type'}>{isKeyed ? ` ${type}` : type}</span>
        )}
        {!isKeyed && label && <span className={classes(state === 'not yet' && 'muted')}> {label}</span>}
        {state === 'done' && !isOpen && (
          <>
            <span className="muted"> = </span>
            <span className={kind && COLOURS[kind]}>{text}</span>
          </>
        )}
        {state === 'threw' && <span className="error"> ✖</span>}
        {state === 'reading' && !isOpen && <em className="value-state is-reading"> reading…</em>}
        {(state === 'not yet' || state === 'never set') && <em className="value-state"> {state}</em>}
        {state === 'earlier' && <em className="value-state">{countOf(Number(text), 'earlier item')}</em>}
      </>
    ),
  });
}
