// Counts, over any number of documents, what became of each field and of each member. A `Session` observes the binding:
// `followed-tokens` tallies path patterns, `filled-object` the fields that reflection fills, `built-objects` those that
// the user's adapters fill, and `trees` what is taken from a `JsonElement`.
import { cached } from '../../common/lazy.ts';
import type { JsonInput } from '../../gson/io/text-tokens.ts';
import { observingMembers } from '../../gson/observe/member-observer.ts';
import type { JavaException } from '../../jvm/exception.ts';
import { shortTypeName } from '../../jvm/types.ts';
import type { Binder } from '../../run/binder.ts';
import { attempt, exceptionFailure, type RunFailure } from '../../run/failure.ts';
import type { Run, RunHandlers } from '../../run/run.ts';
import type { Coverage, DocumentLabel } from './counts.ts';
import { PathTally } from './paths.ts';
import { Session } from './session.ts';

export class CoverageCounter {
  private readonly session = new Session();
  private readonly rootsByType = new Map<string, PathTally>();
  private readonly roots = new WeakMap<Binder, PathTally>();
  documents = 0;
  /** Whether the last document was read to its end, if need be past fields that failed. */
  wasWhole = true;

  /**
   * Binds one document and counts it; call it inside the run. A field that fails is passed over, so that the rest counts.
   * @returns What Gson would have thrown.
   */
  count(binder: Binder, input: JsonInput, label: DocumentLabel = { document: this.documents }): RunFailure | undefined {
    const { session } = this;
    let failure: RunFailure | undefined;
    const fail = (exception: JavaException): void => void (failure ??= exceptionFailure(exception, binder.text));
    this.documents++;
    this.wasWhole = false;
    session.begin(label, this.roots.get(binder) ?? this.addRoot(binder), fail);
    try {
      const result = observingMembers(session, () => attempt(() => binder.read(input)));
      if ('exception' in result) fail(result.exception);
      else this.wasWhole = true;
      return failure;
    } finally {
      session.end();
    }
  }

  /** Call it inside the run. */
  result(): Coverage {
    const names = this.session.fields.names();
    const fields = [...names].map(([tally, name]) => tally.counts(name));
    return {
      documents: this.documents,
      fields: fields.filter((counts) => counts.set + counts.null + counts.absent + counts.failed > 0),
      paths: [...this.rootsByType].flatMap(([type, root]) => root.counts(type, (field) => names.get(field) ?? '')),
    };
  }

  private addRoot(binder: Binder): PathTally {
    const root = cached(this.rootsByType, shortTypeName(binder.token.type), () => new PathTally());
    this.roots.set(binder, root);
    return root;
  }
}

export interface RunCoverage extends Coverage {
  /** How many documents Gson throws on, and the first exception. */
  readonly failed: number;
  readonly firstFailure: RunFailure | undefined;
  /** What ended the run early. */
  readonly failure: RunFailure | undefined;
}

/** Plays a run, and counts each text that it selects as one document. Its entry must not be `main`. */
export function coverageOfRun(run: Run, { spool }: Pick<RunHandlers, 'spool'> = {}): RunCoverage {
  const counter = new CoverageCounter();
  let failed = 0;
  let firstFailure: RunFailure | undefined;
  const failure = run.tryToPlay({
    spool,
    bind(binder, input) {
      const thrown = counter.count(binder, input);
      failed += Number(thrown !== undefined);
      firstFailure ??= thrown;
    },
  });
  return { ...run.inside(() => counter.result()), failed, firstFailure, failure };
}
