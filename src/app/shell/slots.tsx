import type { ReactNode } from 'react';

// The part that fills each place in the layout.
export { JsonPane } from '../source/JsonPane.tsx';
export { TokensPane } from '../tokens/TokensPane.tsx';
export { StatusBar } from '../strip/StatusBar.tsx';

export const PathBox = (): ReactNode => null;

export const MatchTools = (): ReactNode => null;

export const Matches = (): ReactNode => null;
