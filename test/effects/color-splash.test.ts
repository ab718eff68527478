import { Angle, Animation, Color, Rectangle } from 'kinetree';
import { ColorSplash, SplashShape } from 'kinetree/effects';
import { describe, expect, it } from 'vitest';
import { expectColor } from '../support/figures.js';
import { stageOf } from '../support/stages.js';

const animation = Animation.linear({ duration: 1 });
const splash = (css, wipe) => ColorSplash({ color: Color(css), wipe, animation });

it('stacks quick changes as layers, each with its own wipe', async () => {
  const stage = await stageOf(splash('#f00'));
  stage.setView(splash('#0f0'));
  await stage.advance(0.3);
  stage.setView(splash('#00f', 'top'));
  await stage.advance(0.3);
  expectColor(stage, { x: 90, y: 28 }, [0, 0, 255]);
  expectColor(stage, { x: 58, y: 32 }, [0, 255, 0]);
  expectColor(stage, { x: 62, y: 32 }, [255, 0, 0]);
});

it('drops finished layers, so that a see-through colour ends up alone', async () => {
  const stage = await stageOf(splash('#f00'));
  for (const css of ['#0f0', '#f00', '#00f8']) {
    stage.setView(splash(css));
    await stage.advance(0.2);
  }
  await stage.advance(0.8);
  expect([stage.stats.drawn, stage.isIdle]).toEqual([1, true]);
  expectColor(stage, { x: 50, y: 50 }, [0, 0, 255, 136]);
});

it('keeps the newest colour when it overtakes a slower wipe', async () => {
  const stage = await stageOf(splash('#f00'));
  stage.setView(ColorSplash({ color: Color('#0f0'), animation: Animation.linear({ duration: 5 }) }));
  await stage.advance(0.1);
  stage.setView(splash('#00f'));
  await stage.advance(6);
  expectColor(stage, { x: 50, y: 50 }, [0, 0, 255]);
});

it('does not wipe for an equal colour', async () => {
  const stage = await stageOf(ColorSplash({ color: Color.red.opacity(0.5) }));
  stage.setView(ColorSplash({ color: Color.red.opacity(0.5), wipe: 'top' }));
  await stage.advance(0.1);
  expect(stage.isIdle).toBe(true);
});

describe('SplashShape', () => {
  const frame = { x: 10, y: 20, width: 200, height: 100 };

  it.each([0, 30, 90, 135, 200, 270, -45, 720])('at %d° covers nothing, then half, then all', (degrees) => {
    const path = (progress) => SplashShape({ progress, wipe: Angle.degrees(degrees) }).path(frame);
    const [x, y] = [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180));
    expect(path(-1).isEmpty).toBe(true);
    expect([-1, 1].map((side) => path(0.5).contains({ x: 110 + side * x, y: 70 + side * y }))).toEqual([true, false]);
    expect(String(path(2))).toBe(String(Rectangle().path(frame)));
  });

  it('grows a circle to the half-diagonal', () => {
    expect(SplashShape({ progress: 1, wipe: 'circle' }).path(frame).boundingRect.width).toBeCloseTo(
      Math.hypot(200, 100),
    );
  });
});
