import { lazy } from '../../common/lazy.ts';
import { readDelegated, readWith, type Resolution, TypeAdapter, writeWith } from '../../gson/adapter.ts';
import type { GsonReader } from '../../gson/io/reader.ts';
import type { GsonWriter } from '../../gson/io/writer.ts';
import { LazyNumber } from '../../gson/tree/numbers.ts';
import { TypeToken } from '../../gson/types/type-token.ts';
import type { JRef } from '../../jvm/object.ts';
import { runCallersCode } from '../../jvm/throwable.ts';
import type { JType } from '../../jvm/types.ts';
import type { AdapterReader, AdapterWriter, PlainAdapter } from './create-gson.ts';
import { fromPlain, toPlain } from './plain-values.ts';

/** Runs an adapter that a user of the library wrote in TypeScript. */
export class ScriptAdapter extends TypeAdapter {
  private readonly next = lazy(() => {
    const { gson, source, token } = this.chosen;
    return gson.delegateAfter(source, token);
  });

  constructor(
    private readonly given: PlainAdapter,
    private readonly typeNamed: (text: string) => JType,
  ) {
    super();
  }

  override read(reader: GsonReader): JRef {
    const read = this.given.read?.bind(this.given);
    if (!read) return readDelegated(this.next(), reader);
    const { gson, token } = this.chosen;
    return runCallersCode(() => fromPlain(read(this.facadeOf(reader)), token, gson));
  }

  override write(writer: GsonWriter, value: JRef): void {
    if (this.given.write) runCallersCode(() => this.given.write?.(writerFacade(writer), toPlain(value)));
    else writeWith(this.next(), writer, value);
  }

  /** It is registered for one type, so it has been chosen for that before it runs. */
  private get chosen(): Resolution {
    return this.resolution as Resolution;
  }

  private facadeOf(reader: GsonReader): AdapterReader {
    return {
      peek: () => reader.peek(),
      hasNext: () => reader.hasNext(),
      beginArray: () => reader.beginArray(),
      endArray: () => reader.endArray(),
      beginObject: () => reader.beginObject(),
      endObject: () => reader.endObject(),
      nextName: () => reader.nextName(),
      nextString: () => reader.nextString(),
      nextBoolean: () => reader.nextBoolean(),
      nextNull: () => reader.nextNull(),
      nextDouble: () => reader.nextDouble(),
      nextInt: () => reader.nextInt(),
      nextLong: () => reader.nextLong(),
      skipValue: () => reader.skipValue(),
      getPath: () => reader.getPath(),
      getPreviousPath: () => reader.getPreviousPath(),
      nextValue: (type) =>
        toPlain(readWith(this.chosen.gson.resolve(new TypeToken(this.typeNamed(type))).adapter, reader)),
    };
  }
}

function writerFacade(writer: GsonWriter): AdapterWriter {
  return {
    beginArray: () => writer.beginArray(),
    endArray: () => writer.endArray(),
    beginObject: () => writer.beginObject(),
    endObject: () => writer.endObject(),
    name: (name) => writer.name(name),
    value(value) {
      if (value === null || typeof value === 'string') writer.stringValue(value);
      else if (typeof value === 'boolean') writer.booleanValue(value);
      else writer.numberValue(new LazyNumber(String(value)));
    },
  };
}
