import { readWith } from '../../gson/adapter.ts';
import { GsonBuilder } from '../../gson/builder.ts';
import { jsonIo } from '../../gson/errors.ts';
import { Gson, NOT_FULLY_CONSUMED } from '../../gson/gson.ts';
import { GsonReader } from '../../gson/io/reader.ts';
import type { JsonInput, TextTokens } from '../../gson/io/text-tokens.ts';
import { parseDocument } from '../../gson/tree/parser.ts';
import { TypeToken } from '../../gson/types/type-token.ts';
import { environment } from '../../jvm/environment.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import { ProgramExit, Refusal } from '../../jvm/refusal.ts';
import type { JType } from '../../jvm/types.ts';
import { requireNonNull } from '../../jvm/values.ts';
import type { TextSink } from '../../stream/json-writer.ts';
import { requireOneOf } from '../../stream/option-checks.ts';
import type { Program } from '../program.ts';
import { BIND_ENTRIES, type BindEntry } from './entries.ts';

/** Output up to this many times the input's size counts as progress, not as an endless loop. */
const PLAUSIBLE_GROWTH = 32;
const RENEWAL_CHARS = 1 << 16;

/** Reads JSON into one type through one entry point, and writes it back. Call it inside `Environment.run`. */
export class Binder {
  readonly gson: Gson;
  readonly token: TypeToken;
  /** The last text that was read. */
  text: TextTokens | undefined = undefined;
  private readonly entry: BindEntry;

  constructor(gson: Gson, type: JType, entry: BindEntry) {
    requireOneOf('entry', entry, BIND_ENTRIES);
    this.gson = gson;
    this.token = new TypeToken(type);
    this.entry = entry;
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
    return {
      write(text) {
        written += text.length;
        budget.spend(1);
        if (written > renewedAt + RENEWAL_CHARS && written < plausibleChars) {
          budget.renew();
          renewedAt = written;
        }
        sink.write(text);
      },
    };
  }
}

/** The `Gson` that the code sets up, else a plain one. */
export function gsonOfProgram(program: Program): Gson {
  const found = program.findGson();
  return found ? asGson(found.create()) : new Gson();
}

export function asGson(made: JObject | null): Gson {
  if (made instanceof GsonBuilder) return new Gson(made.options);
  if (requireNonNull(made) instanceof Gson) return made as Gson;
  throw new Refusal('invalid', 'The variable gson is not a Gson');
}

/** The type that is given, else the one that the code suggests. */
export function chooseType(program: Program, given: string | undefined): string {
  return (
    given?.trim() ||
    (program.typeCandidates().at(0)?.type ?? (program.units[0].language === 'kotlin' ? 'Any' : 'Object'))
  );
}

/** Retrofit's converter if the type that the code suggests comes from a Retrofit interface. */
export function defaultEntry(program: Program): BindEntry {
  return program.typeCandidates().at(0)?.reason === 'retrofit' ? 'retrofit' : 'fromJson';
}

export function runMain(program: Program): void {
  const main = program.findMain();
  if (!main) throw new Refusal('missing', 'The code has no main method');
  try {
    main();
  } catch (error) {
    if (!(error instanceof ProgramExit && error.status === 0)) throw error;
  }
}
