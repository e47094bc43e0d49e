import { defineConfig } from 'vite';
import { kernel } from './scripts/kernel-plugin.ts';

/** The library and the command line. Packages in `dependencies` stay imports; all else is bundled. */
export default defineConfig({
  plugins: [kernel()],
  assetsInclude: ['**/*.wasm'],
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: [/\.wasm/] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/lib',
    license: { fileName: 'third-party-licenses.md' },
    reportCompressedSize: false,
    rolldownOptions: {
      input: { index: 'src/core/index.ts', node: 'src/node/index.ts', cli: 'src/cli/main.ts' },
      output: { entryFileNames: '[name].js', chunkFileNames: 'chunks/[name]-[hash].js' },
    },
  },
});
