import fc from 'fast-check';
import { Animation, Circle, Color, Path, Rectangle, state, view, withAnimation } from 'kinetree';
import { MorphShape } from 'kinetree/effects';
import { expect, onTestFinished, test } from 'vitest';
import { distanceToOutline } from '../../src/geometry/outline-measure.js';
import { liveStage } from '../support/live-stage.js';
import { pixelAt } from '../support/stages.js';

const BOX = { x: 0, y: 0, width: 100, height: 100 };
const at = (progress, from, to) => MorphShape({ from, to, progress }).path(BOX);
const pointsOf = ({ outline: { coords } }) =>
  coords.flatMap((x, index) => (index % 2 ? [] : [{ x, y: coords[index + 1] }]));
/** The farthest that a point of one path lies from the other. */
const strays = (path, from) => Math.max(0, ...pointsOf(path).map((point) => distanceToOutline(from.outline, point)));

test('the ends are the shapes themselves, and halfway lies halfway', () => {
  expect([0, 1].map((end) => String(at(end, Circle(), Rectangle())))).toEqual(
    [Circle(), Rectangle()].map((shape) => String(shape.path(BOX))),
  );
  const corner = (50 - 50 / Math.SQRT2) / 2;
  const half = at(0.5, Circle(), Rectangle());
  expect([-0.2, 0.2].map((step) => half.contains({ x: corner + step, y: corner + step }))).toEqual([false, true]);
});

test('a shape does not twist into itself, wherever its outline starts and whichever way it runs', () => {
  for (const same of ['M100 100H0V0H100Z', 'M0 50V100H100V0H0Z'])
    expect(strays(at(0.5, Rectangle(), Path(same)), Rectangle().path(BOX))).toBeLessThan(0.01);
  const line = at(0.5, Path('M0 0H100'), Path('M100 20H0'));
  expect(String(line)).toBe('M0 10 L100 10');
});

test('pieces go to their like, a piece too many shrinks, and a hole stays a hole', () => {
  const pieces = at(
    0.5,
    Path('M0 0H20V20H0ZM80 0H100V20H80ZM40 80H60V100H40Z'),
    Path('M80 10H100V30H80ZM0 10H20V30H0Z'),
  );
  const covers = (path, ...points) => points.map(([x, y]) => path.contains({ x, y }));
  expect(covers(pieces, [1, 24], [99, 24], [50, 15], [46, 86], [44, 84])).toEqual([true, true, false, true, false]);
  const ring = at(0.5, Path('M0 0H100V100H0ZM30 30V70H70V30Z'), Path('M0 0V100H100V0ZM40 40H60V60H40Z'));
  expect(covers(ring, [34, 50], [36, 50])).toEqual([true, false]);
  const closing = at(0.5, Path('M0 0H40V40H0ZM10 10V30H30V10Z'), Path('M60 60H100V100H60Z'));
  expect(covers(closing, [50, 50], [44, 50], [20, 20])).toEqual([false, true, false]);
});

test('any two paths join up with both ends, without a jump', () => {
  const numbers = (length) =>
    fc.array(fc.integer({ min: 0, max: 100 }), { minLength: length, maxLength: length }).map((all) => all.join(' '));
  const verb = fc.oneof(
    ...Object.entries({ L: 2, C: 6 }).map(([name, length]) => numbers(length).map((all) => name + all)),
  );
  const piece = fc
    .tuple(numbers(2), fc.array(verb, { minLength: 1, maxLength: 3 }), fc.constantFrom('', 'Z'))
    .map(([start, verbs, end]) => `M${start}${verbs.join('')}${end}`);
  const path = fc.array(piece, { maxLength: 3 }).map((pieces) => Path(pieces.join('')));
  fc.assert(
    fc.property(path, path, (from, to) => {
      for (const [end, progress] of [
        [from, 1e-4],
        [to, 1 - 1e-4],
      ]) {
        const near = at(progress, from, to);
        expect(near.outline.coords.every(Number.isFinite)).toBe(true);
        for (const mark of end.isEmpty ? [] : [0.13, 0.5, 0.87]) {
          const point = end.trimmedPath({ from: 0, to: mark }).currentPoint;
          if (point) expect(distanceToOutline(near.outline, point)).toBeLessThan(0.3);
        }
      }
    }),
    { numRuns: 40, seed: 1 },
  );
});

test('it animates, is interrupted, repaints and is hit where it is', async () => {
  const [progress, taps] = [state(0), state(0)];
  const [from, to] = [Path('M0 0H20V100H0Z'), Path('M80 0H100V100H80Z')];
  const Scene = view(() =>
    MorphShape({ from, to, progress: progress.value })
      .fill(Color.black)
      .onTapGesture(() => taps.value++),
  );
  const { stage, shown } = await liveStage(Scene());
  onTestFinished(() => stage.dispose());
  const glide = (value) => withAnimation(Animation.linear({ duration: 1 }), () => Object.assign(progress, { value }));
  const inked = (...xs) => xs.map((x) => pixelAt(shown(), x, 50)[3]);
  glide(1);
  await stage.advance(0.5);
  expect(inked(10, 39, 40, 59, 60)).toEqual([0, 0, 255, 255, 0]);
  for (const x of [10, 50]) await stage.tap({ x, y: 50 });
  expect(taps.value).toBe(1);
  glide(0);
  await stage.advance(0.25);
  expect(inked(44, 45, 64, 65)).toEqual([0, 255, 255, 0]);
});

test('a view that is no shape is named', () => {
  expect(() => MorphShape({ from: Circle().fill(), to: Circle(), progress: 0 })).toThrow('MorphShape: from is a view');
});
