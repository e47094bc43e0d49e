import type { JField } from '../../jvm/member.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import type { ByteRange } from '../../stream/byte-source.ts';
import type { Resolution } from '../adapter.ts';
import { TextTokens } from '../io/text-tokens.ts';
import type { ReaderCall } from './observer.ts';

/** Past this many values in one match, places are no longer noted. */
const MAX_ORIGINS = 1_000_000;

/** A JSON value that was consumed, and what was made of it. */
export interface Origin {
  readonly from: number;
  to: number;
  /** Its member's name. */
  readonly name: string | undefined;
  /** For a scalar, what the reader returned. */
  readonly text: string | undefined;
  /** For a container that was entered. */
  readonly children: Origin[] | undefined;
  made: Made | undefined;
}

/** The result of one adapter call. */
export interface Made {
  readonly value: JRef;
  readonly resolution: Resolution | undefined;
  readonly bytes: ByteRange | undefined;
}

/** The JSON behind bound values: the consumed part of the document as a tree, with each adapter's result on its node. */
export class Origins {
  private readonly byOffset = new Map<number, Origin>();
  private readonly byObject = new Map<JObject, Made>();
  private readonly fieldsByObject = new Map<JObject, Map<JField, Made>>();
  private readonly open: Origin[] = [];
  private name: string | undefined = undefined;
  /** For each open container, whether it is an object. */
  private readonly inObject: boolean[] = [];

  get isFull(): boolean {
    return Math.max(this.byOffset.size, this.byObject.size) >= MAX_ORIGINS;
  }

  at(byteOffset: number | undefined): Origin | undefined {
    return byteOffset === undefined ? undefined : this.byOffset.get(byteOffset);
  }

  /** The outermost call that returned this very object. */
  madeOf(object: JObject): Made | undefined {
    return this.byObject.get(object);
  }

  /** For an object that reflection filled, the fields that it met in the JSON. */
  fieldsOf(object: JObject): Map<JField, Made> | undefined {
    return this.fieldsByObject.get(object);
  }

  /** For a call that has consumed something. */
  addToken({ reader, method, token, bytes, result }: ReaderCall): void {
    if (!bytes || !(reader.tokens instanceof TextTokens) || token === 'END_DOCUMENT' || this.isFull) return;
    if (token === 'END_ARRAY' || token === 'END_OBJECT') {
      const closed = this.open.pop();
      if (closed) closed.to = bytes.to;
      this.inObject.pop();
      return;
    }
    const text = result === undefined ? (token === 'NULL' ? 'null' : undefined) : String(result);
    // A map reads its keys as values, so only the position tells a name.
    if (token === 'NAME' || (this.inObject.at(-1) && this.name === undefined)) {
      this.name = text ?? '';
      return;
    }
    const children = method.startsWith('begin') ? [] : undefined;
    const origin: Origin = { from: bytes.from, to: bytes.to, name: this.name, text, children, made: undefined };
    this.name = undefined;
    this.open.at(-1)?.children?.push(origin);
    this.byOffset.set(origin.from, origin);
    if (!children) return;
    this.open.push(origin);
    this.inObject.push(token === 'BEGIN_OBJECT');
  }

  addResult(made: Made): void {
    const origin = this.at(made.bytes?.from);
    if (origin) origin.made = made;
    if (made.value instanceof JObject && origin?.children) this.byObject.set(made.value, made);
  }

  /** `object` takes over the fields noted for `from`, as a record does from the blank that gathered them. */
  trackFields(object: JObject, from?: JObject): void {
    if (!this.isFull) this.fieldsByObject.set(object, (from && this.fieldsOf(from)) ?? new Map());
  }
}
