import { platform } from '../../jvm/environment.ts';
import { JavaException } from '../../jvm/exception.ts';

/** The components of a URI, still escaped. An opaque one has no path. */
export interface UriParts {
  scheme?: string;
  opaquePart?: string;
  authority?: string;
  userInfo?: string;
  host?: string;
  port?: number;
  path?: string;
  query?: string;
  fragment?: string;
}

export class UriSyntaxException extends JavaException {
  constructor(
    readonly input: string,
    readonly reason: string,
    readonly index = -1,
  ) {
    super('java.net.URISyntaxException', `${reason}${index < 0 ? '' : ` at index ${index}`}: ${input}`);
  }
}

/** The punctuation that each component allows by RFC 2396, besides what is unreserved. */
export const PUNCTUATION = {
  any: ';/?:@&=+$,\\[\\]',
  path: ':@&=+$,;/',
  userInfo: ';:&=+$,',
  registry: '$,;:@&=+',
  server: ';:&=+$,@\\[\\]',
} as const;

/** Matches a character that needs no escape. */
export const legalCharacter = (punctuation: string): string => `[\\w!~*'().${punctuation}-]|[^\\0-\\xa0\\p{Z}]`;

/** The split of RFC 2396's appendix B, which any text fits, with the opaque part that may follow a scheme. */
const COMPONENTS =
  /^(?:(?<scheme>[^:/?#]*):)?(?:(?<=:)(?!\/)(?<opaquePart>[^#]*)|(?:\/\/(?<authority>[^/?#]*))?(?<path>[^?#]*)(?:\?(?<query>[^#]*))?)(?:#(?<fragment>.*))?$/ds;
const SERVER_COMPONENTS = /^(?:(?<userInfo>[^@]*)@)?(?<host>\[[^\]]*\]?|[^:]*)(?<gap>[^:]*):?(?<port>.*)$/ds;

interface Fault {
  readonly reason: string;
  readonly index: number;
}

/** Finds the fault of a component that starts at `from` in the whole text. */
type Check = (text: string, from: number) => Fault | undefined;

/** A component is at fault where the pattern first matches. */
const forbid =
  (pattern: RegExp, reason: string): Check =>
  (text, from) => {
    const index = text.search(pattern);
    return index < 0 ? undefined : { reason, index: from + index };
  };

const inTurn =
  (first: Check, second: Check): Check =>
  (text, from) =>
    first(text, from) ?? second(text, from);

function escapedText(punctuation: string, component: string): Check {
  const stray = new RegExp(`(?!${legalCharacter(punctuation)}|%[\\da-fA-F]{2}).`, 'su');
  const check = forbid(stray, `Illegal character in ${component}`);
  return (text, from) => {
    const fault = check(text, from);
    return fault && text[fault.index - from] === '%' ? { ...fault, reason: 'Malformed escape pair' } : fault;
  };
}

/** Checks the named groups of a match, from left to right. */
function faultIn(match: RegExpExecArray, from: number, checks: Readonly<Record<string, Check>>): Fault | undefined {
  for (const [name, check] of Object.entries(checks)) {
    const range = match.indices?.groups?.[name];
    const fault = range && check(match.input.slice(...range), from + range[0]);
    if (fault) return fault;
  }
  return undefined;
}

const IPV4 = /^(?:0*(?:25[0-5]|2[0-4]\d|1?\d?\d)(?:\.(?=\d)|$)){4}$/;
const GROUP = String.raw`[\da-f]{1,4}(?![\da-f.])`;
const GROUPS = `(?:${GROUP}(?::${GROUP})*)?`;
/** The whole groups at the start of an IPv6 address, and the colon that promises one more. */
const IPV6_START = new RegExp(`^${GROUPS}(?:::${GROUPS})?(?:(?<=[^:]):(?!:))?`, 'i');

function checkIpv6(address: string, from: number): Fault | undefined {
  const [start] = IPV6_START.exec(address) as RegExpExecArray;
  const rest = address.slice(start.length);
  const atStart = (reason: string): Fault => ({ reason, index: from });
  const atRest = (reason: string, offset = 0): Fault => ({ reason, index: from + start.length + offset });
  const isOpen = start.endsWith(':');
  if (rest === '' ? !isOpen || start.endsWith('::') : isOpen && IPV4.test(rest)) {
    const groupCount = start.split(':').filter(Boolean).length + (rest === '' ? 0 : 2);
    if (groupCount > 8) return atStart('IPv6 address too long');
    if (start.includes('::')) return groupCount === 8 ? atStart('Malformed IPv6 address') : undefined;
    return groupCount < 8 ? atStart('IPv6 address too short') : undefined;
  }
  if (/^[\da-f]{5,}(?![\da-f.])/i.test(rest)) return atRest('IPv6 hexadecimal digit sequence too long');
  if (!isOpen) return atStart('Malformed IPv6 address');
  if (/^\d+\.[\d.]*$/.test(rest)) return atRest('Malformed IPv4 address', /^(?:\d+\.){0,3}\d*/.exec(rest)?.[0].length);
  return atRest(start.endsWith('::') ? 'Expected hex digits or IPv4 address' : 'Expected digits for an IPv6 address');
}

const checkBrackets = forbid(/(?<=^\[)\]|(?<!\])$/, 'Expected closing bracket for IPv6 address');

/** Labels have letters, digits and inner hyphens, and the last of several starts with a letter. */
const checkHostName = inTurn(
  forbid(/^$/, 'Expected hostname'),
  forbid(/[^a-z\d.-]|(?<![^.])[.-]|-(?![a-z\d-])|(?<=\.)\d(?=[a-z\d-]*(?<!-)\.?$)/i, 'Illegal character in hostname'),
);

const SERVER_CHECKS: Readonly<Record<string, Check>> = {
  userInfo: escapedText(PUNCTUATION.userInfo, 'user info'),
  host(text, from) {
    if (!text.startsWith('[')) return IPV4.test(text) ? undefined : checkHostName(text, from);
    if (/^[^%]*%\]$/.test(text)) return { reason: 'scope id expected', index: -1 };
    return checkBrackets(text, from) ?? checkIpv6(text.slice(1, text.search(/[%\]]/)), from + 1);
  },
  gap: forbid(/./s, 'Expected port number'),
  port: inTurn(forbid(/\D/, 'Illegal character in port number'), (digits, index) =>
    Number(digits) < 2 ** 31 ? undefined : { reason: 'Malformed port number', index },
  ),
};

