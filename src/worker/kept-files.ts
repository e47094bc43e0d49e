// A job's input may hold a whole project, of which an edit changes one file. So a worker keeps the files that it was last
// sent, and the page sends only the others. Those that stay are the very same objects there, and need no comparing again.
import type { TextFile } from '../core/project/folder.ts';

/** The members of an input that list files. */
const FILE_LISTS = ['files', 'configFiles', 'fixtures'] as const;

type ListName = (typeof FILE_LISTS)[number];

/** For each file of a list, its index in the list that went before, or the file itself if it is new or changed. */
type Patch = readonly (number | TextFile)[];

/** An input on its way to a worker. */
export interface PackedInput {
  readonly rest: unknown;
  readonly patches: Partial<Record<ListName, Patch>>;
}

function isSameFile(one: TextFile, other: TextFile): boolean {
  if (one === other) return true;
  const keys = Object.keys({ ...one, ...other }) as (keyof TextFile)[];
  return keys.every((key) => one[key] === other[key]);
}

/** The page's side, for one worker. All that it packs must reach that worker, in order. */
export class InputPacker {
  readonly #sent = new Map<ListName, readonly TextFile[]>();

  /** The size of the sources that the worker holds. */
  get sourceChars(): number {
    return (this.#sent.get('files') ?? []).reduce((sum, { text }) => sum + text.length, 0);
  }

  pack(input: unknown): PackedInput {
    const given = input as Partial<Record<ListName, readonly TextFile[]>> | undefined;
    const lists = FILE_LISTS.filter((list) => Array.isArray(given?.[list]));
    if (!given || lists.length === 0) return { rest: input, patches: {} };
    return {
      rest: { ...given, ...Object.fromEntries(lists.map((list) => [list, undefined])) },
      patches: Object.fromEntries(lists.map((list) => [list, this.#patchFor(list, given[list] ?? [])])),
    };
  }

  #patchFor(list: ListName, files: readonly TextFile[]): Patch {
    const before = this.#sent.get(list) ?? [];
    const indexes = new Map(before.map(({ name }, index) => [name, index]));
    this.#sent.set(list, files);
    return files.map((file) => {
      const index = indexes.get(file.name);
      return index !== undefined && isSameFile(file, before[index]) ? index : file;
    });
  }
}

/** The worker's side. */
export function inputUnpacker(): (packed: PackedInput) => unknown {
  const kept = new Map<string, readonly TextFile[]>();
  return ({ rest, patches }) => {
    const lists = Object.entries(patches).map(([list, patch]) => {
      const before = kept.get(list) ?? [];
      const files = patch.map((each) => (typeof each === 'number' ? before[each] : each));
      kept.set(list, files);
      return [list, files];
    });
    return lists.length > 0 ? { ...(rest as object), ...Object.fromEntries(lists) } : rest;
  };
}
