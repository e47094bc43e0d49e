import { unsupported } from '../../jvm/refusal.ts';
import type { CodePointTest } from '../lang/unicode.ts';
import type { PlaceTest, RegexNode } from './syntax.ts';

/** A step of the matcher. Each knows the step after it; `slot` and the like index the registers. */
export type RegexStep =
  | { op: 'accept' }
  | { op: 'character'; test: CodePointTest; next: RegexStep }
  /** A greedy repeat of one character, which needs one place on the stack however long it runs. */
  | { op: 'run'; test: CodePointTest; min: number; max: number; next: RegexStep }
  | { op: 'place'; test: PlaceTest; next: RegexStep }
  | { op: 'fork'; next: RegexStep; otherwise: RegexStep }
  | { op: 'open'; slot: number; next: RegexStep }
  | { op: 'close'; slot: number; group: number; next: RegexStep }
  /** A loop has two registers: at `slot` its count, then where its latest round began. */
  | { op: 'startLoop' | 'round'; slot: number; next: RegexStep }
  | { op: 'loop'; slot: number; min: number; max: number; greedy: boolean; round: RegexStep; next: RegexStep }
  | { op: 'atomic'; body: RegexStep; next: RegexStep }
  /** `reach` is how many UTF-16 units back a look-behind may start. */
  | { op: 'look'; body: RegexStep; negated: boolean; reach: number | undefined; next: RegexStep }
  | { op: 'reference'; group: number; fold: (codePoint: number) => number; next: RegexStep };

const ACCEPT: RegexStep = { op: 'accept' };

/** A pattern, ready to run. Its first registers hold the start and the end of each group. */
export class RegexProgram {
  readonly first: RegexStep;
  registerCount: number;

  constructor(
    root: RegexNode,
    private readonly groupCount: number,
  ) {
    this.registerCount = 2 * (groupCount + 1);
    this.first = this.compile(root, ACCEPT);
  }

  private compile(node: RegexNode, next: RegexStep): RegexStep {
    switch (node.kind) {
      case 'character':
        return { op: 'character', test: node.test, next };
      case 'place':
        return { op: 'place', test: node.test, next };
      case 'sequence':
        return node.parts.reduceRight((rest, part) => this.compile(part, rest), next);
      case 'choice':
        return node.parts
          .map((part) => this.compile(part, next))
          .reduceRight((otherwise, step) => ({ op: 'fork', next: step, otherwise }));
      case 'group': {
        const slot = this.registerCount++;
        return { op: 'open', slot, next: this.compile(node.body, { op: 'close', slot, group: node.index, next }) };
      }
      case 'repeat':
        return this.compileRepeat(node, next);
      case 'atomic':
        return { op: 'atomic', body: this.compile(node.body, ACCEPT), next };
      case 'look': {
        const reach = node.behind ? longestMatch(node.body) : undefined;
        if (reach === Infinity) throw unsupported('A look-behind of unlimited length');
        return { op: 'look', body: this.compile(node.body, ACCEPT), negated: node.negated, reach, next };
      }
      case 'reference':
        return node.index > this.groupCount
          ? { op: 'place', test: () => false, next }
          : { op: 'reference', group: node.index, fold: node.fold, next };
    }
  }

  private compileRepeat({ body, min, max, greedy }: RegexNode & { kind: 'repeat' }, next: RegexStep): RegexStep {
    if (greedy && body.kind === 'character') return { op: 'run', test: body.test, min, max, next };
    const slot = (this.registerCount += 2) - 2;
    const loop: RegexStep = { op: 'loop', slot, min, max, greedy, round: ACCEPT, next };
    loop.round = { op: 'round', slot, next: this.compile(body, loop) };
    return { op: 'startLoop', slot, next: loop };
  }
}

function longestMatch(node: RegexNode): number {
  switch (node.kind) {
    case 'character':
      return 2;
    case 'place':
    case 'look':
      return 0;
    case 'sequence':
      return node.parts.reduce((sum, part) => sum + longestMatch(part), 0);
    case 'choice':
      return Math.max(...node.parts.map(longestMatch));
    case 'repeat':
      return node.max === Infinity ? Infinity : node.max * longestMatch(node.body);
    case 'reference':
      return Infinity;
    default:
      return longestMatch(node.body);
  }
}
