import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { fingersOn, frames, run, until } from './page.js';

const open = useBrowser();
const LONG_PAGE = { html: '<canvas width=300 height=300></canvas><div style="height:3000px"></div>', hasTouch: true };
const SCROLLER = `Color.red.frame({ width: 300, height: 500 }).accessibilityIdentifier('content')`;
const taken = 'log.splice(0)';

test('positions are right under transforms, borders, padding, stretching and page scroll', async () => {
  const page = await open({
    html: `<div style="height:3000px"></div>
      <div style="position:absolute;left:400px;top:1100px;transform-origin:0 0;transform:rotate(90deg)">
      <canvas style="display:block;width:100px;height:50px;border:5px solid;padding:10px 0 0 20px;transform-origin:0 0;scale:2"></canvas></div>`,
    hasTouch: true,
  });
  await run(
    page,
    `mount(canvas, Color.red.onTapGesture(({ x, y }) => log.push([Math.round(x), Math.round(y)])), { width: 200, height: 100 }); scrollTo(0, 1000)`,
  );
  // The stage's (60, 40) is (30, 20) in the content box, (55, 35) in the border box, and (110, 70) once scaled.
  await page.mouse.click(400 - 70, 100 + 110);
  await page.touchscreen.tap(400 - 70, 100 + 110);
  await page.mouse.click(400 - 70, 100 + 30);
  await page.mouse.click(400 - 70, 100 + 110, { button: 'right' });
  expect(await page.evaluate(taken)).toEqual([
    [60, 40],
    [60, 40],
  ]);
});

test('a mouse and a pen hover, tap twice, press and drag out of the canvas', async () => {
  const page = await open();
  await run(
    page,
    `window.stage = mount(canvas, Color.red
      .onTapGesture({ count: 2 }, () => log.push('double'))
      .onLongPressGesture(() => log.push('long'))
      .gesture(DragGesture().onEnded(({ translation, velocity }) => log.push([translation.width, Math.round(velocity.width)])))
      .onHover((isOver) => log.push(isOver)), { clock: 'manual' })`,
  );
  const session = await page.context().newCDPSession(page);
  for (const pointerType of ['mouse', 'pen'] as const) {
    const send = (type, x, buttons = 0) =>
      session.send('Input.dispatchMouseEvent', {
        type,
        x,
        y: 50,
        pointerType,
        buttons,
        clickCount: 1,
        button: type === 'mouseMoved' && !buttons ? 'none' : 'left',
      });
    await send('mouseMoved', 100);
    for (const seconds of [0, 0, 0.5]) {
      await send('mousePressed', 100, 1);
      await page.evaluate(`stage.advance(${seconds})`);
      await send('mouseReleased', 100);
    }
    await send('mousePressed', 100, 1);
    for (const x of [250, 400, 550]) {
      await page.evaluate('stage.advance(0.05)');
      await send('mouseMoved', x, 1);
    }
    await send('mouseReleased', 550);
    expect(await page.evaluate(taken), pointerType).toEqual([true, 'double', 'long', false, [450, 3000]]);
  }
});

test('fingers drag, are cancelled, pinch and turn, and the page stays where it is', async () => {
  const page = await open(LONG_PAGE);
  const { swipe } = await fingersOn(page);
  await run(
    page,
    `window.stage = mount(canvas, Color.red.gesture(DragGesture().onEnded(({ translation }) => log.push(translation.height)).onCancelled(() => log.push('cancelled'))))`,
  );
  await swipe([
    [
      [100, 250],
      [100, 50],
    ],
  ]);
  await swipe(
    [
      [
        [100, 250],
        [100, 50],
      ],
    ],
    'touchCancel',
  );
  await run(
    page,
    `stage.setView(Color.red.gesture(MagnifyGesture().onEnded(({ magnification }) => log.push(magnification.toFixed(2)))
      .simultaneously(RotateGesture().onEnded(({ rotation }) => log.push(Math.round(rotation.degrees))))))`,
  );
  await swipe([
    [
      [100, 150],
      [150, 50],
    ],
    [
      [200, 150],
      [150, 250],
    ],
  ]);
  expect(await page.evaluate(`[${taken}, scrollY, visualViewport.scale]`)).toEqual([
    [-200, 'cancelled', '2.00', 90],
    0,
    1,
  ]);
  // A trackpad's pinch comes as the wheel with Ctrl.
  await page.mouse.move(100, 100);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -10);
  await until(page, 'log.length > 0');
  // A notch of a mouse's wheel is ten times that, and only a small step too.
  await page.mouse.wheel(0, 120);
  await until(page, 'log.length > 1');
  expect(await page.evaluate(taken)).toEqual(['1.11', '0.79']);
});

test('the page scrolls by wheel and by touch over views that do not use the motion', async () => {
  const page = await open(LONG_PAGE);
  const { swipe, send } = await fingersOn(page);
  await run(page, 'window.stage = mount(canvas, Color.red)');
  for (const content of [
    'Color.red',
    `Button({ action: () => log.push('button') }, Color.red).gesture(MagnifyGesture().onChanged(() => log.push('pinch')))`,
    `ScrollView('horizontal', ${SCROLLER}.padding(50))`,
    `ScrollView(Color.red.frame({ height: 280 }))`,
  ]) {
    await run(page, `stage.setView(${content}); scrollTo(0, 0)`);
    await swipe(
      [
        [
          [100, 200],
          [102, 100],
        ],
      ],
      null,
    );
    await until(page, 'scrollY > 50');
    await send('touchCancel');
    await run(page, 'scrollTo(0, 0)');
    await page.mouse.move(100, 100);
    await page.mouse.wheel(2, 40);
    await until(page, 'scrollY === 40');
  }
  expect(await page.evaluate(taken)).toEqual([]);
});

test('a scroll view takes touch, keys after a click, and the wheel until its end', async () => {
  const page = await open(LONG_PAGE);
  const { swipe, send } = await fingersOn(page);
  await run(
    page,
    `window.stage = mount(canvas, ScrollView(${SCROLLER}.onTapGesture(() => log.push('tap'))), { clock: 'manual' })`,
  );
  const positions = () => page.evaluate(`stage.advance(1).then(() => [0 - stage.frameOf('content').y, scrollY])`);
  await swipe(
    [
      [
        [100, 200],
        [100, 120],
      ],
    ],
    null,
  );
  expect(await positions()).toEqual([80, 0]);
  await send('touchEnd');
  await page.touchscreen.tap(100, 100);
  await page.mouse.click(100, 100);
  await page.keyboard.press('ArrowDown');
  expect([await positions(), await page.evaluate(taken)]).toEqual([
    [120, 0],
    ['tap', 'tap'],
  ]);
  await page.mouse.wheel(0, 100);
  await frames(page, 4);
  expect(await positions()).toEqual([200, 0]);
  await page.mouse.wheel(0, 30);
  await until(page, 'scrollY === 30');
});
