import { messageOf } from '../core/common/words.ts';

/** Why a worker could not do what it was asked. Bad JSON and bad code are results, not failures. */
export interface Failure {
  readonly cause: 'file-changed' | 'out-of-memory' | 'worker-died' | 'refused' | 'error';
  readonly message: string;
}

export const WORKER_DIED: Failure = {
  cause: 'worker-died',
  message: 'The background worker stopped, perhaps for lack of memory. Your text, path and code are unchanged.',
};

export const FILE_CHANGED: Failure = {
  cause: 'file-changed',
  message: 'The file was changed, moved or deleted after it was opened.',
};

const UNREADABLE_FILE_ERRORS = ['NotReadableError', 'NotFoundError', 'AbortError'];
const REFUSALS = ['Refusal', 'UnreadableInputError'];
const OUT_OF_MEMORY =
  /out of memory|allocation failed|invalid (?:string|array buffer) length|allocation size overflow/i;

/** Errors are told apart by name, since their class does not survive the way from a worker. */
export function failureOf(error: unknown): Failure {
  if (error instanceof Error && UNREADABLE_FILE_ERRORS.includes(error.name)) return FILE_CHANGED;
  if (error instanceof Error && REFUSALS.includes(error.name)) return { cause: 'refused', message: error.message };
  const message = messageOf(error);
  return OUT_OF_MEMORY.test(message)
    ? { cause: 'out-of-memory', message: 'The worker ran out of memory. Your text, path and code are unchanged.' }
    : { cause: 'error', message };
}
