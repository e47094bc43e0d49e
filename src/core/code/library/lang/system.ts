import { JArray } from '../../../jvm/array.ts';
import { ELEMENT_BYTES } from '../../../jvm/collections/collection.ts';
import { defineClass } from '../../../jvm/define.ts';
import { environment, reserve, spend } from '../../../jvm/environment.ts';
import { illegalArgument, JavaException } from '../../../jvm/exception.ts';
import { identityHashCode, JObject, type JRef } from '../../../jvm/object.ts';
import { classOf, javaHashCode, requireNonNull } from '../../../jvm/values.ts';
import { openDocument } from '../io/input-streams.ts';
import { consoleStream } from '../io/print.ts';
import { doNothing, membersForEach } from '../members.ts';
import { storeElements } from './array-store.ts';

const createProperties = (): Map<string, string> =>
  new Map([
    ['line.separator', '\n'],
    ['file.separator', '/'],
    ['path.separator', ':'],
    ['file.encoding', 'UTF-8'],
    ['java.version', '17'],
    ['java.specification.version', '17'],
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

function copyArray(source: JRef, sourceOffset: number, target: JRef, targetOffset: number, length: number): void {
  const storeFault = (message: string): JavaException =>
    new JavaException('java.lang.ArrayStoreException', `arraycopy: ${message}`);
  const indexFault = (message: string): JavaException =>
    new JavaException('java.lang.ArrayIndexOutOfBoundsException', `arraycopy: ${message}`);
  const kindOf = (array: JArray): string => (array.component.isPrimitive ? array.component.name : 'object array');
  const describe = (array: JArray): string => `${kindOf(array)}[${array.items.length}]`;
  requireNonNull(target);
  if (!(source instanceof JArray)) throw storeFault(`source type ${classOf(source).name} is not an array`);
  if (!(target instanceof JArray)) throw storeFault(`destination type ${classOf(target).name} is not an array`);
  if (kindOf(source) !== kindOf(target))
    throw storeFault(`type mismatch: can not copy ${kindOf(source)}[] into ${kindOf(target)}[]`);
  if (sourceOffset < 0) throw indexFault(`source index ${sourceOffset} out of bounds for ${describe(source)}`);
  if (targetOffset < 0) throw indexFault(`destination index ${targetOffset} out of bounds for ${describe(target)}`);
  if (length < 0) throw indexFault(`length ${length} is negative`);
  if (sourceOffset + length > source.items.length)
    throw indexFault(`last source index ${sourceOffset + length} out of bounds for ${describe(source)}`);
  if (targetOffset + length > target.items.length)
    throw indexFault(`last destination index ${targetOffset + length} out of bounds for ${describe(target)}`);
  spend(length / 16);
  storeElements(source.items.slice(sourceOffset, sourceOffset + length), source.component, target, targetOffset);
}

defineClass('final class java.lang.System', {
  ...membersForEach(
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
  'static void exit(int)': null,
});
