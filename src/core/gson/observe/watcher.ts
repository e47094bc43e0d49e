/** The place of the observer that is watching now. `current` reads it, and `during` fills it while an action runs. */
export function watcherSlot<Watcher>(): [
  current: () => Watcher | undefined,
  during: <T>(watcher: Watcher | undefined, action: () => T) => T,
] {
  let current: Watcher | undefined;
  const during = <T>(watcher: Watcher | undefined, action: () => T): T => {
    const outer = current;
    current = watcher;
    try {
      return action();
    } finally {
      current = outer;
    }
  };
  return [() => current, during];
}
