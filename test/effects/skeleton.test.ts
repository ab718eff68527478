import { Animation, Color, Text } from 'kinetree';
import { SkeletonBar, SkeletonCircle, SkeletonText, skeleton } from 'kinetree/effects';
import { describe, expect, it } from 'vitest';
import { expectColor } from '../support/figures.js';
import { boxOf, difference, pixelAt, stageOf } from '../support/stages.js';

const [red, blue] = [Color('#f00'), Color('#00f')];

describe('the pieces', () => {
  it('have default sizes, and take others', async () => {
    const pieces = [
      [SkeletonBar(), [100, 12]],
      [SkeletonBar({ width: 30, height: 20 }), [30, 20]],
      [SkeletonCircle(), [40, 40]],
      [SkeletonCircle({ size: 8 }), [8, 8]],
      [SkeletonText(), [100, 52]],
      [SkeletonText({ lines: 1 }), [100, 12]],
      [SkeletonText({ lines: 4, lineHeight: 10, spacing: 2 }), [100, 46]],
    ];
    for (const [piece, size] of pieces)
      expect(boxOf(await stageOf(piece.accessibilityIdentifier('piece')), 'piece').slice(2)).toEqual(size);
  });

  it('take a colour, a corner radius and the length of the last line', async () => {
    const text = await stageOf(SkeletonText({ lines: 1, lastLineFraction: 0.4, color: red }));
    expectColor(text, { x: 38, y: 50 }, [255, 0, 0, 255]);
    expectColor(text, { x: 41, y: 50 }, [0, 0, 0, 0]);
    expectColor(
      await stageOf(SkeletonBar({ height: 100, cornerRadius: 0, color: red })),
      { x: 0, y: 0 },
      [255, 0, 0, 255],
    );
    expectColor(await stageOf(SkeletonCircle({ color: blue })), { x: 50, y: 50 }, [0, 0, 255, 255]);
  });
});

describe('the modifier', () => {
  it('fades from the placeholder to the view by its animation', async () => {
    const shown = (loading) =>
      red.modifier(skeleton({ loading, placeholder: blue, animation: Animation.linear({ duration: 2 }) }));
    const stage = await stageOf(shown(true));
    expectColor(stage, { x: 50, y: 50 }, [0, 0, 255, 255]);
    stage.setView(shown(false));
    await stage.advance(1);
    expect(pixelAt(stage.pixels(), 50, 50)[3]).toBeCloseTo(255 * 0.75, -0.5);
    await stage.advance(1);
    expectColor(stage, { x: 50, y: 50 }, [255, 0, 0, 255]);
  });

  it('shows the view redacted and shimmering by default, and is still once it has loaded', async () => {
    const text = Text('Loading');
    const stage = await stageOf(text.modifier(skeleton({ loading: true })));
    const redacted = await stageOf(text.redacted({ reason: 'placeholder' }));
    expect(difference(stage.pixels(), redacted.pixels()).largest).toBeLessThanOrEqual(1);
    expect(stage.isIdle).toBe(false);
    stage.setView(text.modifier(skeleton({ loading: false })));
    await stage.advance(0.31);
    expect(difference(stage.pixels(), (await stageOf(text)).pixels()).largest).toBe(0);
    expect(stage.isIdle).toBe(true);
  });
});
