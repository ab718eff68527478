import fc from 'fast-check';
import { Animation, type Pixels, state, view, withAnimation } from 'kinetree';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Effect } from '../../src/render/effect.js';
import { ShadowEffect } from '../../src/render/effects/gaussian.js';
import { Group } from '../../src/render/group.js';
import { liveStage } from '../support/live-stage.js';
import { copyOf, edited, type Story, stories } from './random-edits.js';
import { EFFECTS, viewOf } from './random-views.js';

const RUNS = Number(process.env.PAINT_RUNS ?? 30);
const SEED = Number(process.env.PAINT_SEED ?? 1);
const ANIMATIONS = {
  none: null,
  linear: Animation.linear({ duration: 0.5 }),
  bouncy: Animation.bouncy({ extraBounce: 0.2 }),
};

/** Levels of 255 that a pixel may be off anywhere: shadows are placed, and wide blurs sampled, on a coarser grid. */
const FLAT_TOLERANCE = 8;
/** Skia antialiases a curve differently when a clip cuts it, by up to this share of the contrast at that edge. */
const EDGE_TOLERANCE = 0.5;

/** Where a clip's edge grazes a shape's, both errors meet in a pixel or two. */
const MOST_STRAYS = 2;

const level = ({ data }: Pixels, at: number, channel: number) =>
  channel === 3 ? data[4 * at + 3] : (data[4 * at + channel] * data[4 * at + 3]) / 255;

/** The pixels that differ by more than antialiasing explains. */
function strayPixels(actual: Pixels, expected: Pixels): string[] {
  const { width, height } = expected;
  const [words, expectedWords] = [actual, expected].map(
    ({ data }) => new Int32Array(data.buffer, data.byteOffset, width * height),
  );
  const strays: string[] = [];
  for (let at = 0; at < width * height; at++) {
    if (words[at] === expectedWords[at]) continue;
    const error = Math.max(
      ...[0, 1, 2, 3].map((channel) => Math.abs(level(actual, at, channel) - level(expected, at, channel))),
    );
    if (error <= FLAT_TOLERANCE) continue;
    const [x, y] = [at % width, Math.floor(at / width)];
    const around = [y - 1, y, y + 1].flatMap((row) =>
      [x - 1, x, x + 1]
        .filter((column) => row >= 0 && row < height && column >= 0 && column < width)
        .map((column) => row * width + column),
    );
    const contrast = Math.max(
      ...[0, 1, 2, 3].map((channel) => {
        const levels = around.flatMap((near) => [level(expected, near, channel), level(actual, near, channel)]);
        return Math.max(...levels) - Math.min(...levels);
      }),
    );
    if (error > FLAT_TOLERANCE + EDGE_TOLERANCE * contrast) strays.push(`${x},${y} by ${Math.round(error)}`);
  }
  return strays;
}

async function play({ tree, edits, background }: Story, scale: number): Promise<void> {
  const options = { width: 150, height: 130, scale, background };
  const model = state(copyOf(tree));
  const { stage, shown } = await liveStage(view(() => viewOf(model.value))(), options);
  const step = async (seconds: number) => {
    await stage.advance(seconds);
    const strays = strayPixels(shown(), stage.pixels());
    expect(strays.length, `stray pixels at ${stage.time} s (${strays.slice(0, 6).join('; ')})`).toBeLessThanOrEqual(
      MOST_STRAYS,
    );
  };
  try {
    for (const edit of edits) {
      if (edit.kind === 'scroll') stage.scroll({ x: 75, y: 65 }, { y: 30 * edit.amount });
      withAnimation(ANIMATIONS[edit.animation], () => {
        model.value = edited(model.value, edit);
      });
      await step(edit.seconds);
    }
    await step(0.1);
    await step(20);
    // A scroll position is state that a fresh stage does not have.
    if (edits.some(({ kind }) => kind === 'scroll')) return;
    const fresh = await liveStage(viewOf(model.value), options);
    const strays = strayPixels(stage.pixels(), fresh.shown());
    fresh.stage.dispose();
    expect(strays.length, `pixels unlike a fresh stage's (${strays.slice(0, 6).join('; ')})`).toBeLessThanOrEqual(
      MOST_STRAYS,
    );
  } finally {
    stage.dispose();
    // Skia frees its canvases only when the event loop turns.
    await new Promise(setImmediate);
  }
}

test.each([1, 1.5, 2])(
  'at scale %d, repainting the damage gives the picture that painting afresh does',
  async (scale) => {
    await fc.assert(
      fc.asyncProperty(stories, (story) => play(story, scale)),
      { seed: SEED + 2 * scale, numRuns: RUNS },
    );
  },
  120_000 + 1000 * RUNS,
);

const leaf = (kind: string, ...effects: [string, number][]) => ({ id: 0, kind, amount: 0.3, effects, children: [] });

/** A leaf changes, and another leaves, under an effect and over a crowd. Then the effect itself changes. */
function storyUnder(effect: string): Story {
  const row = {
    ...leaf('row'),
    effects: [[effect, 0.4] as [string, number]],
    children: [leaf('ring', ['offset', 0]), leaf('color')],
  };
  const edit = {
    target: 0,
    amount: 0.7,
    effect: [effect, 0] as [string, number],
    inserted: row,
    animation: 'none',
    seconds: 0,
  } as const;
  return {
    tree: { ...leaf('crowd'), children: [row] },
    background: '#fff',
    edits: [
      { ...edit, kind: 'amount', target: 2 },
      { ...edit, kind: 'amount' },
      { ...edit, kind: 'remove', target: 1 },
      { ...edit, kind: 'effectAmount' },
    ],
  };
}

test.each(Object.keys(EFFECTS))('changes under %s are repainted', (effect) => play(storyUnder(effect), 1));

describe('the comparison', () => {
  afterEach(() => vi.restoreAllMocks());

  test('fails when a shadow leaves itself out of its ink', async () => {
    vi.spyOn(ShadowEffect.prototype, 'locate').mockImplementation(Effect.prototype.locate);
    await expect(play(storyUnder('shadow'), 1)).rejects.toThrow('stray pixels');
  });

  test('fails when a shadow misses the leaves that cast it from outside the damage', async () => {
    const story = storyUnder('shadow');
    const pile = { ...leaf('pile', ['shadow', 0]), children: [leaf('color'), leaf('color', ['offset', 0])] };
    story.tree = { ...leaf('row'), amount: 0.9, children: [pile, leaf('color')] };
    story.edits = [{ ...story.edits[0], kind: 'addEffect', target: 4, effect: ['opacity', 0.5] }];
    await play(story, 1);
    vi.spyOn(ShadowEffect.prototype, 'source').mockImplementation(Effect.prototype.source);
    await expect(play(story, 1)).rejects.toThrow('stray pixels');
  });

  test('fails when a removed item is left on the canvas', async () => {
    const { setChildren } = Group.prototype;
    vi.spyOn(Group.prototype, 'setChildren').mockImplementation(function (this: Group, children) {
      setChildren.call(this, children);
      Object.assign(this, { vacated: [] });
    });
    await expect(play(storyUnder('zIndex'), 1)).rejects.toThrow('stray pixels');
  });
});
