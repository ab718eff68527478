import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { COUNTERS, frames, livePixel, run, until } from './page.js';

const open = useBrowser();
const SIZES = '[stage.width, stage.height, canvas.width, canvas.height, canvas.clientWidth, canvas.clientHeight]';
const RED = [255, 59, 48, 255];

describe('surroundings', () => {
  test('a canvas keeps the size that the page gives it, at twice the pixels', async () => {
    const cases = [
      ['<canvas></canvas>', {}, [300, 150]],
      ['<canvas width=120 height=80></canvas>', {}, [120, 80]],
      ['<canvas style="width:200px;height:50px"></canvas>', {}, [200, 50]],
      ['<canvas width=200 height=100 style="height:50px"></canvas>', {}, [100, 50]],
      ['<div style="width:400px"><canvas style="width:100%;height:auto"></canvas></div>', {}, [400, 200]],
      ['<div style="width:100px"><canvas style="max-width:100%"></canvas></div>', {}, [100, 50]],
      ['<canvas style="width:90px;aspect-ratio:1"></canvas>', {}, [90, 90]],
      [
        '<div style="display:flex;width:500px;height:90px"><p style="width:100px"></p><canvas style="flex:1"></canvas></div>',
        {},
        [400, 90],
      ],
      [
        '<div style="display:flex;flex-direction:column;width:200px;height:400px"><canvas style="flex:1"></canvas></div>',
        {},
        [200, 400],
      ],
      ['<canvas></canvas>', { width: 64, height: 48 }, [64, 48]],
      ['<canvas></canvas>', { width: 64 }, [64, 150]],
    ] as const;
    const page = await open({ html: cases.map(([html]) => html).join('<br>'), deviceScaleFactor: 2 });
    await run(
      page,
      `const options = ${JSON.stringify(cases.map(([, options]) => options))};
      window.all = [...document.querySelectorAll('canvas')].map((canvas, at) => [canvas, mount(canvas, Color.red, options[at])]);`,
    );
    const corner = `canvas.getContext('2d').getImageData(canvas.width - 1, canvas.height - 1, 1, 1).data`;
    expect(await page.evaluate(`all.map(([canvas, stage]) => [...${SIZES}, ...${corner}])`)).toEqual(
      cases.map(([, , [width, height]]) => [width, height, 2 * width, 2 * height, width, height, ...RED]),
    );
  });

  test('a canvas that is hidden or detached at first, resized, and hidden again is followed', async () => {
    const page = await open({ html: '<canvas style="display:none;width:100px;height:50px"></canvas>' });
    await run(page, `window.stage = mount(canvas, Color.red.accessibilityLabel('Red'))`);
    await run(page, `canvas.style.display = ''`);
    expect(await page.evaluate(SIZES)).toEqual([100, 50, 100, 50, 100, 50]);
    await run(page, `canvas.style.width = '180px'`);
    expect(await livePixel(page, 179, 49)).toEqual(RED);
    await run(page, `canvas.style.display = 'none'`);
    await until(page, `!document.querySelector('[role=img]')`);
    expect(await page.evaluate('stage.width')).toBe(180);
    await run(page, `window.canvas = document.createElement('canvas'); window.stage = mount(canvas, Color.red)`);
    await run(page, 'document.body.append(canvas)');
    expect(await livePixel(page, 299, 149)).toEqual(RED);
  });

  test('the pixel ratio, the colour scheme and reduced motion are followed as they change', async () => {
    const page = await open();
    await run(
      page,
      `window.stage = mount(canvas, view(() => {
        window.isCalm = useEnvironment(EnvironmentValues.accessibilityReduceMotion);
        return Color.red;
      })())`,
    );
    const session = await page.context().newCDPSession(page);
    for (const deviceScaleFactor of [2, 1.5]) {
      await session.send('Emulation.setDeviceMetricsOverride', {
        width: 400 * deviceScaleFactor,
        height: 600,
        deviceScaleFactor,
        mobile: false,
      });
      await until(page, `canvas.width === ${300 * deviceScaleFactor}`);
    }
    expect(await page.evaluate(`[...${SIZES}, isCalm]`)).toEqual([300, 150, 450, 225, 300, 150, false]);
    await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
    await until(page, 'isCalm');
    await frames(page);
    expect(await livePixel(page, 10, 10)).toEqual([255, 69, 58, 255]);
  });

  test('a restored context is repainted', async () => {
    const page = await open();
    // A page cannot make the browser lose a 2D context, so this does what the browser then does.
    await run(page, `mount(canvas, Color.red.shadow({ radius: 2 }))`);
    await run(page, `canvas.dispatchEvent(new Event('contextlost')); canvas.getContext('2d').reset()`);
    expect(await livePixel(page, 150, 75)).toEqual([0, 0, 0, 0]);
    await run(page, `canvas.dispatchEvent(new Event('contextrestored'))`);
    expect(await livePixel(page, 150, 75)).toEqual(RED);
  });
});

