import { isUsers, sourceName } from '../../code/types/classes.ts';
import { cached, countEach } from '../../common/lazy.ts';
import type { BoundFields } from '../../gson/reflection/bound-fields.ts';
import type { JClass } from '../../jvm/class.ts';
import type { JField } from '../../jvm/member.ts';
import type { JValue } from '../../jvm/object.ts';
import { shortTypeName } from '../../jvm/types.ts';
import { examplesOf, type FieldCounts, Tally, type Witness } from './counts.ts';
import type { TakenMember } from './pairing.ts';

/** Objects in which the user's adapter took no member for a field, and that look alike. */
interface Unpaired {
  readonly holdsNull: boolean;
  readonly isBlank: boolean;
  /** The members that it took for no field, and that were null. */
  readonly nullMembers: readonly string[];
  /** And those that were not, as long as no name is known for the field. */
  readonly otherMembers: readonly string[];
  readonly tally: Tally;
}

const MOST_UNPAIRED_FORMS = 64;

/** What became of one field, in all objects. */
export class FieldTally {
  readonly slot: number;
  readonly set = new Tally();
  readonly null = new Tally();
  readonly absent = new Tally();
  readonly failed = new Tally();
  readonly lost = new Tally();
  readonly blank = new Tally();
  /** Those that Gson binds it by, and those that the user's adapters were seen to. */
  readonly names = new Set<string>();
  /** The JVM's zero, if the field's type has no other way to say that there is no value. */
  private readonly blankValue: JValue | undefined;
  private readonly unpaired = new Map<string, Unpaired>();
  private hasCountedByValue = false;
  /** False while it has only held the JVM's zero, and no member could have given it that. */
  private mayBeDerived = false;
  private lastLearned: string | undefined = undefined;

  constructor(readonly field: JField) {
    const { erasure } = field.type;
    this.slot = field.slot;
    this.blankValue = erasure.isPrimitive || field.source?.isNullable === false ? erasure.zero : undefined;
  }

  /** The JSON has a member for the field, which now holds `value`. */
  addPresent(isNullInJson: boolean, value: JValue, witness: Witness): void {
    if (!isNullInJson && value !== null) return this.set.add(witness);
    this.null.add(witness);
    if (!isNullInJson) this.lost.add(witness);
    if (value === this.blankValue) this.blank.add(witness);
  }

  /** Whether `addPresent` would ask for an example. */
  lacksExample(isNullInJson: boolean, value: JValue): boolean {
    if (!isNullInJson && value !== null) return this.set.count === 0;
    const first = isNullInJson ? this.null : this.lost;
    return first.count === 0 || (value === this.blankValue && this.blank.count === 0);
  }

  /** Whether `addAbsent` would ask for an example, or might if the user's code filled the field in. */
  lacksExampleOfAbsent(value: JValue): boolean {
    return this.absent.count === 0 || this.set.count === 0 || (value === this.blankValue && this.blank.count === 0);
  }

  addAbsent(value: JValue, witness: Witness): void {
    this.absent.add(witness);
    if (value === this.blankValue) this.blank.add(witness);
  }

  /** The user's adapter has taken a member of this name for the field. */
  learn(name: string): void {
    if (name !== this.lastLearned) this.names.add((this.lastLearned = name));
  }

  /**
   * Whether that was a null, an absence or neither depends on what other objects show.
   * @param spare The members that the adapter took for no field.
   */
  addUnpaired(value: JValue, spare: readonly TakenMember[], witness: Witness): void {
    if (spare.length === 0 && this.names.size > 0) return this.addAbsent(value, witness);
    const mayGiveZero = ({ scalar }: TakenMember): boolean => scalar === undefined || Number(scalar) === 0;
    this.mayBeDerived ||= value !== this.field.type.erasure.zero || spare.some(mayGiveZero);
    const noted = this.unpaired.size < MOST_UNPAIRED_FORMS ? spare : [];
    const nullMembers = noted.flatMap(({ name, isNull }) => (isNull ? name : []));
    const otherMembers = this.names.size > 0 ? [] : noted.flatMap(({ name, isNull }) => (isNull ? [] : name));
    const [holdsNull, isBlank] = [value === null, value === this.blankValue];
    const create = (): Unpaired => ({ holdsNull, isBlank, nullMembers, otherMembers, tally: new Tally() });
    const key = [holdsNull, isBlank, nullMembers.length, ...nullMembers, ...otherMembers].join('\0');
    cached(this.unpaired, key, create).tally.add(witness);
  }

