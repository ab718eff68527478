import {
  Angle,
  Animation,
  Circle,
  Color,
  Material,
  RoundedRectangle,
  state,
  type View,
  view,
  withAnimation,
  ZStack,
} from 'kinetree';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SurfacePool } from '../../src/render/canvas/surface-pool.js';
import type { Engine } from '../../src/stage/engine.js';
import { liveStage } from '../support/live-stage.js';
import { difference, stageOf } from '../support/stages.js';
import { EFFECTS, LEAVES } from './random-views.js';

async function live(content: View, size = 200) {
  const result = await liveStage(content, { width: size, height: size });
  onTestFinished(() => result.stage.dispose());
  return result;
}

/** The sizes of the layers that the first frame borrows, and the ink that it reports. */
async function firstFrame(content: View, size = 200) {
  const take = vi.spyOn(SurfacePool.prototype, 'take');
  const { stage } = await live(content, size);
  const layers = take.mock.calls.map(([width, height]) => [width, height]);
  take.mockRestore();
  const { x, y, width, height } = (stage as Engine).pipeline.display.bounds;
  return { layers, ink: [x, y, width, height].map(Math.round) };
}

const square = Color.blue.frame({ width: 40, height: 40 });
const FRAME = [80, 80, 40, 40];

test.each<[string, View, number[], number]>([
  ['opacity', square.opacity(0.5), FRAME, 0],
  ['hueRotation', square.hueRotation(Angle.degrees(40)), FRAME, 0],
  ['blendMode', square.blendMode('multiply'), FRAME, 0],
  ['scaleEffect', square.scaleEffect({ x: -2, y: 0.5 }), [60, 90, 80, 20], 0],
  ['rotationEffect', square.rotationEffect(Angle.degrees(45)), [72, 72, 57, 57], 0],
  ['clipShape', square.clipShape(Circle().inset(10)), [90, 90, 20, 20], 0],
  ['plusDarker', square.blendMode('plusDarker'), FRAME, 2],
  ['compositingGroup', square.compositingGroup().opacity(0.5), FRAME, 1],
  ['drawingGroup', square.scaleEffect(3).drawingGroup(), FRAME, 1],
  ['mask', square.mask(Circle().inset(10)), [90, 90, 20, 20], 2],
  ['blur', square.blur({ radius: 4 }), [68, 68, 64, 64], 2],
  ['an opaque blur', square.blur({ radius: 4, opaque: true }), FRAME, 1],
  ['shadow', square.shadow({ radius: 2, x: 10 }), [80, 74, 56, 52], 3],
  ['a material', Material.thin.frame({ width: 40, height: 40 }), FRAME, 4],
  // With a margin of 2, the near edge is at 11 / (1 − 19.05 / 40) and the far one at 11 / (1 + 19.05 / 40).
  ['rotation3DEffect', square.rotation3DEffect(Angle.degrees(60), { axis: { y: 1 } }), [79, 58, 28, 84], 2],
])('%s reports its ink, and borrows few layers and none larger', async (_, content, expected, count) => {
  const { layers, ink } = await firstFrame(content);
  expect(ink).toEqual(expected);
  expect(layers).toHaveLength(count);
  // A layer has a margin for antialiasing, and perspective first draws its content flat.
  const larger = layers.filter(([width, height]) => width > Math.max(ink[2], 40) + 2 || height > ink[3] + 2);
  expect(larger).toEqual([]);
});

test.each(Object.keys(EFFECTS))('nothing under %s is drawn outside the ink that it reports', async (name) => {
  const { stage, shown } = await live(EFFECTS[name](ZStack(LEAVES.spike(0.9), LEAVES.text(0.7)), 0.7));
  const { x, y, width, height } = (stage as Engine).pipeline.display.bounds;
  const { data } = shown();
  const inked = Array.from({ length: 200 * 200 }, (_, at) => at).filter((at) => data[4 * at + 3] > 0);
  const isOutside = (column: number, row: number) =>
    column + 2 < x || row + 2 < y || column - 1 > x + width || row - 1 > y + height;
  expect(inked.length).toBeGreaterThan(0);
  expect(inked.filter((at) => isOutside(at % 200, Math.floor(at / 200)))).toEqual([]);
});

test.each(Object.keys(EFFECTS))('a huge view under %s gets layers only for what a small stage shows', async (name) => {
  const { layers } = await firstFrame(EFFECTS[name](Color.blue.frame({ width: 1e5, height: 1e5 }), 0.7), 50);
  // The widest blur here reads 17 points past the stage, on each side.
  expect(layers.filter(([width, height]) => width * height > 90 * 90)).toEqual([]);
});

function moving() {
  const progress = state(0);
  const card = RoundedRectangle({ cornerRadius: 8 }).fill(Color.blue).frame({ width: 40, height: 30 });
  const content = view(() =>
    ZStack(
      card.shadow({ radius: 4 }),
      card.blur({ radius: 3 }).mask(Circle()),
      Material.thin.frame({ width: 20, height: 50 }),
    ).offset({
      x: 30 * progress.value,
    }),
  )();
  const start = () =>
    withAnimation(Animation.linear({ duration: 1 }), () => {
      progress.value = 1;
    });
  return { content, start };
}

test('an animation makes no new surfaces once its pool is warm', async () => {
  const { content, start } = moving();
  const { stage, surfaces } = await live(content);
  start();
  for (let frame = 0; frame < 20; frame++) await stage.advance(1 / 60);
  const made = surfaces.length;
  for (let frame = 0; frame < 40; frame++) await stage.advance(1 / 60);
  expect(made).toBeGreaterThan(0);
  expect(surfaces).toHaveLength(made);
});

test('a capture has the same bytes whatever was painted or captured before it', async () => {
  const { content, start } = moving();
  const [busy, quiet] = [(await live(content, 100)).stage, await stageOf(content)];
  start();
  for (let frame = 0; frame < 16; frame++) {
    await busy.advance(1 / 32);
    busy.pixels();
  }
  await quiet.advance(0.5);
  expect(difference(busy.pixels(), quiet.pixels()).largest).toBe(0);
});

test.each<[string, (group: View) => View, (top: View) => View, number]>([
  ['by itself', (group) => group, (top) => top, 0],
  ['under an opacity', (group) => group.opacity(0.5), (top) => top, 1],
  ['under a blend mode', (group) => group.blendMode('multiply'), (top) => top, 1],
  ['under a colour effect', (group) => group.colorInvert(), (top) => top, 1],
  ['under a clip', (group) => group.clipShape(Circle()), (top) => top, 1],
  ['round a blend mode', (group) => group, (top) => top.blendMode('destinationOut').offset({ x: 1 }), 1],
])('a compositing group takes a layer only where one shows: %s', async (_, outside, inside, count) => {
  const { layers } = await firstFrame(outside(ZStack(square, inside(Circle())).compositingGroup()));
  expect(layers).toHaveLength(count);
});

test('upright shapes share one transform of the context, however each is moved', async () => {
  const calls = async (count: number) => {
    const squares = Array.from({ length: count }, (_, at) => square.opacity(0.5).offset({ x: at, y: -at }));
    const { stage } = await live(ZStack(...squares));
    const { context } = (stage as Engine).pipeline.backend.createSurface(1, 1);
    const setTransform = vi.spyOn(Object.getPrototypeOf(context), 'setTransform');
    stage.pixels();
    const made = setTransform.mock.calls.length;
    setTransform.mockRestore();
    return made;
  };
  expect([await calls(2), await calls(50)]).toEqual([1, 1]);
});
