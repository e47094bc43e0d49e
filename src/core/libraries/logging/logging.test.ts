import { expect, test } from 'vitest';
import { runStatements } from '../../../../test/run-statements.ts';

const IMPORTS =
  'import android.util.Log; import timber.log.Timber; import org.slf4j.LoggerFactory; import java.util.logging.*;';

test.each([
  ['Log.d("Api", "hello");', 'D/Api: hello\n'],
  ['Log.e("Api", "failed", new IllegalStateException("no"));', 'E/Api: failed\njava.lang.IllegalStateException: no\n'],
  ['Timber.plant(new Timber.DebugTree()); Timber.w("%d of %s", 1, "x");', 'W: 1 of x\n'],
  ['Timber.tag("T").i("100%");', 'I/T: 100%\n'],
  ['LoggerFactory.getLogger(Main.class).debug("{} \\\\{} {} {}", 1, new int[] {2});', 'DEBUG Main: 1 {} [2] {}\n'],
  ['Object[] a = {1, 2}; a[1] = a; LoggerFactory.getLogger("a").info("{}", (Object) a);', 'INFO a: [1, [...]]\n'],
  ['LoggerFactory.getLogger("a").error("at {}", 3, new Error("x"));', 'ERROR a: at 3\njava.lang.Error: x\n'],
  ['Logger.getLogger("a").log(Level.WARNING, "id {0}", 1234);', 'WARNING: id 1,234\n'],
  ['Logger.getGlobal().fine("hidden"); Logger.getGlobal().info(() -> "shown");', 'INFO: shown\n'],
])('%s prints to standard error only', async (statements, err) => {
  expect(await runStatements(IMPORTS, statements)).toEqual({ out: '', err });
});
