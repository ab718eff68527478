import {
  AnyLayout,
  Color,
  Divider,
  Grid,
  GridLayout,
  GridRow,
  HStack,
  HStackLayout,
  layout,
  Spacer,
  state,
  useState,
  VStack,
  VStackLayout,
  view,
  ZStack,
  ZStackLayout,
} from 'kinetree';
import { expect, test, vi } from 'vitest';
import { alphaAt, animate, holdings, square } from '../../support/animation.js';
import { boxOf, stageOf } from '../../support/stages.js';
import { GREEDY, Leaf, laidOut, proposing } from '../probes.js';

const Stairs = layout({
  sizeThatFits: () => ({ width: 100, height: 100 }),
  placeSubviews(_bounds, _proposal, subviews, { step = 30 }: { step?: number }) {
    for (const [index, subview] of subviews.entries()) subview.place({ x: index * step, y: index * step });
  },
});

/** A stage whose layout is the state's. */
async function switching(first, content: () => unknown, offer: number | null = null) {
  const chosen = state(first);
  const stage = await stageOf(proposing(view(() => AnyLayout(chosen.value)(content()))(), offer, offer));
  return { chosen, stage };
}

test.each([
  ['HStack', HStackLayout, HStack, { alignment: 'bottom', spacing: 3 }],
  ['VStack', VStackLayout, VStack, { alignment: 'trailing', spacing: null }],
  ['ZStack', ZStackLayout, ZStack, { alignment: 'topTrailing' }],
  ['Grid', GridLayout, Grid, { alignment: 'top', verticalSpacing: 2 }],
])('the layout of %s is that container’s', async (_, Layout, Container, options) => {
  const content = [
    GridRow(Leaf('a', GREEDY, 5), Spacer(), Leaf('b', 20, [5, 9, 30])),
    Divider().accessibilityIdentifier('c'),
  ];
  const frames = async (made) => ['root', 'a', 'b', 'c'].map((await laidOut(made, 90, 70)).box);
  const expected = await frames(Container(options, content));
  expect(await frames(AnyLayout(Layout(options))(content))).toEqual(expected);
  expect(await frames(Layout(options)(content))).toEqual(expected);
  expect(await frames(Layout(options, content))).toEqual(expected);
});

test('views keep their state and glide when the layout is swapped, and a second swap blends in', async () => {
  const onAppear = vi.fn();
  const Growing = view(() => {
    const side = useState(10);
    return square('b', side.value)
      .onAppear(onAppear)
      .onTapGesture(() => (side.value += 10));
  });
  const row = HStackLayout({ alignment: 'top', spacing: 30 });
  const { chosen, stage } = await switching(row, () => [square('a'), Growing()]);
  stage.tap({ x: 45, y: 5 });
  animate(chosen, VStackLayout({ alignment: 'leading', spacing: 30 }));
  await stage.advance(0.5);
  expect([boxOf(stage, 'b'), alphaAt(stage, 30, 30)]).toEqual([[20, 20, 20, 20], 255]);
  animate(chosen, row);
  await stage.advance(0.25);
  // The first move has come to (10, 30), and the second is a quarter of the way from there to (40, 0).
  expect(boxOf(stage, 'b')).toEqual([17.5, 22.5, 20, 20]);
  expect(onAppear).toHaveBeenCalledTimes(1);
});

test('it takes a custom layout, bare or with props, and swaps it for a grid', async () => {
  const { chosen, stage } = await switching(Stairs, () => GridRow(square('a'), square('b')));
  const corners = [];
  for (const next of [Stairs, Stairs({ step: 5 }), GridLayout(), AnyLayout(VStackLayout())]) {
    chosen.value = next;
    corners.push(boxOf(stage, 'b').slice(0, 2).join());
  }
  expect(corners).toEqual(['30,30', '5,5', '18,0', '0,18']);
});

test('spacers and dividers turn with the stack', async () => {
  const content = () => [Divider().accessibilityIdentifier('d').padding(0), Spacer().accessibilityIdentifier('s')];
  const { chosen, stage } = await switching(HStackLayout(), content, 50);
  const sizes = () => ['d', 's'].flatMap((id) => boxOf(stage, id).slice(2));
  expect(sizes()).toEqual([1, 50, 49, 0]);
  chosen.value = VStackLayout();
  expect(sizes()).toEqual([50, 1, 0, 49]);
});

test('it follows children that grow, come and go, and keeps nothing of a layout that it has dropped', async () => {
  const [side, hasThird] = [state(10), state(false)];
  const First = view(() => square('a', side.value));
  const Third = view(() => hasThird.value && square('c'));
  const { chosen, stage } = await switching(HStackLayout({ spacing: 0 }), () => [First(), Third(), square('b')]);
  const before = holdings(stage);
  side.value = 30;
  expect(boxOf(stage, 'b')[0]).toBe(30);
  hasThird.value = true;
  expect(boxOf(stage, 'b')[0]).toBe(40);
  hasThird.value = false;
  chosen.value = Stairs;
  await stage.advance(1);
  expect(holdings(stage)).toEqual(before);
});

test('a fault in one layout ends when it is swapped for a sound one', async () => {
  const Broken = layout({ sizeThatFits: () => null, placeSubviews() {} });
  const [chosen, onError] = [state<unknown>(HStackLayout()), vi.fn()];
  const stage = await stageOf(view(() => AnyLayout(chosen.value)(square('a')))(), { onError });
  chosen.value = Broken;
  await stage.advance(0);
  expect(String(onError.mock.calls[0][0])).toMatch(/sizeThatFits/);
  chosen.value = Stairs;
  expect(alphaAt(stage, 5, 5)).toBe(255);
});

test('what is no layout is refused', () => {
  expect(() => AnyLayout(Color.red)).toThrow(/AnyLayout.*HStackLayout\(\)/);
  expect(() => AnyLayout(HStack(Color.red))).toThrow(/without content/);
});
