import type { InputKind } from './explanation.ts';

const SAMPLE_CHARS = 4096;
const SOURCE_CODE =
  /^(?:(?:package|import(?: static)?) \w+\.[\w.*]+;?$|(?:(?:public|final|abstract|data|sealed|open|enum) )*(?:class|record|interface) [A-Z]\w*\s*(?:[{(<]|extends|implements))/m;

export interface NamedText {
  readonly kind: InputKind;
  readonly message: string;
}

/** Names HTML and XML, which may well hold braces without holding JSON. */
export function nameMarkup(text: string): NamedText | undefined {
  const sample = text.slice(0, SAMPLE_CHARS).trimStart();
  if (!/^<[!?a-z]/i.test(sample)) return undefined;
  if (!/<(?:!doctype html|html|head|body|h1|div|br|p|script|meta)[\s/>]/i.test(sample)) {
    return { kind: 'xml', message: 'this is XML, not JSON' };
  }
  const title = /<(?:title|h1)[^<>]*>([^<\p{C}]{1,80})</iu.exec(sample)?.[1].trim();
  const page = title ? `an HTML page titled "${title}"` : 'an HTML page';
  return { kind: 'html', message: `this is ${page}, not JSON: a server may have sent an error or sign-in page` };
}

/** Names what a map, a data class or a plain object prints as. Without its quotes, it cannot be told where text ends. */
export function nameToString(text: string): NamedText | undefined {
  const sample = text.slice(0, SAMPLE_CHARS);
  if (sample.startsWith('[object Object]')) {
    return {
      kind: 'to-string',
      message: "this is JavaScript's text for an object, not JSON: write it with JSON.stringify",
    };
  }
  if (!/^\[?(?:(?:[\w.$]*\{|[\w.$]+[([])[\w$-]+=(?!>)|[\w.$]+@[\da-f]{5,8}(?:[,\]]|$))/.test(sample)) return undefined;
  return {
    kind: 'to-string',
    message: "this is the output of Java's or Kotlin's toString(), not JSON: write the value with gson.toJson",
  };
}

/** Names text in which no JSON was found, and which does not start as JSON does. */
export function nameProse(text: string): NamedText | undefined {
  const sample = text.slice(0, SAMPLE_CHARS).trim();
  const [first, second = ''] = sample.split(/\r?\n/);
  if (/^[[{]|^\/[/*]/.test(sample)) return undefined;
  if (SOURCE_CODE.test(sample)) return { kind: 'plain-text', message: 'this looks like Java or Kotlin code, not JSON' };
  if (first === '---' || [first, second].every((line) => /^\s*(?:- |[\w.-]+:(?: |$))/.test(line))) {
    return { kind: 'yaml', message: 'this looks like YAML, not JSON' };
  }
  const isTable = [',', ';', '\t'].some((separator) => {
    const cells = first.split(separator).length;
    return cells > 1 && cells === second.split(separator).length;
  });
  if (isTable) return { kind: 'csv', message: 'this looks like CSV, not JSON' };
  return /^\p{L}\S*\s+\S/u.test(sample) ? { kind: 'plain-text', message: 'this is plain text, not JSON' } : undefined;
}
