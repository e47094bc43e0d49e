import type { JObject, JRef } from '../../jvm/object.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import { shortTypeName } from '../../jvm/types.ts';
import type { ByteRange } from '../../stream/byte-source.ts';
import { formatPath, type PathStep } from '../../stream/location.ts';
import type { ReadSite, TypeAdapter } from '../adapter.ts';
import type { GsonReader } from '../io/reader.ts';
import { blame } from './blame.ts';
import { Consumption, type ConsumptionMark } from './consumption.ts';
import type { AdapterCall, Observer, ReaderCall } from './observer.ts';
import type { Misread } from './reports.ts';
import { isLookAhead } from './step-query.ts';

const newConsumption = (reader: GsonReader): Consumption => new Consumption(reader);

/** One run of an adapter's `read`. */
export class Call implements AdapterCall {
  readonly adapter: TypeAdapter;
  readonly reader: GsonReader;
  readonly site: ReadSite;
  /** The number of calls around it. */
  readonly depth: number;
  /** The true path of its value. */
  readonly path: readonly PathStep[];
  /** Its value, as far as it has been seen. */
  bytes: ByteRange | undefined = undefined;
  /** The object, collection or array that a built-in adapter is filling. */
  target: JObject | undefined = undefined;
  /** Whether it, or a call inside it, returned in the wrong place. */
  isOutOfStep = false;

  constructor(
    { adapter, reader, site }: AdapterCall,
    readonly caller: Call | undefined,
  ) {
    this.adapter = adapter;
    this.reader = reader;
    this.site = site;
    this.depth = caller ? caller.depth + 1 : 0;
    this.path = reader.tokens.documentPath();
  }

  extendTo(byteOffset: number): void {
    if (this.bytes && byteOffset > this.bytes.to) this.bytes = { from: this.bytes.from, to: byteOffset };
  }

  /** The declared type; empty if the user's code called an adapter of its own making. */
  get typeName(): string {
    const type = this.site.resolution?.token.type;
    return type ? shortTypeName(type) : '';
  }

  /** The field, index or key that it reads. */
  get label(): string {
    const { kind, field } = this.site;
    if (field || kind === 'key') return field?.name ?? 'key';
    return kind === 'element' || kind === 'value' ? `[${JSON.stringify(this.path.at(-1) ?? 0)}]` : '';
  }

  /** As in `int runtime`. */
  get description(): string {
    return `${this.typeName} ${this.label}`.trim();
  }

  /** The user's declaration that is nearest to it. */
  get code(): CodeRange | undefined {
    return this.site.field?.at ?? this.adapter.code ?? this.site.resolution?.token.raw.at ?? this.caller?.code;
  }
}

/**
 * An observer that keeps the stack of adapter calls with their places, blames each exception on a value, and notices an
 * adapter that consumes too little or too much. Subclasses add what they need through the hooks.
 */
export abstract class CallTracker implements Observer {
  /** The innermost call that is running. */
  protected current: Call | undefined = undefined;
  /** The statement of the user's code that began last. */
  protected lastStatement: CodeRange | undefined = undefined;

  protected abstract entered(call: Call): void;
  protected abstract returned(call: Call, value: JRef, misread: Misread | undefined): void;
  protected abstract failed(call: Call, error: unknown): void;
  /** May consume the value of the call just entered, and return something to stand for it. */
  protected readInstead?(): JRef | undefined;

  get isReading(): boolean {
    return this.current !== undefined;
  }

  statement(at: CodeRange): void {
    this.lastStatement = at;
  }

  read(given: AdapterCall, proceed: () => JRef): JRef {
    const call = new Call(given, this.current);
    const consumption = this.consumptionOf(call.reader);
    const mark = consumption.mark();
    this.entered(call);
    this.current = call;
    let value: JRef;
    try {
      value = this.readInstead?.() ?? proceed();
    } catch (error) {
      this.leave(call, consumption);
      if (call.caller?.reader === call.reader) call.caller.extendTo(call.bytes?.to ?? 0);
      blame(error, { bytes: call.bytes, path: call.path, target: call.description, code: call.code });
      this.failed(call, error);
      throw error;
    }
    this.leave(call, consumption);
    this.returned(call, value, this.misreadOf(call, consumption, mark));
    return value;
  }

  readerCalled(event: ReaderCall): void {
    const { reader, method, bytes, error } = event;
    for (let call = this.current; call?.reader === reader && !call.bytes; call = call.caller) call.bytes = bytes;
    if (error) {
      const { current } = this;
      blame(error, { bytes, path: reader.tokens.documentPath(), target: current?.description, code: current?.code });
    } else if (!isLookAhead(method)) {
      this.consumptionOf(reader).add(event);
    }
  }

  building(target: JObject): void {
    if (this.current) this.current.target = target;
  }

  protected consumptionOf(reader: GsonReader): Consumption {
    return reader.noteOf(this, newConsumption);
  }

  private leave(call: Call, { byteOffset }: Consumption): void {
    this.current = call.caller;
    call.extendTo(byteOffset);
    if (call.isOutOfStep && call.caller) call.caller.isOutOfStep = true;
  }

  /** Only the innermost is reported: the adapters around it cannot help being out of step too. */
  private misreadOf(call: Call, consumption: Consumption, mark: ConsumptionMark): Misread | undefined {
    const { adapter, reader, caller, bytes } = call;
    const verdict = adapter.isCustom && !reader.isExtended && !call.isOutOfStep && consumption.verdictSince(mark);
    if (!verdict) return undefined;
    if (caller?.reader === reader) caller.isOutOfStep = true;
    const message = `${adapter.title} was given the value at ${formatPath(call.path)}, but ${verdict.problem}`;
    return { kind: verdict.kind, adapter: adapter.title, message, bytes, code: this.lastStatement ?? adapter.code };
  }
}
