import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { frames, livePixel, run, until } from './page.js';

const open = useBrowser();
const FOCUSED = 'document.activeElement.ariaLabel ?? document.activeElement.id';

test('text, images and controls have roles and labels, markup stays text, and shapes cost no DOM', async () => {
  const page = await open({ html: '<main><canvas height=400></canvas></main>' });
  await run(page, 'window.stage = mount(canvas, ZStack(Array.from({ length: 50 }, () => Circle())))');
  expect(await page.locator('main *').count()).toBe(1);
  await run(
    page,
    `stage.setView(VStack(
      Text('<b>Bold</b>'), Circle().accessibilityLabel('Sun'), Text('Secret').accessibilityHidden(true), Circle(),
      Icon([['circle', { cx: 12, cy: 12, r: 9 }]]).accessibilityLabel('Ring'),
      Button('Save', () => {}), Button('Send', () => {}).disabled(true), Toggle('Sound', { isOn: state(true) }),
      Slider({ value: state(0.5) }).accessibilityLabel('Volume'), ProgressView('Copying', { value: 0.2 }),
      TextField('Name', { text: state('Ada') }), ScrollView(Color.red.frame({ height: 900 })).accessibilityLabel('Map'),
    ))`,
  );
  expect(await page.evaluate(`document.querySelectorAll('input').length`)).toBe(1);
  expect(
    (await page.locator('main').ariaSnapshot())
      .split('\n')
      .slice(1)
      .map((line) => line.slice(4)),
  ).toEqual([
    'text: <b>Bold</b>',
    'img "Sun"',
    'img "Ring"',
    'button "Save"',
    'button "Send" [disabled]',
    'switch "Sound" [checked]',
    'slider "Volume"',
    'progressbar "Copying"',
    'textbox "Name": Ada',
    'region "Map"',
  ]);
  expect(await page.locator('main b').count()).toBe(0);
});

test('the mirror lies over its views wherever the canvas is, and changes no size in the page', async () => {
  const canvas = (style = '') => `<canvas width=100 height=60 style="${style}"></canvas>`;
  const cases = [
    `<p>Text ${canvas()} more</p>`,
    `<div style="display:flex;gap:9px;justify-content:center"><i>a</i>${canvas('margin:7px')}<i>b</i></div>`,
    `<div style="display:grid;grid-template-columns:1fr 1fr" dir=rtl><i>a</i>${canvas('border:3px solid;padding:4px 9px')}</div>`,
    `<div style="transform:rotate(30deg) scale(0.7);width:200px">${canvas('width:150px')}</div>`,
    canvas('transform:rotate(90deg);scale:0.5;translate:20px 0;transform-origin:10px 30px'),
    canvas('position:fixed;right:0;bottom:0'),
    `<table><tr><td>a<td>${canvas('zoom:1.5')}</table>`,
    `<div id=scroller style="height:80px;overflow:auto"><div style="height:4000px"></div>${canvas()}</div>`,
    `<div style="height:900px"></div>${canvas('display:block')}`,
  ];
  const page = await open({ html: `<style>div div div{margin:5px;min-height:50px}</style>${cases.join('')}` });
  const LAYOUT = `[document.documentElement.scrollWidth, document.documentElement.scrollHeight, scroller.scrollHeight,
    ...[...document.querySelectorAll('canvas, i')].map((one) => JSON.stringify(one.getBoundingClientRect()))]`;
  const before = await page.evaluate(LAYOUT);
  // A view that fills the stage is the content box; one that sticks far out must not lengthen the page.
  await run(
    page,
    `for (const one of document.querySelectorAll('canvas'))
      mount(one, Color.red.accessibilityLabel('All').overlay(Text('Far').offset({ x: 5000, y: 5000 })))`,
  );
  expect(await page.evaluate(LAYOUT)).toEqual(before);
  const MISSES = `[...document.querySelectorAll('canvas')].map((one, at) => {
    const [a, b] = [one, one.nextSibling.querySelector('[role=img]')].map((element) => element.getBoundingClientRect());
    const [x, y] = at === 2 ? [12, 7] : [0, 0];
    return Math.round(Math.hypot(a.left + x - b.left, a.top + y - b.top, a.right - x - b.right, a.bottom - y - b.bottom));
  })`;
  expect(await page.evaluate(MISSES)).toEqual(cases.map(() => 0));
  await run(page, `document.querySelector('p').style.marginTop = '90px'; scroller.scrollTop = 3990; scrollTo(0, 300)`);
  await until(page, `${MISSES}.every((miss) => miss === 0)`);
});

