import CRC32 from 'crc-32';
import { Declarations } from '../../jvm/define.ts';
import { arrayIndex } from '../../jvm/exception.ts';
import { bytesOf, type Bytes } from '../../jvm/text.ts';
import { itemsOf } from '../member-tables.ts';
import { Holder } from '../holder.ts';

export const classes = new Declarations();

function update(checksum: Holder<number>, bytes: Uint8Array): void {
  checksum.value = CRC32.buf(bytes, checksum.value);
}

classes.define('interface java.util.zip.Checksum', {
  'void update(int)': (checksum: Holder<number>, byte: number) => update(checksum, Uint8Array.of(byte)),
  'default void update(byte[])': (checksum: Holder<number>, bytes: Bytes) => update(checksum, bytesOf(bytes)),
  'void update(byte[], int, int)': (checksum: Holder<number>, bytes: Bytes, offset: number, length: number) => {
    if (offset + length > itemsOf(bytes).length || offset < 0 || length < 0) throw arrayIndex();
    update(checksum, bytesOf(bytes, offset, offset + length));
  },
  'long getValue()': (checksum: Holder<number>) => BigInt(checksum.value >>> 0),
  'void reset()': (checksum: Holder<number>) => void (checksum.value = 0),
});

classes.define('class java.util.zip.CRC32 implements Checksum', {
  'new()': () => new Holder('java.util.zip.CRC32', 0),
});
