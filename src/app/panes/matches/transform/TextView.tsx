import { Copy, Scissors } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import type { Cut } from '../../../../core/transform/copier.ts';
import type { TransformPreview } from '../../../../jobs/extract/transforming.ts';
import { countOf, formatBytes } from '../../../format.ts';
import { MAX_COPIED_BYTES } from '../../../model/extract/export.ts';
import type { Layout } from '../../../model/extract/transform.ts';
import { answerOf } from '../../../model/jobs.ts';
import { JobTrouble } from '../../../shared/JobTrouble.tsx';
import { useJob, usePart, usePartState } from '../../../shared/workbench.ts';
import { Button } from '../../../ui/Button.tsx';
import { classes } from '../../../ui/classes.ts';
import { JsonText } from '../../../shared/JsonText.tsx';
import { TroubleNotice } from '../TroubleNotice.tsx';
import { TruncationFields } from './TruncationFields.tsx';
import { useTransformRequest } from './use-transform-request.ts';

/** The matches as formatted, truncated or flattened text. */
export function TextView({ layout }: { readonly layout: Layout }): ReactNode {
  const { copyTransform } = usePart('exporting');
  const isTroubleShown = usePartState('extraction', ({ result }) => result?.map.trouble !== undefined);
  const request = useTransformRequest(layout === 'flat' ? 'leaves' : 'values', layout === 'pretty' ? 2 : 0);
  const { state, slot } = useJob('previewTransform', request);
  const preview = answerOf(state);
  const isDone = state.status === 'done';

  return (
    <>
      <div className="toolbar">
        <TruncationFields />
      </div>
      <JobTrouble slot={slot} />
      {preview?.trouble && !isTroubleShown && (
        <TroubleNotice trouble={preview.trouble} isPartial={preview.byteLength > 0} />
      )}
      <pre className={classes('scroll result-text', state.status === 'stale' && 'stale')} tabIndex={0}>
        {preview?.pieces.map(({ text, cut }, index) => (
          <Fragment key={index}>
            <JsonText text={text} />
            {cut && <CutMark cut={cut} />}
          </Fragment>
        ))}
        {preview && !preview.isWhole && (
          <span className="text-end hint">The preview ends here. Copy or export the whole.</span>
        )}
      </pre>
      <div className="value-bar match-bar hint">
        <span className="truncate spacer">
          {isDone ? summary(state.output, request.maxString !== undefined) : 'Counting…'}
        </span>
        <Button
          label="Copy"
          icon={Copy}
          disabled={!isDone || state.output.byteLength > MAX_COPIED_BYTES}
          onClick={() => void copyTransform(request, preview?.trouble ? 'the partial result' : 'the result')}
        />
      </div>
    </>
  );
}

/** It holds no text, so that a selection copied by hand is still the exact output. */
function CutMark({ cut: { from, to, bytesSaved } }: { readonly cut: Cut }): ReactNode {
  const { select } = usePart('selection');
  return (
    <span
      className="cut-mark"
      title={`Cut from ${formatBytes(to - from)}. Click to select the whole string.`}
      data-saved={bytesSaved > 0 ? `−${formatBytes(bytesSaved)}` : ''}
      onClick={() => select({ bytes: { from, to }, origin: 'result' })}
    >
      <Scissors />
    </span>
  );
}

function summary({ byteLength, cutCount, bytesSaved }: TransformPreview, isCutting: boolean): string {
  const cuts = ` · ${countOf(cutCount, 'string')} cut · ${formatBytes(bytesSaved)} saved`;
  return formatBytes(byteLength) + (isCutting ? cuts : '');
}
