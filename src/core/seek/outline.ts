import type { ByteSource } from '../stream/byte-source.ts';
import { type Fault, untilFault } from '../stream/fault.ts';
import { JsonReader } from '../stream/json-reader.ts';
import { MAX_NAMES_PER_NODE, MAX_OUTLINE_DEPTH, MAX_OUTLINE_NODES } from './limits.ts';
import { type OutlineNode, Tally, VALUE_TYPES } from './outline-tally.ts';
import type { Reading } from './sparse-index.ts';

const REPORT_INTERVAL_BYTES = 1024 * 1024;

export interface Outline {
  readonly root: OutlineNode;
  /** The fault at which it had to stop, if any. */
  readonly fault?: Fault;
}

type OnAdvance = (soFar: () => Outline) => void;

interface Member {
  readonly parent: Tally;
  readonly name: string;
  readonly tally: Tally;
}

/**
 * Where there are too many names, the smallest give way. A name that gave way may come again in another object, and
 * would then be counted short, so in that case the names that won are counted in a second pass.
 * @param onAdvance Called every so often with a way to get the outline so far.
 */
export function outline(source: ByteSource, reading: Reading, onAdvance?: OnAdvance): Outline {
  const first = count(source, reading, undefined, onAdvance);
  return first.isExact ? first.outline : count(source, reading, first.root).outline;
}

/** @param winners If given, only its names are told apart. */
function count(source: ByteSource, { lenient, lines }: Reading, winners: Tally | undefined, onAdvance?: OnAdvance) {
  const reader = new JsonReader(source, { lenient, lines });
  const root = new Tally('root', 0);
  const soFar = (): Outline => ({ root: root.toNode(reader.tokenTo) });
  let nodeCount = 1;
  let isExact = true;
  let nextReportOffset = REPORT_INTERVAL_BYTES;

  function newTally(step: OutlineNode['step']): Tally {
    if (step !== 'others') nodeCount++;
    reader.peek();
    return new Tally(step, reader.byteOffset);
  }

  function dropSmallerHalf(members: Member[]): void {
    const closed = members.filter(({ tally }) => tally.openFrom === undefined);
    closed.sort((one, other) => other.tally.weight - one.tally.weight);
    for (const { parent, name, tally } of closed.slice(Math.floor(closed.length / 2))) {
      nodeCount -= tally.nodeCount;
      parent.drop(name, tally);
    }
  }

  function memberOf(parent: Tally, name: string): Tally {
    if (!winners && parent.members.size >= 2 * MAX_NAMES_PER_NODE) dropSmallerHalf(membersOf(parent));
    if (!winners && nodeCount >= MAX_OUTLINE_NODES) {
      dropSmallerHalf(membersBelow(root));
      nodeCount = root.nodeCount;
    }
    const member = newTally({ name });
    if (parent.others && parent.typeCounts.object > 1) {
      member.credit = parent.droppedWeight;
      isExact = false;
    }
    parent.members.set(name, member);
    return member;
  }

  function tallyMember(parent: Tally, winner: Tally | undefined): void {
    const name = reader.nextName();
    const next = winner?.members.get(name);
    if (winners && !next) return tallyValue((parent.others ??= newTally('others')), undefined);
    tallyValue(parent.members.get(name) ?? memberOf(parent, name), next);
  }

  function tallyValue(tally: Tally, winner: Tally | undefined): void {
    const type = VALUE_TYPES[reader.peek()] ?? 'null';
    const from = (tally.openFrom = reader.byteOffset);
    tally.typeCounts[type]++;
    if ((type === 'object' || type === 'array') && reader.depth < MAX_OUTLINE_DEPTH && tally.step !== 'others') {
      reader.skipToken();
      while (reader.hasNext()) {
        if (type === 'object') tallyMember(tally, winner);
        else tallyValue((tally.elements ??= newTally('elements')), winner?.elements);
      }
      reader.skipToken();
    } else {
      reader.skipValue();
    }
    tally.byteCount += reader.tokenTo - from;
    tally.openFrom = undefined;
    if (from < nextReportOffset) return;
    nextReportOffset = from + REPORT_INTERVAL_BYTES;
    onAdvance?.(soFar);
  }

  const fault = untilFault(() => {
    while (reader.peek() !== 'END_DOCUMENT') tallyValue(root, winners);
  });
  return { root, isExact, outline: fault ? { root: root.toNode(fault.at.byteOffset), fault } : soFar() };
}

const membersOf = (parent: Tally): Member[] => [...parent.members].map(([name, tally]) => ({ parent, name, tally }));

function membersBelow(parent: Tally): Member[] {
  const children = [...parent.members.values(), ...(parent.elements ? [parent.elements] : [])];
  return [...membersOf(parent), ...children.flatMap(membersBelow)];
}
