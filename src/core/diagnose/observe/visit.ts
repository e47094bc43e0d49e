import type { Language } from '../../code/language.ts';
import type { Call } from '../../gson/observe/call-tracker.ts';
import type { ReaderCall } from '../../gson/observe/observer.ts';
import type { JClass } from '../../jvm/class.ts';
import { openCatchCount } from '../../jvm/frame.ts';
import type { JRef } from '../../jvm/object.ts';
import { type JType, objectClass } from '../../jvm/types.ts';
import type { PathStep } from '../../stream/location.ts';
import type { JsonToken } from '../../stream/tokens.ts';
import type { Sample, Target } from '../finding.ts';
import { type Pattern, startsWith } from '../patterns.ts';
import { languageOfField } from '../spelling.ts';
import type { Inspection } from './inspection.ts';
import type { FilledObject } from './objects.ts';
import type { Part, Routine } from './routines.ts';

/** What the inspector knows of one adapter call. */
export class Visit {
  readonly type: JType | undefined;
  /** False in text that an adapter parses on its own. That has the path of the value that holds it. */
  readonly isInDocument: boolean;
  readonly path: readonly PathStep[];
  readonly pattern: Pattern;
  /** Whether it reads the same value as the call around it. */
  readonly repeatsOuter: boolean;
  readonly runsUserCode: boolean;
  /** The class that it is read as, unless the adapter is the user's. */
  readonly builtInClass: JClass | undefined;
  /** Whether Gson reads it as `Object`, with no further calls for its parts. */
  readonly isUntyped: boolean;
  /** Whether the user's code will see its result. */
  readonly isWatched: boolean;
  /** Whether that is an adapter, and not only a record's constructor. */
  readonly isInUsersAdapter: boolean;
  readonly startDepth: number;
  /** What the reader counts as held, less the parts of this value that can be dropped. */
  heldBytesBefore: number;
  /** The first of its value. */
  token: JsonToken | undefined = undefined;
  /** Of that token, once it has been consumed. */
  text: string | undefined = undefined;
  hasConsumed = false;
  /** Whether a value inside it failed and was passed over, so that its own result means little. */
  isTainted = false;
  /** Whether its adapter has called another. */
  hasParts = false;
  /** Those that the rules had counted when it began. */
  readonly occurrencesBefore: number;
  lastPart: Visit | undefined = undefined;
  /** What was wrong with the value that a call which it delegated to returned. */
  damage: { value: JRef; passOn(): void } | undefined = undefined;
  object: FilledObject | undefined = undefined;
  routine: Routine | undefined = undefined;
  /** Undefined once something has happened in it that a routine cannot stand for. */
  parts: Part[] | undefined = undefined;
  private readonly language: Language;
  /** The `try` blocks around the whole read, which tell that it failed but mend nothing. */
  private readonly catchesOutside: number;

  constructor(
    readonly call: Call,
    readonly outer: Visit | undefined,
    { root, language, occurrences }: Inspection,
  ) {
    const { reader, site } = call;
    if (outer) outer.hasParts = true;
    this.occurrencesBefore = occurrences;
    this.type = site.resolution?.token.type;
    this.isInDocument =
      !outer || (reader === outer.call.reader ? outer.isInDocument : startsWith(call.path, outer.path));
    this.path = outer && !this.isInDocument ? outer.path : call.path;
    this.repeatsOuter = site.kind !== 'key' && this.path.length === outer?.path.length;
    if (outer && (site.kind === 'key' || site.kind === 'value')) outer.pattern.isMap = true;
    this.pattern = outer ? outer.pattern.along(this.path, outer.path.length) : root.along(this.path);
    this.runsUserCode = call.adapter.code !== undefined;
    this.builtInClass = this.runsUserCode ? undefined : this.type?.erasure;
    this.isUntyped = this.builtInClass === objectClass();
    this.isWatched = outer !== undefined && (outer.isWatched || outer.runsUserCode || outer.object?.isWatched === true);
    this.isInUsersAdapter = outer !== undefined && (outer.isInUsersAdapter || outer.runsUserCode);
    this.startDepth = reader.tokens.depth;
    this.heldBytesBefore = reader.heldBytes;
    this.language = language;
    this.catchesOutside = outer?.catchesOutside ?? openCatchCount();
  }

  /** Whether an adapter of the user's is in a `try` block around it. */
  get mayBeCaught(): boolean {
    return openCatchCount() > this.catchesOutside;
  }

  /** Whether it is part of a type that the user's adapter has asked for, in place of its own, to take that apart. */
  get isAskedByHand(): boolean {
    const { outer, call, type } = this;
    if (!outer || call.site.field) return false;
    return outer.runsUserCode ? outer.type?.erasure !== type?.erasure : outer.isAskedByHand;
  }

  /** The text of a string, number or boolean that one of Gson's adapters has read as a declared type. */
  get scalar(): string | undefined {
    const { token } = this;
    const isScalar = token === 'STRING' || token === 'NUMBER' || token === 'BOOLEAN' || token === 'NAME';
    return isScalar && this.builtInClass && !this.isUntyped ? this.text : undefined;
  }

  /** An adapter that delegates for the same type does not change what the value is for. */
  get target(): Target {
    const { call, outer, type } = this;
    if (outer && this.repeatsOuter && (!type || outer.type?.erasure === type.erasure)) return outer.target;
    const field = call.site.field ?? outer?.target.field;
    const language = field ? languageOfField(field) : this.language;
    return { type, role: call.site.kind, field, code: call.code, language };
  }

  /** A map's key is read before its name is known. */
  get sample(): Sample {
    const { call, outer, token, text } = this;
    const isName = call.site.kind === 'key' && outer?.token === 'BEGIN_OBJECT' && text !== undefined;
    return { path: isName ? [...outer.path, text] : this.path, bytes: call.bytes, token, text };
  }

  /** A key and its value count as one place. */
  get place(): Pattern {
    return this.call.site.kind === 'key' && this.outer ? this.outer.pattern.child('') : this.pattern;
  }

  /** The token that has just been consumed in an untyped value. An array's index has moved on by now. */
  sampleInside({ reader, token, bytes }: ReaderCall, text?: string): Sample {
    if (reader.tokens.depth <= this.startDepth || !this.isInDocument) return { path: this.path, bytes, token, text };
    const path = reader.tokens.documentPath();
    const last = path.at(-1);
    return { path: typeof last === 'number' ? path.with(-1, last - 1) : path, bytes, token, text };
  }

  /** The token is also the first of each call around this one that has not begun to read. */
  peeked(event: ReaderCall): void {
    if (this.hasConsumed || this.call.reader !== event.reader) return;
    this.token ??= event.token;
    this.outer?.peeked(event);
  }

  consumed(event: ReaderCall, text: string | undefined): void {
    if (this.hasConsumed || this.call.reader !== event.reader) return;
    this.token ??= event.token;
    this.text = text;
    this.hasConsumed = true;
    this.outer?.consumed(event, text);
  }
}
