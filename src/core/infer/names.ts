import { capitalized } from '../common/words.ts';

const KEYWORDS = new Set(
  `abstract as assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for fun goto if implements import in instanceof int interface is long native new null object package
  private protected public return short static strictfp super switch synchronized this throw throws transient true try
  typealias typeof val var void volatile when while`.split(/\s+/),
);

/** A class of one of these names would hide one that the generated code, or the code around it, needs. */
const TAKEN_CLASS_NAMES =
  `Any Array ArrayList BigDecimal BigInteger Boolean Byte Char Character Class Collection Comparable
  Date DateTimeFormatter Double Enum Error Exception Float Gson IOException Int Integer Iterable JsonAdapter JsonArray
  JsonElement JsonNull JsonObject JsonPrimitive JsonReader JsonToken JsonWriter LinkedHashMap List LocalDate LocalDateTime
  Locale Long Main Map Math Nothing Number Object OffsetDateTime Override Record SerializedName Set Short String Suppress
  SuppressWarnings System T Throwable Type TypeAdapter TypeAdapterFactory TypeToken Unit Void`.split(/\s+/);

const LONGEST_WORDS = 8;
const LONGEST_WORD = 30;

/** Only ASCII, so that the code compiles in any source encoding. */
function wordsOf(name: string): string[] {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '');
  const words = plain.match(/[A-Z]+\d*(?![a-z])|[A-Z]?[a-z]+\d*|\d+/g) ?? [];
  return words.slice(0, LONGEST_WORDS).map((word) => word.slice(0, LONGEST_WORD).toLowerCase());
}

export function fieldNameFor(memberName: string): string {
  if (/^[a-z][A-Za-z\d]{0,59}$/.test(memberName) && !KEYWORDS.has(memberName)) return memberName;
  const words = wordsOf(memberName);
  const [first, ...rest] = /^[a-z]/.test(words[0] ?? '') ? words : ['value', ...words];
  const name = first + rest.map(capitalized).join('');
  return KEYWORDS.has(name) ? `${name}Value` : name;
}

export function classNameFor(memberName: string, isElement: boolean): string {
  const name = wordsOf(memberName).map(capitalized).join('');
  if (!/^[A-Z]/.test(name)) return `Item${name}`;
  return isElement ? singular(name) : name;
}

function singular(name: string): string {
  if (/children$/i.test(name)) return name.slice(0, -3);
  if (/(movie|cookie|[^a-z]tie)s$/i.test(name)) return name.slice(0, -1);
  if (/(status|address|class|box|match|branch|dish|batch|index)es$/i.test(name)) return name.slice(0, -2);
  if (/[^aeiou]ies$/.test(name) && !/series$/i.test(name)) return `${name.slice(0, -3)}y`;
  return /..[^sui]s$/.test(name) && !/(series|news)$/i.test(name) ? name.slice(0, -1) : `${name}Item`;
}

/** Why a name cannot be given to the root class, if it cannot. */
export function faultOfClassName(name: string): string | undefined {
  if (!/^[A-Za-z][A-Za-z\d_]*$/.test(name) || KEYWORDS.has(name)) return `"${name}" is not a class name`;
  return TAKEN_CLASS_NAMES.some((taken) => taken.toLowerCase() === name.toLowerCase())
    ? `"${name}" would hide a class that the code needs`
    : undefined;
}

/** Hands out names that differ in more than case, as class files and Kotlin's getters need. */
export class UniqueNames {
  private readonly taken: Set<string>;

  constructor(taken: readonly string[] = []) {
    this.taken = new Set(taken.map((name) => name.toLowerCase()));
  }

  static forClasses(taken: readonly string[]): UniqueNames {
    return new UniqueNames([...TAKEN_CLASS_NAMES, ...taken]);
  }

  /** The first candidate that is free, or else the last with a number. */
  claim(...candidates: string[]): string {
    const isFree = (name: string): boolean => !this.taken.has(name.toLowerCase());
    let name = candidates.find(isFree);
    for (let number = 2; name === undefined; number++) name = [`${candidates.at(-1)}${number}`].find(isFree);
    this.taken.add(name.toLowerCase());
    return name;
  }
}
