// What a set of sources holds: its Gsons, the types that it reads, and which go together. Every answer that is a choice
// comes with its reason and with what else there was.
import type { CompilationUnit } from '../code/front-end.ts';
import type { Language } from '../code/language.ts';
import { classesIn, isUsers, modelsIn, sourceName } from '../code/types/classes.ts';
import { distinctBy, lazy } from '../common/lazy.ts';
import type { JClass } from '../jvm/class.ts';
import type { JObject } from '../jvm/object.ts';
import { type CodeRange, unlessRefused } from '../jvm/refusal.ts';
import type { JType } from '../jvm/types.ts';
import { placeOf } from '../jvm/unknown.ts';
import { Bodies } from './bodies.ts';
import { buildGson } from './build-gson.ts';
import { weighGsons } from './gson-choice.ts';
import { Gsons, type ProjectGson } from './gsons.ts';
import { modelCandidates, modelsReachedFrom } from './model-candidates.ts';
import type { Program } from './program.ts';
import { type Read, Reads } from './reads.ts';
import type { SearchMemory } from './search-memory.ts';
import { qualifiedName, typeKey, typeText } from './type-text.ts';

/** Something that Peekson chose for the user. It is plain data. */
export interface Choice {
  readonly about: 'gson' | 'type';
  /** As the settings `using` and `type` take it. */
  readonly chosen: string;
  /** To follow "because". Code stands in backticks. */
  readonly reason: string;
  readonly code?: CodeRange;
  /** All else that could be chosen. */
  readonly others: readonly string[];
  /** Those of the others that have as good a claim. If there are any, the choice is ambiguous. */
  readonly rivals: readonly string[];
}

/** A type that the user may want to bind. */
export interface TypeCandidate {
  /** As `resolveType` takes it. */
  readonly type: string;
  /** `root` is a class that no other refers to. */
  readonly reason: 'fromJson' | 'retrofit' | 'root' | 'class';
  readonly read?: Read;
}

export interface GsonChoice {
  /** Undefined for a plain one that is not the project's. */
  readonly gson: ProjectGson | undefined;
  /** Undefined if the code makes none. */
  readonly choice: Choice | undefined;
}

const MOST_FILES_RANKED = 300;

const IMPLICIT_PACKAGE = /^(java\.(lang|util)|com\.google\.gson)\.[A-Z]/;

/** It runs none of the code but in `build`. Use it inside the run's environment. */
export class Project {
  readonly gsons: Gsons;
  readonly reads: Reads;
  readonly bodies: Bodies;
  readonly classes: () => readonly JClass[];
  /** The likeliest first. */
  readonly typeCandidates: () => readonly TypeCandidate[] = lazy(() => this.listTypes());
  /** Unlike the others, these are known without parsing every file. */
  private readonly readTypes = lazy((): TypeCandidate[] =>
    distinct(this.reads.all().map((read) => ({ type: this.textOf(read.type, read.at), reason: read.via, read }))),
  );

  /** @param units Those whose code is the project's. */
  constructor(
    private readonly program: Program,
    units: readonly CompilationUnit[],
    memory: SearchMemory,
  ) {
    this.classes = lazy(() => units.flatMap(({ classes }) => classes));
    this.bodies = new Bodies(program, program.syntaxMarks.length > 0 ? [] : units, memory);
    this.gsons = new Gsons(this.bodies);
    this.reads = new Reads(this.bodies, this.gsons);
  }

  /** `type` is asked for only if the Gson depends on who reads with it. */
  build(gson: ProjectGson, type: () => JType | undefined): JObject | null {
    const trail = (): readonly string[] => {
      const read = type();
      const list = (): string[] =>
        (read ? this.readsOf(read) : []).flatMap(({ trail = [] }) => trail.map(({ key }) => key));
      return this.bodies.memory.recall(`trail ${read && typeKey(read)}`, list);
    };
    return buildGson(gson, this.gsons, { trail: lazy(trail), readType: type });
  }

  /** What can be typed in as the type. For a large project they go by the files' names, so that nothing is parsed. */
  typeNames(): string[] {
    const { units } = this.program;
    if (units.length <= MOST_FILES_RANKED) return this.typeCandidates().map(({ type }) => type);
    const own = units.filter(({ name }) => this.bodies.hasFile(name));
    return [...new Set(own.map(({ name }) => name.replace(/^.*[\\/]|\.\w+$/g, '')))];
  }

