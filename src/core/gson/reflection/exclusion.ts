import { lazy } from '../../common/lazy.ts';
import type { Annotation, JClass } from '../../jvm/class.ts';
import { platform } from '../../jvm/environment.ts';
import type { JField } from '../../jvm/member.ts';
import { Modifier } from '../../jvm/modifiers.ts';
import type { JRef } from '../../jvm/object.ts';
import { type AdapterSource, readDelegated, TypeAdapter, writeWith } from '../adapter.ts';
import type { GsonReader } from '../io/reader.ts';
import type { GsonWriter } from '../io/writer.ts';
import type { Direction, GsonOptions } from '../options.ts';
import { standInFor } from './stand-ins.ts';

const ANNOTATIONS = 'com.google.gson.annotations';
const NAMELESS = 'the class is anonymous or local';

/** The first reason of a list that applies is shown. Strategies come last, since the user's code sees if it is asked. */
type Reason<Subject> = [words: string, applies: (subject: Subject, options: GsonOptions, way: Direction) => boolean];

const CLASS_REASONS: Reason<JClass>[] = [
  ['the class is outside the version that is set', isOutOfVersion],
  [
    'inner classes are disabled',
    (cls, options) => options.excludesInnerClasses && cls.nesting === 'member' && !isStatic(cls),
  ],
  [
    NAMELESS,
    (cls, _, way) =>
      isNameless(cls) && cls.superclass?.kind !== 'enum' && (way === 'read' || !platform().writesNamelessClasses),
  ],
  [
    'an ExclusionStrategy skips the class',
    (cls, { exclusions }, way) => exclusions[way].some((each) => each.skipsClass(cls)),
  ],
];

const FIELD_REASONS: Reason<JField>[] = [
  ...Object.entries(Modifier).map(([word, flag]): Reason<JField> => [
    `it is ${word}`,
    (field, options) => (field.modifiers & options.excludedModifiers & flag) !== 0,
  ]),
  ['it is outside the version that is set', isOutOfVersion],
  ['it is synthetic', (field) => field.isSynthetic],
  ['it is not exposed by @Expose', (field, options, way) => options.requiresExpose && !isExposed(field, way)],
  ...CLASS_REASONS.map(([words, applies]): Reason<JField> => [
    words,
    (field, options, way) => applies(field.type.erasure, options, way),
  ]),
  [
    'an ExclusionStrategy skips it',
    (field, { exclusions }, way) => exclusions[way].some((each) => each.skipsField(field)),
  ],
];

/** Why Gson leaves a field out; undefined if it does not. */
export function fieldExclusion(field: JField, direction: Direction, options: GsonOptions): string | undefined {
  return FIELD_REASONS.find(([, applies]) => applies(field, options, direction))?.[0];
}

function isExposed(field: JField, direction: Direction): boolean {
  return Boolean(field.annotation(`${ANNOTATIONS}.Expose`)?.get(direction === 'read' ? 'deserialize' : 'serialize'));
}

/** An anonymous or local class that may have captured variables, which Gson could not restore. */
export function isNameless(cls: JClass): boolean {
  const isExempt = platform().staticLocalClasses ? isStatic(cls) : cls.kind === 'enum';
  return !isExempt && (cls.nesting === 'anonymous' || cls.nesting === 'local') && !standInFor(cls);
}

function isStatic(cls: JClass): boolean {
  return (cls.modifiers & Modifier.static) !== 0;
}

function isOutOfVersion(
  annotated: { annotation(name: string): Annotation | undefined },
  { version }: GsonOptions,
): boolean {
  if (version === undefined) return false;
  const bound = (name: string): number | undefined =>
    annotated.annotation(`${ANNOTATIONS}.${name}`)?.get('value') as number | undefined;
  const until = bound('Until');
  return version < (bound('Since') ?? -Infinity) || (until !== undefined && version >= until);
}

/** Skips a value and reads null, or writes null, in each direction for which it has a reason. */
class SkippingAdapter extends TypeAdapter {
  private readonly reasons: Readonly<Record<Direction, string | undefined>>;
  private readonly delegate: () => TypeAdapter;

  constructor(reasons: Readonly<Record<Direction, string | undefined>>, delegate: () => TypeAdapter) {
    super();
    this.reasons = reasons;
    this.delegate = lazy(delegate);
  }

  override get title(): string {
    return this.reasons.read ? `skipped: ${this.reasons.read}` : `not written: ${this.reasons.write}`;
  }

  override read(reader: GsonReader): JRef {
    if (!this.reasons.read) return readDelegated(this.delegate(), reader);
    reader.skipValue();
    return null;
  }

  override write(writer: GsonWriter, value: JRef): void {
    if (this.reasons.write) writer.nullValue();
    else writeWith(this.delegate(), writer, value);
  }
}

export function namelessClassAdapter(): TypeAdapter {
  const adapter: TypeAdapter = new SkippingAdapter({ read: NAMELESS, write: NAMELESS }, () => adapter);
  return adapter;
}

export function excludedClasses(options: GsonOptions): AdapterSource {
  const source: AdapterSource = {
    title: 'exclusion',
    whyNot: () => 'the class is not excluded',
    create(token, gson) {
      const [write, read] = (['write', 'read'] as const).map(
        (way) => CLASS_REASONS.find(([, applies]) => applies(token.raw, options, way))?.[0],
      );
      return read || write ? new SkippingAdapter({ read, write }, () => gson.delegateAfter(source, token)) : null;
    },
  };
  return source;
}
