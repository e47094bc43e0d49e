import { useEffect, type ComponentType, type ReactNode, type SyntheticEvent } from 'react';
import type { LayoutName } from '../model/habits.ts';
import { deferred } from '../shared/deferred.tsx';
import { usePart, usePartState } from '../shared/workbench.ts';
import { inNextTask } from '../ui/short-tasks.ts';
import { Tabs, type Tab } from '../ui/Tabs.tsx';
import { BindLayout } from './layouts/BindLayout.tsx';

const TABS: readonly Tab<LayoutName>[] = [
  { id: 'view', label: 'View' },
  { id: 'bind', label: 'Bind' },
  { id: 'debug', label: 'Debug' },
];

const blank = (): ReactNode => <main className="columns" />;

const LAYOUTS: Record<LayoutName, ComponentType> = {
  view: deferred(async () => (await import('./layouts/ViewLayout.tsx')).ViewLayout, blank),
  bind: BindLayout,
  debug: deferred(async () => (await import('./layouts/DebugLayout.tsx')).DebugLayout, blank),
};

export function LayoutTabs(): ReactNode {
  const { setLayout } = usePart('layout');
  // A quick press, its release and the click are one task, which taking down all panes would make long.
  const select = (layout: LayoutName, { type }: SyntheticEvent): void =>
    type === 'click' ? inNextTask(() => setLayout(layout)) : setLayout(layout);
  return <Tabs label="Layout" tabs={TABS} selected={usePartState('layout').layout} onSelect={select} />;
}

export function Layout(): ReactNode {
  const { layout } = usePartState('layout');
  const { stopWaiting } = usePart('startup');
  // Only Bind starts with the tokens, for which the rest of the page would wait.
  useEffect(() => {
    if (layout !== 'bind') stopWaiting();
  }, [layout, stopWaiting]);
  const Chosen = LAYOUTS[layout];
  return <Chosen />;
}
