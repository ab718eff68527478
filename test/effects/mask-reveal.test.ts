import { Animation, Color } from 'kinetree';
import { maskReveal } from 'kinetree/effects';
import { expect, it } from 'vitest';
import { centreOf } from '../support/figures.js';
import { pixelAt, stageOf } from '../support/stages.js';

const linear = (duration) => Animation.linear({ duration });
const logo = (options) =>
  Color.black.frame({ width: 80, height: 20 }).accessibilityIdentifier('logo').modifier(maskReveal(options));

function widthShown(stage) {
  const picture = stage.pixels();
  return Math.round(
    Array.from({ length: 100 }, (_, x) => pixelAt(picture, x, 50)[3] / 255).reduce((sum, part) => sum + part),
  );
}

it('opens to the longer side by its animation, and closes by it too', async () => {
  const stage = await stageOf(logo({ animation: linear(2), bob: 0 }));
  expect(widthShown(stage)).toBe(0);
  await stage.advance(1);
  expect(widthShown(stage)).toBe(40);
  await stage.advance(1.1);
  expect([widthShown(stage), stage.isIdle]).toEqual([80, true]);
  stage.setView(logo({ animation: linear(2), bob: 0, revealed: false }));
  await stage.advance(0.5);
  expect(widthShown(stage)).toBe(60);
});

it('bobs by the height and pace it is given, and follows changes to them', async () => {
  const stage = await stageOf(logo({ bob: 20, bobAnimation: linear(1) }));
  await stage.advance(1.25);
  expect(centreOf(stage, 'logo').y).toBeCloseTo(35);
  stage.setView(logo({ bob: 8, bobAnimation: linear(2) }));
  await stage.advance(5);
  expect(centreOf(stage, 'logo').y).toBeCloseTo(46);
  stage.setView(logo({ bob: 0 }));
  await stage.advance(1);
  expect([centreOf(stage, 'logo').y, stage.isIdle]).toEqual([50, true]);
});
