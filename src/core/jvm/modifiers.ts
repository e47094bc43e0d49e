/** The JVM's access flags, with the values of `java.lang.reflect.Modifier`. */
export const Modifier = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  synchronized: 0x20,
  volatile: 0x40,
  transient: 0x80,
  native: 0x100,
  interface: 0x200,
  abstract: 0x400,
  strictfp: 0x800,
} as const;

/** The flags for a list of keywords; words such as `default` and `sealed` have none. */
export function modifiersOf(words: Iterable<string>): number {
  let flags = 0;
  for (const word of words) if (Object.hasOwn(Modifier, word)) flags |= Modifier[word as keyof typeof Modifier];
  return flags;
}
