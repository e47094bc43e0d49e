import { defineClass } from '../../../jvm/define.ts';
import { overloads } from '../member-tables.ts';
import { doNothing, Holder } from '../members.ts';

// With one thread a lock is always free.
defineClass('interface java.util.concurrent.locks.Lock', {
  'void lock()': doNothing,
  'void unlock()': doNothing,
  'boolean tryLock()': () => true,
});
defineClass(
  'class java.util.concurrent.locks.ReentrantLock implements Lock, Serializable',
  overloads(['new()', 'new(boolean)'], () => new Holder('java.util.concurrent.locks.ReentrantLock', undefined)),
);
