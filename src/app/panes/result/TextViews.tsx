import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import type { BindOutput } from '../../../jobs/binding/messages.ts';
import { formatCount } from '../../format.ts';
import { answerOf } from '../../model/jobs.ts';
import { JobTrouble } from '../../shared/JobTrouble.tsx';
import { JsonText } from '../../shared/JsonText.tsx';
import { useJob, usePartState } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { Empty } from '../../ui/Empty.tsx';
import { copyText } from '../../ui/transfer.ts';
import { Failure } from './Failure.tsx';
import { RoundTripTable } from './RoundTripTable.tsx';

/** The text after these is plain, since a piece for each token would hold up the page. */
const MAX_COLOURED_CHARS = 5000;

const coloured = (text: string): ReactNode => (
  <>
    <JsonText text={text.slice(0, MAX_COLOURED_CHARS)} />
    {text.slice(MAX_COLOURED_CHARS)}
  </>
);

/** What `toJson` writes, and below it how that differs from the input. */
export function ToJsonView({ output }: { readonly output: BindOutput }): ReactNode {
  const request = usePartState('run', (state) => state.request);
  const { state, slot } = useJob('written', request);
  const written = answerOf(state);
  const table = (
    <>
      <JobTrouble slot={slot} />
      {written && <RoundTripTable {...written} isCompared={written.isCompared && output.failedCount === 0} />}
    </>
  );
  if (output.entry !== 'main') return <WrittenBack matchCount={output.matchCount} table={table} />;
  if (!written) return table;
  const { text, isTextCut } = written;
  const limit = isTextCut ? 'The text is cut. Tokens has all of the output.' : '';
  return (
    <TextView label="Written" text={text} empty="The program wrote no whole JSON document." limit={limit} below={table}>
      {coloured(text)}
    </TextView>
  );
}

/** A line for each match. */
function WrittenBack({ matchCount, table }: { readonly matchCount: number; readonly table: ReactNode }): ReactNode {
  const matches = usePartState('valueTree', (tree) => tree.matches);
  const written = matches.flatMap(({ toJson }) => toJson ?? []);
  const failure = matches.find((match) => match.toJsonFailure)?.toJsonFailure;
  const text = written.map((each) => each.text + (each.isCut ? '…' : '')).join('\n');
  const limits = [
    written.length < matchCount && `${formatCount(written.length)} of ${formatCount(matchCount)} values are shown.`,
    written.some((each) => each.isCut) && 'Long text is cut at “…”.',
  ];
  return (
    <>
      {failure && <Failure failure={failure} />}
      <TextView
        label="Written back"
        text={text}
        empty={failure ? 'The writing broke off.' : 'No value was bound, so there is nothing to write.'}
        limit={limits.filter(Boolean).join(' ')}
        below={table}
      >
        {coloured(text)}
      </TextView>
    </>
  );
}

/** What the code printed or logged. While the page shows a program's writing, what that left out stands below. */
export function OutputView({ output: { entry, output, isOutputCut } }: { readonly output: BindOutput }): ReactNode {
  const isWriting = usePartState('direction', ({ direction }) => entry === 'main' && direction === 'writing');
  const request = usePartState('run', (state) => (isWriting ? state.request : undefined));
  const written = answerOf(useJob('written', request).state);
  return (
    <TextView
      label="Printed text"
      text={output.map((piece) => piece.text).join('')}
      empty="Nothing was printed. System.out, println, Log, Timber and SLF4J all print here."
      limit={isOutputCut ? 'The code printed more than this. The command line gives it all.' : ''}
      below={written && <RoundTripTable {...written} isCompared={false} />}
    >
      {output.map(({ stream, text }, index) => (
        <span key={index} className={stream === 'err' ? 'printed-error' : undefined}>
          {text}
        </span>
      ))}
    </TextView>
  );
}

interface TextViewProps {
  readonly label: string;
  readonly text: string;
  readonly empty: string;
  /** What is left out, if anything. */
  readonly limit: string;
  readonly below?: ReactNode;
  readonly children: ReactNode;
}

function TextView({ label, text, empty, limit, below, children }: TextViewProps): ReactNode {
  if (text === '') {
    return <Empty>{empty}</Empty>;
  }
  return (
    <>
      <div className="result-copy">
        <Button label="Copy" icon={Copy} iconOnly onClick={() => void copyText(text, 'the text')} />
      </div>
      <pre className="scroll result-text" role="group" aria-label={label} tabIndex={0}>
        {children}
      </pre>
      {below}
      {limit && (
        <div className="value-bar hint">
          <span className="truncate">{limit}</span>
        </div>
      )}
    </>
  );
}
