import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { Canvas, Color, If, Image, Rectangle, scene, Text, TimelineView, useState } from 'kinetree';
import { createStage, renderSheet, renderToFile, renderToPNG } from 'kinetree/node';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { decode, folderWith, readPNG } from '../../support/folders.js';

const SIZE = { width: 200, height: 1, duration: 1 };
const bar = (width) =>
  Rectangle().fill(Color('#f00')).frame({ width }).frame({ maxWidth: Infinity, alignment: 'leading' });
const redIn = ({ data }) => new Uint32Array(data.buffer).filter((pixel) => pixel === 0xff0000ff).length;

/** Grows by 120 points a second, but by no more than 4 in a step. */
function simulation() {
  let [width, last] = [0, 0];
  return (time) => {
    width += 120 * Math.min(time - last, 1 / 30);
    last = time;
    return Math.round(width);
  };
}

const SIMULATIONS = {
  'a handler': () => {
    const [width, step] = [useState(0), useState(simulation()).value];
    return TimelineView('animation', ({ time }) =>
      bar(width.value).onChange(time, () => {
        width.value = step(time);
      }),
    );
  },
  'the content': () => {
    const step = simulation();
    return TimelineView('animation', ({ time }) => bar(step(time)));
  },
  'a Canvas': () => {
    const step = simulation();
    return TimelineView('animation', ({ time }) =>
      Canvas((context) => {
        context.fillStyle = '#f00';
        context.fillRect(0, 0, step(time), 1);
      }).scaleEffect(1),
    );
  },
};

describe('a simulation', () => {
  test.each(Object.keys(SIMULATIONS))('stepped in %s is played for a still, a sheet and a file', async (kind) => {
    const growing = scene(SIZE, SIMULATIONS[kind]);
    expect(redIn(decode(await renderToPNG(growing, { time: 0.5 })))).toBe(60);
    expect(redIn(decode(await renderSheet(growing, { times: [0.25, 0.5, 1] })))).toBe(30 + 60 + 120);
    expect(redIn(readPNG((await renderToFile(growing, join(folderWith(), 'a.png'), { time: 1 })).path))).toBe(120);
    expect(redIn(decode(await renderToPNG(growing, { time: 0.5, playsEveryFrame: false })))).toBe(4);
  });

  test('with a handler is played by a long advance too, from when its timeline appears', async () => {
    const times = [];
    const late = scene(SIZE, () => {
      const isShown = useState(false);
      const timeline = TimelineView('animation', ({ time }) => bar(1).onChange(time, () => times.push(time)));
      return Text('')
        .overlay(If(isShown.value, () => timeline))
        .onTimer({ every: 100 }, () => {
          isShown.value = true;
        });
    });
    const stage = await createStage(late);
    await stage.advance(100.1);
    expect(times.map((time) => Math.round(60 * time))).toEqual([6001, 6002, 6003, 6004, 6005, 6006]);
    await stage.advance(1 / 30);
    expect(times.length).toBe(7);
    stage.dispose();
  });

  test('a Canvas runs once for each frame of a sheet, captured or not', async () => {
    const draw = vi.fn();
    await renderSheet(
      TimelineView('animation', ({ time }) => Canvas(() => draw(time))),
      { ...SIZE, frames: 3 },
    );
    expect(draw.mock.calls.map(([time]) => Math.round(60 * time))).toEqual([...Array(61).keys()]);
  });

  test('a far time costs a plain timeline one step, unless it asks for every frame', async () => {
    const content = vi.fn(() => bar(1));
    const plain = scene(SIZE, () => TimelineView('animation', content));
    await renderToPNG(plain, { time: 1e9 });
    expect(content).toHaveBeenCalledTimes(2);
    await renderToPNG(plain, { time: 21, playsEveryFrame: true });
    expect(content).toHaveBeenCalledTimes(2 + 1 + 21 * 60);
  });
});

const ticking = (every, action = () => {}) => scene(SIZE, () => bar(1).onTimer({ every }, action));

/** A server of this test's own, which leaves each request to `answer`. */
async function serve(answer: (response: ServerResponse) => void): Promise<string> {
  const server = createServer((_request, response) => answer(response));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/picture.png`;
}

const RENDERS = {
  renderToPNG: (source, signal) => renderToPNG(source, { time: 80_000, signal }),
  renderSheet: (source, signal) => renderSheet(source, { duration: 80_000, signal }),
  renderToFile: (source, signal) => renderToFile(source, join(folderWith(), 'a.png'), { time: 80_000, signal }),
  createStage: async (source, signal) => (await createStage(source, { signal })).advance(1e9),
};

describe.each(Object.keys(RENDERS))('a signal stops %s', (name) => {
  const reason = new Error('The visitor left');

  test('while it runs its clock', async () => {
    const stopper = new AbortController();
    setTimeout(() => stopper.abort(reason), 30);
    await expect(RENDERS[name](ticking(0.001), stopper.signal)).rejects.toBe(reason);
  });

  test('while it loads, and drops the request', async () => {
    const stopper = new AbortController();
    const dropped = vi.fn();
    const address = await serve((response) => {
      response.on('close', dropped);
      stopper.abort(reason);
    });
    await expect(
      RENDERS[name](
        scene(SIZE, () => Image(address)),
        stopper.signal,
      ),
    ).rejects.toBe(reason);
    await vi.waitFor(() => expect(dropped).toHaveBeenCalled(), 20_000);
  });
});

test.each([
  ['never answers', () => {}],
  ['stops half way', (response) => response.write('\x89PNG')],
])('a load from a server that %s times out, and is named', async (_how, answer) => {
  const real = setTimeout;
  vi.spyOn(globalThis, 'setTimeout').mockImplementation((action, delay, ...rest) =>
    real(action, delay === 20_000 ? 200 : delay, ...rest),
  );
  const address = await serve(answer);
  await expect(renderToPNG(scene(SIZE, () => Image(address)))).rejects.toThrow(
    `'${address}' could not be read (it timed out after 20 silent seconds)`,
  );
});

test('times and frames past the limits are refused', async () => {
  const action = vi.fn();
  const output = join(folderWith(), 'a.gif');
  await expect(renderToPNG(ticking(1, action), { time: 1e9 })).rejects.toThrow('at most 86,400 seconds');
  expect(action).toHaveBeenCalledTimes(1000);
  await expect(renderSheet(ticking(1), { duration: 1e9 })).rejects.toThrow('renderSheet: the time is 1000000000');
  await expect(renderToFile(ticking(1), output, { duration: 40_000 })).rejects.toThrow('limit of 1,000,000 frames');
  await expect(renderToFile(ticking(1), output, { duration: 1e5, fps: 1 })).rejects.toThrow('limit of 86,400');
});

test('renders that start together let the event loop turn between their pieces of work', async () => {
  // Each body and each painting seems to take longer than a turn may.
  let [now, turns, isOver] = [performance.now(), 0, false];
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const turnsOfWork = [];
  const work = () => {
    now += 100;
    turnsOfWork.push(turns);
  };
  const count = () => isOver || setImmediate(count, turns++);
  count();
  const slow = scene(SIZE, () => {
    work();
    return Canvas(work);
  });
  await Promise.all(Array.from({ length: 20 }, () => renderToPNG(slow)));
  isOver = true;
  expect(turnsOfWork.length).toBe(40);
  expect(new Set(turnsOfWork).size).toBeGreaterThanOrEqual(38);
});
