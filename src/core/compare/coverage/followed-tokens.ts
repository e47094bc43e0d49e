import type { TypeAdapter } from '../../gson/adapter.ts';
import type { GsonReader } from '../../gson/io/reader.ts';
import { TextTokens } from '../../gson/io/text-tokens.ts';
import type { Tokens } from '../../gson/io/tokens.ts';
import type { Filling, Follower } from '../../gson/observe/member-observer.ts';
import type { BoundFields } from '../../gson/reflection/bound-fields.ts';
import type { JsonElement } from '../../gson/tree/element.ts';
import { JavaException } from '../../jvm/exception.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import type { ByteRange } from '../../stream/byte-source.ts';
import type { JsonToken } from '../../stream/tokens.ts';
import type { LastValue } from './built-objects.ts';
import type { Example, Witness } from './counts.ts';
import type { FieldTally } from './fields.ts';
import type { Taken, TakenMember } from './pairing.ts';
import { type KindIndex, kindOf, NULL, PathTally, type Spot } from './paths.ts';
import type { Session } from './session.ts';
import { containerAt } from './trees.ts';

/** The user's code is not expected to pair more members than these with fields. */
const MOST_TAKEN_MEMBERS = 1000;

/** The document, or an open container. */
class Level {
  /** What is consumed next. A value is `begun` from the first call for it, which may fail and be followed by another. */
  phase: 'name' | 'value' | 'begun';
  index = 0;
  name = '';
  /** That of the value that is next, or was last. */
  value: Spot | undefined;
  isNull = false;
  /** Only of an object that the user's code has opened. */
  taken: TakenMember[] | undefined = undefined;

  constructor(
    readonly outer: Level | undefined,
    readonly spot: Spot | undefined,
    readonly form: 'document' | 'array' | 'object',
    readonly from?: number,
  ) {
    this.value = spot;
    this.phase = form === 'object' ? 'name' : 'value';
  }
}

/** Passes a reader's calls on, and keeps track of the spot that it stands at. As a witness it gives the last value. */
export class FollowedTokens implements Follower, LastValue {
  private readonly tokens: Tokens;
  private level: Level;
  /** The value last consumed, if that was a container. */
  private closed: Level | undefined = undefined;
  /** The value last consumed, if that was read as a tree. */
  private tree: JsonElement | undefined = undefined;
  private readonly peeked: Witness = {
    example: () => this.session.witnessAt(this.tokens.documentPath(), this.tokens.peekedBytes()).example(),
  };

  constructor(
    private readonly reader: GsonReader,
    root: Spot | undefined,
    readonly session: Session,
  ) {
    this.tokens = reader.tokens;
    this.level = new Level(undefined, root, 'document');
  }

  get depth(): number {
    return this.tokens.depth;
  }

  get hasPlace(): boolean {
    return this.tokens.consumedBytes() !== undefined;
  }

  get keepsValues(): boolean {
    return this.session.isInUsersAdapter;
  }

  get wasNull(): boolean {
    return this.level.isNull;
  }

  wasReadInto(field: FieldTally): void {
    const { value } = this.level;
    if (value) value.field ??= field;
  }

  example(): Example {
    return this.lastValue().example();
  }

  /** A witness that stays true when the reader has moved on. */
  lastValue(): Witness {
    const { tokens, closed, session } = this;
    const held = containerAt(closed?.spot);
    if (held) return held.value;
    const path = tokens.documentPath();
    // An array's index has moved on by now.
    if (this.level.form === 'array') path.push(Number(path.pop()) - 1);
    return session.witnessAt(path, this.lastBytes());
  }

  taken(): Taken | undefined {
    const { tree, closed } = this;
    if (tree) return this.session.trees.takenFrom(tree);
    return containerAt(closed?.spot)?.taken() ?? (closed?.taken && { members: closed.taken });
  }

  read(adapter: TypeAdapter): JRef {
    return this.session.read(adapter, this.reader, this);
  }

  readTree(proceed: () => JsonElement): JsonElement {
    this.begin();
    const { level, session } = this;
    const spot = level.value;
    level.value = undefined;
    try {
      const tree = this.isAtContainerInText() ? this.readUnfollowed(proceed) : proceed();
      if (spot instanceof PathTally) session.trees.hold(tree, spot, session.label);
      return (this.tree = tree);
    } finally {
      level.value = spot;
    }
  }

  filling(target: JObject, fields: BoundFields): Filling {
    return this.session.filling(target, fields, this);
  }

  /** Moves past what is left of a member of the object at `depth`. False if the reader cannot get there. */
  passRestOfMember(depth: number): boolean {
    const { tokens } = this;
    if (tokens.depth < depth) return false;
    try {
      while (tokens.depth > depth) {
        const token = tokens.peek();
        if (token === 'END_ARRAY') this.endArray();
        else if (token === 'END_OBJECT') this.endObject();
        else if (token === 'NAME') this.nextName();
        else this.pass(false);
      }
      if (this.level.phase === 'name') return true;
      tokens.peek();
      const from = tokens.peekedBytes()?.from;
      this.pass(false);
      // An example is the whole of what was passed, not its last token.
      this.closed ??= new Level(this.level, undefined, 'object', from);
      return true;
    } catch (error) {
      if (error instanceof JavaException) return false;
      throw error;
    }
  }