describe('the clock', () => {
  const TICKING = `window.ticks = 0; window.stage = mount(canvas, TimelineView(TimelineSchedule.animation(), () => Color.red).onTimer({ every: 0.01 }, () => ticks++))`;

  test('setView animates and keeps state, and the stage then asks for no frame, though a timer waits', async () => {
    const page = await open({ initScript: COUNTERS });
    await run(
      page,
      `window.Box = view(({ x }) => Color.red.frame({ width: 10, height: 10 }).offset({ x })
        .onAppear(() => log.push('appear')).onTimer({ every: 1000 }, () => {}));
      window.stage = mount(canvas, Box({ x: 0 }));`,
    );
    const idle = await run(
      page,
      `withAnimation(Animation.linear({ duration: 0.1 }), () => stage.setView(Box({ x: 100 }))); return stage.isIdle`,
    );
    await until(page, 'stage.isIdle');
    await frames(page);
    const requests = await page.evaluate('counts.frames');
    await page.mouse.move(250, 75);
    await frames(page, 6);
    expect(await page.evaluate('[counts.frames, pending.size, log]')).toEqual([requests, 1, ['appear']]);
    expect([idle, await livePixel(page, 250, 75)]).toEqual([false, RED]);
  });

  test('a sleeping stage wakes for its timer, at its exact time', async () => {
    const page = await open();
    await run(page, `window.stage = mount(canvas, Color.red.onTimer({ every: 0.15 }, () => log.push(stage.time)))`);
    await until(page, 'log.length > 1');
    expect(await page.evaluate('log.slice(0, 2)')).toEqual([0.15, 0.3]);
  });

  test('twenty stages share one request a frame', async () => {
    const page = await open({ html: '<canvas width=9 height=9></canvas>'.repeat(20), initScript: COUNTERS });
    await run(
      page,
      `window.stages = [...document.querySelectorAll('canvas')].map((one) => mount(one, TimelineView(TimelineSchedule.animation(), () => Color.red)))`,
    );
    const [requests, moved] = await run<number[]>(
      page,
      `await new Promise(rawFrame);
      const [before, times] = [counts.frames, stages.map(({ time }) => time)];
      for (let frame = 0; frame < 5; frame++) await new Promise(rawFrame);
      return [counts.frames - before, stages.filter(({ time }, at) => time > times[at]).length];`,
    );
    expect([requests, moved]).toEqual([5, 20]);
  });

  test('it rests off screen and in a hidden tab, and comes back without the timers it missed', async () => {
    // Headless Chromium has no hidden tabs. An hour passes by moving both of the page's clocks.
    const initScript = `${COUNTERS}
      window.skipped = 0;
      const [now, request] = [performance.now.bind(performance), requestAnimationFrame];
      performance.now = () => now() + skipped;
      window.requestAnimationFrame = (run) => request((time) => run(time + skipped));
      window.show = (value) => {
        Object.defineProperty(document, 'visibilityState', { value, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'));
      };`;
    const page = await open({ html: '<canvas></canvas><div style="height:5000px"></div>', initScript });
    await run(page, TICKING);
    for (const [leave, back] of [
      ['scrollTo(0, 2000)', 'scrollTo(0, 0)'],
      [`show('hidden')`, `show('visible')`],
    ]) {
      await run(page, leave);
      await frames(page, 4);
      const resting = await page.evaluate<number[]>('[ticks, counts.frames, pending.size]');
      await run(page, 'skipped += 3600e3');
      expect(await page.evaluate('[ticks, counts.frames, pending.size]')).toEqual([resting[0], resting[1], 0]);
      await run(page, back);
      await until(page, `ticks > ${resting[0]}`);
    }
    // A page that is frozen gets no event at all.
    await run(page, 'skipped += 3600e3');
    expect(await page.evaluate('stage.time')).toBeLessThan(120);
    expect(await page.evaluate('Math.abs(ticks - 100 * stage.time)')).toBeLessThanOrEqual(1);
  });
});

