import { cached } from '../../common/lazy.ts';
import type { JClass } from '../../jvm/class.ts';
import { currentFrame } from '../../jvm/frame.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import { fromEngineError } from '../../jvm/throwable.ts';
import type { PathStep } from '../../stream/location.ts';
import type { JsonToken } from '../../stream/tokens.ts';
import type { Gson } from '../gson.ts';
import type { GsonWriter } from '../io/writer.ts';
import type { AdapterWrite, WriteObserver } from './write-observer.ts';

/** Of one document. Past either, it is followed but not kept. */
export const MOST_WRITTEN_VALUES = 200_000;
const MOST_CHARS = 4 << 20;

/** Where a value goes. */
export interface Slot {
  readonly output: Output;
  readonly parent: Written | undefined;
  readonly step: PathStep | undefined;
}

/** One run of an adapter's `write`. */
export interface WriteCall extends AdapterWrite, Slot {
  readonly caller: WriteCall | undefined;
}

/** A call that a writer has refused. */
export interface RefusedCall extends Slot {
  readonly token: JsonToken | undefined;
  readonly text: string | undefined;
  /** The statement that made it. */
  readonly code: CodeRange | undefined;
}

/** One value in the output. */
export interface Written extends Slot {
  /** The length of its path. */
  readonly depth: number;
  readonly token: JsonToken | undefined;
  readonly text: string | undefined;
  /** The adapters that were called for this very value, the outermost first. */
  readonly calls: readonly WriteCall[];
  /** The adapter that called the writer, and the statement of the user's that was running. */
  readonly by: WriteCall | undefined;
  readonly code: CodeRange | undefined;
  /** A null that took its whole member away. */
  readonly isDropped: boolean;
  readonly isHtmlSafe: boolean;
  readonly parts: Written[];
  partCount: number;
  reflected?: { readonly cls: JClass; readonly gson: Gson };
}

/** One document of one writer. */
export class Output {
  /** In the order in which they began. */
  readonly values: Written[] = [];
  /** Empty if a tree is being built. */
  text = '';
  isCut = false;
  open: Written | undefined = undefined;
  name: string | undefined = undefined;
  /** Those that have written nothing yet. */
  pending: WriteCall[] = [];
  callCount = 0;
  /** The first adapter of the user's that did not write exactly one whole value. */
  miswrite: { readonly call: WriteCall; readonly unclosed: Written | undefined } | undefined = undefined;
  lastCode: CodeRange | undefined = undefined;
  /** The last. */
  refused: { readonly call: RefusedCall; readonly error: unknown } | undefined = undefined;

  constructor(
    readonly writer: GsonWriter,
    /** The call inside which it is written, on another writer. */
    readonly within: WriteCall | undefined,
    /** The statements that started and ended it. */
    readonly code: CodeRange | undefined,
  ) {}

  get nextStep(): PathStep | undefined {
    return this.open?.token === 'BEGIN_ARRAY' ? this.open.partCount : this.name;
  }
}

/** The call on a document's writer that an exception, or its cause, came out of. */
export const refusedCallOf = (output: Output | undefined, causes: readonly unknown[]): RefusedCall | undefined =>
  output?.refused && causes.includes(output.refused.error) ? output.refused.call : undefined;

/**
 * A document inside a call, as from `context.serialize`, has no place of its own yet, so it goes by that call's.
 * @param most Only so many of the last steps. A `write` that leaves its value open nests as deep as its list is long.
 */
export function pathOf(slot: Slot, most = Infinity): PathStep[] {
  const steps: PathStep[] = [];
  for (let each: Slot | undefined = slot; each && steps.length < most; each = each.parent ?? each.output.within)
    if (each.step !== undefined) steps.push(each.step);
  return steps.reverse();
}

export function depthOf({ parent, step, output: { within } }: Slot): number {
  return (parent?.depth ?? (within ? depthOf(within) : 0)) + (step === undefined ? 0 : 1);
}

