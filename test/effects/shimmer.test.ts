import { Circle, Color } from 'kinetree';
import { shimmer } from 'kinetree/effects';
import { expect, it } from 'vitest';
import { expectColor } from '../support/figures.js';
import { difference, stageOf } from '../support/stages.js';

const [black, white] = [Color.black, Color.white];

it.each([
  [{}, 40],
  [{ bandFraction: 0.2 }, 20],
  [{ bandWidth: 60 }, 60],
])('with %o crosses at an even pace with a band %d wide', async (band, width) => {
  const stage = await stageOf(black.modifier(shimmer({ ...band, duration: 2, highlight: white })));
  await stage.advance(2.8);
  const middle = -width / 2 + 0.4 * (100 + width);
  for (const x of [0, middle - width / 4, middle, middle + width / 4, 99]) {
    const strength = Math.max(0, 1 - Math.abs(x + 0.5 - middle) / (width / 2));
    expectColor(stage, { x, y: 50 }, [255 * strength], 3);
  }
  expect(stage.stats.bodies).toBe(0);
});

it('lights only what the view draws, and never what is behind it, unless it is not masked', async () => {
  for (const [masked, beside] of [
    [true, 0],
    [false, 249],
  ]) {
    const lit = Color('#f00')
      .padding('vertical', 20)
      .modifier(shimmer({ masked, highlight: white }));
    const stage = await stageOf(lit.background(black));
    await stage.advance(0.75);
    expectColor(stage, { x: 50, y: 50 }, [255, 249, 249]);
    expectColor(stage, { x: 50, y: 5 }, [beside, beside, beside]);
  }
});

it('paints the base colour over the view', async () => {
  const stage = await stageOf(Circle().modifier(shimmer({ base: Color('#0f0') })));
  expectColor(stage, { x: 50, y: 50 }, [0, 255, 0, 255]);
  expectColor(stage, { x: 2, y: 2 }, [0, 0, 0, 0]);
});

it('builds its view once, keeps it across the switch, and lets taps through', async () => {
  const events = [];
  const content = black.onAppear(() => events.push('appear')).onTapGesture(() => events.push('tap'));
  const stage = await stageOf(content.modifier(shimmer({ base: white })));
  stage.tap({ x: 50, y: 50 });
  stage.setView(content.modifier(shimmer({ base: white, active: false })));
  await stage.advance(0.75);
  expect(events).toEqual(['appear', 'tap']);
  expect(stage.isIdle).toBe(true);
  expectColor(stage, { x: 50, y: 50 }, [0, 0, 0, 255]);
});

it('crosses the new width after a resize', async () => {
  const sized = (width) => black.frame({ width }).modifier(shimmer());
  const [resized, fresh] = [await stageOf(sized(40)), await stageOf(sized(100))];
  await resized.advance(0.4);
  resized.setView(sized(100));
  await Promise.all([resized.advance(1), fresh.advance(1)]);
  expect(difference(resized.pixels(), fresh.pixels()).largest).toBeLessThanOrEqual(1);
});
