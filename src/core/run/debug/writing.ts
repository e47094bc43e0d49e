import { cut } from '../../common/words.ts';
import type { Slot } from '../../gson/observe/output-recorder.ts';
import { type Miswrite, OutputFollower, type WriterCall, type Writing } from './output.ts';
import type { Stepper } from './stepper.ts';
import { fromAName } from './written-text.ts';

const TAIL_CHARS = 4000;
const PIECE_CHARS = 1000;

/** Makes a step of each writer call, and of the start and the end of each adapter's `write`. */
export class WriteStepper extends OutputFollower {
  /** Where the latest of its steps stands. */
  slot: Slot | undefined = undefined;
  /** What the latest writer call has added to `tail`. */
  lastPiece = '';
  private text = '';

  constructor(private readonly stepper: Stepper) {
    super();
  }

  /** The end of what has been written so far, with a line for each document and long values cut. */
  get tail(): string {
    return this.text.length > TAIL_CHARS ? fromAName(this.text.slice(-TAIL_CHARS)) : this.text;
  }

  /** For a replay that leaps to a later document. */
  resumeAt(byteLength: number): void {
    this.byteLength = byteLength;
    this.text = byteLength > 0 ? '…' : '';
    this.slot = undefined;
  }

  protected override entered(writing: Writing): void {
    this.slot = writing.call;
    writing.firstStep = this.stepper.counts.steps;
    this.stepper.writeStep('write', writing.call.adapter.title, writing.call.field?.at ?? writing.code, { writing });
  }

  protected override called(writerCall: WriterCall): void {
    const { method, value, text, piece, slot, isOutput, token } = writerCall;
    this.slot = slot;
    const startsDocument = piece !== '' && !slot.parent && this.text !== '' && !token?.startsWith('END');
    const short = text.length > PIECE_CHARS ? cut(text, PIECE_CHARS) + (token === 'STRING' ? '"' : '') : text;
    const shown = short === text || piece === '' ? piece : piece.slice(0, -text.length) + short;
    this.lastPiece = startsDocument ? `\n${shown}` : shown;
    if (this.text.length > 2 * TAIL_CHARS) this.text = this.text.slice(-TAIL_CHARS - 1);
    this.text += this.lastPiece;
    const quoted = token === 'NAME' || token === 'STRING' ? value : undefined;
    this.stepper.writeStep('writer', method, this.code, { writerCall, value: quoted, isOutput });
  }

  protected override left(writing: Writing, error: unknown, miswrite: Miswrite | undefined): void {
    this.slot = writing.call;
    const { adapter, field } = writing.call;
    this.stepper.writeStep('wrote', adapter.title, field?.at ?? writing.code, { writing, error, miswrite });
  }
}
