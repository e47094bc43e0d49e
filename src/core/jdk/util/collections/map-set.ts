import { classNamed } from '../../../jvm/class-table.ts';
import type { JClass } from '../../../jvm/class.ts';
import type { JRef } from '../../../jvm/object.ts';
import { type JMap, KeySet } from './map.ts';

/** A set that is the keys of a map of its own. */
export class MapSet<M extends JMap = JMap> extends KeySet<M> {
  constructor(
    map: M,
    protected readonly className: string,
  ) {
    super(map);
  }

  override get cls(): JClass {
    return classNamed(this.className);
  }

  override add(element: JRef): boolean {
    return this.map.put(element, true) === null;
  }
}
