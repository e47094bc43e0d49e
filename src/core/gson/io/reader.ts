import { lazy } from '../../common/lazy.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { enumValueOf, type JEnum } from '../../jvm/enum.ts';
import { spend } from '../../jvm/environment.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { Refusal } from '../../jvm/refusal.ts';
import { JSON_TOKENS, type JsonToken, type Strictness } from '../../stream/tokens.ts';
import { currentMemberObserver, type Follower } from '../observe/member-observer.ts';
import { type ConsumingTokens, ObservedTokens } from '../observe/observed-tokens.ts';
import { currentObserver, type Observer } from '../observe/observer.ts';
import { type JsonInput, TextTokens } from './text-tokens.ts';
import type { Tokens } from './tokens.ts';

export const JSON_READER = 'com.google.gson.stream.JsonReader';

const MAX_BOUND_BYTES = 512 * 2 ** 20;
const MOST_COUNTED_LIST_BYTES = 8 << 20;
const STEPS_PER_PART = 120;

function tooLargeToBind(): Refusal {
  const problem = `This value is too large to bind at once: it needs more than ${MAX_BOUND_BYTES / 2 ** 20} MB`;
  return new Refusal('limit', `${problem}. Use a path such as $[*] or $.items[*] to bind one part at a time`);
}

const tokenConstants = lazy(
  () =>
    new Map(JSON_TOKENS.map((token) => [token, enumValueOf(classNamed('com.google.gson.stream.JsonToken'), token)])),
);

/** The `JsonReader` that adapters get. A user's subclass can override each of its reading methods. */
export class GsonReader extends JObject {
  static override javaName = JSON_READER;
  readonly observer: Observer | undefined = currentObserver();
  readonly follower: Follower | undefined;
  isExtended = false;
  /** An estimate of the memory that the value being bound takes so far. */
  heldBytes = 0;
  private calls: ConsumingTokens;
  private knownClass: JClass | undefined = undefined;
  private notes: { readonly owner: object; readonly note: unknown }[] | undefined = undefined;

  constructor(
    /** Calls made on this are neither observed nor overridden. Only the debugger replaces it, to leap ahead. */
    public tokens: Tokens,
  ) {
    super();
    this.follower = this.observer ? undefined : currentMemberObserver()?.follow(this);
    this.calls = this.observer ? new ObservedTokens(this, this.observer) : (this.follower ?? tokens);
  }

  static of(input: JsonInput): GsonReader {
    return new GsonReader(new TextTokens(input));
  }

  /** Each call of an adapter's asks for it, and looking it up took a tenth of an adapter's time. */
  override get cls(): JClass {
    return (this.knownClass ??= super.cls);
  }

  override onExtended(): void {
    this.isExtended = true;
  }

  get strictness(): Strictness {
    return this.tokens.getStrictness();
  }

  set strictness(strictness: Strictness) {
    this.tokens.setStrictness(strictness);
  }

  peek(): JsonToken {
    return this.isExtended ? (this.peekConstant().name as JsonToken) : this.calls.peek();
  }

  /** `peek` as Java has it, which is the one that a subclass overrides. */
  peekConstant(): JEnum {
    return tokenConstants().get(this.calls.peek()) as JEnum;
  }

  /** Consumes the next token if it is a null, and tells whether it was. */
  takeNull(): boolean {
    if (this.peek() !== 'NULL') return false;
    this.nextNull();
    return true;
  }

  /** What a watcher keeps about this reader. In a `WeakMap`, the readers of a million matches would outlive their use. */
  noteOf<Note>(owner: object, create: (reader: GsonReader) => Note): Note {
    for (const each of (this.notes ??= [])) if (each.owner === owner) return each.note as Note;
    const note = create(this);
    this.notes.push({ owner, note });
    return note;
  }

  /** Counts a part of the value being bound. @throws Refusal once that value is too large. */
  hold(part: JRef, overheadBytes: number): void {
    spend(STEPS_PER_PART);
    this.heldBytes += typeof part === 'string' ? overheadBytes + part.length : overheadBytes;
    if (this.heldBytes > MAX_BOUND_BYTES) throw tooLargeToBind();
  }

  /** Whether a list, begun with `heldBefore`, is to leave out the element just read, as it is long and was only counted. */
  dropsElement(heldBefore: number): boolean {
    if (!this.follower || this.heldBytes - heldBefore <= MOST_COUNTED_LIST_BYTES || this.follower.keepsValues)
      return false;
    this.heldBytes = heldBefore + MOST_COUNTED_LIST_BYTES;
    return true;
  }

  /** @throws Refusal if the rest of the innermost `levels` containers is sure to be too large to hold. */
  requireRoom(levels: number, leastBytesPerToken: number): void {
    const { tokens } = this;
    const mostTokens = (MAX_BOUND_BYTES - this.heldBytes) / leastBytesPerToken + levels;
    if (!this.isExtended && tokens.isKnownToHold?.(mostTokens, tokens.depth - levels)) throw tooLargeToBind();
  }

  /** Reads a value that the caller may well drop, so that it stops counting once it is complete. */
  withoutHolding<Value>(read: () => Value): Value {
    const { heldBytes } = this;
    const value = read();
    this.heldBytes = heldBytes;
    return value;
  }

  /** Keeps the follower out of the calls that `read` makes. */
  unfollowed<Value>(read: () => Value): Value {
    const { calls } = this;
    this.calls = this.tokens;
    try {
      return read();
    } finally {
      this.calls = calls;
    }
  }

  promoteNameToValue(): void {
    this.tokens.promoteNameToValue();
  }

  getPath(): string {
    return this.tokens.getPath();
  }

  getPreviousPath(): string {
    return this.tokens.getPreviousPath();
  }

  close(): void {
    this.tokens.close();
  }

  hasNext(): boolean {
    return this.calls.hasNext();
  }

  beginArray(): void {
    this.calls.beginArray();
  }

  endArray(): void {
    this.calls.endArray();
  }

  beginObject(): void {
    this.calls.beginObject();
  }

  endObject(): void {
    this.calls.endObject();
  }

  nextName(): string {
    return this.calls.nextName();
  }

  nextString(): string {
    return this.calls.nextString();
  }

  nextBoolean(): boolean {
    return this.calls.nextBoolean();
  }

  nextNull(): void {
    this.calls.nextNull();
  }

  nextDouble(): number {
    return this.calls.nextDouble();
  }

  nextInt(): number {
    return this.calls.nextInt();
  }

  nextLong(): bigint {
    return this.calls.nextLong();
  }

  skipValue(): void {
    this.calls.skipValue();
  }

  override toString(): string {
    return this.tokens.toString().replace('JsonReader', this.cls.simpleName);
  }
}
