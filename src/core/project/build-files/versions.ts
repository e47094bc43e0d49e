// The versions of Gson and of the JDK that a project's build files name, each with a sentence that says how it is known.
import { lineAt } from '../../code/text.ts';
import {
  type GsonVersion,
  isAtLeast,
  isGsonVersion,
  type JdkVersion,
  OLDEST_GSON_VERSION,
  platformOf,
  standInNote,
  type Versions,
} from '../../jvm/platform.ts';
import type { TextFile } from '../folder.ts';
import { mentionsInGradle } from './gradle.ts';
import { mentionsInPoms } from './maven.ts';
import type { Mention } from './mention.ts';

export interface NamedVersion<Version> {
  /** The one to run with. Undefined if the files do not tell it. */
  readonly version?: Version;
  /** A sentence without its full stop. Places stand in backticks. */
  readonly message: string;
  /** Whether the build may well come to another. */
  readonly isAssumed: boolean;
}

export interface BuildVersions {
  readonly gson?: NamedVersion<GsonVersion>;
  readonly jdk?: NamedVersion<JdkVersion>;
}

interface Project {
  readonly files: readonly TextFile[];
  readonly configFiles?: readonly TextFile[];
}

const POM = /(^|[\\/])pom\.xml$/;
const GRADLE_FILE = /(\.gradle(\.kts)?|\.toml|gradle\.properties)$/;
const BUILD_LOGIC = /(^|[\\/])(buildSrc|build-logic)[\\/]/;
const BUILDS_BUILD_LOGIC = /(^|[\\/])(buildSrc|build-logic)[\\/](.*[\\/])?build\.gradle(\.kts)?$/;

/** From which release on Retrofit's converter asks for which Gson, the latest first. Later releases are not known. */
const GSON_OF_CONVERTER = [
  ['2.12', undefined],
  ['2.10', '2.10.1'],
  ['2.6', '2.8.5'],
  ['2.4', '2.8.2'],
  ['2.1', '2.7'],
  ['2.0', '2.6.1'],
] as const;

/** The first whose dates are those of JDK 21. */
const FIRST_LIKE_21 = 20;

export function buildVersionsIn({ files, configFiles = [] }: Project): BuildVersions {
  const mentions = [
    ...mentionsInPoms(configFiles.filter(({ name }) => POM.test(name))),
    ...mentionsInGradle([
      ...configFiles.filter(({ name }) => GRADLE_FILE.test(name)),
      ...files.filter(({ name }) => BUILD_LOGIC.test(name)),
    ]),
  ];
  const libraries = mentions.filter(({ of }) => of !== 'java');
  const shipped = libraries.filter(({ isForTests }) => !isForTests);
  return {
    gson: gsonIn(shipped.length > 0 ? shipped : libraries),
    jdk: jdkIn(mentions.filter(({ of, file }) => of === 'java' && !BUILDS_BUILD_LOGIC.test(file.name))),
  };
}

/** The platform of a check, and how it came to be. */
export interface ProjectPlatform {
  readonly gson: GsonVersion;
  readonly jdk: JdkVersion;
  readonly notes: readonly string[];
}

/** What is not chosen is what the build files name, or else the default. */
export function platformOfProject(project: Project, chosen: Versions): ProjectPlatform {
  const named = buildVersionsIn(project);
  const { gsonVersion: gson, jdkVersion: jdk } = platformOf(
    chosen.gsonVersion ?? named.gson?.version,
    chosen.jdkVersion ?? named.jdk?.version,
  );
  return {
    gson,
    jdk,
    notes: [named.gson?.message, standInNote(gson), named.jdk?.message].flatMap((note) => note ?? []),
  };
}

function placeOf({ file, charOffset }: Mention): string {
  return `\`${file.name}:${lineAt(file.text, charOffset)}\``;
}

const numberIn = ({ text }: Mention): string | undefined => /^(\d{1,3}(?:\.\d{1,3}){1,2})(!!)?$/.exec(text)?.[1];

function gsonOf(mention: Mention): string | undefined {
  const number = numberIn(mention);
  if (!number || mention.of === 'gson') return number;
  return GSON_OF_CONVERTER.find(([from]) => isAtLeast(number, from))?.[1];
}

/** As in Gradle, the latest wins; but not over one that is forced, or that a POM names itself. */
function gsonIn(mentions: readonly Mention[]): NamedVersion<GsonVersion> | undefined {
  const direct = mentions.filter(({ of }) => of === 'gson');
  const final = direct.filter(({ isFinal }) => isFinal);
  const known = (final.length > 0 ? final : mentions).flatMap((mention) => {
    const version = gsonOf(mention);
    return version ? { mention, version } : [];
  });
  const unknown = direct.find((mention) => mention.text !== '' && !gsonOf(mention));
  if (unknown || known.length === 0)
    return mentions.length > 0 ? untold(unknown ?? direct.at(0) ?? mentions[0]) : undefined;

  const { mention, version } = known.reduce((best, each) => {
    const isLater = !isAtLeast(best.version, each.version);
    const isPlainer = each.mention.of === 'gson' && best.mention.of !== 'gson' && isAtLeast(each.version, best.version);
    return isLater || isPlainer ? each : best;
  });
  const rival = known.find((each) => each.mention.of === 'gson' && !isAtLeast(each.version, version));
  const unknownConverter = final.length === 0 && mentions.find((each) => each.of === 'converter' && !gsonOf(each));
  const doubts = [
    mention.of === 'converter' && 'It is assumed that no other library brings a later one',
    unknownConverter &&
      `It is assumed that Retrofit's converter-gson at ${placeOf(unknownConverter)} brings no later one`,
    rival &&
      (placeOf(rival.mention) === placeOf(mention)
        ? `The build also asks for Gson itself at ${rival.version}, and the later one is taken`
        : `The latest is taken, although ${placeOf(rival.mention)} names ${rival.version}`),
    !isGsonVersion(version) && `The oldest that Peekson knows, ${OLDEST_GSON_VERSION}, stands in for it`,
  ].filter((doubt) => typeof doubt === 'string');
  const through = mention.of === 'converter' ? `Retrofit's converter-gson ${numberIn(mention)}, which brings ` : '';
  return {
    version: platformOf(isGsonVersion(version) ? version : OLDEST_GSON_VERSION).gsonVersion,
    message: [`${placeOf(mention)} names ${through}Gson ${version}`, ...doubts].join('. '),
    isAssumed: doubts.length > 0,
  };
}

function untold(mention: Mention): NamedVersion<GsonVersion> {
  const library = mention.of === 'gson' ? 'Gson' : "Retrofit's converter-gson";
  const version = mention.text === '' ? 'without a version' : `\`${mention.text}\``;
  return {
    message: `${placeOf(mention)} names ${library} ${version}, and Peekson cannot tell which Gson that gives`,
    isAssumed: true,
  };
}

function jdkIn(mentions: readonly Mention[]): NamedVersion<JdkVersion> | undefined {
  const levelOf = ({ text }: Mention): number => Number(/^(?:1\.)?(\d{1,2})$/.exec(text)?.[1] ?? 0);
  const known = mentions.filter(levelOf);
  if (known.length === 0) return undefined;
  const mention = known.reduce((best, each) => (levelOf(each) > levelOf(best) ? each : best));
  const level = levelOf(mention);
  const version = level >= FIRST_LIKE_21 ? '21' : '17';
  const isAssumed = String(level) !== version;
  const standIn = isAssumed ? `, for which JDK ${version} stands in` : '';
  return { version, message: `${placeOf(mention)} names Java ${level}${standIn}`, isAssumed };
}
