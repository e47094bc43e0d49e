import { SlidersHorizontal, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatBytes } from '../../format.ts';
import { shownDocument } from '../../model/document/state.ts';
import { deferred } from '../../shared/deferred.tsx';
import { EncodingChooser } from '../../shared/EncodingChooser.tsx';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { TextPreview } from '../../ui/editor/TextPreview.tsx';
import { Empty } from '../../ui/Empty.tsx';
import { Pane } from '../../ui/Pane.tsx';
import { Popover } from '../../ui/Popover.tsx';
import './source.css';

const JsonEditor = deferred(() => import('./JsonEditor.tsx').then((module) => module.JsonEditor), TextPreview);
const SourceWindowView = deferred(() => import('./SourceWindowView.tsx').then((module) => module.SourceWindowView));

interface JsonPaneProps {
  /** A layout's own buttons, and what it says under the text. */
  readonly commands?: ReactNode;
  readonly footer?: ReactNode;
}

export function JsonPane({ commands, footer }: JsonPaneProps): ReactNode {
  const { setReading, bringJson } = usePart('workspace');
  const document = usePartState('json', shownDocument);
  const isOpening = usePartState('json', (state) => state.status === 'opening');
  const file = usePartState('workspace', ({ input }) => (input.kind === 'file' ? input.file : undefined));
  const isLenient = usePartState('workspace', ({ reading }) => reading.lenient);
  const findings = [...(document?.format ?? []), ...(document?.lines ? ['JSON Lines'] : [])];

  const tools = (
    <>
      {file && (
        <span className="muted truncate" title={file.name}>
          {file.name}
        </span>
      )}
      <span className="source-findings">
        {findings.map((finding) => (
          <span key={finding} className="badge">
            {finding}
          </span>
        ))}
      </span>
      <span className="spacer" />
      {commands}
      <Checkbox
        label="Lenient"
        className="source-lenient"
        title="Accept what Gson accepts in lenient mode, and mark it"
        checked={isLenient}
        onChange={(isOn) => setReading({ lenient: isOn })}
      />
      <Popover label="Reading options" icon={SlidersHorizontal} iconOnly>
        {() => (
          <div className="form">
            <Checkbox
              label="One document a line"
              checked={document?.lines ?? false}
              onChange={(isOn) => setReading({ lines: isOn })}
            />
            {file && <EncodingChooser />}
          </div>
        )}
      </Popover>
      {file && <Button label="Close file" icon={X} iconOnly onClick={() => bringJson({ kind: 'text', text: '' })} />}
    </>
  );

  return (
    <Pane title="JSON" tools={tools}>
      {document && document.text === undefined ? (
        <SourceWindowView key={document.lineage} source={document} />
      ) : isOpening ? (
        <Empty>Opening {file ? `${file.name} (${formatBytes(file.size)})` : 'the text'}…</Empty>
      ) : (
        <JsonEditor text={document?.text ?? ''} />
      )}
      {footer}
    </Pane>
  );
}
