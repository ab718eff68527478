import {
  Angle,
  Color,
  type Content,
  GeometryReader,
  HStack,
  If,
  ScrollView,
  state,
  Transition,
  useNamespace,
  VStack,
  view,
  ZStack,
} from 'kinetree';
import { expect, test } from 'vitest';
import { alphaAt, animate, holdings } from '../support/animation.js';
import { boxOf, stageOf } from '../support/stages.js';

const matched = (id: string, namespace, options = {}, content = Color.black) =>
  content.accessibilityIdentifier(id).matchedGeometryEffect({ id: 'hero', in: namespace, ...options });
/** Offers `content` the rectangle of the stage with this corner and size. */
const at = (x: number, y: number, side: number, content) =>
  content.frame({ width: side, height: side }).position({ x: x + side / 2, y: y + side / 2 });
const staged = (body: (namespace) => Content) => stageOf(view(() => ZStack(body(useNamespace())))());
const both = (stage) => [boxOf(stage, 'a'), boxOf(stage, 'b')];
const twice = (frame: number[]) => [frame, frame];

test.each([
  [{}, [0, 0, 20, 20]],
  [{ properties: [] }, [60, 60, 40, 40]],
  [{ properties: 'position' }, [-10, -10, 40, 40]],
  [{ properties: 'size' }, [60, 60, 20, 20]],
  [{ properties: 'position', anchor: 'topLeading' }, [10, 10, 40, 40]],
  [{ properties: 'size', anchor: 'bottomTrailing' }, [60, 60, 20, 20]],
])('a follower with %o takes that much of its source’s frame', async (options, expected) => {
  const stage = await staged((ns) => [
    at(0, 0, 20, matched('a', ns)),
    at(60, 60, 40, matched('b', ns, { isSource: false, ...options })),
  ]);
  expect(both(stage)).toEqual([[0, 0, 20, 20], expected]);
});

test('a follower keeps its slot in its parent, and a fixed frame inside defeats size matching', async () => {
  const fixed = Color.black.frame({ width: 10, height: 10 });
  const stage = await staged((ns) => [
    at(0, 0, 20, matched('a', ns)),
    HStack({ spacing: 0 }, matched('b', ns, { isSource: false }, fixed), fixed.accessibilityIdentifier('next')),
  ]);
  expect([boxOf(stage, 'b'), boxOf(stage, 'next')[0]]).toEqual([[5, 5, 10, 10], 50]);
});

test('a follower glides from source to source as its id changes, and home when there is none', async () => {
  const id = state('left');
  const stage = await staged((ns) => [
    at(0, 0, 20, matched('l', ns, { id: 'left' })),
    at(60, 0, 40, matched('r', ns, { id: 'right' })),
    at(0, 80, 20, matched('a', ns, { id: id.value, isSource: false })),
  ]);
  animate(id, 'right');
  await stage.advance(0.5);
  expect(boxOf(stage, 'a')).toEqual([30, 0, 30, 30]);
  await stage.advance(0.5);
  animate(id, 'none');
  await stage.advance(0.5);
  expect(boxOf(stage, 'a')).toEqual([30, 40, 30, 30]);
});

test('two views that swap isSource travel together', async () => {
  const isFirst = state(true);
  const stage = await staged((ns) => [
    at(0, 0, 20, matched('a', ns, { isSource: isFirst.value })),
    at(60, 60, 40, matched('b', ns, { isSource: !isFirst.value })),
  ]);
  animate(isFirst, false);
  await stage.advance(0.5);
  expect(both(stage)).toEqual(twice([30, 30, 30, 30]));
});

