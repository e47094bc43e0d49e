const STEPS = {
  horizontal: { previous: 'ArrowLeft', next: 'ArrowRight' },
  vertical: { previous: 'ArrowUp', next: 'ArrowDown' },
};

/** Where a key leads in a short list that wraps around, or undefined if it is not a key for moving. */
export function indexAfterKey(key: string, index: number, count: number, axis: keyof typeof STEPS): number | undefined {
  if (count === 0) return undefined;
  if (key === STEPS[axis].next) return (index + 1) % count;
  if (key === STEPS[axis].previous) return (index <= 0 ? count : index) - 1;
  if (key === 'Home') return 0;
  if (key === 'End') return count - 1;
  return undefined;
}
