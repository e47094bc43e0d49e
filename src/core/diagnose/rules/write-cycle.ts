import type { WriteCall } from '../../gson/observe/output-recorder.ts';
import type { JField } from '../../jvm/member.ts';
import { JObject } from '../../jvm/object.ts';
import { classOf } from '../../jvm/values.ts';
import { candidateAt, required } from '../edit/candidate.ts';
import { transientFix } from '../edit/fields.ts';
import { titleOf } from '../fields.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';

interface Cycle {
  readonly className: string;
  /** From the object back to itself. */
  readonly fields: readonly JField[];
  /** The user's adapter, if that asks for its own value again. */
  readonly adapter?: string;
}

/** An object is written inside itself, until the stack is full. */
export const writeCycle: Rule<Cycle> = {
  id: 'write-cycle',
  when: 'writing',
  harm: 'sure',
  detect: (report) => ({
    writeFailed(exception, call, placeOf) {
      const loop = exception.javaClass === 'java.lang.StackOverflowError' && loopAbove(call);
      if (!loop) return false;
      const last = loop[loop.length - 1];
      const cause = {
        className: classOf(required(last.value)).simpleName,
        fields: loop.flatMap(({ field }) => field ?? []),
        adapter: last.adapter.code && loop.every(({ value }) => value === last.value) ? last.adapter.title : undefined,
      };
      return report.written(placeOf(last), cause, { exception });
    },
  }),
  message({ cause: { className, fields, adapter } }) {
    if (adapter) return `${code(adapter)} asks Gson to write the same ${code(className)} again, without end`;
    const chain = fields.map((field) => `${code(titleOf(field))} → `).join('');
    return `The ${code(className)} holds itself, so writing it never ends${chain && `: ${chain}${code(className)}`}`;
  },
  fixes: ({ cause: { fields, adapter }, target }) =>
    adapter
      ? [
          candidateAt(
            "Leave the value to a plain Gson, which lacks this one's settings",
            target.code,
            (editor, node) => {
              const adapter = node.is('class') ? node : (node.closest('call', 'class') ?? node);
              for (const call of adapter.calls('serialize', 'toJsonTree'))
                if (call.part('argument')?.is('name'))
                  editor.replaceCallee(call, `${editor.instance('Gson')}.toJsonTree`);
            },
          ),
        ]
      : fields
          .toReversed()
          .map(transientFix)
          // The last field only leads back. Each of the others holds something that is written nowhere else.
          .map((fix, index) => (index === 0 ? fix : { ...fix, title: `${fix.title} (this leaves out what it holds)` })),
};

/** The calls that lead from a value back to that value, where this first happens. */
function loopAbove(innermost: WriteCall): WriteCall[] | undefined {
  const calls: WriteCall[] = [];
  for (let call: WriteCall | undefined = innermost; call; call = call.caller) calls.push(call);
  calls.reverse();
  const firsts = new Map<JObject, number>();
  for (const [index, { value, adapter }] of calls.entries()) {
    if (!(value instanceof JObject)) continue;
    const first = firsts.get(value);
    if (first === undefined) firsts.set(value, index);
    else {
      // Adapters that delegate pass one value on, which is no loop until one of them gets it again.
      const earlier = calls.slice(first, index);
      if (earlier.some((call) => call.value !== value || call.adapter === adapter))
        return calls.slice(first + 1, index + 1);
    }
  }
  return undefined;
}
