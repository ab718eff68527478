import { Color, Rectangle } from 'kinetree';
import { FillClear } from 'kinetree/effects';
import { expect, it } from 'vitest';
import { expectColor } from '../support/figures.js';
import { difference, stageOf } from '../support/stages.js';

it('strokes any shape with the paint, width and pace it is given', async () => {
  const stage = await stageOf(
    FillClear({ shape: Rectangle(), style: Color('#f00'), lineWidth: 10, duration: 4 }).padding(10),
  );
  await stage.advance(1);
  expectColor(stage, { x: 50, y: 14 }, [255, 0, 0, 255]);
  expectColor(stage, { x: 50, y: 15 }, [0, 0, 0, 0]);
  expectColor(stage, { x: 93, y: 10 }, [255, 0, 0, 255]);
  expectColor(stage, { x: 90, y: 50 }, [0, 0, 0, 0]);
  await stage.advance(4);
  expectColor(stage, { x: 50, y: 10 }, [0, 0, 0, 0]);
  expectColor(stage, { x: 90, y: 50 }, [255, 0, 0, 255]);
});

it('runs from blue at the top left to red at the bottom right by default', async () => {
  const stage = await stageOf(FillClear({ shape: Rectangle() }));
  await stage.advance(1.5);
  expectColor(stage, { x: 0, y: 0 }, [0, 122, 255], 12);
  expectColor(stage, { x: 99, y: 99 }, [255, 59, 48], 6);
});

it('starts again when its duration changes', async () => {
  const [changed, fresh] = [await stageOf(FillClear()), await stageOf(FillClear({ duration: 1 }))];
  await changed.advance(0.7);
  changed.setView(FillClear({ duration: 1 }));
  await Promise.all([changed.advance(1.3), fresh.advance(1.3)]);
  expect(difference(changed.pixels(), fresh.pixels()).largest).toBeLessThanOrEqual(1);
});
