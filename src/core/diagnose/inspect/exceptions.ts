import { exceptionFailure } from '../../code/binding/failure.ts';
import { culpritOf } from '../../gson/observe/blame.ts';
import type { JavaException } from '../../jvm/exception.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import { thrownAt } from '../../jvm/throwable.ts';
import { type Fault, faultOf, isShapeFault } from '../../stream/fault.ts';

/** The exception, then its causes. */
export function causesOf(exception: JavaException): JavaException[] {
  const causes = [exception];
  for (let { cause } = exception; cause && !causes.includes(cause); cause = cause.cause) causes.push(cause);
  return causes;
}

/** The fault in the text behind an exception, if the trouble is the text and not its shape. */
export function syntaxFaultOf(error: unknown): Fault | undefined {
  const fault = faultOf(error);
  return fault && !isShapeFault(fault) ? fault : undefined;
}

/** The innermost statement of the user's code that it passed through. */
export function statementThatThrew(exception: JavaException): CodeRange | undefined {
  return causesOf(exception)
    .flatMap((cause) => thrownAt.get(cause) ?? [])
    .at(-1);
}

export function isOverflow(exception: JavaException | undefined): boolean {
  return exception?.javaClass === 'java.lang.StackOverflowError';
}

export const shortNameOf = ({ javaClass }: JavaException): string => javaClass.replace(/^.*[.$]/, '');

/** What went wrong, without the place or what was being read. */
export function plainWords(exception: JavaException): string {
  const { message } = exceptionFailure(exception);
  const target = culpritOf(exception)?.target;
  return target ? message.replace(`Reading ${target}: `, '') : message;
}
