import { longHashCode } from '../../jvm/boxes.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { parseIntegerRange } from '../lang/parse-range.ts';

const GROUP_BITS = [32, 16, 16, 16, 48];

export class JUuid extends JObject {
  static override javaName = 'java.util.UUID';
  readonly high: bigint;
  readonly low: bigint;

  constructor(high: bigint, low: bigint) {
    super();
    this.high = BigInt.asIntN(64, high);
    this.low = BigInt.asIntN(64, low);
  }

  override equals(other: JRef): boolean {
    return other instanceof JUuid && other.high === this.high && other.low === this.low;
  }

  override hashCode(): number {
    return longHashCode(this.high ^ this.low);
  }

  override toString(): string {
    const hex = [this.high, this.low].map((half) => BigInt.asUintN(64, half).toString(16).padStart(16, '0')).join('');
    return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  }
}

/** As `UUID.fromString`, which also takes groups that are too short or too long. */
export function parseUuid(text: string): JUuid {
  if (text.length > 36) throw illegalArgument('UUID string too large');
  const groups = text.split('-');
  if (groups.length !== GROUP_BITS.length) throw illegalArgument(`Invalid UUID string: ${text}`);
  const bits = GROUP_BITS.reduce(
    (all, width, index) => (all << BigInt(width)) | BigInt.asUintN(width, parseIntegerRange(groups[index], 16, 64)),
    0n,
  );
  return new JUuid(bits >> 64n, bits);
}
