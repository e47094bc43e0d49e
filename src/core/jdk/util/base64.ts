import { ISO_8859_1 } from '../io/charset.ts';
import { joinTexts } from './collections/collection.ts';
import { Declarations } from '../../jvm/define.ts';
import { spend } from '../../jvm/environment.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import { byteArrayOf, bytesOf, textOfUnits, type Bytes } from '../../jvm/text.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { itself, membersFor } from '../member-tables.ts';
import { Holder } from '../holder.ts';

export const classes = new Declarations();

const STEPS_PER_BYTE = 10;
const LETTERS_AND_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

interface Base64Style {
  readonly alphabet: string;
  readonly padded: boolean;
  /** MIME's way: lines when writing, and no complaint about foreign characters when reading. */
  readonly lines?: { readonly length: number; readonly separator: string };
}

const BASIC: Base64Style = { alphabet: `${LETTERS_AND_DIGITS}+/`, padded: true };
const STYLES: Readonly<Record<string, Base64Style>> = {
  '': BASIC,
  Url: { ...BASIC, alphabet: `${LETTERS_AND_DIGITS}-_` },
  Mime: { ...BASIC, lines: { length: 76, separator: '\r\n' } },
};

function encodeBase64(bytes: Uint8Array, { alphabet, padded, lines }: Base64Style): string {
  spend(STEPS_PER_BYTE * bytes.length);
  const standard = btoa(textOfUnits(bytes)).replaceAll('+', alphabet[62]).replaceAll('/', alphabet[63]);
  const text = padded ? standard : standard.replaceAll('=', '');
  return lines && lines.length > 0
    ? joinTexts(text.match(new RegExp(`.{1,${lines.length}}`, 'g')) ?? [], itself, lines.separator)
    : text;
}

function decodeBase64(input: Uint8Array, { alphabet, lines }: Base64Style): Uint8Array {
  if (input.length === 1 && !lines) throw illegalArgument('Input byte[] should at least have 2 bytes for base64 bytes');
  spend(STEPS_PER_BYTE * input.length);
  const text = textOfUnits(input);
  const paddingAt = `${text}=`.indexOf('=');
  const foreign = new RegExp(`[^a-zA-Z0-9${alphabet.slice(62).replace('-', '\\-')}]`, 'g');
  const foreignAt = lines ? -1 : text.slice(0, paddingAt).search(foreign);
  if (foreignAt >= 0)
    throw illegalArgument(`Illegal base64 character ${((input[foreignAt] << 24) >> 24).toString(16)}`);
  const digits = text.slice(0, paddingAt).replace(foreign, '');
  const spare = digits.length % 4;
  const paddingEnd = paddingAt + (spare === 2 ? 2 : 1);
  if (paddingAt < text.length && (spare === 0 || text[paddingEnd - 1] !== '='))
    throw illegalArgument('Input byte array has wrong 4-byte ending unit');
  if (spare === 1) throw illegalArgument('Last unit does not have enough valid bits');
  const strayAt = text.slice(paddingEnd).search(lines ? /[a-zA-Z0-9+/]/ : /./s);
  if (strayAt >= 0)
    throw illegalArgument(`Input byte array has incorrect ending byte at ${paddingEnd + strayAt + (lines ? 1 : 0)}`);
  return ISO_8859_1.encode(atob(digits.replaceAll(alphabet[62], '+').replaceAll(alphabet[63], '/')));
}

type Coder = Holder<Base64Style>;

const encoderOf = (style: Base64Style): Coder => new Holder('java.util.Base64$Encoder', style);

classes.define('class java.util.Base64', {
  ...membersFor(Object.entries(STYLES), ([name, style]) => ({
    [`static Base64.Encoder get${name}Encoder()`]: () => encoderOf(style),
    [`static Base64.Decoder get${name}Decoder()`]: () => new Holder('java.util.Base64$Decoder', style),
  })),
  'static Base64.Encoder getMimeEncoder(int, byte[])': (length: number, separator: Bytes) =>
    encoderOf({ ...BASIC, lines: { length: length & ~3, separator: textOfUnits(bytesOf(separator)) } }),
});

classes.define('class java.util.Base64$Encoder', {
  'String encodeToString(byte[])': (coder: Coder, bytes: Bytes) => encodeBase64(bytesOf(bytes), coder.value),
  'byte[] encode(byte[])': (coder: Coder, bytes: Bytes) =>
    byteArrayOf(ISO_8859_1.encode(encodeBase64(bytesOf(bytes), coder.value))),
  'Base64.Encoder withoutPadding()': (coder: Coder) => encoderOf({ ...coder.value, padded: false }),
});

classes.define('class java.util.Base64$Decoder', {
  'byte[] decode(String)': (coder: Coder, text: string | null) =>
    byteArrayOf(decodeBase64(ISO_8859_1.encode(requireNonNull(text)), coder.value)),
  'byte[] decode(byte[])': (coder: Coder, bytes: Bytes) => byteArrayOf(decodeBase64(bytesOf(bytes), coder.value)),
});
