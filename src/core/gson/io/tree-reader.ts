import { platform, spend } from '../../jvm/environment.ts';
import { illegalArgument, illegalState, type JavaException, numberFormat } from '../../jvm/exception.ts';
import { unsupported } from '../../jvm/refusal.ts';
import type { ByteRange } from '../../stream/byte-source.ts';
import { GSON_NESTING_LIMIT } from '../../stream/limits.ts';
import type { PathStep } from '../../stream/location.ts';
import type { JsonToken, Strictness } from '../../stream/tokens.ts';
import { malformedJson } from '../errors.ts';
import { JsonArray, type JsonElement, JsonNull, JsonObject } from '../tree/element.ts';
import { LazyNumber } from '../tree/numbers.ts';
import type { Place } from '../tree/place.ts';
import { JsonPrimitive } from '../tree/primitive.ts';
import { GsonReader } from './reader.ts';
import type { Tokens } from './tokens.ts';

const STEPS_PER_COPY = 40;

/** The document, or an open container, with the reader's place in it. */
interface Level {
  readonly container: JsonElement | undefined;
  readonly values: readonly JsonElement[];
  /** Only an object has them. */
  readonly names: readonly string[] | undefined;
  index: number;
  /** What comes next in an object. A `key` is a name that is to be read as a value. */
  phase: 'name' | 'key' | 'value';
  /** The name that Gson's path shows, which is never a map's key. */
  shownName: string;
}

/** A `JsonReader` over a `JsonElement`. */
export class TreeReader extends GsonReader {
  static override javaName = 'com.google.gson.internal.bind.JsonTreeReader';
  declare readonly tokens: TreeTokens;

  constructor(root: JsonElement) {
    super(new TreeTokens(root));
  }

  /** Consumes the next value and returns the very element, or with an older Gson a copy. */
  nextElement(): JsonElement {
    const element = this.tokens.peekedElement();
    if (!element) throw illegalState(`Unexpected ${this.peek()} when reading a JsonElement.`);
    if (platform().treeReaderHandsOver && platform().carefulSkipValue) this.skipValue();
    else this.tokens.advance();
    return platform().treeReaderHandsOver ? element : reread(element);
  }
}

class TreeTokens implements Tokens {
  private readonly outer: Level[] = [];
  private level: Level;
  private consumed: ByteRange | undefined = undefined;
  private strictness: Strictness = 'LEGACY_STRICT';
  private nestingLimit = GSON_NESTING_LIMIT;
  private isClosed = false;

  constructor(private readonly root: JsonElement) {
    this.level = newLevel(undefined, [root]);
  }

  get depth(): number {
    return this.outer.length;
  }

  peek(): JsonToken {
    if (this.isClosed) throw illegalState('JsonReader is closed');
    const { container, values, names, index, phase } = this.level;
    if (index >= values.length) return names ? 'END_OBJECT' : container ? 'END_ARRAY' : 'END_DOCUMENT';
    if (phase !== 'value') return phase === 'name' ? 'NAME' : 'STRING';
    const element = values[index];
    if (element instanceof JsonPrimitive) return element.token;
    if (element instanceof JsonObject) return 'BEGIN_OBJECT';
    if (element instanceof JsonArray) return 'BEGIN_ARRAY';
    if (element instanceof JsonNull) return 'NULL';
    throw malformedJson(`Custom JsonElement subclass ${element.cls.name} is not supported`);
  }

  /** Undefined unless a value comes next. */
  peekedElement(): JsonElement | undefined {
    const { values, names, index, phase } = this.level;
    if (phase === 'value') return values.at(index);
    return names && phase === 'key' ? new JsonPrimitive(names[index]) : undefined;
  }

  hasNext(): boolean {
    const token = this.peek();
    return token === 'END_DOCUMENT' ? !platform().noNextAtEnd : !token.startsWith('END');
  }

  beginArray(): void {
    const array = this.expect('BEGIN_ARRAY') as JsonArray;
    this.open(newLevel(array, array.items));
  }

  endArray(): void {
    this.expect('END_ARRAY');
    this.closeContainer();
  }

  beginObject(): void {
    const object = this.expect('BEGIN_OBJECT') as JsonObject;
    const names: string[] = [];
    const values: JsonElement[] = [];
    object.members.forEach((name, value) => {
      names.push(name as string);
      values.push(value as JsonElement);
    });
    this.open(newLevel(object, values, names));
  }

  endObject(): void {
    this.expect('END_OBJECT');
    this.closeContainer();
  }

  nextName(): string {
    this.expect('NAME');
    const { level } = this;
    level.shownName = level.names?.[level.index] ?? '';
    this.advance();
    return level.shownName;
  }

  nextString(): string {
    return this.convert('STRING', (primitive) => primitive.asString());
  }

  nextBoolean(): boolean {
    const value = (this.expect('BOOLEAN') as JsonPrimitive).asBoolean();
    this.advance();
    return value;
  }

  nextNull(): void {
    this.expect('NULL');
    this.advance();
  }

  nextDouble(): number {
    return this.convert('NUMBER', (primitive) => {
      const value = primitive.asDouble();
      if (Number.isFinite(value) || this.strictness === 'LENIENT') return value;
      throw (platform().carefulTrees ? malformedJson : numberFormat)(`JSON forbids NaN and infinities: ${value}`);
    });
  }