test('Tab, Enter, Space and the arrows work, under a ring, and the focus goes on into the page', async () => {
  const page = await open({
    html: '<button id=before></button><canvas></canvas><button id=after></button><div style="height:3000px"></div>',
  });
  await run(
    page,
    `window.isOn = state(false); window.value = state(0.5);
    window.stage = mount(canvas, VStack(
      Button({ action: () => log.push('go') }, Color.red.frame({ width: 40, height: 20 })).accessibilityLabel('Go').accessibilityIdentifier('go'),
      Button('Off', () => {}).disabled(true), Toggle('Sound', { isOn }), Slider({ value, step: 0.1 }).accessibilityLabel('Volume'),
    ).padding(8))`,
  );
  const { x, y } = await page.evaluate<{ x: number; y: number }>(`stage.frameOf('go')`);
  const press = async (...keys: string[]): Promise<unknown[]> => {
    for (const key of keys) await page.keyboard.press(key);
    await frames(page);
    return [await page.evaluate(FOCUSED), (await livePixel(page, x + 20, y - 4))[2]];
  };
  expect(await press('Tab', 'Tab', 'Enter', 'Space')).toEqual(['Go', 255]);
  expect(await press('Tab', 'Space')).toEqual(['Sound', 0]);
  expect(await press('Tab', 'ArrowRight', 'ArrowUp')).toEqual(['Volume', 0]);
  expect(await page.evaluate('[log, isOn.value, document.activeElement.ariaValueNow, scrollY]')).toEqual([
    ['go', 'go'],
    true,
    '0.7',
    0,
  ]);
  expect(await press('Tab')).toEqual(['after', 0]);
  expect(await press('Shift+Tab', 'Shift+Tab', 'Shift+Tab')).toEqual(['Go', 255]);
  // This is how a screen reader activates a control.
  await page.evaluate(`document.querySelector('[role=switch]').click()`);
  expect(await page.evaluate('isOn.value')).toBe(false);
  await run(page, `window.go = Button('Go', () => {}); stage.setView(go.accessibilityHidden(false)); before.focus()`);
  await until(page, `!document.querySelector('[role=switch]')`);
  expect((await press('Tab'))[0]).toBe('Go');
  await run(page, 'stage.setView(go.accessibilityHidden(true))');
  await until(page, `!document.querySelector('[role=button]')`);
  await run(page, 'after.focus(); stage.setView(go.accessibilityHidden(false))');
  await until(page, `document.querySelector('[role=button]')`);
  expect(await page.evaluate(FOCUSED)).toBe('after');
});

test('Tab goes through a lazy list row by row, and the page stays still', async () => {
  const page = await open({ html: '<canvas></canvas><div style="height:3000px"></div>' });
  await run(
    page,
    `mount(canvas, List(Array.from({ length: 1000 }, (_, at) => at), (at) => Button('Row ' + at, () => {})))`,
  );
  for (let press = 0; press < 12; press++) await page.keyboard.press('Tab');
  expect(await page.evaluate(`[${FOCUSED}, document.activeElement.getBoundingClientRect().bottom, scrollY]`)).toEqual([
    'Row 10',
    expect.closeTo(150, -0.3),
    0,
  ]);
});

