// What a run gives for each text that it binds, kept so that it outlives the run.
import { cached } from '../../common/lazy.ts';
import { namesUnder, titleOf } from '../../diagnose/fields.ts';
import { writeToString } from '../../gson/io/writer.ts';
import type { Call } from '../../gson/observe/call-tracker.ts';
import { ChoiceTable } from '../../gson/observe/choices.ts';
import type { Misread } from '../../gson/observe/reports.ts';
import { ValueRecorder } from '../../gson/observe/value-recorder.ts';
import { type Part, ValueTree } from '../../gson/observe/value-tree.ts';
import { dump } from '../../gson/show/dump.ts';
import { isScalar, look, preview } from '../../gson/show/preview.ts';
import { resultField } from '../../gson/show/shape.ts';
import type { JField } from '../../jvm/member.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import { Refusal } from '../../jvm/refusal.ts';
import type { Binder } from '../../run/binder.ts';
import { attempt, chainOf, exceptionFailure, isScanFault, type RunFailure, runFailure } from '../../run/failure.ts';
import type { SelectedInput } from '../../run/inputs.ts';
import { type Run, startRun } from '../../run/run.ts';
import { tracking } from '../../run/trace.ts';
import { JsonReadError } from '../../stream/fault.ts';
import { JsonReader } from '../../stream/json-reader.ts';
import type { PathStep } from '../../stream/location.ts';
import { textSource } from '../../stream/memory-source.ts';
import { MOST_LEVELS, type RunSide, tooDeep } from '../comparison.ts';
import { digestOf } from '../digest.ts';
import { refusalOf, requireMatch } from '../sides.ts';
import { type Binding, readValue, Value } from './value.ts';

/** Of one side. The values are counted over all its texts, and those written back count apart. */
const MOST = { bytes: 32 << 20, values: 1_000_000, printedChars: 32 << 20 };

const tooLarge = (): Refusal =>
  new Refusal(
    'limit',
    'Results are compared value by value up to 32 MiB of JSON and 1,000,000 values. With a path, only the matches that differ count',
  );

/** A refusal matters only if the other side has a value to compare with. */
export type Result = { readonly value: Value } | { readonly thrown: RunFailure } | { readonly refusal: Refusal };

export interface Outcome {
  readonly path: readonly PathStep[];
  readonly read: Result;
  /** Undefined unless a value was read. */
  readonly written?: Result;
}

export interface Played<Each> {
  readonly run: Run;
  readonly each: readonly Each[];
  /** The exception that ended the whole run. */
  readonly ending: RunFailure | undefined;
  /** By a program. */
  readonly printed: string;
}

async function play<Each>(
  side: RunSide,
  take: (binder: Binder, input: SelectedInput, index: number) => Each | undefined,
): Promise<Played<Each>> {
  let printed = '';
  let lineCount = 0;
  let isProgram = false;
  const print = (text: string, stream: 'out' | 'err'): void => {
    if (!isProgram || stream !== 'out') return;
    printed += text;
    lineCount += text.split('\n').length - 1;
    if (printed.length > MOST.printedChars || lineCount > MOST.values)
      throw new Refusal(
        'limit',
        'The program prints more than 32 MiB or 1,000,000 lines, which is the limit for a comparison',
      );
  };
  const run = await startRun(side, { input: side.source, print });
  const each: Each[] = [];
  let count = 0;
  const bind = (binder: Binder, input: SelectedInput): void => {
    const taken = take(binder, input, count++);
    if (taken !== undefined) each.push(taken);
  };
  try {
    isProgram = run.entry === 'main';
    run.play({ bind });
    if (!isProgram) requireMatch(side, count);
    return { run, each, ending: undefined, printed };
  } catch (error) {
    if (isScanFault(error) && !isProgram) throw error;
    const ending = run.inside(() => runFailure(error));
    if (ending.kind !== 'exception' && ending.kind !== 'input') throw refusalOf(ending);
    return { run, each, ending, printed };
  }
}

export interface Glance extends Played<number> {
  readonly firstThrown: RunFailure | undefined;
  /** Why a value could not be written back. */
  readonly unwritten: Refusal | undefined;
}

/** Runs unobserved, and keeps a number for each text: two texts with equal numbers gave the same. */
export async function glanceAt(side: RunSide): Promise<Glance> {
  let firstThrown: RunFailure | undefined;
  let unwritten: Refusal | undefined;
  const played = await play(side, (binder, input) => {
    let digest = 0;
    const write = (text: string): void => void (digest = digestOf(text, digest));
    const read = attempt(() => binder.read(input));
    if ('exception' in read) {
      firstThrown ??= exceptionFailure(read.exception, binder.text);
      return digestOf(JSON.stringify(chainOf(read.exception)));
    }
    for (const result of [
      attempt(() => dump(read.value, binder.budgeted({ write }), 'readable')),
      refusable(() => attempt(() => binder.write(read.value, { write }))),
    ]) {
      if ('exception' in result) write(JSON.stringify(chainOf(result.exception)));
      if ('refusal' in result) unwritten ??= result.refusal;
    }
    return digest;
  });
  return { ...played, firstThrown, unwritten };
}

