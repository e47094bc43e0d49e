import type { Declarations, MemberTable } from '../../jvm/define.ts';
import { JThrowable } from '../../jvm/throwable.ts';
import { membersFor } from '../member-tables.ts';

/** The parameters of the constructors that exceptions usually have. */
export type ExceptionConstructor = '' | 'String' | 'Throwable' | 'String, Throwable';

export const ALL_CONSTRUCTORS: readonly ExceptionConstructor[] = ['', 'String', 'Throwable', 'String, Throwable'];
export const MESSAGE_CONSTRUCTORS: readonly ExceptionConstructor[] = ['', 'String'];

/** Makes an exception of the class that is being defined. */
type Create = (message?: string | null, cause?: JThrowable | null) => JThrowable;

/** `defineException(classes, 'class java.io.EOFException extends IOException', MESSAGE_CONSTRUCTORS)`. */
export function defineException(
  classes: Declarations,
  header: string,
  constructors = ALL_CONSTRUCTORS,
  ownMembers?: (create: Create) => MemberTable,
): void {
  const create: Create = (message = null, cause) => new JThrowable(cls(), message, cause);
  const fromCause = (cause: JThrowable | null): JThrowable => create(cause && cause.toString(), cause);
  const cls = classes.define(header, {
    ...membersFor(constructors, (parameters) => ({
      [`new(${parameters})`]: parameters === 'Throwable' ? fromCause : create,
    })),
    ...ownMembers?.(create),
  });
}

/** The constructor by which subclasses turn off their stack traces. */
export const quietConstructor = (create: Create): MemberTable => ({
  'protected new(String, Throwable, boolean, boolean)': create,
});
