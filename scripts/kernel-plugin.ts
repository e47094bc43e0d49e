import { mkdirSync, readdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';

const SOURCES = 'src/core/stream/kernel/assembly';
const OUTPUT = 'build/kernel.wasm';
/** Above the size of any helper, so that each exported function becomes one body without calls. */
const INLINE_UP_TO = 2000;
/** These would be copied into themselves again and again, or are large and seldom called. */
const NEVER_INLINED = [
  'walk/apply',
  'walk/passes',
  'tally/addToTally',
  'compare/compareStrings',
  'compare/codePointAt',
];

/** Compiles the scan kernel before anything imports it, unless it is up to date. */
export function kernel(): Plugin {
  return {
    name: 'kernel',
    async configResolved({ root }) {
      const inputs = [
        ...readdirSync(join(root, SOURCES)).map((name) => join(SOURCES, name)),
        'scripts/kernel-plugin.ts',
      ];
      const modifiedAt = (path: string): number => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
      if (inputs.some((input) => modifiedAt(input) > modifiedAt(OUTPUT)))
        save(join(root, OUTPUT), await inlined(await compile(root)));
    },
  };
}

async function compile(root: string): Promise<Uint8Array> {
  const asc = await import('assemblyscript/asc');
  let binary: Uint8Array | undefined;
  // `--debug` keeps the functions' names for `inlined`, which drops them.
  const flags = ['-O3', '--debug', '--noAssert', '--runtime', 'stub', '--use', 'abort=', '--enable', 'simd'];
  const { error, stderr } = await asc.main([`${SOURCES}/index.ts`, '--baseDir', root, '--outFile', OUTPUT, ...flags], {
    writeFile: (_, contents) => {
      if (typeof contents !== 'string') binary = contents;
    },
  });
  if (error || !binary) throw new Error(`The kernel does not compile:\n${stderr.toString()}`);
  return binary;
}

/** AssemblyScript's own way, `@inline` on functions, is syntax that ESLint and the formatter cannot read. */
async function inlined(binary: Uint8Array): Promise<Uint8Array> {
  const { default: binaryen } = await import('assemblyscript/binaryen');
  const { SIMD128, SignExt, MutableGlobals } = binaryen.Features;
  const module = binaryen.readBinary(binary);
  module.setFeatures(SIMD128 | SignExt | MutableGlobals);
  for (const name of NEVER_INLINED) {
    binaryen.setPassArgument('no-inline', `*/${name}`);
    module.runPasses(['no-inline']);
  }
  binaryen.setDebugInfo(false);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(INLINE_UP_TO);
  module.optimize();
  return module.emitBinary();
}

/** In one step, since another build may be reading it. */
function save(path: string, binary: Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, binary);
  renameSync(`${path}.${process.pid}`, path);
}
