import { TreeWriter } from '../../gson/io/tree-writer.ts';
import type { GsonWriter } from '../../gson/io/writer.ts';
import { depthOf, OutputRecorder, pathOf, type Slot, type WriteCall } from '../../gson/observe/output-recorder.ts';
import { type AdapterWrite, observingWrites } from '../../gson/observe/write-observer.ts';
import { JsonElement } from '../../gson/tree/element.ts';
import { currentFrame } from '../../jvm/frame.ts';
import type { JField } from '../../jvm/member.ts';
import type { JRef } from '../../jvm/object.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import { fromEngineError } from '../../jvm/throwable.ts';
import { quoteString } from '../../stream/escapes.ts';
import { formatPath, type PathStep } from '../../stream/location.ts';
import type { JsonToken } from '../../stream/tokens.ts';
import type { Binder } from '../binder.ts';

const PATH_STEPS = 32;

const PLAIN_CALLS: Partial<Record<JsonToken, readonly [method: string, text: string]>> = {
  BEGIN_ARRAY: ['beginArray', '['],
  END_ARRAY: ['endArray', ']'],
  BEGIN_OBJECT: ['beginObject', '{'],
  END_OBJECT: ['endObject', '}'],
  NULL: ['nullValue', 'null'],
};

/** The writing of one value by an adapter. */
export class Writing {
  /** The number of writings around it. */
  readonly depth: number;
  /** The method of the user's code that was running when it began. */
  readonly callerFrame = currentFrame();
  /** Its own field, else the nearest around it. */
  readonly field: JField | undefined;
  firstStep = 0;
  /** Where its value starts in the output, once there is some of it. */
  from: number | undefined = undefined;

  constructor(
    readonly call: WriteCall,
    readonly parent: Writing | undefined,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.field = call.field ?? parent?.field;
  }

  get isUsers(): boolean {
    const { code, onlyReads } = this.call.adapter;
    return code !== undefined && !onlyReads;
  }

  /** Who decided what is written: Gson only prints the tree that a serializer has made. */
  get author(): Writing {
    return this.call.value instanceof JsonElement && this.parent?.isUsers ? this.parent : this;
  }

  /** The user's declaration that is nearest to it. */
  get code(): CodeRange | undefined {
    const { adapter } = this.author.call;
    return adapter.code ?? this.field?.at ?? adapter.resolution?.token.raw.at;
  }
}

/** One call that a writer has accepted. */
export interface WriterCall {
  readonly method: string;
  /** There is none for the unchecked text of `jsonValue`. */
  readonly token: JsonToken | undefined;
  /** A name or scalar, and how the output spells the token. */
  readonly value: string | undefined;
  readonly text: string;
  /** What the output has gained. A name comes only with its value, and a null member may be left out with it. */
  readonly piece: string;
  /** Where its token starts in the output. Undefined if it has printed nothing. */
  readonly from: number | undefined;
  readonly slot: Slot;
  /** False where it builds a tree, or text that an adapter makes on the side. */
  readonly isOutput: boolean;
}

/** How an adapter of the user's has failed to write exactly one value. */
export type Miswrite = 'nothing' | 'left-open';

/** Follows a run's output, in which documents come one after another: its bytes, and who writes them. */
export abstract class OutputFollower extends OutputRecorder {
  byteLength = 0;
  /** The innermost that is running. */
  writing: Writing | undefined = undefined;
  private rootPath: readonly PathStep[] = [];
  private piece = '';

  protected abstract entered(writing: Writing): void;
  protected abstract called(call: WriterCall): void;
  protected left?(writing: Writing, error: unknown, miswrite: Miswrite | undefined): void;

  /** Whether the user's code has the writer, rather than an adapter of Gson's. */
  get isByHand(): boolean {
    return currentFrame() !== this.writing?.callerFrame;
  }

  /** The statement that has the writer, else the declaration of what is being written. */
  get code(): CodeRange | undefined {
    return (this.isByHand ? undefined : this.writing?.code) ?? currentFrame()?.stop?.at;
  }

  /** The last steps of its path, and the number of all. In a value that is written back, they go on from its match. */
  placeOf(slot: Slot): { path: PathStep[]; depth: number } {
    const path = [...this.rootPath, ...pathOf(slot, PATH_STEPS)].slice(-PATH_STEPS);
    return { path, depth: this.rootPath.length + depthOf(slot) };
  }

  pathTextOf(slot: Slot): string {
    const { path, depth } = this.placeOf(slot);
    return depth > path.length ? `$…${formatPath(path).slice(1)}` : formatPath(path);
  }

  writeBack(binder: Binder, value: JRef, path: readonly PathStep[]): void {
    this.rootPath = path;
    observingWrites(this, () => binder.write(value, { write: () => undefined }));
  }

  override write(given: AdapterWrite, proceed: () => void): void {
    const outer = this.writing;
    let writing: Writing | undefined;
    try {
      super.write(given, () => {
        writing = new Writing(this.current as WriteCall, outer);
        this.entered(writing);
        this.writing = writing;
        proceed();
      });
    } catch (thrown) {
      this.writing = outer;
      const error = fromEngineError(thrown);
      if (writing) this.left?.(writing, error, undefined);
      throw error;
    }
    this.writing = outer;
    const { call } = writing as Writing;
    const { miswrite } = call.output;
    const kind = miswrite?.unclosed ? 'left-open' : 'nothing';
    this.left?.(writing as Writing, undefined, miswrite?.call === call ? kind : undefined);
  }

  override printed(writer: GsonWriter, piece: string): void {
    if (!this.isOutput(writer)) return;
    this.piece += piece;
    this.byteLength += utf8Length(piece);
  }

  override writerCalled(writer: GsonWriter, token: JsonToken | undefined, value?: string): void {
    const { piece } = this;
    this.piece = '';
    const output = this.outputOf(writer);
    const { open } = output;
    const isEnd = token === 'END_ARRAY' || token === 'END_OBJECT';
    const slot = isEnd && open ? open : { output, parent: open, step: token === 'NAME' ? value : output.nextStep };
    const isQuoted = token === 'NAME' || token === 'STRING';
    const [method, text] = (token && PLAIN_CALLS[token]) ?? [
      token === 'NAME' ? 'name' : token ? 'value' : 'jsonValue',
      isQuoted ? quoteString(value ?? '', writer.text.isHtmlSafe()) : (value ?? ''),
    ];
    const from = piece === '' ? undefined : this.byteLength - utf8Length(text);
    if (from !== undefined)
      for (let each = this.writing; each && each.from === undefined; each = each.parent) each.from = from;
    this.called({ method, token, value, text, piece, from, slot, isOutput: this.isOutput(writer) });
    super.writerCalled(writer, token, value);
  }

  protected override completed(): void {}

  private isOutput(writer: GsonWriter): boolean {
    const { current } = this;
    return !(writer instanceof TreeWriter) && (!current || (current.writer === writer && !current.output.within));
  }
}

const ENCODER = new TextEncoder();
const NOT_ASCII = /[^\0-\x7f]/;

const utf8Length = (text: string): number => (NOT_ASCII.test(text) ? ENCODER.encode(text).length : text.length);
