// Many documents at once. `sources` splits a file into responses, `targets` gives each its type and Gson, by the `routes`
// of Retrofit where it has a URL, and a `Survey` binds each under the coverage observer. Nothing here holds a list of them.
import { cached } from '../../common/lazy.ts';
import { runFailure, type RunFailure } from '../../run/failure.ts';
import type { Grounds } from '../../run/grounds.ts';
import { forEachInput } from '../../run/inputs.ts';
import type { Run } from '../../run/run.ts';
import type { Coverage } from '../coverage/counts.ts';
import { CoverageCounter } from '../coverage/coverage.ts';
import type { LeftOut, Response } from './response.ts';
import { type Binding, type TargetOptions, Targets } from './targets.ts';

/** What became of one response. One that Gson throws on, or whose code cannot be run, has a `failure`. */
export type Outcome =
  | { readonly binding: Binding; readonly failure: RunFailure | undefined; readonly leftOut?: undefined }
  | { readonly binding?: undefined; readonly failure?: undefined; readonly leftOut: LeftOut };

/** `binds` is for one that Gson does not throw on, and that was not diagnosed. */
export type ResponseStatus = 'ok' | 'binds' | 'problems' | 'fails' | 'left out';

export function statusOf({ leftOut, failure }: Outcome, hasProblems?: boolean): ResponseStatus {
  if (leftOut ?? failure) return leftOut ? 'left out' : 'fails';
  return hasProblems === undefined ? 'binds' : hasProblems ? 'problems' : 'ok';
}

export const causeOf = ({ leftOut, failure }: Outcome): LeftOut['detail'] | undefined =>
  leftOut?.detail ?? (failure && (failure.path ? `${failure.path}: ${failure.message}` : failure.message));

/** Responses that have something in common. */
interface Group {
  count: number;
  /** The names of the first few. */
  readonly examples: string[];
}

export interface SurveyResult extends Coverage, Grounds {
  /** With the detail of the first. */
  readonly leftOut: readonly (LeftOut & Group)[];
  /** By type, exception and path pattern. */
  readonly failures: readonly (Pick<RunFailure, 'message' | 'path' | 'code'> &
    Group & {
      readonly type: string;
      /** Whether the count could not go on past it. */
      readonly isPartial: boolean;
    })[];
  readonly types: readonly { readonly type: string; readonly route: string | undefined; readonly count: number }[];
}

const MOST_EXAMPLES = 3;
const MOST_FAILURE_GROUPS = 100;

export class Survey {
  readonly targets: Targets;
  private readonly counter = new CoverageCounter();
  private readonly leftOut = new Map<string, SurveyResult['leftOut'][number]>();
  private readonly failures = new Map<string, SurveyResult['failures'][number]>();
  private readonly bound = new Map<Binding, number>();

  /** `run` is not played. @throws Refusal if its code does not parse. */
  constructor(
    private readonly run: Run,
    options: TargetOptions = {},
  ) {
    run.inside(() => run.program.requireParsed());
    this.targets = new Targets(run, options);
  }

  /** @param document The number that examples give for it. @param given How it is bound, if that is known. */
  add(response: Response, document: number, given?: Binding): Outcome {
    const binding = given && !response.leftOut ? given : this.targets.bindingOf(response);
    if ('reason' in binding) return this.leaveOut(response, binding);
    const { documents } = this.counter;
    const failure = this.count(response, binding, document);
    if (!failure && this.counter.documents === documents)
      return this.leaveOut(response, { reason: 'no-match', detail: `the path \`${binding.path}\` matches nothing` });
    this.bound.set(binding, (this.bound.get(binding) ?? 0) + 1);
    if (failure) {
      const { message, path, code, chain } = failure;
      const place = this.failures.size < MOST_FAILURE_GROUPS ? path?.replace(/\[\d+\]/g, '[*]') : undefined;
      const isPartial = failure.kind !== 'exception' || !this.counter.wasWhole;
      const key = JSON.stringify([binding.type, chain.at(-1)?.class ?? message, place]);
      join(
        this.failures,
        key,
        { type: binding.type, message, path, code, count: 0, examples: [], isPartial },
        response,
      );
    }
    return { binding, failure };
  }

  result(): SurveyResult {
    const types = [...this.bound].map(([{ type, route }, count]) => ({ type, route: route?.name, count }));
    return {
      ...this.run.inside(() => this.counter.result()),
      documents: types.reduce((sum, { count }) => sum + count, 0),
      leftOut: [...this.leftOut.values()],
      failures: [...this.failures.values()],
      types,
      ...this.targets.grounds(),
    };
  }

  private leaveOut(response: Response, leftOut: LeftOut): Outcome {
    const { reason, detail, route } = leftOut;
    const key = `${reason} ${route ?? (reason === 'no-body' ? detail : '')}`;
    join(this.leftOut, key, { ...leftOut, count: 0, examples: [] }, response);
    return { leftOut };
  }

  private count({ name, body }: Response, binding: Binding, document: number): RunFailure | undefined {
    let failure: RunFailure | undefined;
    try {
      const { run, binder } = this.targets.binderFor(binding);
      const { environment, spec } = run;
      environment.feed(body);
      run.inside(() =>
        forEachInput(environment.input, { path: binding.path, mode: spec.mode, lenient: spec.lenient }, (input) => {
          const thrown = this.counter.count(binder, input, { document, name });
          failure ??= thrown;
        }),
      );
      return failure;
    } catch (error) {
      return failure ?? this.run.inside(() => runFailure(error));
    }
  }
}

/** Counts a response in the group with this key, which is `empty` if there is none yet. */
function join<Each extends Group>(groups: Map<string, Each>, key: string, empty: Each, { name }: Response): void {
  const group = cached(groups, key, () => empty);
  group.count++;
  if (group.examples.length < MOST_EXAMPLES && !group.examples.includes(name)) group.examples.push(name);
}
