import { defineConfig } from 'vitest/config';

export default defineConfig({
  assetsInclude: ['**/*.wasm'],
  test: {
    include: ['src/**/*.test.{ts,tsx}', 'test/**/*.test.ts'],
    // Generous, so that a slow machine never fails a test: speed is the benchmarks' job.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
