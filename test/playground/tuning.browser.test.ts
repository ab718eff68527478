import * as K from 'kinetree';
import { expect, test } from 'vitest';
import { difference, pixelAt } from '../support/stages.js';
import { bezierAt, markerAt, mover, probe, springAt } from './probes.js';
import { type Playground, until, useSite } from './site.js';

const { show, download } = useSite();

const near = (value: number, expected: number) => expect(Math.abs(value - expected)).toBeLessThan(0.4);
const marker = async (app: Playground) => markerAt(await app.pixels());
const run = (code: string) => new Function(...Object.keys(K), `return (${code})`)(...Object.values(K));
const read = (app: Playground, ...names: string[]) =>
  Promise.all(names.map(async (name) => Number(await app.field(name).inputValue())));

/** Where Chromium's own animations put a number that goes from 0 to 200 under the copied CSS. */
const cssAt = (app: Playground, css: string, time: number) =>
  app.page.evaluate(
    ([css, time]) => {
      const box = document.body.appendChild(document.createElement('div'));
      box.innerHTML = '<style>@keyframes move { from { left: 0 } to { left: 200px } }</style>';
      box.style.cssText = `position: fixed; left: 0; ${css}`;
      box.getBoundingClientRect();
      box.style.left = '200px';
      const [animation] = box.getAnimations();
      animation.pause();
      animation.currentTime = time * 1000;
      const { left } = box.getBoundingClientRect();
      box.remove();
      return left;
    },
    [css, time] as const,
  );

test('dragging a Bézier handle, or nudging it by key, moves the scene to match, and the copied code does the same', async () => {
  const app = await show(mover('Animation.easeInOut({ duration: 1 })'));
  await app.seek(0.3);
  near(await marker(app), 200 * bezierAt([0.42, 0, 0.58, 1], 0.3));

  // The area is 1 wide and 1.6 high.
  const { width, height } = await app.page.locator('.bezier .area').boundingBox();
  await app.drag('Start control point', -0.3 * width, (-0.9 / 1.6) * height);
  expect(await read(app, 'x1', 'y1', 'x2', 'y2')).toEqual([0.12, 0.9, 0.58, 1]);
  near(await marker(app), 200 * bezierAt([0.12, 0.9, 0.58, 1], 0.3));

  await app.slider('End control point').press('Shift+ArrowUp');
  await app.slider('End control point').press('ArrowLeft');
  await app.enter('Delay value', 0.1);
  await app.enter('Speed value', 2);
  const expected = 200 * bezierAt([0.12, 0.9, 0.57, 1.1], 0.4);
  near(await marker(app), expected);
  expect(await app.time()).toBe(0.3);

  near(run(await app.copy('Kinetree')).animate([200], 0.3)[0], expected);
  expect(await app.copy('SwiftUI')).toBe(
    'Animation.timingCurve(0.12, 0.9, 0.57, 1.1, duration: 1)\n  .speed(2)\n  .delay(0.1)',
  );
  const css = await app.copy('CSS');
  expect(css).toBe('transition: all 500ms cubic-bezier(0.12, 0.9, 0.57, 1.1) 100ms;');
  near(await cssAt(app, css, 0.3), expected);

  await app.enter('Repeat value', 3);
  await app.seek(0.8);
  near(await marker(app), 200 - expected);
  near(await cssAt(app, await app.copy('CSS'), 0.8), 200 - expected);

  await app.button('Reset this animation').click();
  await app.slider('reach').fill('100');
  near(await marker(app), 100 * bezierAt([0.42, 0, 0.58, 1], 0.8));
});

