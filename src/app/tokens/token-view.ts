import { create } from 'zustand';
import type { Container } from '../../core/seek/rows.ts';
import type { ByteRange } from '../../core/stream/byte-source.ts';
import { ask } from '../document/session.ts';
import { useDocument } from '../document/store.ts';
import { useExtraction } from '../extract/extraction.ts';
import { select, useSelection, type Selection } from '../state/selection.ts';
import { FoldMap, holdsToken, type Fold } from './fold-map.ts';

/** A skipped name and its scalar say more as two rows than as one that hides them. */
const MIN_SKIPPED_FOLD_TOKENS = 5;

interface TokenView {
  readonly activeToken: number | undefined;
  readonly containerFolds: readonly Fold[];
  readonly foldsSkipped: boolean;
  /** The skipped runs that the user has not opened. */
  readonly skippedFolds: readonly Fold[];
  readonly foldMap: FoldMap;
  /** The bytes whose rows are on the screen, unless that is all of them. */
  readonly bytesInView: ByteRange | undefined;
}

export const useTokenView = create<TokenView>(() => ({
  activeToken: undefined,
  containerFolds: [],
  foldsSkipped: true,
  skippedFolds: [],
  foldMap: new FoldMap([]),
  bytesInView: undefined,
}));

/** The first tokens of the skipped runs that the user has opened. They stay open while a long run reports more. */
const openedRuns = new Set<number>();

function setFolds(change: Partial<Pick<TokenView, 'containerFolds' | 'skippedFolds'>>): void {
  const { containerFolds, skippedFolds } = { ...useTokenView.getState(), ...change };
  useTokenView.setState({ ...change, foldMap: new FoldMap([...containerFolds, ...skippedFolds]) });
}

function refoldSkipped(): void {
  const runs = (useTokenView.getState().foldsSkipped && useExtraction.getState().skipMap?.folds) || [];
  const skippedFolds: Fold[] = [];
  for (let at = 0; at < runs.length; at += 4) {
    const fold = { kind: 'skipped', to: runs[at + 1], firstToken: runs[at + 2], tokenCount: runs[at + 3] } as const;
    if (fold.tokenCount >= MIN_SKIPPED_FOLD_TOKENS && !openedRuns.has(fold.firstToken)) skippedFolds.push(fold);
  }
  setFolds({ skippedFolds });
}

export function setFoldsSkipped(foldsSkipped: boolean): void {
  openedRuns.clear();
  useTokenView.setState({ foldsSkipped });
  refoldSkipped();
}

/** A container can be folded once its end is known. */
export function foldContainers(containers: readonly Container[]): void {
  const folds = containers.flatMap(({ number, extent }): Fold[] =>
    extent ? [{ kind: 'container', firstToken: number, tokenCount: extent.lastToken - number + 1, to: extent.to }] : [],
  );
  setFolds({ containerFolds: [...useTokenView.getState().containerFolds, ...folds] });
}

export function unfoldWhere(opens: (fold: Fold) => boolean): void {
  const { containerFolds, skippedFolds } = useTokenView.getState();
  const opened = skippedFolds.filter(opens);
  if (opened.length === 0 && !containerFolds.some(opens)) return;
  for (const { firstToken } of opened) openedRuns.add(firstToken);
  const stays = (fold: Fold): boolean => !opens(fold);
  setFolds({ containerFolds: containerFolds.filter(stays), skippedFolds: skippedFolds.filter(stays) });
}

/** Makes a row the active one, and selects its bytes everywhere. */
export async function activateRow(row: number): Promise<void> {
  const { token, fold } = useTokenView.getState().foldMap.at(row);
  const { document } = useDocument.getState();
  useTokenView.setState({ activeToken: token });
  const placed = document && (await ask(document, (api) => api.tokenAtNumber(token)));
  if (!placed || useTokenView.getState().activeToken !== token) return;
  select({ bytes: { from: placed.from, to: fold?.to ?? placed.to }, origin: 'tokens' });
}

/** Activates a token, and opens the way to it. */
export function revealToken(token: number): void {
  unfoldWhere((fold) => holdsToken(fold, token) && (fold.kind === 'skipped' || fold.firstToken !== token));
  useTokenView.setState({ activeToken: token });
}

/** A selection that lies ahead of the scan. It is followed once the scan gets there. */
let awaited: Selection | undefined;

async function follow(selection: Selection | undefined): Promise<void> {
  awaited = undefined;
  const { document } = useDocument.getState();
  if (!selection) return useTokenView.setState({ activeToken: undefined });
  const { bytes, origin } = selection;
  if (!bytes || !document || origin === 'tokens') return;
  const placed = await ask(document, (api) => api.tokenAtOffset(bytes.from));
  if (useSelection.getState().selection !== selection) return;
  const { status, tokenCount } = useDocument.getState();
  if (!placed && status === 'scanning') awaited = selection;
  const token = placed?.number ?? tokenCount - 1;
  // The strip is a scrollbar: dragging it must not open each fold that it passes.
  if (origin === 'strip') useTokenView.setState({ activeToken: token });
  else if (token >= 0 && !awaited) revealToken(token);
}

useSelection.subscribe(({ selection }) => void follow(selection));

useDocument.subscribe((now, before) => {
  if (now.document !== before.document) {
    openedRuns.clear();
    useTokenView.setState({ activeToken: undefined, bytesInView: undefined });
    setFolds({ containerFolds: [], ...(now.document?.lineage !== before.document?.lineage && { skippedFolds: [] }) });
  } else if (awaited) {
    void follow(awaited);
  }
});

useExtraction.subscribe((now, before) => {
  if (now.stale && !before.stale) openedRuns.clear();
  if (now.skipMap !== before.skipMap) refoldSkipped();
});
