import type { JField } from '../../jvm/member.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { boxedClass } from '../../jvm/primitives.ts';
import { type JType, shortTypeName } from '../../jvm/types.ts';
import { classOf } from '../../jvm/values.ts';
import type { ByteRange } from '../../stream/byte-source.ts';
import { type Container, isScalar, look, preview, scalarText } from '../show/preview.ts';
import { boxedField } from '../show/shape.ts';
import { JsonElement } from '../tree/element.ts';
import { rawTypeOf } from '../types/canonical.ts';
import { culpritOf } from './blame.ts';
import type { ChoiceTable } from './choices.ts';
import type { Made, Origin, Origins } from './origins.ts';
import type { ValueNode } from './reports.ts';
import type { FailedCall } from './value-recorder.ts';

const CHILDREN_AT_A_TIME = 200;
const SCALAR_CHARS = 500;
const MAX_DEPTH = 64;
/** A value that an adapter moved is looked for only among this many neighbours. */
const MAX_SEARCHED = 256;

/** A value in its place in a bound tree. */
export interface Part {
  readonly label: string;
  readonly value: JRef;
  readonly field?: JField;
  readonly made?: Made;
  readonly unset?: boolean;
  readonly parent?: Part;
  /** The call that was reading it and threw. `value` is what that had built. */
  readonly failure?: FailedCall;
}

export function failedPart(failure: FailedCall, label = '', parent?: Part): Part {
  const { site, bytes } = failure.call;
  let filling = failure;
  while (!filling.call.target && filling.inner) filling = filling.inner;
  const value = filling.call.target ?? null;
  return {
    label,
    value,
    field: site.field,
    made: { value, resolution: site.resolution, bytes },
    parent,
    failure: filling,
  };
}

/** Turns bound values into plain data, a bounded number of nodes at a time. */
export class ValueTree {
  constructor(
    private readonly origins: Origins,
    private readonly choices: ChoiceTable,
    private readonly textAt: (bytes: ByteRange) => string,
  ) {}

  /** Breadth first, so that what is left out is the deepest. A container that failed is always opened. */
  nodes(roots: readonly Part[], maxNodes: number): ValueNode[] {
    const top: ValueNode[] = [];
    const queue = roots.map((part) => ({ part, siblings: top, depth: 0 }));
    for (const { part, siblings, depth } of queue) {
      const children: ValueNode[] = [];
      const node = { ...this.describe(part), children };
      siblings.push(node);
      if (node.childCount === 0 || depth >= MAX_DEPTH || (queue.length >= maxNodes && !part.failure)) continue;
      for (const child of this.parts(part, 0)) queue.push({ part: child, siblings: children, depth: depth + 1 });
    }
    return top;
  }

  /** Some children of a container, from the one at index `from` on. */
  parts(parent: Part, from: number, count = CHILDREN_AT_A_TIME): Part[] {
    const parts: Part[] = [];
    let index = 0;
    for (const part of this.allParts(parent)) {
      if (index++ >= from && parts.push(part()) >= count) break;
    }
    return parts;
  }

  private describe(part: Part): Omit<ValueNode, 'children'> {
    const { label, value, field, made, unset, failure } = part;
    const declared: JType | undefined = made?.resolution?.token.type ?? field?.type;
    const cls = value === null ? undefined : classOf(value);
    const looked = look(value);
    const common = {
      label,
      type: declared ? shortTypeName(declared) : cls ? shortTypeName(cls) : 'Object',
      actualType: declared && cls && cls !== boxedClass(rawTypeOf(declared)) ? shortTypeName(cls) : undefined,
      bytes: made?.bytes,
      code: field?.at ?? cls?.at,
      adapter: this.choices.indexOf(made?.resolution),
      unset,
      failed: failure && true,
    };
    if (failure && value === null) {
      const bytes = culpritOf(failure.error)?.bytes ?? common.bytes;
      return { ...common, bytes, kind: 'other', text: bytes ? this.textAt(bytes) : '', childCount: 0 };
    }
    if (isScalar(looked))
      return { ...common, kind: looked.kind, text: scalarText(looked, SCALAR_CHARS), childCount: 0 };
    if (isInsideItself(part)) return { ...common, kind: 'cycle', text: 'refers to a value around it', childCount: 0 };
    const childCount = looked.kind === 'object' ? looked.fields.length : looked.size + (failure?.inner ? 1 : 0);
    return { ...common, kind: looked.kind, text: '', childCount };
  }

