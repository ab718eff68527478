import { Angle, Canvas, Circle, Color, ForEach, Rectangle, state, view, ZStack } from 'kinetree';
import { expect, onTestFinished, test, vi } from 'vitest';
import { liveStage } from '../support/live-stage.js';
import { stageOf } from '../support/stages.js';

/** Counts the times that any canvas's pixels are read back. */
async function spyOnReads() {
  let prototype = {} as CanvasRenderingContext2D;
  const probe = Canvas((context) => {
    prototype = Object.getPrototypeOf(context);
  });
  (await stageOf(probe)).pixels();
  return vi.spyOn(prototype, 'getImageData');
}

test.each([
  ['close together go through an offscreen surface', 10, true],
  ['far apart go straight to the canvas', 60, false],
])('400 dots %s', async (_, pitch, isOffscreen) => {
  const dot = (index: number) =>
    Circle()
      .frame({ width: 6, height: 6 })
      .position({ x: 5 + pitch * (index % 20), y: 5 + pitch * Math.floor(index / 20) });
  const { stage, surfaces } = await liveStage(ZStack(ForEach([...Array(400).keys()], dot)), {
    width: 20 * pitch,
    height: 20 * pitch,
  });
  onTestFinished(() => stage.dispose());
  expect(surfaces.length > 0).toBe(isOffscreen);
});

test('turning views reuse their flat pictures, also after many other pictures have come and gone', async () => {
  const [shade, turn] = [state(0), state(30)];
  const card = (height: number) =>
    Rectangle()
      .fill(Color(`rgb(${shade.value}, 0, 0)`))
      .frame({ width: 500, height })
      .rotation3DEffect(Angle.degrees(turn.value), { axis: { y: 1 } });
  const { stage } = await liveStage(view(() => ZStack(card(500), card(490)))());
  onTestFinished(() => stage.dispose());
  const reads = await spyOnReads();
  const readsIn = async (frames: number, changing: typeof turn) => {
    reads.mockClear();
    for (let frame = 0; frame < frames; frame++) {
      changing.value++;
      await stage.advance(0);
    }
    return reads.mock.calls.length;
  };
  // 20 pictures of a quarter of a million pixels are more than a stage keeps.
  expect(await readsIn(10, shade)).toBe(20);
  await readsIn(1, turn);
  expect(await readsIn(5, turn)).toBe(0);
});
