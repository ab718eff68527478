import {
  Angle,
  Animation,
  Circle,
  Color,
  ForEach,
  RoundedRectangle,
  state,
  Text,
  type View,
  view,
  withAnimation,
  ZStack,
} from 'kinetree';
import { afterEach, expect, test, vi } from 'vitest';
import { CanvasPainter } from '../../src/render/canvas/canvas-painter.js';
import { difference, pixelAt, stageOf } from '../support/stages.js';

afterEach(() => vi.restoreAllMocks());

const COLORS = [Color.red, Color.blue.opacity(0.6), Color.green];
const indices = (count: number) => Array.from({ length: count }, (_, index) => index);

/** Overlapping shapes, caught between pixels. A `compositingGroup` round each keeps them from being stamped. */
async function crowd(make: (index: number) => View, isStamped: boolean, scale = 1) {
  const shift = state(0);
  const place = (index: number) =>
    (isStamped ? make(index) : make(index).compositingGroup()).position({
      x: ((index * 37) % 131) - 5 + shift.value * (index % 7),
      y: ((index * 53) % 127) - 5 + shift.value * (index % 5),
    });
  const stage = await stageOf(view(() => ZStack(ForEach(indices(400), place)).opacity(0.9))(), {
    width: 120,
    height: 120,
    scale,
  });
  withAnimation(Animation.linear({ duration: 1 }), () => {
    shift.value = 1;
  });
  await stage.advance(0.37);
  return stage;
}

const square = { width: 9, height: 9 };
const dot = (index: number) =>
  Circle()
    .fill(COLORS[index % 3])
    .frame(square);

test.each<[string, (index: number) => View, number]>([
  ['dots', dot, 1],
  ['dots at scale 3', dot, 3],
  [
    'rings',
    (index) =>
      Circle()
        .stroke(COLORS[index % 3], { lineWidth: 2 })
        .frame(square),
    1,
  ],
  [
    'turned tiles',
    (index) =>
      RoundedRectangle({ cornerRadius: 2 })
        .fill(COLORS[index % 3])
        .frame(square)
        .rotationEffect(Angle.degrees(30)),
    2,
  ],
  ['dots with text among them', (index) => (index % 200 === 199 ? Text('Text').font('largeTitle') : dot(index)), 1],
])('a crowd of %s is stamped, and differs from drawing each only in antialiasing', async (_, make, scale) => {
  const [stamped, direct] = [await crowd(make, true, scale), await crowd(make, false, scale)];
  const expected = direct.pixels();
  const traced = vi.spyOn(CanvasPainter.prototype, 'prepareAt');
  const { largest, mean } = difference(stamped.pixels(), expected);
  // One atlas of 8 × 8 positions, however many shapes there are.
  const texts = traced.mock.calls.length - 64;
  expect(texts).toBe(_.includes('text') ? 2 : 0);
  // Nearly every pixel here is an edge, and a stamp may lie a sixteenth of a pixel off.
  expect(mean).toBeLessThan(9);
  expect(largest).toBeLessThan(80);
});

test('stamps on whole pixels have their exact colour, in order', async () => {
  const tile = (index: number) =>
    Color(index < 200 ? '#0000ff' : '#ff000080')
      .frame({ width: 4, height: 4 })
      .position({ x: 2 + 4 * (index % 20), y: 2 + 4 * Math.floor((index % 200) / 20) });
  const pixels = (await stageOf(ZStack(ForEach(indices(300), tile)))).pixels();
  expect([pixelAt(pixels, 79, 39), pixelAt(pixels, 80, 40)]).toEqual([
    [0, 0, 255, 255],
    [0, 0, 0, 0],
  ]);
  expect(pixelAt(pixels, 0, 0)).toEqual([expect.closeTo(128, -0.5), 0, expect.closeTo(127, -0.5), 255]);
});
