import { Refusal } from '../core/jvm/refusal.ts';

/** The most that is written to the browser's private file system for one document or export. */
const MAX_SPOOL_BYTES = 64e9;
/** Each write has a high fixed cost, above all in a private window. A spool of one block never touches the disk. */
const BLOCK_BYTES = 16 * 1024 * 1024;
/** A browser without a private file system (an insecure origin, some private windows) may hold this much in Blobs. */
const MAX_BYTES_WITHOUT_DISK = 1e9;
const FOLDER = 'peekson-spool';

interface SyncAccessHandle {
  write(bytes: Uint8Array): number;
  close(): void;
}

type SyncFileHandle = FileSystemFileHandle & { createSyncAccessHandle(): Promise<SyncAccessHandle> };

type ListableFolder = FileSystemDirectoryHandle & { keys(): AsyncIterable<string> };

interface DiskFile {
  readonly file: FileSystemFileHandle;
  readonly access: SyncAccessHandle;
}

async function spoolFolder(create: boolean): Promise<FileSystemDirectoryHandle> {
  return (await navigator.storage.getDirectory()).getDirectoryHandle(FOLDER, { create });
}

async function createDiskFile(name: string): Promise<DiskFile | undefined> {
  try {
    const file = (await (await spoolFolder(true)).getFileHandle(name, { create: true })) as SyncFileHandle;
    return { file, access: await file.createSyncAccessHandle() };
  } catch {
    return undefined;
  }
}

/** Collects bytes, in a worker, into a Blob that may be larger than memory. */
export class SpoolWriter {
  readonly #disk: DiskFile | undefined;
  /** Full blocks, where there is no disk to put them on. */
  readonly #parts: Blob[] = [];
  /** The system gives it memory only as it is written. */
  readonly #block = new Uint8Array(BLOCK_BYTES);
  #blockLength = 0;
  #flushedBytes = 0;

  private constructor(disk: DiskFile | undefined) {
    this.#disk = disk;
  }

  /** @param name From `claimSpool`, which the page calls. */
  static async open(name: string): Promise<SpoolWriter> {
    return new SpoolWriter(await createDiskFile(name));
  }

  /**
   * Copies the bytes, so the caller may reuse them.
   * @throws Refusal past the size limit or the browser's storage quota.
   */
  write(bytes: Uint8Array): void {
    for (let rest = bytes; rest.length > 0;) {
      if (this.#blockLength === BLOCK_BYTES) this.#flush();
      const fitting = rest.subarray(0, BLOCK_BYTES - this.#blockLength);
      this.#block.set(fitting, this.#blockLength);
      this.#blockLength += fitting.length;
      rest = rest.subarray(fitting.length);
    }
  }

  /** A copy of the block that is being filled. Until the first is full, that is all. */
  lastBlock(): Blob {
    return new Blob([this.#block.subarray(0, this.#blockLength)]);
  }

  /**
   * The Blob can be read until the spool is discarded.
   * @throws Refusal as `write` does.
   */
  async finish(): Promise<Blob> {
    const disk = this.#flushedBytes > 0 ? this.#disk : undefined;
    try {
      if (disk) this.#flush();
    } finally {
      this.#disk?.access.close();
    }
    return disk ? disk.file.getFile() : new Blob([...this.#parts, this.lastBlock()]);
  }

  #flush(): void {
    const bytes = this.#block.subarray(0, this.#blockLength);
    this.#blockLength = 0;
    this.#flushedBytes += bytes.length;
    const limit = this.#disk ? MAX_SPOOL_BYTES : MAX_BYTES_WITHOUT_DISK;
    if (this.#flushedBytes > limit) {
      throw new Refusal('limit', `This needs more than ${limit / 1e9} GB of temporary storage, which is the limit.`);
    }
    if (this.#disk) writeWhole(this.#disk.access, bytes);
    else this.#parts.push(new Blob([bytes]));
  }
}

function writeWhole(access: SyncAccessHandle, bytes: Uint8Array): void {
  try {
    if (access.write(bytes) === bytes.length) return;
  } catch (error) {
    if (!(error instanceof DOMException && error.name === 'QuotaExceededError')) throw error;
  }
  throw new Refusal('limit', 'The browser’s storage quota is used up. Free some disk space, or use the command line.');
}

/** The page's hold on one spool file. */
export interface SpoolClaim {
  readonly name: string;
  /** Deletes the file. Stop the worker that writes it first. */
  discard(): void;
}

/**
 * Names a spool file, and holds a lock of that name until it is discarded or the tab closes. A file that nobody holds
 * a lock for is rubbish.
 */
export function claimSpool(): SpoolClaim {
  const name = `spool-${Date.now()}-${Math.random().toString(36).slice(2)}`;
  let discard = (): void => {};
  const discarded = new Promise<void>((resolve) => (discard = resolve));
  if ('locks' in navigator) void navigator.locks.request(name, () => discarded).then(sweepSpools);
  return { name, discard };
}

const SWEEP_ATTEMPTS = 10;
const SWEEP_PAUSE_MS = 500;

/** Deletes every spool file that no tab holds, those left by a crash included. */
export async function sweepSpools(): Promise<void> {
  if (!('locks' in navigator)) return;
  // A terminated worker keeps its file open for a moment.
  for (let attempt = 0; attempt < SWEEP_ATTEMPTS; attempt++) {
    try {
      return await removeUnclaimed();
    } catch {
      await new Promise((resolve) => setTimeout(resolve, SWEEP_PAUSE_MS));
    }
  }
}

async function removeUnclaimed(): Promise<void> {
  const folder = (await spoolFolder(false).catch(() => undefined)) as ListableFolder | undefined;
  if (!folder) return;
  for await (const name of folder.keys()) {
    await navigator.locks.request(name, { ifAvailable: true }, (lock) => lock && folder.removeEntry(name));
  }
}
