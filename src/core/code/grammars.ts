import type { Parser } from 'web-tree-sitter';
import { bytesOfDataUrl } from '../stream/data-url.ts';

export type Language = 'java' | 'kotlin';

// Each grammar is a module of its own, so one loading path serves the page, Node and other people's bundlers.
const GRAMMARS: Record<Language, () => Promise<{ default: string }>> = {
  java: () => import('tree-sitter-java/tree-sitter-java.wasm?inline'),
  kotlin: () => import('@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm?inline'),
};

let runtime: ReturnType<typeof loadRuntime> | undefined;
const parsers = new Map<Language, Promise<Parser>>();

/** The parser for a language, loaded on first use. Its positions count UTF-16 units. */
export function loadParser(language: Language): Promise<Parser> {
  let parser = parsers.get(language);
  if (!parser) parsers.set(language, (parser = createParser(language)));
  return parser;
}

async function createParser(language: Language): Promise<Parser> {
  const [treeSitter, grammar] = await Promise.all([(runtime ??= loadRuntime()), GRAMMARS[language]()]);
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
