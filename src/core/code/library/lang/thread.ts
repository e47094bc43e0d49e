import { classNamed } from '../../../jvm/class-table.ts';
import type { JClass } from '../../../jvm/class.ts';
import { defineClass } from '../../../jvm/define.ts';
import { environment } from '../../../jvm/environment.ts';
import { declareOverridable } from '../../../jvm/instance.ts';
import { JObject, type JRef } from '../../../jvm/object.ts';
import { doNothing } from '../bodies.ts';
import { asSupplier, type Callback } from '../functions.ts';
import { Holder } from '../holder.ts';

// There is one thread. Code may ask about it, and keep values for it, but not start another.
const createThread = (): Holder<boolean> => new Holder('java.lang.Thread', false);

defineClass('class java.lang.Thread implements Runnable', {
  'static Thread currentThread()': () => environment().state(createThread),
  'static void sleep(long)': doNothing,
  'static void yield()': doNothing,
  'static boolean interrupted()': () => {
    const thread = environment().state(createThread);
    const wasInterrupted = thread.value;
    thread.value = false;
    return wasInterrupted;
  },
  'final String getName()': () => 'main',
  'long getId()': () => 1n,
  'void interrupt()': (thread: Holder<boolean>) => void (thread.value = true),
  'boolean isInterrupted()': (thread: Holder<boolean>) => thread.value,
});

class ThreadLocal extends JObject {
  value: JRef | undefined;
  private readonly supply: () => JRef;

  constructor(supply: () => JRef = () => null) {
    super();
    this.supply = supply;
  }

  override get cls(): JClass {
    return classNamed('java.lang.ThreadLocal');
  }

  initialValue(): JRef {
    return this.supply();
  }
}

defineClass('class java.lang.ThreadLocal<T>', {
  'new()': () => new ThreadLocal(),
  'static <S> ThreadLocal<S> withInitial(Supplier<? extends S>)': (supplier: Callback) =>
    new ThreadLocal(asSupplier(supplier)),
  'protected T initialValue()': (local: ThreadLocal) => local.initialValue(),
  'T get()': (local: ThreadLocal) => (local.value === undefined ? (local.value = local.initialValue()) : local.value),
  'void set(T)': (local: ThreadLocal, value: JRef) => void (local.value = value),
  'void remove()': (local: ThreadLocal) => void (local.value = undefined),
});
declareOverridable('java.lang.ThreadLocal', { initialValue: 'initialValue()' });
defineClass('class java.lang.InheritableThreadLocal<T> extends ThreadLocal<T>', { 'new()': () => new ThreadLocal() });
