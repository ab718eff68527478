import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const open = useBrowser();
const exports = "export * from 'kinetree'; import 'kinetree/element';";

/** A page with `element`, and `slide(duration)`: a scene whose red bar grows by 100 points a second after a tap at 0. */
async function openElement(attributes = '', initScript?: string) {
  const page = await open({ html: `<kinetree-stage ${attributes}></kinetree-stage>`, exports, initScript });
  await page.evaluate(() => {
    const element = document.querySelector('kinetree-stage');
    const starts = { count: 0 };
    const slide = (duration) =>
      K.scene({ width: 400, height: 10, duration, script: [{ at: 0, tap: { x: 5, y: 5 } }] }, () => {
        const width = K.useState(0);
        const grow = () => K.withAnimation(K.Animation.linear({ duration: 4 }), () => (width.value = 400));
        return K.Color('white')
          .overlay({ alignment: 'leading' }, K.Color('red').frame({ width: width.value }))
          .onTapGesture(grow)
          .onAppear(() => starts.count++);
      });
    const bar = () => {
      const { data } = element.shadowRoot.querySelector('canvas').getContext('2d').getImageData(0, 5, 400, 1);
      return new Uint32Array(data.buffer).filter((pixel) => pixel === 0xff0000ff).length;
    };
    const frames = async (count) => {
      for (let left = count; left > 0; left--) await new Promise(requestAnimationFrame);
    };
    Object.assign(window, { element, starts, slide, bar, frames });
  });
  return page;
}

test('a paused scene stands still, and seeks both ways to the exact picture', async () => {
  const page = await openElement('paused');
  const found = await page.evaluate(async () => {
    element.scene = slide(4);
    await frames(5);
    const seen = [element.currentTime, element.duration, element.offsetWidth, element.offsetHeight];
    for (const time of [1, 3, 0.5]) {
      await element.seek(time);
      await frames(2);
      seen.push([element.currentTime, bar()]);
    }
    element.currentTime = 0.1;
    element.currentTime = 3.5;
    await element.seek(2);
    return [...seen, bar(), starts.count, element.shadowRoot.querySelectorAll('canvas').length];
  });
  expect(found).toEqual([0, 4, 400, 10, [1, 100], [3, 300], [0.5, 50], 200, 2, 1]);
});

test('it plays on from where it was held, and asks for no frames while paused', async () => {
  const page = await openElement('paused');
  await page.evaluate(async () => {
    element.scene = slide(1000);
    await element.seek(1);
    await frames(3);
    window.held = element.currentTime;
    element.play();
    window.resumed = element.currentTime;
  });
  expect(await page.evaluate('[held, Math.round(resumed)]')).toEqual([1, 1]);
  await page.waitForFunction('bar() > 105');
  const whilePaused = await page.evaluate(async () => {
    element.pause();
    await frames(3);
    const [time, real] = [element.currentTime, requestAnimationFrame];
    let requests = 0;
    window.requestAnimationFrame = (action) => real(action, requests++);
    await new Promise((resolve) => setTimeout(resolve, 100));
    return [element.currentTime - time, requests, element.hasAttribute('paused')];
  });
  expect(whilePaused).toEqual([0, 0, true]);
});

test('a scene loops, or else ends once, and play starts it again', async () => {
  const page = await openElement('loop');
  await page.evaluate(() => {
    window.ends = 0;
    element.addEventListener('ended', () => ends++);
    element.scene = slide(0.1);
  });
  await page.waitForFunction('starts.count >= 3');
  expect(await page.evaluate('element.loop = false, ends')).toBe(0);
  await page.waitForFunction('ends === 1');
  const count = await page.evaluate('element.play(), starts.count');
  await page.waitForFunction('ends === 2');
  expect(await page.evaluate('starts.count')).toBe(count + 1);
});

test('a view fills the element, shows changes while paused, survives a move and goes with its element', async () => {
  const page = await openElement('paused style="width: 400px; height: 20px"');
  const found = await page.evaluate(async () => {
    const gone = [];
    const view = (color) => K.Color(color).onDisappear(() => gone.push(color));
    element.view = view('blue');
    element.scene = undefined;
    const { stage } = element;
    element.view = view('red');
    document.body.append(document.createElement('p'), element);
    await frames(4);
    const seen = [stage === element.stage, stage.width, stage.height, bar(), gone.length];
    element.remove();
    await frames(1);
    return [...seen, element.stage, gone];
  });
  expect(found).toEqual([true, 400, 20, 400, 0, null, ['red']]);
});

test('properties that were set before the element was defined count', async () => {
  const early = `new MutationObserver(() => Object.assign(document.querySelector('kinetree-stage:not(:defined)') ?? {},
    { paused: true, currentTime: 2, options: { scale: 1, height: 30 } })).observe(document, { childList: true, subtree: true });`;
  const page = await openElement('', early);
  await page.evaluate('void (element.scene = slide(4))');
  await page.waitForFunction('element.stage.time === 2');
  expect(await page.evaluate('[element.paused, element.stage.height, bar()]')).toEqual([true, 30, 200]);
});

test('a bad time and a module without a scene are named', async () => {
  const page = await openElement();
  await expect(page.evaluate('element.seek(-1)')).rejects.toThrow('kinetree-stage.seek: the time is -1');
  const message = await page.evaluate(
    () =>
      new Promise((resolve) => {
        element.options = { onError() {} };
        element.addEventListener('error', ({ error }) => resolve(error.message));
        element.src = 'data:text/javascript,export {}';
      }),
  );
  expect(message).toContain('has no default export');
});
