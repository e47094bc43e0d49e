import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { formatBytes } from '../ui/format.ts';
import { copyText } from '../ui/transfer.ts';
import { curlLine, type JsonRequest } from './request.ts';
import { submitUrlForm, useUrlForm, type LoadState } from './url-state.ts';

export function UrlPanel({ close }: { readonly close: () => void }): ReactNode {
  const { address, headers, load } = useUrlForm();
  return (
    <form
      className="form"
      autoComplete="off"
      onSubmit={(event) => {
        event.preventDefault();
        if (load.kind !== 'loading') void submitUrlForm().then((isOpen) => isOpen && close());
      }}
    >
      <label className="form-field">
        URL
        <input
          className="field mono"
          inputMode="url"
          placeholder="https://api.example.org/films"
          autoFocus
          spellCheck={false}
          value={address}
          onChange={({ target }) => useUrlForm.setState({ address: target.value })}
        />
      </label>
      <label className="form-field">
        Request headers, one a line
        <textarea
          className="field mono"
          rows={2}
          placeholder="Authorization: Bearer …"
          spellCheck={false}
          value={headers}
          onChange={({ target }) => useUrlForm.setState({ headers: target.value })}
        />
      </label>
      <div className="form-row">
        <p className="hint spacer">Headers go to that server only, and are never stored or shared.</p>
        {load.kind === 'loading' && <Button label="Cancel" variant="outlined" onClick={load.cancel} />}
        <Button label="Load" type="submit" variant="primary" disabled={load.kind === 'loading'} />
      </div>
      <Outcome load={load} />
    </form>
  );
}

function Outcome({ load }: { readonly load: LoadState }): ReactNode {
  switch (load.kind) {
    case 'idle':
      return null;
    case 'loading': {
      const { byteCount = 0, totalBytes } = load.progress ?? {};
      return (
        <div className="form-row">
          <progress className="spacer" aria-label="Download" value={totalBytes && byteCount} max={totalBytes} />
          {formatBytes(byteCount)}
          {totalBytes ? ` of ${formatBytes(totalBytes)}` : ''}
        </div>
      );
    }
    case 'loaded':
      return (
        <p className="success">
          {load.status}: loaded {formatBytes(load.file.size)}
        </p>
      );
    case 'failed':
      return (
        <p className="error" role="alert">
          {load.message}
        </p>
      );
    case 'refused':
      return (
        <div className="form-field" role="alert">
          <p className="error">The server answered {load.status}.</p>
          {load.body && (
            <pre className="code-block" tabIndex={0}>
              {load.body}
            </pre>
          )}
        </div>
      );
    case 'blocked':
      return <Blocked request={load.request} />;
  }
}

function Blocked({ request }: { readonly request: JsonRequest }): ReactNode {
  const line = curlLine(
    request,
    useWorkspace((workspace) => workspace.path),
  );
  const isMixed = location.protocol === 'https:' && request.url.protocol === 'http:';
  return (
    <div className="form" role="alert">
      <p className="error">The browser got no answer that it may show to this page.</p>
      <p>
        Most likely the server does not allow other sites to read it (CORS): it would have to send{' '}
        <code>Access-Control-Allow-Origin</code>
        {request.headers.length > 0 && ', and allow your headers'}. It may also be unreachable
        {isMixed && ', or blocked because this page uses https and the address does not'}. A terminal has no such rule:
      </p>
      <pre className="code-block" tabIndex={0}>
        {line}
      </pre>
      <div className="form-row">
        <Button
          label="Copy command"
          icon={Copy}
          variant="outlined"
          onClick={() => void copyText(line, 'the command')}
        />
        {request.headers.length > 0 && <span className="hint">It contains your headers.</span>}
      </div>
    </div>
  );
}
