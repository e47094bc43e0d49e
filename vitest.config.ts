import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { kernel } from './scripts/kernel-plugin.ts';
import { plainExports } from './scripts/plain-exports-plugin.ts';
import { LATER_OPTIMISATION } from './src/cli/io/later-optimisation.ts';

/** Vitest starts the largest files first. Those in `test` are short but run long, and last they would leave a core idle. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => Number(!/\/test\/[^/]+$/.test(moduleId));
    return (await super.sort(files)).toSorted((one, other) => rank(one) - rank(other));
  }
}

export default defineConfig({
  plugins: [kernel(), plainExports()],
  assetsInclude: ['**/*.wasm'],
  test: {
    include: ['src/**/*.test.{ts,tsx}', 'test/**/*.test.ts'],
    // Loading the interpreter costs more than most files' tests, so the files of a worker share their modules.
    // A test must therefore leave no state in a module, and mocks are undone after each.
    isolate: false,
    restoreMocks: true,
    unstubGlobals: true,
    unstubEnvs: true,
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    execArgv: LATER_OPTIMISATION,
    sequence: { sequencer: LongestFirst },
    // Generous, so that a slow machine never fails a test: speed is the benchmarks' job.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
