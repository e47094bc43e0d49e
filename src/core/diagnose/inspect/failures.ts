import { exceptionFailure } from '../../code/binding/failure.ts';
import { culpritOf } from '../../gson/observe/blame.ts';
import type { JavaException } from '../../jvm/exception.ts';
import { thrownAt } from '../../jvm/throwable.ts';
import { type Fault, faultOf } from '../../stream/fault.ts';
import type { Cause, Findings, Offender, Sample } from '../finding.ts';
import type { Visit } from './visit.ts';

const SHAPE_FAULTS = new Set<Fault['code']>(['wrong-token', 'not-a-number', 'number-does-not-fit']);
const CANNOT_CONSTRUCT = /can't be instantiated|^Unable to (create|invoke)|^Failed to invoke constructor/;

/** The fault in the text behind an exception, if the trouble is the text and not its shape. */
export function syntaxFaultOf(error: unknown): Fault | undefined {
  const fault = faultOf(error);
  return fault && !SHAPE_FAULTS.has(fault.code) ? fault : undefined;
}

export function offenderOf({ token, text }: Pick<Sample, 'token' | 'text'>): Offender | undefined {
  switch (token) {
    case 'STRING':
      return text?.trim() === '' ? 'blank' : 'string';
    case 'NUMBER':
      return /^-?\d+$/.test(text ?? '') ? 'integer' : 'fraction';
    case 'BOOLEAN':
      return 'boolean';
    case 'NULL':
      return 'null';
    case 'BEGIN_ARRAY':
      return 'array';
    case 'BEGIN_OBJECT':
      return 'object';
    default:
      return undefined;
  }
}

export function isFromUserCode(error: unknown): boolean {
  return error instanceof Error && (thrownAt.has(error as JavaException) || isFromUserCode(error.cause));
}

/** Records what an adapter threw. `visit` is the innermost call that it came out of. */
export function recordFailure(findings: Findings, exception: JavaException, visit: Visit): void {
  // A container that fails between its values has refused the last of them, as `int[]` does a null.
  const inner = visit.lastPart?.token === 'NULL' && !visit.runsUserCode ? visit.lastPart : visit;
  const { message, code } = exceptionFailure(exception);
  const words = message.replace(/^Reading .*?: /, '');
  const culprit = culpritOf(exception);
  const isDeeper =
    culprit !== undefined &&
    inner.runsUserCode &&
    culprit.path.length > inner.path.length &&
    inner.path.every((step, index) => culprit.path[index] === step);
  const sample = isDeeper ? { path: culprit.path, bytes: culprit.bytes } : inner.sample;
  const offender = offenderOf(sample);
  let cause: Cause = { kind: 'adapter-threw', offender, message: words };
  if (CANNOT_CONSTRUCT.test(exception.message)) cause = { kind: 'cannot-construct', message: words };
  else if (offender && !inner.runsUserCode && !inner.lastPart) cause = { kind: 'rejected', offender };
  const pattern = isDeeper ? inner.pattern.along(culprit.path, inner.path.length) : inner.place;
  const target = cause.kind === 'rejected' ? inner.target : { ...inner.target, code };
  findings.add(cause, pattern, target, sample).exception ??= exception;
}
