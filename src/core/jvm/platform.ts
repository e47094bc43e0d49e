// A platform is a version of Gson on a version of the JDK. All that differs between versions has a name in one of the two
// tables here, and no other code compares versions. To model another, list it, and name each way in which it differs.
import { cached } from '../common/lazy.ts';

/** Those that are modelled, the newest first. */
export const GSON_VERSIONS = ['2.14.0', '2.13.2', '2.10', '2.8.6'] as const;
export const JDK_VERSIONS = ['21', '17'] as const;

export type ModelledGson = (typeof GSON_VERSIONS)[number];
/** Any from 2.8.0 on. */
export type GsonVersion = ModelledGson | `${number}.${number}` | `${number}.${number}.${number}`;
export type JdkVersion = (typeof JDK_VERSIONS)[number];

/** All that are known to exist, the newest first. */
export const GSON_RELEASES: readonly GsonVersion[] = [
  ...([
    '2.14.0',
    '2.13.2',
    '2.13.1',
    '2.13.0',
    '2.12.1',
    '2.12.0',
    '2.11.0',
    '2.10.1',
    '2.10',
    '2.9.1',
    '2.9.0',
  ] as const),
  ...Array.from({ length: 10 }, (_, index) => `2.8.${9 - index}` as const),
];

export const DEFAULT_GSON_VERSION: GsonVersion = '2.13.2';
export const DEFAULT_JDK_VERSION: JdkVersion = '17';
export const OLDEST_GSON_VERSION = '2.8.0';

/** The oldest version that each stands in for. */
const STANDS_IN_FROM: Readonly<Record<ModelledGson, string>> = {
  '2.14.0': '2.14.0',
  '2.13.2': '2.11.0',
  '2.10': '2.9.0',
  '2.8.6': OLDEST_GSON_VERSION,
};

/** As a `RunSpec` names a platform. What is left out is the default. */
export interface Versions {
  readonly gsonVersion?: GsonVersion;
  readonly jdkVersion?: JdkVersion;
}

export const MODELLED_PLATFORMS: readonly Required<Versions>[] = GSON_VERSIONS.flatMap((gsonVersion) =>
  JDK_VERSIONS.map((jdkVersion) => ({ gsonVersion, jdkVersion })),
);

/** The version that brought a behaviour. Every later one has it too, unless a second version says which took it away. */
type Since = string | readonly [from: string, until: string];

