import { Capsule, Color, ForEach, HStack, VStack, ZStack } from 'kinetree';
import { createStage } from 'kinetree/node';
import { expect, test } from 'vitest';

const ids = [...Array(10).keys()];

/** The rows (or columns) in which the middle of the picture is black. */
async function inked(view, scale, isAcross = false) {
  const { data, width } = (
    await createStage(view, { width: 240, height: 240, scale, background: Color.white })
  ).pixels();
  const middle = width >> 1;
  return [...Array(width).keys()].filter((at) => data[4 * (isAcross ? width * middle + at : width * at + middle)] < 60);
}

const LINES = {
  'a colour': (height) => Color.black.frame({ height }),
  'a background': (height) => Color.clear.frame({ height }).background(Color.black).padding('horizontal', 4),
  'a clipped colour': (height) => Color.black.frame({ height }).clipped(),
  'a capsule in a space of its own': (height) => Capsule().frame({ height }).geometryGroup(),
};

test.each(Object.keys(LINES))('%s thinner than a pixel fills one, also between opaque rows', async (name) => {
  for (const scale of [1, 1.25, 1.5])
    for (const thickness of [0.5, 1 / 3, 0.1]) {
      const rows = ForEach(ids, () => [Color.white.frame({ height: 21 }), LINES[name](thickness)]);
      expect(await inked(VStack({ spacing: 0 }, rows), scale), `${thickness} at ${scale}`).toHaveLength(10);
    }
});

test('upright lines show too', async () => {
  const columns = ForEach(ids, () => [Color.white.frame({ width: 21 }), Color.black.frame({ width: 0.25 })]);
  expect(await inked(HStack({ spacing: 0 }, columns), 1, true)).toHaveLength(10);
});

test('a line takes the pixel that it lies in, and so stays inside the edge that it marks', async () => {
  const line = Color.black.frame({ height: 0.3 });
  const card = Color.white.overlay({ alignment: 'top' }, line).overlay({ alignment: 'bottom' }, line).clipped();
  expect(await inked(ZStack(card, line.position({ x: 120, y: 50.2 }), line.position({ x: 120, y: 70.8 })), 1)).toEqual([
    0, 50, 70, 239,
  ]);
});

test('lines take no more room than they ask for', async () => {
  const rows = ForEach(ids, () => [Color.white.frame({ height: 21 }), Color.black.frame({ height: 0.5 })]);
  const stage = await createStage(VStack({ spacing: 0 }, rows).accessibilityIdentifier('all'), {
    width: 9,
    height: 301,
  });
  expect(stage.frameOf('all').height).toBe(215);
});

test('a view of no thickness, or next to none, stays unseen', async () => {
  for (const height of [0, 0.01]) expect(await inked(Color.black.frame({ height }), 1)).toEqual([]);
});
