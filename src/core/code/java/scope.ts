import type { JClass } from '../../jvm/class.ts';
import type { JValue } from '../../jvm/object.ts';
import type { TypeVariable } from '../../jvm/types.ts';
import type { ClassPath, CodeMark } from '../front-end.ts';
import type { Ir, IrFunction, Label, Local } from '../ir/nodes.ts';
import type { Findings } from './check/body.ts';
import type { SourceClass } from './declare/source-class.ts';
import type { Imports } from './imports.ts';
import type { Expression } from './lower/expression.ts';
import type { StringIdentity } from './lower/string-identity.ts';
import type { ParseJava } from './parse.ts';
import type { Syntax } from './syntax.ts';

/** What all the code of one file shares. */
export interface FileContext {
  readonly classPath: ClassPath;
  readonly parse: ParseJava;
  /** Filled as names are resolved and bodies lowered. */
  readonly marks: CodeMark[];
  /** Every body declared so far, so that a check can lower them all. */
  readonly bodies: (() => IrFunction)[];
  readonly localClasses: JClass[];
  readonly hasImports: boolean;
  readonly findings: Findings;
}

export interface Variable {
  readonly local: Local;
  /** Set for a `final` variable whose initialiser is a constant. */
  readonly constant?: JValue;
  /** What is known of every string that it holds. */
  readonly identity?: StringIdentity;
}

/** Where a `return` or `yield` goes. `deliver` converts its value to what is wanted there. */
export interface Exit {
  readonly label: Label;
  deliver(value: Expression, node: Syntax): Ir;
}

export type Entry =
  | { kind: 'class'; source: SourceClass }
  | { kind: 'typeVariables'; variables: () => readonly TypeVariable[] }
  | { kind: 'localClass'; cls: JClass }
  | { kind: 'variable'; variable: Variable }
  /** A method, constructor or initialiser. `self` is absent if it is static. */
  | { kind: 'body'; source: SourceClass; self: Local | undefined; node: Syntax }
  /** What is refused below it keeps its parts. */
  | { kind: 'sketch' }
  | { kind: 'return' | 'yield'; exit: Exit }
  /** `name` is that of a labelled statement. */
  | { kind: 'break' | 'continue'; name: string | undefined; label: Label };

export type EntryOf<K extends Entry['kind']> = Entry & { kind: K };

/** What is in sight at one place in the code. It never changes, so a lambda or class can keep it for later. */
export class Scope {
  readonly isSketch: boolean;
  /** The variables of patterns that have matched here. */
  readonly matched: readonly Local[];

  constructor(
    readonly file: FileContext,
    readonly imports: Imports,
    private readonly entry?: Entry,
    private readonly parent?: Scope,
  ) {
    this.isSketch = entry?.kind === 'sketch' || (parent?.isSketch ?? false);
    const outer = parent?.matched ?? [];
    this.matched =
      entry?.kind === 'variable' && entry.variable.local.matchedIn ? [...outer, entry.variable.local] : outer;
  }

  with(...entries: Entry[]): Scope {
    return entries.reduce<Scope>((parent, entry) => new Scope(this.file, this.imports, entry, parent), this);
  }

  withVariables(variables: readonly Variable[] = []): Scope {
    return this.with(...variables.map((variable): Entry => ({ kind: 'variable', variable })));
  }

  /** Innermost first. */
  *entries(): Generator<Entry> {
    for (let { entry, parent } = this as Scope; entry && parent; { entry, parent } = parent) yield entry;
  }

  innermost<K extends Entry['kind']>(
    kind: K,
    accept: (entry: EntryOf<K>) => boolean = () => true,
  ): EntryOf<K> | undefined {
    for (const entry of this.entries())
      if (entry.kind === kind && accept(entry as EntryOf<K>)) return entry as EntryOf<K>;
    return undefined;
  }

  /** The body that the code is in. Only code in a body may ask. */
  get body(): EntryOf<'body'> {
    return this.innermost('body') as EntryOf<'body'>;
  }
}
