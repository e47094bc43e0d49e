// A worker that is killed or closes itself fires no event. So it holds a lock for as long as it lives, and the page
// waits for that lock. Locks exist only in secure contexts; elsewhere only the `error` event tells.

/** Takes a lock that is never released, and returns its name. */
export async function holdLifeline(): Promise<string> {
  const name = `peekson-worker-${Math.random()}`;
  if ('locks' in navigator) {
    await new Promise<void>((taken) => {
      void navigator.locks.request(name, () => {
        taken();
        return new Promise<never>(() => {});
      });
    });
  }
  return name;
}

/** Calls back once the holder of a lifeline is gone. */
export function watchLifeline(name: string, onGone: () => void): void {
  if ('locks' in navigator) void navigator.locks.request(name, onGone);
}
