export { JavaException } from './jvm/exception.ts';
export type { ByteRange, ByteSource } from './stream/byte-source.ts';
