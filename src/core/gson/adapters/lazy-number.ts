import type { JRef } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { ReflectingAdapter } from '../adapter.ts';
import type { GsonWriter } from '../io/writer.ts';
import type { LazyNumber } from '../tree/numbers.ts';
import { builtIn } from './built-in.ts';

/** What reflection makes of a parsed number that stands where no `Number` is declared: an object with its text. */
class LazyNumberByReflection extends ReflectingAdapter<LazyNumber> {
  protected override readValue(): JRef {
    throw unsupported('Reading a LazilyParsedNumber by reflection');
  }

  protected override writeValue(writer: GsonWriter, { text }: LazyNumber): void {
    writer.beginObject().name('value').stringValue(text).endObject();
  }
}

/** For a Gson that has no adapter of its own for them. */
export const REFLECTED_LAZY_NUMBERS = builtIn(
  'reflection on parsed numbers',
  'it is not a LazilyParsedNumber',
  ({ raw }) => raw.name === 'com.google.gson.internal.LazilyParsedNumber',
  ({ raw }) => new LazyNumberByReflection(raw),
);
