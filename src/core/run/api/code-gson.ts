import type { SourceFile } from '../../code/front-end.ts';
import { cached } from '../../common/lazy.ts';
import { TypeRegistration } from '../../gson/adapters/registration.ts';
import { Gson as JavaGson } from '../../gson/gson.ts';
import { writeToString } from '../../gson/io/writer.ts';
import { dump } from '../../gson/show/dump.ts';
import { TypeToken } from '../../gson/types/type-token.ts';
import type { JRef } from '../../jvm/object.ts';
import { runCallersCode } from '../../jvm/throwable.ts';
import type { JType } from '../../jvm/types.ts';
import { assumptions } from '../../jvm/unknown.ts';
import { loadLibrary } from '../../libraries/load.ts';
import type { ProjectGson } from '../../project/gsons.ts';
import type { ByteRange, ByteSource } from '../../stream/byte-source.ts';
import { type JsonText, sourceOfJson } from '../../stream/memory-source.ts';
import { requireSource } from '../../stream/option-checks.ts';
import { Binder } from '../binder.ts';
import { groundsOf, standIn } from '../grounds.ts';
import { forEachInput } from '../inputs.ts';
import { type Run, startRun } from '../run.ts';
import type { BindEntry, RunSpec } from '../spec.ts';
import {
  type BoundValue,
  type Gson,
  type GsonSettings,
  type MatchSettings,
  type PlainValue,
  type ReadSettings,
  versionsOf,
} from './create-gson.ts';
import { fromPlain, toPlain } from './plain-values.ts';
import { ScriptAdapter } from './script-adapter.ts';

export class CodeGson implements Gson {
  private readonly added: readonly TypeRegistration[];
  private readonly gsons = new Map<ProjectGson | string | undefined, JavaGson>();
  private readonly types = new Map<string, JType>();

  static async load(files: readonly SourceFile[], settings: GsonSettings): Promise<CodeGson> {
    const { zone, using, print } = settings;
    // Types are given later, to calls that cannot wait for a package.
    await loadLibrary();
    const run = await startRun({ files, ...versionsOf(settings), zone, using }, { print });
    return run.inside(() => new CodeGson(run, settings));
  }

  private constructor(
    private readonly run: Run,
    { adapters = {} }: GsonSettings,
  ) {
    this.added = Object.entries(adapters).map(([type, adapter]) => {
      const token = new TypeToken(this.typeNamed(type));
      return new TypeRegistration(token, new ScriptAdapter(adapter, (name) => this.typeNamed(name)));
    });
    // Code that cannot make its Gson fails here, and not at some later call.
    this.gsonFor('');
  }

  fromJson(json: JsonText, type = '', { entry = 'fromJson' }: ReadSettings = {}): BoundValue {
    return this.run.inside(() => {
      const binder = this.binderFor(type, entry);
      return this.bound(binder.read({ source: this.sourceOf(json) }), binder, { type, entry }, json);
    });
  }

  bindEach(
    json: JsonText,
    path: string,
    type: string,
    use: (value: BoundValue, bytes: ByteRange | undefined) => void,
    { entry = 'fromJson', lenient, lines }: MatchSettings = {},
  ): void {
    this.run.inside(() => {
      const binder = this.binderFor(type, entry);
      forEachInput(this.sourceOf(json), { path, lenient, lines }, (input) =>
        use(this.bound(binder.read(input), binder, { type, entry, path, lenient, lines }, json), input.bytes),
      );
    });
  }

  toJson(value: PlainValue, type: string): string {
    return this.run.inside(() => {
      const binder = this.binderFor(type, 'fromJson');
      const made = runCallersCode(() => fromPlain(value, binder.token, binder.gson));
      return this.bound(made, binder, { type }).toJson();
    });
  }

  private binderFor(type: string, entry: BindEntry): Binder {
    const resolved = this.typeNamed(type);
    return new Binder(this.gsonFor(type), resolved, entry);
  }

  private gsonFor(type: string): JavaGson {
    const { gson } = this.run.gsonFor(type);
    // One that needs fields may be given others for another type.
    return cached(this.gsons, gson?.slices.some(({ fields }) => fields.size > 0) ? type : gson, () => {
      const { options } = this.run.createGson(type);
      return new JavaGson({ ...options, registrations: [...options.registrations, ...this.added] });
    });
  }

  private typeNamed(text: string): JType {
    return cached(this.types, text, () => this.run.resolveType(text));
  }

  private sourceOf(json: JsonText): ByteSource {
    const source = sourceOfJson(json);
    runCallersCode(() => requireSource(source));
    return this.run.environment.budget.watch(source);
  }

  private bound(value: JRef, binder: Binder, asked: Omit<Partial<RunSpec>, 'files'>, json?: JsonText): BoundValue {
    const { run } = this;
    return {
      toPlain: () => run.inside(() => toPlain(value)),
      toJson: () => run.inside(() => writeToString((sink) => binder.write(value, sink))),
      toString: () => run.inside(() => writeToString((sink) => dump(value, binder.budgeted(sink), 'readable'))),
      grounds: () => ({
        choices: groundsOf(
          run.fork({ entry: 'fromJson', ...asked }),
          json === undefined ? undefined : sourceOfJson(json),
        ).choices,
        assumptions: [...run.inside(assumptions), ...standIn(run)],
      }),
    };
  }
}
