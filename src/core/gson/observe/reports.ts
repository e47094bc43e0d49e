// What watching a run yields, as plain data. Byte ranges are in the open document; text from elsewhere has none.
import type { CodeRange } from '../../jvm/refusal.ts';
import type { ByteRange } from '../../stream/byte-source.ts';
import type { PathStep } from '../../stream/location.ts';
import type { JsonToken } from '../../stream/tokens.ts';

export type ValueKind =
  | 'null'
  | 'boolean'
  | 'number'
  | 'string'
  | 'enum'
  | 'object'
  | 'list'
  | 'map'
  | 'cycle' // It refers to a value around it.
  | 'other';

/** One value of a bound tree. */
export interface ValueNode {
  /** A field's name, an element's index, or a map key as shown. Empty for a root. */
  readonly label: string;
  /** The declared type of the field or element, else the value's class. */
  readonly type: string;
  /** The value's class, where `type` does not tell it. */
  readonly actualType?: string;
  readonly kind: ValueKind;
  /** A scalar as shown: strings are quoted, and long ones cut. Empty for a container. */
  readonly text: string;
  /** The JSON that it was made of. Left out for a field that was never set, and for a computed value. */
  readonly bytes?: ByteRange;
  /** The field's declaration, else the class's. */
  readonly code?: CodeRange;
  /** An index into the run's `adapters`. */
  readonly adapter?: number;
  /** The JSON has no member for this field, so it holds its initial value. */
  readonly unset?: boolean;
  /** Reading ended here with an exception. `text` is then the JSON at fault, unless there are children. */
  readonly failed?: boolean;
  /** Exact, though `children` may hold only the first few. */
  readonly childCount: number;
  readonly children: readonly ValueNode[];
}

export interface Candidate {
  readonly title: string;
  /** `declined` ones were asked first and passed; `outranked` ones come after the chosen one. */
  readonly verdict: 'chosen' | 'declined' | 'outranked';
  readonly reason: string;
  readonly code?: CodeRange;
}

/** Why this adapter: all that Gson could have used for a type, in the order in which it asks. */
export interface AdapterChoice {
  readonly type: string;
  readonly adapter: string;
  readonly code?: CodeRange;
  readonly candidates: readonly Candidate[];
}

/** Something that the user registered and that never ran. */
export interface UnusedAdapter {
  readonly adapter: string;
  readonly reason: string;
  readonly code?: CodeRange;
}

/** An adapter that returned without having consumed exactly one value. */
export interface Misread {
  readonly kind: 'too-little' | 'too-much';
  readonly adapter: string;
  readonly message: string;
  /** The value that it was given, as far as it read. */
  readonly bytes?: ByteRange;
  /** The statement that returned, else the adapter's class. */
  readonly code?: CodeRange;
}

export interface Variable {
  readonly name: string;
  readonly type: string;
  /** On one line, cut if long. */
  readonly text: string;
}

/** One call of an adapter, from its first step to its last. */
export interface AdapterFrame {
  readonly adapter: string;
  readonly type: string;
  /** The field, index or key that it reads; empty for a root, and for an adapter that another has called. */
  readonly label: string;
  readonly path: string;
  readonly bytes?: ByteRange;
  readonly code?: CodeRange;
  readonly caller?: AdapterFrame;
  readonly firstStep: number;
  /** Left out if it ends after the recorded steps. */
  readonly end?: { readonly step: number; readonly kind: ValueKind | 'threw'; readonly text: string };
  /** The calls that it makes in the recorded steps, but for those that read a map's keys. */
  readonly parts: readonly AdapterFrame[];
  /** What it had read before the recorded steps. */
  readonly earlier?: EarlierParts;
  /** The fields that reflection may set. */
  readonly fields?: readonly Omit<Variable, 'text'>[];
}

export interface EarlierParts {
  readonly elementCount: number;
  readonly fields: readonly Variable[];
}

/** A method of the user's code that is running. */
export interface CodeFrame {
  readonly method: string;
  readonly code?: CodeRange;
  readonly variables: readonly Variable[];
}

/** Where a reader stands between two tokens. */
export interface ReaderState {
  /** Of the value that comes next, or in an object of the member last named. */
  readonly path: string;
  /** The opening bracket of each container around it. */
  readonly nesting: string;
  /** Whether it goes over a `JsonElement`, and so over bytes that were read before. */
  readonly isOnTree: boolean;
  readonly took?: { readonly token: string; readonly text: string; readonly call: string; readonly by: string };
  /** Known if the run goes on to look at it. */
  readonly next?: { readonly token: JsonToken; readonly bytes?: ByteRange };
}

/** Where the writing stands. */
export interface WriterState {
  /** Whether the run has written since it last read. */
  readonly isCurrent: boolean;
  /** Of the value that is being written. Of a very deep one, only the last steps. */
  readonly path: readonly PathStep[];
  readonly depth: number;
  /** The innermost adapter's, with the first steps of the outermost adapters that are writing. */
  readonly given?: { readonly text: string; readonly firstSteps: readonly number[] };
  readonly wrote?: { readonly text: string; readonly call: string; readonly by: string; readonly isOutput: boolean };
  /** The end of the output as far as the recorded steps write it. They all share it. */
  readonly output: { readonly text: string };
  /** The piece of that text which was written last. */
  readonly fromChar: number;
  readonly toChar: number;
}

/** What is known of every step, recorded or not. */
export interface StepOutline {
  /** Its number in the whole run, from 0. */
  readonly index: number;
  /**
   * An adapter's `read` is entered, or returns; a reader's method is called; a value is taken from a tree; an adapter's
   * `write` is entered, or returns; a writer's method is called; a statement is about to run.
   */
  readonly kind: 'adapter' | 'return' | 'reader' | 'take' | 'write' | 'wrote' | 'writer' | 'statement';
  /** Adapters and methods that are open around it. */
  readonly depth: number;
  /** The adapter's name; the reader's method, such as `nextInt`; once recorded, the statement's first line. */
  readonly call: string;
  /** Whether it completes a field, an element or a map's value. */
  readonly endsField: boolean;
  /** Whether it is a writer call for the run's output, and so has a row among the output's tokens. */
  readonly isOutput: boolean;
  /** How many statements, how many steps that end a field, and how many calls for the output come before it. */
  readonly linesBefore: number;
  readonly fieldsBefore: number;
  readonly tokensBefore: number;
  /** A reader call's token, or an adapter's whole value. */
  readonly bytes?: ByteRange;
  /** The end of what was taken last from the document. A pass over a tree goes back. */
  readonly readerOffset: number;
  /** The size of the output so far. */
  readonly writerOffset: number;
  /** The statement that is running, else the field or class that is being read. */
  readonly code?: CodeRange;
  /** On a `return`. */
  readonly misread?: Misread;
}

export interface TraceStep extends StepOutline {
  /** For an adapter, what it reads: `int runtime`. */
  readonly target?: string;
  /** What the call returned, or the exception if it `threw`. */
  readonly result?: string;
  readonly threw?: boolean;
  /** An index into the run's `adapters`. */
  readonly adapter?: number;
  /** The innermost adapter; `caller` leads outwards. */
  readonly stack?: AdapterFrame;
  /** Innermost first. */
  readonly frames: readonly CodeFrame[];
  /** The members of the local in which the user's adapter is building its value. */
  readonly draft?: readonly Variable[];
  readonly reader?: ReaderState;
  readonly writer?: WriterState;
}
