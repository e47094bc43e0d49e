import { cached } from '../../common/lazy.ts';
import type { TypeAdapter } from '../../gson/adapter.ts';
import { jsonSyntax, wrapped } from '../../gson/errors.ts';
import type { GsonReader } from '../../gson/io/reader.ts';
import { TextTokens } from '../../gson/io/text-tokens.ts';
import { TreeReader } from '../../gson/io/tree-reader.ts';
import type { Filling, Follower, MemberObserver } from '../../gson/observe/member-observer.ts';
import type { BoundFields } from '../../gson/reflection/bound-fields.ts';
import type { JsonElement, JsonObject } from '../../gson/tree/element.ts';
import { JavaException } from '../../jvm/exception.ts';
import { openCatchCount } from '../../jvm/frame.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import type { ByteRange } from '../../stream/byte-source.ts';
import { faultOf, isShapeFault } from '../../stream/fault.ts';
import { ILLEGAL_STATE } from '../../stream/gson-messages.ts';
import { formatPath, type PathStep } from '../../stream/location.ts';
import { BuiltObjects } from './built-objects.ts';
import type { DocumentLabel, Witness } from './counts.ts';
import { FieldTallies } from './fields.ts';
import { FilledObject } from './filled-object.ts';
import { FollowedTokens } from './followed-tokens.ts';
import type { PathTally } from './paths.ts';
import { Trees } from './trees.ts';

/** Older objects than these are counted at once, so that a long document needs no more memory for them. */
const MOST_DEFERRED = 5000;

/** What the readers of a document share: the one over its text, and those that the user's adapters make. */
export class Session implements MemberObserver {
  readonly fields = new FieldTallies();
  readonly trees = new Trees();
  label: DocumentLabel = { document: 0 };
  /** Whether the innermost adapter is the user's. */
  isInUsersCode = false;
  private readonly built = new BuiltObjects(this.fields, this.trees);
  private readonly usersAdapters = new WeakMap<TypeAdapter, boolean>();
  /** Objects that the user's code may still fill in, or give up. */
  private readonly deferred: FilledObject[] = [];
  private usersAdapterDepth = 0;
  private objectCount = 0;
  private catchesOutside = 0;
  private root: PathTally | undefined = undefined;
  private text: FollowedTokens | undefined = undefined;
  private onFailure: (exception: JavaException) => void = () => undefined;

  get isInUsersAdapter(): boolean {
    return this.usersAdapterDepth > 0;
  }

  /** @param onFailure Is told of each value that fails and is passed over, while the reader is still there. */
  begin(label: DocumentLabel, root: PathTally, onFailure: (exception: JavaException) => void): void {
    this.label = label;
    this.root = root;
    this.text = undefined;
    this.onFailure = onFailure;
    this.catchesOutside = openCatchCount();
  }

  end(): void {
    for (const object of this.deferred.splice(0)) object.count();
    this.trees.settle();
    this.built.endDocument();
  }

  follow(reader: GsonReader): Follower {
    if (!this.text && reader.tokens instanceof TextTokens)
      return (this.text = new FollowedTokens(reader, this.root, this));
    const tree = reader instanceof TreeReader ? reader.tokens.peekedElement() : undefined;
    return new FollowedTokens(reader, this.trees.spotFor(tree), this);
  }

  asked(object: JsonObject, name: string | null): void {
    this.trees.asked(object, name);
  }

  listed(object: JsonObject): void {
    this.trees.listed(object);
  }

  copied(element: JsonElement): void {
    this.trees.copied(element);
  }

  read(adapter: TypeAdapter, reader: GsonReader, tokens: FollowedTokens): JRef {
    const isUsers = this.usersAdapters.get(adapter) ?? cached(this.usersAdapters, adapter, () => !!adapter.code);
    const wasInUsersCode = this.isInUsersCode;
    if (!isUsers && !wasInUsersCode) return adapter.read(reader);
    this.isInUsersCode = isUsers;
    this.usersAdapterDepth += Number(isUsers);
    try {
      const value = adapter.read(reader);
      if (isUsers) this.built.add(value, tokens);
      return value;
    } finally {
      this.isInUsersCode = wasInUsersCode;
      this.usersAdapterDepth -= Number(isUsers);
    }
  }

  filling(target: JObject, fields: BoundFields, tokens: FollowedTokens): Filling {
    return new FilledObject(target, this.fields.boundBy(fields), tokens, this.objectCount++);
  }

  defer(filled: FilledObject, object: JObject): void {
    this.built.markCounted(object);
    if (this.deferred.push(filled) < 2 * MOST_DEFERRED) return;
    for (const each of this.deferred.splice(0, MOST_DEFERRED)) each.count();
  }

  /** Whether reading may go on after a member of the object with this serial has failed. */
  survives(error: unknown, serial: number): boolean {
    const fault = faultOf(error);
    if (!(error instanceof JavaException) || (fault && !isShapeFault(fault))) return false;
    if (openCatchCount() <= this.catchesOutside) {
      // As reflection would have passed it on.
      this.onFailure(wrapped(error, jsonSyntax, ILLEGAL_STATE) as JavaException);
      return true;
    }
    // The user's code may catch it, and read the value again in another way.
    while ((this.deferred.at(-1)?.serial ?? -1) > serial) this.deferred.pop();
    return false;
  }

  /** A place in text that is not the document's stands for the value that the text was taken from. */
  witnessAt(path: readonly PathStep[], bytes: ByteRange | undefined): Witness {
    const { text, label } = this;
    if (!bytes && text?.hasPlace) return text.lastValue();
    return { example: () => ({ ...label, path: formatPath(path), bytes }) };
  }
}
