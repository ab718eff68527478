import fc from 'fast-check';
import { Circle, Path } from 'kinetree';
import { expect, test } from 'vitest';
import { distanceToOutline } from '../../src/geometry/outline-measure.js';
import { stageOf } from '../support/stages.js';

const count = (path, verb) => String(path).split(verb).length - 1;

test('an open piece gives one loop, a closed one two, and curves stay curves', () => {
  expect(String(Path('M0 0H50').strokedPath({ lineWidth: 2 }))).toBe('M0 -1 L50 -1 L50 1 L0 1 L0 -1 Z');
  const ring = Circle().path({ x: 0, y: 0, width: 40, height: 40 }).strokedPath({ lineWidth: 4 });
  expect([count(ring, 'Z'), count(ring, 'L'), ring.contains({ x: 20, y: 20 })]).toEqual([2, 0, false]);
  expect(count(Path('M0 0H50').strokedPath({ dash: [5] }), 'Z')).toBe(5);
  expect(Path('M0 0H50').strokedPath({ lineWidth: 0 }).isEmpty).toBe(true);
});

test('with a round pen it holds exactly the points within half a width, however tight the bends', () => {
  const coordinate = fc.integer({ min: 0, max: 40 });
  const numbers = (length) =>
    fc.array(coordinate, { minLength: length, maxLength: length }).map((all) => all.join(' '));
  const verb = fc.oneof(
    ...[
      ['L', 2],
      ['Q', 4],
      ['C', 6],
    ].map(([name, length]) => numbers(length).map((all) => name + all)),
  );
  const paths = fc.tuple(numbers(2), fc.array(verb, { minLength: 1, maxLength: 3 }), fc.constantFrom('', 'Z'));
  fc.assert(
    fc.property(paths, fc.constantFrom(2, 9, 30), ([start, verbs, end], lineWidth) => {
      const path = Path(`M${start}${verbs.join('')}${end}`);
      const stroked = path.strokedPath({ lineWidth, lineCap: 'round', lineJoin: 'round' });
      for (let at = 0; at < 225; at++) {
        const point = { x: (at % 15) * 4.7 - 14.9, y: Math.floor(at / 15) * 4.7 - 14.9 };
        const beyond = distanceToOutline(path.outline, point) - lineWidth / 2;
        if (Math.abs(beyond) > 0.15 && stroked.contains(point) !== beyond < 0) return false;
      }
      return true;
    }),
    { numRuns: 150, seed: 1 },
  );
});

test.each([
  { lineJoin: 'miter', lineCap: 'square' },
  { lineJoin: 'miter', miterLimit: 1.5 },
  { lineJoin: 'bevel', dash: [30, 8, 4], dashPhase: -11 },
  { lineCap: 'round', dash: [0, 14] },
])('filling it looks like stroking: %o', async (options) => {
  const path = Path('M15 85L30 15L55 60Q95 60 85 15M60 75H90V90H60Z');
  const style = { lineWidth: 7, ...options };
  const [stroked, filled] = await Promise.all(
    [path.stroke(style), path.strokedPath(style)].map((view) => stageOf(view)),
  );
  const { data } = stroked.pixels();
  expect(data.filter((value) => value > 200).length).toBeGreaterThan(400);
  // Skia measures curves roughly, so its dashes drift by up to half a pixel.
  expect(
    filled.pixels().data.filter((value, at) => Math.abs(value - data[at]) > (options.dash ? 150 : 110)).length,
  ).toBe(0);
});
