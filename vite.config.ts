import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

/** The page. Its addresses are relative, so it runs from any folder of any static host. */
export default defineConfig({
  base: './',
  plugins: [react()],
  assetsInclude: ['**/*.wasm'],
  logLevel: 'warn',
  worker: { format: 'es' },
  optimizeDeps: { entries: ['index.html', 'src/worker/**/*.ts', '!**/*.test.ts'] },
  build: {
    outDir: 'dist/app',
    target: 'es2023',
    license: { fileName: 'third-party-licenses.md' },
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    // The grammars are large by nature, and load on demand. A browser test guards the size of the first load.
    chunkSizeWarningLimit: 8000,
  },
});
