import type { GsonVersion } from '../jvm/platform.ts';
import { Refusal } from '../jvm/refusal.ts';
import { FIRST_NON_ASCII, LINE_FEED } from './ascii.ts';
import type { ByteSource } from './byte-source.ts';
import { Cursor } from './cursor.ts';
import { describeFault } from './fault-words.ts';
import { JsonReadError, type Fault, type SyntaxFaultCode } from './fault.ts';
import { IO_EXCEPTION, lenientHint, MALFORMED_JSON, troubleshootingLine } from './gson-messages.ts';
import { formatGsonPath, GsonPath } from './gson-path.ts';
import { formatPath, type JsonLocation, type TextPosition } from './location.ts';
import { Nesting } from './nesting.ts';
import type { ReaderOptions } from './reader-options.ts';
import type { Leniency, Strictness } from './tokens.ts';
import { isValidSequence, sequenceLength, wholeCharactersLength } from './utf8.ts';

const QUOTED_BYTES = 48;

/** How Gson reports a fault. */
export interface GsonReport {
  readonly reason: string;
  /** How far past the fault its cursor stood, in UTF-16 units. */
  readonly consumed?: number;
  readonly javaClass?: string;
  /** The topic of its `See …` line, or null for a message without one. */
  readonly topic?: string | null;
}

/** A cursor that knows its path and mode, and so can tell a fault both in plain words and as Gson does. */
export class FaultReporter extends Cursor {
  readonly gson: GsonVersion | undefined;
  readonly nesting = new Nesting();
  readonly gsonPath: GsonPath | undefined;
  strictness: Strictness;
  /** The first reason why the current token, or what stands before it, is not RFC 8259. */
  leniency: Leniency | undefined = undefined;

  constructor(source: ByteSource, options: ReaderOptions) {
    super(source, options.bufferBytes);
    this.gson = options.gson;
    this.strictness = options.strictness ?? (options.lenient ? 'LENIENT' : options.gson ? 'LEGACY_STRICT' : 'STRICT');
    if (options.from) {
      this.jumpTo(options.from);
      this.nesting.restore(options.from.levels, options.from.separator);
    }
    this.gsonPath = options.gson ? new GsonPath(this.nesting) : undefined;
  }

  location(position: TextPosition = this.position()): JsonLocation {
    return { ...position, path: formatPath(this.nesting.steps()) };
  }

  path(previous: boolean): string {
    return formatGsonPath(this.nesting, this.gsonPath ?? this.nesting, previous);
  }

  /** The end of Gson's messages, for a cursor that is `consumed` units further on. */
  gsonLocation(consumed: number): string {
    return ` at line ${this.line} column ${this.column + consumed} path ${this.path(false)}`;
  }

  /** Goes on only in a lenient reader. */
  allow(leniency: Leniency, consumed: number): void {
    this.requireLenient(leniency, consumed);
    this.leniency ??= leniency;
  }

  requireLenient(code: SyntaxFaultCode, consumed: number): void {
    if (this.strictness !== 'LENIENT') throw this.malformed(code, { reason: lenientHint(this.gson), consumed });
  }

  /** The error for bad syntax at the cursor. Gson's callers may catch it and read on, so the cursor moves as Gson's. */
  malformed(code: SyntaxFaultCode, report: GsonReport): JsonReadError {
    const error = this.error(this.syntaxFault(code), report);
    for (let left = report.consumed ?? 0; left > 0 && this.pos < this.limit; left--) {
      const isWide = this.bytes[this.pos] >= FIRST_NON_ASCII && isValidSequence(this.bytes, this.pos);
      const length = isWide ? sequenceLength(this.bytes[this.pos]) : 1;
      this.pos += length;
      this.surplusBytes += length - 1;
    }
    return error;
  }

  error(fault: Fault, report: GsonReport): JsonReadError {
    const { reason, consumed = 0, javaClass = MALFORMED_JSON, topic = 'malformed-json' } = report;
    if (!this.gson) return plainError(javaClass, fault);
    const seeAlso = topic === null ? '' : troubleshootingLine(this.gson, topic);
    return new JsonReadError(javaClass, reason + this.gsonLocation(consumed) + seeAlso, fault);
  }

  /** Gson is given characters, not bytes, so it has no message for this. */
  invalidUtf8(): JsonReadError {
    return plainError(this.gson ? IO_EXCEPTION : MALFORMED_JSON, this.syntaxFault('invalid-utf8'));
  }

  /** Gson would go on past a limit of ours, so in its mode this is a refusal, which user code cannot catch. */
  pastLimit(fault: Fault): Error {
    const error = plainError(MALFORMED_JSON, fault);
    return this.gson ? new Refusal('limit', error.message) : error;
  }

  /** The fault at the cursor, or `distance` ASCII characters after it. */
  syntaxFault(code: SyntaxFaultCode, distance = 0): Fault {
    this.release();
    const { depth } = this.nesting;
    const container = depth === 0 ? undefined : this.nesting.isArray(depth) ? 'array' : 'object';
    const at = this.location({
      byteOffset: this.byteOffset + distance,
      line: this.line,
      column: this.column + distance,
    });
    return { ...describeFault(code, { ahead: this.restOfLine(distance), container, depth }), at };
  }

  protected tokenTooLong(): Error {
    this.release();
    const words = describeFault('too-long', { ahead: new Uint8Array(), container: undefined, depth: 0 });
    return this.pastLimit({ ...words, at: this.location() });
  }

  protected unreadable(message: string): Error {
    this.release();
    const fault = { code: 'unreadable', message, at: this.location(), byteLength: 0, lenientHelps: false } as const;
    return plainError(IO_EXCEPTION, fault);
  }

  /** It stops at a line feed, so that a fault on a slow pipe is reported without waiting for the next line. */
  private restOfLine(distance: number): Uint8Array {
    let length = 0;
    const most = this.source.isWatched ? Math.min(QUOTED_BYTES, this.limit - this.pos - distance) : QUOTED_BYTES;
    while (length < most && this.has(distance + length + 1)) {
      if (this.bytes[this.pos + distance + length++] === LINE_FEED) break;
    }
    const ahead = this.bytes.subarray(this.pos + distance, this.pos + distance + length);
    return length < QUOTED_BYTES ? ahead : ahead.subarray(0, wholeCharactersLength(ahead));
  }
}

function plainError(javaClass: string, fault: Fault): JsonReadError {
  const { line, column, path } = fault.at;
  return new JsonReadError(javaClass, `${fault.message} at line ${line} column ${column} path ${path}`, fault);
}
