import { platform } from '../../jvm/environment.ts';
import { doubleToString, floatToString } from '../../jvm/number-text.ts';
import { JsonWriter, type TextSink } from '../../stream/json-writer.ts';
import type { JsonToken } from '../../stream/tokens.ts';
import type { GsonWriter } from '../io/writer.ts';
import type { WriteObserver } from './write-observer.ts';

/** The text writer inside a `GsonWriter` that is watched. */
export class ObservedWriter extends JsonWriter {
  constructor(
    sink: TextSink,
    private readonly owner: GsonWriter,
    private readonly observer: WriteObserver,
  ) {
    const write = (piece: string): void => {
      sink.write(piece);
      observer.printed(owner, piece);
    };
    super({ ...sink, write }, { gson: platform().gsonVersion });
  }

  override beginArray(): this {
    return this.tell(() => super.beginArray(), 'BEGIN_ARRAY');
  }

  override endArray(): this {
    return this.tell(() => super.endArray(), 'END_ARRAY');
  }

  override beginObject(): this {
    return this.tell(() => super.beginObject(), 'BEGIN_OBJECT');
  }

  override endObject(): this {
    return this.tell(() => super.endObject(), 'END_OBJECT');
  }

  override name(name: string | null): this {
    return this.tell(() => super.name(name), 'NAME', name ?? undefined);
  }

  override value(value: string | boolean | bigint | number | null): this {
    if (value === null) return this.nullValue();
    const token = typeof value === 'string' ? 'STRING' : typeof value === 'boolean' ? 'BOOLEAN' : 'NUMBER';
    return this.tell(
      () => super.value(value),
      token,
      typeof value === 'number' ? doubleToString(value) : String(value),
    );
  }

  override floatValue(value: number): this {
    return this.tell(() => super.floatValue(value), 'NUMBER', floatToString(value));
  }

  override numberValue(text: string, javaClass?: string): this {
    return this.tell(() => super.numberValue(text, javaClass), 'NUMBER', text);
  }

  override nullValue(): this {
    return this.tell(() => super.nullValue(), 'NULL');
  }

  override jsonValue(json: string | null): this {
    return json === null ? this.nullValue() : this.tell(() => super.jsonValue(json), undefined, json);
  }

  private tell(call: () => void, token: JsonToken | undefined, text?: string): this {
    try {
      call();
    } catch (error) {
      this.observer.writerRefused?.(this.owner, error, token, text);
      throw error;
    }
    this.observer.writerCalled(this.owner, token, text);
    return this;
  }
}
