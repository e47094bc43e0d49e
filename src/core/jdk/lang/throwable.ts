import { JArray } from '../../jvm/array.ts';
import { classNamed } from '../../jvm/class-table.ts';
import { ELEMENT_BYTES } from '../util/collections/collection.ts';
import { Declarations } from '../../jvm/define.ts';
import { environment, reserve } from '../../jvm/environment.ts';
import { illegalArgument, illegalState } from '../../jvm/exception.ts';
import { appenderOf } from '../io/writer.ts';
import type { JObject } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { exceptionOf, type JThrowable } from '../../jvm/throwable.ts';
import { javaToString, requireNonNull } from '../../jvm/values.ts';
import { doNothing, itself } from '../member-tables.ts';
import { ALL_CONSTRUCTORS, defineException, quietConstructor } from './define-exception.ts';

export const classes = new Declarations();

defineException(classes, 'class java.lang.Throwable implements Serializable', ALL_CONSTRUCTORS, (create) => ({
  ...quietConstructor(create),
  'String getMessage()': (throwable: JThrowable) => throwable.getMessage(),
  'String getLocalizedMessage()': (throwable: JThrowable) => throwable.getLocalizedMessage(),
  'Throwable getCause()': (throwable: JThrowable) => throwable.getCause(),
  'Throwable initCause(Throwable)': (throwable: JThrowable, cause: JThrowable | null) => {
    if (throwable.cause !== undefined)
      throw illegalState(`Can't overwrite cause with ${cause?.toString() ?? 'a null'}`, exceptionOf(throwable));
    if (cause === throwable) throw illegalArgument('Self-causation not permitted', exceptionOf(throwable));
    throwable.cause = cause;
    exceptionOf(throwable).cause = cause ? exceptionOf(cause) : undefined;
    return throwable;
  },
  'final void addSuppressed(Throwable)': (throwable: JThrowable, other: JThrowable | null) => {
    if (other === throwable) throw illegalArgument('Self-suppression not permitted', exceptionOf(other));
    reserve(ELEMENT_BYTES);
    throwable.suppressed.push(requireNonNull(other, 'Cannot suppress a null exception.'));
  },
  'final Throwable[] getSuppressed()': (throwable: JThrowable) =>
    new JArray(classNamed('java.lang.Throwable'), [...throwable.suppressed]),
  'Throwable fillInStackTrace()': itself,
  'StackTraceElement[] getStackTrace()': opaqueStackTrace,
  'void setStackTrace(StackTraceElement[])': doNothing,
  'void printStackTrace()': (throwable: JThrowable) => environment().print(describeChain(throwable), 'err'),
  'void printStackTrace(PrintStream)': printChain,
  'void printStackTrace(PrintWriter)': printChain,
}));

classes.declareOverridable('java.lang.Throwable', {
  getMessage: 'getMessage()',
  getLocalizedMessage: 'getLocalizedMessage()',
  getCause: 'getCause()',
});

classes.define('final class java.lang.StackTraceElement implements Serializable');

/** The frames inside Gson and the JDK are not known, so code may pass this array on but not look into it. */
function opaqueStackTrace(): JArray {
  return Object.defineProperty(new JArray(classNamed('java.lang.StackTraceElement'), []), 'items', {
    get() {
      throw unsupported('Reading the frames of a stack trace');
    },
  });
}

function printChain(throwable: JThrowable, target: JObject | null): void {
  appenderOf(target)(describeChain(throwable));
}

/** A stack trace without its `at` lines. */
function describeChain(first: JThrowable, indent = '', prefix = '', seen = new Set<JThrowable>()): string {
  let text = '';
  for (let link: JThrowable | null = first; link; link = link.getCause()) {
    const heading = indent + (text === '' ? prefix : 'Caused by: ');
    const line = javaToString(link);
    reserve(2 * (heading.length + line.length));
    if (seen.has(link)) return `${text}${heading}[CIRCULAR REFERENCE: ${line}]\n`;
    seen.add(link);
    text += `${heading}${line}\n`;
    for (const suppressed of link.suppressed) text += describeChain(suppressed, `${indent}\t`, 'Suppressed: ', seen);
  }
  return text;
}
