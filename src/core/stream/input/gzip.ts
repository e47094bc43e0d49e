import CRC32 from 'crc-32';
import { FlateErrorCode, Gunzip } from 'fflate';
import { UnreadableInputError, type ByteSource } from '../byte-source.ts';
import { MAX_UNPACKED_BYTES } from '../limits.ts';
import { concatenate, piecesOf } from './piecewise-source.ts';

/** Small, because a piece can unpack to a thousand times its size. */
const PIECE_BYTES = 1 << 11;
const TRAILER_BYTES = 8;
/** More than a member can end in. */
const MOST_FINAL_ZEROS = 16;
/** Enough to reach back over a member's header to the trailer before it. */
const LOOK_BACK_BYTES = 1 << 17;

const CUT_OFF = 'the gzip data is cut off';
const DAMAGED = 'the gzip data is damaged';

/**
 * The content of a gzip file, all its members in turn. fflate does not check a member's checksum, so that is done here.
 * @throws UnreadableInputError after all that could be unpacked.
 */
export function* gunzip(source: ByteSource, maxBytes = MAX_UNPACKED_BYTES): Generator<Uint8Array> {
  const unpacked: Uint8Array[] = [];
  const packed = new RecentBytes();
  let unpackedBytes = 0;
  let checksum = 0;
  let memberBytes = 0;
  /** Tapes and block devices pad a file with zeros, so these wait until something follows them. */
  let heldZeros = 0;

  const inflater = new Gunzip((piece) => {
    unpacked.push(piece);
    unpackedBytes += piece.length;
    memberBytes += piece.length;
    checksum = CRC32.buf(piece, checksum);
    if (unpackedBytes > maxBytes) {
      throw new UnreadableInputError(`the gzip data unpacks to more than the limit of ${maxBytes / 1e9} GB`);
    }
  });
  const push = (piece: Uint8Array): void => {
    packed.add(piece);
    inflater.push(piece);
  };
  // A trailer holds the checksum, then the low 32 bits of the size.
  const hasTrailerBefore = (endOffset: number): boolean =>
    packed.int32At(endOffset - TRAILER_BYTES) === checksum && packed.int32At(endOffset - 4) === (memberBytes | 0);
  const endMember = (endOffset: number, problem: string): void => {
    if (!hasTrailerBefore(endOffset)) throw new UnreadableInputError(problem);
    checksum = memberBytes = 0;
  };
  inflater.onmember = (startOffset) => endMember(startOffset, `${DAMAGED}: its checksum is wrong`);

  try {
    for (const piece of piecesOf(source, PIECE_BYTES)) {
      const length = piece.findLastIndex((byte) => byte !== 0) + 1;
      if (length > 0) {
        for (; heldZeros > 0; heldZeros -= Math.min(heldZeros, PIECE_BYTES)) {
          push(new Uint8Array(Math.min(heldZeros, PIECE_BYTES)));
          yield* unpacked.splice(0);
        }
        push(piece.slice(0, length));
        yield* unpacked.splice(0);
      }
      heldZeros += piece.length - length;
    }
    for (let left = Math.min(heldZeros, MOST_FINAL_ZEROS); left > 0 && !hasTrailerBefore(packed.byteLength); left--) {
      push(new Uint8Array(1));
    }
    inflater.push(new Uint8Array(), true);
    endMember(packed.byteLength, `${DAMAGED} or cut off: its checksum is wrong`);
  } catch (error) {
    yield* unpacked.splice(0);
    throw inPlainWords(error);
  }
  yield* unpacked;
}

function inPlainWords(error: unknown): unknown {
  const isFromInflater =
    error instanceof Error && error.name === 'Error' && 'code' in error && typeof error.code === 'number';
  if (!isFromInflater) return error;
  return new UnreadableInputError(
    error.code === FlateErrorCode.UnexpectedEOF ? CUT_OFF : `${DAMAGED}: ${error.message}`,
  );
}

/** The last stretch of a stream. */
class RecentBytes {
  byteLength = 0;
  private readonly pieces: Uint8Array[] = [];
  private keptBytes = 0;

  add(piece: Uint8Array): void {
    this.pieces.push(piece);
    this.byteLength += piece.length;
    this.keptBytes += piece.length;
    while (this.keptBytes - this.pieces[0].length > LOOK_BACK_BYTES)
      this.keptBytes -= this.pieces.splice(0, 1)[0].length;
  }

  /** Little-endian, at an offset in the whole stream. */
  int32At(byteOffset: number): number | undefined {
    let bytes: Uint8Array = new Uint8Array();
    let start = byteOffset - (this.byteLength - this.keptBytes);
    if (start < 0) return undefined;
    for (const piece of this.pieces) {
      if (start < piece.length && bytes.length < 4) bytes = concatenate(bytes, piece.subarray(start, start + 4));
      start = Math.max(0, start - piece.length);
    }
    return bytes.length < 4 ? undefined : new DataView(bytes.buffer).getInt32(0, true);
  }
}
