// What watching a run yields, as plain data. Byte ranges are in the open document; text from elsewhere has none.
import type { CodeRange } from '../../jvm/refusal.ts';
import type { ByteRange } from '../../stream/byte-source.ts';

export type ValueKind =
  'null' | 'boolean' | 'number' | 'string' | 'enum' | 'object' | 'list' | 'map' | 'cycle' | 'other';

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

/** An adapter that is reading. */
export interface AdapterFrame {
  readonly adapter: string;
  readonly type: string;
  /** The field, index or key that it reads; empty for a root. */
  readonly label: string;
  readonly byteOffset?: number;
  readonly code?: CodeRange;
  readonly caller?: AdapterFrame;
}

/** A method of the user's code that is running. */
export interface CodeFrame {
  readonly method: string;
  readonly code?: CodeRange;
  readonly variables: readonly Variable[];
}

export interface TraceStep {
  /** Its number in the whole run, from 0. */
  readonly index: number;
  /** An adapter is entered, or returns; a reader's method is called; a statement is about to run. */
  readonly kind: 'adapter' | 'return' | 'reader' | 'statement';
  /** Adapters and methods that are open around it. */
  readonly depth: number;
  /** The adapter's name; the reader's method, such as `nextInt`; the statement's first line. */
  readonly call: string;
  /** For an adapter, what it reads: `int runtime`. */
  readonly target?: string;
  /** What the call returned, or the exception if it `threw`. */
  readonly result?: string;
  readonly threw?: boolean;
  /** A reader call's token, or an adapter's whole value. */
  readonly bytes?: ByteRange;
  /** How far the reader has consumed the document. */
  readonly readerOffset: number;
  /** The statement that is running, else the field or class that is being read. */
  readonly code?: CodeRange;
  /** An index into the run's `adapters`. */
  readonly adapter?: number;
  /** On a `return`. */
  readonly misread?: Misread;
  /** The innermost adapter; `caller` leads outwards. */
  readonly stack?: AdapterFrame;
  /** Innermost first. */
  readonly frames: readonly CodeFrame[];
  /** The innermost object that a built-in adapter is filling, as it is now. */
  readonly built?: { readonly type: string; readonly members: readonly Variable[] };
}
