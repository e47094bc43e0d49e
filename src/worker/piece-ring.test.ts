import { afterEach, expect, test, vi } from 'vitest';
import { RingReader, RingWriter } from './piece-ring.ts';
import { PIECE_BYTES } from './streamed-pieces.ts';

// Both ends run on one thread here, so each test keeps to calls that need not wait.

const at = (piece, byte = 0) => piece * PIECE_BYTES + byte;

function ringFrom(byteOffset, byteLength = 2 ** 33) {
  const reader = new RingReader(byteLength);
  const writer = new RingWriter(reader.memory);
  reader.startRun(byteOffset);
  const write = (piece) => writer.write(at(piece), new Uint8Array(PIECE_BYTES).fill(piece));
  const read = (offset) => {
    const target = new Uint8Array(3);
    return [...target.subarray(0, reader.read(target, offset))];
  };
  return { reader, writer, write, read, runStart: writer.nextRun() };
}

afterEach(() => vi.restoreAllMocks());

test('a run starts with a whole piece, also past 2^32, and a read ends with its piece or the document', () => {
  const { runStart, write, read } = ringFrom(at(5000, 9), at(5001, 1));
  expect(runStart).toBe(at(5000));
  [5000, 5001].forEach(write);
  expect([read(at(5000, 9)), read(at(5001, -2)), read(at(5001))]).toEqual([[136, 136, 136], [136, 136], [137]]);
});

test('the last pieces can be read again, and one that is overwritten or far ahead is a miss', () => {
  const { write, read } = ringFrom(0);
  for (let piece = 0; piece < 12; piece++) {
    write(piece);
    expect(read(at(piece))[0]).toBe(piece);
  }
  expect([read(at(9))[0], read(at(3)), read(at(40))]).toEqual([9, [], []]);
});

test('the writer drops a run that the reader has left', () => {
  const { reader, writer, write } = ringFrom(0);
  expect(write(0)).toBe(true);
  reader.startRun(at(70, 1));
  expect([write(1), writer.nextRun(), write(70)]).toEqual([false, at(70), true]);
});

test('bytes that are overwritten while they are copied are a miss', () => {
  const { reader, write } = ringFrom(0);
  write(0);
  const target = { length: 3, set: () => write(0) };
  expect(reader.read(target, 0)).toBe(0);
});

test('a reader waits only once for a writer that has failed', () => {
  const wait = vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  const { reader, read } = ringFrom(0);
  expect(read(0)).toEqual([]);
  reader.startRun(at(9));
  expect(read(at(9))).toEqual([]);
  expect(wait).toHaveBeenCalledTimes(1);
});
