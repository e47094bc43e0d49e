import { NOT_FULLY_CONSUMED } from '../../gson/gson.ts';
import { consumesToken } from '../../gson/observe/step-query.ts';
import { JavaException } from '../../jvm/exception.ts';
import { currentFrame, type Frame } from '../../jvm/frame.ts';
import { JObject } from '../../jvm/object.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import type { ByteRange, ByteSource } from '../../stream/byte-source.ts';
import { faultOf } from '../../stream/fault.ts';
import { causesOf } from '../exceptions.ts';
import { exceptionFailure } from '../failure.ts';
import type { Writing } from './output.ts';
import { quoteAt, type SourceOf } from './texts.ts';
import type { LiveStep, Reading, Stepper, StepWatcher } from './stepper.ts';

/** Why a run's first failure came about. */
export interface FailureCause {
  /** The step at fault, which may be earlier than `threwAt`. */
  readonly step: number;
  readonly threwAt: number;
  /** One sentence. Code stands in backticks. */
  readonly sentence: string;
  readonly code?: CodeRange;
  /** The token that was left unread, else the JSON at which it threw. */
  readonly bytes?: ByteRange;
  /** For a failure in writing, the end of the output at the fault. */
  readonly outputBytes?: ByteRange;
}

interface Statement {
  readonly index: number;
  readonly code: CodeRange | undefined;
  readonly frame: Frame | undefined;
}

/** An adapter that returned in the wrong place, as long as the reader is out of step for it. */
interface Slip {
  readonly returned: LiveStep;
  readonly statement: Statement | undefined;
  /** The next token that was looked at. */
  unread?: LiveStep;
}

/** A name that the user's code took, as long as its value has not been touched. */
interface OpenMember {
  readonly name: LiveStep;
  /** Of the statements since, the one furthest down: where the code turned back without the value. */
  furthest: Statement | undefined;
}

/** Follows the last few things that can explain a failure, and words the first one. */
export class CauseFinder implements StepWatcher {
  cause: FailureCause | undefined = undefined;
  private statement: Statement | undefined = undefined;
  private slip: Slip | undefined = undefined;
  private member: OpenMember | undefined = undefined;
  private miss: { name: string; statement: Statement | undefined; reading: Reading | undefined } | undefined =
    undefined;
  /** The first call of one of the user's adapters for the very value that it was reading, while that call lasts. */
  private reentry: { reading: Reading; statement: Statement | undefined } | undefined = undefined;
  private isWriting = false;
  private lastBegun: Writing | undefined = undefined;
  private refusedCall: LiveStep | undefined = undefined;
  /** The first `write` that returned without having written one whole value. */
  private miswrite: { returned: LiveStep; statement: Statement | undefined } | undefined = undefined;

  constructor(
    private readonly stepper: Stepper,
    private readonly source: ByteSource,
    private readonly sourceOf: SourceOf,
  ) {}

  get isDone(): boolean {
    return this.cause !== undefined;
  }

  beginText(): void {
    this.slip = this.member = this.miss = this.reentry = this.refusedCall = this.miswrite = this.lastBegun = undefined;
  }

  missedMember(name: string): void {
    this.miss = { name, statement: this.statement, reading: this.stepper.reading };
  }

  step(step: LiveStep): void {
    const { kind, code, index, event, reading, error } = step;
    const { slip, member, statement } = this;
    this.isWriting = step.writing !== undefined || kind === 'writer';
    if (kind === 'write') this.lastBegun = step.writing;
    if (kind === 'statement') {
      if (member && isFurtherDown(statement, member.furthest)) member.furthest = statement;
      this.statement = { index, code, frame: currentFrame() };
    } else if (event) {
      if (slip && event.reader === slip.returned.reading?.reader) slip.unread ??= step;
      if (error) this.refusedCall = step;
      else if (consumesToken(step))
        this.member = step.isByHand && step.call === 'nextName' ? { name: step, furthest: statement } : undefined;
    } else if (step.miswrite) {
      const hasRun = statement !== undefined && statement.index > (step.writing?.firstStep ?? 0);
      this.miswrite ??= { returned: step, statement: hasRun ? statement : { index, code, frame: undefined } };
    } else if (kind === 'adapter') {
      if (!this.reentry && reading?.isUsers && isReentry(reading)) this.reentry = { reading, statement };
    } else if (kind === 'return' && reading && !error) {
      if (this.reentry?.reading === reading) this.reentry = undefined;
      if (this.miss?.reading === reading) this.miss = undefined;
      if (step.misread) this.slip = { returned: step, statement };
      else if (reading.call?.isOutOfStep && reading.reader.tokens.depth === reading.readerDepth) this.slip = undefined;
    }
  }

  failed(error: unknown): void {
    if (this.cause || !(error instanceof JavaException) || this.stepper.counts.steps === 0) return;
    const threwAt = this.stepper.stepThatThrew(error) ?? this.stepper.counts.steps - 1;
    const { message, code, bytes } = exceptionFailure(error);
    const again = this.isWriting && isOverflow(error) ? firstRepeatIn(this.lastBegun) : undefined;
    if (again) return void (this.cause = cycleAt(again, threwAt));
    const { statement, sentence } = this.earlierCause(error) ?? { statement: undefined, sentence: message };
    const unread = statement === this.slip?.statement ? this.slip?.unread?.bytes : undefined;
    const miswrite = statement && statement === this.miswrite?.statement ? this.miswrite.returned : undefined;
    const outputOffset = miswrite?.writerOffset ?? this.stepper.writes.byteLength;
    this.cause = {
      step: statement?.index ?? threwAt,
      threwAt,
      sentence,
      code: statement?.code ?? code,
      bytes: unread ?? bytes,
      outputBytes: this.isWriting ? { from: outputOffset, to: outputOffset } : undefined,
    };
  }

