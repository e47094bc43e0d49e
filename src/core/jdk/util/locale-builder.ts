import { capitalized } from '../../common/words.ts';
import { Declarations } from '../../jvm/define.ts';
import { JLocale } from './locale.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { Holder } from '../holder.ts';
import { membersFor } from '../member-tables.ts';

export const classes = new Declarations();

const WELL_FORMED = {
  language: /^[a-z]{2,8}$/i,
  script: /^[a-z]{4}$/i,
  region: /^([a-z]{2}|\d{3})$/i,
  variant: /^([a-z\d]{5,8}|\d[a-z\d]{3})$/i,
};

type Subtag = keyof typeof WELL_FORMED;
type Builder = Holder<Partial<Record<Subtag, string>>>;

classes.define('final class java.util.Locale$Builder', {
  'new()': () => new Holder('java.util.Locale$Builder', {}),
  ...membersFor(Object.keys(WELL_FORMED) as Subtag[], (subtag) => ({
    [`Locale.Builder set${capitalized(subtag)}(String)`]: (builder: Builder, text: string | null) => {
      if (text && !WELL_FORMED[subtag].test(text)) throw unsupported(`The ${subtag} "${text}" in a Locale.Builder`);
      builder.value[subtag] = text ?? '';
      return builder;
    },
  })),
  'Locale build()': ({ value: { language = '', region, variant, script } }: Builder) =>
    new JLocale(language, region, variant, script && capitalized(script.toLowerCase())),
});
