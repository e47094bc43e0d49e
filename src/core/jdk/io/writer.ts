import { JArray } from '../../jvm/array.ts';
import { virtualMethod } from '../../jvm/dispatch.ts';
import { indexOutOfBounds } from '../../jvm/exception.ts';
import { JObject } from '../../jvm/object.ts';
import { CHAR } from '../../jvm/primitives.ts';
import { StringBuilder } from '../lang/string-builder.ts';
import { charArrayOf, substring, textOfUnits, type Chars } from '../../jvm/text.ts';
import { requireNonNull } from '../../jvm/values.ts';

/** `java.io.Writer`. A user's subclass supplies `writeChars`; the library's own extend `TextWriter`. */
export abstract class JWriter extends JObject {
  /** As `write(char[], int, int)`. */
  abstract writeChars(chars: Chars, offset: number, length: number): void;
  abstract flush(): void;
  abstract close(): void;

  /** Whether it has text that only a `flush` or a `close` will pass on. */
  get holdsText(): boolean {
    return false;
  }

  /** As `write(String)`. */
  write(text: string | null): void {
    this.writePart(text, 0, requireNonNull(text).length);
  }

  /** As `write(String, int, int)`. */
  writePart(text: string | null, offset: number, length: number): void {
    this.writeChars(charArrayOf(substring(requireNonNull(text), offset, offset + length)), 0, length);
  }

  /** As `write(int)`. */
  writeUnit(unit: number): void {
    this.writeChars(new JArray(CHAR, [unit & 0xffff]), 0, 1);
  }
}

/** A writer that takes its text as strings. */
export abstract class TextWriter extends JWriter {
  protected abstract accept(text: string): void;

  override writeChars(chars: Chars, offset: number, length: number): void {
    const { items } = requireNonNull(chars);
    if (offset < 0 || length < 0 || offset + length > items.length) throw indexOutOfBounds();
    this.accept(textOfUnits(items, offset, offset + length));
  }

  override writePart(text: string | null, offset: number, length: number): void {
    this.accept(substring(requireNonNull(text), offset, offset + length));
  }

  override writeUnit(unit: number): void {
    this.accept(String.fromCharCode(unit));
  }

  override flush(): void {}

  override close(): void {}
}

export class StringWriter extends TextWriter {
  static override javaName = 'java.io.StringWriter';
  readonly buffer = new StringBuilder('', 'java.lang.StringBuffer');

  override write(text: string | null): void {
    this.accept(text ?? 'null');
  }

  override toString(): string {
    return this.buffer.toString();
  }

  protected override accept(text: string): void {
    this.buffer.append(text);
  }
}

const append = virtualMethod('java.lang.Appendable', 'append(CharSequence)');

/** A function that adds text to any `Appendable`. @throws NullPointerException for null. */
export function appenderOf(target: JObject | null): (text: string) => void {
  if (target instanceof StringBuilder) return (text) => void target.append(text);
  if (target instanceof JWriter) return (text) => target.write(text);
  requireNonNull(target);
  return (text) => void append(target, text);
}
