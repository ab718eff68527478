import { Animation, Circle, Color, MeshGradient, state, view, withAnimation } from 'kinetree';
import { expect, onTestFinished, test } from 'vitest';
import { liveStage } from '../support/live-stage.js';
import { difference, pixelAt, stageOf } from '../support/stages.js';

const [black, white, red] = ['#000', '#fff', '#f00'].map(Color);
const SQUARE = {
  width: 2,
  height: 2,
  points: [
    [0, 0],
    [1, 0],
    [0, 1],
    [1, 1],
  ],
};
const pixelsOf = async (view, options?) => (await stageOf(view, options)).pixels();

/** Black on both sides of a white ridge. */
const ridge = (x, options = {}) =>
  MeshGradient({
    width: 3,
    height: 2,
    points: [0, 1].flatMap((y) => [0, x, 1].map((x) => ({ x, y }))),
    colors: [black, white, black, black, white, black],
    ...options,
  });

function brightest(pixels) {
  const row = Array.from({ length: pixels.width }, (_, x) => pixelAt(pixels, x, 50)[0]);
  return (row.indexOf(Math.max(...row)) + row.lastIndexOf(Math.max(...row)) + 1) / 2;
}

test('four corners blend bilinearly in sRGB, at any size', async () => {
  const mesh = MeshGradient({ ...SQUARE, colors: ['#000', '#f00', '#0f0', '#00f'].map(Color) });
  for (const side of [50, 900]) {
    const pixels = await pixelsOf(mesh, { width: side, height: side });
    for (const [u, v] of [
      [0, 0],
      [0.3, 0.6],
      [0.98, 0.1],
      [0.5, 0.98],
    ]) {
      const [x, y] = [u, v].map((part) => (part * side + 0.5) / side);
      const wanted = [x * (1 - y), y * (1 - x), x * y, 1].map((part) => 255 * part);
      const got = pixelAt(pixels, u * side, v * side);
      expect(Math.max(...got.map((value, at) => Math.abs(value - wanted[at])))).toBeLessThan(2.5);
    }
  }
});

test('smoothed colours follow a Catmull-Rom curve, and perceptual ones blend in Oklab', async () => {
  const greyAt = async (mesh) => pixelAt(await pixelsOf(mesh, { width: 102 }), 25, 50)[0];
  expect(await greyAt(ridge(0.5, { smoothsColors: false }))).toBeCloseTo(127.5, -0.5);
  // The control values are 0, 1/3, 1 and 1, so halfway is 5/8.
  expect(await greyAt(ridge(0.5))).toBeCloseTo(159.4, -0.5);
  expect(await greyAt(ridge(0.5, { smoothsColors: false, colorSpace: 'perceptual' }))).toBeCloseTo(99, -0.5);
});

test('the background fills what the mesh leaves, behind a sharp rim, and opacity is premultiplied', async () => {
  const points = [
    [0.25, 0],
    [1, 0],
    [0.25, 1],
    [1, 1],
  ];
  const mesh = MeshGradient({ ...SQUARE, points, colors: [red, Color.clear, red, Color.clear], background: white });
  const pixels = await pixelsOf(mesh, { width: 400 });
  expect([99, 100, 250].map((x) => pixelAt(pixels, x, 50).map((value) => Math.round(value / 5)))).toEqual([
    [51, 51, 51, 51],
    [51, 0, 0, 51],
    [51, 0, 0, 25],
  ]);
});

test('as a paint it spans the frame of the shape, and can be faded', async () => {
  const pixels = await pixelsOf(Circle().fill(ridge(0.5).opacity(0.4)));
  expect([pixelAt(pixels, 3, 3)[3], pixelAt(pixels, 50, 50)[3], brightest(pixels)]).toEqual([0, 102, 50]);
});

test('points and colours animate, are interrupted, and repaint', async () => {
  const x = state(0.3);
  const { stage, shown } = await liveStage(view(() => ridge(x.value, { smoothsColors: false }))());
  onTestFinished(() => stage.dispose());
  const glide = (to) => withAnimation(Animation.linear({ duration: 1 }), () => Object.assign(x, { value: to }));
  glide(0.7);
  await stage.advance(0.25);
  expect(brightest(shown())).toBeCloseTo(40, -0.3);
  glide(0.3);
  await stage.advance(0.5);
  expect(brightest(shown())).toBeCloseTo((60 + 30) / 2, -0.3);
  expect(stage.stats.bodies).toBeLessThanOrEqual(1);
  await stage.advance(1);
  expect(difference(shown(), await pixelsOf(ridge(0.3, { smoothsColors: false }))).mean).toBe(0);
});

test('Bézier points bend the rim', async () => {
  const knot = (x, y, dip) => ({
    position: [x, y],
    leadingControlPoint: [x - 1 / 3, y + dip],
    trailingControlPoint: [x + 1 / 3, y + dip],
    topControlPoint: [x, y - 1 / 3],
    bottomControlPoint: [x, y + 1 / 3],
  });
  const bezierPoints = [knot(0, 0, 0.4), knot(1, 0, 0.4), knot(0, 1, 0), knot(1, 1, 0)];
  const pixels = await pixelsOf(MeshGradient({ width: 2, height: 2, bezierPoints, colors: Array(4).fill(red) }));
  expect([28, 31].map((y) => pixelAt(pixels, 50, y)[3])).toEqual([0, 255]);
});

test('a list of the wrong length is named', () => {
  expect(() => MeshGradient({ ...SQUARE, colors: [red] })).toThrow('colors has 1 items. Pass 2 × 2 = 4, row by row');
  expect(() => MeshGradient({ ...SQUARE, width: 1, colors: [] })).toThrow('width is 1');
});
