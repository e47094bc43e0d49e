import type { JObject, JRef, JValue } from '../../jvm/object.ts';
import type { TypeAdapter } from '../adapter.ts';
import type { GsonReader } from '../io/reader.ts';
import type { BoundField, BoundFields } from '../reflection/bound-fields.ts';
import type { JsonElement, JsonObject } from '../tree/element.ts';
import type { ConsumingTokens } from './observed-tokens.ts';
import { watcherSlot } from './watcher.ts';

/** Watches where the members of a document go. Unlike an `Observer` it makes no event for a token, and leaves the shortcuts on. */
export interface MemberObserver {
  /** What a new reader is to make its calls on. */
  follow(reader: GsonReader): Follower;
  /** A member was asked for by name, whether or not it is there. */
  asked(object: JsonObject, name: string | null): void;
  /** The members are gone through, as a map's. */
  listed(object: JsonObject): void;
  /** All of an element went into a text or into another tree. */
  copied(element: JsonElement): void;
}

/** The observer's side of one reader. */
export interface Follower extends ConsumingTokens {
  /** Whether one of the user's adapters will get the value that is being read. */
  readonly keepsValues: boolean;
  /** In place of `nextName`, for a name that was taken from the tokens themselves. */
  tookName(name: string): void;
  /** Runs an adapter's `read`. */
  read(adapter: TypeAdapter): JRef;
  /** Stands around the reading of one value as a `JsonElement`. */
  readTree(proceed: () => JsonElement): JsonElement;
  /** Reflection has opened an object. */
  filling(target: JObject, fields: BoundFields): Filling;
}

export interface Filling {
  stored(bound: BoundField): void;
  /** As that, for a member whose name and string, boolean or null were taken from the tokens themselves. */
  storedPlain(slot: number, name: string, value: JValue): void;
  /** Whether it has passed over the value that failed, so that reflection can go on. */
  recovers(bound: BoundField, error: unknown): boolean;
  /** After the closing brace. A record is another object than the one that was filled. */
  done(object: JRef): void;
}

/** `observingMembers` runs an action, with an observer following every reader that it makes while no `Observer` is watching. */
export const [currentMemberObserver, observingMembers] = watcherSlot<MemberObserver>();
