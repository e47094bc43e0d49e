import type { JClass } from '../../jvm/class.ts';
import type { JRef } from '../../jvm/object.ts';
import { classOf, isInstance } from '../../jvm/values.ts';
import { type TypeAdapter, WrappingAdapter } from '../adapter.ts';
import { jsonSyntax, placed } from '../errors.ts';
import type { GsonReader } from '../io/reader.ts';

/** Lets the adapter of a whole hierarchy serve one of its classes. */
export class SubtypeCheck extends WrappingAdapter {
  constructor(
    inner: TypeAdapter,
    private readonly wanted: JClass,
  ) {
    super(inner);
  }

  override read(reader: GsonReader): JRef {
    const value = super.read(reader);
    if (value === null || isInstance(value, this.wanted)) return value;
    throw jsonSyntax(
      `Expected a ${this.wanted.name} but was ${classOf(value).name}${placed(`path ${reader.getPreviousPath()}`)}`,
    );
  }
}
