import { JObject, type JRef } from '../../jvm/object.ts';
import { javaHashCode } from '../../jvm/values.ts';
import { parseUri, type UriParts } from './uri-parser.ts';

export class JUri extends JObject {
  static override javaName = 'java.net.URI';

  /** @throws URISyntaxException if it must parse the text, and cannot. */
  constructor(
    private readonly text: string,
    readonly parts: Readonly<UriParts> = parseUri(text),
  ) {
    super();
  }

  /** The components in the order in which they compare, with case folded where it does not count. */
  get comparedParts(): (string | number | undefined)[] {
    const { scheme, opaquePart, authority, userInfo, host, port, path, query, fragment } = this.parts;
    const place = host === undefined ? [authority] : [userInfo, host.toLowerCase(), port ?? -1];
    return [scheme?.toLowerCase(), opaquePart, ...place, path, query, fragment].map((part) =>
      typeof part === 'string' ? withUpperCaseEscapes(part) : part,
    );
  }

  override equals(other: JRef): boolean {
    return other instanceof JUri && JSON.stringify(other.comparedParts) === JSON.stringify(this.comparedParts);
  }

  override hashCode(): number {
    const { scheme, opaquePart, authority, userInfo, host, port = -1, path, query, fragment } = this.parts;
    const add = (hash: number, part: string | undefined): number =>
      part === undefined ? hash : (Math.imul(hash, 127) + javaHashCode(withUpperCaseEscapes(part))) | 0;
    const addIgnoringCase = (hash: number, part = ''): number =>
      [...part.toLowerCase()].reduce((sum, char) => (Math.imul(sum, 31) + char.charCodeAt(0)) | 0, hash);
    const hash = [fragment, opaquePart, path, query].reduce(add, addIgnoringCase(0, scheme));
    if (host === undefined) return add(hash, authority);
    return (addIgnoringCase(add(hash, userInfo), host) + Math.imul(1949, port)) | 0;
  }

  override toString(): string {
    return this.text;
  }
}

const withUpperCaseEscapes = (text: string): string => text.replace(/%../g, (escape) => escape.toUpperCase());