test('dispose leaves no listener, timer, frame, element or object behind, and the canvas can be mounted again', async () => {
  const html = '<main><canvas width="200"></canvas></main>';
  const page = await open({ html, initScript: COUNTERS, deviceScaleFactor: 2 });
  const session = await page.context().newCDPSession(page);
  const listeners = async (): Promise<number[]> =>
    Promise.all(
      ['window', 'document', 'document.querySelector("canvas")'].map(async (expression) => {
        const { result } = await session.send('Runtime.evaluate', { expression });
        return (await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId })).listeners.length;
      }),
    );
  const before = await listeners();
  await run(
    page,
    `window.shared = state('');
    window.stage = mount(canvas, VStack(ProgressView(), TextField('Name', { text: shared })), { background: Color.red });
    window.ref = new WeakRef(stage);`,
  );
  expect(await listeners()).not.toEqual(before);
  await expect(run(page, 'mount(canvas, Color.red)')).rejects.toThrow('the canvas already has a stage');
  await page.keyboard.press('Tab');
  const requests = await run(page, 'stage.dispose(); window.stage = null; return counts.frames');
  await session.send('HeapProfiler.collectGarbage');
  expect(await listeners()).toEqual(before);
  expect(
    await page.evaluate(`[document.querySelector('main').outerHTML, counts.frames, pending.size, !ref.deref()]`),
  ).toEqual([html, requests, 0, true]);
  expect(await livePixel(page, 5, 5)).toEqual([0, 0, 0, 0]);
  await run(page, 'window.stage = mount(canvas, Color.red)');
  expect(await page.evaluate(SIZES)).toEqual([200, 150, 400, 300, 200, 150]);
});

test.each([
  ['no context', 'HTMLCanvasElement.prototype.getContext = () => null', /jsdom or happy-dom.*createStage/],
  ['a mocked context and no layout', 'delete window.ResizeObserver', /jsdom or happy-dom.*createStage/],
  ['a context of another kind', `canvas.getContext('bitmaprenderer')`, /another kind.*nothing else draws on/],
])('with %s, mount names the cause and the remedy', async (_, arrange, message) => {
  const page = await open();
  await expect(run(page, `${arrange}; mount(canvas, Text('Hello'))`)).rejects.toThrow(message);
});

test('a canvas in a pop-out window animates by its frames, and takes its clicks and keys', async () => {
  const page = await open();
  const opened = page.waitForEvent('popup');
  await run(
    page,
    `const { document } = window.open();
    document.body.style.margin = 0;
    window.rawFrame = requestAnimationFrame.bind(window);
    window.requestAnimationFrame = () => log.push('a frame of the opener');
    window.text = state('');
    const Field = view(() => TextField('Name', { text }).accessibilityIdentifier('field').offset({ x: 10 * text.value.length })
      .animation(Animation.linear({ duration: 0.1 }), { value: text.value }));
    window.stage = mount(document.body.appendChild(document.createElement('canvas')), Field())`,
  );
  const popup = await opened;
  await popup.mouse.click(100, 75);
  await popup.keyboard.type('hi');
  await until(page, `stage.frameOf('field').x === 20`);
  expect(await page.evaluate('log')).toEqual([]);
});
