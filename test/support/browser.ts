import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { bundle, ROOT } from './bundle.js';
import { launchChromium } from './chromium.js';

export { pixelsFrom } from './page-pixels.js';

export interface PageOptions extends BrowserContextOptions {
  /** The body's markup. */
  html?: string;
  /** A module whose exports become `window.K`. */
  exports?: string;
  /** Runs before any script of the page. */
  initScript?: string;
}

const ORIGIN = 'http://localhost';
const bundles = new Map<string, Promise<string>>();

/**
 * Starts Chromium for this test file, and returns a function that opens a page for one test. No server runs:
 * requests are answered from the project's folder. A test fails if its page throws or logs an error.
 */
export function useBrowser(): (options?: PageOptions) => Promise<Page> {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  return async ({ html = '<canvas></canvas>', exports = "export * from 'kinetree';", initScript, ...options } = {}) => {
    const code = bundles.get(exports) ?? bundle(exports);
    bundles.set(exports, code);
    const context = await browser.newContext(options);
    const page = await context.newPage();
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    page.on('console', (message) => {
      if (message.type() === 'error' && !message.text().startsWith('Failed to load resource'))
        errors.push(message.text());
    });
    onTestFinished(async () => {
      await context.close();
      expect(errors).toEqual([]);
    });
    await context.route('**/*', async (route) => {
      const { origin, pathname } = new URL(route.request().url());
      const path = join(ROOT, decodeURIComponent(pathname));
      if (origin !== ORIGIN) return route.abort();
      if (pathname === '/bundle.js') return route.fulfill({ contentType: 'text/javascript', body: await code });
      if (pathname !== '/') return route.fulfill(existsSync(path) ? { path } : { status: 404, body: 'Not found' });
      const script = `<script type="module">import * as K from '/bundle.js'; window.K = K;</script>`;
      return route.fulfill({
        contentType: 'text/html',
        body: `<!doctype html><meta charset="utf-8"><body style="margin:0">${html}${script}`,
      });
    });
    if (initScript) await page.addInitScript(initScript);
    await page.goto(ORIGIN);
    await page.waitForFunction('window.K');
    return page;
  };
}
