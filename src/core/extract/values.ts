import type { ByteRange } from '../stream/byte-source.ts';
import type { Effort } from './effort.ts';
import { PathLimitError } from './errors.ts';
import { canonicalNumber, compareNumbers, jsonNumber } from './number.ts';
import type { Comparator, Scalar } from './query.ts';
import type { RovingReader } from './roving-reader.ts';

const MAX_COMPARED_BYTES = 100_000_000;
/** Building a token's canonical text takes this much longer than looking at it. */
const STEPS_PER_COMPARED_TOKEN = 8;

/** An array or object that stays in the source until something asks about it. */
export interface Container extends ByteRange {
  readonly kind: 'array' | 'object';
  length?: number;
  /** An object's distinct names, sorted. */
  names?: string;
  canonical?: string;
}

/** What a filter works with. Undefined is the RFC's Nothing. */
export type Value = Scalar | Container | undefined;

const isContainer = (value: Value): value is Container =>
  typeof value === 'object' && value !== null && value.kind !== 'number';

/** Reads, measures and compares the values at checked ranges of a source. */
export class Values {
  constructor(
    private readonly reader: RovingReader,
    private readonly effort: Effort,
  ) {}

  at(range: ByteRange): Value {
    const { reader } = this;
    reader.moveToValue(range);
    switch (reader.peek()) {
      case 'BEGIN_ARRAY':
        return { kind: 'array', from: range.from, to: range.to };
      case 'BEGIN_OBJECT':
        return { kind: 'object', from: range.from, to: range.to };
      case 'STRING':
        return reader.nextString();
      case 'NUMBER':
        return jsonNumber(reader.nextString());
      case 'BOOLEAN':
        return reader.nextBoolean();
      default:
        return null;
    }
  }

  /** The number of code points, elements or members. */
  lengthOf(value: Value): number | undefined {
    if (isContainer(value)) return (value.length ??= this.countChildren(value));
    if (typeof value !== 'string') return undefined;
    this.effort.spendOnText(value.length);
    return countCodePoints(value);
  }

  compare(left: Value, comparator: Comparator, right: Value): boolean {
    this.effort.spendOnText(comparedLength(left, right));
    switch (comparator) {
      case '==':
        return this.areEqual(left, right);
      case '!=':
        return !this.areEqual(left, right);
      case '<':
        return isLess(left, right);
      case '>':
        return isLess(right, left);
      case '<=':
        return isLess(left, right) || this.areEqual(left, right);
      case '>=':
        return isLess(right, left) || this.areEqual(left, right);
    }
  }

  private areEqual(left: Value, right: Value): boolean {
    if (!left || !right || typeof left !== 'object' || typeof right !== 'object') return left === right;
    if (left.kind === 'number' || right.kind === 'number') {
      return left.kind === 'number' && right.kind === 'number' && compareNumbers(left, right) === 0;
    }
    if (left.kind !== right.kind) return false;
    if (left.from === right.from) return true;
    if (left.kind === 'array' && this.lengthOf(left) !== this.lengthOf(right)) return false;
    if (Math.max(left.to - left.from, right.to - right.from) > MAX_COMPARED_BYTES) {
      throw new PathLimitError('A filter can compare two arrays or objects of 100 MB each at most');
    }
    if (left.kind === 'object' && (left.names ??= this.namesOf(left)) !== (right.names ??= this.namesOf(right)))
      return false;
    return (left.canonical ??= this.canonicalText(left)) === (right.canonical ??= this.canonicalText(right));
  }

  private countChildren(container: Container): number {
    const { reader } = this;
    reader.moveToValue(container);
    reader.skipToken();
    let count = 0;
    for (; reader.hasNext(); count++) {
      if (container.kind === 'object') reader.skipToken();
      reader.skipValue();
    }
    return count;
  }

  private namesOf(object: Container): string {
    const { reader } = this;
    const names = new Set<string>();
    reader.moveToValue(object);
    reader.beginObject();
    for (; reader.hasNext(); reader.skipValue()) names.add(reader.nextName());
    return JSON.stringify([...names].sort());
  }

  /** A text that is the same for equal values: members sorted, the last of a repeated name, one spelling for each. */
  private canonicalText(container: Container): string {
    const { reader } = this;
    const open: (string[] | Map<string | undefined, string>)[] = [];
    reader.moveToValue(container);
    for (;;) {
      this.effort.spend(STEPS_PER_COMPARED_TOKEN);
      const token = reader.peek();
      let text: string;
      if (token === 'STRING') text = JSON.stringify(reader.nextString());
      else if (token === 'NUMBER') text = canonicalNumber(reader.nextString());
      else if (token === 'BOOLEAN') text = String(reader.nextBoolean());
      else {
        reader.skipToken();
        if (token === 'BEGIN_ARRAY') open.push([]);
        if (token === 'BEGIN_OBJECT') open.push(new Map());
        if (token !== 'NULL' && token !== 'END_ARRAY' && token !== 'END_OBJECT') continue;
        text = token === 'NULL' ? 'null' : joinChildren(open.pop() ?? []);
      }
      const parent = open.at(-1);
      if (!parent) return text;
      if (Array.isArray(parent)) parent.push(text);
      else parent.set(reader.level(reader.depth).name, text);
    }
  }
}

/** It adds strings one by one, which, unlike `join`, does not copy a deep value's text again at every level. */
function joinChildren(children: string[] | Map<string | undefined, string>): string {
  if (Array.isArray(children)) return `${children.reduce((text, child) => `${text}${child},`, '[')}]`;
  const names = [...children.keys()].sort();
  return `${names.reduce((text, name) => `${text}${JSON.stringify(name)}:${children.get(name)},`, '{')}}`;
}

/** How much text a comparison may go through, besides what it reads from the source. */
function comparedLength(left: Value, right: Value): number {
  if (typeof left === 'string' && typeof right === 'string') return Math.min(left.length, right.length);
  if (!left || !right || typeof left !== 'object' || typeof right !== 'object') return 0;
  if (left.kind !== 'number' && right.kind !== 'number') {
    return Math.min(left.canonical?.length ?? 0, right.canonical?.length ?? 0);
  }
  const needsDigits = left.kind === 'number' && right.kind === 'number' && left.nearest === right.nearest;
  return needsDigits ? left.text.length + right.text.length : 0;
}

function isLess(left: Value, right: Value): boolean {
  if (typeof left === 'string' && typeof right === 'string') return precedes(left, right);
  if (typeof left !== 'object' || typeof right !== 'object') return false;
  return left?.kind === 'number' && right?.kind === 'number' && compareNumbers(left, right) < 0;
}

/** The RFC orders strings by code point, JavaScript by UTF-16 unit. */
function precedes(left: string, right: string): boolean {
  let at = 0;
  while (at < left.length && left.charCodeAt(at) === right.charCodeAt(at)) at++;
  return (left.codePointAt(at) ?? -1) < (right.codePointAt(at) ?? -1);
}

function countCodePoints(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; count++) at += (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
  return count;
}
