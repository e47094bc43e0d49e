// The debugger's view of a run. A `Stepper` numbers the steps and hands each to watchers, which keep what they need: the
// timeline, a window of steps in full, the failure's cause, or the segments from which `replay.ts` can play a late part.
import { type Call, CallTracker } from '../../gson/observe/call-tracker.ts';
import type { GsonReader } from '../../gson/io/reader.ts';
import { TreeReader } from '../../gson/io/tree-reader.ts';
import type { ReaderCall } from '../../gson/observe/observer.ts';
import type { EarlierParts, Misread, StepOutline } from '../../gson/observe/reports.ts';
import { isLookAhead, type StepCounts } from '../../gson/observe/step-query.ts';
import { observingWrites } from '../../gson/observe/write-observer.ts';
import type { BoundFields } from '../../gson/reflection/bound-fields.ts';
import { preview } from '../../gson/show/preview.ts';
import { boxedField } from '../../gson/show/shape.ts';
import { JsonElement } from '../../gson/tree/element.ts';
import type { Place } from '../../gson/tree/place.ts';
import { JavaException } from '../../jvm/exception.ts';
import { currentFrame, type Frame } from '../../jvm/frame.ts';
import type { JField } from '../../jvm/member.ts';
import type { JObject, JRef, JValue } from '../../jvm/object.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import { thrownAt } from '../../jvm/throwable.ts';
import { shortTypeName } from '../../jvm/types.ts';
import type { ByteRange } from '../../stream/byte-source.ts';
import type { PathStep } from '../../stream/location.ts';
import { RunStopped } from '../failure.ts';
import { tracking } from '../trace.ts';
import type { Miswrite, WriterCall, Writing } from './output.ts';
import { WriteStepper } from './writing.ts';

const FROM_TREE = 'from tree';
const INTO_TREE = 'read into a tree';
const EARLIER_VALUE_CHARS = 80;

/** The reading of one value: by an adapter, or without `call` into a tree. */
export class Reading {
  /** The method of the user's code that was running when it began. */
  readonly callerFrame = currentFrame();
  readonly readerDepth: number;
  readonly isUsers: boolean;
  /** Whether it or a reading around it is the user's, or a tree's: what holds state that no checkpoint has. */
  readonly holdsState: boolean;
  /** The timeline's row for what it calls. What is bound from a tree goes below the reading of that tree. */
  childRow: number;
  /** The row for the values that it takes from a tree. A subtype's label lies within the subtype's bytes. */
  takeRow: number | undefined = undefined;
  path: readonly PathStep[];
  /** The start of its value, once a token has been looked at. */
  from: number | undefined = undefined;
  fields: BoundFields | undefined = undefined;
  /** Each with the first step of the call that read it. */
  fieldsSet: Map<JField, number> | undefined = undefined;
  elementCount = 0;
  /** In a replay that leapt into its value, what it had read by then. */
  leaptOver: EarlierParts | undefined = undefined;

  constructor(
    readonly call: Call | undefined,
    readonly reader: GsonReader,
    readonly parent: Reading | undefined,
    readonly row: number,
    public firstStep: number,
  ) {
    this.readerDepth = reader.tokens.depth;
    this.isUsers = call !== undefined && (call.adapter.isCustom || call.adapter.code !== undefined);
    this.holdsState =
      !call || this.isUsers || (parent !== undefined && (parent.holdsState || parent.reader !== reader));
    this.childRow = row + 1;
    this.path = call?.path ?? reader.tokens.documentPath();
  }

  get title(): string {
    return this.call?.adapter.title ?? INTO_TREE;
  }

  /** It and those around it, outermost first. */
  chain(): Reading[] {
    const chain: Reading[] = [this];
    for (let outer = this.parent; outer; outer = outer.parent) chain.push(outer);
    return chain.reverse();
  }

  /** Call it inside `Stepper.quietly`. `recorded` has, by their first steps, the values that a replay has only in part. */
  partsSoFar(recorded?: Readonly<Record<number, string>>): EarlierParts {
    const target = this.call?.target;
    const set = [...(this.fieldsSet ?? [])].map(([field, firstStep]) => ({
      name: field.name,
      type: shortTypeName(field.type),
      text: recorded?.[firstStep] ?? (target ? preview(boxedField(field, target), EARLIER_VALUE_CHARS) : ''),
    }));
    return {
      elementCount: this.elementCount + (this.leaptOver?.elementCount ?? 0),
      fields: [...(this.leaptOver?.fields ?? []), ...set],
    };
  }
}

/** A step while it happens. */
export interface LiveStep extends StepOutline {
  /** The one that it enters or ends, else the innermost. */
  readonly reading: Reading | undefined;
  readonly writing: Writing | undefined;
  /** Whether the user's code takes it, rather than an adapter of Gson's. */
  readonly isByHand: boolean;
  readonly event: ReaderCall | undefined;
  readonly writerCall: WriterCall | undefined;
  readonly miswrite: Miswrite | undefined;
  /** Of a value that is taken from a tree. */
  readonly place: Place | undefined;
  readonly value: JValue | undefined;
  readonly error: unknown;
}