  private earlierCause(error: JavaException): { statement: Statement | undefined; sentence: string } | undefined {
    const { slip, member, miss, reentry, refusedCall } = this;
    const causes = causesOf(error);
    if (reentry && isOverflow(error)) {
      const handed = `${methodOf(reentry.statement)} handed its value back to \`${reentry.reading.title}\``;
      return { statement: reentry.statement, sentence: `${handed}, so it called itself until the stack overflowed` };
    }
    if (this.miswrite && causes.some(({ javaMessage }) => OUT_OF_STEP_WRITER.test(javaMessage ?? ''))) {
      const { returned, statement } = this.miswrite;
      const fault = returned.miswrite === 'nothing' ? 'without writing a value' : 'with its value still open';
      return {
        statement,
        sentence: `\`${returned.call}.write\` returned ${fault}, so the writer refused the next call`,
      };
    }
    const refused = causes.some((cause) => cause === refusedCall?.error) ? refusedCall : undefined;
    const isWrongToken = causes.some((cause) => faultOf(cause)?.code === 'wrong-token' || isMismatch(cause));
    const met = isWrongToken ? refused?.event?.token : undefined;
    if (slip && (met || error.javaMessage === NOT_FULLY_CONSUMED)) {
      const effect = met ? `the caller met ${met}` : 'the document was not fully consumed';
      return { statement: slip.statement, sentence: `${this.describe(slip)}, so ${effect}` };
    }
    const wantedNoValue = refused?.call === 'nextName' || refused?.call === 'endObject';
    if (met && member && wantedNoValue) {
      const taken = `${methodOf(member.furthest)} took the name ${this.quote(member.name)} but left its value unread`;
      return { statement: member.furthest, sentence: `${taken}, so \`${refused.call}\` met ${met}` };
    }
    const metNull = causes.some(({ javaClass }) => javaClass === 'java.lang.NullPointerException');
    if (!miss?.statement || !metNull || !this.lastStatementUses(miss.statement)) return undefined;
    const sentence = `The object has no member \`${JSON.stringify(miss.name)}\`, so ${methodOf(miss.statement)} got null`;
    return { statement: miss.statement, sentence };
  }

  /** Whether the last statement is the one that got a null, or names a null element that this one named too. */
  private lastStatementUses(getter: Statement): boolean {
    const { statement } = this;
    if (statement === getter || !statement || statement.frame !== getter.frame) return statement === getter;
    const wordsOf = ({ code }: Statement): string[] => (code ? this.sourceOf(code).split(/\W+/) : []);
    return (statement.frame?.variables() ?? []).some(
      ({ name, type, value }) =>
        value === null &&
        type.erasure.name.startsWith('com.google.gson.Json') &&
        [statement, getter].every((each) => wordsOf(each).includes(name)),
    );
  }

  private describe({ returned, statement, unread }: Slip): string {
    const subject = methodOf(statement);
    if (returned.misread?.kind === 'too-much') return `${subject} went on past the end of its value`;
    return `${subject} returned with ${unread ? this.quote(unread) : 'its value'} unread`;
  }

  private quote({ bytes, event }: LiveStep): string {
    return bytes ? `\`${quoteAt(this.source, bytes)}\`` : (event?.token ?? 'a token');
  }
}

const OUT_OF_STEP_WRITER =
  /^(Nesting problem|Dangling name|Already wrote a name|Please begin an object|Incomplete document)/;

const methodOf = (statement: Statement | undefined): string =>
  `\`${statement?.frame?.name.replace(/^.*\./, '') ?? 'read'}\``;

const isOverflow = (error: JavaException): boolean =>
  causesOf(error).some(({ javaClass }) => javaClass === 'java.lang.StackOverflowError');

/** The outermost writing that gives an adapter the very object which it is writing already. */
function firstRepeatIn(innermost: Writing | undefined): Writing | undefined {
  const chain: Writing[] = [];
  for (let each = innermost; each; each = each.parent) chain.push(each);
  const titles = new Map<JObject, string[]>();
  return chain.findLast(({ call: { value, adapter } }) => {
    if (!(value instanceof JObject)) return false;
    const before = titles.get(value) ?? [];
    titles.set(value, [...before, adapter.title]);
    return before.includes(adapter.title);
  });
}

function cycleAt({ call, parent, field, firstStep, from, code }: Writing, threwAt: number): FailureCause {
  const object = `the \`${(call.value as JObject).cls.simpleName}\` that is being written`;
  const isByField = field !== undefined && !parent?.isUsers;
  const fault = isByField
    ? `\`${field.owner.simpleName}.${field.name}\` leads back to ${object}`
    : `\`${call.adapter.title}\` was again given ${object}`;
  return {
    step: firstStep,
    threwAt,
    sentence: `${fault}, so the stack overflowed`,
    code: isByField ? field.at : code,
    outputBytes: from === undefined ? undefined : { from, to: from },
  };
}

function isReentry({ title, path, parent }: Reading): boolean {
  for (let outer = parent; outer?.path.length === path.length; outer = outer.parent)
    if (outer.title === title) return true;
  return false;
}

/** As a reader over a tree words it. */
const isMismatch = ({ javaMessage }: JavaException): boolean => /^Expected [A-Z_]+ but was /.test(javaMessage ?? '');

function isFurtherDown(statement: Statement | undefined, than: Statement | undefined): boolean {
  return statement?.frame === than?.frame && (statement?.code?.from ?? 0) > (than?.code?.from ?? 0);
}
