import { Color, Font, HStack, Text } from 'kinetree';
import { FlowText } from 'kinetree/effects';
import { expect, it } from 'vitest';
import { expectColor } from '../support/figures.js';
import { difference, stageOf } from '../support/stages.js';

const size = { width: 300, height: 100 };

it('covers the letters exactly, with no line where the copies meet', async () => {
  const plain = await stageOf(Text('HHHH').font(Font.system({ size: 45, weight: 'bold' })), size);
  const stage = await stageOf(FlowText('HHHH', { picture: Color.black }), size);
  for (const step of [0, 1.03, 2.31, 3.17, 3.48]) {
    await stage.advance(step);
    expect(difference(stage.pixels(), plain.pixels()).largest).toBeLessThanOrEqual(2);
  }
});

it('scrolls left at its speed, in its font, and runs no body to do so', async () => {
  const picture = HStack({ spacing: 0 }, Color('#f00'), Color('#00f'));
  const stage = await stageOf(
    FlowText('I', { picture, speed: 0.5, font: Font.system({ size: 90, weight: 'bold' }) }),
    size,
  );
  expectColor(stage, { x: 146, y: 25 }, [255, 0, 0, 255]);
  await stage.advance(1);
  expectColor(stage, { x: 146, y: 25 }, [0, 0, 255, 255]);
  expectColor(stage, { x: 153, y: 25 }, [255, 0, 0, 255]);
  expect(stage.stats.bodies).toBe(0);
});
