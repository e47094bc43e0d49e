// Which sources are the project's own, going by Gradle's and Maven's folders. The others stand aside: their classes are
// found, but their Gsons and reads are not the project's.
import type { SourceFile } from '../code/front-end.ts';
import { cached } from '../common/lazy.ts';
import { isGenerated } from './layout.ts';

export interface ProjectFile extends SourceFile {
  /** As `layout.ts` takes it, if that is not its name. So a folder that is given outright is in no source set. */
  readonly path?: string;
}

export const DEFAULT_SOURCE_SETS: readonly string[] = ['debug'];

/** That of archives which lie in the folder. */
const LIBRARIES = 'libraries';
const IN_SOURCE_SET = /(?:^|\/)src\/(?:(main|test|androidTest)|([^/]+)\/(?:java|kotlin))\//;
const ALWAYS_BUILT = /^(main|(common|jvm|android)Main)$/;
const PACKAGE = /^[ \t]*package\s+([\w.]+)/m;
const TOP_LEVEL_CLASS = /^(?:[a-z]+ +)*@?(?:class|interface|enum|object|record) +([A-Z$][\w$]*)/gm;

export const isTestSet = (name: string): boolean => /^test|Test/.test(name);

const pathOf = ({ path, name }: ProjectFile): string => path ?? name;

/** What a file's path says by itself. */
interface Place {
  readonly isGenerated: boolean;
  /** The folder that holds its `src`. */
  readonly module: string | undefined;
  readonly sourceSet: string | undefined;
  /** The folder that holds its `test`, which Ant and Eclipse keep beside `src`. */
  readonly testedModule: string | undefined;
}

/** An edit replaces one file, and the page then asks about all. */
const places = new WeakMap<ProjectFile, Place>();

function placeOf(file: ProjectFile): Place {
  return cached(places, file, () => {
    const path = pathOf(file);
    const [, known, other] = IN_SOURCE_SET.exec(path) ?? [];
    return {
      isGenerated: isGenerated(path),
      module: /^(.*?\/)src\//.exec(path)?.[1],
      sourceSet: /\/[^/]+\.(zip|jar)\//i.test(path) ? LIBRARIES : known || other,
      testedModule: /^(.*?\/)tests?\//.exec(path)?.[1],
    };
  });
}

export const isGeneratedFile = (file: ProjectFile): boolean => placeOf(file).isGenerated;

/** Those that a file needs to be built: none, one, or for generated code each part of a variant such as `freeDebug`. */
function sourceSetsByFile(files: readonly ProjectFile[]): (readonly string[])[] {
  const modules = new Set(files.map((file) => placeOf(file).module));
  const ofWritten = ({ sourceSet, testedModule }: Place): string[] => {
    const name = sourceSet ?? (testedModule && modules.has(testedModule) ? 'test' : 'main');
    return ALWAYS_BUILT.test(name) ? [] : [name];
  };
  const written = files.map((file) => (isGeneratedFile(file) ? undefined : ofWritten(placeOf(file))));
  const names = new Set(['debug', 'release', ...written.flatMap((sets) => sets ?? [])]);
  const ofGenerated = (file: ProjectFile): string[] => {
    const depth = PACKAGE.exec(file.text)?.[1].split('.').length ?? 0;
    const folders = pathOf(file)
      .replace(/^.*?\/generate[\w-]+\//, '')
      .split('/')
      .slice(0, -1 - depth);
    if (folders.some(isTestSet)) return ['test'];
    const words = folders.flatMap((folder) => [folder, ...folder.split(/(?=[A-Z])/).map((word) => word.toLowerCase())]);
    return [...new Set(words.filter((word) => names.has(word)))];
  };
  return files.map((file, index) => written[index] ?? ofGenerated(file));
}

/** Those that can be chosen beside `main`. */
export function sourceSetsOf(files: readonly ProjectFile[]): string[] {
  return [...new Set(sourceSetsByFile(files).flat())].sort();
}

const declarations = new WeakMap<ProjectFile, string[]>();

/** Its own name and those of its classes, with their package. */
function declaredBy(file: ProjectFile): string[] {
  const prefix = PACKAGE.exec(file.text)?.[1] ?? '';
  const classes = [...file.text.matchAll(TOP_LEVEL_CLASS)].map(([, name]) => name);
  return [pathOf(file).replace(/^.*\//, ''), ...classes].map((name) => `${prefix}.${name}`);
}

/**
 * The files of a run: those of `main` and the chosen source sets, then the others, marked as aside. Where two source sets
 * declare one class, the chosen one has it, then `main`; and what is written comes before what is generated.
 */
export function selectSources(files: readonly ProjectFile[], chosen = DEFAULT_SOURCE_SETS): readonly SourceFile[] {
  const setsByFile = sourceSetsByFile(files);
  if (setsByFile.every((sets) => sets.length === 0) && !files.some(isGeneratedFile)) return files;
  const isChosen = (sets: readonly string[]): boolean => sets.every((name) => chosen.includes(name));
  const hasOwn = setsByFile.some(isChosen);
  const placed = files.map((file, index) => {
    const sets = setsByFile[index];
    const isOwn = !hasOwn || isChosen(sets);
    const isMade = isGeneratedFile(file);
    const rank = (isOwn ? Number(sets.length === 0) : 4 + Number(sets.some(isTestSet))) + (isMade ? 2 : 0);
    // One class twice in one source set of the project's own is an error, which the run reports.
    const home = isOwn && !isMade ? sets.join() : file;
    return { file, rank, home, asideIn: isOwn ? undefined : sets.join(' and ') };
  });
  const homes = new Map<string, unknown>();
  const kept = new Set<ProjectFile>();
  for (const { file, home } of placed.toSorted((one, other) => one.rank - other.rank)) {
    const names = cached(declarations, file, () => declaredBy(file));
    if (names.some((name) => homes.has(name) && homes.get(name) !== home)) continue;
    for (const name of names) homes.set(name, home);
    kept.add(file);
  }
  const selected = placed.filter(({ file }) => kept.has(file));
  return [
    ...selected.filter(({ asideIn }) => !asideIn).map(({ file }) => file),
    ...selected.filter(({ asideIn }) => asideIn).map(({ file, asideIn }) => ({ ...file, asideIn })),
  ];
}
