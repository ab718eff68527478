import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GridIndex } from '../../src/geometry/grid-index.js';
import { overlaps, rect } from '../../src/geometry/rect.js';

const length = fc.oneof(
  { weight: 8, arbitrary: fc.integer({ min: 0, max: 20 }) },
  { weight: 1, arbitrary: fc.integer({ min: 0, max: 900 }) },
);
const place = fc.integer({ min: -500, max: 500 });
const box = fc.record({ x: place, y: place, width: length, height: length });

test('it finds what a scan finds, in order, also after members have moved', () => {
  fc.assert(
    fc.property(
      fc.array(box, { minLength: 300, maxLength: 600 }),
      fc.array(box),
      fc.array(box, { minLength: 20 }),
      (boxes, moves, regions) => {
        const members = boxes.map((bounds) => ({ bounds }));
        const index = new GridIndex(members);
        moves.forEach((bounds, at) => {
          members[7 * at].bounds = bounds;
          index.move(7 * at);
        });
        for (const region of regions)
          expect(index.find(region)).toEqual([...members.keys()].filter((at) => overlaps(members[at].bounds, region)));
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});

test.each([
  ['a field', (at) => rect((at % 300) * 12, Math.floor(at / 300) * 12, 10, 10)],
  ['a column of wide rows', (at) => rect(0, at * 20, 1200, 18)],
  ['a row of tall bars', (at) => rect(at * 3, at % 50, 2, 500)],
  [
    'a field with one member far away',
    (at) => rect(at === 0 ? 1e9 : (at % 300) * 12, Math.floor(at / 300) * 12, 10, 10),
  ],
  ['small members among large ones', (at) => rect((at % 300) * 12, Math.floor(at / 300) * 12, at % 13 ? 10 : 90, 10)],
])('a query in %s of 90,000 looks at few members', (_, boundsOf) => {
  let looks = 0;
  const members = Array.from({ length: 90_000 }, (_, at) => ({
    get bounds() {
      looks++;
      return boundsOf(at);
    },
  }));
  const index = new GridIndex(members);
  looks = 0;
  expect(index.find(rect(604, 124, 1, 1)).length).toBeGreaterThan(0);
  expect(looks).toBeLessThan(120);
});
