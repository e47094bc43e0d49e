// The half of a proof that covers values: what was bound well stays so, is written as before, and nothing is made up.
import { cached, countEach } from '../common/lazy.ts';
import { writeWith } from '../gson/adapter.ts';
import { writeToString } from '../gson/io/writer.ts';
import { instantText } from '../gson/show/dump.ts';
import { boxedField, Gap, shapeOf } from '../gson/show/shape.ts';
import { JsonArray, JsonNull, JsonObject } from '../gson/tree/element.ts';
import { JsonPrimitive } from '../gson/tree/primitive.ts';
import { JDate } from '../jdk/util/dates/date.ts';
import { JOptional } from '../jdk/util/optional.ts';
import { JNumber } from '../jvm/boxes.ts';
import { JEnum } from '../jvm/enum.ts';
import type { JField } from '../jvm/member.ts';
import type { JObject, JRef } from '../jvm/object.ts';
import { quietly } from '../run/failure.ts';
import { decimalOf } from './decimal.ts';
import type { Examination } from './examine.ts';
import { titleOf } from './fields.ts';
import type { ValueRead } from './observe/ledger.ts';
import { code } from './phrases.ts';
import { sampleJsonText } from './sampled-json.ts';
import { type Subject, valueAt } from './subject.ts';

/** Of the value of one adapter call. */
const MOST_PARTS = 100_000;
/** For each field, so many different texts are written back. */
const MOST_WRITTEN = 50;

/** A string, a number or the like, in a form that outlives its run. */
interface Leaf {
  /** As `Film.runtime`; empty outside any field. */
  readonly holder: string;
  /** All numbers are of one kind, so a wider type changes nothing. */
  readonly kind: string;
  readonly meaning: string;
  /** That of the JSON's own text, which a fix may come closer to. */
  readonly source?: string;
  readonly pattern: string;
  readonly isSound: boolean;
}

/** How one scalar of the JSON is written back. */
interface Echo {
  readonly holder: string;
  readonly pattern: string;
  readonly given: string;
  readonly written: string | undefined;
  readonly isSound: boolean;
}

/** A value for which the JSON had null, `""` or no member. It came from one of the last two. */
interface Unfounded {
  readonly holder: string;
  readonly initializer?: string;
  /** The source of the user's adapter. */
  readonly adapter?: string;
}

/** The values of one run, as plain data. */
export interface Values {
  readonly leaves: readonly Leaf[];
  readonly echoes: ReadonlyMap<string, Echo>;
  readonly unfounded: ReadonlyMap<string, Unfounded>;
}

const holderOf = (field: JField | undefined): string => (field ? titleOf(field) : '');
const meaningOf = (text: string): string => decimalOf(text)?.form ?? text;
const scalarOf = ({ token, text = '' }: NonNullable<ValueRead['json']>): string => `${token} ${meaningOf(text)}`;
/** `5`, `5L`, `5.0` and `"5"` are one initial value. */
function initialValueOf(field: JField | undefined, subject: Subject): string | undefined {
  const at = field?.source?.initializer;
  const value = at && valueAt(subject, at);
  return value && meaningOf(subject.nodeAt(at)?.is('string') ? value.slice(1, -1) : value);
}

export function valuesOf({ readings, environment, subject }: Examination): Values {
  const leaves: Leaf[] = [];
  const echoes = new Map<string, Echo>();
  const echoCounts = new Map<string, number>();
  const unfounded = new Map<string, Unfounded>();
  environment.run(() => {
    for (const reading of readings) {
      const { json, field, isSound } = reading;
      const [holder, pattern] = [holderOf(field), reading.pattern.text];
      environment.budget.renew();
      const own = quietly(() => leavesIn(reading)) ?? [];
      const madeUp = madeUpIn(reading, own);
      if (madeUp !== undefined) {
        const create = (): Unfounded => ({
          holder,
          initializer: json ? undefined : initialValueOf(field, subject),
          adapter: subject.nodeAt(reading.writer?.adapter.code)?.text,
        });
        cached(unfounded, `${holder} ${json?.token} ${madeUp}`, create);
      }
      if (!json) continue;
      for (const leaf of own) leaves.push(leaf);
      const key = `${holder} ${scalarOf(json)}`;
      const count = echoCounts.get(holder) ?? 0;
      if (json.text === undefined || echoes.has(key) || count >= MOST_WRITTEN) continue;
      echoCounts.set(holder, count + 1);
      echoes.set(key, {
        holder,
        pattern,
        given: scalarOf(json),
        written: quietly(() => writtenForm(reading)),
        isSound,
      });
    }
  });
  return { leaves, echoes, unfounded };
}

function madeUpIn({ json, field, value }: ValueRead, [first]: readonly Leaf[]): string | undefined {
  const isBlank = json?.token === 'STRING' && json.text?.trim() === '';
  if (json && json.token !== 'NULL' && !isBlank) return undefined;
  // A primitive field ignores a null, and keeps its zero.
  if (isBlank && value === null && field?.type.erasure.isPrimitive) return '0';
  return first?.meaning === json?.text ? undefined : first?.meaning;
}

function writtenForm({ writer, value }: ValueRead): string | undefined {
  if (!writer) return undefined;
  const text = writeToString((sink) => writeWith(writer.adapter, writer.gson.newWriter(sink), value));
  const json = sampleJsonText(text);
  return json?.text === undefined ? text : scalarOf({ token: json.token, text: json.text });
}

