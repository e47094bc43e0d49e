import type { JField } from '../../jvm/member.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import type { ByteRange } from '../../stream/byte-source.ts';
import type { PathStep } from '../../stream/location.ts';

/** The JSON for which something was thrown. */
export interface Culprit {
  readonly bytes: ByteRange | undefined;
  readonly path: readonly PathStep[];
  /** What it was being read as, such as `int runtime`, and where that is declared. */
  readonly target?: string;
  readonly code?: CodeRange;
}

const culprits = new WeakMap<Error, Culprit>();

/** The first blame sticks, since it is the closest. A later one adds only what that could not know. */
export function blame(error: unknown, culprit: Culprit): void {
  const closer = culpritOf(error);
  if (error instanceof Error && closer?.target === undefined) {
    culprits.set(error, closer ? { ...culprit, bytes: closer.bytes, path: closer.path } : culprit);
  }
}

/** The culprit of an exception or of any of its causes. */
export function culpritOf(error: unknown): Culprit | undefined {
  return ofAnyCause(culprits, error);
}

const fields = new WeakMap<Error, JField>();

/** Notes the innermost field that was being read. Unlike a culprit, it is known in a run that nobody observes. */
export function blameField(error: unknown, field: JField): void {
  if (error instanceof Error && !fieldOf(error)) fields.set(error, field);
}

export function fieldOf(error: unknown): JField | undefined {
  return ofAnyCause(fields, error);
}

function ofAnyCause<Note>(notes: WeakMap<Error, Note>, error: unknown): Note | undefined {
  for (let cause = error; cause instanceof Error; cause = cause.cause) {
    const note = notes.get(cause);
    if (note) return note;
  }
  return undefined;
}
