// The watchers that draw the timeline: one lane over the bytes that are read, and one over those that are written.
import { TreeReader } from '../../gson/io/tree-reader.ts';
import { consumesToken } from '../../gson/observe/step-query.ts';
import { shortTypeName } from '../../jvm/types.ts';
import type { ByteSource } from '../../stream/byte-source.ts';
import { formatPath } from '../../stream/location.ts';
import { BarList, type CloseUp } from './bar-list.ts';
import { type Lane, THREW, TOO_LITTLE, TOO_MUCH, TROUBLES, USERS } from './bars.ts';
import type { Writing } from './output.ts';
import { valueAt } from './texts.ts';
import type { LiveStep, Reading, Stepper, StepWatcher } from './stepper.ts';

const MAX_MEASURED_VALUES = 1000;

/** Gathers a bar for each adapter call, tree, skip, and value that the user's code reads itself. */
export class ReadingLane implements StepWatcher {
  private readonly list: BarList;
  /** The values taken from the latest tree. To skip one of those afterwards loses nothing. */
  private readonly taken = new Set<number>();
  private innermost: Reading | undefined = undefined;

  constructor(
    private readonly stepper: Stepper,
    private readonly source: ByteSource,
    closeUp?: CloseUp,
  ) {
    this.list = new BarList(source.byteLength ?? 0, closeUp);
  }

  get isDone(): boolean {
    // A tree is gone over again, so the end of its first pass is not the end.
    return this.list.isPassedAt(this.stepper.readerOffset) && this.innermost?.holdsState === false;
  }

  step(step: LiveStep): void {
    const { kind, reading, error, misread } = step;
    this.innermost = kind === 'return' ? reading?.parent : reading;
    if (kind === 'return' && reading) {
      const misreadFlag = misread ? (misread.kind === 'too-little' ? TOO_LITTLE : TOO_MUCH) : 0;
      this.addReading(reading, (error ? THREW : 0) | misreadFlag);
    } else if (kind === 'adapter' && !reading?.call) this.taken.clear();
    else if (consumesToken(step)) this.addToken(step);
  }

  finish(): Lane {
    // A run that was cut short leaves calls open.
    if (!this.list.closeUp) for (const reading of this.innermost?.chain() ?? []) this.addReading(reading, 0);
    const { bars, names } = this.list;
    const uneven = bars.filter(
      ({ flags, count, name }) => count === 1 && (flags & TROUBLES) !== 0 && names[name].kind !== 'read',
    );
    for (const bar of uneven.slice(0, MAX_MEASURED_VALUES)) {
      const given = valueAt(this.source, bar.from);
      if (given) Object.assign(bar, { from: given.from, to: Math.max(given.from, bar.to), givenTo: given.to });
    }
    return this.list.lane(this.source.byteLength ?? 0);
  }

  private addReading(reading: Reading, flags: number): void {
    const { call, reader, row, firstStep, isUsers } = reading;
    if (reading.from === undefined && flags === 0) return;
    const consumedTo = this.stepper.consumedTo(reader);
    // One that never looked at its value was given whatever follows the last token.
    const from = reading.from ?? (reader instanceof TreeReader ? reader.tokens.peekedBytes()?.from : consumedTo);
    if (from === undefined || (reading.from === undefined && !reader.tokens.consumedBytes() && from === 0)) return;
    const bar = this.list.add(from, Math.max(from, consumedTo), row, flags | (isUsers ? USERS : 0), firstStep);
    if (!bar) return;
    const kind = call ? (isUsers ? 'users' : 'built-in') : 'tree';
    this.list.name(
      bar,
      { kind, adapter: reading.title, type: call?.typeName ?? 'JsonElement' },
      formatPath(reading.path),
    );
  }

  private addToken({ kind, call, bytes, index, reading, isByHand, event, place, error }: LiveStep): void {
    if (!bytes || (reading && !reading.call)) return;
    const isSkip = call === 'skipValue';
    const isValue = call.startsWith('next') && call !== 'nextName' && bytes.from !== reading?.from;
    if (kind === 'take') this.taken.add(bytes.from);
    else if (isSkip ? this.taken.has(bytes.from) : !(isByHand && (isValue || (error && bytes.from !== reading?.from))))
      return;
    const row = (place && reading?.takeRow) ?? reading?.childRow ?? (kind === 'take' ? this.stepper.topRow : 0);
    const bar = this.list.add(bytes.from, bytes.to, row, error ? THREW : 0, index);
    if (!bar) return;
    const path = place?.path() ?? event?.reader.tokens.documentPath() ?? [];
    const last = path.at(-1);
    // In an array the reader has gone on to the next index.
    if (!place && !error && typeof last === 'number') path[path.length - 1] = Math.max(0, last - 1);
    this.list.name(bar, { kind: isSkip ? 'skip' : 'read', adapter: call, type: '' }, formatPath(path));
  }
}

/** Gathers a bar for each adapter's `write`, and for each value that the user's code writes itself. */
export class WritingLane implements StepWatcher {
  private readonly writes: Stepper['writes'];
  private readonly list: BarList;
  private innermost: Writing | undefined = undefined;

  constructor({ writes }: Stepper, closeUp?: CloseUp) {
    this.writes = writes;
    this.list = new BarList(0, closeUp);
  }

  get isDone(): boolean {
    return this.list.isPassedAt(this.writes.byteLength);
  }

  step({ kind, index, writing, writerCall, writerOffset, isByHand, error, miswrite }: LiveStep): void {
    this.innermost = kind === 'wrote' ? writing?.parent : writing;
    if (kind === 'wrote' && writing) this.addWriting(writing, (error ? THREW : 0) | (miswrite ? TOO_LITTLE : 0));
    if (writerCall?.from === undefined) return;
    this.list.growTo(writerOffset);
    const { from, method, slot } = writerCall;
    if (!isByHand || from === writing?.from || /^(begin|end)/.test(method)) return;
    const bar = this.list.add(from, writerOffset, writing ? writing.depth + 1 : 0, 0, index);
    if (bar) this.list.name(bar, { kind: 'read', adapter: method, type: '' }, this.writes.pathTextOf(slot));
  }

  finish(): Lane {
    // A run that was cut short leaves calls open.
    if (!this.list.closeUp) for (let open = this.innermost; open; open = open.parent) this.addWriting(open, 0);
    return this.list.lane(this.writes.byteLength);
  }

  /** One that has left no bytes, as for a null member or into a tree, has a bar only if it is in trouble. */
  private addWriting({ from, call, depth, firstStep, isUsers }: Writing, flags: number): void {
    if (from === undefined && flags === 0) return;
    const to = this.writes.byteLength;
    const bar = this.list.add(from ?? to, to, depth, flags | (isUsers ? USERS : 0), firstStep);
    if (!bar) return;
    const { title, resolution } = call.adapter;
    const type = resolution?.token.type ?? call.field?.type;
    const name = {
      kind: isUsers ? 'users' : 'built-in',
      adapter: title,
      type: type ? shortTypeName(type) : '',
    } as const;
    this.list.name(bar, name, this.writes.pathTextOf(call));
  }
}
