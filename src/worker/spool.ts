import { Refusal } from '../core/jvm/refusal.ts';

/** The most that is written to the browser's private file system for one document or export. */
export const MAX_SPOOL_BYTES = 64e9;
/** Up to this size a spool stays in memory. */
const MEMORY_BYTES = 16 * 1024 * 1024;
/** A browser without a private file system (an insecure origin, some private windows) may hold this much in Blobs. */
const MAX_BYTES_WITHOUT_DISK = 1e9;
const FOLDER = 'peekson-spool';

interface SyncAccessHandle {
  write(bytes: Uint8Array): number;
  close(): void;
}

type SyncFileHandle = FileSystemFileHandle & { createSyncAccessHandle(): Promise<SyncAccessHandle> };

interface DiskFile {
  readonly file: FileSystemFileHandle;
  readonly access: SyncAccessHandle;
}

async function spoolFolder(): Promise<FileSystemDirectoryHandle> {
  return (await navigator.storage.getDirectory()).getDirectoryHandle(FOLDER, { create: true });
}

async function createDiskFile(name: string): Promise<DiskFile | undefined> {
  try {
    const file = (await (await spoolFolder()).getFileHandle(name, { create: true })) as SyncFileHandle;
    return { file, access: await file.createSyncAccessHandle() };
  } catch {
    return undefined;
  }
}

/** Collects bytes, in a worker, into a Blob that may be larger than memory. */
export class SpoolWriter {
  readonly #disk: DiskFile | undefined;
  /** Undefined once the bytes have moved to the disk. */
  #held: Uint8Array<ArrayBuffer>[] | undefined = [];
  #byteLength = 0;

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
    this.#byteLength += bytes.length;
    const limit = this.#disk ? MAX_SPOOL_BYTES : MAX_BYTES_WITHOUT_DISK;
    if (this.#byteLength > limit) {
      throw new Refusal('limit', `This needs more than ${limit / 1e9} GB of temporary storage, which is the limit.`);
    }
    if (this.#disk && this.#byteLength > MEMORY_BYTES) {
      for (const part of [...(this.#held ?? []), bytes]) writeWhole(this.#disk.access, part);
      this.#held = undefined;
    } else {
      this.#held?.push(bytes.slice());
    }
  }

  /** The Blob can be read until the spool is discarded. */
  async finish(): Promise<Blob> {
    this.#disk?.access.close();
    return this.#disk && !this.#held ? this.#disk.file.getFile() : new Blob(this.#held);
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
  const folder = (await spoolFolder()) as FileSystemDirectoryHandle & { keys(): AsyncIterable<string> };
  for await (const name of folder.keys()) {
    await navigator.locks.request(name, { ifAvailable: true }, (lock) => lock && folder.removeEntry(name));
  }
}
