import { compareStrings } from '../util/compare.ts';
import { Declarations } from '../../jvm/define.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import { legalCharacter, parseUri, PUNCTUATION, type UriParts, UriSyntaxException } from './uri-parser.ts';
import { JUri } from './uri.ts';
import { parseUrl } from './url.ts';
import { exceptionOf, type JThrowable, throwableOf } from '../../jvm/throwable.ts';
import { defineRejectingNull, membersFor, overloads, rejectingNull } from '../member-tables.ts';
import { normalizePath, relativizeParts, resolveParts } from './uri-paths.ts';

export const classes = new Declarations();

type Text = string | null;

export const percentEncoded = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('');

export const percentDecoded = (escapes: string): Uint8Array =>
  Uint8Array.from(escapes.split('%').slice(1), (hex) => parseInt(hex, 16));

const escapeUtf8 = (text: string): string => percentEncoded(new TextEncoder().encode(text));
const decoded = (text: string | undefined): Text =>
  text?.replace(/(%[\da-f]{2})+/gi, (escapes) =>
    new TextDecoder('utf-8', { ignoreBOM: true }).decode(percentDecoded(escapes)),
  ) ?? null;

function quoted(text: Text, punctuation: string): string | undefined {
  const legal = new RegExp(`(${legalCharacter(punctuation)})|.`, 'gsu');
  return text?.replace(legal, (char, kept?: string) => kept ?? escapeUtf8(char));
}

const after = (mark: string, part: string | undefined): string => (part === undefined ? '' : mark + part);

function schemeSpecificPart({ opaquePart, authority, path, query }: UriParts): string {
  return opaquePart ?? after('//', authority) + (path ?? '') + after('?', query);
}

function spell(parts: UriParts): string {
  return (
    (parts.scheme === undefined ? '' : `${parts.scheme}:`) + schemeSpecificPart(parts) + after('#', parts.fragment)
  );
}

function hierarchical(
  scheme: Text,
  authority: string | undefined,
  path: Text,
  query: Text,
  fragment: Text,
  needsServer = false,
): JUri {
  const text = spell({
    scheme: scheme ?? undefined,
    authority,
    path: quoted(path, PUNCTUATION.path),
    query: quoted(query, PUNCTUATION.any),
    fragment: quoted(fragment, PUNCTUATION.any),
  });
  if (scheme !== null && path && path[0] !== '/') throw new UriSyntaxException(text, 'Relative path in absolute URI');
  return new JUri(text, parseUri(text, needsServer));
}

function onServer(
  scheme: Text,
  userInfo: Text,
  host: Text,
  port: number,
  path: Text,
  query: Text,
  fragment: Text,
): JUri {
  const user = userInfo === null ? '' : `${quoted(userInfo, PUNCTUATION.userInfo)}@`;
  const bracketed = host?.includes(':') && !host.startsWith('[') ? `[${host}]` : host;
  const authority = host === null ? undefined : user + bracketed + (port === -1 ? '' : `:${port}`);
  return hierarchical(scheme, authority, path, query, fragment, true);
}

function create(text: string): JUri {
  try {
    return new JUri(text);
  } catch (error) {
    throw error instanceof UriSyntaxException ? illegalArgument(error.javaMessage, error) : error;
  }
}

const fromParts = (parts: UriParts): JUri => new JUri(spell(parts), parts);

function compare(left: JUri, right: JUri): number {
  const others = right.comparedParts;
  for (const [index, part] of left.comparedParts.entries()) {
    const other = others[index];
    if (part === other) continue;
    if (part === undefined || other === undefined) return part === undefined ? -1 : 1;
    return typeof part === 'number' && typeof other === 'number'
      ? part - other
      : compareStrings(String(part), String(other));
  }
  return 0;
}

const ESCAPED_PARTS = {
  Authority: 'authority',
  UserInfo: 'userInfo',
  Path: 'path',
  Query: 'query',
  Fragment: 'fragment',
} as const;

