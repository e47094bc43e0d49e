import { cached, lazy } from '../../../common/lazy.ts';
import { defaultTimeZone, offsetText } from '../../util/dates/time-zone.ts';
import { SHORT_ZONE_IDS, zoneNamesById } from '../../util/dates/zone-names.ts';
import { fixedRules, regionRules, type ZoneRules } from '../../util/dates/zone-rules.ts';
import { JavaException, rewording } from '../../../jvm/exception.ts';
import { floorDiv } from '../../math/bigints.ts';
import type { JRef } from '../../../jvm/object.ts';
import { javaHashCode } from '../../../jvm/values.ts';
import { dateTimeException } from './errors.ts';
import type { FieldName } from './fields.ts';
import { Accessor, type Parts } from './temporal.ts';

const MAX_OFFSET_SECONDS = 18 * 3600;
const SHARED_OFFSET_STEP_SECONDS = 15 * 60;

/** Exact enough to look a transition up. */
export const roughMs = (nanos: bigint): number => Number(floorDiv(nanos, 1_000_000n));

/** `ZoneId`; as it stands, a region. Only its subclass is a `TemporalAccessor` to Java. */
export class ZoneId extends Accessor {
  static override javaName = 'java.time.ZoneRegion';

  constructor(
    readonly id: string,
    readonly rules: ZoneRules,
  ) {
    super();
  }

  override fieldValue(_field: FieldName): bigint | undefined {
    return undefined;
  }

  offsetAt(epochNanos: bigint): ZoneOffset {
    return offsetOfSeconds(this.rules.offsetMs(roughMs(epochNanos)) / 1000);
  }

  /** The offset, if the zone never had another. */
  get normalized(): ZoneId {
    const isFixed = /^(Etc\/|GMT|UT|UCT|Universal|Zulu|Greenwich|SystemV\/[A-Z]+\d+$)/.test(this.id);
    return isFixed ? this.offsetAt(0n) : this;
  }

  override equals(other: JRef): boolean {
    return other instanceof ZoneId && other.id === this.id;
  }

  override hashCode(): number {
    return javaHashCode(this.id);
  }

  override toString(): string {
    return this.id;
  }
}

export class ZoneOffset extends ZoneId {
  static override javaName = 'java.time.ZoneOffset';

  constructor(readonly seconds: number) {
    super(seconds === 0 ? 'Z' : offsetText(seconds * 1000, ':', true), fixedRules(seconds * 1000));
  }

  override get parts(): Parts {
    return { offset: this };
  }

  get nanos(): bigint {
    return BigInt(this.seconds * 1e9);
  }

  override get normalized(): ZoneId {
    return this;
  }

  override fieldValue(field: FieldName): bigint | undefined {
    return field === 'OFFSET_SECONDS' ? BigInt(this.seconds) : undefined;
  }

  override hashCode(): number {
    return this.seconds;
  }
}

const sharedOffsets = new Map<number, ZoneOffset>();

export function offsetOfSeconds(seconds: number): ZoneOffset {
  if (Math.abs(seconds) > MAX_OFFSET_SECONDS)
    throw dateTimeException('Zone offset not in valid range: -18:00 to +18:00');
  const create = (): ZoneOffset => new ZoneOffset(seconds | 0);
  return seconds % SHARED_OFFSET_STEP_SECONDS === 0 ? cached(sharedOffsets, seconds, create) : create();
}

export const UTC = offsetOfSeconds(0);

export function offsetOfParts(hours: number, minutes = 0, seconds = 0): ZoneOffset {
  const checkRange = (part: string, value: number, most: number): void => {
    if (Math.abs(value) <= most) return;
    throw dateTimeException(
      `Zone offset ${part} not in valid range: value ${value} is not in the range -${most} to ${most}`,
    );
  };
  checkRange('hours', hours, 18);
  if (hours * minutes < 0 || hours * seconds < 0) {
    const sign = hours > 0 ? 'positive' : 'negative';
    throw dateTimeException(`Zone offset minutes and seconds must be ${sign} because hours is ${sign}`);
  }
  if (minutes * seconds < 0) throw dateTimeException('Zone offset minutes and seconds must have the same sign');
  checkRange('minutes', minutes, 59);
  checkRange('seconds', seconds, 59);
  return offsetOfSeconds(hours * 3600 + minutes * 60 + seconds);
}

const OFFSET_SHAPES: Readonly<Record<number, string>> = { 3: 'dd', 5: 'dddd', 6: 'dd:dd', 7: 'dddddd', 9: 'dd:dd:dd' };

/** As `ZoneOffset.of`. */
export function parseOffset(text: string): ZoneOffset {
  if (text === 'Z') return UTC;
  const id = text.length === 2 ? `${text[0]}0${text[1]}` : text;
  const invalid = (problem: string): Error => dateTimeException(`Invalid ID for ZoneOffset, ${problem}: ${id}`);
  const shape = OFFSET_SHAPES[id.length];
  if (!shape) throw invalid('invalid format');
  [...shape].forEach((expected, index) => {
    if (expected === ':' && id[index + 1] !== ':') throw invalid('colon not found when expected');
    if (expected === 'd' && !/\d/.test(id[index + 1])) throw invalid('non numeric characters found');
  });
  if (id[0] !== '+' && id[0] !== '-') throw invalid('plus/minus not found when expected');
  const [hours, minutes, seconds] = [...id.matchAll(/\d\d/g)].map(([digits]) => Number(id[0] + digits));
  return offsetOfParts(hours, minutes, seconds);
}

export const regionIds = lazy(() => new Set([...zoneNamesById().keys()].filter((id) => !SHORT_ZONE_IDS.has(id))));

/** As `ZoneId.ofOffset`. */
export function prefixedZone(prefix: string, offset: ZoneOffset): ZoneId {
  return prefix === '' ? offset : new ZoneId(offset.seconds === 0 ? prefix : prefix + offset.id, offset.rules);
}

/** As `ZoneId.of`. */
export function zoneOf(id: string): ZoneId {
  if (id.length <= 1 || id[0] === '+' || id[0] === '-') return parseOffset(id);
  const [, prefix, offset] = /^(UTC|GMT|UT)([+-].*)?$/s.exec(id) ?? [];
  if (prefix) {
    const invalid = (cause: JavaException): JavaException =>
      dateTimeException(`Invalid ID for offset-based ZoneId: ${id}`, cause);
    return prefixedZone(
      prefix,
      rewording(() => parseOffset(offset ?? 'Z'), invalid),
    );
  }
  if (regionIds().has(id)) return new ZoneId(id, regionRules(id));
  if (!/^[a-z][\w~/.+-]+$/i.test(id))
    throw dateTimeException(`Invalid ID for region-based ZoneId, invalid format: ${id}`);
  throw new JavaException('java.time.zone.ZoneRulesException', `Unknown time-zone ID: ${id}`);
}

/** For the id of a `TimeZone`. */
export const zoneOfLegacyId = (id: string): ZoneId => zoneOf(SHORT_ZONE_IDS.get(id) ?? id);

export const systemZone = (): ZoneId => zoneOfLegacyId(defaultTimeZone().id);

export function zoneFrom(accessor: Accessor): ZoneId {
  const zone = accessor.parts.zone ?? accessor.parts.offset;
  if (!zone) throw accessor.cannotBecome('ZoneId');
  return zone;
}

export function offsetFrom(accessor: Accessor): ZoneOffset {
  const { offset } = accessor.parts;
  if (!offset) throw accessor.cannotBecome('ZoneOffset');
  return offset;
}