function leavesIn({ value, field, pattern, json, isSound }: ValueRead): Leaf[] {
  const leaves: Leaf[] = [];
  const seen = new Set<JObject>();
  const parts: [JRef, JField | undefined][] = [[value, field]];
  for (const [part, holder] of parts) {
    if (part === null || part instanceof JsonNull || part instanceof Gap) continue;
    const inner = typeof part === 'object' ? partsOf(part, holder) : undefined;
    if (!inner) {
      const source = part === value && json?.text !== undefined ? meaningOf(json.text) : undefined;
      const leaf = { holder: holderOf(holder), ...describe(part), source, pattern: pattern.text };
      // Inside an adapter's result, a zero may be what a field has for want of a value.
      leaves.push({ ...leaf, isSound: isSound && (part === value || !['0', 'false'].includes(leaf.meaning)) });
    } else if (seen.size < seen.add(part as JObject).size) {
      for (const each of inner) if (parts.push(each) > MOST_PARTS) break;
    }
  }
  return leaves;
}

/** Undefined for a leaf. */
function partsOf(value: JObject, holder: JField | undefined): [JRef, JField | undefined][] | undefined {
  const held = (parts: Iterable<JRef>): [JRef, JField | undefined][] => Array.from(parts, (part) => [part, holder]);
  if (value instanceof JOptional)
    return typeof value.value === 'object' || typeof value.value === 'string' ? held([value.value]) : undefined;
  if (value instanceof JsonArray) return held(value.elements);
  if (value instanceof JsonObject) return partsOf(value.members, holder);
  const shape = value instanceof JEnum ? undefined : shapeOf(value);
  if (shape?.kind === 'list') return held(shape.items);
  if (shape?.kind === 'map') return held([...shape.entries].flat());
  return shape?.kind === 'object' ? shape.fields.map((field) => [boxedField(field, value), field]) : undefined;
}

function describe(value: NonNullable<JRef>): Pick<Leaf, 'kind' | 'meaning'> {
  if (value instanceof JsonPrimitive) return { kind: 'tree', meaning: meaningOf(value.asString()) };
  if (value instanceof JEnum) return { kind: 'constant', meaning: value.name };
  if (value instanceof JDate) return { kind: 'date', meaning: instantText(value.time) };
  const kind = value instanceof JNumber ? 'number' : typeof value === 'object' ? value.cls.name : typeof value;
  return { kind, meaning: meaningOf(value.toString()) };
}

/** The initial value that a field had before the fix. */
function initializerOf(holder: string, { program, subject, environment }: Examination): string | undefined {
  const owners = program.classes.filter(({ simpleName }) => holder.startsWith(`${simpleName}.`));
  const fields = environment.run(() => owners.flatMap((cls) => quietly(() => cls.fields) ?? []));
  const field = fields.find((each) => holderOf(each) === holder);
  return initialValueOf(field, subject);
}

/** What a fix does to values that had no problem. */
export type Effect =
  | { readonly kind: 'none' }
  /** Nothing is lost, but the user must know. `price` completes "it …". */
  | { readonly kind: 'price'; readonly price: string }
  | { readonly kind: 'loss' };

/** Whether a value is one that the user's own code, as it was, asks for. */
function isAskedFor({ holder, initializer, adapter }: Unfounded, examination: Examination): boolean {
  const { files, setup = '' } = examination.subject;
  if (adapter) return setup.includes(adapter) || files.some(({ text }) => text.includes(adapter));
  return initializer !== undefined && initializer === initializerOf(holder, examination);
}

/** `before` is of `examination`. Values at the pattern `doubted`, and below, need not stay. */
export function effectOn(before: Values, after: Values, examination: Examination, doubted?: string): Effect {
  const mustStay = ({ isSound, pattern }: Leaf | Echo): boolean => isSound && !(doubted && pattern.startsWith(doubted));
  const named = (holder: string): string => (holder ? code(holder) : 'the values');
  const exactly = ({ holder, kind }: Leaf, meaning: string | undefined): string => `${holder} ${kind} ${meaning}`;
  const left = countEach(after.leaves.map((leaf) => exactly(leaf, leaf.meaning)));
  const take = (key: string): boolean => (left.get(key) ?? 0) > 0 && Boolean(left.set(key, (left.get(key) ?? 0) - 1));
  const moved = before.leaves.filter(
    (leaf) => mustStay(leaf) && !take(exactly(leaf, leaf.meaning)) && !take(exactly(leaf, leaf.source)),
  );
  const elsewhere = new Set(
    after.leaves.filter((leaf) => left.get(exactly(leaf, leaf.meaning))).map(({ meaning }) => meaning),
  );
  if (moved.some(({ meaning, source = meaning }) => !elsewhere.has(meaning) && !elsewhere.has(source)))
    return { kind: 'loss' };

  for (const [key, made] of after.unfounded) {
    if (!before.unfounded.has(key) && !isAskedFor(made, examination))
      return { kind: 'price', price: `makes up a value for ${named(made.holder)}` };
  }
  if (moved.length > 0) return { kind: 'price', price: `changes the type of good values in ${named(moved[0].holder)}` };
  for (const [key, old] of before.echoes) {
    const now = after.echoes.get(key);
    if (now && mustStay(old) && old.written !== undefined && now.written !== old.written && now.written !== now.given)
      return { kind: 'price', price: `changes how ${named(old.holder)} would be written` };
  }
  return { kind: 'none' };
}
