import { lazy } from '../../../common/lazy.ts';
import type { CodeRange } from '../../../jvm/refusal.ts';
import { assign, declare, read } from '../../ir/build.ts';
import type { Ir, Label, Local } from '../../ir/nodes.ts';
import type { FileScope } from '../symbols/file-scope.ts';
import type { Callable, Classifier, ClassSymbol } from '../symbols/symbols.ts';
import { erasureOf, jvmTypeOf } from '../types/jvm-types.ts';
import { ancestryOf } from '../types/supertypes.ts';
import { type KType, NO_SUBSTITUTION, type Substitution, type TypeParameter } from '../types/types.ts';
import { type Flow, START } from './flow.ts';
import { emitAs, type Place, type Typed } from './typed.ts';

let variableCount = 0;

/** A local, a parameter or a receiver. */
export class Variable {
  readonly path = `#${variableCount++}`;
  /** For a local that is declared without a value: its keyword. */
  startsBlank: 'val' | 'var' | undefined = undefined;
  private readonly loadLocal: () => Local;

  constructor(
    readonly name: string,
    readonly type: KType,
    private readonly isAssignable = false,
  ) {
    this.loadLocal = lazy(() => ({ name, type: jvmTypeOf(type, 'result'), shared: isAssignable }));
  }

  get local(): Local {
    return this.loadLocal();
  }

  get value(): Typed {
    return { type: this.type, path: this.path, emit: () => ({ ir: read(this.local), jvm: erasureOf(this.type) }) };
  }

  get place(): Place {
    const write = (value: Typed): Ir => assign(this.local, emitAs(value, this.type));
    return { value: this.value, type: this.type, write: this.isAssignable ? write : undefined };
  }

  declare(value: Typed): Ir {
    return declare(this.local, emitAs(value, this.type));
  }
}

/** What a `return` can leave. */
export interface Exit {
  readonly isLambda: boolean;
  readonly label: Label;
  readonly expected: KType | undefined;
  /** Accepts a result, and returns what makes its code. */
  take(value: Typed, from?: Context, at?: CodeRange): () => Ir;
}

/** One name that is in scope. `variable` is what a local class must capture to use it. */
export type Entry = { readonly name: string | undefined; readonly variable?: Variable } & (
  | { readonly kind: 'value'; readonly place: (context: Context) => Place }
  | { readonly kind: 'receiver'; readonly value: Typed; readonly owner?: ClassSymbol }
  | { readonly kind: 'function'; readonly callable: Callable }
  | { readonly kind: 'classifier'; readonly classifier: Classifier }
  /** The nested classes, static members and companions of a class and its ancestors. */
  | { readonly kind: 'statics'; readonly symbol: ClassSymbol }
  | { readonly kind: 'loop'; readonly exit: Label; readonly next: Label; readonly breaks: Flow[] }
  | { readonly kind: 'exit'; readonly exit: Exit }
);

export type EntryOf<K extends Entry['kind']> = Extract<Entry, { kind: K }>;

/** What all contexts of one function or lambda share. */
interface Routine {
  /** As the call stack shows it. */
  readonly name: string;
  /** The types behind the reified parameters, in this copy of an inline function. */
  readonly reified: Substitution;
  /** Whether what is refused keeps its parts. */
  readonly isSketch?: boolean;
  /** Whether some of its code has been refused, so that `flow` lacks what that would have told. */
  isAfterRefusal?: boolean;
  flow: Flow;
}

/** Innermost first. They are a chain, apart from the few other entries, because a long function has thousands. */
interface Values {
  readonly entry: EntryOf<'value'>;
  readonly outer: Values | undefined;
}

/** All that is in scope at one place in the code. */
export class Context {
  constructor(
    readonly file: FileScope,
    private readonly routine: Routine = { name: '', reified: NO_SUBSTITUTION, flow: START },
    /** All but the values, innermost first. */
    readonly entries: readonly Entry[] = [],
    private readonly values?: Values,
  ) {}

  get flow(): Flow {
    return this.routine.flow;
  }

  set flow(flow: Flow) {
    this.routine.flow = flow;
  }

  get isAfterRefusal(): boolean {
    return this.routine.isAfterRefusal ?? false;
  }

  /** Outside a function there is no flow, and the routine is the whole file's. */
  noteRefusal(): void {
    if (this.routine.name) this.routine.isAfterRefusal = true;
  }

  get routineName(): string {
    return this.routine.name;
  }

  get reified(): Substitution {
    return this.routine.reified;
  }

  get isSketch(): boolean {
    return this.routine.isSketch ?? false;
  }

  sketching(isSketch: boolean): Context {
    return isSketch ? new Context(this.file, { ...this.routine, isSketch }, this.entries, this.values) : this;
  }

  with(...entries: readonly Entry[]): Context {
    let { values } = this;
    const others = entries.filter(({ kind }) => kind !== 'value').reverse();
    for (const entry of entries) if (entry.kind === 'value') values = { entry, outer: values };
    return new Context(
      this.file,
      this.routine,
      others.length > 0 ? [...others, ...this.entries] : this.entries,
      values,
    );
  }

  withVariable(variable: Variable): Context {
    return this.with({ kind: 'value', name: variable.name, variable, place: () => variable.place });
  }

  withReceiver(label: string | undefined, variable: Variable, owner?: ClassSymbol): Context {
    return this.with({ kind: 'receiver', name: label, variable, value: variable.value, owner });
  }

  withTypeParameters(parameters: readonly TypeParameter[]): Context {
    return this.with(
      ...parameters.map((classifier): Entry => ({ kind: 'classifier', name: classifier.name, classifier })),
    );
  }

  /** For a function or a lambda that begins here. It starts with what is known now. */
  enter(name: string, reified: Substitution = NO_SUBSTITUTION): Context {
    const routine = {
      name,
      isSketch: this.isSketch,
      isAfterRefusal: this.isAfterRefusal || this.flow.isDead,
      reified: new Map([...this.reified, ...reified]),
      flow: { ...this.flow, isDead: false },
    };
    return new Context(this.file, routine, this.entries, this.values);
  }

  find<K extends Entry['kind']>(kind: K, matches: (entry: EntryOf<K>) => boolean = () => true): EntryOf<K> | undefined {
    return this.entries.find((entry): entry is EntryOf<K> => entry.kind === kind && matches(entry as EntryOf<K>));
  }

  findValue(name: string): EntryOf<'value'> | undefined {
    let link = this.values;
    while (link && link.entry.name !== name) link = link.outer;
    return link?.entry;
  }

  findClassifier(name: string): Classifier | undefined {
    for (const entry of this.entries) {
      if (entry.kind === 'classifier' && entry.name === name) return entry.classifier;
      if (entry.kind !== 'statics') continue;
      for (const ancestor of ancestryOf(entry.symbol).keys()) {
        const nested =
          ancestor.nested(name, this.file.classPath) ?? ancestor.companion?.nested(name, this.file.classPath);
        if (nested && !(ancestor.isBuiltIn && name === 'Companion')) return nested;
      }
    }
    return this.file.findClassifier(name);
  }

  isInside(symbol: ClassSymbol): boolean {
    return this.find('statics', (entry) => entry.symbol === symbol) !== undefined;
  }
}