test("a spring's two sets of sliders keep in step, with the scene, the plots and the code", async () => {
  const app = await show(mover('Animation.linear({ duration: 0.5 })'));
  await app.seek(0.25);
  await app.button('Bouncy').click();
  // Stiffness is (2π / 0.5)², and damping is 4π (1 − 0.3) / 0.5.
  expect(await read(app, 'Bounce value', 'Stiffness value', 'Damping value')).toEqual([0.3, 157.9, 17.59]);
  await app.button('Pin to compare').click();

  await app.slider('Mass').fill('2');
  await app.slider('Stiffness').fill('200');
  await app.slider('Damping').fill('16');
  // ω is 10 and ζ is 0.4, so the overshoot is exp(−πζ / √(1 − ζ²)).
  expect(await read(app, 'Duration value', 'Bounce value')).toEqual([0.628, 0.6]);
  expect(await app.text('.motion dd >> nth=0')).toBe('25.4%4.6%');
  expect(await app.page.locator('.plot .line.pinned').count()).toBe(2);
  const expected = 200 * springAt(2, 200, 16, 0.25);
  near(await marker(app), expected);
  near(run(await app.copy('Kinetree')).animate([200], 0.25)[0], expected);
  const css = await app.copy('CSS');
  expect(css).toMatch(/^transition: all [\d.]+ms linear\(0, .*, 1\);$/);
  near(await cssAt(app, css, 0.25), expected);

  const line = app.page.locator('.plot.value .line >> nth=-1');
  const before = await line.getAttribute('d');
  await app.button('Interrupt').click();
  expect(await line.getAttribute('d')).not.toBe(before);
  expect(await app.text('.plot.value .mark')).toBe('interrupted');
});

test('a user-defined animation is plotted from samples, and takes a speed', async () => {
  const app = await show(
    mover('Animation({ animate: (value, t) => (t < 1 ? value.map((part) => part * t * t) : null) })'),
  );
  await app.enter('Speed value', 2);
  await app.seek(0.25);
  near(await marker(app), 50);
  expect(await app.page.locator('.motion dd').allInnerTexts()).toEqual([
    '0%',
    '0.5 s',
    expect.stringMatching(/^(3\.9\d?|4) \/s$/),
  ]);
});

test('dragging a keyframe changes its value and its time, and leaves the next where it was', async () => {
  const app = await show(
    probe(`const tracks = tunable('slide', { x: [LinearKeyframe(100, { duration: 1 }), LinearKeyframe(200, { duration: 1 })] });
    return KeyframeAnimator({ initialValue: { x: 20 }, repeating: true }, ({ x }) => Marker({ x }), tracks);`),
  );
  await app.seek(0.25);
  near(await marker(app), 40);
  expect(await app.text('.motion dd >> nth=2')).toBe('100 /s');
  await app.drag('x keyframe 1', -60, -20);
  const [value, time] = await read(app, 'Keyframe value', 'Keyframe time');
  expect([value > 130, time < 0.7]).toEqual([true, true]);
  const expected = 20 + ((value - 20) * 0.25) / time;
  near(await marker(app), expected);
  const timeline = K.KeyframeTimeline({ initialValue: { x: 20 } }, run(await app.copy('Kinetree')));
  expect(timeline.duration).toBeCloseTo(2, 9);
  near(timeline.value({ time: 0.25 }).x, expected);

  const css = await app.copy('CSS');
  const inCSS = await app.page.evaluate((css) => {
    const box = Object.assign(document.createElement('div'), { className: 'x', innerHTML: `<style>${css}</style>` });
    document.body.append(box);
    Object.assign(box.getAnimations()[0], { playbackRate: 0, currentTime: 250 });
    return Number(getComputedStyle(box).getPropertyValue('--x'));
  }, css);
  near(inCSS, expected);
});

test('scrubbing back gives the same pixels, with recorded input, module state, chance and the script', async () => {
  const source = probe(
    `const x = useState(0);
    const drag = DragGesture()
      .onChanged(({ translation }) => { x.value = translation.width; })
      .onEnded(() => withAnimation(Animation.bouncy({ duration: 2 }), () => { x.value = 100 + 10 * ++drags + Math.random(); }));
    return Marker({ x: x.value }).frame({ width: 400, height: 100 }).contentShape(Rectangle()).gesture(drag);`,
    'duration: 60, script: [{ at: 50, drag: { x: 9, y: 9 }, by: { x: 30 }, duration: 0.1 }]',
  );
  const app = await show(`${source}let drags = 0;`);
  await app.seek(50.05);
  near(await marker(app), 15);
  await app.seek(0.5);
  const start = await app.pixels();

  const { x, y } = await app.page.locator('iframe').boundingBox();
  await app.page.mouse.move(x + 50, y + 50);
  await app.page.mouse.down();
  await app.page.mouse.move(x + 120, y + 50, { steps: 5 });
  await until(app.time).toBeGreaterThan(0.6);
  await app.page.mouse.up();
  await app.button('Pause').click();
  await app.button('Step forward').click();
  await app.button('Step forward').click();
  const [live, time] = [await app.pixels(), await app.slider('Scrubber').inputValue()];
  expect(markerAt(live)).toBeGreaterThan(70);

  // The user has taken over, so the script's drag no longer comes.
  await app.seek(55);
  expect(Math.abs((await marker(app)) - 110.5)).toBeLessThan(0.6);
  await app.slider('Scrubber').fill('0.4');
  expect(difference(await app.pixels(), start).largest).toBe(0);
  await app.seek(Number(time) + 1 / 60);
  await app.slider('Scrubber').press('ArrowLeft');
  expect(difference(await app.pixels(), live).largest).toBe(0);

  await app.button('Clear recorded input').click();
  await app.seek(50.05);
  near(await marker(app), 15);
});

