import type { JClass } from '../../jvm/class.ts';
import { Declarations } from '../../jvm/define.ts';
import type { JRef } from '../../jvm/object.ts';
import { JThrowable } from '../../jvm/throwable.ts';
import { javaToString, requireNonNull } from '../../jvm/values.ts';
import { membersFor } from '../member-tables.ts';
import {
  ALL_CONSTRUCTORS,
  defineException,
  type ExceptionConstructor,
  MESSAGE_CONSTRUCTORS,
  quietConstructor,
} from './define-exception.ts';
import { PRIMITIVE_TEXTS } from './value-text.ts';

export const classes = new Declarations();

/** Defines classes of one package that have the same constructors, and no other members. They are listed by superclass. */
function defineAll(
  packageName: string,
  constructors: readonly ExceptionConstructor[],
  subclasses: Readonly<Record<string, readonly string[]>>,
): void {
  for (const [parent, names] of Object.entries(subclasses))
    for (const name of names) defineException(classes, `class ${packageName}.${name} extends ${parent}`, constructors);
}

for (const header of ['Exception extends Throwable', 'Error extends Throwable', 'RuntimeException extends Exception'])
  defineException(classes, `class java.lang.${header}`, ALL_CONSTRUCTORS, quietConstructor);

defineAll('java.lang', ALL_CONSTRUCTORS, {
  RuntimeException: [
    'IllegalArgumentException',
    'IllegalStateException',
    'SecurityException',
    'UnsupportedOperationException',
  ],
  Exception: ['ReflectiveOperationException'],
  Error: ['VirtualMachineError'],
  VirtualMachineError: ['InternalError'],
});
defineAll('java.lang', MESSAGE_CONSTRUCTORS, {
  RuntimeException: [
    'ArithmeticException',
    'ArrayStoreException',
    'ClassCastException',
    'IllegalMonitorStateException',
    'NegativeArraySizeException',
    'NullPointerException',
  ],
  IllegalArgumentException: ['NumberFormatException'],
  Exception: ['CloneNotSupportedException', 'InterruptedException'],
  VirtualMachineError: ['OutOfMemoryError', 'StackOverflowError'],
  ReflectiveOperationException: [
    'IllegalAccessException',
    'InstantiationException',
    'NoSuchFieldException',
    'NoSuchMethodException',
  ],
  LinkageError: ['IncompatibleClassChangeError', 'NoClassDefFoundError', 'UnsatisfiedLinkError', 'VerifyError'],
  IncompatibleClassChangeError: [
    'AbstractMethodError',
    'IllegalAccessError',
    'InstantiationError',
    'NoSuchFieldError',
    'NoSuchMethodError',
  ],
});
defineAll('java.lang', ['', 'String', 'String, Throwable'], {
  ReflectiveOperationException: ['ClassNotFoundException'],
  Error: ['LinkageError'],
});
defineAll('java.lang', ['String, Throwable'], { RuntimeException: ['MatchException'] });
defineAll('java.lang.reflect', MESSAGE_CONSTRUCTORS, {
  RuntimeException: ['InaccessibleObjectException', 'MalformedParameterizedTypeException'],
});

defineAll('java.util', ALL_CONSTRUCTORS, {
  RuntimeException: ['ConcurrentModificationException', 'NoSuchElementException'],
});
defineAll('java.util', MESSAGE_CONSTRUCTORS, { NoSuchElementException: ['InputMismatchException'] });
defineAll('java.util', [''], { RuntimeException: ['EmptyStackException'] });
defineAll('java.util', [], {
  IllegalArgumentException: ['IllegalFormatException'],
  IllegalFormatException: [
    'DuplicateFormatFlagsException',
    'FormatFlagsConversionMismatchException',
    'IllegalFormatArgumentIndexException',
    'IllegalFormatCodePointException',
    'IllegalFormatConversionException',
    'IllegalFormatFlagsException',
    'IllegalFormatPrecisionException',
    'IllegalFormatWidthException',
    'MissingFormatArgumentException',
    'MissingFormatWidthException',
    'UnknownFormatConversionException',
  ],
});
defineAll('java.util.concurrent', MESSAGE_CONSTRUCTORS, {
  Exception: ['TimeoutException'],
  IllegalStateException: ['CancellationException'],
});
defineAll('java.util.concurrent', ALL_CONSTRUCTORS, { Exception: ['ExecutionException'] });

