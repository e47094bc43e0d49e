import { FileCode } from 'lucide-react';
import type { ReactNode } from 'react';
import { baseName } from '../../../core/common/words.ts';
import { countOf } from '../../format.ts';
import { type CodeFile, MOST_LOOSE_FILES } from '../../model/workspace.ts';
import { Popover } from '../../ui/Popover.tsx';
import { Tabs } from '../../ui/Tabs.tsx';
import { FileTree } from './FileTree.tsx';
import { useFaultyFiles } from './marks.ts';

interface FileChooserProps {
  readonly files: readonly CodeFile[];
  readonly shown: CodeFile;
  readonly onShow: (name: string) => void;
}

/** Tabs for a few files, a tree for many. */
export function FileChooser({ files, shown, onShow }: FileChooserProps): ReactNode {
  const faulty = useFaultyFiles();
  if (files.length <= MOST_LOOSE_FILES) {
    const tabs = files.map(({ name }) => ({
      id: name,
      label: baseName(name),
      badge: faulty.has(name) && <span className="error">✖</span>,
    }));
    return (
      <div className="toolbar tab-bar">
        <Tabs label="Shown file" tabs={tabs} selected={shown.name} onSelect={onShow} />
      </div>
    );
  }
  return (
    <div className="toolbar file-chooser" role="group" aria-label="Shown file">
      <Popover label={baseName(shown.name)} icon={FileCode} width={360}>
        {(close) => <FileTree onChoose={close} />}
      </Popover>
      <span className="hint truncate spacer" title={shown.name}>
        {shown.name.slice(0, -baseName(shown.name).length - 1)}
      </span>
      <span className="badge">{countOf(files.length, 'file')}</span>
    </div>
  );
}