classes.define('final class java.net.URI implements Comparable<URI>, Serializable', {
  'new(String, String, String, int, String, String, String)': onServer,
  'new(String, String, String, String)': (scheme: Text, host: Text, path: Text, fragment: Text) =>
    onServer(scheme, null, host, -1, path, null, fragment),
  'new(String, String, String, String, String)': (
    scheme: Text,
    authority: Text,
    path: Text,
    query: Text,
    fragment: Text,
  ) => hierarchical(scheme, quoted(authority, PUNCTUATION.server), path, query, fragment),
  'new(String, String, String)': (scheme: Text, rest: Text, fragment: Text) =>
    new JUri(
      spell({
        scheme: scheme ?? undefined,
        opaquePart: quoted(rest, PUNCTUATION.any),
        fragment: quoted(fragment, PUNCTUATION.any),
      }),
    ),
  ...rejectingNull({
    'new(String)': (text: string) => new JUri(text),
    'static URI create(String)': create,
    'String getScheme()': ({ parts }: JUri) => parts.scheme ?? null,
    'String getHost()': ({ parts }: JUri) => parts.host ?? null,
    'int getPort()': ({ parts }: JUri) => parts.port ?? -1,
    ...membersFor(Object.entries(ESCAPED_PARTS), ([name, part]) => ({
      [`String getRaw${name}()`]: ({ parts }: JUri) => parts[part] ?? null,
      [`String get${name}()`]: ({ parts }: JUri) => decoded(parts[part]),
    })),
    'String getRawSchemeSpecificPart()': (uri: JUri) => rawSchemeSpecificPart(uri),
    'String getSchemeSpecificPart()': (uri: JUri) => decoded(rawSchemeSpecificPart(uri)),
    'boolean isAbsolute()': ({ parts }: JUri) => parts.scheme !== undefined,
    'boolean isOpaque()': ({ parts }: JUri) => parts.path === undefined,
    'URI normalize()': (uri: JUri) => {
      const path = uri.parts.path && normalizePath(uri.parts.path);
      return path === uri.parts.path ? uri : fromParts({ ...uri.parts, path });
    },
    'URI resolve(URI)': (base: JUri, child: JUri) => fromParts(resolveParts(base.parts, child.parts)),
    'URI resolve(String)': (base: JUri, child: string) => fromParts(resolveParts(base.parts, create(child).parts)),
    'URI relativize(URI)': (base: JUri, child: JUri) => fromParts(relativizeParts(base.parts, child.parts)),
    'URI parseServerAuthority()': (uri: JUri) => new JUri(uri.toString(), parseUri(uri.toString(), true)),
    'URL toURL()': (uri: JUri) => {
      if (uri.parts.scheme === undefined) throw illegalArgument('URI is not absolute');
      return parseUrl(uri.toString());
    },
    'int compareTo(URI)': compare,
    'String toASCIIString()': (uri: JUri) =>
      uri
        .toString()
        .normalize('NFC')
        .replace(/[^ -~]+/g, escapeUtf8),
  }),
});

/** Cut from the text, which keeps the empty authority of `file:///`. */
function rawSchemeSpecificPart(uri: JUri): string {
  const { scheme } = uri.parts;
  return uri
    .toString()
    .slice(scheme === undefined ? 0 : scheme.length + 1)
    .split('#')[0];
}

const detailsOf = (throwable: JThrowable): UriSyntaxException => exceptionOf(throwable) as UriSyntaxException;

defineRejectingNull(classes, 'class java.net.URISyntaxException extends Exception', {
  ...overloads(['new(String, String)', 'new(String, String, int)'], (input: string, reason: string, index?: number) =>
    throwableOf(new UriSyntaxException(input, reason, index)),
  ),
  'String getInput()': (throwable: JThrowable) => detailsOf(throwable).input,
  'String getReason()': (throwable: JThrowable) => detailsOf(throwable).reason,
  'int getIndex()': (throwable: JThrowable) => detailsOf(throwable).index,
});
