import { Declarations } from '../../jvm/define.ts';
import { environment } from '../../jvm/environment.ts';
import { illegalArgument, JavaException } from '../../jvm/exception.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { doNothing } from '../member-tables.ts';
import { asSupplier, type Callback } from '../functions.ts';

export const classes = new Declarations();

// There is one thread. Code may ask about it, and keep values for it, but not start another.
class MainThread extends JObject {
  static override javaName = 'java.lang.Thread';
  interrupted = false;

  override toString(): string {
    return 'Thread[main,5,main]';
  }
}

const createThread = (): MainThread => new MainThread();

/** As `Thread.interrupted`, which clears the flag. */
function takeInterrupt(): boolean {
  const thread = environment().state(createThread);
  const { interrupted } = thread;
  thread.interrupted = false;
  return interrupted;
}

/** The clock stands still, so it returns at once. */
export function sleep(duration: bigint): void {
  if (duration < 0n) throw illegalArgument('timeout value is negative');
  if (takeInterrupt()) throw new JavaException('java.lang.InterruptedException', 'sleep interrupted');
}

classes.define('class java.lang.Thread implements Runnable', {
  'static Thread currentThread()': () => environment().state(createThread),
  'static void sleep(long)': sleep,
  'static void yield()': doNothing,
  'static boolean interrupted()': takeInterrupt,
  'final String getName()': () => 'main',
  'long getId()': () => 1n,
  'void interrupt()': (thread: MainThread) => void (thread.interrupted = true),
  'boolean isInterrupted()': (thread: MainThread) => thread.interrupted,
});

class ThreadLocal extends JObject {
  static override javaName = 'java.lang.ThreadLocal';
  value: JRef | undefined;

  constructor(private readonly supply: () => JRef = () => null) {
    super();
  }

  initialValue(): JRef {
    return this.supply();
  }
}

classes.define('class java.lang.ThreadLocal<T>', {
  'new()': () => new ThreadLocal(),
  'static <S> ThreadLocal<S> withInitial(Supplier<? extends S>)': (supplier: Callback) =>
    new ThreadLocal(asSupplier(supplier)),
  'protected T initialValue()': (local: ThreadLocal) => local.initialValue(),
  'T get()': (local: ThreadLocal) => (local.value === undefined ? (local.value = local.initialValue()) : local.value),
  'void set(T)': (local: ThreadLocal, value: JRef) => void (local.value = value),
  'void remove()': (local: ThreadLocal) => void (local.value = undefined),
});
classes.declareOverridable('java.lang.ThreadLocal', { initialValue: 'initialValue()' });
classes.define('class java.lang.InheritableThreadLocal<T> extends ThreadLocal<T>', {
  'new()': () => new ThreadLocal(),
});
