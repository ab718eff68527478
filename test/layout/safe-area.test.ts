import { Capsule, Color, ForEach, GeometryReader, state, VStack, view, ZStack } from 'kinetree';
import { expect, test, vi } from 'vitest';
import { alphaAt, animate, square } from '../support/animation.js';
import { boxOf, stageOf } from '../support/stages.js';

const safeAreaInsets = { top: 20, leading: 5, bottom: 10 };
const SAFE = [5, 20, 95, 70];
const fill = (id = 'a') => Color.black.accessibilityIdentifier(id);
const bar = (height: number, id = 'bar') => Color.red.frame({ height }).accessibilityIdentifier(id);

test.each([
  ['stays inside the insets', fill(), SAFE],
  ['may ignore them all', fill().ignoresSafeArea(), [0, 0, 100, 100]],
  ['may ignore some', fill().ignoresSafeArea({ edges: ['top', 'horizontal'] }), [0, 0, 100, 90]],
  ['may name their region', fill().ignoresSafeArea('container', { edges: 'bottom' }), [5, 20, 95, 80]],
  ['has no keyboard to ignore', fill().ignoresSafeArea('keyboard'), SAFE],
  ['may use the old spelling', fill().edgesIgnoringSafeArea('top'), [5, 0, 95, 90]],
  ['grows only where it touches', fill().ignoresSafeArea().padding('top', 1), [0, 21, 100, 79]],
  ['does not grow twice', fill().ignoresSafeArea().padding(0).ignoresSafeArea(), [0, 0, 100, 100]],
])('a view %s', async (_, content, expected) => {
  expect(boxOf(await stageOf(content, { safeAreaInsets }), 'a')).toEqual(expected);
});

test('the parent of a view that ignores the insets still sees the safe frame', async () => {
  const stage = await stageOf(VStack({ spacing: 0 }, fill().ignoresSafeArea(), fill('b')), { safeAreaInsets });
  expect([boxOf(stage, 'a'), boxOf(stage, 'b')]).toEqual([
    [0, 0, 100, 55],
    [5, 55, 95, 35],
  ]);
});

test('a view is hit where it has grown to', async () => {
  const onTap = vi.fn();
  const stage = await stageOf(ZStack(fill().ignoresSafeArea().onTapGesture(onTap)), { safeAreaInsets });
  stage.tap({ x: 1, y: 1 });
  expect(onTap).toHaveBeenCalledTimes(1);
});

test.each([
  ['a paint', (content) => content.background(Color.blue), 255],
  ['a paint that is told not to', (content) => content.background(Color.blue, { ignoresSafeAreaEdges: 'bottom' }), 0],
  ['a paint in a shape', (content) => content.background(Color.blue, { in: Capsule() }), 0],
  ['a view', (content) => content.background(Color.blue.padding(0)), 0],
])('only a plain paint runs on past the safe area as a background: %s', async (_, backed, alpha) => {
  expect(alphaAt(await stageOf(backed(Color.clear), { safeAreaInsets }), 50, 10)).toBe(alpha);
});

test('a GeometryReader reports the insets, and none once it ignores them', async () => {
  const seen = [];
  const reader = GeometryReader((proxy) => void seen.push(proxy.safeAreaInsets));
  await stageOf(reader.safeAreaPadding('top', 4), { safeAreaInsets });
  await stageOf(reader.ignoresSafeArea({ edges: 'vertical' }), { safeAreaInsets });
  expect(seen).toEqual([
    { top: 24, leading: 5, bottom: 10, trailing: 0 },
    { top: 0, leading: 5, bottom: 0, trailing: 0 },
  ]);
});

test.each([
  [{ edge: 'bottom' }, [0, 0, 100, 82], [45, 90]],
  [{ edge: 'top', alignment: 'trailing', spacing: 0 }, [0, 10, 100, 90], [90, 0]],
  [{ edge: 'leading', alignment: 'bottom', spacing: null }, [18, 0, 82, 100], [0, 90]],
  [{ edge: 'trailing', spacing: -4 }, [0, 0, 94, 100], [90, 45]],
])('safeAreaInset(%o) puts its view at the edge, and shrinks the content', async (options, content, corner) => {
  const stage = await stageOf(fill().safeAreaInset(options, square('bar')));
  expect([boxOf(stage, 'a'), boxOf(stage, 'bar').slice(0, 2)]).toEqual([content, corner]);
});

test('insets add up, and each member of a group gets its own', async () => {
  const inset = (content, id) => content.safeAreaInset({ edge: 'top', spacing: 0 }, bar(10, id));
  const nested = await stageOf(inset(inset(fill().background(fill('b').ignoresSafeArea()), 'x'), 'y'), {
    safeAreaInsets,
  });
  expect(['y', 'x', 'a', 'b'].map((id) => boxOf(nested, id)[1])).toEqual([20, 30, 40, 0]);
  const each = await stageOf(
    VStack(
      { spacing: 0 },
      inset(
        ForEach(['a', 'b'], (id) => fill(id)),
        'x',
      ),
    ),
  );
  expect(['a', 'b'].map((id) => boxOf(each, id)[1])).toEqual([10, 60]);
});

test('content glides as a bar grows, and a view that ignores the bar stays still', async () => {
  const height = state(10);
  const Page = view(() =>
    ZStack(fill('back').ignoresSafeArea(), fill()).safeAreaInset({ edge: 'top', spacing: 0 }, bar(height.value)),
  );
  const stage = await stageOf(Page());
  animate(height, 50);
  await stage.advance(0.5);
  expect([boxOf(stage, 'a'), boxOf(stage, 'back')]).toEqual([
    [0, 30, 100, 70],
    [0, 0, 100, 100],
  ]);
});

test('a bar that is not there takes no room', async () => {
  expect(boxOf(await stageOf(fill().safeAreaInset({ edge: 'bottom' }, false)), 'a')).toEqual([0, 0, 100, 100]);
});

test('leading is on the right in a right-to-left layout', async () => {
  const content = ZStack(fill(), fill('b').ignoresSafeArea({ edges: 'leading' }));
  const stage = await stageOf(content, { safeAreaInsets, layoutDirection: 'rightToLeft' });
  expect([boxOf(stage, 'a'), boxOf(stage, 'b')]).toEqual([
    [0, 20, 95, 70],
    [0, 20, 100, 70],
  ]);
});

test('bad arguments name their call', async () => {
  expect(() => fill().safeAreaInset(bar(1))).toThrow(/safeAreaInset.*edge/);
  expect(() => fill().safeAreaInset({ edge: 'top', alignment: 'top' }, bar(1))).toThrow(/safeAreaInset.*alignment/);
  expect(() => fill().ignoresSafeArea('top')).toThrow(/ignoresSafeArea.*'top'/);
  await expect(stageOf(fill(), { safeAreaInsets: { left: 4 } })).rejects.toThrow(/safeAreaInsets.*leading/);
});
