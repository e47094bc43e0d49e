export const EXIT_FAILED = 1;
export const EXIT_WRONG_CALL = 2;

export const PARTIAL_RESULT = 'The result is partial: it ends at this fault.';

/** Ends a command with exit code 1. The message goes to standard error as it is; an empty one prints nothing. */
export class CommandFailure extends Error {
  override name = 'CommandFailure';
}

/** Ends a command with exit code 2: the call was wrong. */
export class UsageError extends Error {
  override name = 'UsageError';
}
