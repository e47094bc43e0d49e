import { sourceOfMatch } from '../../extract/extract.ts';
import {
  type Output,
  pathOf,
  type RefusedCall,
  type Slot,
  type WriteCall,
  type Written,
} from '../../gson/observe/output-recorder.ts';
import type { JField } from '../../jvm/member.ts';
import type { JRef } from '../../jvm/object.ts';
import { type ByteRange, type ByteSource, readRange } from '../../stream/byte-source.ts';
import { untilFault } from '../../stream/fault.ts';
import { JsonReader } from '../../stream/json-reader.ts';
import type { PathStep } from '../../stream/location.ts';
import { bytesSource } from '../../stream/memory-source.ts';
import type { Sample, Target } from '../finding.ts';
import type { Pattern } from '../patterns.ts';

/** A value of the input, without its parts. */
export type Given = Omit<Sample, 'path'>;

/** What a document that is written has to do with the input. */
export interface Origin {
  readonly path: readonly PathStep[];
  readonly pattern: Pattern;
  readonly target: Target;
  /** The input to compare it with. */
  readonly bytes?: ByteRange;
  /** It is written from the very value that was read there. */
  readonly isEcho?: boolean;
}

/** The place of a value in the output, in the terms of a finding. */
export interface Place {
  readonly pattern: Pattern;
  readonly target: Target;
  readonly sample: Sample;
}

/** The innermost field around a call, and whether that is its own. */
function targetOf(call: WriteCall | undefined, slot: Slot, { target }: Origin): Target {
  let holder = call;
  while (holder && !holder.field) holder = holder.caller;
  const field: JField | undefined = holder?.field;
  const code = call?.adapter.code ?? field?.at ?? target.code ?? slot.output.code;
  if (!holder || !field) return { ...target, role: slot.parent ? 'delegate' : target.role, code };
  const isOwn = holder.output === slot.output && holder.parent === slot.parent;
  return { ...target, role: isOwn ? 'field' : 'element', type: isOwn ? field.type : undefined, field, code };
}

export function placeOfCall(call: WriteCall | RefusedCall, origin: Origin): Place {
  const steps = pathOf(call);
  const target = 'adapter' in call ? targetOf(call, call, origin) : { ...origin.target, code: call.code };
  const sample = { path: [...origin.path, ...steps] };
  return { pattern: origin.pattern.along(steps), target, sample };
}

/** One value that was written, beside what the input has in its place. */
export class Writing implements Place {
  readonly pattern: Pattern;
  given: Given | undefined = undefined;
  /** The input's members or elements that it has nothing for. */
  readonly lost = new Map<PathStep, Given>();
  readonly parts: Writing[] = [];

  constructor(
    readonly written: Written,
    readonly outer: Writing | undefined,
    readonly origin: Origin,
  ) {
    outer?.parts.push(this);
    this.pattern = outer ? outer.pattern.child(written.step ?? 0) : origin.pattern.along(pathOf(written));
    this.pattern.total++;
    this.pattern.isMap ||= written.token === 'BEGIN_OBJECT' && this.isMap;
  }

  /** The Java value. Undefined if code called the writer itself. */
  get value(): JRef | undefined {
    return this.written.calls.at(-1)?.value;
  }

  get isMap(): boolean {
    return this.written.calls.at(-1)?.adapter.cls.name.includes('.MapTypeAdapterFactory') ?? false;
  }

  /** The user's adapter that wrote it. */
  get author(): WriteCall | undefined {
    const { calls, by } = this.written;
    return [...calls, by].findLast((call) => call?.adapter.code && !call.adapter.onlyReads);
  }

  /** The user's deserializer for it, which has no part in the writing. */
  get deserializer(): WriteCall | undefined {
    return this.written.calls.findLast(({ adapter }) => adapter.code && adapter.onlyReads);
  }

  get target(): Target {
    return targetOf(this.written.by, this.written, this.origin);
  }

  get sample(): Sample {
    const { written, origin, given } = this;
    return {
      path: [...origin.path, ...pathOf(written)],
      bytes: given?.bytes,
      token: written.token,
      text: written.text,
    };
  }
}

const MOST_LOST = 1000;
const MOST_COPIED_BYTES = 1 << 16;

/** All values of a document, in order, each paired with the input's value of the same path. */
export function writingsOf(
  output: Output,
  origin: Origin,
  source: ByteSource,
  isChecked: (written: Written) => boolean,
): Writing[] {
  const writings = new Map<Written, Writing>();
  for (const written of output.values)
    writings.set(written, new Writing(written, written.parent && writings.get(written.parent), origin));
  const { bytes } = origin;
  const [root] = writings.values();
  if (!bytes || !root || output.isCut) return [...writings.values()];

  const isSmall = bytes.to - bytes.from <= MOST_COPIED_BYTES;
  const input = isSmall ? bytesSource(readRange(source, bytes)) : sourceOfMatch({ source, ...bytes });
  const reader = new JsonReader(input, { lenient: true });
  const take = (writing: Writing | undefined): Given => {
    const token = reader.peek();
    const { from, to } = reader.peekedRange();
    const given = { token, bytes: { from: from + bytes.from, to: to + bytes.from } };
    if (token === 'STRING' || token === 'NUMBER') return { ...given, text: reader.nextString() };
    if (token === 'BOOLEAN') return { ...given, text: String(reader.nextBoolean()) };
    if (token !== 'NULL' && writing?.written.token === token && !isChecked(writing.written)) pairParts(writing);
    else reader.skipValue();
    return given;
  };
  const pairParts = ({ written, lost }: Writing): void => {
    const parts = new Map(written.parts.map((part) => [part.step, writings.get(part)]));
    reader.skipToken();
    for (let index = 0; reader.hasNext(); index++) {
      const step = written.token === 'BEGIN_OBJECT' ? reader.nextName() : index;
      const part = parts.get(step);
      const given = take(part);
      if (part) part.given = given;
      else if (lost.size < MOST_LOST) lost.set(step, given);
    }
    reader.skipToken();
  };
  // A program's input need not be JSON.
  untilFault(() => {
    root.given = take(root);
  });
  return [...writings.values()].filter(({ written }) => !isChecked(written));
}
