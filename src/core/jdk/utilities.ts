import { JArray } from '../jvm/array.ts';
import { joinTexts } from './util/collections/collection.ts';
import { virtualMethod } from '../jvm/dispatch.ts';
import { spend } from '../jvm/environment.ts';
import { StringWriter } from './io/writer.ts';
import type { JRef } from '../jvm/object.ts';
import type { JThrowable } from '../jvm/throwable.ts';
import { javaToString } from '../jvm/values.ts';
import { boxedItems } from './util/array-contents.ts';

// What the loggers, Guava and Commons each have their own name for.

/** As `String.valueOf`, but an array shows its contents. */
export function arrayText(value: JRef): string {
  return value instanceof JArray ? `[${joinTexts(boxedItems(value), arrayText)}]` : javaToString(value);
}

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