/** Answers are recorded only for the modelled versions. The marks between them come from Gson's history. */
const GSON_BEHAVIOURS = {
  // Reading and writing text
  /** `hasNext` is false at the end of the document. */
  noNextAtEnd: '2.9.0',
  /** `skipValue` leaves the name in the path, rather than `null`, and takes a closing bracket alone. */
  carefulSkipValue: '2.10',
  /** A writer refuses a `Number` whose text is no JSON number. */
  checksNumberText: '2.9.0',
  /** `newJsonWriter` passes on leniency and the escaping of HTML. */
  newWriterTakesSettings: '2.9.0',
  /** Tokens that are left after the value are bad syntax, not a `JsonIOException`. */
  leftoversAreSyntaxError: '2.9.1',
  /** `TypeAdapter.toJson` wraps an `IOException` in a `JsonIOException`, not an `AssertionError`. */
  toJsonWrapsIo: '2.10',
  /** `nextInt` and `nextLong` refuse a string with a character past ASCII. */
  asciiIntegers: '2.14.0',
  /** There is a `Strictness`, with its `STRICT` mode, and advice names it rather than `setLenient`. */
  strictness: '2.11.0',
  /** A reader refuses nesting past 255 levels, unless told otherwise. */
  nestingLimit: '2.12.0',
  /** A bad `\u` escape is a `MalformedJsonException`, not a `NumberFormatException`. */
  badEscapeIsMalformed: '2.11.0',
  /** An indent may hold only spaces and tabs. */
  checksIndent: '2.11.0',
  /** A name outside an object fails at once, not with its value. */
  checksNameAtOnce: '2.11.0',
  /** `JsonStreamParser` reports a cut-off value as bad syntax, not as `NoSuchElementException`. */
  cutOffStreamIsSyntaxError: '2.10.1',

  // Trees
  /** A tree that is read as a `JsonElement` is handed over, not copied. */
  treeReaderHandsOver: '2.8.9',
  /** The tree's writer refuses a null name at once. */
  treeWriterChecksName: '2.8.7',
  /** A tree takes no null element or member and no raw text, and its conversions say why they fail. */
  carefulTrees: '2.10',

  // Messages
  /** A built-in adapter wraps what it cannot parse in a `JsonSyntaxException`, and gives the path. */
  pathsInMessages: '2.9.0',
  /** Reading an `Object` or a tree where no value stands names the token that does. */
  namesUnexpectedTokens: '2.9.1',
  /** Some end with a link to the troubleshooting guide. */
  troubleshootingLinks: '2.11.0',
  /** A few name the version of Gson, and an `AssertionError` is wrapped to do so. */
  versionInMessages: '2.8.5',
  /** An adapter that is used while it is still being made is called cyclic. */
  explainsCyclicUse: '2.10.1',
  /** An object that is no adapter, or a primitive as a type argument, is refused with a message. A null adapter is refused first. */
  explainsArguments: '2.13.2',
  /** Misuse of the writers and of `TypeToken` has a message where it had none, and a few messages say more. */
  fullerMessages: '2.11.0',
  /** Gson's own `Type` classes are in `GsonTypes`, not `$Gson$Types`. */
  plainTypesClassName: '2.13.0',

  // Numbers and dates
  /** A `Number` may come as a string. */
  quotedNumbers: '2.8.1',
  /** A date is also read in the form that Java 8 writes. */
  readsJava8Dates: '2.8.3',
  /** A `byte`, a `short` or a bit that is out of range is refused, not cut down. */
  checksRanges: '2.9.0',
  /** `LazilyParsedNumber` has an adapter, rather than being written by reflection. */
  lazyNumberAdapter: '2.9.0',
  /** A number is converted to the class that it is written as. */
  convertsWrittenNumbers: '2.10',
  /** `LongSerializationPolicy` takes null. */
  longPolicyTakesNull: '2.8.9',
  /** An ISO date without a time must exist: there is no February 30. */
  checksDateAlone: '2.9.1',
  /** The values of `java.time` have adapters. */
  javaTimeAdapters: '2.14.0',
  /** A `Calendar`'s members are read with `nextLong`. */
  calendarReadsLongs: '2.14.0',
  /** The length and scale of a `BigDecimal` or `BigInteger` are limited. */
  limitsBigNumbers: '2.11.0',
  /** `JsonPrimitive.equals` compares big numbers exactly, not as `long` or `double`. */
  comparesBigNumbersExactly: '2.11.0',
  /** A zone in a date that was read does not stay in the format. */
  restoresDateZone: '2.11.0',
  /** `setDateFormat` takes effect when just one style is not the default. */
  singleDateStyle: '2.11.0',

  // Finding adapters
  /** The builder refuses a version below zero. */
  checksVersion: '2.10',
  /** A value of a subclass is written whole even if the declared type's adapter only stands in for reflection. */
  seesThroughDelegates: '2.10',
  /** `@JsonAdapter(nullSafe = false)` hands nulls to a serializer or deserializer too. */
  convertersMaySeeNull: '2.10',
  /** An enum constant is also read by its `toString`. */
  enumsByToString: '2.9.1',
  /** A repeated key is an error even if its first value was null. */
  duplicateKeyAfterNull: '2.14.0',
  /** The builder refuses an adapter for `Object`, and a bad date pattern or style, when it is given them. */
  checksBuilderArguments: '2.11.0',
  /** It also refuses an adapter for `JsonElement` or one of its subclasses. */
  refusesTreeAdapters: ['2.11.0', '2.12.0'],
  /** The factory in a class's `@JsonAdapter` is made once, and `getDelegateAdapter` knows it. */
  remembersAnnotatedFactories: '2.11.0',
  /** `getDelegateAdapter` refuses a null factory, and for an unknown one gives the usual adapter. */
  delegatesPastKnownFactoriesOnly: '2.11.0',
  /** `nullSafe` on an adapter that is so already returns that adapter. */
  reusesNullSafeAdapter: '2.12.0',
  /** `fromJson` checks the class of what an adapter returns for any type, rather than casting to a `Class`. */
  checksResultType: '2.13.0',

  // Reflection
  /** A record is made by its constructor, and written by its accessors. */
  records: '2.10',
  /** What the JDK keeps from reflection is a `JsonIOException`, and a closed constructor fails only if it is needed. */
  explainsClosedMembers: '2.9.0',
  /** The constructor of an abstract class is not tried, and what cannot be made is named by its class. */
  explainsConstruction: '2.9.0',
  /** An abstract class or an interface is a `JsonIOException` that calls it so. */
  explainsAbstractTypes: '2.9.1',
  /** A field that cannot be set is a `RuntimeException` about access filters, not an `AssertionError`. */
  blamesAccessFilters: '2.9.1',
  /** A constructor that throws is quoted, and a closed field's visibility is to be increased, not changed. */
  rewordsReflection: '2.10',
  /** A `static final` field is refused before it is set. */
  explainsStaticFinal: '2.10',
  /** An `EnumMap` is made as one. */
  enumMaps: '2.9.0',
  /** An array of objects is copied into place, rather than set element by element. */
  copiesArrays: '2.10',
  /** A local record is bound as any other. */
  staticLocalClasses: '2.8.9',
  /** A `TypeToken` must be a direct subclass, and one without a type argument is an `IllegalStateException`. */
  checksTypeTokens: '2.9.1',
  /** `TypeToken.getParameterized` checks the number and the bounds of the type arguments. */
  checksTypeArguments: '2.10',
  /** Its jar brings rules for R8, which keep Gson's annotations and the classes that have `@SerializedName` fields. */
  shipsKeepRules: '2.11.0',
  /** Two fields may share a name if one is only read and the other only written. */
  namesClashByDirection: '2.11.0',
  /** A `FieldNamingStrategy` is asked for alternate names. */
  alternateNamesFromStrategy: '2.13.1',
  /** Anonymous and local classes are written, though not read. */
  writesNamelessClasses: '2.11.0',
  /** A default collection or map is one that fits the declared type. */
  fittingContainers: '2.13.0',
  /** A subclass of `Properties` has strings for keys and values, as `Properties` has. */
  propertiesSubclasses: '2.12.0',
  /** A `TypeToken` must not capture a type variable. */
  refusesTypeVariables: '2.11.0',
  /** `TypeToken.getParameterized` without type arguments gives the class itself. */
  unparameterizedIsRaw: '2.11.0',
  /** A type variable that stands twice in one type, as in `Map<T, List<T>>`, is filled in only the first time. */
  fillsVariablesOnce: ['2.8.2', '2.8.8'],
  /** In `class Groups<T> extends HashMap<T, List<T>>`, the variable that gives the keys is not filled in for the values. */
  spendsKeyVariable: '2.8.8',
} satisfies Record<string, Since>;

