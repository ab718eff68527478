import { Animation, Canvas, Color, Gradient, Path, Rectangle, state, Text, view, withAnimation } from 'kinetree';
import { expect, onTestFinished, test } from 'vitest';
import { liveStage } from '../support/live-stage.js';
import { pixelAt, stageOf } from '../support/stages.js';
import { testGraphicsContext } from './suite.js';

testGraphicsContext('skia');

test('a function that leaves the raw context alone runs once for each change, and needs no surface', async () => {
  const x = state(0);
  let runs = 0;
  const canvas = Canvas((_, __, graphics) => {
    runs++;
    graphics.fill(Path({ x: x.value, y: 0, width: 10, height: 10 }), Color.red);
    graphics.draw(Text(x.value), { at: { x: 50, y: 50 } });
  });
  const { stage, shown, surfaces } = await liveStage(canvas);
  onTestFinished(() => stage.dispose());
  x.value = 50;
  await stage.advance(0);
  expect([5, 55].map((at) => pixelAt(shown(), at, 5)[3])).toEqual([0, 255]);
  expect(surfaces.filter(([width]) => width > 8)).toEqual([]);
  expect(shown().data).toEqual(stage.pixels().data);
  await stage.advance(1);
  expect([runs, stage.isIdle]).toEqual([2, true]);
});

test('the live canvas follows a symbol that animates, and a frame that does', async () => {
  const isOn = state(false);
  const Scene = view(() =>
    Canvas(
      {
        symbols: Rectangle()
          .opacity(isOn.value ? 0 : 1)
          .id(0),
      },
      (_, size, graphics) => {
        graphics.draw(graphics.resolveSymbol({ id: 0 }), { in: { x: 0, y: 0, ...size } });
        graphics.draw(Text(size.width).shadow({ radius: 1 }), { at: { x: 20, y: 50 } });
      },
    ).frame({ width: isOn.value ? 100 : 20 }),
  );
  const { stage, shown } = await liveStage(Scene());
  onTestFinished(() => stage.dispose());
  withAnimation(Animation.linear({ duration: 1 }), () => isOn.toggle());
  await stage.advance(0.5);
  expect([19, 20, 79, 80].map((x) => Math.round(pixelAt(shown(), x, 5)[3] / 10))).toEqual([0, 13, 13, 0]);
  await stage.advance(1);
  await stage.advance(0);
  expect([pixelAt(shown(), 50, 5)[3], stage.isIdle]).toEqual([0, true]);
});

test('an opaque canvas draws on black', async () => {
  expect(pixelAt((await stageOf(Canvas({ opaque: true }, () => {}))).pixels(), 5, 5)).toEqual([0, 0, 0, 255]);
});

test.each([
  [(graphics) => graphics.fill(Rectangle(), Color.red), 'graphics.fill: the path is a view. Pass a Path.'],
  [(graphics) => graphics.fill(Path(), 'red'), "graphics.fill: the style is 'red'"],
  [(graphics) => graphics.stroke(Path(), { with: Color.red, width: 2 }), "there is no option 'width'"],
  [(graphics) => graphics.draw(Text('a'), {}), 'no place is given'],
  [(graphics) => graphics.draw(null, { at: { x: 0, y: 0 } }), 'what is drawn is null'],
  [(graphics) => graphics.addFilter('blur'), 'Pass one of GraphicsContext.Filter'],
  [(_, context) => Object.assign(context, { fillStyle: Gradient({ colors: [] }) }), 'Draw with graphics.fill'],
])('a mistake is named: %#', async (draw, message) => {
  await expect(stageOf(Canvas((context, _, graphics) => draw(graphics, context)))).rejects.toThrow(message);
});
