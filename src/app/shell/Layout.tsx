import { useSyncExternalStore, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';

const narrowWindow = matchMedia('(max-width: 760px)');

function watchWidth(onChange: () => void): () => void {
  narrowWindow.addEventListener('change', onChange);
  return () => narrowWindow.removeEventListener('change', onChange);
}

type LayoutProps = Readonly<Record<'json' | 'code' | 'tokens' | 'result' | 'findings', ReactNode>>;

/** Three resizable columns, or in a narrow window one column that scrolls. */
export function Layout({ json, code, tokens, result, findings }: LayoutProps): ReactNode {
  const narrow = useSyncExternalStore(watchWidth, () => narrowWindow.matches);
  if (narrow) {
    return (
      <main className="stacked">
        {json}
        {code}
        {result}
        {findings}
        {tokens}
      </main>
    );
  }
  return (
    <main className="columns">
      <Group orientation="horizontal">
        <Panel defaultSize="31%" minSize={200}>
          <Rows name="left" upper={json} lower={code} upperSize="45%" />
        </Panel>
        <Separator className="separator" aria-label="Resize the left column" />
        <Panel defaultSize="38%" minSize={200}>
          {tokens}
        </Panel>
        <Separator className="separator" aria-label="Resize the right column" />
        <Panel defaultSize="31%" minSize={240}>
          <Rows name="right" upper={result} lower={findings} upperSize="45%" />
        </Panel>
      </Group>
    </main>
  );
}

interface RowsProps {
  readonly name: string;
  readonly upper: ReactNode;
  readonly lower: ReactNode;
  readonly upperSize: string;
}

function Rows({ name, upper, lower, upperSize }: RowsProps): ReactNode {
  return (
    <Group orientation="vertical">
      <Panel defaultSize={upperSize} minSize={32}>
        {upper}
      </Panel>
      <Separator className="separator" aria-label={`Resize the ${name} rows`} />
      <Panel minSize={32}>{lower}</Panel>
    </Group>
  );
}
