import { Canvas, Color, GraphicsContext, MeshGradient, Path, state, view, ZStack } from 'kinetree';
import { expect, onTestFinished, test } from 'vitest';
import { countCalls, liveStage } from '../support/live-stage.js';
import { difference, pixelAt } from '../support/stages.js';

async function live(content, hasGpu) {
  const made = await liveStage(content, { hasGpu });
  onTestFinished(() => made.stage.dispose());
  return made;
}

const grey = (white, opacity) => Color({ white, opacity });

test.each([false, true])("soft light follows SwiftUI's formula, with a GPU: %s", async (hasGpu) => {
  for (const [b, under, s, over] of [
    [0.2, 1, 0.8, 1],
    [0.9, 1, 0.3, 1],
    [0.1, 1, 1, 0.5],
    [0.3, 0.5, 0.9, 0.6],
    [0, 0, 0.7, 1],
  ]) {
    const { shown } = await live(ZStack(grey(b, under), grey(s, over).blendMode('softLight')), hasGpu);
    const alpha = under + over - under * over;
    const mixed = (1 - under) * s + under * ((1 - 2 * s) * b * b + 2 * s * b);
    const wanted = (over * mixed + (1 - over) * under * b) / alpha;
    const [red, , , got] = pixelAt(shown(), 50, 50);
    expect(Math.max(Math.abs(red - 255 * wanted), Math.abs(got - 255 * alpha))).toBeLessThan(3);
  }
});

test('on a GPU, soft light, a threshold and a still mesh repaint without software, and look as a capture does', async () => {
  const x = state(20);
  const points = [0, 1, 2, 3].map((at) => [at % 2, at >> 1]);
  const mesh = MeshGradient({ width: 2, height: 2, points, colors: [Color.red, Color.blue, Color.mint, Color.pink] });
  const blob = Canvas((_, __, graphics) => {
    graphics.addFilter(GraphicsContext.Filter.alphaThreshold({ min: 0.4, color: Color.yellow }));
    graphics.addFilter(GraphicsContext.Filter.blur({ radius: 4 }));
    graphics.fill(Path({ x: x.value, y: 30, width: 40, height: 40 }), Color.black);
  });
  const { stage, shown } = await live(view(() => ZStack(mesh, blob, grey(0.8, 1).blendMode('softLight')))(), true);
  const crossings = await countCalls('getImageData', 'putImageData');
  x.value = 30;
  await stage.advance(0.1);
  expect(crossings()).toBe(0);
  const pixels = shown();
  expect(pixelAt(pixels, 50, 50)[2]).toBe(0);
  expect(difference(pixels, stage.pixels(), 6).over).toBeLessThan(20);
});
