import { FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { bringJson } from '../state/workspace.ts';

export function OpenFile(): ReactNode {
  return (
    <label className="button file-button">
      <FolderOpen />
      <span className="button-label">Open file</span>
      <input
        type="file"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) bringJson({ kind: 'file', file });
          target.value = '';
        }}
      />
    </label>
  );
}
