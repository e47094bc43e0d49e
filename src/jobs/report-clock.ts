/** The pause after a report is at least this share of the time that the job has run. */
const BACK_OFF = 0.4;

/**
 * Gives a function that says when a partial result is due. Each costs the page time and memory, and one more says
 * less and less, so the pauses grow.
 */
export function reportClock(firstPauseMs: number): () => boolean {
  const startMs = performance.now();
  let dueMs = firstPauseMs;
  return () => {
    const elapsedMs = performance.now() - startMs;
    if (elapsedMs < dueMs) return false;
    dueMs = elapsedMs + Math.max(firstPauseMs, elapsedMs * BACK_OFF);
    return true;
  };
}
