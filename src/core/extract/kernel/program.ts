// Lays a query out for the kernel, as the records of `stream/kernel/assembly/program.ts`.

import { encodeText } from '../../stream/utf8.ts';
import {
  type Comparator,
  type InnerQuery,
  isReordering,
  type Operand,
  type Segment,
  type Selector,
  type Test,
} from '../query.ts';
import { appliesToObjects, spentFrom } from '../selection.ts';

/** In place of a segment's index: the step from JSON Lines to each of its documents. */
export const DOCUMENTS = -1;
/** The kernel counts in 32 bits. It takes no larger bound, and leaves the rest of a longer array to the walker. */
export const MAX_INDEX = 1_000_000_000;
const ENDLESS = 2 ** 31 - 1;
const WORD_BYTES = Int32Array.BYTES_PER_ELEMENT;

const [NAME, WILDCARD, SLICE, FILTER] = [0, 1, 2, 3];
const [AND, OR, NOT, EXISTS, COMPARE] = [0, 1, 2, 3, 4];
const [LESS, EQUAL, GREATER, UNLIKE] = [1, 2, 4, 8];
const PASSING: Record<Comparator, number> = {
  '==': EQUAL,
  '!=': LESS | GREATER | UNLIKE,
  '<': LESS,
  '<=': LESS | EQUAL,
  '>': GREATER,
  '>=': GREATER | EQUAL,
};
const EACH_DOCUMENT: Segment = { descendant: false, selectors: [{ kind: 'wildcard' }], charEnd: 0 };

export interface Entrance {
  readonly address: number;
  /** Whether it counts from an array's end, which the kernel knows only of an array that it has whole. */
  readonly needsLength: boolean;
  /** If it selects only among an array's last elements, how many they are; else 0. All before can be passed over. */
  readonly tail: number;
}

/** The kernel has no such selector, test or operand, or no room for it. */
class Unsupported extends Error {}

export class Program {
  /** By the index of a segment. There is none where that segment, or one after it, is not for the kernel. */
  readonly entrances = new Map<number, Entrance>();
  selectorCount = 0;
  private readonly memory: DataView;
  private end: number;

  /** Writes into the kernel's memory, from the last segment back. */
  constructor(
    segments: readonly Segment[],
    memory: ArrayBufferLike,
    from: number,
    private readonly limit: number,
  ) {
    this.memory = new DataView(memory);
    this.end = from;
    try {
      for (let index = segments.length - 1, address = 0; index >= DOCUMENTS; index--) {
        const segment = index === DOCUMENTS ? EACH_DOCUMENT : segments[index];
        address = this.segment(segment, address);
        this.entrances.set(index, {
          address,
          needsLength: segment.selectors.some(countsFromEnd),
          tail: tailOf(segment),
        });
      }
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
    }
  }

  private segment(segment: Segment, next: number): number {
    const { descendant, selectors } = segment;
    const liveElements = selectors.reduce((most, selector) => Math.max(most, spentFrom(selector)), 0);
    return this.record(
      next,
      selectors.reduceRight((later, selector) => this.selector(selector, later), 0),
      Number(descendant),
      Number(isReordering(segment)),
      Number(descendant || selectors.some(appliesToObjects)),
      Number(descendant || selectors.some(({ kind }) => kind !== 'name')),
      descendant ? ENDLESS : Math.min(liveElements, ENDLESS),
    );
  }

  private selector(selector: Selector, next: number): number {
    this.selectorCount++;
    switch (selector.kind) {
      case 'name':
        return this.record(next, NAME, this.text(JSON.stringify(selector.name)), 0, 0, 0);
      case 'wildcard':
        return this.record(next, WILDCARD, 0, 0, 0, 0);
      case 'filter':
        return this.record(next, FILTER, this.test(selector.test), 0, 0, 0);
      case 'index':
        return this.slice(next, selector.index, selector.index === -1 ? undefined : selector.index + 1, 1);
      case 'slice':
        return this.slice(next, selector.start ?? 0, selector.end, selector.step);
    }
  }

  private slice(next: number, start: number, end: number | undefined, step: number): number {
    if (step <= 0 || Math.max(Math.abs(start), Math.abs(end ?? 0), step) > MAX_INDEX) throw new Unsupported();
    return this.record(next, SLICE, 0, start, end ?? ENDLESS, step);
  }

  private test(test: Test): number {
    switch (test.kind) {
      case 'and':
      case 'or':
        return test.tests
          .map((part) => this.test(part))
          .reduceRight((right, left) => this.record(test.kind === 'and' ? AND : OR, left, right, 0));
      case 'not':
        return this.record(NOT, this.test(test.test), 0, 0);
      case 'exists':
        return this.record(EXISTS, this.query(test.query), 0, 0);
      case 'compare':
        return this.record(COMPARE, this.operand(test.left), this.operand(test.right), PASSING[test.comparator]);
      case 'match':
      case 'search':
        throw new Unsupported();
    }
  }

  private operand(operand: Operand): number {
    if (operand.kind === 'singular') return this.record(0, this.query(operand.query));
    if (operand.kind !== 'literal') throw new Unsupported();
    const { value } = operand;
    return this.record(this.text(typeof value === 'object' && value !== null ? value.text : JSON.stringify(value)), 0);
  }

  private query({ from, segments }: InnerQuery): number {
    if (from === '$') throw new Unsupported();
    return segments.reduceRight((next, segment) => this.segment(segment, next), 0);
  }

  private record(...fields: number[]): number {
    const address = this.reserve(fields.length);
    fields.forEach((field, index) => this.memory.setInt32(address + index * WORD_BYTES, field, true));
    return address;
  }

  private text(json: string): number {
    const bytes = encodeText(`${json}\0`);
    const address = this.reserve(Math.ceil(bytes.length / WORD_BYTES));
    new Uint8Array(this.memory.buffer).set(bytes, address);
    return address;
  }

  private reserve(words: number): number {
    const address = this.end;
    if ((this.end += words * WORD_BYTES) > this.limit) throw new Unsupported();
    return address;
  }
}

function tailOf({ descendant, selectors: [first, second] }: Segment): number {
  if (descendant || second) return 0;
  return Math.max(0, first.kind === 'index' ? -first.index : first.kind === 'slice' ? -(first.start ?? 0) : 0);
}

function countsFromEnd(selector: Selector): boolean {
  if (selector.kind === 'index') return selector.index < 0;
  return selector.kind === 'slice' && Math.min(selector.start ?? 0, selector.end ?? 0) < 0;
}
