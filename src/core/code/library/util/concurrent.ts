import { defineClass, defineEnum } from '../../../jvm/define.ts';
import type { JEnum } from '../../../jvm/enum.ts';
import { LONG_MAX, LONG_MIN } from '../../../jvm/parse-number.ts';
import { requireNonNull } from '../../../jvm/values.ts';
import { membersFor, overloads } from '../member-tables.ts';
import { doNothing, Holder } from '../members.ts';

const UNIT_NANOS = { NANOSECONDS: 1n, MICROSECONDS: 10n ** 3n, MILLISECONDS: 10n ** 6n, SECONDS: 10n ** 9n, MINUTES: 60n * 10n ** 9n, HOURS: 3600n * 10n ** 9n, DAYS: 86400n * 10n ** 9n };

const nanosIn = (unit: JEnum): bigint => Object.values(UNIT_NANOS)[unit.ordinal];

function converted(amount: bigint, from: JEnum, toNanos: bigint): bigint {
  const result = (amount * nanosIn(from)) / toNanos;
  return result > LONG_MAX ? LONG_MAX : result < LONG_MIN ? LONG_MIN : result;
}

defineEnum('final enum java.util.concurrent.TimeUnit', Object.keys(UNIT_NANOS), {
  ...membersFor(['Nanos', 'Micros', 'Millis', 'Seconds', 'Minutes', 'Hours', 'Days'], (name, ordinal) => ({
    [`long to${name}(long)`]: (unit: JEnum, amount: bigint) => converted(amount, unit, Object.values(UNIT_NANOS)[ordinal]),
  })),
  'long convert(long, TimeUnit)': (unit: JEnum, amount: bigint, from: JEnum | null) => converted(amount, requireNonNull(from), nanosIn(unit)),
  'void sleep(long)': doNothing,
});

// With one thread a lock is always free.
defineClass('interface java.util.concurrent.locks.Lock', { 'void lock()': doNothing, 'void unlock()': doNothing, 'boolean tryLock()': () => true });
defineClass('class java.util.concurrent.locks.ReentrantLock implements Lock, Serializable', overloads(['new()', 'new(boolean)'], () => new Holder('java.util.concurrent.locks.ReentrantLock', undefined)));