/** An observer that keeps each document as a tree, in which every value knows its adapter, its field and its line. */
export abstract class OutputRecorder implements WriteObserver {
  protected current: WriteCall | undefined = undefined;
  private readonly outputs = new WeakMap<GsonWriter, Output>();
  private readonly origins = new WeakMap<Error, WriteCall>();
  protected lastRefusing: Output | undefined = undefined;

  protected abstract completed(output: Output): void;

  write(given: AdapterWrite, proceed: () => void): void {
    const output = this.outputOf(given.writer);
    const { open: parent, nextStep: step } = output;
    const call: WriteCall = { ...given, output, parent, step, caller: this.current };
    output.pending.push(call);
    output.callCount++;
    this.current = call;
    try {
      proceed();
    } catch (thrown) {
      const error = fromEngineError(thrown);
      if (error instanceof Error && !this.origins.has(error)) this.origins.set(error, call);
      throw error;
    } finally {
      this.current = call.caller;
      output.callCount--;
    }
    const wroteNothing = output.pending.at(-1) === call && output.pending.pop() !== undefined;
    const isOpen = output.open !== parent;
    if (call.adapter.code && (isOpen || (wroteNothing && typeof step === 'string')))
      output.miswrite ??= { call, unclosed: isOpen ? output.open : undefined };
    if (output.callCount === 0 && !parent) this.complete(given.writer, output);
  }

  writerCalled(writer: GsonWriter, token: JsonToken | undefined, text?: string): void {
    const output = this.outputOf(writer);
    if (token === 'NAME') output.name = text;
    else if (token === 'END_ARRAY' || token === 'END_OBJECT') output.open = output.open?.parent;
    else this.add(output, writer, token, text);
    if (output.callCount === 0 && !output.open) this.complete(writer, output);
  }

  writerRefused(writer: GsonWriter, error: unknown, token: JsonToken | undefined, text?: string): void {
    const output = (this.lastRefusing = this.outputOf(writer));
    const { open: parent, nextStep: step } = output;
    output.refused = { call: { output, parent, step, token, text, code: currentFrame()?.stop?.at }, error };
  }

  printed(writer: GsonWriter, piece: string): void {
    const output = this.outputOf(writer);
    if (output.text.length < MOST_CHARS) output.text += piece;
  }

  reflecting(writer: GsonWriter, cls: JClass, gson: Gson): void {
    const { open } = this.outputOf(writer);
    if (open) open.reflected = { cls, gson };
  }

  /** The innermost call that an exception came out of. */
  protected originOf(error: Error): WriteCall | undefined {
    return this.origins.get(error);
  }

  private add(output: Output, writer: GsonWriter, token: JsonToken | undefined, text: string | undefined): void {
    const { open: parent, nextStep: step } = output;
    const value: Written = {
      output,
      parent,
      step,
      depth: depthOf({ output, parent, step }),
      token,
      text,
      calls: output.pending,
      by: this.current,
      code: currentFrame()?.stop?.at,
      isDropped: token === 'NULL' && output.name !== undefined && !writer.text.getSerializeNulls(),
      isHtmlSafe: writer.text.isHtmlSafe(),
      parts: [],
      partCount: 0,
    };
    output.pending = [];
    output.name = undefined;
    if (parent) parent.partCount++;
    if (token === 'BEGIN_ARRAY' || token === 'BEGIN_OBJECT') output.open = value;
    output.isCut ||= output.values.length >= MOST_WRITTEN_VALUES;
    if (output.isCut) return;
    output.values.push(value);
    parent?.parts.push(value);
  }

  protected outputOf(writer: GsonWriter): Output {
    return cached(this.outputs, writer, () => new Output(writer, this.current, currentFrame()?.stop?.at));
  }

  private complete(writer: GsonWriter, output: Output): void {
    this.outputs.delete(writer);
    output.lastCode = currentFrame()?.stop?.at;
    this.completed(output);
  }
}
