import {
  Angle,
  Animation,
  Circle,
  Color,
  Rectangle,
  Spacer,
  state,
  Transition,
  VStack,
  view,
  withAnimation,
  ZStack,
} from 'kinetree';
import { expect, test } from 'vitest';
import { stageOf } from '../support/stages.js';
import { at, recorder } from './drive.js';

const square = (size = 20) => Color.red.frame({ width: size, height: size });

test.each([
  // The circle's edge crosses the diagonal at 50 − 50/√2 = 14.6.
  ['a circle', () => Circle(), [16, 16], [13, 13]],
  ['a stroke', () => Circle().stroke({ lineWidth: 10 }), [50, 4], [50, 6]],
  ['a clip', () => Color.red.clipShape(Circle()), [16, 16], [13, 13]],
  ['an offset', () => square().offset({ x: 30 }), [71, 50], [50, 50]],
  ['a scale', () => square().scaleEffect(3), [21, 21], [19, 50]],
  ['a rotation', () => square(40).rotationEffect(Angle.degrees(45)), [50, 23], [32, 32]],
  ['padding, which is empty', () => square().padding(30), [50, 50], [20, 20]],
  [
    'a content shape over empty room',
    () => VStack(Spacer()).frame({ width: 60 }).contentShape(Rectangle()),
    [21, 5],
    [19, 5],
  ],
  ['a content shape that is smaller than the drawing', () => Color.red.contentShape(Circle()), [16, 16], [13, 13]],
  [
    'a view that has a transition',
    () => ZStack(Color.red.frame({ width: 20 }).transition(Transition.opacity)),
    [41, 5],
    [39, 5],
  ],
])('a hit follows %s', async (_, make, inside, outside) => {
  const [log, note] = recorder();
  const stage = await stageOf(make().onTapGesture(note('tap')));
  stage.tap(at(outside[0], outside[1]));
  expect(log).toEqual([]);
  stage.tap(at(inside[0], inside[1]));
  expect(log).toEqual(['tap']);
});

test.each([
  ['the later sibling', (front) => front, ['front']],
  ['the higher zIndex', (front) => front.zIndex(-1), ['back']],
  ['what is behind allowsHitTesting(false)', (front) => front.allowsHitTesting(false), ['back']],
  ['what is behind a view of no opacity', (front) => front.opacity(0), ['back']],
  ['nobody through a disabled view', (front) => front.disabled(true), []],
  ['nobody when an outer disabled overrules an inner one', (front) => front.disabled(false).disabled(true), []],
])('a tap goes to %s', async (_, change, expected) => {
  const [log, note] = recorder();
  const stage = await stageOf(
    ZStack(square().onTapGesture(note('back')), change(square().onTapGesture(note('front')))),
  );
  stage.tap(at(50, 50));
  expect(log).toEqual(expected);
});

test('a moving view is hit where it is shown, and is told the place in its own coordinates', async () => {
  const [x, taps] = [state(0), []];
  const Mover = view(() =>
    square()
      .onTapGesture((place) => taps.push(place))
      .offset({ x: x.value }),
  );
  const stage = await stageOf(Mover(), { width: 300 });
  withAnimation(Animation.linear({ duration: 1 }), () => {
    x.value = 100;
  });
  await stage.advance(0.5);
  for (const place of [150, 250, 195]) stage.tap(at(place, 50));
  expect(taps).toEqual([at(5, 10)]);
});

test('a mouse and a pen hover, and a finger does not', async () => {
  const log = [];
  const stage = await stageOf(square().onHover((isOver) => log.push(isOver)));
  stage.tap(at(50, 50));
  expect(log).toEqual([]);
  for (const x of [10, 45, 55, 70]) stage.pointer('move', at(x, 50));
  stage.pointer('move', at(50, 50), { kind: 'pen' });
  expect(log).toEqual([true, false, true]);
});
