import { cut } from '../../core/common/words.ts';
import type { Call } from '../../core/gson/observe/call-tracker.ts';
import { ChoiceTable } from '../../core/gson/observe/choices.ts';
import { ValueRecorder } from '../../core/gson/observe/value-recorder.ts';
import { failedPart, type Part, ValueTree } from '../../core/gson/observe/value-tree.ts';
import { JavaException } from '../../core/jvm/exception.ts';
import type { JRef } from '../../core/jvm/object.ts';
import type { Binder } from '../../core/run/binder.ts';
import { attempt, exceptionFailure, runFailure, RunStopped } from '../../core/run/failure.ts';
import type { SelectedInput } from '../../core/run/inputs.ts';
import type { RunHandlers } from '../../core/run/run.ts';
import { tracking } from '../../core/run/trace.ts';
import { type ByteSource, readRange } from '../../core/stream/byte-source.ts';
import { formatPath } from '../../core/stream/location.ts';
import type { BoundMatch } from './messages.ts';

const MATCHES_AT_A_TIME = 200;
const FIRST_LIMITS = { nodes: 20_000, jsonChars: 2_000_000 };
const LATER_LIMITS = { nodes: 300, jsonChars: 50_000 };
/** Noting places is ten times as slow as binding, so a larger value is shown without them. */
const MAX_OBSERVED_BYTES = 32 * 2 ** 20;
const FAULT_TEXT_BYTES = 400;

export interface MatchListOptions {
  readonly source: ByteSource;
  /** The first match to describe. */
  readonly from: number;
  /** Called after each match. It may end the run. */
  readonly afterMatch: (list: MatchList) => void;
  /** Called with the value of each match that is described. */
  readonly onValue?: (tree: ValueTree, root: Part) => void;
}

/** Binds every match, and describes a page of them. The rest run unobserved, at full speed. */
export class MatchList implements RunHandlers {
  readonly matches: BoundMatch[] = [];
  readonly recorder = new ValueRecorder();
  readonly choices = new ChoiceTable();
  matchCount = 0;
  failedCount = 0;

  constructor(private readonly options: MatchListOptions) {}

  get isFull(): boolean {
    return this.matchCount >= this.options.from + MATCHES_AT_A_TIME;
  }

  private get wantsNext(): boolean {
    return this.matchCount >= this.options.from && !this.isFull;
  }

  /** Makes each value that the user's own program reads a match. */
  listProgramValues(): void {
    this.recorder.onRoot = (call) => this.addProgramValue(call);
  }

  aroundCode<Result>(run: () => Result): Result {
    return tracking(this.recorder, run);
  }

  bind(binder: Binder, input: SelectedInput): void {
    const { wantsNext, recorder } = this;
    if (wantsNext) recorder.reset();
    const isObserved = wantsNext && (input.source.byteLength ?? 0) <= MAX_OBSERVED_BYTES;
    const result = tracking(isObserved ? recorder : undefined, () => attempt(() => binder.read(input)));
    const place = (): BoundMatch => ({
      index: this.matchCount,
      path: formatPath(input.origin.path()),
      bytes: input.bytes ?? recorder.result?.bytes,
    });
    if ('value' in result) {
      if (wantsNext)
        this.matches.push({ ...place(), ...this.describe(result.value), ...this.writeBack(binder, result.value) });
    } else if (wantsNext || (this.isFull && !this.matches.some(({ failure }) => failure))) {
      const value = wantsNext ? this.describe(undefined) : {};
      this.matches.push({ ...place(), ...value, failure: exceptionFailure(result.exception, binder.text) });
    }
    this.count('exception' in result);
  }

  private addProgramValue({ path, bytes }: Call): void {
    const { result, failure } = this.recorder;
    if (this.wantsNext) {
      const error = failure?.error;
      const value = tracking(undefined, () => this.describe(failure ? undefined : result?.value));
      const thrown = error instanceof JavaException ? exceptionFailure(error) : undefined;
      this.matches.push({ index: this.matchCount, path: formatPath(path), bytes, ...value, failure: thrown });
    }
    this.recorder.reset();
    this.count(failure !== undefined);
  }

  private count(hasFailed: boolean): void {
    this.matchCount++;
    if (hasFailed) this.failedCount++;
    this.options.afterMatch(this);
  }

  private get limits(): typeof FIRST_LIMITS {
    return this.matches.length === 0 ? FIRST_LIMITS : LATER_LIMITS;
  }

  /** Without a value, it describes what was built before the failure. */
  private describe(value: JRef | undefined): Pick<BoundMatch, 'value'> {
    const { origins, result, failure } = this.recorder;
    const known = value === undefined ? result?.value : value;
    const root =
      value === undefined && failure
        ? failedPart(failure)
        : known !== undefined && { label: '', value: known, made: result };
    if (!root) return {};
    const tree = new ValueTree(origins, this.choices, ({ from, to }) => {
      const bytes = readRange(this.options.source, { from, to: Math.min(to, from + FAULT_TEXT_BYTES) });
      return cut(new TextDecoder().decode(bytes), FAULT_TEXT_BYTES / 4);
    });
    // A collection of the user's own making may throw when it is looked into.
    const described = attempt(() => {
      this.options.onValue?.(tree, root);
      return tree.nodes([root], this.limits.nodes)[0];
    });
    return 'value' in described ? described : {};
  }

  private writeBack(binder: Binder, value: JRef): Pick<BoundMatch, 'toJson' | 'toJsonFailure'> {
    const { jsonChars } = this.limits;
    let text = '';
    const write = (piece: string): void => {
      text += piece;
      if (text.length > jsonChars) throw new RunStopped();
    };
    try {
      const result = attempt(() => binder.write(value, { write }));
      return 'exception' in result
        ? { toJsonFailure: exceptionFailure(result.exception) }
        : { toJson: { text, isCut: false } };
    } catch (error) {
      if (error instanceof RunStopped) return { toJson: { text: text.slice(0, jsonChars), isCut: true } };
      return { toJsonFailure: runFailure(error) };
    }
  }
}
