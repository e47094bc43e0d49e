import { JArray } from '../../jvm/array.ts';
import { attach, ownField } from '../edit/adapters.ts';
import { candidate } from '../edit/candidate.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';

/** Gson writes a `byte[]` as numbers, where most other libraries write Base64. */
export const bytesAsNumbers: Rule = {
  id: 'bytes-as-numbers',
  when: 'writing',
  reshapes: true,
  harm: 'remote',
  leadsNotes: true,
  detect: (report) => ({
    written(writing) {
      const { value, written, given } = writing;
      const isBytes = value instanceof JArray && value.component.name === 'byte' && written.token === 'BEGIN_ARRAY';
      return isBytes && !given && report.written(writing, undefined, { isNote: true });
    },
  }),
  message: () => `A ${code('byte[]')} is written as an array of signed numbers. Most servers expect Base64`,
  fixes: ({ target }) => [
    candidate('Read and write this field as Base64', (draft) =>
      attach(draft, ownField(target), {
        name: 'Base64Bytes',
        comment: 'Reads and writes bytes as a Base64 string.',
        java: {
          read: ['return (T) Base64.getDecoder().decode(reader.nextString());'],
          write: ['writer.value(Base64.getEncoder().encodeToString((byte[]) value));'],
        },
        kotlin: {
          read: ['return Base64.getDecoder().decode(reader.nextString()) as T'],
          write: ['writer.value(Base64.getEncoder().encodeToString(value as ByteArray))'],
        },
      }),
    ),
  ],
};
