import type { JNumber } from '../../jvm/boxes.ts';
import { platform, reserve, spend } from '../../jvm/environment.ts';
import { JObject } from '../../jvm/object.ts';
import { JsonWriter, type TextSink } from '../../stream/json-writer.ts';
import type { Strictness } from '../../stream/tokens.ts';
import type { Utf8Sink } from '../../stream/utf8-printer.ts';
import { decodeText } from '../../stream/utf8.ts';
import { ObservedWriter } from '../observe/observed-writer.ts';
import { currentWriteObserver } from '../observe/write-observer.ts';

export const JSON_WRITER = 'com.google.gson.stream.JsonWriter';

/**
 * The `JsonWriter` that adapters get, with a method for each of Java's overloads of `value`. A user's subclass can
 * override them all.
 */
export class GsonWriter extends JObject {
  static override javaName = JSON_WRITER;
  /** It also holds the settings. */
  readonly text: JsonWriter;
  readonly observer = currentWriteObserver();
  /** Where a plan may print. Undefined unless all that is done with this writer only adds to its text. */
  byteSink: Utf8Sink | undefined;

  /** Whether a buffer behind it has text that is not passed on yet. Undefined without such a buffer. */
  readonly holdsText: (() => boolean) | undefined;

  constructor(given: TextSink & Partial<Pick<GsonWriter, 'holdsText'>>) {
    super();
    this.holdsText = given.holdsText;
    const sink = paidFor(given);
    this.text = this.observer
      ? new ObservedWriter(sink, this, this.observer)
      : new JsonWriter(sink, { gson: platform().gsonVersion });
    this.byteSink = given.writeBytes && !this.observer && new.target === GsonWriter ? sink : undefined;
  }

  override onExtended(): void {
    this.byteSink = undefined;
  }

  get strictness(): Strictness {
    return this.text.getStrictness();
  }

  set strictness(strictness: Strictness) {
    this.text.setStrictness(strictness);
  }

  beginArray(): this {
    this.text.beginArray();
    return this;
  }

  endArray(): this {
    this.text.endArray();
    return this;
  }

  beginObject(): this {
    this.text.beginObject();
    return this;
  }

  endObject(): this {
    this.text.endObject();
    return this;
  }

  name(name: string | null): this {
    this.text.name(name);
    return this;
  }

  stringValue(value: string | null): this {
    return value === null ? this.nullValue() : this.write(value);
  }

  booleanValue(value: boolean): this {
    return this.write(value);
  }

  boxedBooleanValue(value: boolean | null): this {
    return value === null ? this.nullValue() : this.write(value);
  }

  longValue(value: bigint): this {
    return this.write(value);
  }

  doubleValue(value: number): this {
    return this.write(value);
  }

  floatValue(value: number): this {
    this.text.floatValue(value);
    return this;
  }

  numberValue(value: JNumber | null): this {
    if (value === null) return this.nullValue();
    this.text.numberValue(value.toString(), value.cls.name);
    return this;
  }

  nullValue(): this {
    this.text.nullValue();
    return this;
  }

  jsonValue(json: string | null): this {
    if (json === null) return this.nullValue();
    this.text.jsonValue(json);
    return this;
  }

  flush(): void {
    this.text.flush();
  }

  close(): void {
    this.text.close();
  }

  private write(value: string | boolean | bigint | number): this {
    this.text.value(value);
    return this;
  }
}

const STEPS_PER_PIECE = 70;

function paidFor(sink: TextSink): Utf8Sink {
  return {
    write(piece) {
      spend(STEPS_PER_PIECE + piece.length / 2);
      sink.write(piece);
    },
    writeBytes(bytes, from, to) {
      spend(STEPS_PER_PIECE + (to - from) / 2);
      sink.writeBytes?.(bytes, from, to);
    },
    flush: () => sink.flush?.(),
    close: () => sink.close?.(),
  };
}

const CHARS_PER_CHUNK = 1 << 15;

/** The text that `write` sends to its sink. */
export function writeToString(write: (sink: TextSink) => void): string {
  // Joining now and then keeps the text flat: a rope of small pieces takes many times the memory.
  let text = '';
  const pieces: string[] = [];
  let charCount = 0;
  const add = (piece: string): void => {
    pieces.push(piece);
    if ((charCount += piece.length) < CHARS_PER_CHUNK) return;
    reserve(charCount);
    text += pieces.splice(0).join('');
    charCount = 0;
  };
  write({ write: add, writeBytes: (bytes, from, to) => add(decodeText(bytes, from, to)) });
  return text + pieces.join('');
}