test.each<[string, (content) => Content]>([
  ['as siblings', (content) => at(60, 60, 40, content)],
  ['into nested stacks', (content) => at(60, 60, 40, VStack(HStack(content)))],
  ['into an offset', (content) => at(20, 60, 40, content).offset({ x: 40 })],
  ['into a geometryGroup', (content) => at(60, 60, 40, VStack(content).geometryGroup())],
  ['into an overlay', (content) => at(60, 60, 40, Color.clear.overlay(content))],
])('the old and the new source share one frame %s, and turn round in flight', async (_, place) => {
  const isOpen = state(false);
  const stage = await staged((ns) =>
    If(
      isOpen.value,
      () => place(matched('b', ns)),
      () => at(0, 0, 20, matched('a', ns)),
    ),
  );
  const before = holdings(stage);
  animate(isOpen, true);
  expect(both(stage)).toEqual(twice([0, 0, 20, 20]));
  await stage.advance(0.5);
  expect(both(stage)).toEqual(twice([30, 30, 30, 30]));
  expect(Math.abs(alphaAt(stage, 45, 45) - 0.75 * 255)).toBeLessThan(1);
  animate(isOpen, false);
  await stage.advance(0.25);
  // Three quarters of the way out, and a quarter of that back.
  expect(both(stage)).toEqual(twice([33.75, 33.75, 31.25, 31.25]));
  await stage.advance(1);
  expect([boxOf(stage, 'a'), holdings(stage)]).toEqual([[0, 0, 20, 20], before]);
});

test('a third source starts from where the flight has got to', async () => {
  const index = state(0);
  const stage = await staged((ns) =>
    at([0, 80, 80][index.value], [0, 0, 80][index.value], 20, matched('abc'[index.value], ns)).id(index.value),
  );
  animate(index, 1);
  await stage.advance(0.5);
  animate(index, 2);
  expect([...both(stage), boxOf(stage, 'c')]).toEqual(Array(3).fill([40, 0, 20, 20]));
});

test('a match inside a match takes its own way', async () => {
  const isOpen = state(false);
  const panel = (ns, name, alignment) =>
    Color.gray
      .overlay({ alignment }, matched(name, ns, { id: 'badge' }).frame({ width: 10, height: 10 }))
      .matchedGeometryEffect({ id: 'panel', in: ns });
  const stage = await staged((ns) =>
    If(
      isOpen.value,
      () => at(60, 60, 40, panel(ns, 'b', 'bottomTrailing')),
      () => at(0, 0, 20, panel(ns, 'a', 'topLeading')),
    ),
  );
  animate(isOpen, true);
  expect(both(stage)).toEqual(twice([0, 0, 10, 10]));
  await stage.advance(0.5);
  expect(both(stage)).toEqual(twice([45, 45, 10, 10]));
});

test('with identity transitions the new view alone makes the journey', async () => {
  const isOpen = state(false);
  const stage = await staged((ns) =>
    If(
      isOpen.value,
      () => at(60, 60, 40, matched('b', ns)),
      () => at(0, 0, 20, matched('a', ns)),
    ).transition(Transition.identity),
  );
  animate(isOpen, true);
  await stage.advance(0.5);
  expect([boxOf(stage, 'b'), alphaAt(stage, 45, 45)]).toEqual([[30, 30, 30, 30], 255]);
});

test('the journey starts where the old view is shown, while both containers are on the move', async () => {
  const [isOpen, x] = [state(false), state(0)];
  const stage = await staged((ns) => [
    ZStack(!isOpen.value && at(0, 0, 20, matched('a', ns))).offset({ x: x.value }),
    ZStack(isOpen.value && at(0, 60, 20, matched('b', ns))).offset({ y: -x.value }),
  ]);
  animate(x, 40);
  await stage.advance(0.5);
  animate(isOpen, true);
  expect(both(stage)).toEqual(twice([20, 0, 20, 20]));
  await stage.advance(1);
  expect(boxOf(stage, 'b')).toEqual([0, 20, 20, 20]);
});

