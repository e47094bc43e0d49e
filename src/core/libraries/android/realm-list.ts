import { ArrayList } from '../../jdk/util/collections/array-list.ts';
import type { JArray } from '../../jvm/array.ts';
import { Declarations } from '../../jvm/define.ts';
import type { JRef } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { requireNonNull } from '../../jvm/values.ts';

export const classes = new Declarations();

/** An unmanaged one, which is all that Gson makes. */
class RealmList extends ArrayList {
  static override javaName = 'io.realm.RealmList';

  override toString(): string {
    throw unsupported('The text of a RealmList');
  }
}

classes.define('class io.realm.RealmList<E> extends AbstractList<E>', {
  'new()': () => new RealmList(),
  'new(E...)': (given: JArray<JRef> | null) => new RealmList([...requireNonNull(given).items]),
});
