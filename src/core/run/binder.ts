import { readWith } from '../gson/adapter.ts';
import { jsonIo } from '../gson/errors.ts';
import { type Gson, NOT_FULLY_CONSUMED } from '../gson/gson.ts';
import { GsonReader } from '../gson/io/reader.ts';
import type { JsonInput, TextTokens } from '../gson/io/text-tokens.ts';
import { parseDocument } from '../gson/tree/parser.ts';
import { TypeToken } from '../gson/types/type-token.ts';
import { environment } from '../jvm/environment.ts';
import { JavaException } from '../jvm/exception.ts';
import type { JRef } from '../jvm/object.ts';
import type { JType } from '../jvm/types.ts';
import type { TextSink } from '../stream/json-writer.ts';
import { requireOneOf } from '../stream/option-checks.ts';
import { BIND_ENTRIES, type BindEntry } from './spec.ts';

/** Output up to this many times the input's size counts as progress, not as an endless loop. */
const PLAUSIBLE_GROWTH = 32;
const RENEWAL_CHARS = 1 << 16;

/** Reads JSON into one type through one entry point, and writes it back. Call it inside `Environment.run`. */
export class Binder {
  readonly token: TypeToken;
  /** The last text that was read. */
  text: TextTokens | undefined = undefined;

  /** @param nonNullRoute A `suspend` function of a Retrofit interface that returns the body, as `Class.method`. */
  constructor(
    readonly gson: Gson,
    type: JType,
    private readonly entry: BindEntry,
    private readonly nonNullRoute?: string,
  ) {
    requireOneOf('entry', entry, BIND_ENTRIES);
    this.token = new TypeToken(type);
  }

  read(input: JsonInput): JRef {
    const { gson, token, entry } = this;
    const reader = entry === 'fromJson' || entry === 'retrofit' ? gson.newReader(input) : GsonReader.of(input);
    this.text = reader.tokens as TextTokens;
    if (entry === 'fromJson') return gson.readDocument(reader, token);
    if (entry === 'tree') return gson.readTree(parseDocument(reader), token);
    const resolution = gson.resolve(token);
    const value = readWith(resolution.adapter, reader, { kind: 'root', resolution });
    if (entry === 'retrofit' && reader.peek() !== 'END_DOCUMENT') throw jsonIo(NOT_FULLY_CONSUMED);
    // Retrofit does not read Kotlin's nullability, so it throws for `User?` too.
    if (value === null && this.nonNullRoute) {
      const message = `Response from ${this.nonNullRoute} was null but response body type was declared as non-null`;
      throw new JavaException('kotlin.KotlinNullPointerException', message);
    }
    return value;
  }

  /** As `toJson(value, type)`. */
  write(value: JRef, sink: TextSink): void {
    this.gson.writeValue(this.gson.newWriter(this.budgeted(sink)), this.token, value);
  }

  /** `sink`, for text about the last value, whose writing takes a while if that was large. */
  budgeted(sink: TextSink): TextSink {
    const { budget } = environment();
    const plausibleChars = PLAUSIBLE_GROWTH * (this.text?.byteOffset ?? 0);
    let written = 0;
    let renewedAt = 0;
    const count = (length: number): void => {
      written += length;
      budget.spend(1);
      if (written > renewedAt + RENEWAL_CHARS && written < plausibleChars) {
        budget.renew();
        renewedAt = written;
      }
    };
    const { writeBytes } = sink;
    return {
      write(text) {
        count(text.length);
        sink.write(text);
      },
      writeBytes:
        writeBytes &&
        ((bytes, from, to) => {
          count(to - from);
          writeBytes(bytes, from, to);
        }),
    };
  }
}