test('a text field takes real typing, and replays it', async () => {
  const app = await show(
    probe(
      `const text = useState('');
      return Marker({ x: 10 * text.value.length }).frame({ width: 400, height: 100 })
        .overlay({ alignment: 'top' }, TextField('Name', { text, onSubmit: () => { text.value += '!'; } }));`,
      'duration: 60',
    ),
  );
  await app.page.locator('iframe').click({ position: { x: 100, y: 10 } });
  await app.frame.waitForSelector('input:focus');
  await app.page.keyboard.type('a bc');
  await app.page.keyboard.press('Backspace');
  await app.page.keyboard.press('Enter');
  await app.seek(59);
  near(await marker(app), 40);
  await app.seek(0);
  near(await marker(app), 0);
  await app.seek(59);
  near(await marker(app), 40);
  await until(() => app.frame.getByRole('textbox', { name: 'Name' }).inputValue()).toBe('a b!');
});

test('the transport loops, stops at the end without the loop, steps by frames and slows down', async () => {
  const app = await show(mover('Animation.linear({ duration: 2 })'));
  await app.seek(1.9);
  await app.button('Play').click();
  await until(app.time).toBeLessThan(1.5);
  await app.button('Loop').click();
  await app.seek(1.9);
  await app.page.keyboard.press('Space');
  await until(app.time).toBe(2);
  await app.settled();
  await app.button('Step back').click();
  near(await marker(app), 200 - 100 / 60);

  // Time never runs ahead of the wall clock times the rate, however busy the machine is.
  await app.page.getByLabel('Playback speed').selectOption('0.1');
  await app.button('Go to start').click();
  const began = performance.now();
  await app.button('Play').click();
  await until(app.time).toBeGreaterThan(0.03);
  expect(await app.time()).toBeLessThan((0.1 * (performance.now() - began)) / 1000 + 0.005);
});

test('the inspector names the views and shows frames, repaints and work; onion skin trails; a PNG is the bare frame', async () => {
  const app = await show(mover('Animation.linear({ duration: 1 })'));
  await app.seek(0.5);
  await app.tab('Inspect');
  await app.settled();
  const rows = await app.page
    .locator('.tree button')
    .evaluateAll((all) => all.map((row) => [...row.children].map((part) => part.textContent)));
  expect(rows.slice(1)).toEqual([
    ['Marker', '.onAppear', '10 × 10 at 150, 45'],
    ['Rectangle', '.fill.frame.offset', '10 × 10 at 150, 45'],
  ]);
  expect((await app.page.locator('.stats dd').allInnerTexts()).slice(0, 3)).toEqual(['0', '0', '1']);

  /** The overlay's opacity along the middle row, with one of its switches on. */
  const alphasWith = async (name: string, xs: number[]) => {
    await app.button(name).click();
    const overlay = await app.pixels('#overlay');
    await app.button(name).click();
    return xs.map((x) => pixelAt(overlay, x, 50)[3] > 0);
  };
  expect(await alphasWith('Layout frames', [148, 150, 155, 159])).toEqual([false, true, false, true]);
  expect(await alphasWith('Repainted regions', [100, 148, 155, 200])).toEqual([false, true, true, false]);
  // At 200 a second, the four ghosts lie 12, 24, 36 and 48 behind.
  expect(await alphasWith('Onion skin', [95, 107, 119, 131, 143, 165])).toEqual([false, true, true, true, true, false]);
  await app.page.locator('.tree button >> nth=1').hover();
  expect(pixelAt(await app.pixels('#overlay'), 155, 50)[3]).toBeGreaterThan(0);

  const { name, pixels } = await download(app);
  expect([name, pixels.width, pixels.height]).toEqual(['probe-0.5s.png', 800, 200]);
  expect(pixelAt(pixels, 310, 100)).toEqual([255, 0, 0, 255]);
  near(markerAt(pixels), 100);
});
