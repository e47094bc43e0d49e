import { expect, test } from 'vitest';
import { textSource } from '../stream/memory-source.ts';
import { TokenStream } from '../stream/token-stream.ts';
import { decodeText } from '../stream/utf8.ts';
import { copyRespelled } from './respell.ts';

test.each([
  [`'é"\\'\\u0041\t\\\n🌱'`, '"é\\"\'\\u0041\\t\\n🌱"'],
  ["''", '""'],
  ['a"é', '"a\\"é"'],
  ['TRUE', 'true'],
  ['1E5', '1E5'],
])('respells %j, whatever the size of the pieces', (text, expected) => {
  for (const bufferBytes of [1, 2, 5, 4096]) {
    let written = '';
    const reader = new TokenStream(textSource(text), { lenient: true, bufferBytes });
    copyRespelled(reader, (bytes, from, to) => (written += decodeText(bytes, from, to)));
    expect(written).toBe(expected);
  }
});
