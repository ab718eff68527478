import type { Pixels } from 'kinetree';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll } from 'vitest';
import { launchChromium } from '../../support/chromium.js';
import { decode } from '../../support/folders.js';

/** Starts Chromium for this test file, and returns a function that has it draw an SVG file as an image. */
export function useSVGReader(): (svg: string) => Promise<Pixels> {
  let browser: Browser;
  let page: Page;
  beforeAll(async () => {
    browser = await launchChromium();
    page = await browser.newPage();
  });
  afterAll(() => browser?.close());

  return async (svg) => {
    const address = await page.evaluate(async (text) => {
      const image = new Image();
      image.src = URL.createObjectURL(new Blob([text], { type: 'image/svg+xml' }));
      await image.decode();
      const canvas = Object.assign(document.createElement('canvas'), { width: image.width, height: image.height });
      canvas.getContext('2d').drawImage(image, 0, 0);
      return canvas.toDataURL();
    }, svg);
    return decode(Buffer.from(address.split(',')[1], 'base64'));
  };
}
