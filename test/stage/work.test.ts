import { Animation, Color, ForEach, type State, state, type View, VStack, view, withAnimation, ZStack } from 'kinetree';
import { expect, test } from 'vitest';
import { pixelAt, stageOf } from '../support/stages.js';

const SIDE = 100;

/** 10,000 squares of 4 points on a grid of 8. */
function field(square: (value: number) => View) {
  const cells = Array.from({ length: SIDE * SIDE }, (_, id) => ({ id, value: state(0) }));
  const Cell = view(({ id, value }: { id: number; value: State<number> }) =>
    square(value.value).position({ x: 8 * (id % SIDE) + 4, y: 8 * Math.floor(id / SIDE) + 4 }),
  );
  return { cells, root: ZStack(ForEach(cells, (cell) => Cell(cell))) };
}

test('changing 1 of 10,000 views runs one body and repaints only its bounds', async () => {
  const { cells, root } = field((value) => (value ? Color.black : Color.white).frame({ width: 4, height: 4 }));
  const stage = await stageOf(root, { width: 800, height: 800 });
  expect(stage.stats).toMatchObject({ bodies: 10_000, drawn: 10_000, paintedPixels: 640_000 });
  cells[5050].value.value = 1;
  await stage.advance(0);
  // The square, and a pixel on each side for antialiasing.
  expect(stage.stats).toEqual({ bodies: 1, measured: 0, drawn: 1, paintedPixels: 6 * 6 });
  expect(pixelAt(stage.pixels(), 404, 404)).toEqual([0, 0, 0, 255]);
});

test('resizing 1 of 10,000 views measures no sibling', async () => {
  const { cells, root } = field((value) => Color.black.frame({ width: 4 + 2 * value, height: 4 }));
  const stage = await stageOf(root, { width: 800, height: 800 });
  cells[77].value.value = 1;
  await stage.advance(0);
  expect(stage.stats.measured).toBeLessThanOrEqual(4);
  expect(stage.stats).toMatchObject({ bodies: 1, paintedPixels: 8 * 6 });
});

test('adding a view under an effect repaints the new view alone', async () => {
  const shows = state(false);
  const dot = Color.red.frame({ width: 4, height: 4 });
  const stage = await stageOf(view(() => ZStack(Color.blue, Color.white, shows.value && dot).opacity(0.5))());
  shows.value = true;
  await stage.advance(0);
  expect(stage.stats.paintedPixels).toBe(6 * 6);
});

test.each([
  ['offset', (content: View, on: boolean) => content.offset({ x: on ? 20 : 0 })],
  ['scale', (content: View, on: boolean) => content.scaleEffect(on ? 2 : 1)],
  ['opacity', (content: View, on: boolean) => content.opacity(on ? 0.2 : 1)],
])('a frame of a running %s animation runs no body and no layout, and then the stage rests', async (_, apply) => {
  const on = state(false);
  const stage = await stageOf(
    view(() => apply(VStack(Color.red, Color.blue).frame({ width: 20, height: 20 }), on.value))(),
  );
  expect(stage.isIdle).toBe(true);
  withAnimation(Animation.linear({ duration: 1 }), () => {
    on.value = true;
  });
  await stage.advance(0.1);
  await stage.advance(0.1);
  expect(stage.stats).toMatchObject({ bodies: 0, measured: 0, drawn: 2 });
  expect([stage.isIdle, stage.stats.paintedPixels < 900]).toEqual([false, true]);
  await stage.advance(0.8);
  expect(stage.isIdle).toBe(true);
  await stage.advance(1);
  expect(stage.stats).toEqual({ bodies: 0, measured: 0, drawn: 0, paintedPixels: 0 });
});