  /** For an object that the user's code made from something other than a JSON object of its own. */
  addByValue(value: JValue, witness: Witness): void {
    this.hasCountedByValue = true;
    (value === null ? this.null : this.set).add(witness);
  }

  counts(name: string): FieldCounts {
    const { field, set, absent, failed, lost, blank, names } = this;
    const sums = { set, null: this.null, absent, failed, lost, blank };
    let byValue = this.hasCountedByValue;
    for (const { holdsNull, isBlank, nullMembers, otherMembers, tally } of this.unpaired.values()) {
      const isPaired = names.size > 0 || !this.mayBeDerived;
      const isOwn = (member: string): boolean => names.has(member);
      const byMember = nullMembers.some(isOwn) ? 'null' : 'absent';
      const state = isPaired && !otherMembers.some(isOwn) ? byMember : holdsNull ? 'null' : 'set';
      sums[state] = sums[state].plus(tally);
      if (isBlank && state !== 'set') sums.blank = sums.blank.plus(tally);
      byValue ||= !isPaired;
    }
    const { zero } = field.type.erasure;
    return {
      field: name,
      set: sums.set.count,
      null: sums.null.count,
      absent: sums.absent.count,
      failed: failed.count,
      lost: lost.count,
      blank: sums.blank.count,
      blankValue: zero === null ? 'null' : zero === false ? 'false' : '0',
      byValue,
      names: [...names],
      type: shortTypeName(field.type),
      at: field.at,
      examples: examplesOf(sums),
    };
  }
}

/** The fields that one reflective adapter binds. */
export interface ClassTally {
  readonly fields: readonly FieldTally[];
  readonly bySlot: readonly (FieldTally | undefined)[];
  /** A zero for each slot. Copying it is quicker than filling a new list. */
  readonly allAbsent: readonly number[];
}

/** The tallies of the user's fields. They go by name, so that several runs of the same code add up. */
export class FieldTallies {
  private readonly byClass = new Map<string, Map<string, FieldTally>>();
  private readonly byAdapter = new WeakMap<BoundFields, ClassTally>();

  of(field: JField): FieldTally {
    const ofClass = cached(this.byClass, field.owner.name, () => new Map<string, FieldTally>());
    return cached(ofClass, field.name, () => new FieldTally(field));
  }

  boundBy(bound: BoundFields): ClassTally {
    return this.byAdapter.get(bound) ?? cached(this.byAdapter, bound, () => this.classTally(bound));
  }

  /** Gives each field that was counted its name. */
  names(): Map<FieldTally, string> {
    const tallies = [...this.byClass.values()].map((ofClass) =>
      [...ofClass.values()].sort((one, other) => one.field.slot - other.field.slot),
    );
    const owners = tallies.map(([{ field }]) => field.owner);
    const spellings = [({ simpleName }: JClass) => simpleName, sourceName].map((spell) => {
      const uses = countEach(owners.map(spell));
      return (owner: JClass): string | undefined => (uses.get(spell(owner)) === 1 ? spell(owner) : undefined);
    });
    const nameOf = (owner: JClass): string => spellings.map((spell) => spell(owner)).find(Boolean) ?? owner.name;
    return new Map(tallies.flat().map((tally) => [tally, `${nameOf(tally.field.owner)}.${tally.field.name}`]));
  }

  private classTally({ read }: BoundFields): ClassTally {
    const bySlot: (FieldTally | undefined)[] = [];
    for (const [name, { field }] of read) {
      if (!field.isStatic && isUsers(field.owner)) (bySlot[field.slot] = this.of(field)).names.add(name);
    }
    return {
      bySlot: Array.from(bySlot),
      allAbsent: Array.from(bySlot, () => 0),
      fields: bySlot.filter((tally) => tally !== undefined),
    };
  }
}
