import { blank } from '../../code/text.ts';
import type { TextFile } from '../folder.ts';
import { LIBRARIES, type Mention, type Spot } from './mention.ts';

/** An element that has no others inside it. */
interface Leaf extends Spot {
  /** Below `project`, such as `parent/artifactId`. */
  readonly path: string;
  /** The same for the leaves of one element. */
  readonly holder: number;
}

const NO_MARKUP = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)/g;
const TAG = /<(\/?)([\w.:-]+)[^<>]*>/g;
const DEEPEST = 20;

const DEPENDENCIES = ['dependencies/dependency', 'dependencyManagement/dependencies/dependency'];
const JAVA_LEVEL =
  /^properties\/(maven\.compiler\.(release|source|target)|java\.version)$|^build\/.*plugin\/configuration\/(release|source|target|jvmTarget)$/;

/** Profiles and the dependencies of plugins do not count. A parent counts through its children, which may override it. */
export function mentionsInPoms(files: readonly TextFile[]): Mention[] {
  const poms = files.map(leavesOf);
  const byName = new Map(poms.map((pom) => [at(pom, 'artifactId')?.text, pom]));
  const parentOf = (pom: Leaf[]): Leaf[] | undefined => {
    const name = at(pom, 'parent/artifactId');
    return name && byName.get(name.text);
  };
  const parents = new Set(poms.map((pom) => (parentOf(pom) === pom ? undefined : parentOf(pom))));
  return poms.flatMap((pom) => {
    if (parents.has(pom)) return [];
    const lineage = new Set([pom]);
    for (const each of lineage) lineage.add(parentOf(each) ?? pom);
    return mentionsIn([...lineage].flat());
  });
}

/** @param leaves Those of a POM, then those of its parents. */
function mentionsIn(leaves: readonly Leaf[]): Mention[] {
  const levels = leaves.filter(({ path }) => JAVA_LEVEL.test(path));
  const java = levels
    .filter(({ path, file }) => at(leaves, path)?.file === file)
    .map((level): Mention => ({ of: 'java', ...resolved(level, leaves) }));
  const libraries = LIBRARIES.flatMap(({ of, group, artifact }): Mention[] => {
    const declarations = DEPENDENCIES.flatMap((path) =>
      leaves
        .filter((leaf) => leaf.path === `${path}/artifactId` && leaf.text === artifact)
        .map(({ file, holder }) => leaves.filter((leaf) => leaf.file === file && leaf.holder === holder))
        .filter((members) => at(members, `${path}/groupId`)?.text === group),
    );
    if (declarations.length === 0) return [];
    const member = (name: string): Leaf | undefined =>
      declarations.flat().find(({ path }) => path.endsWith(`/${name}`));
    // Spring Boot's parent, which is in no project's folder, manages Gson by this property.
    const version = member('version') ?? (of === 'gson' ? at(leaves, 'properties/gson.version') : undefined);
    const spot = version ? resolved(version, leaves) : { ...declarations[0][0], text: '' };
    return [{ of, ...spot, isForTests: member('scope')?.text === 'test', isFinal: true }];
  });
  return [...libraries, ...java];
}

const at = (leaves: readonly Leaf[], path: string): Leaf | undefined => leaves.find((leaf) => leaf.path === path);

function resolved(value: Leaf, leaves: readonly Leaf[]): Spot {
  const steps = new Set([value]);
  for (const { text } of steps) steps.add(at(leaves, `properties/${/^\$\{(.*)\}$/.exec(text)?.[1]}`) ?? value);
  const { file, charOffset, text } = [...steps][steps.size - 1];
  return { file, charOffset, text };
}

/** A damaged file gives what can be made out. */
function leavesOf(file: TextFile): Leaf[] {
  const text = file.text.replace(NO_MARKUP, blank);
  const leaves: Leaf[] = [];
  const open: { name: string; end: number }[] = [];
  let previousEnd = 0;
  for (const { 0: tag, 1: slash, 2: name, index } of text.matchAll(TAG)) {
    if (!slash && !tag.endsWith('/>')) open.push({ name, end: index + tag.length });
    else if (slash && open.at(-1)?.name === name) {
      const path = open.length < DEEPEST && open.slice(1).map((each) => each.name);
      if (open.pop()?.end === previousEnd && path) {
        const content = text.slice(previousEnd, index);
        const [charOffset, value] = [index - content.trimStart().length, content.trim()];
        leaves.push({ file, charOffset, text: value, path: path.join('/'), holder: open.at(-1)?.end ?? 0 });
      }
    }
    previousEnd = index + tag.length;
  }
  return leaves;
}
