import { Effort } from './effort.ts';
import { Counter, DeepFindings, type Findings } from './findings.ts';
import { testPattern } from './i-regexp.ts';
import { jsonNumber } from './number.ts';
import { filterParts, type InnerQuery, type Operand, rootQueries, type Segment, type Test } from './query.ts';
import type { Mark, RovingReader } from './roving-reader.ts';
import { type Value, Values } from './values.ts';
import { Walker } from './walker.ts';

/** Runs one query of a filter, and remembers the answer for the value that it last ran on. */
class Probe extends Counter {
  /** The offset of the value that the findings belong to. */
  subject = -1;
  /** The last result, once it has been read. */
  value: Value;
  readonly walker: Walker;

  constructor(reader: RovingReader, { segments }: InnerQuery, { passes, effort }: Filters) {
    super();
    const memory = segments.some(({ descendant }) => descendant) ? new DeepFindings(reader.ends) : undefined;
    this.walker = new Walker(reader, segments, { outlet: this, passes, effort, memory });
  }
}

/** Decides the filters of one query. Nothing of a candidate is built but the scalars that are compared. */
export class Filters {
  /** Of the whole run. */
  readonly effort: Effort;
  private readonly values: Values;
  private readonly rootQueries: readonly InnerQuery[];
  private readonly probes = new Map<InnerQuery, Probe>();

  /** @param sideReader A second reader on the same source, free to be moved anywhere. */
  constructor(
    private readonly reader: RovingReader,
    sideReader: RovingReader,
    segments: readonly Segment[],
  ) {
    sideReader.ends = reader.ends;
    this.effort = new Effort(reader, sideReader, 1 + filterParts(segments).filter((part) => 'query' in part).length);
    this.values = new Values(sideReader, this.effort);
    this.rootQueries = rootQueries(segments);
  }

  get refersToRoot(): boolean {
    return this.rootQueries.length > 0;
  }

  /** Runs the queries that start at `$` on the document before which the reader stands, and comes back. */
  beginDocument(): void {
    if (!this.refersToRoot) return;
    const root = this.reader.mark();
    for (const query of this.rootQueries) this.run(query, root);
    this.reader.moveTo(root);
  }

  save(): Findings[] {
    return this.rootQueries.map((query) => this.probeOf(query)).map(({ count, from, to }) => ({ count, from, to }));
  }

  restore(saved: readonly Findings[]): void {
    this.rootQueries.forEach((query, index) => Object.assign(this.probeOf(query), saved[index]));
  }

  readonly passes = (test: Test, candidate: Mark): boolean => {
    switch (test.kind) {
      case 'and':
        return test.tests.every((part) => this.passes(part, candidate));
      case 'or':
        return test.tests.some((part) => this.passes(part, candidate));
      case 'not':
        return !this.passes(test.test, candidate);
      case 'exists':
        return this.find(test.query, candidate).count > 0;
      case 'compare':
        return this.values.compare(
          this.valueOf(test.left, candidate),
          test.comparator,
          this.valueOf(test.right, candidate),
        );
      case 'match':
      case 'search': {
        const subject = this.valueOf(test.subject, candidate);
        if (typeof subject !== 'string') return false;
        const pattern = this.valueOf(test.pattern, candidate);
        if (typeof pattern !== 'string') return false;
        this.effort.spendOnText(subject.length);
        return testPattern(pattern, subject, test.kind);
      }
    }
  };

  private valueOf(operand: Operand, candidate: Mark): Value {
    switch (operand.kind) {
      case 'literal':
        return operand.value;
      case 'length': {
        const length = this.values.lengthOf(this.valueOf(operand.operand, candidate));
        return length === undefined ? undefined : jsonNumber(String(length));
      }
      case 'count':
        return jsonNumber(String(this.find(operand.query, candidate).count));
      case 'value':
      case 'singular': {
        const probe = this.find(operand.query, candidate);
        // A singular query finds more than one value only where a name is repeated. The last wins, as in Gson.
        if (probe.count === 0 || (probe.count > 1 && operand.kind === 'value')) return undefined;
        return (probe.value ??= this.values.at(probe));
      }
    }
  }

  private find(query: InnerQuery, candidate: Mark): Probe {
    return query.from === '$' ? this.probeOf(query) : this.run(query, candidate);
  }

  private run(query: InnerQuery, subject: Mark): Probe {
    const probe = this.probeOf(query);
    if (probe.subject === subject.byteOffset) return probe;
    probe.subject = subject.byteOffset;
    probe.count = 0;
    probe.value = undefined;
    if (this.reader.tokenCount !== subject.tokenCount) this.reader.moveTo(subject);
    probe.walker.walk();
    this.effort.check();
    return probe;
  }

  private probeOf(query: InnerQuery): Probe {
    let probe = this.probes.get(query);
    if (!probe) this.probes.set(query, (probe = new Probe(this.reader, query, this)));
    return probe;
  }
}