const JDK_BEHAVIOURS = {
  /** A `double` or `float` prints with no more digits than identify it. */
  shortestDecimals: '21',
  /** Dates follow Unicode CLDR 43, which has U+202F before AM and PM, rather than 39. */
  newerLocaleData: '21',
  /** The pattern letter `F` counts the weeks of the month, not the days of the week. */
  patternCountsWeeks: '21',
  /** Strings word a bad index or range as lists do. */
  uniformRangeMessages: '21',
  /** Reflection tells reading a field from setting it, and counts the arguments, in its messages. */
  fullerReflectionMessages: '21',
  /** A URI's fault is placed within its authority, and two messages of regular expressions are reworded. */
  fullerParseMessages: '21',
  /** Of the flags that do not suit a format's conversion, the message names all, not just one. */
  namesAllWrongFlags: '21',
  /** In a regular expression, `\b` goes by ASCII's words unless it is told otherwise. */
  asciiWordBoundaries: '21',
  /** A `switch` takes patterns and null, and a record can be taken apart by a pattern. */
  patterns: '21',
};

type Behaviour = keyof typeof GSON_BEHAVIOURS | keyof typeof JDK_BEHAVIOURS;

export interface Platform extends Readonly<Record<Behaviour, boolean>> {
  /** The one that was chosen. */
  readonly gsonVersion: GsonVersion;
  /** The same, or the one that stands in for it. */
  readonly modelledGson: ModelledGson;
  readonly jdkVersion: JdkVersion;
}

