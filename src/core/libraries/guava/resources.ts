import { Holder } from '../../jdk/holder.ts';
import type { JCharset } from '../../jdk/io/charset.ts';
import { decodingReader } from '../../jdk/io/readers.ts';
import { defineRejectingNull } from '../../jdk/member-tables.ts';
import { ResourceUrl } from '../../jdk/reflect/resources.ts';
import { Declarations } from '../../jvm/define.ts';
import type { JObject } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';

export const classes = new Declarations();

const CHAR_SOURCE = 'com.google.common.io.CharSource';

classes.define(`abstract class ${CHAR_SOURCE}`, {
  'Reader openStream()': ({ value }: Holder<() => JObject>) => value(),
});

defineRejectingNull(classes, 'final class com.google.common.io.Resources', {
  'static CharSource asCharSource(URL, Charset)': (url: JObject, charset: JCharset) => {
    if (!(url instanceof ResourceUrl)) throw unsupported('Using the network');
    return new Holder(CHAR_SOURCE, () => decodingReader(url.open(), charset));
  },
});
