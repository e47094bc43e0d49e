import { deferred } from '../ui/deferred.tsx';
import type { ReactNode } from 'react';

// The part that fills each place in the layout.
export { JsonPane } from '../source/JsonPane.tsx';
export { TokensPane } from '../tokens/TokensPane.tsx';
export { StatusBar } from '../strip/StatusBar.tsx';

export { PathBox } from '../extract/path/PathBox.tsx';

export const MatchTools = deferred(async () => (await import('../extract/MatchTools.tsx')).MatchTools);

export const Matches = deferred(async () => (await import('../extract/Matches.tsx')).Matches);