  /** Each is worked out only when it is called. */
  private *allParts(parent: Part): Generator<() => Part> {
    const looked = look(parent.value);
    if (isScalar(looked)) return;
    const origin = this.origins.at(parent.made?.bytes?.from);
    const failure = parent.failure?.inner;
    if (looked.kind === 'object') {
      for (const field of looked.fields) {
        const isFailed = failure?.call.site.field === field;
        yield () => (isFailed ? failedPart(failure, field.name, parent) : this.fieldPart(field, parent, origin));
      }
      return;
    }
    yield* this.elementParts(looked, parent, origin);
    const step = failure?.call.path.at(-1);
    if (failure) yield () => failedPart(failure, typeof step === 'string' ? preview(step) : String(step ?? ''), parent);
  }

  private *elementParts(
    container: Exclude<Container, { kind: 'object' }>,
    parent: Part,
    origin?: Origin,
  ): Generator<() => Part> {
    let count = 0;
    if (container.kind === 'list') {
      for (const value of container.items) {
        const index = count++;
        yield () => ({
          label: String(index),
          value,
          parent,
          made: this.trace(value, origin?.children?.[index], origin),
        });
      }
      return;
    }
    const byName = new Map(origin?.children?.map((child) => [child.name, child]));
    for (const [key, value] of container.entries) {
      const index = count++;
      yield () => {
        const looked = look(key);
        const expected = (isScalar(looked) && byName.get(looked.text)) || origin?.children?.[index];
        return { label: preview(key), value, parent, made: this.trace(value, expected, origin) };
      };
    }
  }

  private fieldPart(field: JField, parent: Part, origin: Origin | undefined): Part {
    const object = parent.value as JObject;
    const value = boxedField(field, object);
    const part = { label: field.name, value, field, parent };
    const filled = this.origins.fieldsOf(object);
    if (!filled) {
      const namesake = origin?.children?.findLast(({ name }) => name === field.name);
      return { ...part, made: this.trace(value, namesake, origin) };
    }
    const made = filled.get(field);
    if (!made) return { ...part, unset: !parent.failure && !this.origins.isFull };
    // A null leaves a primitive as it was; any other difference is the work of later code.
    return { ...part, made: made.value === null || isSame(made.value, value) ? made : undefined };
  }

  /** Where a value came from that no field accounts for: the expected place if it fits, else the one neighbour that does. */
  private trace(value: JRef, expected: Origin | undefined, container: Origin | undefined): Made | undefined {
    const known = value instanceof JObject ? this.origins.madeOf(value) : undefined;
    if (known) return known;
    if (value instanceof JsonElement && value.place) return madeAt(value.place, value);
    const searched = (container?.children?.length ?? Infinity) <= MAX_SEARCHED ? container?.children : undefined;
    const fitting =
      expected && couldGive(expected, value) ? [expected] : searched?.filter((each) => couldGive(each, value));
    if (fitting?.length !== 1) return undefined;
    return fitting[0].made && isSame(fitting[0].made.value, value) ? fitting[0].made : madeAt(fitting[0], value);
  }
}

function madeAt({ from, to }: ByteRange, value: JRef): Made {
  return { value, resolution: undefined, bytes: { from, to } };
}

function isSame(left: JRef, right: JRef): boolean {
  if (left === right) return true;
  const [one, other] = [look(left), look(right)];
  return isScalar(one) && isScalar(other) && one.kind === other.kind && one.text === other.text;
}

function couldGive({ made, children, text }: Origin, value: JRef): boolean {
  if (made && isSame(made.value, value)) return true;
  const looked = look(value);
  if (!isScalar(looked)) return children !== undefined && !made;
  return looked.text === text || (looked.kind === 'number' && text !== '' && Number(looked.text) === Number(text));
}

function isInsideItself({ value, parent }: Part): boolean {
  for (let outer = parent; outer; outer = outer.parent) if (outer.value === value) return true;
  return false;
}
