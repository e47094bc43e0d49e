import { createReadStream, readdirSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { basename, extname, join, relative, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { CONTENT_SECURITY_POLICY } from './content-security-policy.ts';

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.md': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
};
const OTHER_MEDIA_TYPE = 'application/octet-stream';

const SECURITY_HEADERS = {
  'Content-Security-Policy': `${CONTENT_SECURITY_POLICY}; frame-ancestors 'none'`,
  // With these two, workers may share memory, which makes a job on a large file much quicker.
  'Cross-Origin-Embedder-Policy': 'credentialless',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

/** Any other name that reaches this port has been pointed here by another site (DNS rebinding). */
const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

interface Resource {
  readonly path: string;
  readonly mediaType: string;
  readonly cacheControl: string;
}

/** The address, below the server's own, at which the page opens `documentPath`. */
export const startAddress = (documentPath?: string): string =>
  documentPath === undefined ? '/' : `/?file=${encodeURIComponent(basename(documentPath))}`;

/** A server for the built page and at most one document. No part of a request is ever used as a file's path. */
export function createAppServer(appFolder: string, documentPath?: string): Server {
  const resources = listApp(appFolder);
  if (documentPath !== undefined) {
    const document = { path: documentPath, mediaType: OTHER_MEDIA_TYPE, cacheControl: 'no-store' };
    resources.set(`/file/${basename(documentPath)}`, document);
  }

  return createServer((request, response) => {
    response.setHeaders(new Map(Object.entries(SECURITY_HEADERS)));
    if (!LOOPBACK_HOST.test(request.headers.host ?? '')) return refuse(response, 403, 'Use 127.0.0.1 or localhost.');
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return refuse(response.setHeader('Allow', 'GET, HEAD'), 405, 'Only GET and HEAD are served.');
    }
    if (request.url === '/' && documentPath !== undefined) {
      return response.writeHead(302, { Location: startAddress(documentPath), 'Cache-Control': 'no-store' }).end();
    }
    const resource = resources.get(addressOf(request));
    if (!resource) return refuse(response, 404, 'Not found.');
    send(resource, request, response).catch(() => {
      if (response.headersSent) response.destroy();
      else refuse(response, 404, 'The file can no longer be read.');
    });
  });
}

function listApp(folder: string): Map<string, Resource> {
  const resources = new Map<string, Resource>();
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const path = join(entry.parentPath, entry.name);
    const address = `/${relative(folder, path).replaceAll(sep, '/')}`;
    // The names of assets hold a hash of their content.
    const cacheControl = address.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache';
    resources.set(address, { path, mediaType: MEDIA_TYPES[extname(path)] ?? OTHER_MEDIA_TYPE, cacheControl });
  }
  return resources;
}

function addressOf({ url = '' }: IncomingMessage): string {
  const [path] = url.split('?');
  try {
    return path === '/' ? '/index.html' : decodeURIComponent(path);
  } catch {
    return path;
  }
}

async function send(resource: Resource, request: IncomingMessage, response: ServerResponse): Promise<void> {
  response.writeHead(200, {
    'Content-Length': (await stat(resource.path)).size,
    'Content-Type': resource.mediaType,
    'Cache-Control': resource.cacheControl,
  });
  if (request.method === 'HEAD') response.end();
  else await pipeline(createReadStream(resource.path), response);
}

function refuse(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${message}\n`);
}