export interface StepWatcher {
  step(step: LiveStep): void;
  /** The binding of one text has ended in an exception, or the user's program has. */
  failed?(error: unknown): void;
  /** An object of a tree was asked for a member that it lacks. */
  missedMember?(name: string): void;
  /** Once true, it is told of no more steps. */
  readonly isDone?: boolean;
}

type Extras = Partial<
  Pick<LiveStep, 'event' | 'place' | 'value' | 'error' | 'misread' | 'writing' | 'writerCall' | 'miswrite' | 'isOutput'>
>;

const NO_EXTRAS: Extras = {};

/** Whether it writes a member or an element, rather than taking that over from the adapter that does. */
function isPart(writing: Writing | undefined): boolean {
  return writing?.call.parent !== undefined && writing.call.parent !== writing.parent?.call.parent;
}

export class Stepper extends CallTracker {
  /** Of the steps so far. */
  counts: StepCounts = { steps: 0, lines: 0, fields: 0, tokens: 0 };
  readerOffset = 0;
  reading: Reading | undefined = undefined;
  /** The first row of the timeline that is free for a call outside any other. */
  topRow = 0;
  /** While it is set, calls are tracked but are no steps. */
  isMuted = false;
  /** Counts the tokens that were consumed while it was muted. */
  mutedTokenCount = 0;
  watchers: readonly StepWatcher[] = [];
  /** It is told of what a program writes, and of what is written back. */
  readonly writes = new WriteStepper(this);
  /** Told of each reader call before it becomes a step, muted or not. */
  beforeReaderStep: ((event: ReaderCall) => void) | undefined = undefined;
  private readonly throwingSteps = new WeakMap<Error, number>();
  private lastStatementStep: number | undefined = undefined;
  private isTakingElement = false;
  private deepestFrame: Frame | undefined = undefined;
  private frameCount = 0;

  /** The step at which an exception, or its cause, was first thrown. */
  stepThatThrew(error: unknown): number | undefined {
    const noted = this.notedStep(error);
    return noted ?? (error instanceof JavaException && thrownAt.has(error) ? this.lastStatementStep : undefined);
  }

  /** The end of the last token that a reader has consumed. */
  consumedTo(reader: GsonReader): number {
    return this.consumptionOf(reader).byteOffset;
  }

  /** Looking at a value may run the user's code, as that of a collection does. Those are no steps of the run. */
  quietly<Result>(inspect: () => Result): Result {
    const { isMuted } = this;
    this.isMuted = true;
    try {
      return observingWrites(undefined, () => tracking(undefined, inspect));
    } finally {
      this.isMuted = isMuted;
    }
  }

  override statement(at: CodeRange): void {
    super.statement(at);
    this.lastStatementStep = this.counts.steps;
    this.emit('statement', '', this.reading, undefined, at);
  }

  override readerCalled(event: ReaderCall): void {
    super.readerCalled(event);
    const { isMuted } = this;
    this.beforeReaderStep?.(event);
    const { reader, method, bytes, result, error } = event;
    const consumes = !error && !isLookAhead(method);
    if (isMuted) return void (this.mutedTokenCount += consumes ? 1 : 0);
    for (let open = this.reading; open?.reader === reader && open.from === undefined; open = open.parent)
      open.from = bytes?.from;
    if (error) this.noteThrow(error, this.counts.steps);
    else if (bytes && consumes) this.readerOffset = bytes.to;
    const isTake = this.isTakingElement && consumes;
    const extras = { event, value: result, error };
    this.emit(isTake ? 'take' : 'reader', isTake ? FROM_TREE : method, this.reading, bytes, this.runningCode, extras);
  }

  readTree(reader: GsonReader, proceed: () => JsonElement): JsonElement {
    if (reader instanceof TreeReader) {
      this.isTakingElement = true;
      try {
        return proceed();
      } finally {
        this.isTakingElement = false;
      }
    }
    const code = this.runningCode;
    const { row, parent } = this.open(undefined, reader, code);
    let element: JsonElement;
    try {
      element = proceed();
    } catch (error) {
      this.close(code, { error });
      throw error;
    }
    this.close(code, { value: element });
    if (parent) parent.childRow = Math.max(parent.childRow, parent.row + 2);
    else this.topRow = Math.min(row + 1, 1);
    return element;
  }

  converted({ place }: JsonElement, value: JValue): void {
    if (!place || this.isMuted || value instanceof JsonElement) return;
    this.readerOffset = place.to;
    if (this.reading) this.reading.takeRow ??= this.reading.childRow++;
    const bytes = { from: place.from, to: place.to };
    this.emit('take', FROM_TREE, this.reading, bytes, this.runningCode, { place, value });
  }

  writeStep(kind: 'write' | 'wrote' | 'writer', call: string, code: CodeRange | undefined, extras: Extras): void {
    const { error } = extras;
    if (error instanceof RunStopped) return;
    if (error) this.noteThrow(error, this.stepThatThrew(error) ?? this.counts.steps);
    this.emit(kind, call, this.reading, undefined, code ?? this.runningCode, extras);
  }

  tookLabel(element: JsonElement, label: string): void {
    this.converted(element, label);
  }

