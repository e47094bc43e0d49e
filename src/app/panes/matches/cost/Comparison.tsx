import { useState, type ReactNode } from 'react';
import type { Cost, Way } from '../../../../jobs/extract/compare.ts';
import { formatCount, formatDuration } from '../../../format.ts';
import { MAX_UNASKED_BYTES, type PathResult } from '../../../model/extract/extraction.ts';
import { currentAnswerOf } from '../../../model/jobs.ts';
import { JobTrouble } from '../../../shared/JobTrouble.tsx';
import { useJob } from '../../../shared/workbench.ts';
import { Button } from '../../../ui/Button.tsx';
import { Bar } from './Bar.tsx';

const WAYS: readonly (readonly [way: Way, name: string, explanation: string])[] = [
  ['bind-all', 'Bind it all', 'Gson builds the whole document as a JsonElement'],
  ['lean-class', 'Lean class', 'Gson binds classes that have only the fields on the way to the matches'],
  ['skip-loop', 'Skip loop', 'The reader skips to each match, which is built as a JsonElement'],
  ['early-stop', 'Early stop', 'The skip loop, ended at the first match'],
];

/** Four ways to get the matches, measured on the open document. */
export function Comparison({ result: { map, document } }: { readonly result: PathResult }): ReactNode {
  const [isAsked, setAsked] = useState(document.blob.size <= MAX_UNASKED_BYTES);
  const { state, slot } = useJob('compareWays', isAsked ? { path: map.request.path } : undefined);

  if (!isAsked) {
    return (
      <div className="form-row">
        <Button variant="outlined" label="Measure" onClick={() => setAsked(true)} />
        <span className="hint">This reads the document several times.</span>
      </div>
    );
  }
  const comparison = currentAnswerOf(state);
  const times = Object.values(comparison?.costs ?? {}).map((cost) => ('elapsedMs' in cost ? cost.elapsedMs : 0));

  return (
    <>
      <JobTrouble slot={slot} />
      <table className="cost-table" aria-busy={state.status === 'running'}>
        <thead>
          <tr>
            <td />
            <th scope="col">Bytes touched</th>
            <th scope="col">Tokens built</th>
            <th scope="col">Time</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {WAYS.map(([way, name, explanation]) => (
            <tr key={way}>
              <th scope="row" title={explanation}>
                {name}
              </th>
              <Figures cost={comparison?.costs[way]} longestMs={Math.max(...times)} />
            </tr>
          ))}
        </tbody>
      </table>
      <p className="hint">Times are those of Peekson’s reader and adapters in this browser. A JVM’s will differ.</p>
      {comparison?.lean.code && (
        <details>
          <summary className="hint">
            The lean class, bound as <code>{comparison.lean.type}</code>
          </summary>
          <pre className="lean-class">{comparison.lean.code}</pre>
        </details>
      )}
    </>
  );
}

function Figures({ cost, longestMs }: { readonly cost: Cost | undefined; readonly longestMs: number }): ReactNode {
  if (!cost || 'problem' in cost) {
    return (
      <td colSpan={4} className="cost-note hint">
        {cost?.problem ?? '…'}
      </td>
    );
  }
  const { bytesTouched, tokensBuilt, elapsedMs } = cost;
  return (
    <>
      <td>{formatCount(bytesTouched)}</td>
      <td>{formatCount(tokensBuilt)}</td>
      <td>{elapsedMs < 0.1 ? '<0.1 ms' : elapsedMs < 10 ? `${elapsedMs.toFixed(1)} ms` : formatDuration(elapsedMs)}</td>
      <Bar share={elapsedMs / longestMs} />
    </>
  );
}
