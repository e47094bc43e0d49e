import { cached } from '../../common/lazy.ts';
import { writePart } from '../../gson/adapter.ts';
import { observing } from '../../gson/observe/observer.ts';
import { type Output, OutputRecorder, refusedCallOf, type Written } from '../../gson/observe/output-recorder.ts';
import { type AdapterWrite, observingWrites } from '../../gson/observe/write-observer.ts';
import { environment } from '../../jvm/environment.ts';
import type { JavaException } from '../../jvm/exception.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { causesOf } from '../../run/exceptions.ts';
import { attempt } from '../../run/failure.ts';
import { Pattern } from '../patterns.ts';
import { WrittenValues } from '../written-values.ts';
import type { Inspection } from './inspection.ts';
import type { Inspector } from './inspector.ts';
import type { Visit } from './visit.ts';
import { type Origin, placeOfCall, writingsOf } from './writing.ts';

/** Of a larger input, each element is written back as soon as it has been read, and then dropped. */
const WHOLE_BYTES = 256 << 10;
/** So many documents that a program makes itself are compared with its whole input. */
const MOST_COMPARED = 5;

/** Watches what a program writes, or writes back what was bound, and hands that to the rules. */
export class WriteInspector extends OutputRecorder {
  readonly values = new WrittenValues();
  private readonly hooks;
  private readonly patterns = new Map<string, Pattern>();
  private readonly readFrom = new WeakMap<JObject, Origin>();
  /** Containers whose elements have been written back already. */
  private readonly emptied = new WeakSet<JObject>();
  private writingBack: Origin | undefined = undefined;
  private comparedCount = 0;

  constructor(
    private readonly inspection: Inspection,
    private readonly inspector: Inspector,
  ) {
    super();
    this.hooks = { written: inspection.hooks('written'), writeFailed: inspection.hooks('writeFailed') };
    const { entry, roundTrip, source } = inspection.subject;
    if (entry === 'main') inspector.shedder.keeps = (value, visit) => this.remember(value, visit);
    else if (roundTrip) {
      const streams = (source.byteLength ?? 0) > WHOLE_BYTES;
      inspector.shedder.hasBegun = streams;
      inspector.shedder.keeps = (value, visit) => this.echo(value, visit, streams);
    }
  }

  /** Runs the reading. Only a program writes by itself. */
  watch(play: () => void): void {
    observingWrites(this.inspection.subject.entry === 'main' ? this : undefined, play);
  }

  /** Whether an exception that nothing caught came out of a `write` or a writer, and a rule has taken it. */
  explains(exception: JavaException): boolean {
    const call = causesOf(exception)
      .flatMap((cause) => this.originOf(cause) ?? [])
      .at(-1);
    const origin = this.writingBack ?? this.rootOrigin();
    if (!call) {
      const refused = refusedCallOf(this.lastRefusing, causesOf(exception));
      const hooks = this.inspection.hooks('writerRefused');
      return refused !== undefined && hooks.some((hook) => hook(exception, refused, placeOfCall(refused, origin)));
    }
    return this.hooks.writeFailed.some((hook) => hook(exception, call, (each) => placeOfCall(each, origin)));
  }

  override write(call: AdapterWrite, proceed: () => void): void {
    super.write(call, this.isEmptied(call.value) ? () => call.writer.beginArray().endArray() : proceed);
  }

  protected override completed(output: Output): void {
    // What is written in order to read it is no output, and after a failure values are stand-ins.
    if (!this.writingBack && (this.inspector.isReading || this.inspector.failures.hasRecovered)) return;
    const origin = this.originFor(output);
    const { miswrite } = output;
    if (miswrite || output.isCut) this.values.isWhole = false;
    if (miswrite?.unclosed) {
      for (const hook of this.inspection.hooks('leftOpen')) hook(miswrite.call, placeOfCall(miswrite.call, origin));
      return;
    }
    const isChecked = ({ calls }: Written): boolean => this.isEmptied(calls.at(0)?.value);
    for (const writing of writingsOf(output, origin, this.inspection.subject.source, isChecked)) {
      this.values.add(writing);
      for (const hook of this.hooks.written) if (hook(writing)) break;
    }
  }

  private isEmptied(value: JRef | undefined): boolean {
    return value instanceof JObject && this.emptied.has(value);
  }

  private originFor({ within, values, text }: Output): Origin {
    const own = this.writingBack ?? this.rootOrigin();
    if (within) return { ...own, bytes: undefined, isEcho: false };
    if (this.writingBack || text === '') return own;
    const value = values.at(0)?.calls.at(0)?.value;
    const read = value instanceof JObject ? this.readFrom.get(value) : undefined;
    if (read || this.comparedCount++ >= MOST_COMPARED) return read ?? own;
    return { ...own, bytes: { from: 0, to: this.inspection.subject.source.byteLength ?? 0 } };
  }

  private rootOrigin(patternText = '$'): Origin {
    const pattern = cached(this.patterns, patternText, () => new Pattern(patternText));
    return { path: [], pattern, target: this.inspection.targetAt() };
  }

  private remember(value: JRef, { call: { bytes }, outer }: Visit): boolean {
    if (!outer && bytes && value instanceof JObject)
      this.readFrom.set(value, { ...this.rootOrigin(), bytes, isEcho: true });
    return true;
  }

  /** Writes back a whole value, or an element of a large input. Returns whether its container must keep it. */
  private echo(value: JRef, visit: Visit, streams: boolean): boolean {
    const { call, outer } = visit;
    const { bytes, path, site } = call;
    const { resolution } = site;
    if (!bytes || !resolution || (outer && !(streams && isLooseElement(visit)))) return true;
    if (outer?.call.target) this.emptied.add(outer.call.target);
    if (visit.isTainted) return false;
    const { gson, token } = resolution;
    const write = (): void => {
      const writer = gson.newWriter({ write: () => undefined });
      writer.strictness = gson.options.strictness ?? 'LENIENT';
      if (outer) writePart(resolution, writer, value);
      else gson.writeValue(writer, token, value);
    };
    this.writingBack = { ...this.rootOrigin(visit.pattern.text), path, target: visit.target, bytes, isEcho: true };
    environment().budget.renew();
    const result = observing(undefined, () => observingWrites(this, () => attempt(write)));
    const isUnexplained = 'exception' in result && !this.explains(result.exception);
    this.writingBack = undefined;
    if (isUnexplained) throw result.exception;
    return false;
  }
}

/** Whether no code of the user's will see the list or array that it goes into. */
function isLooseElement({ call: { site, caller } }: Visit): boolean {
  if (site.kind !== 'element' || !caller?.target || caller.target.cls.origin === 'source') return false;
  for (let call: typeof caller | undefined = caller; call; call = call.caller) if (call.adapter.code) return false;
  return true;
}