  peek(): JsonToken {
    return this.tokens.peek();
  }

  hasNext(): boolean {
    return this.tokens.hasNext();
  }

  beginArray(): void {
    this.begin();
    this.tokens.beginArray();
    this.open('array');
  }

  endArray(): void {
    this.tokens.endArray();
    this.close();
  }

  beginObject(): void {
    this.begin();
    this.tokens.beginObject();
    this.open('object');
    if (this.session.isInUsersCode && this.level.spot instanceof PathTally) this.level.taken = [];
  }

  endObject(): void {
    this.tokens.endObject();
    this.close();
  }

  nextName(): string {
    const name = this.tokens.nextName();
    this.tookName(name);
    return name;
  }

  tookName(name: string): void {
    const { level } = this;
    level.name = name;
    level.value = level.spot?.member(name);
    level.phase = 'value';
  }

  /** Of a whole member that was taken from the tokens themselves. */
  tookMember(name: string, kind: KindIndex, field: FieldTally | undefined): void {
    const spot = this.level.spot?.member(name);
    this.closed = this.tree = undefined;
    if (!spot) return;
    spot.met(kind, false, this);
    spot.field ??= field;
  }

  nextString(): string {
    this.begin();
    return this.took(this.tokens.nextString());
  }

  nextBoolean(): boolean {
    this.begin();
    return this.took(this.tokens.nextBoolean());
  }

  nextNull(): void {
    this.begin();
    this.tokens.nextNull();
    this.took(undefined);
  }

  nextDouble(): number {
    this.begin();
    return this.took(this.tokens.nextDouble());
  }

  nextInt(): number {
    this.begin();
    return this.took(this.tokens.nextInt());
  }

  nextLong(): bigint {
    this.begin();
    return this.took(this.tokens.nextLong());
  }

  skipValue(): void {
    this.pass(true);
  }

  private isAtContainerInText(): boolean {
    const { tokens } = this;
    return tokens instanceof TextTokens && !this.reader.isExtended && tokens.peek().startsWith('BEGIN');
  }

  /** A tree's parts are counted from the tree, so its tokens need no following. */
  private readUnfollowed(proceed: () => JsonElement): JsonElement {
    const { tokens } = this;
    const { depth } = tokens;
    this.level = new Level(this.level, undefined, 'array', tokens.peekedBytes()?.from);
    try {
      return this.reader.unfollowed(proceed);
    } finally {
      if (tokens.depth === depth) this.close();
      // Malformed text has left these open.
      for (let open = depth + 1; open < tokens.depth; open++) this.open('array');
    }
  }

  private pass(isUnread: boolean): void {
    const { tokens, level } = this;
    const { depth } = tokens;
    this.begin(isUnread);
    tokens.skipValue();
    if (tokens.depth < depth) this.close();
    // A null that is skipped may still be what decides a field.
    else if (level.isNull || level.phase === 'name') this.took(undefined);
    else this.finish(undefined);
  }

  private begin(isSkipped = false): void {
    const { level } = this;
    if (level.phase !== 'value') return;
    const kind = kindOf(this.tokens.peek());
    if (kind === undefined) return;
    if (level.form === 'array') level.value = level.spot?.element(level.index++);
    level.phase = 'begun';
    level.isNull = kind === NULL;
    level.value?.met(kind, isSkipped, this.peeked);
  }

  private took<Result extends string | number | bigint | boolean | undefined>(result: Result): Result {
    const { level } = this;
    if (level.phase === 'name') {
      // A map reads its keys as values.
      level.name = String(result);
      level.value = level.spot?.entry(level.name);
      level.phase = 'value';
      return result;
    }
    this.finish(undefined);
    if (level.taken) this.noteTaken(typeof result === 'boolean' ? undefined : result);
    return result;
  }

  private open(form: 'array' | 'object'): void {
    const { level, tokens } = this;
    // A tree knows the whole of a container once it is closed.
    this.level = new Level(level, level.value, form, tokens.consumedBytes()?.from);
  }

  private close(): void {
    const closed = this.level;
    this.level = closed.outer ?? closed;
    this.finish(closed);
    if (this.level.taken) this.noteTaken(undefined);
  }

  private finish(closed: Level | undefined): void {
    const { level } = this;
    level.phase = level.form === 'object' ? 'name' : 'value';
    this.closed = closed;
    this.tree = undefined;
  }

  private noteTaken(scalar: TakenMember['scalar']): void {
    const { taken = [], name, isNull, value } = this.level;
    if (taken.length < MOST_TAKEN_MEMBERS) taken.push({ name, isNull, scalar, bytes: this.lastBytes(), spot: value });
  }

  private lastBytes(): ByteRange | undefined {
    const last = this.tokens.consumedBytes();
    const from = this.closed?.from;
    return last && from !== undefined ? { from, to: last.to } : last;
  }
}
