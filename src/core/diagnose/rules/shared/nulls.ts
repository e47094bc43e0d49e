import type { Recipe } from '../../../infer/adapter-source.ts';
import type { JField } from '../../../jvm/member.ts';
import { attach } from '../../edit/adapters.ts';
import { type Candidate, candidate, required } from '../../edit/candidate.ts';
import { NULLABLE, retype } from '../../edit/types.ts';
import type { Finding } from '../../finding.ts';

const WITHOUT_NULLS: Recipe = {
  name: 'WithoutNulls',
  comment: 'Leaves the nulls out of an array.',
  java: {
    read: [
      'JsonArray kept = new JsonArray();',
      'for (JsonElement each : trees.read(reader).getAsJsonArray()) if (!each.isJsonNull()) kept.add(each);',
      'return plain.fromJsonTree(kept);',
    ],
  },
  kotlin: {
    read: [
      'val kept = JsonArray()',
      'for (each in trees.read(reader).asJsonArray) if (!each.isJsonNull) kept.add(each)',
      'return plain.fromJsonTree(kept)',
    ],
  },
};

export const withoutNullsFix = (field: JField | undefined): Candidate =>
  candidate('Leave the nulls out of the array', (draft) => attach(draft, required(field), WITHOUT_NULLS));

/** For a null that a field or an element cannot hold. */
export function nullFixes({ target }: Finding): Candidate[] {
  const allowNull = candidate('Let the type hold null', (draft) => retype(draft, target, NULLABLE));
  return target.role === 'field' ? [allowNull] : [withoutNullsFix(target.field), allowNull];
}
