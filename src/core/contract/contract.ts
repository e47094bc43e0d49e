// A project's contract with its JSON, for CI. `peekson.json` fixes what Peekson would otherwise choose, a baseline lists the
// problems that are put up with, and `check.ts` holds each fixture against both.
import * as v from 'valibot';
import { faultInPath } from '../extract/parse.ts';
import type { FixtureResult, Pin } from '../fixtures/fixtures.ts';
import { findTimeZone } from '../jdk/util/dates/time-zone.ts';
import { ACCEPTED_GSONS, type GsonVersion, isGsonVersion, type JdkVersion } from '../jvm/platform.ts';
import type { TextFile } from '../project/folder.ts';
import { type ProjectFile, sourceSetsOf } from '../project/source-sets.ts';
import { CONTRACT_FILE, fileText, pathFrom } from './files.ts';
import { CANNOT_RUN, RULE_PARAGRAPHS } from './rule-manual.ts';
import { closedObject, readVersioned, type VersionedFile } from './versioned-file.ts';

const VERSION = 1;

const optional = <Schema extends v.GenericSchema>(schema: Schema, description: string) =>
  v.optional(v.pipe(schema, v.description(description)));

const Text = v.pipe(v.string(), v.nonEmpty('must not be empty'));

const RuleIds = v.array(
  v.picklist(
    [...RULE_PARAGRAPHS.keys()].filter((id) => id !== CANNOT_RUN),
    ({ received }) => `is ${received}, which is no rule that can be ignored. The manual's rules.md lists them`,
  ),
);

const Entry = closedObject({
  file: v.pipe(Text, v.description('A path from this file. * stands for any part of a name, and ** for any folders.')),
  type: optional(Text, 'The type to bind, such as List<Film>.'),
  using: optional(Text, 'The Gson, as Class.member or File.java:LINE.'),
  path: optional(
    v.pipe(
      Text,
      v.check(
        (path) => faultInPath(path) === undefined,
        ({ input }) => `is no JSONPath query: ${faultInPath(input)}`,
      ),
    ),
    'A JSONPath query, whose matches are bound in place of the whole file.',
  ),
  ignore: optional(RuleIds, 'Rules to ignore in these files.'),
  skip: optional(v.boolean(), 'Leaves these files out.'),
});

/** docs/peekson.schema.json is made from it. */
export const ContractSchema = closedObject({
  $schema: v.optional(v.string()),
  version: v.pipe(v.literal(VERSION), v.description('The version of this format.')),
  gson: optional(
    v.pipe(v.string(), v.check(isGsonVersion, `must be ${ACCEPTED_GSONS}`)),
    'The version of Gson. Left out, it is the one in the build files.',
  ),
  jdk: optional(v.picklist([17, 21]), 'The version of the JDK.'),
  zone: optional(
    v.pipe(
      v.string(),
      v.check((id) => Boolean(findTimeZone(id)), 'must be a time zone, such as Europe/Oslo or GMT+05:30'),
    ),
    "The JVM's default time zone.",
  ),
  release: optional(v.boolean(), 'Renames fields as R8 does in a release build.'),
  sourceSets: optional(v.array(Text), 'The source sets beside main.'),
  using: optional(Text, 'The Gson for every fixture that names none.'),
  failOnUnknown: optional(v.boolean(), 'Makes a problem of each member that no field takes.'),
  ignore: optional(RuleIds, 'Rules to ignore everywhere.'),
  fixtures: optional(v.array(Entry), 'Where several entries match a file, the later ones count.'),
});

/** What a contract says of the whole project, under the names that a run has. What it leaves open is undefined. */
export interface ContractSettings {
  readonly gsonVersion?: GsonVersion;
  readonly jdkVersion?: JdkVersion;
  readonly zone?: string;
  readonly releaseBuild?: boolean;
  readonly failOnUnknown?: boolean;
  readonly sourceSets?: readonly string[];
}

/** What it says of one fixture. */
export interface Terms {
  readonly pin?: Pin;
  readonly ignore: readonly string[];
  readonly skip?: boolean;
}

