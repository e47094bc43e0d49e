import { cached, lazy } from '../../common/lazy.ts';
import { type CodeRange, unlessRefused } from '../../jvm/refusal.ts';
import type { Assumption } from '../../jvm/unknown.ts';
import { PLAIN_GSON } from '../../project/plain-gson.ts';
import type { Read } from '../../project/reads.ts';
import { typeKey } from '../../project/type-text.ts';
import type { Binder } from '../../run/binder.ts';
import { type Grounds, groundsOf, reported, type ReportedChoice } from '../../run/grounds.ts';
import type { Run } from '../../run/run.ts';
import type { BindEntry } from '../../run/spec.ts';
import type { Flaw, LeftOut, Response } from './response.ts';
import { RouteMatcher } from './route-match.ts';
import { type Route, routesOf } from './routes.ts';

/** How a response is bound, as the settings of these names take it. It is plain data. */
export interface Binding {
  readonly type: string;
  /** Undefined for the Gson that a run would choose. */
  readonly using?: string;
  readonly entry?: BindEntry;
  readonly path?: string;
  /** The Retrofit method that its URL fits. */
  readonly route?: { readonly name: string; readonly at: CodeRange };
}

export interface TargetOptions {
  /** In place of those in the code. */
  readonly baseUrls?: readonly string[];
  /** Else a type that is given picks the responses of the methods that return it. */
  readonly routesOverrideType?: boolean;
}

/** Decides how each response is bound, and keeps what that rests on. */
export class Targets {
  private readonly forks = new Map<string, Run>();
  private readonly binders = new Map<Binding, () => { run: Run; binder: Binder }>();
  private readonly byRoute = new Map<Route, Binding>();
  private readonly choices = new Map<string, ReportedChoice>();
  private readonly assumed = new Map<string, Assumption>();
  private readonly nonNull = new Set<Binding>();
  private isOwnUsed = false;
  private readonly own = lazy((): Binding => ({ type: this.run.type, path: this.run.spec.path }));
  private readonly wantedKey = lazy(() => {
    const { run, options } = this;
    return run.spec.type?.trim() && !options.routesOverrideType ? typeKey(run.resolveType()) : undefined;
  });
  /** Undefined if the URLs have no say. */
  private readonly matcher = lazy(() => {
    const { routes, unknown } = routesOf(this.run, this.options.baseUrls);
    for (const { name, at } of unknown)
      this.assume(`no response is for \`${name}\`, whose path is not a known constant`, at);
    const wanted = this.wantedKey();
    const isWanted = ({ read }: Route): boolean => !wanted || (read !== undefined && typeKey(read.type) === wanted);
    return routes.some(isWanted) ? new RouteMatcher(routes) : undefined;
  });

  constructor(
    private readonly run: Run,
    private readonly options: TargetOptions,
  ) {}

  bindingOf({ request, leftOut }: Response): Binding | LeftOut {
    if (leftOut) return this.explained(leftOut, request);
    const match = request && this.run.inside(() => this.matcher()?.match(request.method, request.url));
    if (typeof match === 'string') return { reason: 'no-route', detail: match };
    if (!match) {
      this.isOwnUsed = true;
      if (request) this.assume(`every JSON response has the type \`${this.own().type}\`, whatever its URL`);
      return this.own();
    }
    const { route, rivals, assumption } = match;
    const { read, name } = route;
    if (!read) return { reason: 'not-converted', detail: `\`${name}\` does not hand its body to Gson` };
    const binding = cached(this.byRoute, route, () => this.run.inside(() => this.bindingFor(route, read)));
    const wanted = this.wantedKey();
    if (wanted && typeKey(read.type) !== wanted)
      return { reason: 'other-type', detail: `\`${name}\` returns \`${binding.type}\`` };
    if (assumption) this.assume(assumption);
    const others = rivals.filter((rival) => !rival.read || typeKey(rival.read.type) !== typeKey(read.type));
    if (others.length > 0) {
      const names = others
        .map((rival) => `\`${rival.name}\`${rival.name === name ? ` in line ${rival.at.line}` : ''}`)
        .join(', ');
      this.assume(
        `\`${name}\` made the requests that fit it. This is ambiguous: it could as well be ${names}`,
        route.at,
      );
    }
    return binding;
  }

