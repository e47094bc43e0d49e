import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import type { CHash } from '@noble/hashes/utils.js';
import type { JArray } from '../../jvm/array.ts';
import { Declarations } from '../../jvm/define.ts';
import { spend } from '../../jvm/environment.ts';
import { arrayIndex, illegalArgument, JavaException } from '../../jvm/exception.ts';
import { JObject } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { byteArrayOf, bytesOf, type Bytes } from '../../jvm/text.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { arraysEqual } from '../util/array-contents.ts';
import { defineException, MESSAGE_CONSTRUCTORS } from '../lang/define-exception.ts';

export const classes = new Declarations();

interface Hasher {
  readonly outputLen: number;
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array;
}

export const STEPS_PER_BYTE = 3;

export const ALGORITHMS: readonly (readonly [names: RegExp, algorithm: CHash])[] = [
  [/^MD5$/i, md5],
  [/^SHA(-?1)?$/i, sha1],
  [/^SHA-?224$/i, sha224],
  [/^SHA-?256$/i, sha256],
  [/^SHA-?384$/i, sha384],
  [/^SHA-?512$/i, sha512],
];

/** How the names of the JDK's other algorithms begin; those with digits are object identifiers. */
const OTHER_ALGORITHM = /^(MD2|SHA3-|SHA-?512\/|OID\.|\d)/i;

function createHasher(name: string): Hasher {
  const algorithm = ALGORITHMS.find(([names]) => names.test(name))?.[1];
  if (algorithm) return algorithm.create();
  if (OTHER_ALGORITHM.test(name)) throw unsupported(`The digest ${name}`);
  throw new JavaException('java.security.NoSuchAlgorithmException', `${name} MessageDigest not available`);
}

class MessageDigest extends JObject {
  static override javaName = 'java.security.MessageDigest';
  hasher: Hasher;

  constructor(readonly algorithm: string) {
    super();
    this.hasher = createHasher(algorithm);
  }

  update(bytes: Uint8Array): void {
    spend(STEPS_PER_BYTE * bytes.length);
    this.hasher.update(bytes);
  }

  reset(): void {
    this.hasher = createHasher(this.algorithm);
  }

  digest(): JArray<number> {
    const hash = this.hasher.digest();
    this.reset();
    return byteArrayOf(hash);
  }
}

classes.define('abstract class java.security.MessageDigest', {
  'static MessageDigest getInstance(String)': (name: string | null) =>
    new MessageDigest(requireNonNull(name, 'null algorithm name')),
  'static boolean isEqual(byte[], byte[])': (left: Bytes, right: Bytes) => arraysEqual(left, right),
  'final String getAlgorithm()': (digest: MessageDigest) => digest.algorithm,
  'final int getDigestLength()': (digest: MessageDigest) => digest.hasher.outputLen,
  'void update(byte)': (digest: MessageDigest, byte: number) => digest.update(Uint8Array.of(byte)),
  'void update(byte[])': (digest: MessageDigest, bytes: Bytes) => digest.update(bytesOf(bytes)),
  'void update(byte[], int, int)': (digest: MessageDigest, bytes: Bytes, offset: number, length: number) => {
    if (bytes === null) throw illegalArgument('No input buffer given');
    if (offset + length > bytes.items.length) throw illegalArgument('Input buffer too short');
    if (length !== 0 && (offset < 0 || length < 0)) throw arrayIndex();
    digest.update(bytesOf(bytes, offset, offset + length));
  },
  'void reset()': (digest: MessageDigest) => digest.reset(),
  'byte[] digest()': (digest: MessageDigest) => digest.digest(),
  'byte[] digest(byte[])': (digest: MessageDigest, bytes: Bytes) => {
    digest.update(bytesOf(bytes));
    return digest.digest();
  },
});

defineException(classes, 'class java.security.GeneralSecurityException extends Exception');
defineException(classes, 'class java.security.NoSuchAlgorithmException extends GeneralSecurityException');
defineException(
  classes,
  'class java.security.InvalidParameterException extends IllegalArgumentException',
  MESSAGE_CONSTRUCTORS,
);
