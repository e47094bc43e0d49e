import type { Filling } from '../../gson/observe/member-observer.ts';
import type { BoundField } from '../../gson/reflection/bound-fields.ts';
import type { JObject, JRef, JValue } from '../../jvm/object.ts';
import type { Example, Witness } from './counts.ts';
import type { ClassTally } from './fields.ts';
import type { FollowedTokens } from './followed-tokens.ts';
import * as Kinds from './paths.ts';

const ABSENT = 0;
const VALUE = 1;
const NULL = 2;
const FAILED = 3;
/** A value that no adapter can have made null. */
const PLAIN = 4;

/** One object that reflection fills. It counts only once it is whole. */
export class FilledObject implements Filling, Witness {
  private object: JObject;
  private readonly depth: number;
  /** By slot, what the JSON had. */
  private readonly members: number[];
  /** By slot, for the members that may be the first of their sort. */
  private examples: (Example | undefined)[] | undefined = undefined;
  private whole: Witness | undefined = undefined;
  private slot = 0;
  /** The fields that it lacks, as reflection left them, if the user's code gets the object. */
  private handedOver: JValue[] | undefined = undefined;

  constructor(
    target: JObject,
    private readonly tally: ClassTally,
    private readonly tokens: FollowedTokens,
    /** Its place among the objects that were begun. */
    readonly serial: number,
  ) {
    this.object = target;
    this.depth = tokens.depth;
    this.members = tally.allAbsent.slice();
  }

  stored({ field }: BoundField): void {
    const { tokens } = this;
    const tally = field.isStatic ? undefined : this.tally.bySlot[field.slot];
    if (!tally) return;
    tokens.wasReadInto(tally);
    this.members[field.slot] = tokens.wasNull ? NULL : VALUE;
    if (tally.lacksExample(tokens.wasNull, field.peek(this.object))) this.keepExample(field.slot, tokens.example());
  }

  storedPlain(slot: number, name: string, value: JValue): void {
    const { tokens } = this;
    const tally = this.tally.bySlot[slot];
    const isNull = value === null;
    tokens.tookMember(name, isNull ? Kinds.NULL : typeof value === 'string' ? Kinds.STRING : Kinds.BOOLEAN, tally);
    if (!tally) return;
    this.members[slot] = isNull ? NULL : PLAIN;
    if (tally.lacksExample(isNull, value)) this.keepExample(slot, tokens.example());
  }

  recovers({ field }: BoundField, error: unknown): boolean {
    const { tokens } = this;
    if (!tokens.session.survives(error, this.serial) || !tokens.passRestOfMember(this.depth)) return false;
    const tally = field.isStatic ? undefined : this.tally.bySlot[field.slot];
    if (!tally) return true;
    tokens.wasReadInto(tally);
    this.members[field.slot] = FAILED;
    if (tally.failed.count === 0) this.keepExample(field.slot, tokens.example());
    return true;
  }

  done(object: JRef): void {
    this.object = object as JObject;
    const { session } = this.tokens;
    if (!session.isInUsersAdapter) return this.count();
    const { fields } = this.tally;
    const values = (this.handedOver = new Array<JValue>(fields.length));
    for (let index = 0; index < fields.length; index++) {
      const tally = fields[index];
      if (this.members[tally.slot] !== ABSENT) continue;
      values[index] = tally.field.peek(object);
      // Its place is costly to keep, and only wanted as the example of a field that it lacks.
      if (tally.lacksExampleOfAbsent(values[index])) this.whole ??= this.tokens.lastValue();
    }
    session.defer(this, this.object);
  }

  count(): void {
    const { object, members, handedOver } = this;
    const { fields } = this.tally;
    for (let index = 0; index < fields.length; index++) {
      const tally = fields[index];
      const member = members[(this.slot = tally.slot)];
      if (member === PLAIN && !handedOver) {
        tally.set.add(this);
        continue;
      }
      const value = tally.field.peek(object);
      // The user's code has filled in what reflection left.
      const isMended = member === ABSENT && handedOver !== undefined && value !== handedOver[index];
      if (member === FAILED) tally.failed.add(this);
      else if (isMended) tally.addByValue(value, this);
      else if (member === ABSENT) tally.addAbsent(value, this);
      else tally.addPresent(member === NULL, value, this);
    }
  }

  /** Of the field that is being counted. */
  example(): Example {
    return this.examples?.[this.slot] ?? (this.whole ?? this.tokens).example();
  }

  private keepExample(slot: number, example: Example): void {
    (this.examples ??= [])[slot] = example;
  }
}
