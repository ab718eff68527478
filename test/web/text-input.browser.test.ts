// What only Chromium's driver can send. The rest of the text field is in `engines`.
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { fingersOn, frames, PATIENT, run, until } from './page.js';

const open = useBrowser();

test.each([
  ['at once', 'text.value = next', 'a日本z'],
  ['in a microtask', 'queueMicrotask(() => { text.value = next; })', 'a日本z'],
  ['after several more keys', 'setTimeout(() => { text.value = next; }, 200)', 'a日本z'],
  ['in capitals', 'text.value = next.toUpperCase()', 'A日本Z'],
  ['late, in capitals', 'setTimeout(() => { text.value = next.toUpperCase(); }, 30)', 'A日本Z'],
  ['without Latin letters', "text.value = next.replace(/[a-z]/g, '')", '日本'],
])('an IME composes its word in the middle of the text when the binding answers %s', async (_, set, expected) => {
  const page = await open();
  await run(
    page,
    `window.text = state('az');
    const onSubmit = () => log.push('submit');
    mount(canvas, TextField('Name', { text: Binding({ get: () => text.value, set(next) { ${set} } }), onSubmit }))`,
  );
  await page.mouse.click(200, 75);
  await page.keyboard.press('ArrowLeft');
  const session = await page.context().newCDPSession(page);
  for (const text of ['n', 'に', 'にh', 'にほ', 'にほn', 'にほん']) {
    await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await frames(page);
  }
  await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await session.send('Input.insertText', { text: '日本' });
  await expect
    .poll(() => page.evaluate('[text.value, document.activeElement.value, log]'), PATIENT)
    .toEqual([expected, expected, []]);
});

test('a finger that starts on the text being edited scrolls the views round it', async () => {
  const page = await open({ html: '<canvas></canvas><div style="height:3000px"></div>', hasTouch: true });
  await run(
    page,
    `window.stage = mount(canvas, ScrollView(
      Color.red.frame({ height: 100 }), TextField('Name', { text: state('abc') }).accessibilityIdentifier('field'), Color.red.frame({ height: 900 })))`,
  );
  await page.touchscreen.tap(100, 120);
  await until(page, `document.activeElement.ariaLabel === 'Name'`);
  const { swipe } = await fingersOn(page);
  await swipe([
    [
      [100, 120],
      [100, 40],
    ],
  ]);
  await until(page, `stage.frameOf('field').y < 60`);
  expect(await page.evaluate('scrollY')).toBe(0);
});

test.each([
  ['leftToRight', 'm', 197],
  ['rightToLeft', 'ש', 103],
])('laid out %s, a long text scrolls to keep its end in view', async (direction, letter, end) => {
  const page = await open();
  await run(
    page,
    `mount(canvas, TextField('Name', { text: state('') }).frame({ width: 100 })
      .environment(EnvironmentValues.layoutDirection, '${direction}'))`,
  );
  await page.mouse.click(150, 75);
  // Only the end of the text has ink.
  await page.keyboard.insertText(`${' '.repeat(60)}${letter}`);
  const inkBeside = (x: number) => `canvas.getContext('2d').getImageData(${x} - 8, 60, 16, 30).data.some(Boolean)`;
  await until(page, inkBeside(end));
  expect(await page.evaluate(inkBeside(300 - end))).toBe(false);
});
