import { cached } from '../../common/lazy.ts';
import type { JArray } from '../../jvm/array.ts';
import { Declarations } from '../../jvm/define.ts';
import { environment } from '../../jvm/environment.ts';
import { nullIfThrown } from '../../jvm/exception.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import type { JThrowable } from '../../jvm/throwable.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { asSupplier } from '../functions.ts';
import { Holder } from '../holder.ts';
import { constants, membersFor, overloads } from '../member-tables.ts';
import { formatMessage } from '../text/message-format.ts';
import { printLog } from './output.ts';

export const classes = new Declarations();

class Level extends JObject {
  static override javaName = 'java.util.logging.Level';

  constructor(
    readonly name: string,
    readonly value: number,
  ) {
    super();
  }

  override toString(): string {
    return this.name;
  }
}

const PRINTED = { SEVERE: 1000, WARNING: 900, INFO: 800, CONFIG: 700, FINE: 500, FINER: 400, FINEST: 300 };
const LEVELS = Object.fromEntries(
  Object.entries({ OFF: 2 ** 31 - 1, ...PRINTED, ALL: -(2 ** 31) }).map(([name, value]) => [
    name,
    new Level(name, value),
  ]),
);

type Logger = Holder<{ name: string | null; level: Level | null }>;
/** The text, or a `Supplier` of it. */
type Message = string | JObject | null;

const newLogger = (name: string | null = null): Logger => new Holder('java.util.logging.Logger', { name, level: null });
const newRegistry = (): Map<string, Logger> => new Map();
const getLogger = (name: string | null): Logger =>
  cached(environment().state(newRegistry), requireNonNull(name), () => newLogger(name));

/** Unlike the other loggers', this one's levels are the JDK's, because code can see them. */
const isLoggable = ({ value }: Logger, level: Level | null): boolean =>
  requireNonNull(level).value >= (value.level ?? LEVELS.INFO).value;

function log(
  logger: Logger,
  level: Level | null,
  message: Message,
  thrown?: JThrowable | null,
  args: readonly JRef[] = [],
): void {
  if (!isLoggable(logger, level)) return;
  const text = message instanceof JObject ? (asSupplier(message)() as string | null) : message;
  printLog(
    String(level),
    text && args.length > 0 && /\{\d/.test(text) ? (nullIfThrown(() => formatMessage(text, args)) ?? text) : text,
    thrown,
  );
}

classes.define('class java.util.logging.Level implements Serializable', {
  ...constants('Level', LEVELS),
  'String getName()': (level: Level) => level.name,
  'final int intValue()': (level: Level) => level.value,
});

classes.define('class java.util.logging.Logger', {
  'static final String GLOBAL_LOGGER_NAME': () => 'global',
  'static Logger getLogger(String)': getLogger,
  'static final Logger getGlobal()': () => getLogger('global'),
  'static Logger getAnonymousLogger()': newLogger,
  'String getName()': ({ value }: Logger) => value.name,
  'Level getLevel()': ({ value }: Logger) => value.level,
  'void setLevel(Level)': ({ value }: Logger, level: Level | null) => void (value.level = level),
  'boolean isLoggable(Level)': isLoggable,
  ...membersFor(Object.keys(PRINTED), (name) =>
    overloads(
      [`void ${name.toLowerCase()}(String)`, `void ${name.toLowerCase()}(Supplier<String>)`],
      (logger: Logger, message: Message) => log(logger, LEVELS[name], message),
    ),
  ),
  ...overloads(
    ['void log(Level, String)', 'void log(Level, Supplier<String>)', 'void log(Level, String, Throwable)'],
    log,
  ),
  'void log(Level, Throwable, Supplier<String>)': (
    logger: Logger,
    level: Level | null,
    thrown: JThrowable | null,
    message: Message,
  ) => log(logger, level, message, thrown),
  'void log(Level, String, Object)': (logger: Logger, level: Level | null, message: Message, argument: JRef) =>
    log(logger, level, message, null, [argument]),
  'void log(Level, String, Object[])': (
    logger: Logger,
    level: Level | null,
    message: Message,
    args: JArray<JRef> | null,
  ) => log(logger, level, message, null, args?.items),
});
