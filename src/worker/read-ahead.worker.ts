// Streams a document into shared memory for a job, which can only read synchronously. It lasts as long as that job.
import { RingWriter } from './piece-ring.ts';
import { streamedPieces } from './streamed-pieces.ts';

export interface ReadAheadRequest {
  readonly blob: Blob;
  readonly memory: SharedArrayBuffer;
}

async function readAhead({ blob, memory }: ReadAheadRequest): Promise<never> {
  const ring = new RingWriter(memory);
  for (;;) {
    for await (const { from, bytes } of streamedPieces(blob, ring.nextRun())) {
      if (!ring.write(from, bytes)) break;
    }
  }
}

addEventListener('message', ({ data }: MessageEvent<ReadAheadRequest>) => void readAhead(data));
