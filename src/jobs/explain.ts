import { explainInput } from '../core/stream/explain/explain-input.ts';
import type { Explanation } from '../core/stream/explain/explanation.ts';
import type { Fault } from '../core/stream/fault.ts';
import type { JobDocument } from './job.ts';

/** Names a document for what it is, given the fault that a scan of it met, if any. */
export function explain(
  { source, lenient, lines }: JobDocument,
  { fault }: { fault?: Fault },
): Explanation | undefined {
  return explainInput(source, fault, { lenient, lines });
}
