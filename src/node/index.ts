export type { ByteSource } from '../core/stream/byte-source.ts';
