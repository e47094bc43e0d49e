import { Declarations } from '../../jvm/define.ts';
import type { JEnum } from '../../jvm/enum.ts';
import { reserve } from '../../jvm/environment.ts';
import type { JRef } from '../../jvm/object.ts';
import { textOf } from '../../jvm/text.ts';
import { defineRejectingNull } from '../member-tables.ts';

export const classes = new Declarations();

function normalize(text: JRef, form: JEnum): string {
  const normal = textOf(text).normalize(form.name);
  reserve(2 * normal.length);
  return normal;
}

defineRejectingNull(classes, 'final class java.text.Normalizer', {
  'static String normalize(CharSequence, Normalizer.Form)': normalize,
  'static boolean isNormalized(CharSequence, Normalizer.Form)': (text: JRef, form: JEnum) =>
    normalize(text, form) === textOf(text),
});

classes.defineEnum('final enum java.text.Normalizer$Form', ['NFD', 'NFC', 'NFKD', 'NFKC']);
