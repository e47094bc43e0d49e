import type { RunFailure } from '../../core/code/binding/failure.ts';
import { printable } from '../../core/gson/show/dump.ts';

/** An exception as the JVM would print it, then what is known of its true place. */
export function exceptionReport({ chain, message, path, bytes, code }: RunFailure, inputName: string): string {
  const thrown = chain.map(
    (cause, index) =>
      `${index > 0 ? 'Caused by: ' : ''}${cause.class}${cause.message === null ? '' : `: ${cause.message}`}`,
  );
  const lines = [
    ...thrown.flatMap((text) => text.split('\n')),
    ...(path ? [`  in ${inputName} at ${path}${bytes ? `, byte ${bytes.from}` : ''}: ${message}`] : []),
    ...(code ? [`  in ${code.file}:${code.line}`] : []),
  ];
  return lines.map(printable).join('\n');
}
