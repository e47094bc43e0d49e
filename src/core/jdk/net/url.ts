import { JavaException, rewording } from '../../jvm/exception.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { parseIntInRange } from '../lang/parse-range.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { javaHashCode } from '../../jvm/values.ts';
import { parseIpv6 } from './inet-address.ts';

export interface UrlParts {
  protocol: string;
  authority?: string;
  userInfo?: string;
  host: string;
  port: number;
  path: string;
  query?: string;
  ref?: string;
}

/** Its keys are the protocols for which the JDK has a handler. */
const DEFAULT_PORTS: ReadonlyMap<string, number> = new Map(
  Object.entries({ http: 80, https: 443, ftp: 21, file: -1, jar: -1, jrt: -1, jmod: -1, mailto: -1 }),
);

export const malformedUrl = (message: string | null, cause?: JavaException): JavaException =>
  new JavaException('java.net.MalformedURLException', message, cause);

/** `java.net.URL`. Hosts compare by name, as on a JVM without a network. */
export class JUrl extends JObject {
  static override javaName = 'java.net.URL';

  constructor(readonly parts: Readonly<UrlParts>) {
    super();
  }

  get file(): string {
    const { path, query } = this.parts;
    return query === undefined ? path : `${path}?${query}`;
  }

  get defaultPort(): number {
    return DEFAULT_PORTS.get(this.parts.protocol) as number;
  }

  override equals(other: JRef): boolean {
    return other instanceof JUrl && other.identity.every((part, index) => part === this.identity[index]);
  }

  override hashCode(): number {
    return this.identity.reduce<number>(
      (sum, part) => (sum + (typeof part === 'number' ? part : javaHashCode(part))) | 0,
      0,
    );
  }

  override toString(): string {
    const { protocol, authority, ref } = this.parts;
    return `${protocol}:${authority ? `//${authority}` : ''}${this.file}${ref === undefined ? '' : `#${ref}`}`;
  }

  private get identity(): (string | number | null)[] {
    const { protocol, host, port, ref } = this.parts;
    return [protocol, host.toLowerCase(), port === -1 ? this.defaultPort : port, this.file, ref ?? null];
  }
}

export function checkProtocol(protocol: string): string {
  if (!DEFAULT_PORTS.has(protocol)) throw malformedUrl(`unknown protocol: ${protocol}`);
  return protocol;
}

export function splitAt(text: string, separator: string): [string, string?] {
  const index = text.indexOf(separator);
  return index < 0 ? [text] : [text.slice(0, index), text.slice(index + 1)];
}

/** As `new URL(context, spec)`. @throws MalformedURLException */
export function parseUrl(spec: string, context?: JUrl): JUrl {
  const trimmed = spec.replace(/^[\0- ]+|(?<![\0- ])[\0- ]+$/g, '').replace(/^url:/i, '');
  const named = /^(\p{L}[\p{L}\p{Nd}+.-]*):/u.exec(trimmed)?.[1].toLowerCase();
  const base = named === undefined || named === context?.parts.protocol ? context?.parts : undefined;
  if (named === undefined && !base) throw malformedUrl(`no protocol: ${spec}`);
  const protocol = checkProtocol(named ?? (base as UrlParts).protocol);
  const [beforeRef, ref] = splitAt(named === undefined ? trimmed : trimmed.slice(named.length + 1), '#');
  if (protocol === 'jar') throw unsupported('A jar: URL');
  if (base && beforeRef === '') return new JUrl({ ...base, ref: ref ?? base.ref });
  if (protocol === 'mailto' && beforeRef.trim() === '') throw malformedUrl('No email address');

  const [location, query] = splitAt(beforeRef, '?');
  const authority = /^\/\/(?!\/\/)([^/]*)/.exec(location)?.[1];
  if (authority !== undefined) {
    return new JUrl({ protocol, ...parseAuthority(authority), path: location.slice(2 + authority.length), query, ref });
  }
  if (!base) return new JUrl({ protocol, host: '', port: -1, path: location, query, ref });
  return new JUrl({ ...base, path: location.startsWith('/') ? location : resolvePath(base, location), query, ref });
}

function parseAuthority(authority: string): Pick<UrlParts, 'authority' | 'userInfo' | 'host' | 'port'> {
  const pieces = authority.split('@');
  if (pieces.length > 2) return { authority, host: '', port: -1 };
  const place = pieces.pop() as string;
  let [host, portText = ''] = splitAt(place, ':');
  if (place.startsWith('[')) {
    const match = /^(\[[^\]]{2,}\])(.*)$/s.exec(place);
    if (match && !parseIpv6(splitAt(match[1].slice(1, -1), '%')[0])) throw malformedUrl(`Invalid host: ${match[1]}`);
    if (!match || /^[^:]/.test(match[2])) throw malformedUrl(`Invalid authority field: ${authority}`);
    [host, portText] = [match[1], match[2].slice(1)];
  }
  return { authority, userInfo: pieces[0], host, port: portText === '' ? -1 : parsePort(portText) };
}

function parsePort(text: string): number {
  const port = rewording(
    () => parseIntInRange(text),
    (cause) => malformedUrl(cause.javaMessage, cause),
  );
  if (port < -1) throw malformedUrl(`Invalid port number :${port}`);
  return port;
}

function resolvePath(base: UrlParts, relative: string): string {
  if (base.path === '') return relative === '' || base.authority === undefined ? relative : `/${relative}`;
  const names = (base.path.slice(0, base.path.lastIndexOf('/') + 1) + relative).split('/');
  const kept: string[] = [];
  names.forEach((name, index) => {
    const climbs = name === '..' && kept.length > 1 && kept.at(-1) !== '..';
    if (climbs) kept.pop();
    if (!climbs && name !== '.') kept.push(name);
    else if (index === names.length - 1) kept.push('');
  });
  return kept.join('/');
}
