import { expect, test } from 'vitest';
import { difference } from '../../support/difference.js';
import type { EnginePage, OpenPage } from '../../support/engines/index.js';
import { PATIENT, run, until } from '../page.js';
import { MONO } from './fonts.js';
import { enterFullScreen } from './pointers.js';

/** Its letters are 12 points wide. */
const FIELD = `TextField('Name', { text }).font(Font.custom('Mono', { size: 20 }))`;

async function show(page: EnginePage, text: string, view: string): Promise<void> {
  await run(
    page,
    `await registerFont('Mono', '${MONO}');
    window.stage?.dispose();
    window.text = state('${text}');
    window.stage = mount(canvas, ${view}, { background: Color.white })`,
  );
}

/** A view of a field of 120 points that is centred on (150, 75), the canvas's style, and where its third letter ends. */
const PLACES: [string, string, number, number][] = [
  ['', '', 126, 75],
  ['.scaleEffect(2)', '', 102, 75],
  ['.rotationEffect(Angle.degrees(90))', '', 150, 51],
  ['.scaleEffect({ x: -1, y: 1 }).offset({ y: 30 })', '', 174, 105],
  ['.tracking(8)', '', 150, 75],
  [".environment(EnvironmentValues.layoutDirection, 'rightToLeft')", '', 174, 75],
  ['', 'zoom:2', 252, 150],
  ['', 'transform:rotate(180deg);border:10px solid', 184, 85],
];

/** The `set` of a binding over `text`, the text at first, the keys, and the text at the end. */
const BINDINGS: [string, string, string, string[], string][] = [
  ['changes the case', 'text.value = next.toUpperCase()', 'AD', ['ArrowLeft', 'b', 'c'], 'ABCD'],
  ['refuses letters', 'if (/^\\d*$/.test(next)) text.value = next', '14', ['ArrowLeft', 'x', '2', 'y', '3'], '1234'],
  [
    'groups digits',
    "text.value = next.replaceAll(' ', '').replace(/..(?=.)/g, '$& ')",
    '15 6',
    ['Home', 'ArrowRight', '2', '3', '4'],
    '12 34 56',
  ],
  ['cuts it short', 'text.value = next.slice(0, 4)', 'ade', ['Home', 'ArrowRight', 'b', 'c'], 'abcd'],
  ['answers late', 'setTimeout(() => { text.value = next; }, 150)', 'ae', ['ArrowLeft', 'b', 'c', 'd'], 'abcde'],
  [
    'does both',
    'setTimeout(() => { text.value = next.toUpperCase(); }, 40)',
    'AE',
    ['ArrowLeft', 'b', 'c', 'd'],
    'ABCDE',
  ],
];

export function testTextField(open: OpenPage): void {
  test('a click puts the caret where the text is drawn, whether or not the field had the focus', async () => {
    const page = await open();
    for (const [modifiers, style, x, y] of PLACES) {
      await run(page, `window.stage?.dispose(); canvas.style.cssText = '${style}'`);
      await show(page, 'abcdef', `${FIELD}.frame({ width: 120 })${modifiers}`);
      await page.click(x, y);
      await page.press('1');
      const first = await page.evaluate('text.value');
      await page.press('Backspace', 'End');
      await page.click(700, 500);
      await run(page, `document.querySelector('input').focus()`);
      await page.click(x, y);
      await page.press('2');
      expect.soft([first, await page.evaluate('text.value')], modifiers + style).toEqual(['abc1def', 'abc2def']);
    }
  });

  test('the view in front gets clicks and hovers, and the wheel scrolls the views round it', async () => {
    const page = await open('<canvas></canvas><div style="height:3000px"></div>');
    const clear = `Color.red.frame({ width: 40 }).onHover((isOver) => log.push(isOver)).onTapGesture(() => log.push('clear'))`;
    const field = `${FIELD}.overlay({ alignment: 'trailing' }, ${clear}).accessibilityIdentifier('field')`;
    await show(page, 'abc', `ScrollView(${field}, Color.blue.frame({ height: 900 }))`);
    await page.click(100, 12);
    await page.click(280, 12);
    await page.move(100, 12);
    await until(page, 'log.length === 3');
    expect(await page.evaluate('log')).toEqual([true, 'clear', false]);
    await page.click(100, 12);
    await page.wheel(100);
    await until(page, `stage.frameOf('field').y < -30`);
    expect(await page.evaluate('scrollY')).toBe(0);
  });

  test('a part that is clipped away takes no click, and shows no selection', async () => {
    const page = await open();
    const clipped = `${FIELD}.frame({ width: 300 }).frame({ width: 100, alignment: 'leading' }).clipped()`;
    await show(
      page,
      'abcdefghijklmnopqrst',
      `HStack({ spacing: 0 }, ${clipped}, Spacer()).background(Color.white.onTapGesture(() => log.push('behind')))`,
    );
    const before = await page.look();
    await page.click(50, 75);
    await page.press('Control+a');
    const lastChangedColumn = async () => {
      const { data, width } = await page.look();
      return data.reduce(
        (most, level, at) => (level === before.data[at] ? most : Math.max(most, (at >> 2) % width)),
        0,
      );
    };
    await expect.poll(lastChangedColumn, PATIENT).toBe(99);
    await page.click(200, 75);
    expect(await page.evaluate('log')).toEqual(['behind']);
  });

  test('the selection shows over a canvas with a z-index, and not over what covers that canvas', async () => {
    const page = await open(`<canvas style="position:relative;z-index:5"></canvas>
      <p id=cover hidden style="position:fixed;inset:0;margin:0;background:white;z-index:6">`);
    const blank = await run(page, 'cover.hidden = false').then(() => page.look());
    await run(page, 'cover.hidden = true');
    await show(page, 'abcdef', FIELD);
    const before = await page.look();
    await page.click(200, 75);
    await page.press('Control+a');
    await expect.poll(async () => difference(await page.look(), before).over, PATIENT).toBeGreaterThan(1000);
    await run(page, 'cover.hidden = false');
    expect(difference(await page.look(), blank).over).toBe(0);
  });

  test.each(BINDINGS)('the caret stays in its place when the binding %s', async (_, set, start, keys, end) => {
    const page = await open();
    await show(page, start, `TextField('Code', { text: Binding({ get: () => text.value, set(next) { ${set} } }) })`);
    await page.click(200, 75);
    await page.press(...keys);
    await expect.poll(() => page.evaluate('[text.value, document.activeElement.value]'), PATIENT).toEqual([end, end]);
  });

  test('in full screen it takes typing, the other controls work, and all is as it was afterwards', async () => {
    const page = await open('<canvas></canvas><input id=other>');
    const button = `Button({ action: () => log.push(text.value) }, Color.red)`;
    await show(page, '', `VStack(${FIELD}.frame({ height: 20 }), ${button})`);
    await enterFullScreen(page);
    await page.click(100, 10);
    await page.press('a', 'c', 'ArrowLeft', 'b');
    await page.click(100, 200);
    await page.press('Enter');
    await page.click(100, 10);
    await page.press('d');
    await run(page, 'await document.exitFullscreen()');
    await until(page, 'stage.width === 300');
    await page.press('e');
    expect(await page.evaluate('[log, text.value, (other.focus(), document.activeElement.id)]')).toEqual([
      ['abc', 'abc'],
      'abcde',
      'other',
    ]);
  });
}
