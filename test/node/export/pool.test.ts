import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Pool, workersFor } from '../../../src/node/export/pool.js';

const planOf = (frames: number, width = 320, height = 200) =>
  ({ first: 0, last: frames - 1, fps: 30, width, height, colorScheme: 'light' }) as const;

test('frames come in order from all renderers, and only two each are ever held for a slow writer', async () => {
  const asked: number[][] = [];
  const stopper = new AbortController();
  let closed = 0;
  const pool = new Pool(async () => {
    const mine = asked[asked.push([]) - 1];
    const render = async (frame: number) => {
      mine.push(frame);
      return Uint8Array.of(frame);
    };
    return { plan: planOf(200), render, close: async () => void closed++ };
  }, stopper.signal);
  let [written, mostHeld] = [0, 0];
  for await (const [frame] of pool.frames(await pool.plan(), 2)) {
    await setImmediate();
    mostHeld = Math.max(mostHeld, asked.flat().length - written);
    expect(frame).toBe(written++);
  }
  stopper.abort();
  await pool.closed;
  expect({ mostHeld, closed, shares: asked.map((frames) => frames.length) }).toEqual({
    mostHeld: 4,
    closed: 2,
    shares: [100, 100],
  });
});

test('only a long or large render is shared, and never among more processes than cores', () => {
  expect([1, 119, 120, 9000].map((frames) => workersFor(planOf(frames), 2))).toEqual([1, 1, 2, 2]);
  expect(workersFor(planOf(30, 1280, 720), 4)).toBe(2);
  expect(workersFor(planOf(9000), 64)).toBe(8);
});
