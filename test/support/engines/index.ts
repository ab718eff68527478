import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Pixels } from 'kinetree';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { bundle, ROOT } from '../bundle.js';
import { openChromium } from './chromium.js';
import { openFirefox } from './firefox.js';
import type { Tab } from './tab.js';
import { openWebKit } from './webkit.js';

const OPENERS = { Chromium: openChromium, Firefox: openFirefox, WebKit: openWebKit };
export type EngineName = keyof typeof OPENERS;
export const ENGINES = Object.keys(OPENERS) as EngineName[];

export interface EnginePage extends Tab {
  click(x: number, y: number): Promise<void>;
  /** Presses each key in turn. `'Control+a'` holds one down for another. */
  press(...keys: string[]): Promise<void>;
  /** The viewport, once what has been done so far is on it. */
  look(): Promise<Pixels>;
}

/** Opens a page with this markup for one test. The exports of the module `exports` become `window.K`. */
export type OpenPage = (html?: string, exports?: string) => Promise<EnginePage>;

const TYPES = { '.js': 'text/javascript', '.svg': 'image/svg+xml', '.html': 'text/html', '.css': 'text/css' };
const WATCH_ERRORS = `window.errors = [];
  addEventListener('error', ({ message }) => errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));`;
const bundles = new Map<string, Promise<string>>();

function withShorthands(tab: Tab): EnginePage {
  return {
    ...tab,
    async click(x, y) {
      await tab.move(x, y);
      await tab.down();
      await tab.up();
    },
    async press(...keys) {
      for (const chord of keys.map((key) => key.split('+'))) {
        for (const key of chord) await tab.keyDown(key);
        for (const key of chord.reverse()) await tab.keyUp(key);
      }
    },
    async look() {
      await tab.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done())))');
      const { width, height, data } = PNG.sync.read(Buffer.from(await tab.screenshot()));
      return { width, height, data: new Uint8ClampedArray(data) };
    },
  };
}

/**
 * Starts a browser for this test file, and a server for the project's folder, where `?delay=300` makes a file late.
 * A test fails if its page throws.
 */
export function useEngine(name: EngineName): OpenPage {
  let tab: Tab;
  const made = new Map<string, string>();
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    await sleep(Number(searchParams.get('delay')));
    const body = made.get(pathname) ?? (await readFile(join(ROOT, pathname)).catch(() => null));
    const type = TYPES[extname(pathname)] ?? 'application/octet-stream';
    response.writeHead(body !== null ? 200 : 404, { 'content-type': type, 'cache-control': 'no-store' }).end(body);
  });
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    tab = await OPENERS[name]();
  });
  afterAll(async () => {
    await tab?.close();
    server.closeAllConnections();
    server.close();
  });

  return async (html = '<canvas></canvas>', exports = "export * from 'kinetree';") => {
    if (!bundles.has(exports)) bundles.set(exports, bundle(exports));
    made.set('/bundle.js', await bundles.get(exports));
    const path = `/page-${made.size}.html`;
    made.set(
      path,
      `<!doctype html><meta charset="utf-8"><script>${WATCH_ERRORS}</script><body style="margin:0">${html}`,
    );
    await tab.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`);
    await tab.evaluate(`import(location.origin + '/bundle.js').then((K) => void (window.K = K))`);
    onTestFinished(async () => expect(await tab.evaluate('window.errors ?? []')).toEqual([]));
    return withShorthands(tab);
  };
}
