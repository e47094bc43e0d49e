/** A stretch of the user's code, in UTF-16 units from the start of its file; `to` excludes the end. */
export interface CodeRange {
  readonly file: string;
  readonly from: number;
  readonly to: number;
  /** Of `from`, starting at 1. */
  readonly line: number;
}

export type RefusalKind =
  /** The code does not parse. */
  | 'syntax'
  /** The compiler would reject it. */
  | 'invalid'
  /** It names a class or member that was not pasted. */
  | 'missing'
  /** The JVM would run it, but Peekson cannot promise the same answer. */
  | 'unsupported'
  /** It used up a budget of steps, memory or output. */
  | 'limit'
  /** It ended the run itself. */
  | 'exit';

/** Peekson declines to go on. This is no Java exception: the user's `catch` and `finally` never see it. */
export class Refusal extends Error {
  override name = 'Refusal';
  /** Library code leaves it out; the interpreter then fills in the calling statement. */
  at: CodeRange | undefined;
  /** @internal The class, function or parameter whose absence is the whole trouble. */
  absentCode: string | undefined = undefined;

  constructor(
    readonly kind: RefusalKind,
    message: string,
    at?: CodeRange,
  ) {
    super(message);
    this.at = at;
  }

  /** The message with its place, as `file:line: message`. */
  describe(): string {
    return this.at ? `${this.at.file}:${this.at.line}: ${this.message}` : this.message;
  }
}

export function forWantOf(absentCode: string, refusal: Refusal): Refusal {
  refusal.absentCode = absentCode;
  return refusal;
}

export function unsupported(what: string, at?: CodeRange): Refusal {
  return new Refusal('unsupported', `${what} is not supported`, at);
}

/** Undefined if `compute` is refused. */
export function unlessRefused<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** `System.exit`. Like any refusal it runs no `catch` or `finally`. Only a `main` that ends with status 0 has not failed. */
export class ProgramExit extends Refusal {
  constructor(readonly status: number) {
    super('exit', `The code called System.exit(${status})`);
  }
}
