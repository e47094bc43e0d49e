import type { ReactNode } from 'react';
import { ExampleBar } from '../examples/ExampleBar.tsx';
import { DropTarget } from '../intake/DropTarget.tsx';
import { ResultPane } from '../result/ResultPane.tsx';
import { Pane } from '../ui/Pane.tsx';
import { Toast } from '../ui/Toast.tsx';
import { Layout } from './Layout.tsx';
import { PageNotices } from './PageNotices.tsx';
import { JsonPane, StatusBar, TokensPane } from './slots.tsx';
import { TopBar } from './TopBar.tsx';
import './shell.css';

export function App(): ReactNode {
  return (
    <div className="app">
      <header>
        <TopBar />
        <PageNotices />
        <ExampleBar />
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
        <DropTarget />
      </footer>
    </div>
  );
}
