import { ELEMENT_BYTES } from '../util/collections/collection.ts';
import { platform, reserve } from '../../jvm/environment.ts';
import { illegalArgument, illegalState, indexOutOfBounds } from '../../jvm/exception.ts';
import { JObject } from '../../jvm/object.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { indexOfText } from '../lang/string-operations.ts';
import { unitCountOf } from '../lang/unicode.ts';
import { Backtracker } from './backtracker.ts';
import type { JPattern } from './pattern.ts';

/** The groups of one match, or of none. */
export class JMatchResult extends JObject {
  static override javaName = 'java.util.regex.Matcher$ImmutableMatchResult';
  /** The start and the end of each group; -1 for one that took no part. Undefined without a match. */
  bounds: readonly number[] | undefined;

  constructor(
    public pattern: JPattern,
    public text: string,
    bounds?: readonly number[],
  ) {
    super();
    this.bounds = bounds;
  }

  start(group: number | string = 0): number {
    return this.boundsOf(group, noBounds())[0];
  }

  end(group: number | string = 0): number {
    return this.boundsOf(group, noBounds())[1];
  }

  group(group: number | string = 0): string | null {
    const [from, to] = this.boundsOf(group, 'No match found');
    return from < 0 ? null : this.text.slice(from, to);
  }

  snapshot(): JMatchResult {
    return new JMatchResult(this.pattern, this.text, this.bounds);
  }

  private boundsOf(group: number | string, noMatchMessage: string): number[] {
    if (!this.bounds) throw illegalState(typeof group === 'string' ? 'No match found' : noMatchMessage);
    const index = typeof group === 'string' ? this.pattern.groupsByName.get(group) : group;
    if (index === undefined) throw illegalArgument(`No group with name <${group}>`);
    if (index < 0 || index > this.pattern.groupCount) throw indexOutOfBounds(`No group ${index}`);
    return this.bounds.slice(2 * index, 2 * index + 2);
  }
}

export class JMatcher extends JMatchResult {
  static override javaName = 'java.util.regex.Matcher';
  regionStart = 0;
  private engine: Backtracker;
  /** Where the next `find` starts, within the region. */
  private searchFrom = 0;
  private appendedTo = 0;

  constructor(pattern: JPattern, text: string) {
    super(pattern, text);
    this.engine = new Backtracker(pattern.program, text);
  }

  get regionEnd(): number {
    return this.regionStart + this.engine.text.length;
  }

  /** Forgets all matches, and limits the next ones to a region. */
  reset(text = this.text, from = 0, to = text.length): this {
    this.text = text;
    this.engine = new Backtracker(this.pattern.program, text.slice(from, to));
    this.bounds = undefined;
    this.regionStart = from;
    this.searchFrom = this.appendedTo = 0;
    return this;
  }

  matches(): boolean {
    return this.attempt((engine) => engine.matchAt(0, engine.text.length));
  }

  /** As `lookingAt`, if `start` is 0. */
  matchesAt(start: number): boolean {
    return this.attempt((engine) => engine.matchAt(start));
  }

  find(from = this.searchFrom): boolean {
    const { prefix } = this.pattern;
    return this.attempt((engine) => {
      for (let start = from; start <= engine.text.length; start += unitCountOf(engine.text.codePointAt(start) ?? 0)) {
        if (prefix && (start = indexOfText(engine.text, prefix, start)) < 0) break;
        if (engine.matchAt(start)) return true;
      }
      return false;
    });
  }

  /** As `replaceAll` or `replaceFirst`. `templateOf` gives the replacement for the current match. */
  replace(templateOf: () => string | null, maxCount: number): string {
    this.reset();
    let replaced = '';
    for (let count = 0; count < maxCount && this.find(); count++)
      replaced += this.takeReplaced(requireNonNull(templateOf()));
    return replaced + this.tail();
  }

  /** What `appendReplacement` adds: the text since the previous match, then the filled-in template. */
  takeReplaced(template: string): string {
    const replaced = this.text.slice(this.appendedTo, this.start()) + this.expand(template);
    reserve(32 + 2 * replaced.length);
    this.appendedTo = this.end();
    return replaced;
  }

  tail(): string {
    return this.text.slice(this.appendedTo);
  }

  override toString(): string {
    return `java.util.regex.Matcher[pattern=${this.pattern.source} region=${this.regionStart},${this.regionEnd} lastmatch=${this.bounds ? this.group() : ''}]`;
  }

  private attempt(search: (engine: Backtracker) => boolean): boolean {
    const { engine, regionStart } = this;
    engine.registers.fill(-1);
    this.bounds = undefined;
    if (!search(engine)) return false;
    const [start, end] = engine.registers;
    this.bounds = engine.registers
      .slice(0, 2 * this.pattern.groupCount + 2)
      .map((index) => (index < 0 ? index : index + regionStart));
    this.searchFrom = end === start ? end + 1 : end;
    engine.lastEnd = end;
    return true;
  }

  private expand(template: string): string {
    return template.replace(
      /\\(.?)|\$(\d+|\{[a-zA-Z\d]*\}?|.?)/gs,
      (_, escaped: string | undefined, reference: string) => {
        if (escaped === '') throw illegalArgument('character to be escaped is missing');
        return escaped ?? (reference.startsWith('{') ? this.namedPart(reference) : this.numberedPart(reference));
      },
    );
  }

  /** Digits that would name no group are plain text. */
  private numberedPart(digits: string): string {
    if (!/^\d/.test(digits))
      throw illegalArgument(`Illegal group reference${digits ? '' : ': group index is missing'}`);
    let length = 1;
    while (length < digits.length && Number(digits.slice(0, length + 1)) <= this.pattern.groupCount) length++;
    return (this.group(Number(digits.slice(0, length))) ?? '') + digits.slice(length);
  }

  private namedPart(braced: string): string {
    const name = braced.replace(/[{}]/g, '');
    if (name === '') throw illegalArgument('named capturing group has 0 length name');
    if (!braced.endsWith('}')) throw illegalArgument("named capturing group is missing trailing '}'");
    if (/^\d/.test(name)) throw illegalArgument(`capturing group name ${braced} starts with digit character`);
    if (!this.pattern.groupsByName.has(name)) throw illegalArgument(`No group with name ${braced}`);
    return this.group(name) ?? '';
  }
}

/** As `Pattern.split`. */
export function splitText(pattern: JPattern, text: string, limit: number): string[] {
  const matcher = new JMatcher(pattern, text);
  const parts = [];
  let from = 0;
  while ((limit <= 0 || parts.length < limit - 1) && matcher.find()) {
    reserve(ELEMENT_BYTES);
    if (matcher.end() > 0) parts.push(text.slice(from, matcher.start()));
    from = matcher.end();
  }
  parts.push(text.slice(from));
  while (limit === 0 && from > 0 && parts.at(-1) === '') parts.pop();
  return parts;
}

export function* matchesOf(matcher: JMatcher): Generator<JMatchResult, void> {
  while (matcher.find()) yield matcher.snapshot();
}

const noBounds = (): string => (platform().fullerParseMessages ? 'No match found' : 'No match available');
