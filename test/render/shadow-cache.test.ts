import { Animation, Color, ForEach, Rectangle, state, type View, view, withAnimation, ZStack } from 'kinetree';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CanvasPainter } from '../../src/render/canvas/canvas-painter.js';
import { liveStage } from '../support/live-stage.js';

/** Cards of different widths that drift by a tenth of a pixel a frame. */
async function drifting(count: number, side: number, shade: (card: View) => View) {
  const shift = state(0);
  const ids = Array.from({ length: count }, (_, id) => id);
  const card = (id: number) =>
    shade(Rectangle().frame({ width: side + id, height: side })).padding({
      leading: 2 * shift.value,
      top: shift.value,
    });
  const size = side + count + 60;
  const { stage, shown } = await liveStage(view(() => ZStack(ForEach(ids, card)))(), { width: size, height: size });
  onTestFinished(() => stage.dispose());
  withAnimation(Animation.linear({ duration: 100 }), () => {
    shift.value = 10;
  });
  // A shadow is tinted once for each time that it is blurred.
  const tints = vi.spyOn(CanvasPainter.prototype, 'flood');
  const blursIn = async (frames: number) => {
    tints.mockClear();
    for (let frame = 0; frame < frames; frame++) await stage.advance(1);
    return tints.mock.calls.length;
  };
  return { stage, shown, blursIn };
}

test.each([{ radius: 2 }, { radius: 6 }, { radius: 2, color: Color.black }])(
  'shadows of many sizes are blurred twice each, wherever they move within a pixel: %o',
  async (shadow) => {
    const { blursIn } = await drifting(12, 20, (card) => card.shadow(shadow));
    await blursIn(2);
    expect(await blursIn(20)).toBe(0);
  },
);

test('a shadow that is shifted from a kept one lies where the Gaussian says', async () => {
  const { stage, shown, blursIn } = await drifting(1, 40, (card) => card.shadow({ radius: 2, color: Color.black }));
  await blursIn(2);
  for (let frame = 0; frame < 10; frame++) {
    expect(await blursIn(1)).toBe(0);
    const { width, data } = shown();
    // The card is centred on a stage of 101, and snapped to start at 31.
    const edge = 71 + stage.time / 10;
    for (const x of [73, 74, 75]) {
      const expected = 255 / (1 + Math.exp((1.702 * (x + 0.5 - edge)) / 2));
      expect(Math.abs(data[4 * (50 * width + x) + 3] - expected)).toBeLessThan(7);
    }
  }
});

test('when more shadows show than fit in the cache, those that fit are still reused', async () => {
  // 20 sprites of 768 × 768 pixels, where 14 fit.
  const { blursIn } = await drifting(20, 640, (card) => card.shadow({ radius: 8 }));
  await blursIn(3);
  expect(await blursIn(1)).toBe(7);
});
