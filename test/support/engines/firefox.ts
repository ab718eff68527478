import puppeteer, { type KeyInput } from 'puppeteer-core';
import { findProgram } from './program.js';
import { type Tab, VIEWPORT } from './tab.js';

/** The system's Firefox, over WebDriver BiDi. */
export async function openFirefox(): Promise<Tab> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram('FIREFOX', 'firefox-esr', 'firefox'),
    defaultViewport: VIEWPORT,
    // Without DNS it stays off the network.
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'toolkit.telemetry.enabled': false,
      'app.update.enabled': false,
    },
  });
  const page = await browser.newPage();
  const { mouse, keyboard } = page;
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression) as Promise<never>,
    move: (x, y) => mouse.move(x, y),
    down: () => mouse.down(),
    up: () => mouse.up(),
    wheel: (deltaY) => mouse.wheel({ deltaY }),
    keyDown: (key) => keyboard.down(key as KeyInput),
    keyUp: (key) => keyboard.up(key as KeyInput),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
