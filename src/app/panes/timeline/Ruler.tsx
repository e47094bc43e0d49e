import { memo, type PointerEvent, type ReactNode } from 'react';
import type { Direction } from '../../../core/gson/observe/step-query.ts';
import type { FailureCause } from '../../../core/run/debug/cause.ts';
import type { ByteRange } from '../../../core/stream/byte-source.ts';
import { formatCount, withoutBackticks } from '../../format.ts';
import { ticksOf } from '../../model/trace/timeline-shapes.ts';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { LaneText } from './LaneText.tsx';

/** Marks that would be nearer than this are left out, but for the first. */
const MARK_PX = 16;
const TICK_TEXT_PX = 64;

interface RulerProps {
  readonly view: ByteRange;
  readonly widthPx: number;
  readonly cause: FailureCause | undefined;
  readonly direction: Direction;
}

/** Byte offsets and the text, with a mark for the failure and for each problem. */
export const Ruler = memo(function Ruler({ view, widthPx, cause, direction }: RulerProps): ReactNode {
  const { goToCause, goToTaker, goToStep } = usePart('trace');
  const problems = usePartState('annotations', (annotations) => annotations.problems);
  if (widthPx === 0) return <div className="lane-ruler" />;
  const xOf = (byteOffset: number): number => ((byteOffset - view.from) / (view.to - view.from)) * widthPx;

  const failedAt = direction === 'reading' ? cause?.bytes : cause?.outputBytes;
  const ticks = ticksOf(view, widthPx);
  const candidates = [
    ...(failedAt
      ? [{ bytes: failedAt, severity: 'error', label: 'Go to the cause of the failure', go: goToCause }]
      : []),
    ...(direction === 'reading' ? problems : []).map(({ bytes, severity, message }) => ({
      ...{ bytes, severity, label: `Problem: ${withoutBackticks(message)}` },
      go: () => goToTaker(bytes, goToStep),
    })),
  ];
  const marks: (typeof candidates)[number][] = [];
  for (const mark of candidates) {
    const x = xOf(mark.bytes.from);
    if (x >= 0 && x <= widthPx && marks.every(({ bytes }) => Math.abs(xOf(bytes.from) - x) >= MARK_PX))
      marks.push(mark);
  }
  const isCovered = (tick: number): boolean =>
    tick > 0 &&
    marks.some(({ bytes }) => xOf(tick) - MARK_PX / 4 < xOf(bytes.from) && xOf(bytes.from) < xOf(tick) + TICK_TEXT_PX);

  return (
    <div className="lane-ruler">
      {ticks.map((tick) => (
        <span key={tick} className="lane-tick" style={{ left: xOf(tick) }} aria-hidden>
          {!isCovered(tick) && tickText(tick, ticks)}
        </span>
      ))}
      <LaneText {...{ view, widthPx, direction }} />
      {marks.map(({ bytes, severity, label, go }) => (
        <button
          key={bytes.from}
          type="button"
          className={`timeline-mark ${severity}`}
          style={{ left: Math.max(MARK_PX / 4, xOf(bytes.from)) }}
          aria-label={label}
          title={label}
          onClick={go}
        >
          {severity === 'error' ? '✖' : '▲'}
        </button>
      ))}
    </div>
  );
});

/** In the largest unit in which all ticks are whole numbers. */
function tickText(byteOffset: number, ticks: readonly number[]): string {
  if (byteOffset === 0) return '0';
  const fits = (size: number): boolean => ticks.every((tick) => tick % size === 0);
  const [size, unit] = fits(1e6) ? [1e6, 'MB'] : fits(1e3) ? [1e3, 'kB'] : [1, 'B'];
  return `${formatCount(byteOffset / size)} ${unit}`;
}

interface OverviewProps {
  readonly view: ByteRange;
  readonly byteLength: number;
  readonly onMove: (view: ByteRange) => void;
}

/** Where the view lies in the whole text. A drag moves it, as Shift with an arrow key does. */
export function Overview({ view, byteLength, onMove }: OverviewProps): ReactNode {
  const span = view.to - view.from;

  function moveTo({ currentTarget, clientX, pointerId, buttons }: PointerEvent): void {
    if (buttons !== 1) return;
    currentTarget.setPointerCapture(pointerId);
    const { left, width } = currentTarget.getBoundingClientRect();
    const middle = ((clientX - left) / width) * byteLength;
    onMove({ from: middle - span / 2, to: middle + span / 2 });
  }

  return (
    <span className="lane-overview" title="Drag to pan" onPointerDown={moveTo} onPointerMove={moveTo}>
      <span style={{ left: `${(100 * view.from) / byteLength}%`, width: `${(100 * span) / byteLength}%` }} />
    </span>
  );
}
