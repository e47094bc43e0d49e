import { BookOpen, Globe, History, Keyboard, Settings2, Share2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { PathBox } from '../panes/path/PathBox.tsx';
import { LayoutTabs } from './Layout.tsx';
import { OpenFile } from './OpenFile.tsx';
import { usePartState } from '../shared/workbench.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { deferred } from '../shared/deferred.tsx';
import { Popover } from '../ui/Popover.tsx';
import { HELP_BUTTON_ID } from './shortcuts.ts';

const Gallery = deferred(async () => (await import('../panes/examples/Gallery.tsx')).Gallery);
const GsonBox = deferred(async () => (await import('../panes/code/GsonBox.tsx')).GsonBox);
const RecentPanel = deferred(async () => (await import('../panes/recent/RecentPanel.tsx')).RecentPanel);
const SettingsPanel = deferred(async () => (await import('../panes/settings/SettingsPanel.tsx')).SettingsPanel);
const SharePanel = deferred(async () => (await import('../panes/share/SharePanel.tsx')).SharePanel);
const ShortcutList = deferred(async () => (await import('./ShortcutList.tsx')).ShortcutList);
const TypeBox = deferred(async () => (await import('../panes/code/TypeBox.tsx')).TypeBox);
const UrlPanel = deferred(async () => (await import('../panes/url/UrlPanel.tsx')).UrlPanel);

export function TopBar(): ReactNode {
  const { layout } = usePartState('layout');
  return (
    <div className="top-bar" data-layout={layout}>
      <h1>
        <img src="./icon.svg" alt="" width={18} height={18} />
        <span>Peekson</span>
      </h1>
      <LayoutTabs />
      <div className="top-actions">
        <OpenFile />
        <Popover label="From URL" title="From URL" className="gives-way" icon={Globe} width={480}>
          {(close) => <UrlPanel close={close} />}
        </Popover>
        <Popover label="Examples" icon={BookOpen} width={520}>
          {(close) => <Gallery close={close} />}
        </Popover>
        <Popover label="Share" title="Share" className="gives-way" icon={Share2} width={440}>
          {() => <SharePanel />}
        </Popover>
      </div>
      <div className="top-path">
        <PathBox />
      </div>
      <div className="top-type">
        <Boundary>
          <TypeBox />
        </Boundary>
      </div>
      <Boundary>
        <GsonBox />
      </Boundary>
      <div className="top-actions top-end">
        <Popover label="Settings" icon={Settings2} iconOnly width={340}>
          {() => <SettingsPanel />}
        </Popover>
        <Popover label="Recent" icon={History} iconOnly width={460}>
          {(close) => <RecentPanel close={close} />}
        </Popover>
        <Popover id={HELP_BUTTON_ID} label="Keyboard shortcuts" icon={Keyboard} iconOnly width={600}>
          {() => <ShortcutList />}
        </Popover>
      </div>
    </div>
  );
}
