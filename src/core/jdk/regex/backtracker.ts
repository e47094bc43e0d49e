import { spend } from '../../jvm/environment.ts';
import { Refusal } from '../../jvm/refusal.ts';
import { codePointBefore, codePointsOf, type CodePointTest, unitCountOf } from '../lang/unicode.ts';
import type { RegexProgram, RegexStep } from './program.ts';

/** Something to go back to: a step to try at a place, or a register to restore. */
interface Retreat {
  readonly step: RegexStep | undefined;
  /** The place in the text, or the register's index. */
  at: number;
  /** The earliest place that a `run` may give back to, or the register's old value. */
  readonly floor: number;
}

const NO_MATCH = -1;
const DEEPEST_STACK = 2 ** 22;

/**
 * Runs a program over a text. JavaScript's own engine could not be stopped on a pattern that takes exponential time, and
 * differs in many details; this one counts its steps against the budget.
 */
export class Backtracker {
  readonly registers: number[];
  /** Where the previous match ended, for `\G`. */
  lastEnd = 0;
  private readonly retreats: Retreat[] = [];
  private index = 0;

  constructor(
    private readonly program: RegexProgram,
    readonly text: string,
  ) {
    this.registers = new Array<number>(program.registerCount).fill(NO_MATCH);
  }

  /** Whether a match starts at `start`, and ends at `requiredEnd` if that is given. It fills in the groups. */
  matchAt(start: number, requiredEnd?: number): boolean {
    const end = this.search(this.program.first, start, requiredEnd);
    this.registers[0] = start;
    this.registers[1] = end;
    return end !== NO_MATCH;
  }

  /** Returns the end of the first match. */
  private search(first: RegexStep, start: number, requiredEnd?: number): number {
    const base = this.retreats.length;
    const resumeAt = this.index;
    let step: RegexStep | undefined = first;
    this.index = start;
    while (step && !(step.op === 'accept' && this.index === (requiredEnd ?? this.index))) {
      spend(12);
      step = this.take(step) ?? this.retreat(base);
    }
    const end = step ? this.index : NO_MATCH;
    if (this.retreats.length > base) this.retreats.length = base;
    this.index = resumeAt;
    return end;
  }

  /** Returns the next step, or undefined if this one fails. */
  private take(step: RegexStep): RegexStep | undefined {
    const { registers, index } = this;
    switch (step.op) {
      case 'accept':
        return undefined;
      case 'character':
        return this.consume(step.test) ? step.next : undefined;
      case 'run':
        return this.run(step);
      case 'place':
        return step.test(this.text, index, this.lastEnd) ? step.next : undefined;
      case 'fork':
        this.remember(step.otherwise, index, index);
        return step.next;
      case 'open':
        this.set(step.slot, index);
        return step.next;
      case 'close':
        this.set(2 * step.group, registers[step.slot]);
        this.set(2 * step.group + 1, index);
        return step.next;
      case 'startLoop':
      case 'round':
        this.set(step.slot, step.op === 'round' ? registers[step.slot] + 1 : 0);
        this.set(step.slot + 1, step.op === 'round' ? index : NO_MATCH);
        return step.next;
      case 'loop':
        if (registers[step.slot + 1] === index || registers[step.slot] >= step.max) return step.next;
        if (registers[step.slot] < step.min) return step.round;
        this.remember(step.greedy ? step.next : step.round, index, index);
        return step.greedy ? step.round : step.next;
      case 'atomic':
        this.index = this.search(step.body, index);
        return this.index === NO_MATCH ? undefined : step.next;
      case 'look':
        return this.looks(step.body, step.reach) === step.negated ? undefined : step.next;
      case 'reference':
        return this.repeatsGroup(step.group, step.fold) ? step.next : undefined;
    }
  }

  private consume(test: CodePointTest): boolean {
    const codePoint = this.text.codePointAt(this.index);
    if (codePoint === undefined || !test(codePoint)) return false;
    this.index += unitCountOf(codePoint);
    return true;
  }

  private run({ test, min, max, next }: RegexStep & { op: 'run' }): RegexStep | undefined {
    let floor = this.index;
    let count = 0;
    while (count < max && this.consume(test)) if (++count === min) floor = this.index;
    spend(2 * count);
    if (count > min) this.remember(next, this.before(this.index), floor);
    return count >= min ? next : undefined;
  }

  private looks(body: RegexStep, reach: number | undefined): boolean {
    const { index } = this;
    if (reach === undefined) return this.search(body, index) !== NO_MATCH;
    for (let start = index; start >= Math.max(0, index - reach); start = this.before(start)) {
      if (this.search(body, start, index) !== NO_MATCH) return true;
    }
    return false;
  }

  private repeatsGroup(group: number, fold: (codePoint: number) => number): boolean {
    const [from, to] = this.registers.slice(2 * group, 2 * group + 2);
    return (
      from !== NO_MATCH &&
      codePointsOf(this.text.slice(from, to)).every((wanted) =>
        this.consume((codePoint) => fold(codePoint) === fold(wanted)),
      )
    );
  }

  private before(index: number): number {
    return index - unitCountOf(codePointBefore(this.text, index));
  }

  private set(slot: number, value: number): void {
    this.remember(undefined, slot, this.registers[slot]);
    this.registers[slot] = value;
  }

  private remember(step: RegexStep | undefined, at: number, floor: number): void {
    if (this.retreats.push({ step, at, floor }) > DEEPEST_STACK)
      throw new Refusal('limit', 'Stopped: a regular expression repeats a group too many times');
  }

  private retreat(base: number): RegexStep | undefined {
    while (this.retreats.length > base) {
      const retreat = this.retreats.pop() as Retreat;
      if (!retreat.step) {
        this.registers[retreat.at] = retreat.floor;
        continue;
      }
      this.index = retreat.at;
      if (retreat.at > retreat.floor) {
        retreat.at = this.before(retreat.at);
        this.retreats.push(retreat);
      }
      return retreat.step;
    }
    return undefined;
  }
}