test('a GeometryReader in the leaving view follows the shared size', async () => {
  const isOpen = state(true);
  const half = (id: string, ns) =>
    GeometryReader(({ size }) =>
      Color.red.frame({ width: size.width / 2 }).accessibilityIdentifier(id),
    ).matchedGeometryEffect({ id: 0, in: ns });
  const stage = await staged((ns) =>
    If(
      isOpen.value,
      () => at(0, 0, 80, half('a', ns)),
      () => at(0, 0, 40, half('b', ns)),
    ),
  );
  animate(isOpen, false);
  await stage.advance(0.5);
  expect(both(stage)).toEqual(twice([0, 0, 30, 60]));
});

test('the journey starts from where a scrolled view is shown', async () => {
  const isOpen = state(false);
  const stage = await staged((ns) => [
    ScrollView(ZStack(!isOpen.value && at(0, 100, 20, matched('a', ns))).frame({ width: 100, height: 400 })),
    isOpen.value && at(60, 0, 20, matched('b', ns)),
  ]);
  stage.scroll({ x: 50, y: 50 }, { y: 60 });
  await stage.advance(2);
  animate(isOpen, true);
  await stage.advance(0.5);
  expect(both(stage)).toEqual(twice([30, 20, 20, 20]));
});

test('namespaces keep equal ids apart', async () => {
  const Own = view(({ id, isSource }) => matched(id, useNamespace(), { isSource }));
  const stage = await staged(() => [
    at(0, 0, 20, Own({ id: 'a', isSource: true })),
    at(60, 60, 40, Own({ id: 'b', isSource: false })),
  ]);
  expect(boxOf(stage, 'b')).toEqual([60, 60, 40, 40]);
  expect(() => matched('a', 'ns')).toThrow('useNamespace()');
});

const whole = (content) => content.frame({ width: 100, height: 100 });
const halved = (content) => whole(content).scaleEffect(0.5, { anchor: 'topLeading' });
const turned = (content) => whole(content).rotationEffect(Angle.degrees(90));

test.each([
  ['a scale round the source', halved, whole, [30, 0, 20, 20]],
  ['a rotation round the source', turned, whole, [70, 70, 20, 20]],
  ['a scale round the follower', whole, halved, [75, 15, 10, 10]],
  ['a rotation round the follower', whole, turned, [70, 10, 20, 20]],
  ['a scale round each', halved, halved, [35, 5, 10, 10]],
  ['a scale to nothing, which is passed over', (content) => whole(content).scaleEffect(0), whole, [70, 10, 20, 20]],
])('the matched point is carried through %s', async (_, roundSource, roundFollower, expected) => {
  const stage = await staged((ns) => [
    roundSource(at(70, 10, 20, matched('a', ns))),
    roundFollower(at(0, 60, 40, matched('b', ns, { isSource: false }))),
  ]);
  expect(boxOf(stage, 'b')).toEqual(expected);
});

test('both views of a journey keep their centres together, though one is in a scaled container', async () => {
  const isOpen = state(false);
  const stage = await staged((ns) => [
    halved(ZStack(!isOpen.value && at(20, 20, 40, matched('a', ns)))),
    isOpen.value && at(60, 60, 40, matched('b', ns)),
  ]);
  animate(isOpen, true);
  await stage.advance(0.5);
  expect(both(stage)).toEqual([
    [40, 40, 20, 20],
    [30, 30, 40, 40],
  ]);
});

test('a journey is not flung off by a container that shrinks away meanwhile', async () => {
  const isOpen = state(false);
  const stage = await staged((ns) => [
    whole(ZStack(!isOpen.value && at(40, 40, 20, matched('a', ns)))).scaleEffect(isOpen.value ? 0.01 : 1),
    isOpen.value && at(80, 40, 20, matched('b', ns)),
  ]);
  animate(isOpen, true);
  await stage.advance(0.5);
  // Half of the 40 points, at a scale of about a half.
  expect(boxOf(stage, 'a')).toEqual([55.05, 44.95, 10.1, 10.1]);
});
