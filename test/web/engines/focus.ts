import { expect, test } from 'vitest';
import type { OpenPage } from '../../support/engines/index.js';
import { run, until } from '../page.js';

const HTML = '<main><canvas></canvas></main><input id=other>';
const show = (isFocused: boolean) => `window.main = canvas.parentNode;
  window.isFocused = state(${isFocused});
  window.mode = state('shown');
  window.stage = mount(canvas, view(() => VStack(
    mode.value !== 'gone' && TextField('Name', { text: state(''), isFocused }).disabled(mode.value === 'disabled'),
  ))())`;
/** Whether the state and the page agree on this. */
const agreeOn = (hasFocus: boolean) =>
  `isFocused.value === ${hasFocus} && (document.activeElement.ariaLabel === 'Name') === ${hasFocus}`;

/** Ways to put the canvas out of reach, and back. */
const BARS = [
  ['canvas.inert = true', 'canvas.inert = false'],
  ['main.inert = true', 'main.inert = false'],
  ['canvas.hidden = true', 'canvas.hidden = false'],
  [`main.style.display = 'none'`, `main.style.display = ''`],
  [`canvas.style.visibility = 'hidden'`, `canvas.style.visibility = ''`],
  [`main.style.visibility = 'hidden'`, `main.style.visibility = ''`],
  ['canvas.remove()', 'main.prepend(canvas)'],
];

export function testFocus(open: OpenPage): void {
  test('it gives and takes the focus, and follows whatever else takes it', async () => {
    const page = await open(HTML);
    await run(page, show(true));
    await until(page, agreeOn(true));
    const WAYS_OUT = ['isFocused.value = false', 'other.focus()', `mode.value = 'disabled'`, `mode.value = 'gone'`];
    for (const [leave, back] of [...WAYS_OUT.map((one) => [one, `mode.value = 'shown'`]), ...BARS]) {
      await run(page, leave);
      await until(page, `${agreeOn(false)} /* after ${leave} */`);
      await run(page, back);
      expect(await page.evaluate(agreeOn(false)), back).toBe(true);
      await run(page, 'isFocused.value = true');
      await until(page, `${agreeOn(true)} /* after ${back} */`);
    }
    await page.click(600, 400);
    await until(page, agreeOn(false));
  });

  test('a canvas that is inert or hidden takes no focus, by a state or by Tab', async () => {
    const page = await open(`<input id=first>${HTML}`);
    await run(page, show(false));
    for (const [bar, back] of BARS) {
      await run(page, `${bar}; first.focus()`);
      await run(page, 'isFocused.value = true');
      await until(page, `${agreeOn(false)} /* after ${bar} */`);
      await page.press('Tab');
      expect(await page.evaluate('document.activeElement.id'), bar).toBe('other');
      await run(page, back);
    }
  });

  test('the focus comes back with the window', async () => {
    const page = await open(HTML);
    await run(page, `${show(true)}; window.input = document.activeElement`);
    // The element hears of these, and stays the document's active one.
    await run(page, `input.dispatchEvent(new FocusEvent('blur'))`);
    expect(await page.evaluate('[isFocused.value, document.activeElement === input]')).toEqual([false, true]);
    await run(page, `input.dispatchEvent(new FocusEvent('focus'))`);
    expect(await page.evaluate(agreeOn(true))).toBe(true);
  });
}
