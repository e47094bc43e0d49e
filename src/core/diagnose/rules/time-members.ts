import { timeMembersOf } from '../../gson/adapters/java-time.ts';
import { platform } from '../../jvm/environment.ts';
import { javaToString } from '../../jvm/values.ts';
import { keepAs } from '../edit/types.ts';
import type { Visit } from '../observe/visit.ts';
import { code, listed, typeName } from '../phrases.ts';
import type { Rule } from '../rule.ts';

interface Mismatch {
  readonly skipped: readonly string[];
  readonly absent: readonly string[];
  readonly result: string;
}

const membersAt = ({ builtInClass }: Visit): readonly string[] | undefined =>
  builtInClass && timeMembersOf(builtInClass.name);

/** An object for a `java.time` value has other members than Gson's own adapter reads, so zeros take their place. */
export const timeMembers: Rule<Mismatch> = {
  id: 'time-members',
  harm: 'sure',
  detect(report) {
    if (!platform().javaTimeAdapters) return {};
    const namesRead = new WeakMap<Visit, Set<string>>();
    return {
      token(event, visit) {
        if (event.method === 'nextName' && membersAt(visit))
          namesRead.set(visit, (namesRead.get(visit) ?? new Set<string>()).add(String(event.result)));
      },
      value(visit, value) {
        const [names, members] = [namesRead.get(visit), membersAt(visit)];
        // A zone has just one of its members.
        if (!names || !members || members.includes('id')) return false;
        const skipped = [...names].filter((name) => !members.includes(name));
        const absent = members.filter((name) => !names.has(name));
        return (
          skipped.length > 0 && absent.length > 0 && report.at(visit, { skipped, absent, result: javaToString(value) })
        );
      },
    };
  },
  message(finding) {
    const { skipped, absent, result } = finding.cause;
    return `Gson's own adapter for ${typeName(finding)} skips ${listed(skipped.map(code))}, and takes 0 for ${listed(absent.map(code))}: the value becomes ${code(result)}`;
  },
  fixes: ({ target }) => [keepAs(target, 'JsonElement')],
};
