import { structuredPatch } from 'diff';
import { useMemo, type ReactNode } from 'react';

const CONTEXT_LINES = 1;
const PATIENCE_MS = 200;

interface DiffProps {
  readonly label: string;
  readonly before: string;
  readonly after: string;
}

/** The lines that a change removes and adds. */
export function Diff({ label, before, after }: DiffProps): ReactNode {
  const lines = useMemo(() => changedLines(before, after), [before, after]);
  return (
    <div className="diff mono" role="group" aria-label={label} tabIndex={0}>
      {lines.map((line, index) => {
        const Line = line.startsWith('+') ? 'ins' : line.startsWith('-') ? 'del' : 'span';
        return <Line key={index}>{line.slice(1)}</Line>;
      })}
    </div>
  );
}

/** Each line starts with `+`, `-` or a space. */
function changedLines(before: string, after: string): string[] {
  const options = { context: CONTEXT_LINES, timeout: PATIENCE_MS };
  const patch = structuredPatch('', '', withLastBreak(before), withLastBreak(after), '', '', options);
  if (!patch) return [' The change is too large to show line by line.'];
  return patch.hunks.flatMap((hunk, index) => (index === 0 ? hunk.lines : [' ⋯', ...hunk.lines]));
}

const withLastBreak = (text: string): string => (text === '' || text.endsWith('\n') ? text : `${text}\n`);
