import type { ReactNode } from 'react';
import { capitalized } from '../../../core/common/words.ts';
import { INVALID_BYTE } from '../../../core/seek/invalid-byte.ts';
import type { Explanation } from '../../../core/stream/explain/explanation.ts';
import { bytesOfFault } from '../../../core/stream/fault.ts';
import { describeSkipped, type LineList } from '../../../core/stream/input/line-list.ts';
import type { ScanFault } from '../../../worker/scan.ts';
import { formatPlace } from '../../format.ts';
import { outputOf } from '../../model/jobs.ts';
import { EncodingChooser } from '../../shared/EncodingChooser.tsx';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';
import './notices.css';
import { OfferedChanges } from './OfferedChanges.tsx';

const useExplanation = (): Explanation | undefined => usePartState('explanation', outputOf);

/** Says what is wrong with the open document or its scan, and offers what would help. */
export function DocumentNotices(): ReactNode {
  const { resumeScan } = usePart('json');
  const { status, failure, fault, document } = usePartState('json');
  const explanation = useExplanation();
  const encoding = usePartState('workspace', ({ reading }) => reading.encoding);

  if (failure) {
    const isFileGone = failure.cause === 'file-changed';
    const canRetry = !isFileGone && failure.cause !== 'refused';
    return (
      <Notice tone="error" actions={canRetry && <Button label="Try again" variant="outlined" onClick={resumeScan} />}>
        {asSentence(failure.message)}
        {isFileGone && ' Open it again to go on; your path and code are kept.'}
      </Notice>
    );
  }
  if (status === 'cancelled') {
    return (
      <Notice tone="warning" actions={<Button label="Resume" variant="outlined" onClick={resumeScan} />}>
        {document ? 'The scan was cancelled. The rest of the file is unchecked.' : 'Opening the file was cancelled.'}
      </Notice>
    );
  }
  return (
    <>
      {document?.damage && (
        <Notice tone="error" actions={encoding && <EncodingChooser />}>
          Only the start of the file could be opened: {document.damage}.
        </Notice>
      )}
      {fault && !(fault.code === 'empty' && document?.name === undefined) && <FaultNotice fault={fault} />}
      {document?.skipped && <SkippedNotice skipped={document.skipped} />}
      {!fault && explanation && explanation.changes.length > 0 && (
        <Notice>
          {asSentence(explanation.message)}
          <OfferedChanges changes={explanation.changes} />
        </Notice>
      )}
    </>
  );
}

function FaultNotice({ fault }: { readonly fault: ScanFault }): ReactNode {
  const { setReading } = usePart('workspace');
  const { select } = usePart('selection');
  const explanation = useExplanation();
  const isFile = usePartState('workspace', ({ input }) => input.kind === 'file');
  const { at, excerpt } = fault;
  const { changes = [], lenientHelps, linesHelps, kind } = explanation ?? {};
  const offers = [
    lenientHelps && (
      <Button key="lenient" label="Read leniently" variant="primary" onClick={() => setReading({ lenient: true })} />
    ),
    linesHelps && (
      <Button key="lines" label="Read as JSON Lines" variant="primary" onClick={() => setReading({ lines: true })} />
    ),
    kind === 'not-json-lines' && (
      <Button key="one" label="Read as one document" variant="primary" onClick={() => setReading({ lines: false })} />
    ),
    // A file is left as it is, so this serves at any size. Pasted text has the same as a change.
    kind === 'bad-lines' && isFile && (
      <Button key="skip" label="Skip bad lines" variant="primary" onClick={() => setReading({ skipBadLines: true })} />
    ),
    kind === 'wrong-encoding' && isFile && <EncodingChooser key="encoding" />,
  ].filter(Boolean);

  return (
    <Notice tone="error">
      <p>
        <strong>{asSentence(explanation?.message ?? fault.message)}</strong>
      </p>
      {fault.code !== 'empty' && kind !== 'binary' && (
        <>
          <p className="fault-place">
            <Button
              label={`At ${formatPlace(at)}`}
              className="link"
              onClick={() => select({ bytes: bytesOfFault(fault), origin: 'problems' })}
            />
            {at.path !== '$' && <code className="muted truncate">{at.path}</code>}
          </p>
          <pre className="fault-excerpt">
            {visible(excerpt.before)}
            <mark>{visible(excerpt.at) || ' '}</mark>
            {visible(excerpt.after)}
          </pre>
        </>
      )}
      {offers.length > 0 && <div className="form-row offers">{offers}</div>}
      {changes.length > 0 && <OfferedChanges changes={changes} isSecondChoice={offers.length > 0} />}
    </Notice>
  );
}

const visible = (text: string): string => text.replaceAll(INVALID_BYTE, '▯');

function SkippedNotice({ skipped }: { readonly skipped: LineList }): ReactNode {
  const { setReading } = usePart('workspace');
  return (
    <Notice tone={skipped.count > 0 ? 'warning' : 'info'}>
      {skipped.count > 0 ? asSentence(describeSkipped(skipped)) : 'No line had to be skipped.'}{' '}
      <Button label="Stop skipping" className="link" onClick={() => setReading({ skipBadLines: undefined })} />
    </Notice>
  );
}

/** The reader's messages start in lower case and end without a stop, to follow `file:line:column:`. */
function asSentence(message: string): string {
  const isWord = /^(?:a|an|the|this|it|expected|unexpected|another|comments|single|half|unknown|skipped)\b/.test(
    message,
  );
  const start = isWord ? capitalized(message) : message;
  return /[.?!]$/.test(start) ? start : `${start}.`;
}
