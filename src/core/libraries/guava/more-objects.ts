import { boxerFor } from '../../jvm/boxes.ts';
import type { JClass } from '../../jvm/class.ts';
import { Declarations } from '../../jvm/define.ts';
import type { JObject, JRef, JValue } from '../../jvm/object.ts';
import { BOOLEAN, CHAR, DOUBLE, FLOAT, INT, LONG } from '../../jvm/primitives.ts';
import { classOf, requireNonNull } from '../../jvm/values.ts';
import { Holder } from '../../jdk/holder.ts';
import { membersFor, rejectingNull } from '../../jdk/member-tables.ts';
import { deepToString } from '../../jdk/util/array-contents.ts';

export const classes = new Declarations();

const PACKAGE = 'com.google.common.base';

class ToStringHelper extends Holder<{ name: string; omitsNulls: boolean; entries: [label: string, value: JRef][] }> {
  override toString(): string {
    const { name, omitsNulls, entries } = this.value;
    const shown = entries.filter(([, value]) => value !== null || !omitsNulls);
    return `${name}{${shown.map(([label, value]) => label + deepToString(value)).join(', ')}}`;
  }
}

const helperFor = (name: string): ToStringHelper =>
  new ToStringHelper(`${PACKAGE}.MoreObjects$ToStringHelper`, { name, omitsNulls: false, entries: [] });

classes.define(`final class ${PACKAGE}.MoreObjects`, {
  'static <T> T firstNonNull(T, T)': (first: JRef, second: JRef) =>
    first ?? requireNonNull(second, 'Both parameters are null'),
  ...rejectingNull({
    'static MoreObjects.ToStringHelper toStringHelper(Object)': (value: JObject) =>
      helperFor(classOf(value).simpleName),
    'static MoreObjects.ToStringHelper toStringHelper(Class<?>)': ({ simpleName }: JClass) => helperFor(simpleName),
    'static MoreObjects.ToStringHelper toStringHelper(String)': helperFor,
  }),
});

function addEntry(helper: ToStringHelper, label: string, value: JRef): ToStringHelper {
  helper.value.entries.push([label, value]);
  return helper;
}

classes.define(`final class ${PACKAGE}.MoreObjects$ToStringHelper`, {
  ...membersFor([BOOLEAN, CHAR, INT, LONG, FLOAT, DOUBLE, undefined], (type) => {
    const box = (value: JValue): JRef => (type ? boxerFor(type)(value) : (value as JRef));
    return {
      [`MoreObjects.ToStringHelper add(String, ${type ?? 'Object'})`]: (
        helper: ToStringHelper,
        name: string | null,
        value: JValue,
      ) => addEntry(helper, `${requireNonNull(name)}=`, box(value)),
      [`MoreObjects.ToStringHelper addValue(${type ?? 'Object'})`]: (helper: ToStringHelper, value: JValue) =>
        addEntry(helper, '', box(value)),
    };
  }),
  'MoreObjects.ToStringHelper omitNullValues()': (helper: ToStringHelper) => {
    helper.value.omitsNulls = true;
    return helper;
  },
});
