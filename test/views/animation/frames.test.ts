import { Color, ForEach, HStack, state, VStack, view, ZStack } from 'kinetree';
import { expect, test } from 'vitest';
import { alphaAt, animate, holdings, linear, square } from '../../support/animation.js';
import { boxOf, stageOf } from '../../support/stages.js';

const pinned = (content, inset: number) =>
  content.padding('leading', inset).frame({ width: 100, height: 100, alignment: 'topLeading' });

test('layout runs once, and each view then glides between its frames without snapping', async () => {
  const side = state(10);
  const stage = await stageOf(view(() => pinned(HStack({ spacing: 0 }, square('a', side.value), square('b')), 0))());
  animate(side, 20);
  await stage.advance(0);
  await stage.advance(0.25);
  expect([boxOf(stage, 'a'), boxOf(stage, 'b')]).toEqual([
    [0, 0, 12.5, 12.5],
    [12.5, 1.25, 10, 10],
  ]);
  expect(stage.stats).toMatchObject({ bodies: 0, measured: 0 });
});

test.each([
  ['at its final place', (group) => group, 40],
  ['in a geometryGroup, where the group is now', (group) => group.geometryGroup(), 10],
  ['under a scale effect, where the effect is now', (group) => group.scaleEffect(1), 10],
])('a view inserted into a moving parent appears %s', async (_, wrap, expected) => {
  const isOn = state(false);
  const stage = await stageOf(
    view(() => pinned(wrap(ZStack(square('a'), isOn.value && square('b'))), isOn.value ? 40 : 0))(),
  );
  animate(isOn, true);
  await stage.advance(0.25);
  expect([boxOf(stage, 'a')[0], boxOf(stage, 'b')[0]]).toEqual([10, expected]);
});

test.each([
  ['padding', (group, x) => pinned(group, x)],
  ['an offset', (group, x) => pinned(group.offset({ x }), 0)],
  ['two offsets', (group, x) => pinned(group.offset({ x: x / 4 }).offset({ x: (3 * x) / 4 }), 0)],
  ['padding round a scale effect', (group, x) => pinned(group.scaleEffect(1), x)],
  ['an offset round a scale effect', (group, x) => pinned(group.scaleEffect(1).offset({ x }), 0)],
  ['padding round a clip', (group, x) => pinned(group.clipped(), x)],
])('a view under an animation glides from where it was when its parent jumps by %s', async (_, move) => {
  const x = state(0);
  const stage = await stageOf(
    view(() => move(VStack(square('a').animation(linear(), { value: x.value }), square('b')), x.value))(),
  );
  x.value = 40;
  expect([boxOf(stage, 'a')[0], boxOf(stage, 'b')[0]]).toEqual([0, 40]);
  await stage.advance(0.25);
  expect([boxOf(stage, 'a')[0], boxOf(stage, 'b')[0]]).toEqual([10, 40]);
});

test('a view stays drawn in place when an offset and the layout cancel out under its animation', async () => {
  const x = state(0);
  const group = () => VStack(square('a').animation(linear(), { value: x.value }), square('b'));
  const stage = await stageOf(view(() => pinned(group().offset({ x: -x.value }), x.value))());
  x.value = 40;
  expect(alphaAt(stage, 5, 5)).toBe(255);
});

test('a geometryGroup takes its content along, whatever animation that has', async () => {
  const x = state(0);
  const stage = await stageOf(
    view(() => pinned(VStack(square('a').animation(linear(4), { value: x.value })).geometryGroup(), x.value))(),
  );
  animate(x, 40);
  await stage.advance(0.5);
  expect(boxOf(stage, 'a')[0]).toBe(20);
});

test('moving a group with offset costs one animator, and no body or layout per frame', async () => {
  const x = state(0);
  const dots = ForEach([...Array(50).keys()], () => Color.red.frame({ width: 1, height: 1 }));
  const stage = await stageOf(view(() => HStack({ spacing: 0 }, square('a'), dots).offset({ x: x.value }))());
  animate(x, 20);
  await stage.advance(0);
  await stage.advance(0.5);
  expect([boxOf(stage, 'a')[0], holdings(stage).animators]).toEqual([30, 1]);
  expect(stage.stats).toMatchObject({ bodies: 0, measured: 0 });
});

test('the leaves of an offset group may each take their own time, also when interrupted', async () => {
  const x = state(0);
  const leaf = (id, animation) => square(id).animation(animation, { value: x.value });
  const stage = await stageOf(
    view(() => pinned(VStack(leaf('a', linear(2)), leaf('b', null), square('c')).offset({ x: x.value }), 0))(),
  );
  const places = () => ['a', 'b', 'c'].map((id) => boxOf(stage, id)[0]);
  animate(x, 40);
  await stage.advance(0.5);
  expect(places()).toEqual([10, 40, 20]);
  animate(x, 0);
  expect(places()).toEqual([10, 0, 20]);
});

test('reordered rows glide to their new places', async () => {
  const ids = state(['a', 'b', 'c']);
  const stage = await stageOf(
    view(() =>
      pinned(
        HStack(
          { spacing: 0 },
          ForEach(ids.value, (id) => square(id)),
        ),
        0,
      ),
    )(),
  );
  animate(ids, ['c', 'a', 'b']);
  await stage.advance(0.25);
  expect(['a', 'b', 'c'].map((id) => boxOf(stage, id)[0])).toEqual([2.5, 12.5, 15]);
});
