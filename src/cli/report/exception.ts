import { printable } from '../../core/gson/show/dump.ts';
import type { JField } from '../../core/jvm/member.ts';
import { shortTypeName } from '../../core/jvm/types.ts';
import type { RunFailure } from '../../core/run/failure.ts';
import type { Fault } from '../../core/stream/fault.ts';
import type { Input } from '../io/input.ts';
import { placeOf } from './phrases.ts';

/** An exception as the JVM would print it, then what is known of its true place. */
export function exceptionReport(failure: RunFailure, inputName: string, field?: JField): string {
  const { chain, message, path, bytes, code } = failure;
  const thrown = chain.map(
    (cause, index) =>
      `${index > 0 ? 'Caused by: ' : ''}${cause.class}${cause.message === null ? '' : `: ${cause.message}`}`,
  );
  const lines = thrown.flatMap((text) => text.split('\n'));
  if (path)
    lines.push(`  in ${inputName} at ${path}${bytes ? `, byte ${bytes.from}` : ''}${message && `: ${message}`}`);
  if (field) lines.push(`  for the field ${shortTypeName(field.type)} ${field.owner.simpleName}.${field.name}`);
  if (code) lines.push(`  in ${placeOf(code)}`);
  return lines.map(printable).join('\n');
}

/** A line to add where `--lenient` was given in vain, else nothing. */
export function leniencyNote({ lenient }: Input, { lenientHelps }: Fault): string {
  return lenient && lenientHelps
    ? '\n--lenient does not change Gson: the code and its entry point set how strictly it reads.'
    : '';
}