  missedMember(_object: JsonElement, name: string): void {
    if (!this.isMuted) for (const watcher of this.watchers) watcher.missedMember?.(name);
  }

  override building(target: JObject, fields?: BoundFields): void {
    super.building(target);
    if (this.reading) this.reading.fields = fields;
  }

  protected override entered(call: Call): void {
    this.open(call, call.reader, call.code);
  }

  protected override returned(call: Call, value: JRef, misread: Misread | undefined): void {
    const { parent: outer, firstStep } = this.reading as Reading;
    this.close(misread?.code ?? call.code, { value, misread });
    const { kind, field } = call.site;
    if (outer && field) (outer.fieldsSet ??= new Map()).set(field, firstStep);
    else if (outer && (kind === 'element' || kind === 'value')) outer.elementCount++;
  }

  protected override failed(call: Call, error: unknown): void {
    // When the stack overflows, a call inside may have had no room to tell of its end.
    while (this.reading?.parent && this.reading.call !== call) this.reading = this.reading.parent;
    this.close(call.code, { error });
  }

  private get isByHand(): boolean {
    return currentFrame() !== this.reading?.callerFrame;
  }

  private get runningCode(): CodeRange | undefined {
    return this.isByHand ? currentFrame()?.stop?.at : (this.current?.code ?? currentFrame()?.stop?.at);
  }

  private open(call: Call | undefined, reader: GsonReader, code: CodeRange | undefined): Reading {
    const parent = this.reading;
    const topRow = reader instanceof TreeReader ? this.topRow : 0;
    const row = parent ? (call ? parent.childRow : parent.row + 1) : topRow;
    const reading = new Reading(call, reader, parent, row, this.counts.steps);
    this.emit('adapter', reading.title, reading, undefined, code);
    return (this.reading = reading);
  }

  private close(code: CodeRange | undefined, extras: Extras): void {
    const reading = this.reading as Reading;
    const { error } = extras;
    this.reading = reading.parent;
    if (error instanceof RunStopped || this.isMuted) return;
    const { from, reader, call } = reading;
    const to = this.consumedTo(reader);
    if (error) this.noteThrow(error, this.stepThatThrew(error) ?? this.counts.steps);
    else if (from !== undefined && to > from) this.readerOffset = to;
    const bytes = from === undefined ? undefined : { from, to: Math.max(from, to, call?.bytes?.to ?? 0) };
    this.emit('return', reading.title, reading, bytes, code, extras);
  }

  private emit(
    kind: StepOutline['kind'],
    call: string,
    reading: Reading | undefined,
    bytes: ByteRange | undefined,
    code: CodeRange | undefined,
    extras: Extras = NO_EXTRAS,
  ): void {
    if (this.isMuted) return;
    const { counts, readerOffset, writes } = this;
    const {
      event,
      place,
      value,
      error,
      misread,
      writerCall,
      miswrite,
      writing = writes.writing,
      isOutput = false,
    } = extras;
    const site = kind === 'return' ? reading?.call?.site.kind : undefined;
    const endsField = kind === 'wrote' ? isPart(writing) : site === 'field' || site === 'element' || site === 'value';
    const isStatement = kind === 'statement';
    // A statement lies above the calls that it makes, so that stepping over it passes them.
    const treeDepth = this.reading && !this.reading.call ? 1 : 0;
    const callDepth = (this.current ? this.current.depth + 1 : 0) + (writes.writing ? writes.writing.depth + 1 : 0);
    const depth = callDepth + treeDepth + this.codeDepth() - (isStatement ? 1 : 0);
    const step: LiveStep = {
      index: counts.steps++,
      kind,
      depth,
      call,
      endsField,
      isOutput,
      linesBefore: isStatement ? counts.lines++ : counts.lines,
      fieldsBefore: endsField ? counts.fields++ : counts.fields,
      tokensBefore: isOutput ? counts.tokens++ : counts.tokens,
      bytes,
      readerOffset,
      writerOffset: writes.byteLength,
      code,
      misread,
      reading,
      writing,
      isByHand: writerCall ? writes.isByHand : this.isByHand,
      event,
      writerCall,
      miswrite,
      place,
      value,
      error,
    };
    for (const watcher of this.watchers) if (!watcher.isDone) watcher.step(step);
  }

  /** From one step to the next the stack seldom changes by more than a frame, so it is seldom walked. */
  private codeDepth(): number {
    const frame = currentFrame();
    const known = this.deepestFrame;
    if (frame === known) return this.frameCount;
    if (frame?.caller === known && frame) this.frameCount++;
    else if (known && known.caller === frame) this.frameCount--;
    else {
      this.frameCount = 0;
      for (let each = frame; each; each = each.caller) this.frameCount++;
    }
    this.deepestFrame = frame;
    return this.frameCount;
  }

  private noteThrow(error: unknown, index: number): void {
    if (error instanceof Error && this.notedStep(error) === undefined) this.throwingSteps.set(error, index);
  }

  private notedStep(error: unknown): number | undefined {
    return error instanceof Error ? (this.notedStep(error.cause) ?? this.throwingSteps.get(error)) : undefined;
  }
}
