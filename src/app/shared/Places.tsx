import type { ReactNode } from 'react';
import { baseName } from '../../core/common/words.ts';
import type { CodeRange } from '../../core/jvm/refusal.ts';
import type { ByteRange } from '../../core/stream/byte-source.ts';
import { formatPathBriefly } from '../format.ts';
import type { SelectionOrigin } from '../model/selection.ts';
import { SNIPPET_NAME } from '../model/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { usePart } from './workbench.ts';

interface PlacesProps {
  readonly origin: SelectionOrigin;
  readonly path?: string;
  readonly bytes?: ByteRange;
  readonly code?: CodeRange;
}

export function describeLine({ file, line }: CodeRange): string {
  return file.replace(/\.(java|kt)$/, '') === SNIPPET_NAME ? `line ${line}` : `${baseName(file)}:${line}`;
}

/** Links to a place in the JSON and to one in the code. Either selects both. */
export function Places({ origin, path, bytes, code }: PlacesProps): ReactNode {
  const { select } = usePart('selection');
  const show = (): void => select({ bytes, code, origin });
  return (
    <>
      {bytes && (
        <Button label={formatPathBriefly(path ?? 'the value')} className={path ? 'link mono' : 'link'} onClick={show} />
      )}
      {code && <Button label={describeLine(code)} className="link" onClick={show} />}
    </>
  );
}
