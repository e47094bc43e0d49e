import type { Call } from '../../gson/observe/call-tracker.ts';
import type { JRef } from '../../jvm/object.ts';
import type { JType } from '../../jvm/types.ts';
import type { PathStep } from '../../stream/location.ts';
import type { JsonToken } from '../../stream/tokens.ts';
import type { Cause, Sample, Target } from '../finding.ts';
import type { Pattern } from '../patterns.ts';
import type { FilledObject } from './objects.ts';

/** What the inspector knows of one adapter call. */
export class Visit {
  readonly call: Call;
  readonly outer: Visit | undefined;
  /** In the document. Text that an adapter parses on its own has the path of the value that holds it. */
  readonly path: readonly PathStep[];
  readonly pattern: Pattern;
  /** Whether it reads the same value as the call around it. */
  readonly repeatsOuter: boolean;
  /** Whether the user's code will see its result. */
  readonly isWatched: boolean;
  readonly startDepth: number;
  token: JsonToken | undefined = undefined;
  /** Of the scalar that it read last. */
  text: string | undefined = undefined;
  hasConsumed = false;
  /** Whether a value inside it failed and was passed over, so that its own result means little. */
  isTainted = false;
  lastPart: Visit | undefined = undefined;
  /** What was wrong with the value that a call which it delegated to returned. */
  damage: { cause: Cause; value: JRef } | undefined = undefined;
  object: FilledObject | undefined = undefined;

  constructor(call: Call, outer: Visit | undefined, root: Pattern) {
    const isInside =
      !outer || call.reader === outer.call.reader || outer.path.every((step, index) => call.path[index] === step);
    this.call = call;
    this.outer = outer;
    this.path = isInside ? call.path : outer.path;
    this.repeatsOuter = this.path.length === outer?.path.length;
    if (outer && (call.site.kind === 'key' || call.site.kind === 'value')) outer.pattern.isMap = true;
    this.pattern = outer ? outer.pattern.along(this.path, outer.path.length) : root.along(this.path);
    this.isWatched =
      outer !== undefined && (outer.isWatched || outer.runsUserCode || outer.type?.erasure.kind === 'record');
    this.startDepth = call.reader.tokens.depth;
  }

  get runsUserCode(): boolean {
    return this.call.adapter.code !== undefined;
  }

  get type(): JType | undefined {
    return this.call.site.resolution?.token.type;
  }

  /** An adapter that delegates for the same type does not change what the value is for. */
  get target(): Target {
    const { call, outer, type } = this;
    if (outer && this.repeatsOuter && (!type || outer.type?.erasure === type.erasure)) return outer.target;
    return { type, role: call.site.kind, field: call.site.field ?? outer?.target.field, code: call.code };
  }

  /** A map's key is read before its name is known. */
  get sample(): Sample {
    const { call, outer, token, text } = this;
    const path =
      call.site.kind === 'key' && outer && text !== undefined && outer.token === 'BEGIN_OBJECT'
        ? [...outer.path, text]
        : this.path;
    return { path, bytes: call.bytes, token, text };
  }

  /** A key and its value count as one place. */
  get place(): Pattern {
    return this.call.site.kind === 'key' && this.outer ? this.outer.pattern.child('') : this.pattern;
  }
}
