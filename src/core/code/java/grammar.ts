import type { Parser } from 'web-tree-sitter';
import { bytesOfDataUrl } from '../../stream/data-url.ts';

let parser: Promise<Parser> | undefined;

/** The parser for Java, loaded on first use. Its positions count UTF-16 units. */
export function loadJavaParser(): Promise<Parser> {
  return (parser ??= createParser());
}

// The grammar is a module of its own, so one loading path serves the page, Node and other people's bundlers.
async function createParser(): Promise<Parser> {
  const [treeSitter, grammar] = await Promise.all([
    loadRuntime(),
    import('tree-sitter-java/tree-sitter-java.wasm?inline'),
  ]);
  return new treeSitter.Parser().setLanguage(await treeSitter.Language.load(bytesOfDataUrl(grammar.default)));
}

async function loadRuntime(): Promise<typeof import('web-tree-sitter')> {
  const [treeSitter, wasm] = await Promise.all([
    import('web-tree-sitter'),
    import('web-tree-sitter/web-tree-sitter.wasm?inline'),
  ]);
  await treeSitter.Parser.init({ wasmBinary: bytesOfDataUrl(wasm.default).buffer });
  return treeSitter;
}
