export type { ByteSource } from '../core/stream/byte-source.ts';
export { fileSource, stdinSource, type FileSource } from './file-source.ts';
export { temporarySpool, type TemporarySpool } from './temporary-spool.ts';
