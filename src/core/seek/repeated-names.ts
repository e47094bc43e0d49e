import { MAX_CHECKED_MEMBERS } from './limits.ts';
import type { Pausable } from './pausable.ts';
import type { TokenRow } from './rows.ts';
import type { SparseIndex } from './sparse-index.ts';
import { TokenCursor } from './token-cursor.ts';

const MAX_REMEMBERED_OBJECTS = 256;

export type NameRow = Pick<TokenRow, 'number' | 'containerFrom' | 'childIndex'>;

interface CheckedObject {
  /** The token with which each name first occurs. */
  readonly firstTokens: Map<string, number>;
  /** For the token of each repeat, that of the first occurrence. */
  readonly repeats: Map<number, number>;
  /** The first token that has not been checked: the first name, or the value of the name last checked. */
  nextToken: number;
  checkedCount: number;
}

/** Finds names that occur earlier in the same object. It reads only the objects asked about, and only as far as asked. */
export class RepeatedNames {
  readonly #index: SparseIndex;
  /** By the offset of the opening brace; the one last used comes last. */
  readonly #objects = new Map<number, CheckedObject>();

  constructor(index: SparseIndex) {
    this.#index = index;
  }

  /** For each of the names that is a repeat, its token and that of the first occurrence. */
  *among(names: readonly NameRow[]): Pausable<Map<number, number>> {
    const found = new Map<number, number>();
    // The last name of an object goes first, since checking up to it answers for those before it too.
    for (const { number, containerFrom, childIndex } of names.toReversed()) {
      if (childIndex === 0 || childIndex >= MAX_CHECKED_MEMBERS) continue;
      const object = this.#objectAt(containerFrom);
      yield* this.#checkThrough(object, childIndex);
      const first = object.repeats.get(number);
      if (first !== undefined) found.set(number, first);
    }
    this.#forgetOldest();
    return found;
  }

  #objectAt(from: number): CheckedObject {
    let object = this.#objects.get(from);
    if (!object) {
      const cursor = TokenCursor.before(this.#index, from);
      cursor.passOffset(from);
      object = { firstTokens: new Map(), repeats: new Map(), nextToken: cursor.token, checkedCount: 0 };
    }
    this.#objects.delete(from);
    this.#objects.set(from, object);
    return object;
  }

  *#checkThrough(object: CheckedObject, childIndex: number): Pausable<void> {
    if (object.checkedCount > childIndex) return;
    const cursor = TokenCursor.atToken(this.#index, object.nextToken);
    while (object.checkedCount <= childIndex) {
      // Another check of this object may have gone further during a pause.
      if (cursor.token < object.nextToken) cursor.moveToToken(object.nextToken);
      if (object.checkedCount > 0) cursor.skipValue();
      const { token } = cursor;
      cursor.skip();
      const name = cursor.level().name ?? '';
      const first = object.firstTokens.get(name);
      if (first === undefined) object.firstTokens.set(name, token);
      else object.repeats.set(token, first);
      object.nextToken = cursor.token;
      object.checkedCount++;
      yield;
    }
  }

  #forgetOldest(): void {
    let memberCount = 0;
    for (const { checkedCount } of this.#objects.values()) memberCount += checkedCount;
    for (const [from, { checkedCount }] of this.#objects) {
      if (memberCount <= MAX_CHECKED_MEMBERS && this.#objects.size <= MAX_REMEMBERED_OBJECTS) return;
      this.#objects.delete(from);
      memberCount -= checkedCount;
    }
  }
}
