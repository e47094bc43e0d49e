// The half of a proof that covers the output: a fix changes what it is about, and nothing else that was written.
import type { Finding } from './finding.ts';
import type { Writing } from './observe/writing.ts';
import { isBelow } from './patterns.ts';
import { code } from './phrases.ts';
import type { Effect } from './values.ts';

const MOST_KEPT = 50_000;

interface Scalar {
  readonly pattern: string;
  readonly value: string;
  /** Whether the input has the same there. Undefined if the output is no echo of it. */
  readonly isAsGiven: boolean | undefined;
}

/** The different strings, numbers, booleans and nulls that a run wrote, as plain data. */
export class WrittenValues {
  private readonly scalars = new Map<string, Scalar>();
  /** Whether all that the run meant to write is here. */
  isWhole = true;

  add({ written, pattern, given, origin }: Writing): void {
    const { token, text, isDropped } = written;
    if (isDropped || !token || token.startsWith('BEGIN') || written.output.within) return;
    const isAsGiven = origin.isEcho ? given?.token === token && given.text === text : undefined;
    const value = `${token} ${text}`;
    if (this.scalars.size >= MOST_KEPT) this.isWhole = false;
    else this.scalars.set(`${pattern.text} ${value}`, { pattern: pattern.text, value, isAsGiven });
  }

  /** What a fix for `own` does to this output, if it gives `after`. `findings` are all those of this run. */
  effectOf(after: WrittenValues, own: Finding, findings: readonly Finding[]): Effect {
    const isStrict = own.rule.restoresInput === true;
    const doubted = findings.filter(({ rule }) => rule.when && !rule.restoresInput && !isStrict);
    const isDoubted = ({ pattern }: Scalar): boolean =>
      doubted.some(({ rule, pattern: { text } }) => pattern === text || (rule.reshapes && isBelow(pattern, text)));
    const gone = after.isWhole ? this.without(after) : [];
    const come = this.isWhole ? after.without(this) : [];
    const nearer = new Set(come.flatMap(({ pattern, isAsGiven }) => (isAsGiven ? pattern : [])));
    const moved = new Set(own.rule.reshapes ? come.filter(isDoubted).map(({ value }) => value) : []);
    const spoiled = gone.filter(
      (each) =>
        !isDoubted(each) &&
        !moved.has(each.value) &&
        !(each.isAsGiven === false && (isStrict || nearer.has(each.pattern))),
    );
    const filled = new Set(come.map(({ pattern }) => pattern));
    const lost = spoiled.some(({ pattern }) => !filled.has(pattern));
    const mayAdd = ({ pattern }: Scalar): boolean => own.rule.adds === true && isBelow(pattern, own.pattern.text);
    const added = come.find((each) => !each.isAsGiven && !isDoubted(each) && !mayAdd(each));
    if (lost || (isStrict && (spoiled.length > 0 || added))) return { kind: 'loss' };
    if (spoiled.length > 0) return { kind: 'price', price: `changes how ${code(spoiled[0].pattern)} is written` };
    return added ? { kind: 'price', price: `also writes ${code(added.pattern)}` } : { kind: 'none' };
  }

  private without(other: WrittenValues): Scalar[] {
    return [...this.scalars].flatMap(([key, scalar]) => (other.scalars.has(key) ? [] : scalar));
  }
}