test('a TextField takes the focus from a click or a tap, and typing, IME, paste and Enter reach its state', async () => {
  const page = await open({ html: '<canvas></canvas><input id=other value=pasted>', hasTouch: true });
  await run(
    page,
    `window.text = state(''); mount(canvas, TextField('Name', { text, onSubmit: () => log.push(text.value) }))`,
  );
  await page.mouse.click(100, 75);
  await page.keyboard.type('ac');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('b ');
  await page.keyboard.press('End');
  const session = await page.context().newCDPSession(page);
  for (const text of ['に', 'にほん']) {
    await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await frames(page);
  }
  expect(await page.evaluate('text.value')).toBe('ab cにほん');
  await session.send('Input.insertText', { text: '日本' });
  await page.click('#other');
  for (const key of ['ControlOrMeta+a', 'ControlOrMeta+c']) await page.keyboard.press(key);
  await frames(page);
  expect(await page.evaluate(FOCUSED)).toBe('other');
  await page.touchscreen.tap(200, 75);
  await frames(page);
  for (const key of ['ControlOrMeta+v', 'Enter']) await page.keyboard.press(key);
  expect(await page.evaluate('log')).toEqual(['ab c日本pasted']);
  await run(page, `text.value = 'set'`);
  expect(await page.getByRole('textbox', { name: 'Name' }).inputValue()).toBe('set');
});

test('a few texts are mirrored within their frame, and a crowd just after it', async () => {
  const page = await open({ html: '<p><canvas></canvas></p><p><canvas></canvas></p>' });
  const counts = await run(
    page,
    `const canvases = [...document.querySelectorAll('canvas')];
    [64, 65].forEach((length, at) =>
      mount(canvases[at], ZStack(ForEach(Array.from({ length }, (_, id) => id), (id) => Text(id))), { clock: 'manual' }));
    const count = () => canvases.map((one) => one.nextSibling?.querySelectorAll(':scope > * > *').length ?? 0);
    const atOnce = count();
    while (count()[1] < 65) await new Promise((resolve) => setTimeout(resolve));
    return [atOnce, count()];`,
  );
  expect(counts).toEqual([
    [64, 0],
    [64, 65],
  ]);
});

test('traits, values, hints and adjustable actions show, and go when they are taken away', async () => {
  const page = await open({ html: '<main><canvas height=400></canvas></main>' });
  await run(
    page,
    `window.isOn = state(true); window.stars = state(3);
    mount(canvas, view(() => VStack(
      Text('Title').accessibilityAddTraits('isHeader'),
      Text('Terms').onTapGesture(() => log.push('terms')).accessibilityAddTraits('isLink'),
      Text('Battery').accessibilityValue('80%'),
      Button('Bold', () => {}).accessibilityAddTraits(isOn.value ? 'isSelected' : []).accessibilityHint('Thickens', { isEnabled: isOn.value }),
      Circle().accessibilityLabel('Rating').accessibilityValue(stars.value + ' stars')
        .accessibilityAdjustableAction((direction) => { stars.value += direction === 'increment' ? 1 : -1; }),
    ))())`,
  );
  expect((await page.locator('main').ariaSnapshot()).split(/\n +- /).slice(1)).toEqual([
    'heading "Title" [level=2]',
    'link "Terms"',
    'text: Battery, 80%',
    'button "Bold" [pressed]',
    'slider "Rating"',
  ]);
  const [button, slider] = [page.getByRole('button'), page.getByRole('slider')];
  expect(await button.getAttribute('aria-description')).toBe('Thickens');
  await slider.press('ArrowUp');
  expect(await slider.getAttribute('aria-valuetext')).toBe('4 stars');
  await page.getByRole('link').dispatchEvent('click');
  expect(await page.evaluate('log')).toEqual(['terms']);
  await run(page, 'isOn.value = false');
  await until(page, `!document.querySelector('[aria-pressed], [aria-description]')`);
});
