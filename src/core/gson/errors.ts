import { platform } from '../jvm/environment.ts';
import { JavaException } from '../jvm/exception.ts';
import { isThrown } from '../jvm/throwable.ts';
import { IO_EXCEPTION, troubleshootingLine } from '../stream/gson-messages.ts';

/** Given only a cause, it takes that cause's description for its message, as Java's exceptions do. */
const exceptionOf =
  (javaClass: string) =>
  (reason: string | JavaException, cause?: JavaException): JavaException =>
    typeof reason === 'string'
      ? new JavaException(javaClass, reason, cause)
      : new JavaException(javaClass, reason.toString(), reason);

export const jsonParse = exceptionOf('com.google.gson.JsonParseException');
export const jsonSyntax = exceptionOf('com.google.gson.JsonSyntaxException');
export const jsonIo = exceptionOf('com.google.gson.JsonIOException');
export const malformedJson = exceptionOf('com.google.gson.stream.MalformedJsonException');
export const runtimeException = exceptionOf('java.lang.RuntimeException');
export const assertionError = exceptionOf('java.lang.AssertionError');

/** `error` wrapped if it is of one of the classes, else as it is. */
export function wrapped(error: unknown, wrap: (cause: JavaException) => unknown, ...classNames: string[]): unknown {
  return classNames.some((name) => isThrown(error, name)) ? wrap(error as JavaException) : error;
}

/** Runs `action`, turning a checked `IOException` into a `JsonIOException`. */
export function uncheckedIo<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw wrapped(error, jsonIo, IO_EXCEPTION);
  }
}

/** The message, or null where Gson throws the same exception without one. */
export function fullerMessage(message: string): string | null {
  return platform().fullerMessages ? message : null;
}

/** The end of a built-in adapter's message, which says where it stands. */
export function placed(where: string): string {
  return platform().pathsInMessages ? `; at ${where}` : '';
}

export function seeAlso(topic: string): string {
  return troubleshootingLine(platform().gsonVersion, topic);
}
