import type { ByteRange } from '../../stream/byte-source.ts';
import type { PathStep } from '../../stream/location.ts';

/** Where an element of a tree was in the open document. Only an observed reader notes it. */
export class Place implements ByteRange {
  readonly from: number;
  to: number;
  /** The member's name, for a value in an object. */
  readonly name: ByteRange | undefined;
  /** The places of a container's nulls, which all are the same element. */
  nulls: Map<PathStep, Place> | undefined = undefined;
  private readonly parent: Place | undefined;
  private readonly steps: readonly PathStep[];

  /** `steps` lead here from `parent`, or without one from the top of the document. */
  constructor({ from, to }: ByteRange, steps: readonly PathStep[], parent?: Place, name?: ByteRange) {
    this.from = from;
    this.to = to;
    this.steps = steps;
    this.parent = parent;
    this.name = name;
  }

  path(): PathStep[] {
    const parts = [this.steps];
    for (let place = this.parent; place; place = place.parent) parts.push(place.steps);
    return parts.reverse().flat();
  }
}
