/** If no tokens come, because a file is slow to open or a worker has failed, the rest loads after this time. */
const PATIENCE_MS = 4000;

let release: () => void;

/** Whatever the first tokens do not need waits for this, so that it never competes with them for the network. */
export const afterFirstTokens = new Promise<void>((resolve) => {
  release = resolve;
  setTimeout(resolve, PATIENCE_MS);
});

export const markTokensShown = (): void => release();
