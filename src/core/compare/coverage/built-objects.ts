// The objects that the user's adapters make. Code fills them, so they are looked at once they are returned.
import { isUsers } from '../../code/types/classes.ts';
import { dataFieldsOf, shapeOf } from '../../gson/show/shape.ts';
import { JsonElement } from '../../gson/tree/element.ts';
import { JNumber } from '../../jvm/boxes.ts';
import type { JClass } from '../../jvm/class.ts';
import { JEnum } from '../../jvm/enum.ts';
import type { JField } from '../../jvm/member.ts';
import { Modifier } from '../../jvm/modifiers.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import type { Witness } from './counts.ts';
import type { FieldTallies } from './fields.ts';
import { Pairing, type Taken } from './pairing.ts';
import type { Trees } from './trees.ts';

/** The value that an adapter has just read. */
export interface LastValue extends Witness {
  /** What the user's code took from it, if it was an object. */
  taken(): Taken | undefined;
}

/** A weak set is slow, so it gets only what a long document has beyond these. */
const MOST_HELD_STRONGLY = 100_000;

const isData = ({ owner, modifiers, name }: JField): boolean =>
  isUsers(owner) && !(modifiers & Modifier.transient) && !name.includes('$');

export class BuiltObjects {
  private readonly pairings = new Map<JClass, Pairing>();
  /** Those of this document that have been counted, by reflection or here. */
  private counted = new Set<JObject>();
  private readonly countedLater = new WeakSet<JObject>();

  constructor(
    private readonly tallies: FieldTallies,
    private readonly trees: Trees,
  ) {}

  markCounted(object: JObject): void {
    (this.counted.size < MOST_HELD_STRONGLY ? this.counted : this.countedLater).add(object);
  }

  endDocument(): void {
    // A set that has grown old would keep each document's objects from dying young.
    if (this.counted.size > 0) this.counted = new Set();
  }

  /** Counts what one of the user's adapters returned, and the objects in it that no adapter returned. */
  add(result: JRef, last: LastValue): void {
    const pending: JObject[] = [];
    const visit = (value: unknown): void => {
      if (!(value instanceof JObject) || value instanceof JEnum || value instanceof JNumber) return;
      if (this.counted.has(value) || (this.counted.size >= MOST_HELD_STRONGLY && this.countedLater.has(value))) return;
      this.markCounted(value);
      pending.push(value);
    };
    visit(result);
    for (let value = pending.pop(); value; value = pending.pop()) {
      const pairing = this.pairings.get(value.cls) ?? this.lookInto(value, visit);
      if (!pairing) continue;
      const taken = value === result ? last.taken() : undefined;
      if (taken) pairing.count(value, taken, last);
      for (const tally of pairing.fields) {
        const part = tally.field.peek(value);
        if (!taken) tally.addByValue(part, last);
        visit(part);
      }
    }
  }

  /** Visits the parts of a container. @returns For an object of the user's, the pairing of its class. */
  private lookInto(value: JObject, visit: (part: unknown) => void): Pairing | undefined {
    if (value instanceof JsonElement) return void this.trees.kept(value);
    const { cls } = value;
    const shape = shapeOf(value);
    if (shape.kind === 'list') for (const item of shape.items) visit(item);
    if (shape.kind === 'map') for (const [, item] of shape.entries) visit(item);
    if (shape.kind !== 'object' || cls.simpleName === '') return undefined;
    const pairing = new Pairing(
      dataFieldsOf(cls)
        .filter(isData)
        .map((field) => this.tallies.of(field)),
    );
    this.pairings.set(cls, pairing);
    return pairing;
  }
}
