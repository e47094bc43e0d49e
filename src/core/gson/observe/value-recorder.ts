import { JObject, type JRef } from '../../jvm/object.ts';
import type { Gson } from '../gson.ts';
import { look } from '../show/preview.ts';
import { type Call, CallTracker } from './call-tracker.ts';
import type { ReaderCall } from './observer.ts';
import { type Made, Origins } from './origins.ts';
import type { Misread } from './reports.ts';
import { isLookAhead } from './step-query.ts';

const MAX_MISREADS = 20;
const MAX_GSONS = 100;

/** A call that threw, and the call inside it that threw first. */
export interface FailedCall {
  readonly call: Call;
  readonly error: unknown;
  readonly inner: FailedCall | undefined;
}

/** Notes where each bound value came from. */
export class ValueRecorder extends CallTracker {
  origins = new Origins();
  /** The result of the last outermost call, if that returned. */
  result: Made | undefined = undefined;
  /** The last call that threw. */
  failure: FailedCall | undefined = undefined;
  readonly misreads: Misread[] = [];
  readonly gsons: Gson[] = [];
  /** Called as each outermost call ends. */
  onRoot: ((call: Call) => void) | undefined = undefined;

  /** Forgets the values so far. */
  reset(): void {
    this.origins = new Origins();
    this.result = this.failure = undefined;
  }

  gsonCreated(gson: Gson): void {
    if (gson.options.registrations.length > 0 && this.gsons.length < MAX_GSONS) this.gsons.push(gson);
  }

  override readerCalled(event: ReaderCall): void {
    super.readerCalled(event);
    if (this.current && !event.error && !isLookAhead(event.method)) this.origins.addToken(event);
  }

  override building(target: JObject): void {
    super.building(target);
    if (look(target).kind === 'object') this.origins.trackFields(target);
  }

  protected override entered(): void {}

  protected override returned(call: Call, value: JRef, misread: Misread | undefined): void {
    const { site, caller, target, bytes } = call;
    const made = { value, resolution: site.resolution, bytes };
    this.origins.addResult(made);
    if (site.field && caller?.target) this.origins.fieldsOf(caller.target)?.set(site.field, made);
    if (target && value instanceof JObject && value !== target) this.origins.trackFields(value, target);
    const isNew = misread && !this.misreads.some(({ code, kind }) => code === misread.code && kind === misread.kind);
    if (isNew && this.misreads.length < MAX_MISREADS) this.misreads.push(misread);
    if (caller) return;
    this.result = made;
    this.failure = undefined;
    this.onRoot?.(call);
  }

  protected override failed(call: Call, error: unknown): void {
    const last = this.failure;
    const inner = last?.call.caller === call && isCausedBy(error, last.error) ? last : undefined;
    this.failure = { call, error, inner };
    if (!call.caller) this.onRoot?.(call);
  }
}

function isCausedBy(error: unknown, cause: unknown): boolean {
  return error === cause || (error instanceof Error && isCausedBy(error.cause, cause));
}
