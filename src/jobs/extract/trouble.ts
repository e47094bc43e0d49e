import { NotUniqueError, PathLimitError } from '../../core/extract/errors.ts';
import { JsonReadError, type Fault } from '../../core/stream/fault.ts';
import type { JsonLocation } from '../../core/stream/location.ts';

/** Why a query or a transform did not run to its end. */
export type Trouble =
  | { readonly kind: 'fault'; readonly fault: Fault }
  | { readonly kind: 'limit'; readonly message: string }
  | { readonly kind: 'not-unique'; readonly places: readonly JsonLocation[] };

/** Runs the action, and gives what stopped it as data. */
export function troubleOf(action: () => void): Trouble | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof JsonReadError) return { kind: 'fault', fault: error.fault };
    if (error instanceof PathLimitError) return { kind: 'limit', message: error.message };
    if (error instanceof NotUniqueError) return { kind: 'not-unique', places: error.places };
    throw error;
  }
}
