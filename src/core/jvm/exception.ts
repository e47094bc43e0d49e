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
export const classCast = exceptionOf('java.lang.ClassCastException');
export const illegalArgument = exceptionOf('java.lang.IllegalArgumentException');
export const illegalState = exceptionOf('java.lang.IllegalStateException');
export const indexOutOfBounds = exceptionOf('java.lang.IndexOutOfBoundsException');
export const ioException = exceptionOf('java.io.IOException');
export const noSuchElement = exceptionOf('java.util.NoSuchElementException');
export const nullPointer = exceptionOf('java.lang.NullPointerException');
export const numberFormat = exceptionOf('java.lang.NumberFormatException');
export const unsupportedOperation = exceptionOf('java.lang.UnsupportedOperationException');
