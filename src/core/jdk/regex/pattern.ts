import { cached } from '../../common/lazy.ts';
import { environment, spend } from '../../jvm/environment.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import { JObject } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { replaceText } from '../lang/string-operations.ts';
import { PatternParser } from './parser.ts';
import { RegexProgram } from './program.ts';
import { PatternScanner, RegexFlag, type RegexNode } from './syntax.ts';

export class JPattern extends JObject {
  static override javaName = 'java.util.regex.Pattern';
  readonly flags: number;
  readonly groupCount: number;
  readonly groupsByName: ReadonlyMap<string, number>;
  readonly program: RegexProgram;
  /** The text that every match starts with, so that a search can jump there. */
  readonly prefix: string;

  constructor(
    readonly source: string,
    flags = 0,
  ) {
    super();
    if (flags & ~0x1ff) throw illegalArgument(`Unknown flag 0x${(flags >>> 0).toString(16)}`);
    if (flags & RegexFlag.CANON_EQ) throw unsupported('Pattern.CANON_EQ');
    const scanner = new PatternScanner(source, flags);
    const parser = new PatternParser(scanner);
    const root = parser.parse();
    this.flags = scanner.flags;
    this.groupCount = parser.groupCount;
    this.groupsByName = parser.groupsByName;
    this.program = new RegexProgram(root, parser.groupCount);
    this.prefix = literalPrefix(root);
  }

  override toString(): string {
    return this.source;
  }
}

function literalPrefix(root: RegexNode): string {
  let prefix = '';
  for (const part of root.kind === 'sequence' ? root.parts : [root]) {
    if (part.kind !== 'character' || part.literal === undefined) break;
    prefix += String.fromCodePoint(part.literal);
  }
  return prefix;
}

const CACHED_PATTERNS = 256;
const recentPatterns = new Map<string, JPattern>();

/** As `Pattern.compile`, for the `String` methods that an adapter may call once for each value. */
export function cachedPattern(source: string | null): JPattern {
  if (recentPatterns.size > CACHED_PATTERNS) recentPatterns.clear();
  const text = requireNonNull(source);
  spend(50 + 10 * text.length);
  return cached(recentPatterns, text, () => environment().budget.aside(() => new JPattern(text)));
}

/** As `Pattern.quote`. */
export function quotePattern(text: string): string {
  return `\\Q${replaceText(text, '\\E', '\\E\\\\E\\Q')}\\E`;
}
