import { writeFileSync } from 'node:fs';
import { toJsonSchema } from '@valibot/to-json-schema';
import type { GenericSchema } from 'valibot';
import { type Plugin, runnerImport } from 'vite';

/** Writes the JSON Schema of `peekson.json`, so that it follows the format and the list of rules by itself. */
export function contractSchema(): Plugin {
  return {
    name: 'contract-schema',
    async writeBundle() {
      const { module } = await runnerImport<{ ContractSchema: GenericSchema }>('./src/core/contract/contract.ts', {
        assetsInclude: ['**/*.wasm'],
      });
      const schema = { title: 'peekson.json', ...toJsonSchema(module.ContractSchema, { ignoreActions: ['check'] }) };
      writeFileSync('docs/peekson.schema.json', `${JSON.stringify(schema, null, 2)}\n`);
    },
  };
}
