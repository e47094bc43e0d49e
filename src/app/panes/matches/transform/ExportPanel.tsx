import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { isSingular } from '../../../../core/extract/query.ts';
import type { TransformRequest } from '../../../../jobs/extract/transforming.ts';
import { countOf, formatBytes } from '../../../format.ts';
import type { ExportState } from '../../../model/extract/export.ts';
import { usePart, usePartState } from '../../../shared/workbench.ts';
import { Button } from '../../../ui/Button.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Segmented } from '../../../ui/Segmented.tsx';
import { TruncationFields } from './TruncationFields.tsx';
import { useTransformRequest } from './use-transform-request.ts';

const FORMATS = [
  { id: 'json', label: 'JSON' },
  { id: 'jsonl', label: 'JSON Lines' },
  { id: 'csv', label: 'CSV' },
] as const;

type Format = (typeof FORMATS)[number]['id'];

const FORMULAS = 'A string that looks like a formula stays text.';

/** What the file will hold. */
function useDescription({ form, mode, maxString, cutNames }: TransformRequest): string {
  const { query } = usePartState('extraction');
  const { lines, lenient } = usePartState('json', ({ document }) => document) ?? {};
  const cut =
    maxString !== undefined && `Strings${cutNames ? ' and names' : ''} are cut at ${countOf(maxString, 'character')}.`;
  if (form === 'table') return `A row for each match, a column for each member. ${cut || FORMULAS}`;
  if (form === 'leaves-csv') return `A row for each leaf, with its ${lines ? 'line and ' : ''}path. ${cut || FORMULAS}`;
  const isOne = mode !== 'all' || (!lines && isSingular(query.segments));
  const shape = form === 'values' ? 'A match a line' : isOne ? 'The match' : 'One array of the matches';
  return `${shape}. ${cut || (lenient ? 'Lenient text is written as strict JSON.' : 'The text is kept exactly.')}`;
}

export function ExportPanel(): ReactNode {
  const { startExport } = usePart('exporting');
  const view = usePartState('transform', (settings) => settings.view);
  const [format, setFormat] = useState<Format>(view === 'flat' || view === 'table' ? 'csv' : 'json');
  const [isPretty, setPretty] = useState(view !== 'compact');
  const [isFlat, setFlat] = useState(view === 'flat');
  const state = usePartState('exporting');
  const forms: Record<Format, TransformRequest['form']> = {
    json: 'document',
    jsonl: 'values',
    csv: isFlat ? 'leaves-csv' : 'table',
  };
  const request = useTransformRequest(forms[format], format === 'json' && isPretty ? 2 : 0);
  const description = useDescription(request);

  return (
    <div className="form">
      <div className="form-row export-format">
        <Segmented label="Format" options={FORMATS} selected={format} onSelect={setFormat} />
        {format === 'json' && <Checkbox label="Indent" checked={isPretty} onChange={setPretty} />}
        {format === 'csv' && <Checkbox label="Flatten" checked={isFlat} onChange={setFlat} />}
      </div>
      <p className="hint">{description}</p>
      <TruncationFields />
      {state.status === 'running' ? (
        <div className="form-row">
          <progress className="spacer" value={state.share} aria-label="Exported so far" />
          <Button variant="outlined" label="Cancel export" onClick={state.cancel} />
        </div>
      ) : (
        <div className="form-row">
          <Button variant="primary" label="Download" icon={Download} onClick={() => startExport(request, format)} />
        </div>
      )}
      <Outcome state={state} />
    </div>
  );
}

function Outcome({ state }: { readonly state: ExportState }): ReactNode {
  switch (state.status) {
    case 'idle':
    case 'running':
      return null;
    case 'cancelled':
      return <p className="hint">The export was cancelled. No file was saved.</p>;
    case 'done':
      return (
        <p className="hint">
          Exported {state.fileName} ({formatBytes(state.byteLength)})
          {state.cutCount > 0 && `, with ${countOf(state.cutCount, 'string')} cut`}.
        </p>
      );
    case 'failed':
      return (
        <div className="form-row" role="alert">
          <p className="error">No file was saved. {state.message}</p>
          {state.savePartial && (
            <Button variant="outlined" label="Save the partial result" onClick={state.savePartial} />
          )}
        </div>
      );
  }
}
