import type { JClass } from '../../../jvm/class.ts';
import { JEnum } from '../../../jvm/enum.ts';
import { classCast } from '../../../jvm/exception.ts';
import type { JRef } from '../../../jvm/object.ts';
import { classOf } from '../../../jvm/values.ts';
import { MapEntry, MapSet } from './map.ts';
import { NodeMap, WEAKLY_CONSISTENT } from './node-map.ts';

export class EnumMap extends NodeMap {
  static override javaName = 'java.util.EnumMap';
  private readonly byOrdinal: (MapEntry | undefined)[] = [];

  constructor(readonly keyClass: JClass) {
    super();
  }

  override get modCount(): number {
    return WEAKLY_CONSISTENT;
  }

  override find(key: JRef): MapEntry | undefined {
    return this.isKey(key) ? this.byOrdinal[key.ordinal] : undefined;
  }

  override first(): MapEntry | undefined {
    return this.firstFrom(0);
  }

  override after(node: MapEntry): MapEntry | undefined {
    return this.firstFrom((node.key as JEnum).ordinal + 1);
  }

  protected override checkEntry(key: JRef): void {
    if (!this.isKey(key)) throw classCast(`${classOf(key).toString()} != ${this.keyClass.toString()}`);
  }

  protected override attach(key: JRef, value: JRef): void {
    this.byOrdinal[(key as JEnum).ordinal] = new MapEntry(key, value);
  }

  protected override detach(node: MapEntry): void {
    this.byOrdinal[(node.key as JEnum).ordinal] = undefined;
  }

  private isKey(key: JRef): key is JEnum {
    return key instanceof JEnum && key.declaringClass === this.keyClass;
  }

  private firstFrom(start: number): MapEntry | undefined {
    let ordinal = start;
    while (ordinal < this.byOrdinal.length && !this.byOrdinal[ordinal]) ordinal++;
    return this.byOrdinal[ordinal];
  }
}

export class EnumSet extends MapSet<EnumMap> {
  /** As `EnumSet.noneOf`. */
  constructor(elementClass: JClass) {
    if (elementClass.kind !== 'enum') throw classCast(`${elementClass.toString()} not an enum`);
    super(new EnumMap(elementClass), 'java.util.RegularEnumSet');
  }
}