function refusable<Made>(action: () => Made): Made | { refusal: Refusal } {
  try {
    return action();
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error };
    throw error;
  }
}

/** Of the texts at these indexes, by default of all. The others are bound too, since the code may keep state. */
export function outcomesOf(side: RunSide, wanted?: ReadonlySet<number>): Promise<Played<Outcome>> {
  const [countRead, countWritten] = [counter(), counter()];
  return play(side, (binder, input, index): Outcome | undefined => {
    const isWanted = wanted?.has(index) ?? true;
    const recorder = isWanted && (input.source.byteLength ?? 0) <= MOST.bytes ? new PathRecorder() : undefined;
    const read = tracking(recorder, () => attempt(() => binder.read(input)));
    if (!isWanted) return undefined;
    const path = input.origin.path();
    if ('exception' in read) return { path, read: { thrown: exceptionFailure(read.exception, binder.text) } };
    if (!recorder) return { path, read: { refusal: tooLarge() } };
    const resultOf = (make: () => Value): Result => {
      const made = refusable(() => attempt(make));
      if ('value' in made) made.value.binding = { path };
      return 'exception' in made ? { thrown: exceptionFailure(made.exception) } : made;
    };
    return {
      path,
      read: resultOf(() => keep(read.value, recorder, binder, countRead)),
      written: resultOf(() =>
        parsed(
          writeToString((sink) => binder.write(read.value, sink)),
          countWritten,
        ),
      ),
    };
  });
}

function counter(): () => void {
  let count = 0;
  return () => {
    if (++count > MOST.values) throw tooLarge();
  };
}

/** An adapter can write what is not JSON. */
function parsed(text: string, count: () => void): Value {
  try {
    const reader = new JsonReader(textSource(text), { lenient: true });
    const value = reader.peek() === 'END_DOCUMENT' ? undefined : readValue(reader, count);
    if (value && reader.peek() === 'END_DOCUMENT') return value;
  } catch (error) {
    if (!(error instanceof JsonReadError)) throw error;
  }
  return new Value('other', text);
}

class PathRecorder extends ValueRecorder {
  /** By the offset at which a value starts. */
  readonly paths = new Map<number | undefined, readonly PathStep[]>();

  protected override returned(call: Call, value: JRef, misread: Misread | undefined): void {
    super.returned(call, value, misread);
    if (call.bytes && !this.origins.isFull) this.paths.set(call.bytes.from, call.path);
  }
}

function keep(root: JRef, { origins, paths, result }: PathRecorder, { gson }: Binder, count: () => void): Value {
  const tree = new ValueTree(origins, new ChoiceTable(), () => '');
  const fields = new Map<JField, { name: string; field: Binding['field'] }>();
  const describe = (field: JField): { name: string; field: Binding['field'] } => ({
    name: namesUnder(gson, field)[0],
    field: { name: field.name, title: titleOf(field), code: field.at },
  });
  const open = new Set<JRef>();

  function contentOf(part: Part): Value {
    const looked = look(part.value);
    if (isScalar(looked)) return new Value(looked.kind, looked.text);
    if (open.has(part.value)) return new Value('cycle', 'a value around it');
    if (open.add(part.value).size > MOST_LEVELS) throw tooDeep();
    const object = part.value as JObject;
    // This refuses a field whose value depends on code that is absent.
    if (looked.kind === 'object') for (const field of looked.fields) resultField(field, object);
    const keys = looked.kind === 'map' ? Array.from(looked.entries, ([key]) => keyText(key)) : [];
    const parts = tree.parts(part, 0, Infinity).map((each, index) => valueOf(each, keys.at(index)));
    open.delete(object);
    const declared = (part.made?.resolution?.token.type ?? part.field?.type)?.erasure;
    const subclass = looked.kind === 'object' && declared && declared !== object.cls ? object.cls.simpleName : '';
    return new Value(looked.kind === 'list' ? 'list' : 'object', subclass, parts);
  }

  function valueOf(part: Part, key = ''): Value {
    count();
    const value = contentOf(part);
    const { field, made } = part;
    const member = field && cached(fields, field, () => describe(field));
    value.name = member?.name ?? key;
    value.from = made?.bytes?.from ?? -1;
    value.to = made?.bytes?.to ?? -1;
    value.binding = { field: member?.field, path: paths.get(made?.bytes?.from) };
    return value;
  }

  return valueOf({ label: '', value: root, made: result });
}

function keyText(key: JRef): string {
  const looked = look(key);
  return isScalar(looked) ? looked.text : preview(key, Infinity);
}
