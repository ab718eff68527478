import { Canvas, Color, state, ZStack } from 'kinetree';
import { expect, onTestFinished, test } from 'vitest';
import { liveStage } from '../../support/live-stage.js';
import { pixelAt, stageOf } from '../../support/stages.js';

test('a Canvas draws in points from its own corner, and is clipped to its frame', async () => {
  const canvas = Canvas((context, { width }) => context.fillRect(width / 2, -99, 999, 999));
  const pixels = (await stageOf(canvas.frame({ width: 40, height: 40 }), { scale: 2 })).pixels();
  const alphas = [
    [99, 100],
    [100, 100],
    [139, 60],
    [140, 60],
    [139, 59],
  ].map(([x, y]) => pixelAt(pixels, x, y)[3]);
  expect(alphas).toEqual([0, 255, 255, 0, 0]);
});

test('effects apply to what a Canvas draws', async () => {
  const canvas = Canvas((context) => context.fillRect(0, 0, 100, 100));
  expect(pixelAt((await stageOf(canvas.colorInvert().opacity(0.2))).pixels(), 5, 5)).toEqual([255, 255, 255, 51]);
});

test('a Canvas cannot erase or clip other views', async () => {
  const careless = Canvas((context) => {
    context.clearRect(0, 0, 100, 100);
    context.save();
    context.rect(0, 0, 1, 1);
    context.clip();
  });
  const pixels = (await stageOf(ZStack(Color.white, careless, Color.black.padding(20)))).pixels();
  expect([pixelAt(pixels, 5, 5), pixelAt(pixels, 50, 50)]).toEqual([
    [255, 255, 255, 255],
    [0, 0, 0, 255],
  ]);
});

test('a Canvas is repainted when a state that it read changes', async () => {
  const left = state(0);
  const { stage, shown } = await liveStage(Canvas((context) => context.fillRect(left.value, 0, 10, 10)));
  onTestFinished(() => stage.dispose());
  left.value = 50;
  await stage.advance(0);
  expect([5, 55].map((x) => pixelAt(shown(), x, 5)[3])).toEqual([0, 255]);
});

test('an error in the function is reported', async () => {
  const stage = await stageOf(
    Canvas(() => {
      throw new Error('No ink');
    }),
  );
  expect(() => stage.pixels()).toThrow('No ink');
});
