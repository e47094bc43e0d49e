import { createStore } from 'zustand/vanilla';
import type { ByteRange } from '../../core/stream/byte-source.ts';
import type { WorkspacePart } from './workspace.ts';

/** What the user's adapters did with one token. */
export interface TokenUse {
  /** The reader's method, such as `nextInt`, or else the reason why none took the token. */
  readonly call: string;
  readonly failed: boolean;
}

export interface ProblemMark {
  readonly bytes: ByteRange;
  readonly severity: 'error' | 'warning';
  readonly message: string;
}

/** What running the code adds to the views of the document. */
export interface Annotations {
  /** For the token that starts at this offset. Undefined without code, and where the trace does not reach. */
  readonly tokenUse: (byteOffset: number) => TokenUse | undefined;
  /** How far the reader has come at the debugger's step. */
  readonly readerOffset?: number;
  readonly problems: readonly ProblemMark[];
  /** The offsets of the tokens at which the debugger stops. */
  readonly valueBreakpoints: readonly number[];
}

type RunMarks = Pick<Annotations, 'tokenUse' | 'problems'>;

const NO_MARKS: RunMarks = { tokenUse: () => undefined, problems: [] };

/** As long as a result takes to dim. */
const LINGER_MS = 200;

export function createAnnotations(workspace: WorkspacePart) {
  const store = createStore<Annotations>(() => ({ ...NO_MARKS, valueBreakpoints: [] }));
  const removals = new Map<keyof RunMarks, ReturnType<typeof setTimeout>>();

  /**
   * Undefined takes the marks away, but only in a moment. The next run's usually come before that, so the panes do not
   * flicker at each key, and the result does not wait for their redrawing.
   */
  function mark<Kind extends keyof RunMarks>(kind: Kind, marks: RunMarks[Kind] | undefined): void {
    clearTimeout(removals.get(kind));
    if (marks) return store.setState({ [kind]: marks });
    const timer = setTimeout(() => mark(kind, NO_MARKS[kind]), LINGER_MS);
    removals.set(kind, timer);
  }

  function toggleValueBreakpoint(byteOffset: number): void {
    store.setState(({ valueBreakpoints }) => ({
      valueBreakpoints: valueBreakpoints.includes(byteOffset)
        ? valueBreakpoints.filter((offset) => offset !== byteOffset)
        : [...valueBreakpoints, byteOffset],
    }));
  }

  // An offset means nothing in other text.
  workspace.subscribe((now, before) => {
    if (now.input !== before.input) store.setState({ ...NO_MARKS, valueBreakpoints: [] });
    else if (now.reading !== before.reading) store.setState(NO_MARKS);
  });

  return { ...store, mark, toggleValueBreakpoint };
}
