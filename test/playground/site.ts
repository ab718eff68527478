import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Pixels } from 'kinetree';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { build } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { writeLink } from '../../playground/model/link.js';
import { ROOT } from '../support/bundle.js';
import { launchChromium } from '../support/chromium.js';
import { copyPrebuilt, IS_PREBUILT } from '../support/prebuilt.js';

export const CONFIG = join(ROOT, 'playground/vite.config.ts');
/** The built site is served under a sub-path with no CORS headers, as a static host would. */
export const SITE = 'http://localhost/some/where/';

export function decodePNG(bytes: Uint8Array): Pixels {
  const { width, height, data } = PNG.sync.read(Buffer.from(bytes));
  return { width, height, data: new Uint8ClampedArray(data) };
}

/** The playground as a user works it. */
export class Playground {
  /** What the browser may log without failing the test. */
  readonly expectedErrors: RegExp[] = [];

  constructor(readonly page: Page) {}

  get frame() {
    return this.page.frames()[1];
  }

  button = (name: string) => this.page.getByRole('button', { name, exact: true });
  field = (name: string) => this.page.getByRole('spinbutton', { name, exact: true });
  slider = (name: string) => this.page.getByRole('slider', { name, exact: true });
  tab = (name: string) => this.page.getByRole('tab', { name }).click();
  time = async () => Number(await this.field('Time in seconds').inputValue());
  text = (selector: string) => this.page.locator(selector).innerText();
  clipboard = () => this.page.evaluate<string>('navigator.clipboard.readText()');
  started = () => this.page.waitForSelector('.artboard:not(.empty)');
  settled = () => this.page.waitForSelector('[data-settled]', { state: 'attached' });

  async enter(name: string, value: number) {
    await this.field(name).focus();
    await this.field(name).fill(String(value));
    await this.field(name).blur();
  }

  /** Pauses at a time. */
  async seek(time: number) {
    await this.enter('Time in seconds', time);
    await this.settled();
  }

  /** What is on the scene's live canvas. */
  async pixels(selector = 'canvas.stage'): Promise<Pixels> {
    await this.settled();
    const url = await this.frame.evaluate<string>(`document.querySelector('${selector}').toDataURL()`);
    return decodePNG(Buffer.from(url.split(',')[1], 'base64'));
  }

  async drag(name: string, dx: number, dy: number) {
    await this.slider(name).hover();
    const { x, y, width, height } = await this.slider(name).boundingBox();
    await this.page.mouse.down();
    await this.page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 3 });
    await this.page.mouse.up();
  }

  async copy(what: 'link' | 'Kinetree' | 'SwiftUI' | 'CSS') {
    await this.page.evaluate('navigator.clipboard.writeText("")');
    if (what !== 'link') await this.button(what).click();
    await this.button(what === 'link' ? 'Copy link' : 'Copy code').click();
    await until(this.clipboard).not.toBe('');
    return this.clipboard();
  }

  expectError(pattern: RegExp) {
    this.expectedErrors.push(pattern);
  }

  async save(file: string) {
    await this.button('Save to file').click();
    await this.button(`Write ${file}`).click();
    await this.page.waitForSelector('dialog', { state: 'detached' });
  }

  /** Replaces the source, and leaves the editor, which applies it at once. */
  async edit(source: string) {
    await this.tab('Source');
    const editor = this.page.getByLabel('Scene source');
    await editor.press('ControlOrMeta+a');
    await this.page.keyboard.insertText(source);
    await editor.blur();
  }
}

export const until = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: 60_000 });

/** Builds the site for a test file, and returns its folder. */
export function useBuiltSite(): string {
  const folder = mkdtempSync(join(tmpdir(), 'kinetree-site-'));
  beforeAll(async () => {
    if (IS_PREBUILT) copyPrebuilt('playground', folder);
    else await build({ configFile: CONFIG, logLevel: 'error', build: { outDir: folder } });
  });
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Builds the site and starts Chromium for a test file. A test fails if a page or its frame throws or logs an error. */
export function useSite() {
  const folder = useBuiltSite();
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  async function visit(address: string, options: BrowserContextOptions = {}) {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, permissions, ...options });
    if (address.startsWith(SITE)) {
      await context.route('**/*', (route) => {
        const url = route.request().url();
        return url.startsWith(SITE)
          ? route.fulfill({ path: join(folder, url.slice(SITE.length) || 'index.html') })
          : route.abort();
      });
    }
    const page = await context.newPage();
    const playground = new Playground(page);
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    onTestFinished(async () => {
      await context.close();
      expect(errors.filter((error) => !playground.expectedErrors.some((one) => one.test(error)))).toEqual([]);
    });
    await page.goto(address);
    await playground.started();
    return playground;
  }

  const show = async (source: string, options?: BrowserContextOptions) =>
    visit(`${SITE}#${await writeLink({ scene: 'probe', tunings: {}, source })}`, options);

  return {
    folder,
    visit,
    show,
    download: async (app: Playground) => {
      const [file] = await Promise.all([app.page.waitForEvent('download'), app.button('Download PNG').click()]);
      return { name: file.suggestedFilename(), pixels: decodePNG(readFileSync(await file.path())) };
    },
  };
}
