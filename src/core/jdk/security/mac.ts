import { hmac } from '@noble/hashes/hmac.js';
import type { CHash } from '@noble/hashes/utils.js';
import { Declarations } from '../../jvm/define.ts';
import { spend } from '../../jvm/environment.ts';
import { illegalArgument, illegalState } from '../../jvm/exception.ts';
import type { JRef } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { byteArrayOf, bytesOf, type Bytes } from '../../jvm/text.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { Holder } from '../holder.ts';
import { defineException } from '../lang/define-exception.ts';
import { ALGORITHMS, STEPS_PER_BYTE } from './message-digest.ts';

export const classes = new Declarations();

type Key = Holder<{ bytes: Uint8Array; algorithm: string }>;

interface MacState {
  readonly algorithm: string;
  readonly hash: CHash;
  keyed?: { readonly key: Uint8Array; running: ReturnType<typeof hmac.create> };
}

type Mac = Holder<MacState>;

function createMac(algorithm: string): Mac {
  const digest = /^Hmac(MD5|SHA\d+)$/i.exec(algorithm)?.[1] ?? '';
  const hash = ALGORITHMS.find(([names]) => names.test(digest))?.[1];
  if (!hash) throw unsupported(`The MAC algorithm ${algorithm}`);
  return new Holder('javax.crypto.Mac', { algorithm, hash });
}

function start({ value: state }: Mac, key: Uint8Array): void {
  state.keyed = { key, running: hmac.create(state.hash, key) };
}

function update({ value: { keyed } }: Mac, bytes: Bytes): NonNullable<MacState['keyed']> {
  if (!keyed) throw illegalState('MAC not initialized');
  spend(STEPS_PER_BYTE * (bytes?.items.length ?? 0));
  if (bytes) keyed.running.update(bytesOf(bytes));
  return keyed;
}

function finish(mac: Mac, bytes: Bytes = null): JRef {
  const { key, running } = update(mac, bytes);
  start(mac, key);
  return byteArrayOf(running.digest());
}

classes.define('interface javax.crypto.SecretKey extends java.security.Key');
classes.define('class javax.crypto.spec.SecretKeySpec implements SecretKey', {
  'new(byte[], String)': (bytes: Bytes, algorithm: string | null) => {
    if (bytes === null || algorithm === null) throw illegalArgument('Missing argument');
    if (bytes.items.length === 0) throw illegalArgument('Empty key');
    return new Holder('javax.crypto.spec.SecretKeySpec', { bytes: bytesOf(bytes), algorithm });
  },
  'String getAlgorithm()': (key: Key) => key.value.algorithm,
  'String getFormat()': () => 'RAW',
  'byte[] getEncoded()': (key: Key) => byteArrayOf(key.value.bytes),
});

classes.define('class javax.crypto.Mac', {
  'static Mac getInstance(String)': (name: string | null) => createMac(requireNonNull(name, 'null algorithm name')),
  'final String getAlgorithm()': (mac: Mac) => mac.value.algorithm,
  'final void init(java.security.Key)': (mac: Mac, key: JRef) => {
    if (!(key instanceof Holder)) throw unsupported('A key that is no SecretKeySpec');
    start(mac, (key as Key).value.bytes);
  },
  'final void update(byte[])': (mac: Mac, bytes: Bytes) => void update(mac, bytes),
  'final byte[] doFinal()': (mac: Mac) => finish(mac),
  'final byte[] doFinal(byte[])': finish,
});

defineException(classes, 'class java.security.KeyException extends GeneralSecurityException');
defineException(classes, 'class java.security.InvalidKeyException extends KeyException');
