import { setTimeout } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import { bundle } from '../test/support/bundle.js';

const WAIT_SECONDS = 0.25;
const MOST_WAITS = 20;
/** How much of one core a browser at rest may use. */
const QUIET_SHARE = 0.1;

const bundles = new Map<string, Promise<string>>();

/** Runs `work` in a fresh page in which the module's exports are `window.K`. */
export async function inPage<Result>(
  browser: Browser,
  exports: string,
  work: (page: Page) => Promise<Result>,
): Promise<Result> {
  const code = bundles.get(exports) ?? bundle(exports);
  bundles.set(exports, code);
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  try {
    // Isolation gives the page a clock that is exact to microseconds.
    const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
    const html = `<body style="margin:0"><script type="module">window.K = await import('/bundle.js')</script>`;
    await page.route('**/*', async (route) => {
      const isBundle = route.request().url().endsWith('.js');
      await route.fulfill({
        headers,
        contentType: isBundle ? 'text/javascript' : 'text/html',
        body: isBundle ? await code : html,
      });
    });
    await page.goto('http://localhost/');
    await page.waitForFunction('window.K');
    return await work(page);
  } finally {
    await page.close();
  }
}

/** The JavaScript heap in use after a full collection, in megabytes. */
export async function heapOf(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return usedSize / 1e6;
}

/** Waits until all of Chromium's processes rest. A new window keeps others than the page's own busy for a second or so. */
export async function untilQuiet(browser: Browser): Promise<void> {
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
