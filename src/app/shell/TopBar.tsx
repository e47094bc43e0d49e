import { BookOpen, History, Settings2, Share2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { OpenFile } from '../intake/OpenFile.tsx';
import { deferred } from '../ui/deferred.tsx';
import { Popover } from '../ui/Popover.tsx';
import { PathBox } from './slots.tsx';

const Gallery = deferred(async () => (await import('../examples/Gallery.tsx')).Gallery);
const RecentPanel = deferred(async () => (await import('../storage/RecentPanel.tsx')).RecentPanel);
const SettingsPanel = deferred(async () => (await import('../settings/SettingsPanel.tsx')).SettingsPanel);
const SharePanel = deferred(async () => (await import('../share/SharePanel.tsx')).SharePanel);

export function TopBar(): ReactNode {
  return (
    <div className="top-bar">
      <h1>
        <img src="./icon.svg" alt="" width={18} height={18} />
        <span>Peekson</span>
      </h1>
      <div className="top-actions">
        <OpenFile />
        <Popover label="Examples" icon={BookOpen} width={520}>
          {(close) => <Gallery close={close} />}
        </Popover>
        <Popover label="Share" icon={Share2} width={440}>
          {() => <SharePanel />}
        </Popover>
      </div>
      <div className="top-path">
        <PathBox />
      </div>
      <div className="top-actions top-end">
        <Popover label="Settings" icon={Settings2} iconOnly width={340}>
          {() => <SettingsPanel />}
        </Popover>
        <Popover label="Recent" icon={History} iconOnly width={460}>
          {(close) => <RecentPanel close={close} />}
        </Popover>
      </div>
    </div>
  );
}