  /** For a run that names no type. Undefined if the code has none. */
  chooseType(using: ProjectGson | undefined): Choice | undefined {
    const all = this.readTypes().length > 0 && this.program.isProject ? this.readTypes() : this.typeCandidates();
    const tied = all.filter(({ read }) => using && read?.gsons().includes(using));
    const [first] = tied.length > 0 ? tied : all;
    if (!first) return undefined;
    const { type, read, reason } = first;
    const isRival = (other: TypeCandidate): boolean => (read ? other.read !== undefined : other.reason === reason);
    const namesOf = (types: readonly TypeCandidate[]): string[] =>
      types.flatMap((other) => (other === first ? [] : other.type));
    const unread = reason === 'root' ? 'no other class refers to it' : 'it is the class that reaches most others';
    return {
      about: 'type',
      chosen: type,
      reason: read ? `\`${placeOf(read.at)}\` reads it` : unread,
      code: read?.at,
      others: namesOf(all),
      rivals: namesOf((tied.length > 0 ? tied : all).filter(isRival)),
    };
  }

  /** For a type that is given by a name which several classes have. */
  chooseAmongNamesakes(text: string, type: JType): Choice | undefined {
    return this.bodies.memory.recall(`namesakes ${text}`, () => this.weighNamesakes(text, type));
  }

  private weighNamesakes(text: string, type: JType): Choice | undefined {
    const plainName = ({ simpleName }: JClass): RegExp =>
      new RegExp(`(?<![\\w.])${simpleName.replaceAll('$', '\\$')}\\b`, 'g');
    const isNamesake = (cls: JClass, other: JClass): boolean =>
      other.name !== cls.name && other.nesting === cls.nesting && !!other.at && this.bodies.hasFile(other.at.file);
    const namesakesOf = (cls: JClass): JClass[] =>
      this.program.classesNamed(cls.simpleName).filter((other) => isNamesake(cls, other));
    const cls = modelsIn(type).find((each) => plainName(each).test(text) && namesakesOf(each).length > 0);
    if (!cls) return undefined;
    const spelled = (other: JClass): string => text.replace(plainName(cls), () => qualifiedName(other));
    const others = namesakesOf(cls).map(spelled);
    return {
      about: 'type',
      chosen: spelled(cls),
      reason: `the first file that names \`${cls.simpleName}\` means it`,
      code: cls.at,
      others,
      rivals: others,
    };
  }

  /** The reads of this very type; else those of types that hold it, or that it holds. */
  readsOf(type: JType): readonly Read[] {
    const own = modelsIn(type);
    const likely = own.length > 0 ? this.reads.ofClass(own[own.length - 1]) : this.reads.all();
    const exact = likely.filter((read) => typeKey(read.type) === typeKey(type));
    if (exact.length > 0) return exact;
    const naming = likely.filter((read) => own.length > 0 && own.every((cls) => classesIn(read.type).includes(cls)));
    if (naming.length > 0 || own.length === 0) return naming;
    return this.reads.all().filter((read) => modelsReachedFrom(read.type).has(own[own.length - 1]));
  }

  chooseGson(type: JType | undefined, typeName: string): GsonChoice {
    const choice = this.bodies.memory.recall(`gson ${typeName}`, () => weighGsons(this, type, typeName));
    return { gson: choice && this.gsons.all().find(({ name }) => name === choice.chosen), choice };
  }

  /** A text that `resolveType` takes for this type, in the language of the code at a place. */
  textOf(type: JType, at?: CodeRange): string {
    const language: Language = ((at && this.bodies.unitOf(at)) ?? this.program.units[0]).language;
    const isPlain = (cls: JClass): boolean =>
      cls.kind === 'missing' ||
      (isUsers(cls)
        ? this.program
            .classesNamed(cls.simpleName)
            .every((other) => other.name === cls.name || sourceName(other) !== sourceName(cls))
        : IMPLICIT_PACKAGE.test(cls.name));
    return typeText(type, language, isPlain);
  }

  private listTypes(): TypeCandidate[] {
    const models = (unlessRefused(() => modelCandidates(this.classes())) ?? []).map(({ cls, isRoot }) => ({
      type: this.textOf(cls, cls.at),
      reason: isRoot ? ('root' as const) : ('class' as const),
    }));
    return distinct([...this.readTypes(), ...models]);
  }
}

const distinct = (candidates: readonly TypeCandidate[]): TypeCandidate[] => distinctBy(candidates, ({ type }) => type);
