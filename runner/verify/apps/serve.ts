// Serves a built app on the loopback address, under the base path that it was built for.
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { CannotVerify } from '../config';

export interface App {
  /** Its front page. */
  url: string;
  origin: string;
  /** A server of the user's, rather than a folder of files. */
  isLive: boolean;
  /** Where a build with an absolute base expects its own files. */
  assetOrigin?: string;
  close(): void;
}

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

const isFile = (file: string): boolean => !file.includes('\0') && fs.existsSync(file) && fs.statSync(file).isFile();

export async function runningApp(address: string): Promise<App> {
  if (!/^https?:\/\//.test(address) || !URL.canParse(address))
    throw new CannotVerify(`${address} is not an http or https URL.`);
  const url = new URL(address);
  await fetch(url, { redirect: 'manual', signal: AbortSignal.timeout(30_000) }).catch(() => {
    throw new CannotVerify(`Nothing answers at ${address}. Start that server first.`);
  });
  if (!/\/$|\.html?$/.test(url.pathname)) url.pathname += '/';
  return { url: url.href, origin: url.origin, isLive: true, close() {} };
}

/** What stands before the path of one of the page's own scripts. */
function baseOf(folder: string): URL {
  const html = fs.readFileSync(path.join(folder, 'index.html'), 'utf8');
  for (const [, source] of html.matchAll(/<script\b[^>]*\ssrc=["']?([^"'\s>]+)/g)) {
    const url = new URL(source, 'own://app/');
    const parts = url.pathname.split('/');
    const start = parts.findIndex((_, index) => index > 0 && isFile(path.join(folder, ...parts.slice(index))));
    if (start > 0) return new URL(`${parts.slice(0, start).join('/')}/`, url);
  }
  return new URL('own://app/');
}

export async function serveFolder(folder: string): Promise<App> {
  const base = baseOf(folder);
  const server = http.createServer((request, response) => {
    const { pathname } = new URL(`http://app${request.url}`);
    const relative = pathname.startsWith(base.pathname) ? pathname.slice(base.pathname.length) : pathname;
    const wanted = path.join(folder, path.posix.join('/', decode(relative).replaceAll('\\', '/')));
    const isPage = request.headers.accept?.includes('text/html');
    const file = [wanted, path.join(wanted, 'index.html'), ...(isPage ? [path.join(folder, 'index.html')] : [])].find(
      isFile,
    );
    if (!file) return void response.writeHead(404).end();
    response
      .writeHead(200, { 'content-type': TYPES[path.extname(file)] ?? 'application/octet-stream' })
      .end(fs.readFileSync(file));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    url: origin + base.pathname,
    origin,
    isLive: false,
    assetOrigin: base.protocol === 'own:' ? undefined : base.origin,
    close: () => void server.close().closeAllConnections(),
  };
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
