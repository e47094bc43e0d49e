import { parseJavaFloat } from '../../jdk/lang/floating-boxes.ts';
import { JBigDecimal } from '../../jdk/math/big-decimal.ts';
import { JBigInteger } from '../../jdk/math/big-integer.ts';
import { doubleToLongBits, JByte, JInteger, JLong, JNumber, JShort, longHashCode } from '../../jvm/boxes.ts';
import { classNamed } from '../../jvm/class-table.ts';
import { platform } from '../../jvm/environment.ts';
import { unsupportedOperation } from '../../jvm/exception.ts';
import type { JRef } from '../../jvm/object.ts';
import { parseJavaDouble, parseJavaInt, parseJavaLong } from '../../jvm/parse-number.ts';
import { checkCast, javaHashCode } from '../../jvm/values.ts';
import type { JsonToken } from '../../stream/tokens.ts';
import type { GsonWriter } from '../io/writer.ts';
import { call, callStatic } from '../jdk.ts';
import { JsonElement } from './element.ts';
import { LazyNumber, limitedBigDecimal, limitedBigInteger } from './numbers.ts';

/** A number converts as `Number` does, silently; a string is parsed, strictly. */
export class JsonPrimitive extends JsonElement {
  static override javaName = 'com.google.gson.JsonPrimitive';

  constructor(readonly value: string | boolean | JNumber) {
    super();
  }

  get token(): JsonToken {
    return typeof this.value === 'string' ? 'STRING' : typeof this.value === 'boolean' ? 'BOOLEAN' : 'NUMBER';
  }

  asString(): string {
    return this.value.toString();
  }

  asBoolean(): boolean {
    return typeof this.value === 'boolean' ? this.value : isTrueText(this.asString());
  }

  asNumber(): JNumber {
    if (typeof this.value === 'boolean' && !platform().carefulTrees)
      checkCast(this.value, classNamed('java.lang.Number'));
    if (typeof this.value === 'boolean') throw unsupportedOperation('Primitive is neither a number nor a string');
    return typeof this.value === 'string' ? new LazyNumber(this.value) : this.value;
  }

  asDouble(): number {
    return this.value instanceof JNumber ? this.value.doubleValue() : parseJavaDouble(this.asString());
  }

  asFloat(): number {
    return this.value instanceof JNumber ? this.value.floatValue() : parseJavaFloat(this.asString());
  }

  asLong(): bigint {
    return this.value instanceof JNumber ? this.value.longValue() : parseJavaLong(this.asString());
  }

  asInt(): number {
    return this.value instanceof JNumber ? this.value.intValue() : parseJavaInt(this.asString());
  }

  asShort(): number {
    if (this.value instanceof JNumber) return (this.value.intValue() << 16) >> 16;
    return callStatic<number>('java.lang.Short', 'parseShort(String)', this.asString());
  }

  asByte(): number {
    if (this.value instanceof JNumber) return (this.value.intValue() << 24) >> 24;
    return callStatic<number>('java.lang.Byte', 'parseByte(String)', this.asString());
  }

  asCharacter(): number {
    if (this.value === '' && platform().carefulTrees) throw unsupportedOperation('String value is empty');
    return call<number>(this.asString(), 'charAt(int)', 0);
  }

  asBigDecimal(): JBigDecimal {
    return this.value instanceof JBigDecimal ? this.value : limitedBigDecimal(this.asString());
  }

  asBigInteger(): JBigInteger {
    return this.value instanceof JBigInteger ? this.value : limitedBigInteger(this.asString());
  }

  override deepCopy(): JsonElement {
    return this;
  }

  override writeTo(writer: GsonWriter): void {
    const { value } = this;
    if (typeof value === 'string') writer.stringValue(value);
    else if (typeof value === 'boolean') writer.booleanValue(value);
    else writer.numberValue(value);
  }

  /** Parsed numbers are compared as doubles, so two long ids may pass for equal. */
  override equals(other: JRef): boolean {
    if (!(other instanceof JsonPrimitive)) return false;
    const [own, theirs] = [this.value, other.value];
    if (this === other || !(own instanceof JNumber && theirs instanceof JNumber)) return own === theirs;
    if (hasWholeType(own) && hasWholeType(theirs)) {
      return platform().comparesBigNumbersExactly
        ? own.toString() === theirs.toString()
        : own.longValue() === theirs.longValue();
    }
    if (own instanceof JBigDecimal && theirs instanceof JBigDecimal && platform().comparesBigNumbersExactly)
      return own.compareTo(theirs) === 0;
    return [own.doubleValue()].includes(theirs.doubleValue());
  }

  override hashCode(): number {
    const { value } = this;
    if (!(value instanceof JNumber)) return javaHashCode(value);
    return longHashCode(hasWholeType(value) ? value.longValue() : doubleToLongBits(value.doubleValue()));
  }
}

/** As `Boolean.parseBoolean`. */
export function isTrueText(text: string): boolean {
  return /^true$/i.test(text);
}

function hasWholeType(number: JNumber): boolean {
  return [JInteger, JLong, JShort, JByte, JBigInteger].some((box) => number instanceof box);
}
