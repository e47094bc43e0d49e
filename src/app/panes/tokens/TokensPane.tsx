import { ChartBarBig, Columns3, FoldVertical } from 'lucide-react';
import { Fragment, type ReactNode, useRef, useState } from 'react';
import { shownDocument } from '../../model/document/state.ts';
import { OPTIONAL_COLUMNS } from '../../model/habits.ts';
import { hasCode } from '../../model/workspace.ts';
import { deferred } from '../../shared/deferred.tsx';
import { DirectionSwitch } from '../../shared/DirectionSwitch.tsx';
import { GoTo } from '../../shared/go-to/GoTo.tsx';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Pane } from '../../ui/Pane.tsx';
import { Popover } from '../../ui/Popover.tsx';
import { followPaneShortcut } from '../../ui/keys.ts';
import type { RowListHandle } from '../../ui/rows/RowList.tsx';
import { TokenGrid } from './TokenGrid.tsx';
import './tokens.css';

const WrittenGrid = deferred(async () => (await import('./WrittenGrid.tsx')).WrittenGrid);

type TokensPaneProps = Readonly<Record<'search' | 'notices' | 'outline', ReactNode>>;

export function TokensPane({ search, notices, outline }: TokensPaneProps): ReactNode {
  const { setFoldsSkipped } = usePart('tokenView');
  const lineage = usePartState('json', (state) => shownDocument(state)?.lineage);
  const isBlank = usePartState(
    'json',
    ({ fault, document }) => fault?.code === 'empty' && document?.name === undefined,
  );
  const hasSkippedRuns = usePartState('extraction', ({ skipMap }) => (skipMap?.folds.length ?? 0) > 0);
  const foldsSkipped = usePartState('tokenView', (view) => view.foldsSkipped);
  const { toggleColumn } = usePart('tokenColumns');
  const { columns } = usePartState('tokenColumns');
  const [showsOutline, setShowsOutline] = useState(false);
  const list = useRef<RowListHandle>(null);
  const { direction } = usePartState('direction');
  const sides = usePartState('workspace', hasCode) && <DirectionSwitch label="Text" reading="Input" writing="Output" />;

  if (direction === 'writing') {
    return (
      <Pane title="Tokens" tools={<>{sides}</>}>
        <WrittenGrid />
      </Pane>
    );
  }

  const tools = (
    <>
      {sides}
      <span className="spacer" />
      {hasSkippedRuns && (
        <Button
          label="Fold skips"
          icon={FoldVertical}
          title="Show each run of skipped tokens as one row"
          aria-pressed={foldsSkipped}
          onClick={() => setFoldsSkipped(!foldsSkipped)}
        />
      )}
      <Button
        label="Outline"
        icon={ChartBarBig}
        title="Which paths take the most room"
        aria-pressed={showsOutline}
        onClick={() => setShowsOutline(!showsOutline)}
      />
      <GoTo onArrive={() => list.current?.focus()} />
      <Popover label="Columns" icon={Columns3} iconOnly>
        {() => (
          <div className="form-field">
            {OPTIONAL_COLUMNS.map((name) => (
              <Checkbox
                key={name}
                label={`${name} column`}
                checked={columns.includes(name)}
                onChange={() => toggleColumn(name)}
              />
            ))}
          </div>
        )}
      </Popover>
    </>
  );

  return (
    <Pane title="Tokens" tools={tools}>
      <div className="tokens-body" onKeyDown={followPaneShortcut}>
        {search}
        {notices}
        {showsOutline && <Fragment key={`outline-${lineage}`}>{outline}</Fragment>}
        <TokenGrid key={lineage} listRef={list} />
        {isBlank && <p className="tokens-blank muted">The input is empty. Paste JSON, or drop a file of any size.</p>}
      </div>
    </Pane>
  );
}
