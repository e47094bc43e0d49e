// Reads the files that the command line or the page has found in a folder, and those in archives, within the limits.
import { unzipSync } from 'fflate';
import { formatCount } from '../common/words.ts';
import { decodeSourceFile, WrongEncodingError } from '../stream/input/source-file.ts';
import { type FileRole, isToolsJson, roleByName, roleInFolder } from './layout.ts';
import type { ProjectFile } from './source-sets.ts';

export const MOST_SOURCE_FILES = 20_000;
const MOST_PROJECT_BYTES = 200e6;
export const MOST_FOLDER_ENTRIES = 500_000;
const MOST_FILE_BYTES = 16 << 20;

export interface TextFile {
  readonly name: string;
  readonly text: string;
}

/** A JSON file of a project. If it was not read, its text is empty, and `unread` says why, to follow "it". */
export interface Fixture extends TextFile {
  readonly unread?: string;
}

export interface FoundFile {
  /** As messages show it. */
  readonly name: string;
  readonly path: string;
  readonly role: FileRole;
  readonly byteLength: number;
}

export interface ReadableFile extends FoundFile {
  read(): Uint8Array;
}

export interface ProjectContent {
  /** Of all source sets. */
  readonly files: readonly ProjectFile[];
  readonly configFiles: readonly TextFile[];
  readonly fixtures: readonly Fixture[];
}

/** The message is a whole sentence. */
export class UnreadableProjectError extends Error {
  override name = 'UnreadableProjectError';
}

const isInFolder = ({ path }: FoundFile): boolean => path.includes('/');

export const tooManyEntries = (folder: string): Error =>
  new UnreadableProjectError(
    `${folder} holds more than ${formatCount(MOST_FOLDER_ENTRIES)} files and folders, which is the limit. Give only the modules with the models and adapters.`,
  );

/** Those that are to be read: JSON is taken only while there is room. @throws UnreadableProjectError past the limits. */
export function withinLimits<File extends FoundFile>(found: readonly File[]): Set<File> {
  const code = found.filter(({ role }) => role === 'source' || role === 'config');
  const large = code.find(({ byteLength }) => byteLength > MOST_FILE_BYTES);
  if (large)
    throw new UnreadableProjectError(`${large.name}: a source file may have ${MOST_FILE_BYTES >> 20} MiB at most`);
  const taken = new Set([...code, ...found.filter((file) => file.role === 'archive' && !isInFolder(file))]);
  let room = MOST_PROJECT_BYTES - [...taken].reduce((sum, { byteLength }) => sum + byteLength, 0);
  if (room < 0 || code.filter(({ role }) => role === 'source').length > MOST_SOURCE_FILES) {
    throw new UnreadableProjectError(
      `The limit is ${formatCount(MOST_SOURCE_FILES)} source files and ${MOST_PROJECT_BYTES / 1e6} MB. Give only the modules with the models and adapters.`,
    );
  }
  for (const file of found.toSorted((one, other) => one.byteLength - other.byteLength)) {
    if (taken.has(file) || file.byteLength > Math.min(room, MOST_FILE_BYTES)) continue;
    room -= file.byteLength;
    taken.add(file);
  }
  return taken;
}

/**
 * Reads what a walk has found, in the order given.
 * @param encoding Of the sources.
 * @throws UnreadableProjectError, or WrongEncodingError for a source.
 */
export function readProject(found: readonly ReadableFile[], encoding?: string): ProjectContent {
  const admitted = withinLimits(found);
  const all = found.flatMap((file) =>
    file.role !== 'archive' ? file : admitted.has(file) ? filesInArchive(file) : [],
  );
  const taken = withinLimits(all);
  const withRole = (wanted: FileRole): ReadableFile[] => all.filter(({ role }) => role === wanted);
  const files = withRole('source').map((file) => ({
    name: file.name,
    text: decodeSourceFile(file.name, file.read(), encoding),
    ...(file.path !== file.name && { path: file.path }),
  }));
  const isNamed = ({ path }: FoundFile): boolean =>
    files.some(({ text }) => ['"', '/'].some((start) => text.includes(`${start}${path.replace(/^.*\//, '')}"`)));
  return {
    files,
    configFiles: withRole('config').map((file) => ({ name: file.name, text: configText(file) })),
    fixtures: withRole('json')
      .filter((file) => !isInFolder(file) || !isToolsJson(file.path) || isNamed(file))
      .map((file) => fixtureOf(file, taken.has(file))),
  };
}

/** Of a build file only a few ASCII words matter, but a contract names files and types. */
const configText = ({ name, read }: ReadableFile): string =>
  name.endsWith('.json') ? decodeSourceFile(name, read()) : new TextDecoder().decode(read());

function fixtureOf(file: ReadableFile, isTaken: boolean): Fixture {
  const { name } = file;
  if (!isTaken) return { name, text: '', unread: 'is past the limits of size' };
  if (roleByName(name) !== 'json') return { name, text: '', unread: 'is not a .json file' };
  try {
    return { name, text: decodeSourceFile(name, file.read()) };
  } catch (error) {
    if (!(error instanceof WrongEncodingError)) throw error;
    return { name, text: '', unread: 'is not Unicode text' };
  }
}

/** Of an archive that merely lies in a folder, only sources are taken, and it does not matter if it cannot be opened. */
function filesInArchive(archive: ReadableFile): ReadableFile[] {
  const bytes = archive.read();
  const entries = new Map<string, FoundFile>();
  let content: Record<string, Uint8Array>;
  try {
    unzipSync(bytes, {
      filter({ name, originalSize: byteLength }) {
        const role = roleInFolder(`archive/${name}`);
        const isWanted = role === 'source' || (role && role !== 'archive' && !isInFolder(archive));
        if (isWanted)
          entries.set(name, { name: `${archive.name}/${name}`, path: `${archive.path}/${name}`, role, byteLength });
        return false;
      },
    });
    const taken: ReadonlySet<FoundFile | undefined> = withinLimits([...entries.values()]);
    content = unzipSync(bytes, { filter: ({ name }) => taken.has(entries.get(name)) });
  } catch (error) {
    if (isInFolder(archive)) return [];
    if (error instanceof UnreadableProjectError) throw error;
    throw new UnreadableProjectError(`${archive.name}: this archive cannot be opened: ${(error as Error).message}`);
  }
  if (!isInFolder(archive) && ![...entries.values()].some(({ role }) => role !== 'config'))
    throw new UnreadableProjectError(
      `${archive.name}: this archive holds no .java or .kt file. Of a library, give its -sources.jar.`,
    );
  return [...entries]
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([name, file]) => ({ ...file, read: () => content[name] }));
}
