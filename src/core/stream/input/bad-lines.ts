import { concatenate } from '../../common/bytes.ts';
import { LINE_FEED, SPACE } from '../ascii.ts';
import type { ByteSource } from '../byte-source.ts';
import { faultBefore, readsLenientlyAsMeant } from '../explain/trial-reading.ts';
import { bytesSource } from '../memory-source.ts';
import { decodeText } from '../utf8.ts';
import { lineBlocksOf, lineEnd } from './line-blocks.ts';
import { addLine, type LineList } from './line-list.ts';
import { piecewiseSource } from './piecewise-source.ts';

/** A new reader starts after each bad line, so its buffer must be cheap. */
const BUFFER_BYTES = 1 << 13;

/**
 * JSON Lines in which each line that is not a whole document has become spaces, so that all else keeps its place. It
 * can be read once, from front to back, and `skipped` grows as it is.
 */
export function withoutBadLines(lines: ByteSource, lenient: boolean): { source: ByteSource; skipped: LineList } {
  const skipped: LineList = { count: 0, numbers: [] };

  function* blanked(): Generator<Uint8Array> {
    let firstLine = 1;
    for (const block of lineBlocksOf(lines)) {
      // Only a text's first line may have a byte order mark, so each later check starts at the line feed before.
      const leadBytes = firstLine === 1 ? 0 : 1;
      const text = concatenate([new Uint8Array(leadBytes).fill(LINE_FEED), block]);
      blankBadLines(text, firstLine - leadBytes);
      for (let at = -1; (at = block.indexOf(LINE_FEED, at + 1)) >= 0;) firstLine++;
      yield text.subarray(leadBytes);
    }
  }

  function blankBadLines(text: Uint8Array, firstLine: number): void {
    for (let from = 0, line = firstLine; from < text.length;) {
      const fault = faultBefore(Infinity, bytesSource(text.subarray(from)), { lines: true, bufferBytes: BUFFER_BYTES });
      if (!fault || fault.code === 'empty') return;
      const at = from + fault.at.byteOffset;
      const start = at === 0 ? 0 : text.lastIndexOf(LINE_FEED, at - 1) + 1;
      from = lineEnd(text, at);
      line += fault.at.line - 1;
      if (lenient && fault.code !== 'invalid-utf8' && readsLenientlyAsMeant(decodeText(text, start, from), true, true))
        continue;
      text.fill(SPACE, start, from);
      addLine(skipped, line);
    }
  }

  return { source: piecewiseSource(blanked()), skipped };
}
