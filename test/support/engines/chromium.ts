import { launchChromium } from '../chromium.js';
import { type Tab, VIEWPORT } from './tab.js';

export async function openChromium(): Promise<Tab> {
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: VIEWPORT });
  const { mouse, keyboard } = page;
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    move: (x, y) => mouse.move(x, y),
    down: () => mouse.down(),
    up: () => mouse.up(),
    wheel: (deltaY) => mouse.wheel(0, deltaY),
    keyDown: (key) => keyboard.down(key),
    keyUp: (key) => keyboard.up(key),
    screenshot: () => page.screenshot({ caret: 'initial' }),
    close: () => browser.close(),
  };
}
