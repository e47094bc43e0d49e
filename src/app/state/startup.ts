/** If no tokens come, because the input is empty or broken, the rest of the page loads after this time. */
const PATIENCE_MS = 1500;

let release: () => void;

/** Whatever the first tokens do not need waits for this, so that it never competes with them for the network. */
export const afterFirstTokens = new Promise<void>((resolve) => {
  release = resolve;
  setTimeout(resolve, PATIENCE_MS);
});

export const markTokensShown = (): void => release();
