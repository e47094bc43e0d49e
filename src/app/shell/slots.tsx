import type { ReactNode } from 'react';
import { Pane } from '../ui/Pane.tsx';

// The part that fills each place in the layout.
export const JsonPane = (): ReactNode => <Pane title="JSON">{null}</Pane>;

export const TokensPane = (): ReactNode => <Pane title="Tokens">{null}</Pane>;

export const StatusBar = (): ReactNode => null;

export const PathBox = (): ReactNode => null;

export const MatchTools = (): ReactNode => null;

export const Matches = (): ReactNode => null;
