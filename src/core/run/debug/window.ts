import { cached } from '../../common/lazy.ts';
import { cut } from '../../common/words.ts';
import type { GsonReader } from '../../gson/io/reader.ts';
import { TreeReader } from '../../gson/io/tree-reader.ts';
import { ChoiceTable } from '../../gson/observe/choices.ts';
import type {
  AdapterFrame,
  CodeFrame,
  ReaderState,
  TraceStep,
  Variable,
  WriterState,
} from '../../gson/observe/reports.ts';
import { consumesToken } from '../../gson/observe/step-query.ts';
import type { BoundFields } from '../../gson/reflection/bound-fields.ts';
import { isScalar, look, preview } from '../../gson/show/preview.ts';
import { boxedField } from '../../gson/show/shape.ts';
import { JavaException } from '../../jvm/exception.ts';
import { currentFrame } from '../../jvm/frame.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { type JType, shortTypeName } from '../../jvm/types.ts';
import { formatPath, type PathStep } from '../../stream/location.ts';
import { shortNameOf } from '../exceptions.ts';
import type { Writing } from './output.ts';
import type { SourceOf } from './texts.ts';
import type { ReplayWatcher } from './replay.ts';
import type { Segment } from './segments.ts';
import type { LiveStep, Reading, Stepper } from './stepper.ts';

const MAX_FRAMES = 16;
const MAX_DRAFT_FIELDS = 64;
/** Sending a window recurses through the parts, which endless recursion would nest thousands deep. */
const MAX_PART_DEPTH = 200;
const NO_FRAMES: readonly CodeFrame[] = [];
const MESSAGE_CHARS = 400;
const MAX_WRITTEN_DEPTH = 64;

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };
type GrowingFrame = Mutable<AdapterFrame> & { parts: AdapterFrame[] };

/** Records the steps from `from` up to `to` with all that the panes show of them. */
export class StepWindow implements ReplayWatcher {
  readonly steps: Mutable<TraceStep>[] = [];
  readonly choices = new ChoiceTable();
  isDone = false;
  failedStep: number | undefined = undefined;
  private segment: Segment | undefined = undefined;
  private readonly frames = new Map<Reading, GrowingFrame>();
  private readonly fieldLists = new Map<BoundFields, AdapterFrame['fields']>();
  /** Equal variables are one object, which makes a window several times quicker to send. */
  private readonly variables = new Map<string, Variable>();
  private readonly readerStates = new Map<GsonReader, Mutable<ReaderState>>();
  private shownState: ReaderState | undefined = undefined;
  private readonly givenValues = new Map<Writing, WriterState['given']>();
  private readonly output = { text: '' };
  private writerState: WriterState | undefined = undefined;

  constructor(
    private readonly stepper: Stepper,
    private readonly range: { readonly from: number; readonly to: number },
    private readonly sourceOf: SourceOf,
  ) {}

  /** Whether the run goes on after these steps. */
  get hasMore(): boolean {
    return this.isDone || this.segment?.isLast === false;
  }

  beginSegment(segment: Segment): void {
    this.segment = segment;
  }

  failed(error: unknown): void {
    this.failedStep ??= this.stepper.stepThatThrew(error) ?? Math.max(0, this.stepper.counts.steps - 1);
  }

  step(step: LiveStep): void {
    if (step.index >= this.range.to) this.isDone = true;
    else if (step.index >= this.range.from) this.steps.push(this.stepper.quietly(() => this.describe(step)));
  }

  private describe(live: LiveStep): TraceStep {
    const { reading, writing, isByHand, event, writerCall, miswrite, place, value, error, ...outline } = live;
    const { kind, code } = outline;
    const stack = reading && this.frameOf(reading, kind);
    const step: Mutable<TraceStep> = { ...outline, stack, frames: currentFrame() ? this.codeFrames() : NO_FRAMES };
    if (kind === 'statement' && code) step.call = cut(this.sourceOf(code).split('\n', 1)[0].trim());
    if (error) Object.assign(step, { threw: true, result: exceptionText(error) });
    else if (value !== undefined) step.result = this.resultOf(live);
    if (reading && stack && (kind === 'adapter' || kind === 'return')) {
      step.target = reading.call?.description;
      step.adapter = this.choices.indexOf(reading.call?.site.resolution);
      if (kind === 'return' && reading.call) this.end(stack, live, step);
    }
    if (isByHand && reading?.isUsers) step.draft = this.draftOf(reading);
    if (writing && (kind === 'write' || kind === 'wrote')) step.target = writing.call.field?.name;
    if (writerCall && value === undefined && writerCall.value !== undefined) step.result = cut(writerCall.text);
    if (this.stepper.writes.slot) step.writer = this.writerState = this.writerStateAt(live);
    step.reader = this.shownState = this.readerState(live, step, event?.reader ?? reading?.reader, place?.path());
    return step;
  }

