import type { JArray } from '../../jvm/array.ts';
import type { JClass } from '../../jvm/class.ts';
import { Declarations } from '../../jvm/define.ts';
import type { JRef } from '../../jvm/object.ts';
import { JThrowable } from '../../jvm/throwable.ts';
import { Holder } from '../../jdk/holder.ts';
import { defineRejectingNull, membersFor, overloads } from '../../jdk/member-tables.ts';
import { printLog } from '../../jdk/logging/output.ts';
import { deepToString } from '../../jdk/util/array-contents.ts';

export const classes = new Declarations();

/** It holds the name. */
type Logger = Holder<string>;

/** Each `{}` takes an argument, unless a backslash escapes it. A last argument that is an exception is no argument. */
function log(level: string, logger: Logger, pattern: string | null, args: readonly JRef[]): void {
  const last = args.at(-1);
  const thrown = last instanceof JThrowable ? last : undefined;
  const unused = thrown ? args.slice(0, -1) : [...args];
  const message = pattern?.replace(/(\\{0,2})\{\}/g, (text, backslashes: string) => {
    if (unused.length === 0) return text;
    return backslashes.length === 1 ? '{}' : backslashes.slice(1) + deepToString(unused.shift() as JRef);
  });
  printLog(`${level.toUpperCase()} ${logger.value}`, message ?? null, thrown);
}

classes.define('interface org.slf4j.Logger', {
  'String getName()': (logger: Logger) => logger.value,
  ...membersFor(['Trace', 'Debug', 'Info', 'Warn', 'Error'], (level) => ({
    [`boolean is${level}Enabled()`]: () => true,
    ...overloads(
      ['', ', Object', ', Object, Object', ', Throwable'].map((rest) => `void ${level.toLowerCase()}(String${rest})`),
      (logger: Logger, pattern: string | null, ...args: JRef[]) => log(level, logger, pattern, args),
    ),
    [`void ${level.toLowerCase()}(String, Object...)`]: (
      logger: Logger,
      pattern: string | null,
      args: JArray<JRef> | null,
    ) => log(level, logger, pattern, args?.items ?? []),
  })),
});

const SIMPLE_LOGGER = 'org.slf4j.impl.SimpleLogger';

classes.define(`class ${SIMPLE_LOGGER} implements org.slf4j.Logger`);

defineRejectingNull(classes, 'final class org.slf4j.LoggerFactory', {
  'static org.slf4j.Logger getLogger(String)': (name: string) => new Holder(SIMPLE_LOGGER, name),
  'static org.slf4j.Logger getLogger(Class<?>)': ({ name }: JClass) => new Holder(SIMPLE_LOGGER, name),
});
