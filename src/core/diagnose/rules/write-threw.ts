import { FactoryRegistration } from '../../gson/adapters/registration.ts';
import { refusedCallOf, type WriteCall } from '../../gson/observe/output-recorder.ts';
import type { JavaException } from '../../jvm/exception.ts';
import { causesOf, plainWords, statementThatThrew } from '../../run/exceptions.ts';
import { type Candidate, candidate, required } from '../edit/candidate.ts';
import { gsonPlace, registrationsOf } from '../edit/gson.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { namesOf } from '../spelling.ts';
import { closedClassIn } from './shared/versions.ts';
import { writeMethodOf } from './shared/writing.ts';
import { type Misuse, misuseOf } from './writer-misused.ts';

/** Any other exception that comes out of a `write`. */
export const writeThrew: Rule<WriteCall> = {
  id: 'write-threw',
  when: 'writing',
  harm: 'sure',
  detect: (report) => ({
    writeFailed(exception, call, placeOf) {
      // What `closedValue` leaves is a fault of the classes, whichever way they are used.
      if (closedClassIn(exception)) return false;
      const { pattern, sample, target } = placeOf(call);
      const at = (call.adapter.code && statementThatThrew(exception)) ?? target.code;
      return report.written({ pattern, sample, target: { ...target, code: at } }, call, { exception });
    },
  }),
  message({ cause: call, exception }) {
    const isCallers = !call.adapter.code && misuseIn(call, exception) !== undefined;
    const who = code(((isCallers && call.caller) || call).adapter.title);
    const words = plainWords(exception as JavaException);
    if (call.value === null) return `${who} is given null to write, and fails on it: ${words}`;
    return `${who} ${misuseIn(call, exception)?.words ?? `fails to write the value: ${words}`}`;
  },
  fixes: ({ cause: call, exception }) =>
    call.value === null ? [nullSafeFix(call)] : (misuseIn(call, exception)?.fixes ?? []),
};

function misuseIn(call: WriteCall, exception: JavaException | undefined): Misuse | undefined {
  const refused = exception && refusedCallOf(call.output, causesOf(exception));
  if (!refused || call.adapter.code) return refused && misuseOf(refused, call);
  // A built-in adapter fails because of what the one that called it has left undone.
  return call.caller?.adapter.code && misuseOf(refused, call.caller);
}

export function nullSafeFix(call: WriteCall): Candidate {
  const { adapter } = call;
  if (adapter.resolution?.source instanceof FactoryRegistration) return nullGuardFix(call);
  return candidate(`Register the adapter with ${code('nullSafe()')}`, (draft) => {
    const place = gsonPlace(draft);
    const registrations = registrationsOf(place, namesOf(required(adapter.resolution).token.raw));
    place.editor.insertAfter(required(registrations.at(-1)).adapter, '.nullSafe()');
  });
}

function nullGuardFix(call: WriteCall): Candidate {
  return candidate(`Call ${code('nullValue()')} for null`, (draft) => {
    const { editor, statements, writer, value } = writeMethodOf(draft, call);
    editor.insertBefore(
      statements[0],
      `if (${value} == null) { ${writer}.nullValue(); return; }${editor.edits.spaceBefore(statements[0])}`,
    );
  });
}
