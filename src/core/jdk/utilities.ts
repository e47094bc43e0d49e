import { virtualMethod } from '../jvm/dispatch.ts';
import { spend } from '../jvm/environment.ts';
import { StringWriter } from './io/writer.ts';
import type { JThrowable } from '../jvm/throwable.ts';

// What the loggers, Guava and Commons each have their own name for.

export function rootCause(throwable: JThrowable): JThrowable {
  spend(1);
  const cause = throwable.getCause();
  return cause ? rootCause(cause) : throwable;
}

const printStackTrace = virtualMethod<void>('java.lang.Throwable', 'printStackTrace(PrintWriter)');

export function stackTraceText(throwable: JThrowable): string {
  const text = new StringWriter();
  printStackTrace(throwable, text);
  return text.toString();
}