  nextInt(): number {
    return this.convert('NUMBER', (primitive) => primitive.asInt());
  }

  nextLong(): bigint {
    return this.convert('NUMBER', (primitive) => primitive.asLong());
  }

  skipValue(): void {
    const token = this.peek();
    if (!platform().carefulSkipValue) {
      if (token.startsWith('END'))
        throw unsupported(`In a tree, Gson ${platform().gsonVersion}'s skipValue at ${token}`);
      this.level.shownName = 'null';
    } else if (token === 'NAME') this.level.shownName = '<skipped>';
    if (token === 'END_ARRAY' || token === 'END_OBJECT') this.closeContainer();
    else if (token !== 'END_DOCUMENT') this.advance();
  }

  promoteNameToValue(): void {
    this.expect('NAME');
    this.level.phase = 'key';
  }

  getPath(): string {
    return this.path(0);
  }

  getPreviousPath(): string {
    return this.path(1);
  }

  peekedBytes(): ByteRange | undefined {
    const { container, values, index, phase } = this.level;
    if (index >= values.length) return container?.place && { from: container.place.to - 1, to: container.place.to };
    const place = this.peekedPlace();
    if (phase !== 'value') return place?.name;
    const isContainer = values[index] instanceof JsonArray || values[index] instanceof JsonObject;
    return place && { from: place.from, to: isContainer ? place.from + 1 : place.to };
  }

  peekedNumberText(): string {
    return String(this.peekedElement());
  }

  consumedBytes(): ByteRange | undefined {
    return this.consumed;
  }

  documentPath(): PathStep[] {
    const steps = this.openLevels().flatMap(({ names, index, phase }): PathStep[] => {
      if (!names) return [index];
      const named = phase === 'name' ? index - 1 : index;
      return named < 0 ? [] : [names[named]];
    });
    return [...(this.root.place?.path() ?? []), ...steps];
  }

  getStrictness(): Strictness {
    return this.strictness;
  }

  setStrictness(strictness: Strictness): void {
    this.strictness = strictness;
  }

  getNestingLimit(): number {
    return this.nestingLimit;
  }

  /** As in Gson, the limit is kept but never applied to a tree. */
  setNestingLimit(limit: number): void {
    if (limit < 0) throw illegalArgument(`Invalid nesting limit: ${limit}`);
    this.nestingLimit = limit;
  }

  close(): void {
    this.isClosed = true;
    this.outer.length = 0;
  }

  toString(): string {
    return platform().pathsInMessages ? `JsonReader at path ${this.getPath()}` : 'JsonReader';
  }

  private expect(token: JsonToken): JsonElement | undefined {
    if (this.peek() !== token) throw this.wrongToken(token);
    return this.peekedElement();
  }

  /** Strings and numbers pass for each other. A failed conversion consumes nothing. */
  private convert<Value>(expected: JsonToken, conversion: (primitive: JsonPrimitive) => Value): Value {
    const token = this.peek();
    if (token !== 'STRING' && token !== 'NUMBER') throw this.wrongToken(expected);
    const value = conversion(this.peekedElement() as JsonPrimitive);
    this.advance();
    return value;
  }

  private wrongToken(expected: JsonToken): JavaException {
    return illegalState(`Expected ${expected} but was ${this.peek()} at path ${this.getPath()}`);
  }

  private open(level: Level): void {
    this.consumed = undefined;
    this.outer.push(this.level);
    this.level = level;
  }

  private closeContainer(): void {
    this.level = this.outer.pop() as Level;
    this.advance();
  }

  /** Moves past a name or a whole value. */
  advance(): void {
    const { level } = this;
    this.consumed = level.phase === 'value' ? this.peekedPlace() : undefined;
    if (level.phase === 'value') level.index++;
    if (level.names) level.phase = level.phase === 'value' ? 'name' : 'value';
  }

  private peekedPlace(): Place | undefined {
    const { container, values, names, index } = this.level;
    return values[index].place ?? container?.place?.nullAt(names?.[index] ?? index);
  }

  private openLevels(): Level[] {
    return [...this.outer, this.level].slice(1);
  }

  private path(stepsBack: number): string {
    const steps = this.openLevels().map((level) => {
      if (level.names) return `.${level.shownName}`;
      return `[${level === this.level ? Math.max(0, level.index - stepsBack) : level.index}]`;
    });
    return `$${steps.join('')}`;
  }
}

/** A copy as reading its tokens gives it: each number becomes its text. It keeps the places. */
function reread(element: JsonElement): JsonElement {
  spend(STEPS_PER_COPY);
  let copy: JsonElement;
  if (element instanceof JsonArray) {
    const array = (copy = new JsonArray());
    for (const item of element.items) array.elements.add(reread(item));
  } else if (element instanceof JsonObject) {
    const object = (copy = new JsonObject());
    for (const [name, value] of element.entries()) object.members.put(name, reread(value));
  } else if (element instanceof JsonPrimitive) {
    copy = new JsonPrimitive(element.token === 'NUMBER' ? new LazyNumber(element.asString()) : element.value);
  } else return element;
  copy.place = element.place;
  return copy;
}

function newLevel(container: JsonElement | undefined, values: readonly JsonElement[], names?: string[]): Level {
  return { container, values, names, index: 0, phase: names ? 'name' : 'value', shownName: '' };
}
