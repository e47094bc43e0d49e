import type { WriteCall } from '../../gson/observe/output-recorder.ts';
import { candidate, required } from '../edit/candidate.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { writeMethodOf } from './shared/writing.ts';
import { nullSafeFix } from './write-threw.ts';

interface Miswrite {
  readonly call: WriteCall;
  /** The call that is missing. Undefined if nothing was written. */
  readonly closer: string | undefined;
}

function causeOf(call: WriteCall): Miswrite {
  const token = call.output.miswrite?.unclosed?.token;
  return { call, closer: token && (token === 'BEGIN_ARRAY' ? 'endArray()' : 'endObject()') };
}

/** A `write` leaves its value open, or writes none for a name. */
export const miswrittenValue: Rule<Miswrite> = {
  id: 'miswritten-value',
  when: 'writing',
  harm: 'sure',
  detect: (report) => ({
    leftOpen: (call, place) => void report.written(place, causeOf(call)),
    writeFailed: (exception, { output: { miswrite } }, placeOf) =>
      miswrite !== undefined && report.written(placeOf(miswrite.call), causeOf(miswrite.call), { exception }),
  }),
  message: ({ cause: { call, closer } }) =>
    `${code(call.adapter.title)} returns ${closer ? `without ${code(closer)}, so its value stays open` : 'without writing a value for the name'}`,
  fixes: ({ cause: { call, closer } }) =>
    closer
      ? [
          candidate(`Add the missing ${code(closer)}`, (draft) => {
            const { editor, statements, writer } = writeMethodOf(draft, call);
            editor.addStatementAfter(required(statements.at(-1)), `${writer}.${closer}`);
          }),
        ]
      : [nullSafeFix(call)],
};
