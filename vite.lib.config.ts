import { defineConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };
import { kernel } from './scripts/kernel-plugin.ts';

/**
 * Each is one file, with all that it imports and no earlier one has. Left to itself the bundler makes a hundred small files,
 * and resolving their imports takes much of a short command's time.
 */
const CHUNKS = [
  { name: 'limits', test: /src\/core\/(common\/words|jvm\/(refusal|budget))\.ts/ },
  { name: 'failure', test: /src\/(cli\/io\/failure|node\/descriptors)\.ts/ },
  {
    name: 'reader',
    test: /src\/core\/(stream\/(json-reader|json-writer|memory-source|input\/(open-input|bad-lines|framing|json-lines))|extract\/rewindable-source)\.ts/,
  },
  { name: 'paths', test: /src\/core\/(extract\/(extract|parse)|code\/language)\.ts/ },
  { name: 'library', test: /src\/core\//, tags: ['$initial' as const] },
  { name: 'engine', test: /src\/core\/run\/(run|grounds|outcome)\.ts/ },
  { name: 'files', test: /src\/node\/(file-source|temporary-spool)\.ts/ },
  { name: 'output', test: /src\/cli\/io\/output\.ts/ },
  { name: 'input', test: /src\/cli\/io\/input\.ts/ },
];

/** The library and the command line. Packages in `dependencies` stay imports; all else is bundled, which starts faster. */
export default defineConfig({
  plugins: [kernel()],
  assetsInclude: ['**/*.wasm'],
  publicDir: false,
  logLevel: 'warn',
  ssr: {
    noExternal: [/\.wasm/, ...Object.keys(manifest.devDependencies)],
    // Without `node`, so that the library imports nothing of Node's and can be bundled for a browser.
    resolve: { conditions: ['module'] },
  },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/lib',
    license: { fileName: 'third-party-licenses.md' },
    reportCompressedSize: false,
    rolldownOptions: {
      input: { index: 'src/core/index.ts', node: 'src/node/index.ts', cli: 'src/cli/main.ts' },
      checks: { pluginTimings: false },
      output: {
        entryFileNames: '[name].js',
        chunkFileNames: 'chunks/[name]-[hash].js',
        // Names stay, for stack traces. One character past Latin-1 makes the engine keep and scan a whole file as UTF-16.
        minify: { compress: false, mangle: false, codegen: { asciiOnly: true } },
        comments: false,
        codeSplitting: { groups: CHUNKS.map((chunk, index) => ({ ...chunk, priority: CHUNKS.length - index })) },
      },
    },
  },
});
