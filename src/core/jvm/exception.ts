/**
 * A Java exception in flight. It names its class as text, so that the reader can throw one without loading the class
 * model; `isThrown` in `throwable.ts` tests it against a superclass.
 */
export class JavaException extends Error {
  override name = 'JavaException';
  override cause: JavaException | undefined;

  constructor(
    /** The binary name, such as `java.lang.NumberFormatException`. */
    readonly javaClass: string,
    /** Unlike `message`, it may be null, as on the JVM. */
    readonly javaMessage: string | null = null,
    cause?: JavaException,
  ) {
    super(javaMessage ?? '');
    this.cause = cause;
  }

  /** As `Throwable.toString`: the class, then the message if there is one. */
  override toString(): string {
    return this.javaMessage === null ? this.javaClass : `${this.javaClass}: ${this.javaMessage}`;
  }
}

const exceptionOf =
  (javaClass: string) =>
  (message: string | null = null, cause?: JavaException): JavaException =>
    new JavaException(javaClass, message, cause);

export const arithmetic = exceptionOf('java.lang.ArithmeticException');
export const arrayIndex = exceptionOf('java.lang.ArrayIndexOutOfBoundsException');
export const arrayStore = exceptionOf('java.lang.ArrayStoreException');
export const classCast = exceptionOf('java.lang.ClassCastException');
export const illegalArgument = exceptionOf('java.lang.IllegalArgumentException');
export const illegalState = exceptionOf('java.lang.IllegalStateException');
export const indexOutOfBounds = exceptionOf('java.lang.IndexOutOfBoundsException');
export const ioException = exceptionOf('java.io.IOException');
export const negativeArraySize = exceptionOf('java.lang.NegativeArraySizeException');
export const noSuchElement = exceptionOf('java.util.NoSuchElementException');
export const nullPointer = exceptionOf('java.lang.NullPointerException');
export const numberFormat = exceptionOf('java.lang.NumberFormatException');
export const unsupportedOperation = exceptionOf('java.lang.UnsupportedOperationException');

/** Null if `attempt` throws a Java exception. */
export function nullIfThrown<T>(attempt: () => T): T | null {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof JavaException) return null;
    throw error;
  }
}

/** Runs `action`, and throws what `wrap` makes of any Java exception from it. */
export function rewording<T>(action: () => T, wrap: (cause: JavaException) => JavaException): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof JavaException ? wrap(error) : error;
  }
}
