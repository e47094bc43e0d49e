import { Copy, Ellipsis, Filter } from 'lucide-react';
import type { ReactNode } from 'react';
import { wildcardPath } from '../../../core/extract/spelling.ts';
import type { TokenRow } from '../../../core/seek/rows.ts';
import { unescapeContent } from '../../../core/stream/escapes.ts';
import { formatPath, type PathStep } from '../../../core/stream/location.ts';
import { LENIENCIES } from '../../../core/stream/tokens.ts';
import { countOf, formatCount, formatPlace } from '../../format.ts';
import type { Fold } from '../../model/tokens/fold-map.ts';
import { TOKEN_COLOURS } from '../../shared/token-colours.ts';
import { usePart } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { classes } from '../../ui/classes.ts';
import { Menu } from '../../ui/Menu.tsx';

interface TokenDetailProps {
  readonly row: TokenRow;
  readonly fold: Fold | undefined;
  /** For a repeated name, the token with which it first occurs. */
  readonly firstOccurrence: number | undefined;
}

/** The text with each escape of a visible character turned into that character. */
function spellOut({ text, isCut }: TokenRow): string {
  if (!text.includes('\\')) return isCut ? `${text}…` : text;
  const escaped = JSON.stringify(unescapeContent(text.slice(1, isCut ? undefined : -1)));
  return isCut ? `${escaped.slice(0, -1)}…` : escaped;
}

/** The active row in full, and what can be done with it. */
export function TokenDetail({ row, fold, firstOccurrence }: TokenDetailProps): ReactNode {
  const { setPath } = usePart('workspace');
  const { valueAtOffset, copyValueAt, copyPathAt, copyStringAt, saveValueAt } = usePart('jsonValues');
  const { foldChildren, unfoldAll, goToToken } = usePart('tokenView');
  const { toggleValueBreakpoint } = usePart('annotations');
  const { from } = row;
  const extract = (spell: (steps: readonly PathStep[]) => string) => async () =>
    setPath(spell((await valueAtOffset(from)).path));
  const facts = [
    `Token ${formatCount(row.number + 1)}`,
    formatPlace(row),
    `offset ${formatCount(from)}`,
    countOf((fold?.to ?? row.extent?.to ?? row.to) - from, 'byte'),
  ];

  return (
    <div className="token-detail">
      <p className="mono token-in-full">
        <span className="truncate">{row.path}</span>{' '}
        <span className={classes('truncate', TOKEN_COLOURS[row.kind])}>{spellOut(row)}</span>
      </p>
      <p className="hint">{facts.join(' · ')}</p>
      {row.leniency && <p className="hint warning">Needed lenient reading: {LENIENCIES[row.leniency]}.</p>}
      <div className="token-commands">
        <Button label="Copy value" icon={Copy} onClick={() => void copyValueAt(from)} />
        <Button label="Copy path" onClick={() => void copyPathAt(from)} />
        <Button label="Extract this" icon={Filter} title="Use this exact path" onClick={extract(formatPath)} />
        {/\[\d+\]/.test(row.path) && (
          <Button
            label="Extract all [*]"
            title="Use this path with [*] for each index"
            onClick={extract(wildcardPath)}
          />
        )}
        <span className="spacer" />
        <Menu
          label="More for this token"
          icon={Ellipsis}
          iconOnly
          items={[
            { label: 'Copy text without escapes', disabled: row.kind !== 'STRING', run: () => void copyStringAt(from) },
            { label: 'Save value as a file', run: () => void saveValueAt(from) },
            { label: 'Fold each child', hint: 'Shift ←', disabled: !row.extent, run: () => void foldChildren(row) },
            { label: 'Unfold everything', run: unfoldAll },
            { label: 'Toggle breakpoint', hint: 'F9', run: () => toggleValueBreakpoint(from) },
            ...(firstOccurrence === undefined
              ? []
              : [{ label: 'Go to the first of this name', run: () => goToToken(firstOccurrence) }]),
          ]}
        />
      </div>
    </div>
  );
}
