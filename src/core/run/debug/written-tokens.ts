// The output's token rows: one for each writer call. Nothing holds the output, so each stretch of rows takes a run.
import { cached } from '../../common/lazy.ts';
import { cut } from '../../common/words.ts';
import type { JsonInput } from '../../gson/io/text-tokens.ts';
import { depthOf, pathOf } from '../../gson/observe/output-recorder.ts';
import { observingWrites } from '../../gson/observe/write-observer.ts';
import type { JField } from '../../jvm/member.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import type { ByteRange } from '../../stream/byte-source.ts';
import { untilFault } from '../../stream/fault.ts';
import { JsonReader } from '../../stream/json-reader.ts';
import type { PathStep } from '../../stream/location.ts';
import type { JsonToken } from '../../stream/tokens.ts';
import { attempt, exceptionFailure, type RunFailure, RunStopped } from '../failure.ts';
import type { Run } from '../run.ts';
import { OutputFollower, type WriterCall, type Writing } from './output.ts';
import { quoteAt } from './texts.ts';

const TEXT_CHARS = 200;
/** A value deeper than this is not looked for in the input. */
const MOST_PAIRED_DEPTH = 500;
const CALLS_BETWEEN_REPORTS = 4096;

export interface WrittenToken {
  /** There is none for the unchecked text of `jsonValue`. */
  readonly kind: JsonToken | undefined;
  /** As the output spells it, cut if long. */
  readonly text: string;
  readonly depth: number;
  readonly path: string;
  readonly call: string;
  /** Left out where the user's code has the writer outside any adapter. */
  readonly adapter?: string;
  readonly isUsers: boolean;
  /** The statement that made the call, else the declaration of what is written. */
  readonly code?: CodeRange;
  /** The nearest around it, named as `Film.runtime`. */
  readonly field?: { readonly name: string; readonly code?: CodeRange };
  /** A null member, or its name, which the writer drops. */
  readonly isLeftOut?: boolean;
  /** For a value that is written back: what the input has at its path, and whether that is anything else. */
  readonly given?: { readonly text: string; readonly bytes: ByteRange };
  readonly differs?: boolean;
}

export interface WrittenTokens {
  /** The number of the first of `rows`. */
  readonly from: number;
  readonly rows: readonly WrittenToken[];
  /** Of all rows, as far as the run has come. */
  readonly rowCount: number;
  /** The first exception on the way, or what ended the run. */
  readonly failure?: RunFailure;
}

export interface RowsWanted {
  readonly from: number;
  readonly to: number;
  /** Goes on to the run's end, to count the rows. */
  readonly countsAll: boolean;
}

type Row = { -readonly [Key in keyof WrittenToken]: WrittenToken[Key] };

/** The paths of the rows that wait for their input, as a tree. */
interface Wanted {
  readonly parts: Map<PathStep, Wanted>;
  readonly rows: { readonly row: Row; readonly value: string | undefined }[];
}

const newWanted = (): Wanted => ({ parts: new Map(), rows: [] });

/** `onProgress` is called now and then, once the rows are there and only the count still grows. */
export function writtenTokens(run: Run, wanted: RowsWanted, onProgress: (soFar: WrittenTokens) => void): WrittenTokens {
  let failure: RunFailure | undefined;
  const result = (): WrittenTokens => ({
    from: wanted.from,
    rows: collector.rows,
    rowCount: collector.rowCount,
    failure,
  });
  const collector = new RowCollector(wanted, () => onProgress(result()));
  const ending = run.tryToPlay({
    aroundCode: (code) => (run.entry === 'main' ? observingWrites(collector, code) : code()),
    bind(binder, input) {
      const bound = attempt(() => binder.read(input));
      if (!('value' in bound)) return;
      collector.input = input;
      const written = attempt(() => collector.writeBack(binder, bound.value, input.origin.path()));
      if ('exception' in written) failure ??= exceptionFailure(written.exception);
      collector.pairWithInput();
    },
  });
  failure ??= ending;
  return result();
}

