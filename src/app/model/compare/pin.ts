import { createStore } from 'zustand/vanilla';
import type { Comparison } from '../../../core/compare/comparison.ts';
import { hasLinesExtension } from '../../../core/stream/input/json-lines.ts';
import type { RunRequest } from '../../../jobs/binding/messages.ts';
import type { PinnedDocument } from '../../../worker/compare-pinned.ts';
import type { OpenDocument } from '../document/state.ts';
import type { FindingsTabPart } from '../findings-tab.ts';
import type { FirstParts } from '../first-parts.ts';
import { isAtWork } from '../jobs.ts';
import type { RunPart } from '../run/run.ts';
import type { Settings } from '../workspace.ts';

/** A file up to this size is copied, since the new response is often saved over the old. */
const MAX_COPIED_BYTES = 64e6;
/** On a larger document, the other versions are run only when the user asks. */
const MAX_UNASKED_BYTES = 5e6;

export interface Pin {
  readonly document: PinnedDocument & Pick<OpenDocument, 'name'>;
  /** Undefined without code. */
  readonly request: RunRequest | undefined;
}

interface PinState {
  readonly pin: Pin | undefined;
  /** The user's choice. Without one, it follows from what differs. */
  readonly by: Comparison['by'] | undefined;
}

/** A run that is kept to compare later ones with. It is no part of the workspace, and lasts as long as the page. */
export function createPin({ json, workspace, layout }: FirstParts, run: RunPart, findingsTab: FindingsTabPart) {
  const store = createStore<PinState>(() => ({ pin: undefined, by: undefined }));
  const compareSlot = run.createFollowUp('comparePinned');
  const platformsSlot = run.createFollowUp('otherPlatforms');

  /** Nothing runs unless it is shown, or before the result is there. */
  function refresh(): void {
    const { pin, by } = store.getState();
    const { request } = run.getState();
    const isShown = findingsTab.getState().tab === 'compare' && layout.getState().layout === 'bind';
    const isWanted = isShown && !isAtWork(run.bindSlot.getState());
    compareSlot.run(isWanted && pin ? { ...request, pinned: pin.document, pinnedRun: pin.request, by } : undefined);
    const isSmall = (json.getState().document?.blob.size ?? 0) <= MAX_UNASKED_BYTES;
    platformsSlot.run(isWanted && !pin && isSmall ? request : undefined);
  }

  function setPin(pin: Pin | undefined): void {
    compareSlot.run(undefined);
    compareSlot.latest.setState({ output: undefined });
    store.setState({ pin, by: undefined });
  }

  function pinRun(): void {
    const { document } = json.getState();
    if (!document) return;
    const { blob, lenient, lines, name } = document;
    json.keepReadable(true);
    pinDocument({ blob, lenient, lines, name });
  }

  /** For a user who has the new response open already. The file is read with the present code. */
  function pinFile(file: File): void {
    const { lenient = false, lines = false } = json.getState().document ?? {};
    pinDocument({
      blob: file,
      lenient,
      lines: lines || hasLinesExtension(file.name),
      name: file.name,
      isAsSaved: true,
    });
  }

  function pinDocument(document: Pin['document']): void {
    const { blob, name } = document;
    const pin = { document, request: run.getState().request };
    setPin(pin);
    if (name === undefined || blob.size > MAX_COPIED_BYTES) return;
    const keepCopy = (bytes: ArrayBuffer): void => {
      if (store.getState().pin === pin)
        store.setState({ pin: { ...pin, document: { ...document, blob: new Blob([bytes]) } } });
    };
    // If the file cannot be read, the comparison says so.
    blob.arrayBuffer().then(keepCopy, () => undefined);
  }

  function unpin(): void {
    json.keepReadable(false);
    setPin(undefined);
  }

  /** Pins the run, and shows it beside the one with other settings. */
  function compareWith(settings: Partial<Settings>): void {
    pinRun();
    workspace.setSettings(settings);
    findingsTab.setState({ tab: 'compare' });
  }

  store.subscribe(refresh);
  findingsTab.subscribe(refresh);
  layout.subscribe(refresh);
  run.bindSlot.subscribe(({ status }, before) => status !== before.status && refresh());
  // The ways to compare are others with code than without.
  run.subscribe(({ request }, before) => !request !== !before.request && store.setState({ by: undefined }));

  return {
    ...store,
    ...{ compareSlot, platformsSlot, pinRun, pinFile, unpin, compareWith },
    compareBy: (by: Comparison['by']) => store.setState({ by }),
    tryPlatforms: () => platformsSlot.run(run.getState().request),
  };
}