const platforms = new Map<string, Map<string, Platform>>();

/** @throws RangeError for a version that is not accepted. */
export function platformOf(gsonVersion = DEFAULT_GSON_VERSION, jdkVersion = DEFAULT_JDK_VERSION): Platform {
  // Each reader and writer asks, so no key is joined.
  const byJdk = cached(platforms, gsonVersion, () => new Map<string, Platform>());
  return cached(byJdk, jdkVersion, () => {
    const modelledGson = standInFor(gsonVersion);
    if (!modelledGson) throw new RangeError(`The version must be ${ACCEPTED_GSONS}, not ${gsonVersion}`);
    if (!JDK_VERSIONS.includes(jdkVersion))
      throw new RangeError(`The JDK must be ${JDK_VERSIONS.toReversed().join(' or ')}, not ${jdkVersion}`);
    // 2.10.0 is 2.10.
    const isModelled = isAtLeast(gsonVersion, modelledGson) && isAtLeast(modelledGson, gsonVersion);
    return {
      gsonVersion: isModelled ? modelledGson : gsonVersion,
      modelledGson,
      jdkVersion,
      ...behavioursOf(gsonVersion, GSON_BEHAVIOURS),
      ...behavioursOf(jdkVersion, JDK_BEHAVIOURS),
    };
  });
}

export const ACCEPTED_GSONS = `${OLDEST_GSON_VERSION} or later, such as one of ${GSON_VERSIONS.join(', ')}`;

export const isGsonVersion = (text: string): text is GsonVersion => standInFor(text) !== undefined;

function standInFor(version: string): ModelledGson | undefined {
  if (typeof version !== 'string' || !/^\d{1,3}(\.\d{1,3}){1,2}$/.test(version)) return undefined;
  return GSON_VERSIONS.find((each) => isAtLeast(version, STANDS_IN_FROM[each]));
}

/** What the user must be told of a version that is not modelled. */
export function standInNote(version: GsonVersion | undefined): string | undefined {
  const { gsonVersion, modelledGson } = platformOf(version);
  if (gsonVersion === modelledGson) return undefined;
  return `Gson ${modelledGson} stands in for ${gsonVersion}, except where they are known to differ`;
}

function behavioursOf<Name extends string>(version: string, table: Record<Name, Since>): Record<Name, boolean> {
  const has = (since: Since): boolean =>
    typeof since === 'string' ? isAtLeast(version, since) : has(since[0]) && !has(since[1]);
  const entries = Object.entries<Since>(table).map(([name, since]) => [name, has(since)]);
  return Object.fromEntries(entries) as Record<Name, boolean>;
}

/** By their numbers, so that 2.10 comes after 2.8.6. A number that is left out is 0. */
export function isAtLeast(version: string, least: string): boolean {
  const numbers = version.split('.').map(Number);
  const differences = least.split('.').map((number, index) => (numbers.at(index) ?? 0) - Number(number));
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}
