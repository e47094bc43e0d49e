import { bytesOfDataUrl } from '../../common/bytes.ts';

/**
 * tree-sitter's runtime, and its grammar of Java. They are modules, so that Node and other people's bundlers need no files
 * beside the library. The page has `worker/wasm-files.ts` in place of this.
 */
export async function loadWasmFiles(): Promise<Uint8Array<ArrayBuffer>[]> {
  const modules = await Promise.all([
    import('web-tree-sitter/web-tree-sitter.wasm?inline'),
    import('tree-sitter-java/tree-sitter-java.wasm?inline'),
  ]);
  return modules.map((module) => bytesOfDataUrl(module.default));
}
