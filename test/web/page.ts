import type { Page } from 'playwright-core';
import type { Evaluator } from '../support/engines/tab.js';

/** For `expect.poll`, on a busy machine. */
export const PATIENT = { timeout: 20_000 };

/** Counts frame requests and timers, as `window.counts`, and keeps the timers that are pending in `window.pending`. */
export const COUNTERS = `
  window.counts = { frames: 0 };
  window.pending = new Set();
  const [frame, set, clear] = [requestAnimationFrame, setTimeout, clearTimeout];
  window.rawFrame = frame.bind(window);
  window.requestAnimationFrame = (run) => (counts.frames++, frame(run));
  window.setTimeout = (run, delay) => {
    const id = set(() => (pending.delete(id), run()), delay);
    pending.add(id);
    return id;
  };
  window.clearTimeout = (id) => (pending.delete(id), clear(id));
`;

/** Runs statements in the page, with the library's exports, `canvas` and `log` in scope, and lets the page settle. */
export async function run<Result = unknown>(page: Evaluator, statements: string): Promise<Result> {
  const result = await page.evaluate<Result>(`(async () => {
    window.log ??= [];
    window.canvas ??= document.querySelector('canvas');
    with (K) { ${statements} }
  })()`);
  await frames(page);
  return result;
}

/** Waits for frames, without counting as a request for one. Observers report within two. */
export async function frames(page: Evaluator, count = 2): Promise<void> {
  await page.evaluate(`(async () => {
    for (let at = 0; at < ${count}; at++) await new Promise(window.rawFrame ?? requestAnimationFrame);
  })()`);
}

/** Waits until an expression is true. */
export async function until(page: Evaluator, expression: string): Promise<void> {
  await page.evaluate(`(async () => {
    const end = performance.now() + 20000;
    while (!(${expression})) {
      if (performance.now() > end) throw new Error(${JSON.stringify(`Never true: ${expression}`)});
      await new Promise(window.rawFrame ?? requestAnimationFrame);
    }
  })()`);
}

/** A pixel of the live canvas. */
export const livePixel = (page: Page, x: number, y: number): Promise<number[]> =>
  page.evaluate(`[...canvas.getContext('2d').getImageData(${x}, ${y}, 1, 1).data]`);

type Pair = readonly [number, number];

/** Real fingers, through the DevTools protocol. */
export async function fingersOn(page: Page) {
  const session = await page.context().newCDPSession(page);
  const send = async (type: 'touchStart' | 'touchMove' | 'touchEnd' | 'touchCancel', ...points: Pair[]) => {
    await session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
  };
  /** Puts a finger down on the first point of each pair, moves it to the second, and by default lifts it. */
  const swipe = async (paths: (readonly [Pair, Pair])[], end: 'touchEnd' | 'touchCancel' | null = 'touchEnd') => {
    const at = (share: number) =>
      paths.map(([from, to]): Pair => [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]);
    await send('touchStart', ...at(0));
    for (let step = 1; step <= 4; step++) await send('touchMove', ...at(step / 4));
    if (end) await send(end);
    await frames(page);
  };
  return { send, swipe };
}
