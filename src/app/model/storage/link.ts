import { bytesOfBinary } from '../../../core/common/bytes.ts';
import { FORMAT_VERSION, FormatError, newerVersion, parseStored, type StoredWorkspace } from './workspace-format.ts';

/** Browsers take far more, but mail and chat programs do not. */
const MAX_LINK_CHARS = 100_000;
/** Stops a short link from unpacking to gigabytes. */
export const MAX_LINK_CONTENT_BYTES = 16e6;

const LINK_FRAGMENT = /^#v(\d+)\.(.*)$/s;

/** The fragment, with its `#`, that holds a workspace; undefined if it is too large for a link. */
export async function encodeLink(workspace: StoredWorkspace): Promise<string | undefined> {
  const content = new Blob([JSON.stringify(workspace)]);
  if (content.size > MAX_LINK_CONTENT_BYTES) return undefined;
  const packed = await new Response(content.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  if ((packed.byteLength * 4) / 3 > MAX_LINK_CHARS) return undefined;
  return `#v${workspace.peekson}.${toBase64Url(new Uint8Array(packed))}`;
}

/** @throws FormatError */
export async function decodeLink(fragment: string): Promise<StoredWorkspace> {
  const [, version, payload] = LINK_FRAGMENT.exec(fragment) ?? [];
  if (version === undefined) throw new FormatError('the part after # is damaged, or is not from Peekson.');
  if (Number(version) > FORMAT_VERSION) throw newerVersion(Number(version));
  try {
    return parseStored(await unpack(fromBase64Url(payload)));
  } catch (error) {
    if (error instanceof FormatError) throw error;
    throw new FormatError('it is damaged or cut off. Ask for it again, or for a workspace file.');
  }
}

/** The zlib format ends in a checksum, so a changed character fails here instead of giving other text. */
async function unpack(packed: Uint8Array<ArrayBuffer>): Promise<string> {
  const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  let byteLength = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    byteLength += piece.value.length;
    if (byteLength > MAX_LINK_CONTENT_BYTES) {
      throw new FormatError(`it unpacks to more than ${MAX_LINK_CONTENT_BYTES / 1e6} MB, which is the limit.`);
    }
    pieces.push(piece.value);
  }
  return new Blob(pieces).text();
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  // Mail programs wrap long lines, and a sentence's last mark gets copied along.
  const bare = decodeURIComponent(text).replace(/\s+|[.,;)>\]]+$/g, '');
  return bytesOfBinary(atob(bare.replaceAll('-', '+').replaceAll('_', '/')));
}
