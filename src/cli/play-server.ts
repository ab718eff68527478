import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { collectImports } from './play-imports.js';

interface PlayOptions {
  /** The user's scene. */
  file: string;
  /** The folder of the built playground. */
  site: string;
  /** 0 takes any free port. */
  port: number;
}

export interface PlayServer {
  readonly url: string;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';
/** Polling survives editors that save by renaming, and imports that do not exist yet. */
const POLL_MILLISECONDS = 200;
const FILE_ROUTE = 'file-events';
const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

function readText(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

/** The user's file and its imports as one line of JSON, or undefined while the file is away. */
function readScene(file: string): string | undefined {
  const source = readText(file);
  if (source === undefined) return undefined;
  const imports = collectImports(basename(file), source, (path) => readText(resolve(dirname(file), path)));
  return JSON.stringify({ name: basename(file, extname(file)), path: file, source, imports });
}

function streamScene(file: string, response: ServerResponse): void {
  response.writeHead(200, { 'content-type': 'text/event-stream' });
  let sent: string | undefined;
  const sendChanges = (): void => {
    const scene = readScene(file) ?? sent;
    if (scene !== sent) response.write(`data: ${scene}\n\n`);
    sent = scene;
  };
  const timer = setInterval(sendChanges, POLL_MILLISECONDS);
  response.on('close', () => clearInterval(timer));
  sendChanges();
}

/** Another site could otherwise read the user's code by pointing a name of its own at this address. */
function isOwnRequest({ headers, socket }: IncomingMessage): boolean {
  const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  return hosts.includes(headers.host ?? '') && [undefined, `http://${headers.host}`].includes(headers.origin);
}

/** Serves the playground and one scene, on loopback. No request names a path on the disk. */
export async function servePlayground({ file, site, port }: PlayOptions): Promise<PlayServer> {
  const assets = new Map(readdirSync(site).map((name) => [name, readFileSync(join(site, name))]));
  const marker = `<head><meta name="kinetree-file" content="${FILE_ROUTE}">`;
  assets.set('index.html', Buffer.from(String(assets.get('index.html')).replace('<head>', marker)));

  const server = createServer((request, response) => {
    const answer = (status: number, body: string | Buffer, type = 'text/plain; charset=utf-8'): void =>
      void response.writeHead(status, { 'content-type': type }).end(body);
    response.setHeader('cache-control', 'no-store').setHeader('x-content-type-options', 'nosniff');
    const name = (request.url ?? '/').split('?')[0].slice(1) || 'index.html';
    const asset = assets.get(name);
    if (!isOwnRequest(request)) answer(403, `Open the playground at ${LOOPBACK} or localhost.`);
    else if (request.method !== 'GET') answer(405, 'Only GET is served.');
    else if (name === FILE_ROUTE) streamScene(resolve(file), response);
    else if (asset) answer(200, asset, TYPES[extname(name)]);
    else answer(404, 'Not found.');
  });
  await new Promise<void>((done, refuse) => server.once('error', refuse).listen(port, LOOPBACK, done));
  const bound = server.address() as AddressInfo;
  return {
    url: `http://${bound.address}:${bound.port}/`,
    close: () => new Promise((done) => server.close(() => done()).closeAllConnections()),
  };
}
