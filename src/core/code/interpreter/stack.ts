// Running into the very end of the engine's stack is not safe: library code may be halfway through its own set-up, and V8
// aborts the process if it is compiling a pattern. So deep recursion is stopped while there is still room.

const CALLS_BETWEEN_PROBES = 8;
/** Arguments go on the stack, eight bytes each. */
const RESERVE = new Array<number>(8192).fill(0);

let depth = 0;
let nextProbeDepth = 64;

function ignore(): void {}

/** @throws RangeError, which becomes a `StackOverflowError`, if the stack is nearly full. */
export function enterCall(): void {
  if (++depth < nextProbeDepth) return;
  Reflect.apply(ignore, undefined, RESERVE);
  nextProbeDepth = depth + CALLS_BETWEEN_PROBES;
}

export function leaveCall(): void {
  if (--depth < nextProbeDepth - 2 * CALLS_BETWEEN_PROBES && nextProbeDepth > 64)
    nextProbeDepth -= CALLS_BETWEEN_PROBES;
}
