import type { ReactNode } from 'react';
import { countOf, formatBytes, formatPlace } from '../../format.ts';
import type { DocumentState } from '../../model/document/state.ts';
import { deferred } from '../../shared/deferred.tsx';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import './strip.css';

const FileStrip = deferred(
  () => import('./FileStrip.tsx').then((module) => module.FileStrip),
  () => <div className="file-strip" />,
);

const SkipSummary = deferred(() => import('./SkipSummary.tsx').then((module) => module.SkipSummary));

const percent = (part: number, whole: number): string => `${whole && Math.min(99, Math.floor((100 * part) / whole))}%`;

/** Only a complete scan states a number of tokens. */
function progressWords(state: DocumentState, fileBytes: number): string {
  const { document, status, bytesRead, fault } = state;
  const byteLength = document?.blob.size ?? fileBytes;
  const share = percent(bytesRead, byteLength);
  switch (status) {
    case 'opening':
      return bytesRead > 0 ? `Unpacking… ${share}` : 'Opening…';
    case 'scanning':
      return document?.text === undefined ? `Scanning… ${share} of ${formatBytes(byteLength)}` : 'Scanning…';
    case 'cancelled':
      return `Cancelled at ${share}`;
    case 'failed':
      return 'Stopped by an error';
    case 'broken':
      if (!fault || fault.code === 'empty') return 'Empty';
      return `Stopped at ${formatPlace(fault.at)}`;
    case 'complete': {
      if (document?.damage) return 'Stopped at damage in the file';
      const documents = document?.lines || state.documentCount > 1 ? [countOf(state.documentCount, 'document')] : [];
      return [countOf(state.tokenCount, 'token'), ...documents, formatBytes(byteLength)].join(' · ');
    }
  }
}

export function StatusBar(): ReactNode {
  const { cancelScan } = usePart('json');
  const state = usePartState('json');
  const fileBytes = usePartState('workspace', ({ input }) => (input.kind === 'file' ? input.file.size : 0));
  const busySlots = usePartState('jobs');
  const isScanning = state.status === 'opening' || state.status === 'scanning';
  const isWorking = busySlots.size > 0;
  const isFaulty = state.status === 'broken' && state.fault?.code !== 'empty';

  function cancelAll(): void {
    cancelScan();
    for (const slot of busySlots.keys()) slot.cancel();
  }

  return (
    <div className="status-bar">
      <FileStrip />
      <div className="status-words">
        <span role="status" aria-label="Progress" className={isFaulty ? 'error' : undefined}>
          {progressWords(state, fileBytes)}
        </span>
        <SkipSummary />
        {(isScanning || isWorking) && (
          <span className="status-busy">
            {!isScanning && (
              <span className="muted">
                Working… {percent(Math.min(...busySlots.values()), state.document?.blob.size ?? 0)}
              </span>
            )}
            <Button label="Cancel" variant="outlined" onClick={cancelAll} />
          </span>
        )}
      </div>
    </div>
  );
}