  private resultOf({ kind, call, reading, value }: LiveStep): string {
    if (call === 'peek' || typeof value === 'number' || typeof value === 'bigint') return String(value);
    const recorded = kind === 'return' && reading ? this.segment?.results[reading.firstStep] : undefined;
    return recorded ?? preview(value as JRef);
  }

  private end(
    frame: GrowingFrame,
    { reading, value }: LiveStep,
    { index, bytes, result = '', threw }: TraceStep,
  ): void {
    const field = reading?.call?.site.field;
    const target = reading?.parent?.call?.target;
    // A null leaves a primitive as it was.
    const kept = value === null && field?.type.erasure.isPrimitive && target ? boxedField(field, target) : undefined;
    const kind = threw ? 'threw' : look(kept ?? (value as JRef)).kind;
    frame.bytes = bytes;
    frame.end = { step: index, kind, text: kept === undefined ? result : preview(kept) };
    const entry = this.steps.at(frame.firstStep - (this.steps.at(0)?.index ?? Infinity));
    if (entry?.index === frame.firstStep) Object.assign(entry, { bytes, result, threw });
  }

  /** Reading into a tree belongs to the adapter that does so. */
  private frameOf(innermost: Reading, kind: LiveStep['kind']): GrowingFrame | undefined {
    const reading = innermost.call ? innermost : innermost.parent;
    if (!reading?.call) return undefined;
    const { call, parent, fields, from } = reading;
    const frame = cached(this.frames, reading, () => {
      const caller = parent && this.frameOf(parent, 'return');
      const isNew = kind === 'adapter' && reading === innermost;
      const made: GrowingFrame = {
        adapter: reading.title,
        type: call.typeName,
        label: call.site.field || call.site.kind === 'key' ? call.label : elementLabel(reading),
        path: formatPath(reading.path),
        code: call.adapter.code ?? call.code,
        caller,
        firstStep: reading.firstStep,
        parts: [],
        earlier: isNew ? undefined : reading.partsSoFar(this.segment?.results),
      };
      if (call.site.kind !== 'key' && call.depth < MAX_PART_DEPTH) caller?.parts.push(made);
      return made;
    });
    if (from !== undefined) frame.bytes ??= { from, to: from };
    if (fields) frame.fields ??= cached(this.fieldLists, fields, () => fieldList(fields));
    return frame;
  }

  private readerState(
    { event, reading }: LiveStep,
    step: TraceStep,
    reader: GsonReader | undefined,
    takenPath: readonly PathStep[] | undefined,
  ): ReaderState | undefined {
    const hasTaken = consumesToken(step) && !step.threw;
    const took = (token: string): ReaderState['took'] => ({
      token,
      text: step.result ?? '',
      call: step.call,
      by: step.frames.length > 0 && !reading?.call ? step.frames[0].method : (step.stack?.adapter ?? ''),
    });
    if (takenPath) return { ...placeOf(takenPath), isOnTree: true, took: took('') };
    // A value that was taken from a tree stays in view until a reader or an adapter does something.
    if (!reader || (step.kind === 'statement' && this.shownState)) return this.shownState;
    const standing = (): Mutable<ReaderState> => ({
      ...placeOf(reader.tokens.documentPath(), hasTaken && step.call === 'beginObject'),
      isOnTree: reader instanceof TreeReader,
    });
    const before = cached(this.readerStates, reader, standing);
    if (event?.token) before.next ??= { token: event.token, bytes: event.bytes };
    if (!hasTaken) return before;
    const after = { ...standing(), took: took(event?.token ?? '') };
    this.readerStates.set(reader, after);
    return after;
  }