class RowCollector extends OutputFollower {
  readonly rows: Row[] = [];
  rowCount = 0;
  /** The text whose value is being written back. */
  input: JsonInput | undefined = undefined;
  private unpaired: Wanted | undefined = undefined;
  private readonly fields = new Map<JField, WrittenToken['field']>();

  constructor(
    private readonly wanted: RowsWanted,
    private readonly onProgress: () => void,
  ) {
    super();
  }

  pairWithInput(): void {
    const { unpaired, input } = this;
    this.unpaired = undefined;
    if (!unpaired || !input) return;
    // An adapter may have returned a value without reading all of the text.
    untilFault(() => pair(new JsonReader(input.source, { lenient: true }), unpaired, input));
  }

  /** Reflection writes a name before it calls the field's adapter. */
  protected override entered({ call: { field } }: Writing): void {
    const name = field && this.lastName();
    if (name) Object.assign(name, { field: this.describe(field), code: field.at });
  }

  protected override called(call: WriterCall): void {
    if (!call.isOutput) return;
    const { from, to, countsAll } = this.wanted;
    const isLeftOut = call.token === 'NULL' && call.piece === '';
    const name = isLeftOut && this.lastName();
    if (name) name.isLeftOut = true;
    const number = this.rowCount++;
    if (number >= from && number < to) this.addRow(call, isLeftOut);
    if (number < to || (number - to) % CALLS_BETWEEN_REPORTS !== 0) return;
    this.pairWithInput();
    if (!countsAll) throw new RunStopped();
    this.onProgress();
  }

  private lastName(): Row | undefined {
    const row = this.rows[this.rowCount - 1 - this.wanted.from] as Row | undefined;
    return row?.kind === 'NAME' ? row : undefined;
  }

  private addRow({ token, text, value, method, slot }: WriterCall, isLeftOut: boolean): void {
    const { writing, code } = this;
    const depth = depthOf(slot);
    const row: Row = {
      ...{ kind: token, text: cut(text, TEXT_CHARS), depth, call: method, code, isLeftOut },
      path: this.pathTextOf(slot),
      adapter: writing?.author.call.adapter.title,
      isUsers: writing?.author.isUsers ?? true,
      field: writing?.field && this.describe(writing.field),
    };
    this.rows.push(row);
    if (!this.input || !token || token === 'NAME' || token.startsWith('END') || depth > MOST_PAIRED_DEPTH) return;
    row.differs = !isLeftOut;
    const root = (this.unpaired ??= newWanted());
    pathOf(slot)
      .reduce((outer, step) => cached(outer.parts, step, newWanted), root)
      .rows.push({ row, value });
  }

  private describe(field: JField): WrittenToken['field'] {
    return cached(this.fields, field, () => ({ name: `${field.owner.simpleName}.${field.name}`, code: field.at }));
  }
}

/** Consumes one value, and gives it and its parts to the rows that want them. */
function pair(reader: JsonReader, { rows, parts }: Wanted, input: JsonInput): void {
  const token = reader.peek();
  const range = reader.peekedRange();
  const isScalar = token === 'STRING' || token === 'NUMBER' || token === 'BOOLEAN';
  const given = isScalar ? (token === 'BOOLEAN' ? String(reader.nextBoolean()) : reader.nextString()) : undefined;
  const { byteOffset = 0 } = input.origin ?? {};
  const bytes = { from: range.from + byteOffset, to: range.to + byteOffset };
  for (const { row, value } of rows) {
    row.given = { text: quoteAt(input.source, range), bytes };
    row.differs = row.isLeftOut === true || row.kind !== token || value !== given;
  }
  if (isScalar) return;
  if (parts.size === 0 || token === 'NULL') return reader.skipValue();
  reader.skipToken();
  for (let index = 0; reader.hasNext(); index++) {
    const part = parts.get(token === 'BEGIN_OBJECT' ? reader.nextName() : index);
    if (part) pair(reader, part, input);
    else reader.skipValue();
  }
  reader.skipToken();
}
