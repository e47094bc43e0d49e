import { ELEMENT_BYTES } from '../util/collections/collection.ts';
import { Declarations } from '../../jvm/define.ts';
import { environment, platform, reserve } from '../../jvm/environment.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import { identityHashCode, JObject, type JRef } from '../../jvm/object.ts';
import { ProgramExit } from '../../jvm/refusal.ts';
import { javaHashCode, requireNonNull } from '../../jvm/values.ts';
import { doNothing, membersFor } from '../member-tables.ts';
import { openDocument } from '../io/input-streams.ts';
import { consoleStream } from '../io/print.ts';
import { copyArray } from './array-store.ts';

export const classes = new Declarations();

const createProperties = (): Map<string, string> =>
  new Map([
    ['line.separator', '\n'],
    ['file.separator', '/'],
    ['path.separator', ':'],
    ['file.encoding', 'UTF-8'],
    ['java.version', platform().jdkVersion],
    ['java.specification.version', platform().jdkVersion],
    ['user.language', 'en'],
    ['user.country', 'US'],
  ]);

export const systemProperties = (): Map<string, string> => environment().state(createProperties);

const createStreams = (): Record<'in' | 'out' | 'err', JRef> => ({
  in: openDocument('java.io.BufferedInputStream'),
  out: consoleStream('out'),
  err: consoleStream('err'),
});
// The clock stands still, so that a run can be repeated; this counter only has to go forward.
const createTicks = (): { nanos: bigint } => ({ nanos: 0n });

function getProperty(name: string | null, fallback: string | null = null): string | null {
  if (requireNonNull(name, "key can't be null") === '') throw illegalArgument("key can't be empty");
  return systemProperties().get(name as string) ?? fallback;
}

classes.define('final class java.lang.System', {
  ...membersFor(
    [
      ['in', 'InputStream', 'setIn'],
      ['out', 'PrintStream', 'setOut'],
      ['err', 'PrintStream', 'setErr'],
    ] as const,
    ([name, type, setter]) => ({
      [`static ${type} ${name}`]: () => environment().state(createStreams)[name],
      [`static void ${setter}(${type})`]: (stream: JRef) => void (environment().state(createStreams)[name] = stream),
    }),
  ),
  'static long currentTimeMillis()': () => BigInt(Math.floor(environment().nowMs)),
  'static long nanoTime()': () => (environment().state(createTicks).nanos += 1000n),
  'static void arraycopy(Object, int, Object, int, int)': copyArray,
  'static int identityHashCode(Object)': (value: JRef) =>
    value instanceof JObject ? identityHashCode(value) : javaHashCode(value),
  'static String lineSeparator()': () => '\n',
  'static String getProperty(String)': getProperty,
  'static String getProperty(String, String)': getProperty,
  'static String setProperty(String, String)': (name: string | null, value: string | null) => {
    const previous = getProperty(name);
    reserve(ELEMENT_BYTES);
    systemProperties().set(name as string, requireNonNull(value));
    return previous;
  },
  'static String clearProperty(String)': (name: string | null) => {
    const previous = getProperty(name);
    systemProperties().delete(name as string);
    return previous;
  },
  'static String getenv(String)': () => null,
  'static void gc()': doNothing,
  'static void exit(int)': (status: number) => {
    throw new ProgramExit(status);
  },
});