  private writerStateAt({ kind, writing, writerCall }: LiveStep): WriterState | undefined {
    const { output, writerState: before } = this;
    const { writes } = this.stepper;
    const isWrite = kind === 'write' || kind === 'wrote' || kind === 'writer';
    const isCurrent = isWrite || writing !== undefined || (kind === 'statement' && before?.isCurrent === true);
    const given = writing && cached(this.givenValues, writing, () => givenTo(writing));
    if (before && !isWrite)
      return before.isCurrent === isCurrent && before.given === given ? before : { ...before, isCurrent, given };
    output.text = before ? output.text + (writerCall ? writes.lastPiece : '') : writes.tail;
    const by = writing?.author.call.adapter.title ?? currentFrame()?.name ?? '';
    const toChar = output.text.length;
    return {
      ...{ isCurrent, given, output, toChar },
      ...(writes.slot ? writes.placeOf(writes.slot) : { path: [], depth: 0 }),
      wrote: writerCall
        ? { text: cut(writerCall.text), call: writerCall.method, by, isOutput: writerCall.isOutput }
        : before?.wrote,
      fromChar: writerCall ? Math.max(0, toChar - writes.lastPiece.length) : (before?.fromChar ?? toChar),
    };
  }

  private codeFrames(): CodeFrame[] {
    const frames: CodeFrame[] = [];
    for (let frame = currentFrame(); frame && frames.length < MAX_FRAMES; frame = frame.caller) {
      const variables = frame.variables().map(({ name, type, value }) => this.variable(name, type, value));
      frames.push({ method: frame.name, code: frame.stop?.at, variables });
    }
    return frames;
  }

  private draftOf({ call, callerFrame }: Reading): Variable[] | undefined {
    let frame = currentFrame();
    while (frame?.caller && frame.caller !== callerFrame) frame = frame.caller;
    const cls = call?.site.resolution?.token.raw;
    const isOfType = (value: JRef): value is JObject =>
      value instanceof JObject && !!cls && value.cls.isSubclassOf(cls);
    const locals = frame?.variables().filter(({ name }) => name !== 'this') ?? [];
    const draft = locals.map(({ value }) => value).find(isOfType);
    const looked = draft && look(draft);
    if (!looked || isScalar(looked) || looked.kind !== 'object') return undefined;
    const fields = looked.fields.slice(0, MAX_DRAFT_FIELDS);
    return fields.map((field) => this.variable(field.name, field.type, boxedField(field, draft)));
  }

  private variable(name: string, declared: JType, value: JRef): Variable {
    const [type, text] = [shortTypeName(declared), preview(value)];
    return cached(this.variables, `${name} ${type} ${text}`, () => ({ name, type, text }));
  }
}

function givenTo(writing: Writing): WriterState['given'] {
  const firstSteps: number[] = [];
  for (let each: Writing | undefined = writing; each; each = each.parent)
    if (each.depth < MAX_WRITTEN_DEPTH) firstSteps.push(each.firstStep);
  return { text: preview(writing.call.value), firstSteps };
}

function elementLabel({ call, path }: Reading): string {
  const kind = call?.site.kind;
  return kind === 'element' || kind === 'value' ? `[${JSON.stringify(path.at(-1) ?? 0)}]` : '';
}

function fieldList({ read }: BoundFields): AdapterFrame['fields'] {
  return [...new Set(read.values())].map(({ field, resolution }) => ({
    name: field.name,
    type: shortTypeName(resolution.token.type),
  }));
}

/** An object shows in a path only from its first name on. */
function placeOf(path: readonly PathStep[], isInNewObject = false): Pick<ReaderState, 'path' | 'nesting'> {
  const brackets = path.map((step) => (typeof step === 'number' ? '[' : '{'));
  return { path: formatPath(path), nesting: brackets.join('') + (isInNewObject ? '{' : '') };
}

export function exceptionText(error: unknown): string {
  const name = error instanceof JavaException ? `${shortNameOf(error)}: ` : '';
  const message = error instanceof Error ? error.message.split('\n', 1)[0] : '';
  return cut(`${name}${message}`.replace(/: $/, ''), MESSAGE_CHARS);
}