  /** The run must be entered to use the binder. @throws what stops the code from making it, each time. */
  binderFor(binding: Binding): { run: Run; binder: Binder } {
    return cached(this.binders, binding, () => {
      try {
        const made = this.createBinder(binding);
        return () => made;
      } catch (error) {
        return (): never => {
          throw error;
        };
      }
    })();
  }

  /** A fresh run that binds so. */
  forkFor({ type, using, entry, path }: Binding): Run {
    const { run } = this;
    const chosen = using ?? unlessRefused(() => run.gsonFor(type).gson?.name) ?? run.spec.using;
    return run.fork({ type, using: chosen, entry: entry ?? this.entryFor(type), path, lines: false });
  }

  grounds(): Grounds {
    const { run } = this;
    const [own, ...ofForks] = [run, ...this.forks.values()].map((each) => groundsOf(each));
    const assumptions = [...this.assumed.values(), ...[own, ...ofForks].flatMap((each) => each.assumptions)];
    return {
      choices: [...(this.isOwnUsed ? own.choices : []), ...this.choices.values()],
      assumptions: [...new Map(assumptions.map((each) => [each.message, each])).values()],
    };
  }

  /** A page or an empty body matters where a method expects JSON. */
  private explained({ reason, detail, isAsSent }: Flaw, request: Response['request']): LeftOut {
    const match = isAsSent && request && this.run.inside(() => this.matcher()?.match(request.method, request.url));
    if (typeof match !== 'object' || !match.route.read || match.route.path === undefined) return { reason, detail };
    if (match.assumption) this.assume(match.assumption);
    const { name } = match.route;
    return { reason, detail: `${detail}; yet \`${name}\` would hand it to Gson`, route: name };
  }

  private bindingFor({ name, at }: Route, read: Read): Binding {
    const { run } = this;
    const type = run.project.textOf(read.type, read.at);
    const { gson, choice } = run.gsonFor(type);
    const [tied, ...rivals] = choice ? read.gsons() : [];
    const using = tied && !read.gsons().some((each) => each === gson) ? tied.name : undefined;
    const isSettled = tied && rivals.length === 0;
    if (choice && !isSettled) this.choices.set(choice.chosen + choice.rivals.join(), reported(choice, run));
    const binding: Binding = {
      type,
      using,
      entry: this.givenEntry ?? 'retrofit',
      path: run.spec.path,
      route: { name, at },
    };
    if (read.refusesNull && !run.spec.path) this.nonNull.add(binding);
    return binding;
  }

  private get givenEntry(): BindEntry | undefined {
    const { entry } = this.run.spec;
    return entry === 'main' || entry === 'anyButMain' ? undefined : entry;
  }

  private entryFor(type: string): BindEntry {
    return this.givenEntry ?? this.run.entryFor(type);
  }

  private createBinder(binding: Binding): { run: Run; binder: Binder } {
    const { type, using, entry = this.entryFor(type), route } = binding;
    const isOwn = !using || using === (unlessRefused(() => this.run.gsonFor(type).gson?.name) ?? PLAIN_GSON);
    const run = isOwn ? this.run : cached(this.forks, using, () => this.run.fork({ using, type }));
    const nonNullRoute = this.nonNull.has(binding) ? route?.name : undefined;
    return { run, binder: run.inside(() => run.binderFor(type, entry, nonNullRoute)) };
  }

  private assume(message: string, code?: CodeRange): void {
    if (!this.assumed.has(message)) this.assumed.set(message, { message, code });
  }
}
