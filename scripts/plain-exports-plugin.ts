import type { Plugin } from 'vite';

const SOURCE = /\/src\/.*\.tsx?$/;
/** What these declare never changes. */
const CONSTANT_EXPORT = /^export (?:const|class|(?:async )?function\*?) (\w+)/gm;
/** The object through which Vitest's modules reach this one. */
const EXPORTS = '__vite_ssr_exports__';

/**
 * Vitest reaches each imported name through a getter in a hash table, which costs the tests a fifth of their time.
 * Once a module has run, this puts its constants in place of their getters. V8 gives a prototype a fixed layout.
 */
export function plainExports(): Plugin {
  return {
    name: 'plain-exports',
    enforce: 'post',
    transform(code, id) {
      if (!SOURCE.test(id)) return null;
      const constants = [...code.matchAll(CONSTANT_EXPORT)].map(([, name]) => `${name}: { value: ${name} }`);
      const ending = `Object.defineProperties(${EXPORTS}, { ${constants} }); for (const _ in Object.create(${EXPORTS}));`;
      return { code: `${code}\n${ending}`, map: null };
    },
  };
}