defineAll('java.io', ALL_CONSTRUCTORS, { Exception: ['IOException'] });
defineAll('java.io', ['Throwable'], { Error: ['IOError'] });
defineAll('java.io', MESSAGE_CONSTRUCTORS, {
  IOException: [
    'CharConversionException',
    'EOFException',
    'FileNotFoundException',
    'InterruptedIOException',
    'ObjectStreamException',
    'UnsupportedEncodingException',
    'UTFDataFormatException',
  ],
  ObjectStreamException: ['InvalidObjectException', 'NotSerializableException', 'StreamCorruptedException'],
});
defineAll('java.nio.charset', ['String'], {
  IllegalArgumentException: ['IllegalCharsetNameException', 'UnsupportedCharsetException'],
});
defineAll('java.nio.charset', [''], {
  IOException: ['CharacterCodingException'],
  CharacterCodingException: ['MalformedInputException'],
});
defineAll('java.nio.file', ['String'], {
  IOException: ['FileSystemException'],
  FileSystemException: ['NoSuchFileException'],
});
defineAll('java.nio', [''], { RuntimeException: ['BufferOverflowException', 'BufferUnderflowException'] });

for (const [name, parent, subject] of [
  ['IndexOutOfBoundsException', 'RuntimeException', 'Index'],
  ['ArrayIndexOutOfBoundsException', 'IndexOutOfBoundsException', 'Array index'],
  ['StringIndexOutOfBoundsException', 'IndexOutOfBoundsException', 'String index'],
]) {
  defineException(classes, `class java.lang.${name} extends ${parent}`, MESSAGE_CONSTRUCTORS, (create) => ({
    'new(int)': (index: number) => create(`${subject} out of range: ${index}`),
  }));
}

defineException(classes, 'class java.lang.AssertionError extends Error', ['', 'String, Throwable'], (create) => ({
  'new(Object)': (detail: JRef) => create(javaToString(detail), detail instanceof JThrowable ? detail : undefined),
  ...membersFor(PRIMITIVE_TEXTS, ([type, toText]) => ({ [`new(${type})`]: (detail: never) => create(toText(detail)) })),
}));

defineException(
  classes,
  'class java.lang.ExceptionInInitializerError extends LinkageError',
  MESSAGE_CONSTRUCTORS,
  (create) => ({
    'new(Throwable)': (cause: JThrowable | null) => create(null, cause),
    'Throwable getException()': (error: JThrowable) => error.getCause(),
  }),
);

defineException(classes, 'class java.lang.TypeNotPresentException extends RuntimeException', [], (create) => ({
  'new(String, Throwable)': (name: string | null, cause: JThrowable | null) =>
    create(`Type ${name} not present`, cause),
}));

defineException(classes, 'class java.lang.EnumConstantNotPresentException extends RuntimeException', [], (create) => ({
  'new(Class<? extends Enum>, String)': (type: JClass | null, name: string | null) =>
    create(`${requireNonNull(type).name}.${name}`),
}));

defineException(classes, 'class java.util.MissingResourceException extends RuntimeException', [], (create) => ({
  'new(String, String, String)': (message: string | null) => create(message),
}));

defineException(
  classes,
  'class java.lang.reflect.InvocationTargetException extends ReflectiveOperationException',
  [],
  (create) => ({
    'new(Throwable)': (cause: JThrowable | null) => create(null, cause),
    'new(Throwable, String)': (cause: JThrowable | null, message: string | null) => create(message, cause),
    'Throwable getTargetException()': (failure: JThrowable) => failure.getCause(),
  }),
);

defineException(classes, 'class java.io.UncheckedIOException extends RuntimeException', [], (create) => ({
  'new(IOException)': (cause: JThrowable | null) => create(requireNonNull(cause).toString(), cause),
  'new(String, IOException)': (message: string | null, cause: JThrowable | null) =>
    create(message, requireNonNull(cause)),
  'IOException getCause()': (failure: JThrowable) => failure.getCause(),
}));
