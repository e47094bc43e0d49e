import { jsonSyntax } from '../../gson/errors.ts';
import type { Recipe } from '../../infer/adapter-source.ts';
import { JMap } from '../../jdk/util/collections/map.ts';
import { platform } from '../../jvm/environment.ts';
import { javaToString } from '../../jvm/values.ts';
import { attach } from '../edit/adapters.ts';
import { candidate, required } from '../edit/candidate.ts';
import { code, values } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { unknownConstant } from './unknown-constant.ts';

const LAST_KEY_WINS: Recipe = {
  name: 'LastKeyWins',
  comment: 'Reads through a tree, in which the last value of a repeated name is the only one.',
  java: { read: ['return plain.fromJsonTree(trees.read(reader));'] },
  kotlin: { read: ['return plain.fromJsonTree(trees.read(reader))'] },
};

/** A map fails on a key that it has already. */
export const repeatedKey: Rule = {
  id: 'repeated-key',
  harm: 'sure',
  doubtsPattern: true,
  detect: (report, inspection) => ({
    key(visit, key) {
      const map = visit.outer?.call.target;
      if (!(map instanceof JMap) || map.cls.origin === 'source' || visit.mayBeCaught) return;
      if (map.isEmpty() || (platform().duplicateKeyAfterNull ? !map.containsKey(key) : map.get(key) === null)) return;
      // Without the earlier entry, the map goes on.
      map.remove(key);
      const earlier = key === null ? inspection.find(unknownConstant, visit.place) : undefined;
      const finding = earlier ?? report.count(visit.place, visit.target, visit.sample);
      finding.exception ??= jsonSyntax(`duplicate key: ${javaToString(key)}`);
    },
  }),
  message: (finding) => `A map has the key ${values(finding)} twice`,
  fixes: ({ target: { field } }) => [
    candidate('Let the last value win in this field', (draft) => attach(draft, required(field), LAST_KEY_WINS)),
    candidate(`Parse with ${code('JsonParser')} first, so that the last value wins`, (draft) => {
      required(draft.examination.subject.entry !== 'main');
      draft.settings = { entry: 'tree' };
    }),
  ],
};
