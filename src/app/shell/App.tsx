import type { ReactNode } from 'react';
import { ResultPane } from '../result/ResultPane.tsx';
import { Pane } from '../ui/Pane.tsx';
import { Toast } from '../ui/Toast.tsx';
import { Layout } from './Layout.tsx';
import { OpenFile } from './OpenFile.tsx';
import { JsonPane, PathBox, StatusBar, TokensPane } from './slots.tsx';
import './shell.css';

export function App(): ReactNode {
  return (
    <div className="app">
      <header className="top-bar">
        <h1>
          <img src="./icon.svg" alt="" width={18} height={18} />
          Peekson
        </h1>
        <div className="top-actions">
          <OpenFile />
        </div>
        <div className="top-path">
          <PathBox />
        </div>
      </header>
      <Layout
        json={<JsonPane />}
        code={<Pane title="Code">{null}</Pane>}
        tokens={<TokensPane />}
        result={<ResultPane />}
        findings={<Pane title="Problems">{null}</Pane>}
      />
      <footer className="bottom-bar">
        <StatusBar />
        <Toast />
      </footer>
    </div>
  );
}