const checkRegistryName = escapedText(PUNCTUATION.registry, 'authority');
const checkServerText = escapedText(PUNCTUATION.server, 'authority');

/** A broken escape is reported where it is, and on JDK 17 any other stray character at the start of the authority. */
function checkAuthorityText(text: string, from: number): Fault | undefined {
  const hasBracket = text.includes(']');
  const fault = (hasBracket ? checkRegistryName : checkServerText)(text, from);
  if (fault && text[fault.index - from] === '%') return fault;
  const hasStray = hasBracket ? /[^\w!~*'().;:&=+$,@[\]%-]/.test(text) : fault !== undefined;
  if (!hasStray) return undefined;
  const index = platform().fullerParseMessages ? checkRegistryName(text, from)?.index : undefined;
  return { reason: 'Illegal character in authority', index: index ?? from };
}

const CHECKS = {
  scheme: inTurn(
    forbid(/^$/, 'Expected scheme name'),
    forbid(/^[^a-z]|[^a-z\d+.-]/i, 'Illegal character in scheme name'),
  ),
  opaquePart: inTurn(forbid(/^$/, 'Expected scheme-specific part'), escapedText(PUNCTUATION.any, 'opaque part')),
  authority: checkAuthorityText,
  path: escapedText(PUNCTUATION.path, 'path'),
  query: escapedText(PUNCTUATION.any, 'query'),
  fragment: escapedText(PUNCTUATION.any, 'fragment'),
};

/** @param needsServer Whether an authority must be a host and port. @throws URISyntaxException */
export function parseUri(text: string, needsServer = false): UriParts {
  const match = COMPONENTS.exec(text) as RegExpExecArray;
  const parts: UriParts = { ...match.groups, authority: match.groups?.authority || undefined };

  /** What is no host and port may still pass as a registry's name: `my_host` is one, and has no host. */
  const takeServer: Check = (authority, from) => {
    if (authority === '') return from === text.length ? { reason: 'Expected authority', index: from } : undefined;
    const server = SERVER_COMPONENTS.exec(authority) as RegExpExecArray;
    const fault = faultIn(server, from, SERVER_CHECKS);
    if (fault) return needsServer || checkRegistryName(authority, from) ? fault : undefined;
    const { userInfo, host, port } = server.groups ?? {};
    Object.assign(parts, { userInfo, host, port: port ? Number(port) : undefined });
    return undefined;
  };

  const fault = faultIn(match, 0, { ...CHECKS, authority: inTurn(CHECKS.authority, takeServer) });
  if (fault) throw new UriSyntaxException(text, fault.reason, fault.index);
  return parts;
}
