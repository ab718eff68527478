import { createHmac, randomBytes } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, resolve } from 'node:path';
import { json } from 'node:stream/consumers';
import { type Project, stampOf, watchProject } from './play-project.js';
import { Refusal, Saver } from './play-save.js';

/** What the command line says about the scene. A plain view needs a size. */
export interface StageChoices {
  export?: string;
  width?: number;
  height?: number;
  duration?: number;
  background?: string;
}

interface PlayOptions {
  /** The user's scene. */
  file: string;
  /** The folder of the built playground. */
  site: string;
  /** 0 takes any free port. */
  port: number;
  stage?: StageChoices;
}

export interface PlayServer {
  readonly url: string;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';
/** Polling survives editors that save by renaming, and imports that do not exist yet. */
const POLL_MILLISECONDS = 200;
const FILE_ROUTE = 'file-events';
const SAVE_ROUTE = 'save';
const MOST_SAVED_BYTES = 32 * 1024 * 1024;
const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** Sends a line of JSON at once, and again whenever it changes. The key for saving goes with it. */
function stream(response: ServerResponse, key: string, read: () => string | undefined): void {
  response.writeHead(200, { 'content-type': 'text/event-stream' });
  let sent: string | undefined;
  const sendChanges = (): void => {
    const scene = read() ?? sent;
    if (scene !== sent) response.write(`data: ${scene}\n\n`);
    sent = scene;
  };
  const timer = setInterval(sendChanges, POLL_MILLISECONDS);
  response.on('close', () => clearInterval(timer));
  sendChanges();
  response.write(`event: key\ndata: ${key}\n\n`);
}

/** Another site could otherwise read the user's code by pointing a name of its own at this address. */
function isOwnRequest({ headers, socket }: IncomingMessage): boolean {
  const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  return hosts.includes(headers.host ?? '') && [undefined, `http://${headers.host}`].includes(headers.origin);
}

/** A browser tells where each POST comes from, and only a page of this origin can have read the key. */
const isOwnPage = ({ headers }: IncomingMessage, key: string): boolean =>
  headers.origin === `http://${headers.host}` &&
  (headers['sec-fetch-site'] ?? 'same-origin') === 'same-origin' &&
  headers['kinetree-key'] === key;

/** Serves the playground and one scene, on loopback. No address names a path on the disk. */
export async function servePlayground({ file, site, port, stage }: PlayOptions): Promise<PlayServer> {
  const pages = new Map(readdirSync(site).map((name) => [name, readFileSync(join(site, name))]));
  const marker = `<head><meta name="kinetree-file" content="${FILE_ROUTE}">`;
  pages.set('index.html', Buffer.from(String(pages.get('index.html')).replace('<head>', marker)));
  const key = randomBytes(24).toString('hex');
  const readProject = watchProject(resolve(file));
  const saver = new Saver(readProject);
  let served: { project: Project; line: string; assets: Map<string, string> } | undefined;

  /** An asset's address changes with its content, so the page fetches each version once. */
  const addressOf = (path: string): string =>
    `asset-${createHmac('sha256', key)
      .update(`${path} ${stampOf(path)}`)
      .digest('hex')}`;

  function readScene(): string | undefined {
    const project = readProject();
    if (!project || project === served?.project) return served?.line;
    const assets = [...project.assets].map(([name, path]) => ({ name, path, address: addressOf(path) }));
    const addresses = Object.fromEntries(assets.map(({ name, address }) => [name, address]));
    const line = JSON.stringify({ ...project.scene, assets: addresses, stage });
    served = { project, line, assets: new Map(assets.map(({ address, path }) => [address, path])) };
    return line;
  }

  async function save(request: IncomingMessage): Promise<void> {
    if (!isOwnPage(request, key)) throw new Refusal(403, "Only the playground's own page may save. Reload it.");
    if (!(Number(request.headers['content-length']) <= MOST_SAVED_BYTES))
      throw new Refusal(413, 'The changes are over 32 MB, so nothing was written.');
    saver.save(await json(request).catch(() => undefined));
  }

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const name = (request.url ?? '/').split('?')[0].slice(1) || 'index.html';
    const send = (body: Buffer): unknown =>
      response.writeHead(200, { 'content-type': TYPES[extname(name)] ?? 'application/octet-stream' }).end(body);
    const [page, asset] = [pages.get(name), served?.assets.get(name)];
    if (!isOwnRequest(request)) throw new Refusal(403, `Open the playground at ${LOOPBACK} or localhost.`);
    if (request.method === 'POST' && name === SAVE_ROUTE) await save(request).then(() => response.writeHead(204).end());
    else if (request.method !== 'GET') throw new Refusal(405, 'Only GET is served.');
    else if (name === FILE_ROUTE) stream(response, key, readScene);
    else if (page) send(page);
    else if (asset) send(readFileSync(asset));
    else throw new Refusal(404, 'Not found.');
  }

  const server = createServer((request, response) => {
    response.setHeader('cache-control', 'no-store').setHeader('x-content-type-options', 'nosniff');
    response.setHeader('cross-origin-resource-policy', 'same-origin');
    route(request, response).catch((error: Error) => {
      const status = error instanceof Refusal ? error.status : 500;
      if (!response.headersSent) response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' });
      response.end(error.message);
    });
  });
  await new Promise<void>((done, refuse) => server.once('error', refuse).listen(port, LOOPBACK, done));
  const bound = server.address() as AddressInfo;
  return {
    url: `http://${bound.address}:${bound.port}/`,
    close: () => new Promise((done) => server.close(() => done()).closeAllConnections()),
  };
}
