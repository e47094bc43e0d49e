import { Layers } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { DEFAULT_SOURCE_SETS, sourceSetsOf } from '../../../core/project/source-sets.ts';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Pane } from '../../ui/Pane.tsx';
import { Popover } from '../../ui/Popover.tsx';
import { FileTree } from './FileTree.tsx';

export function FilesPane(): ReactNode {
  return (
    <Pane title="Files" tools={<span className="spacer" />}>
      <FileTree />
      <SourceSets />
    </Pane>
  );
}

function SourceSets(): ReactNode {
  const workspace = usePart('workspace');
  const files = usePartState('workspace', (state) => state.files);
  const wanted = usePartState('workspace', (state) => state.sourceSets) ?? DEFAULT_SOURCE_SETS;
  const all = useMemo(() => sourceSetsOf(files), [files]);
  if (all.length === 0) return null;
  const chosen = all.filter((name) => wanted.includes(name));

  function toggle(name: string, isOn: boolean): void {
    // An app is built as one or the other.
    const excluded = isOn ? { debug: 'release', release: 'debug' }[name] : name;
    workspace.setState({ sourceSets: [...chosen.filter((each) => each !== excluded), ...(isOn ? [name] : [])] });
  }

  return (
    <div className="toolbar source-sets">
      <Popover label="Source sets" icon={Layers} width={260}>
        {() => (
          <div className="form-field">
            <Checkbox label="main" checked disabled />
            {all.map((name) => (
              <Checkbox
                key={name}
                label={name}
                checked={chosen.includes(name)}
                onChange={(isOn) => toggle(name, isOn)}
              />
            ))}
            <p className="hint">The classes of the others are still found, but their Gsons are not the project’s.</p>
          </div>
        )}
      </Popover>
      <span className="hint truncate">{['main', ...chosen].join(', ')}</span>
    </div>
  );
}
