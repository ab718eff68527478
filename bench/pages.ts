import { setTimeout } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import { bundle } from '../test/support/bundle.js';
import { STAGE } from './player.js';

const WAIT_SECONDS = 0.25;
const MOST_WAITS = 20;
/** How much of one core a browser at rest may use. */
const QUIET_SHARE = 0.1;

/** Isolation gives a page a clock that is exact to microseconds. */
const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
const HTML = `<body style="margin:0"><script>window.loading = import('/bundle.js').then((K) => { window.K = K; })</script>`;

const bundles = new Map<string, string>();
let script = '';
let loads = 0;

/** Runs `work` in a new window with this many device pixels to a point, once the window has come to rest. */
export async function inWindow<Result>(
  browser: Browser,
  scale: number,
  work: (page: Page) => Promise<Result>,
): Promise<Result> {
  const page = await browser.newPage({ viewport: STAGE, deviceScaleFactor: scale });
  try {
    await page.route('**/', (route) => route.fulfill({ headers, contentType: 'text/html', body: HTML }));
    await page.route('**/bundle.js', (route) =>
      route.fulfill({ headers, contentType: 'text/javascript', body: script }),
    );
    await load(page, 'export const isEmpty = true;');
    await untilQuiet(browser);
    return await work(page);
  } finally {
    await page.close();
  }
}

/** Loads a fresh document in which the module's exports are `window.K`. */
export async function load(page: Page, exports: string): Promise<void> {
  const code = bundles.get(exports) ?? (await bundle(exports));
  bundles.set(exports, code);
  // V8 keeps what it compiled for a source that it has seen, and a first frame must start cold.
  script = `${code}\n// Load ${++loads}`;
  await page.goto('http://localhost/');
  await page.evaluate('loading');
}

/** Runs `work` in a window of its own, in which the module's exports are `window.K`. */
export const inPage = <Result>(
  browser: Browser,
  exports: string,
  work: (page: Page) => Promise<Result>,
): Promise<Result> => inWindow(browser, 1, (page) => load(page, exports).then(() => work(page)));

/** The JavaScript heap in use after a full collection, in megabytes. */
export async function heapOf(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return usedSize / 1e6;
}

/** Waits until all of Chromium's processes rest. A new window keeps others than the page's own busy for a second or so. */
async function untilQuiet(browser: Browser): Promise<void> {
  const session = await browser.newBrowserCDPSession();
  const secondsUsed = async (): Promise<number> =>
    (await session.send('SystemInfo.getProcessInfo')).processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  for (let tries = 0, before = -1; tries < MOST_WAITS; tries++) {
    const used = await secondsUsed();
    if (Math.abs(used - before) < QUIET_SHARE * WAIT_SECONDS) break;
    before = used;
    await setTimeout(WAIT_SECONDS * 1000);
  }
  await session.detach();
}
