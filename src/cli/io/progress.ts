import { formatCount } from '../../core/common/words.ts';
import type { ByteSource } from '../../core/stream/byte-source.ts';
import { canShowStatus, output, showStatus } from './output.ts';

const FIRST_REPORT_MS = 1000;
const REPORT_EVERY_MS = 200;

/** The same source, which flushes the results before it waits on a pipe, and shows its progress on a terminal. */
export function watched(source: ByteSource): ByteSource {
  const { byteLength } = source;
  let nextReportMs = performance.now() + FIRST_REPORT_MS;
  return {
    byteLength,
    read(target, byteOffset) {
      if (byteLength === undefined) output.flush();
      if (canShowStatus && byteOffset >= 1e6 && performance.now() >= nextReportMs) {
        nextReportMs = performance.now() + REPORT_EVERY_MS;
        const share = byteLength
          ? ` of ${megabytes(byteLength)} (${Math.floor((100 * byteOffset) / byteLength)}%)`
          : '';
        showStatus(`read ${megabytes(byteOffset)}${share}`);
      }
      return source.read(target, byteOffset);
    },
  };
}

function megabytes(bytes: number): string {
  return `${formatCount(Math.round(bytes / 1e6))} MB`;
}