export class Contract {
  private readonly file: VersionedFile<v.InferOutput<typeof ContractSchema>>;
  private readonly entries: readonly (v.InferOutput<typeof Entry> & {
    readonly pattern: RegExp;
    readonly index: number;
  })[];

  /** @throws ContractError */
  constructor(file: TextFile) {
    this.file = readVersioned(file, VERSION, ContractSchema);
    this.entries =
      this.file.data.fixtures?.map((entry, index) => ({ ...entry, pattern: patternOf(entry.file), index })) ?? [];
    const untyped = this.entries.find(({ path, type }) => path !== undefined && type === undefined);
    if (untyped) throw this.file.errorAt(['fixtures', untyped.index, 'path'], 'a path needs a type beside it');
  }

  /** @throws ContractError if the code lacks one of its source sets. */
  settingsFor(files: readonly ProjectFile[]): ContractSettings {
    const { gson, jdk, zone, release: releaseBuild, failOnUnknown, sourceSets } = this.file.data;
    const known = sourceSets ? ['main', ...sourceSetsOf(files)] : [];
    const unknown = sourceSets?.findIndex((name) => !known.includes(name) && name !== 'debug') ?? -1;
    if (unknown >= 0)
      throw this.file.errorAt(['sourceSets', unknown], `no source set has this name. The code has ${known.join(', ')}`);
    const versions = { gsonVersion: gson as GsonVersion | undefined, jdkVersion: jdk && (`${jdk}` as const) };
    return { ...versions, zone, releaseBuild, failOnUnknown, sourceSets };
  }

  /** A fixture that has been moved must not pass unchecked. @throws ContractError */
  requireFixtures(paths: readonly string[]): void {
    const idle = this.entries.find(({ pattern, skip }) => !skip && !paths.some((path) => pattern.test(path)));
    if (idle)
      throw this.file.errorAt(['fixtures', idle.index, 'file'], `no JSON file of the project matches ${idle.file}`);
  }

  termsFor(fixturePath: string): Terms {
    const { data, placeOf } = this.file;
    const own = this.entries.filter(({ pattern }) => pattern.test(fixturePath));
    const lastWith = (member: 'type' | 'using' | 'skip') => own.findLast((entry) => entry[member] !== undefined);
    const [typed, named] = [lastWith('type'), lastWith('using')];
    const source = typed ?? named;
    const { line } = placeOf(source ? ['fixtures', source.index] : ['using']);
    const pin = { type: typed?.type, using: named?.using ?? data.using, path: typed?.path };
    return {
      pin: (source ?? data.using) ? { ...pin, place: `${CONTRACT_FILE}:${line}` } : undefined,
      ignore: [data, ...own].flatMap(({ ignore = [] }) => ignore),
      skip: lastWith('skip')?.skip,
    };
  }
}

/** A folder stands for all that is in it. */
function patternOf(glob: string): RegExp {
  const wildcards: Readonly<Record<string, string>> = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*' };
  const path = glob.replaceAll('\\', '/').replace(/^\.\/|\/$/g, '');
  return new RegExp(`^${path.replace(/\*\*\/?|\W/g, (sign) => wildcards[sign] ?? `\\${sign}`)}(?:/|$)`);
}

/** A first contract, which fixes the types that were found. A Gson is named where a run would not be sure to choose it. */
export function contractText(settings: ContractSettings, results: readonly FixtureResult[], folder: string): string {
  const { gsonVersion: gson, jdkVersion, zone, releaseBuild: release, sourceSets, failOnUnknown } = settings;
  const fixtures = results.flatMap(({ file, type, using, path, isUsingOfTest, diagnosis }) => {
    const isInDoubt =
      isUsingOfTest || diagnosis?.choices?.some(({ about, ambiguous }) => about === 'gson' && ambiguous);
    return type ? { file: pathFrom(folder, file), type, using: isInDoubt ? using : undefined, path } : [];
  });
  const jdk = jdkVersion && Number(jdkVersion);
  return fileText({ version: VERSION, gson, jdk, zone, release, sourceSets, failOnUnknown, ignore: [], fixtures });
}
