// Which of a project's Gsons reads a type, why, and which others have as good a claim.
import { classesIn, modelsIn } from '../code/types/classes.ts';
import type { JClass } from '../jvm/class.ts';
import type { JType } from '../jvm/types.ts';
import { placeOf } from '../jvm/unknown.ts';
import { wordPattern } from './file-index.ts';
import type { ProjectGson } from './gsons.ts';
import { modelsReachedFrom } from './model-candidates.ts';
import { PLAIN_GSON } from './plain-gson.ts';
import type { Choice, Project } from './project.ts';
import type { Read } from './reads.ts';

/** Code that reads back what the app itself has stored, in a database, the preferences or a bundle. */
const READS_STORED = /@(\w+\.)*TypeConverter\b|[pP]ref(erence)?s?\b|\bget(String|\w+Extra)\s*\(/;

/** The first is chosen. Undefined is a plain one that is not the project's. */
interface Ranking {
  readonly gsons: readonly (ProjectGson | undefined)[];
  readonly reason: string;
  readonly read?: Read;
}

/** Undefined if the code makes no Gson, and nothing shows that it has one. */
export function weighGsons(project: Project, type: JType | undefined, typeName: string): Choice | undefined {
  const all = project.gsons.all();
  if (all.length === 0 && !project.bodies.program.isProject) return undefined;
  // A guess at the type is no evidence for a Gson.
  const isGuessed = type !== undefined && project.chooseAmongNamesakes(typeName, type) !== undefined;
  const reads = type && !isGuessed ? project.readsOf(type) : [];
  if (all.length === 0 && reads.length === 0) return undefined;
  const model = type && modelsIn(type).at(-1);
  const { gsons, reason, read } = byReads(project, reads, model) ?? untied(project, reads.at(0), typeName, isGuessed);
  const [gson, ...rivals] = gsons;
  const nameOf = (each: ProjectGson | undefined): string => each?.name ?? PLAIN_GSON;
  return {
    about: 'gson',
    chosen: nameOf(gson),
    reason,
    code: read?.at ?? gson?.at,
    others: [...new Set([...all, ...rivals])].flatMap((other) => (other === gson ? [] : nameOf(other))),
    rivals: rivals.map(nameOf),
  };
}

function byReads(project: Project, own: readonly Read[], model: JClass | undefined): Ranking | undefined {
  const all = project.gsons.all();
  const gsonsOf = (reads: readonly Read[]): ProjectGson[] =>
    all
      .filter((gson) => reads.some((read) => read.gsons().includes(gson)))
      .sort((one, other) => nearnessOf(other, reads, project) - nearnessOf(one, reads, project));
  const isStored = ({ via, trail = [] }: Read): boolean =>
    via === 'fromJson' && trail.some(({ routine }) => routine?.kind === 'method' && READS_STORED.test(routine.text));
  // What an app stores, it has first got from its server, maybe inside another type.
  const served =
    model && own.some(isStored) && project.reads.hasRoutes()
      ? project.reads.all().filter(({ via, type }) => via === 'retrofit' && modelsReachedFrom(type).has(model))
      : [];
  const reads = [...own.filter((read) => !isStored(read)), ...served, ...own];
  const gsons = new Set([...gsonsOf(reads.slice(0, -own.length)), ...gsonsOf(own)]);
  const [first] = gsons;
  const read = reads.find((each) => each.gsons().includes(first));
  if (!read) return undefined;
  // That a model with a field of it is read does not rule out a call whose type cannot be followed.
  if (model && !own.some(({ type }) => classesIn(type).includes(model)))
    for (const gson of project.reads.untypedGsons()) gsons.add(gson);
  const through = read.via === 'retrofit' ? ', through Retrofit' : '';
  return { gsons: [...gsons], read, reason: `${reading(project, read)} with it${through}` };
}

/** The flow does not tell two objects of one class apart. The code that spells the type mostly names the right one, or makes it. */
function nearnessOf({ name, slices }: ProjectGson, reads: readonly Read[], { bodies }: Project): number {
  const home = slices[slices.length - 1].body.routine?.owner;
  const member = wordPattern(name.replace(/^.*\./, ''));
  const own = reads.filter(
    ({ at }) => at.file === home?.at?.file && bodies.declarationAt(at, 'class')?.name === home.simpleName,
  );
  return (
    Number(own.length > 0) + Number(own.some(({ at }) => member.test(bodies.declarationAt(at, 'method')?.text ?? '')))
  );
}

const reading = (project: Project, { type, at }: Read): string =>
  `\`${placeOf(at)}\` reads \`${project.textOf(type, at)}\``;

/** @param read One whose Gson cannot be followed. */
function untied(project: Project, read: Read | undefined, typeName: string, isGuessed: boolean): Ranking {
  const { gsons, reads, bodies } = project;
  const { isProject } = bodies.program;
  if (read?.isRetrofit1)
    return { gsons: [undefined], read, reason: `${reading(project, read)} through a Retrofit 1 that is given no Gson` };
  const usable = gsons.all().filter(({ isAuxiliary }) => !isAuxiliary);
  const snippets = usable.find(({ isLoose, name }) => isLoose && name === 'gson');
  if (snippets) return { gsons: [snippets], reason: 'the code declares it' };
  const lost = read && isProject && `${reading(project, read)} with a Gson that cannot be followed`;
  if (usable.length === 0) {
    const reason = lost
      ? `${lost}, and that is taken to be a plain one`
      : 'those that the code makes serve only an adapter, or only write';
    return { gsons: [undefined], read, reason };
  }
  // If every use of a Gson is known, it has other work.
  const hasOtherWork = (gson: ProjectGson): boolean =>
    !isGuessed && !reads.untypedGsons().includes(gson) && reads.all().some((each) => each.gsons().includes(gson));
  const mayBeAbsent = lost && usable.every((gson) => !gson.isPlain && hasOtherWork(gson));
  const why = isGuessed ? `\`${typeName}\` fits several classes` : lost || `no code ties one to \`${typeName}\``;
  const isUnread = isProject && !isGuessed && hasOtherWork(usable[0]);
  const unread = lost || (isUnread && `no code was found to read \`${typeName}\` with Gson`);
  const alone = unread ? `${unread}, and the code makes no other` : 'the code makes no other to read with';
  const foreign = isProject && !read ? reads.all().find((each) => each.gsons().length === 0) : undefined;
  const doubt = foreign
    ? `. It may be none of the project's: \`${placeOf(foreign.at)}\` reads with one from absent code`
    : '';
  return {
    gsons: mayBeAbsent ? [...usable, undefined] : usable,
    reason: (usable.length > 1 ? `it comes first, and ${why}` : alone) + doubt,
  };
}
