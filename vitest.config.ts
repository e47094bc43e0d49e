import { defineConfig } from 'vitest/config';
import { kernel } from './scripts/kernel-plugin.ts';

export default defineConfig({
  plugins: [kernel()],
  assetsInclude: ['**/*.wasm'],
  test: {
    include: ['src/**/*.test.{ts,tsx}', 'test/**/*.test.ts'],
    // Generous, so that a slow machine never fails a test: speed is the benchmarks' job.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
