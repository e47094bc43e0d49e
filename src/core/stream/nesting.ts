import { CLOSE_BRACKET, COMMA } from './ascii.ts';
import type { PathStep } from './location.ts';

/** No bracket ends the document. The kernel takes this number to mean the same. */
export const NO_CLOSER = -1;
export const NO_SEPARATOR = 0;

/** One open container; level 0 is the document. */
export interface Level {
  /** The bracket that will end it. */
  readonly closer: number;
  /** The byte offset of the opening bracket. */
  readonly from: number;
  /** The last name read in an object. */
  readonly name: string | undefined;
  /** The number of values finished. */
  readonly index: number;
}

/** Levels in groups, outermost first. Snapshots of one reader share the groups that did not change between them. */
export type NestingSnapshot = readonly (readonly Level[])[];

export function isArrayLevel({ closer }: Level): boolean {
  return closer === CLOSE_BRACKET;
}

const LEVELS_PER_GROUP = 64;

/** The containers that are open at the cursor, and the place in each. */
export class Nesting {
  depth = 0;
  /**
   * What must come before the next name or value: nothing at a level's start, a colon after a name, else a comma. Only
   * the innermost level needs one, since each of the others is in the middle of a value. Documents need no real comma.
   */
  separator = NO_SEPARATOR;
  readonly closers: number[] = [NO_CLOSER];
  readonly starts: number[] = [0];
  readonly names: (string | undefined)[] = [undefined];
  readonly indexes: number[] = [0];
  private lastSnapshot: NestingSnapshot = [];

  /** Whether nothing has been read of the innermost container but its opening bracket. */
  get isEmpty(): boolean {
    return this.depth > 0 && this.separator === NO_SEPARATOR;
  }

  open(closer: number, from: number): void {
    const depth = ++this.depth;
    this.separator = NO_SEPARATOR;
    this.closers[depth] = closer;
    this.starts[depth] = from;
    this.names[depth] = undefined;
    this.indexes[depth] = 0;
  }

  close(): void {
    this.depth--;
    this.separator = COMMA;
  }

  level(at: number): Level {
    return { closer: this.closers[at], from: this.starts[at], name: this.names[at], index: this.indexes[at] };
  }

  isArray(level: number): boolean {
    return this.closers[level] === CLOSE_BRACKET;
  }

  /** The path of the value that comes next, or in an object of the member last named. */
  steps(): PathStep[] {
    const steps: PathStep[] = [];
    for (let level = 1; level <= this.depth; level++) {
      const step = this.isArray(level) ? this.indexes[level] : this.names[level];
      if (step !== undefined) steps.push(step);
    }
    return steps;
  }

  /** The path of the token last consumed. That of a bracket is its container's. */
  previousSteps(): PathStep[] {
    const steps = this.steps();
    if (!this.isArray(this.depth)) return steps;
    steps.pop();
    if (this.indexes[this.depth] > 0) steps.push(this.indexes[this.depth] - 1);
    return steps;
  }

  snapshot(): NestingSnapshot {
    const groups: (readonly Level[])[] = [];
    for (let first = 0; first <= this.depth; first += LEVELS_PER_GROUP) {
      const length = Math.min(LEVELS_PER_GROUP, this.depth + 1 - first);
      const earlier = this.lastSnapshot.at(groups.length);
      const isSame = earlier?.length === length && earlier.every((level, at) => this.holds(first + at, level));
      groups.push(isSame ? earlier : this.levels(first, length));
    }
    return (this.lastSnapshot = groups);
  }

  restore(snapshot: NestingSnapshot, separator: number): void {
    this.depth = -1;
    for (const { closer, from, name, index } of snapshot.flat()) {
      this.open(closer, from);
      this.names[this.depth] = name;
      this.indexes[this.depth] = index;
    }
    this.separator = separator;
    this.lastSnapshot = snapshot;
  }

  private levels(first: number, length: number): Level[] {
    const levels: Level[] = [];
    for (let level = first; level < first + length; level++) {
      levels.push(this.level(level));
    }
    return levels;
  }

  private holds(level: number, { from, name, index }: Level): boolean {
    return this.starts[level] === from && this.names[level] === name && this.indexes[level] === index;
  }
}
