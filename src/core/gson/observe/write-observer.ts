import type { JClass } from '../../jvm/class.ts';
import type { JField } from '../../jvm/member.ts';
import type { JRef } from '../../jvm/object.ts';
import type { JsonToken } from '../../stream/tokens.ts';
import type { TypeAdapter } from '../adapter.ts';
import type { Gson } from '../gson.ts';
import type { GsonWriter } from '../io/writer.ts';
import { watcherSlot } from './watcher.ts';

export interface AdapterWrite {
  readonly adapter: TypeAdapter;
  readonly writer: GsonWriter;
  readonly value: JRef;
  /** Where reflection took the value from. */
  readonly field: JField | undefined;
}

/** Watches Gson write. Writers that are made while none is watching pay nothing for it. */
export interface WriteObserver {
  /** Stands around each adapter's `write`, which `proceed` runs. */
  write(call: AdapterWrite, proceed: () => void): void;
  /** After each call that a writer has accepted. There is no token for the unchecked text of `jsonValue`. */
  writerCalled(writer: GsonWriter, token: JsonToken | undefined, text?: string): void;
  /** In place of that, for a call that a writer of text has refused. A name that is null has no text. */
  writerRefused?(writer: GsonWriter, error: unknown, token: JsonToken | undefined, text?: string): void;
  /** What a writer of text sends on, before `writerCalled` for that call. */
  printed(writer: GsonWriter, piece: string): void;
  /** The object that was just begun gets the fields of `cls`. */
  reflecting(writer: GsonWriter, cls: JClass, gson: Gson): void;
}

/** `observingWrites` runs an action, with an observer watching every writer that it makes. */
export const [currentWriteObserver, observingWrites] = watcherSlot<WriteObserver>();
