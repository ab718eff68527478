import fc from 'fast-check';
import {
  AnyLayout,
  Color,
  Divider,
  EnvironmentValues,
  ForEach,
  GeometryReader,
  Grid,
  GridLayout,
  GridRow,
  HStackLayout,
  layout,
  layoutValueKey,
  preferenceKey,
  Spacer,
  state,
  VStackLayout,
  view,
  withAnimation,
  ZStackLayout,
} from 'kinetree';
import { createStage } from 'kinetree/node';
import { expect, test } from 'vitest';
import { holdings, linear } from '../support/animation.js';
import { difference } from '../support/stages.js';

// Each node of a tree is a view of its own that reads one small number, so an edit reaches only that node's body.

const depth = layoutValueKey(0);
const Steps = layout({
  makeCache: (subviews) => subviews.map((subview) => subview.layoutValue(depth)),
  sizeThatFits: (_proposal, subviews) => ({ width: 12 * subviews.length, height: 30 }),
  placeSubviews(_bounds, _proposal, subviews, _props, depths) {
    for (const [index, subview] of subviews.entries()) subview.place({ x: 12 * index, y: depths[index] });
  },
});
const marks = preferenceKey({ defaultValue: [], reduce: (value, next) => [...value, ...next] });
const tint = (n: number) => Color({ hue: n / 5, saturation: 1, brightness: 0.8, opacity: 0.5 });
const outlines = (anchors) =>
  GeometryReader((proxy) =>
    anchors.map((anchor) => {
      const { x, y, width, height } = proxy.resolve(anchor);
      return tint(4).frame({ width, height }).offset({ x, y });
    }),
  );

const LEAVES = [
  (n) => tint(n).frame({ width: 4 + 6 * n, height: 20 - 4 * n }),
  (n) => tint(n).frame({ maxWidth: 10 + 20 * n, minHeight: n }),
  (n) => n % 2 === 0 && tint(n),
  (n) => Spacer({ minLength: 3 * n }),
  () => Divider(),
];
const MODIFIERS = [
  (content, n) => content.gridCellColumns(n),
  (content, n) => content.gridCellAnchor({ x: n / 3, y: 0 }),
  (content, n) => content.gridColumnAlignment(n % 2 ? 'leading' : 'trailing'),
  (content, n) => content.gridCellUnsizedAxes(['horizontal', 'vertical'].slice(n)),
  (content, n) => content.layoutValue({ key: depth, value: 5 * n }),
  (content, n) => content.layoutPriority(n % 2),
  (content, n) => content.offset({ x: 3 * n }),
  (content, n) => content.safeAreaPadding('leading', 4 * n),
  (content, n) =>
    content.safeAreaInset({ edge: n % 2 ? 'top' : 'trailing' }, tint(n).frame({ width: 5, height: 5 + n })),
  (content, n) => content.ignoresSafeArea({ edges: ['top', 'leading', 'vertical'].slice(n) }),
  (content, n) => content.background(tint(n)),
  (content, n) => content.environment(EnvironmentValues.layoutDirection, n % 2 ? 'rightToLeft' : 'leftToRight'),
  (content, n) => content.anchorPreference({ key: marks, value: 'bounds' }, (anchor) => (n % 2 ? [] : [anchor])),
  (content) => content.overlayPreferenceValue(marks, outlines),
  (content, n) =>
    content.visualEffect((inner, proxy) =>
      n % 2 ? inner.opacity(0.5) : inner.offset({ y: proxy.frame('global').x / 8 }),
    ),
];
const CONTAINERS = [
  (children, n) => AnyLayout([HStackLayout(), VStackLayout(), ZStackLayout(), GridLayout(), Steps][n])(children),
  (children, n) => Grid({ horizontalSpacing: n }, children),
  (children, n) => GridRow({ alignment: n % 2 ? 'top' : null }, children),
  (children, n) =>
    ForEach(
      [...children.keys()]
        .reverse()
        .slice(n % 2)
        .sort(() => n - 2),
      (index) => children[index],
    ),
];

const { tree } = fc.letrec((tie) => {
  const kindOf = (kinds: unknown[]) => fc.nat(kinds.length - 1);
  return {
    tree: fc.oneof(
      { maxDepth: 6 },
      fc.record({ leaf: kindOf(LEAVES) }),
      { weight: 3, arbitrary: fc.record({ modifier: kindOf(MODIFIERS), content: tie('tree') }) },
      {
        weight: 2,
        arbitrary: fc.record({
          container: kindOf(CONTAINERS),
          children: fc.array(tie('tree'), { minLength: 1, maxLength: 3 }),
        }),
      },
    ),
  };
});

/** Makes the tree's view, and appends a state for each of its nodes. */
function build(node, numbers) {
  const number = state(numbers.length % 5);
  numbers.push(number);
  const content = node.content && build(node.content, numbers);
  const children = node.children?.map((child) => build(child, numbers));
  return view(() => {
    if (content) return MODIFIERS[node.modifier](content, number.value);
    return children ? CONTAINERS[node.container](children, number.value) : LEAVES[node.leaf](number.value);
  })();
}

/** Two rows of two trees, in a layout that may be swapped. */
const table = fc
  .array(fc.record({ container: fc.constant(2), children: fc.tuple(tree, tree) }), { minLength: 2, maxLength: 2 })
  .map((children) => ({ container: 0, children }));
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.boolean()), { minLength: 8, maxLength: 8 });
const OPTIONS = { width: 120, height: 120, safeAreaInsets: { top: 10, leading: 6 } };

test('after each edit, animated or not, a layout comes to rest as if it had been built that way', async () => {
  const property = fc.asyncProperty(table, fc.nat(4), edits, async (root, firstLayout, steps) => {
    const numbers = [];
    const content = build(root, numbers);
    numbers[0].value = firstLayout;
    const edited = await createStage(content, OPTIONS);
    for (const [index, value, isAnimated] of steps) {
      withAnimation(isAnimated ? linear() : null, () => (numbers[index % numbers.length].value = value));
      await edited.advance(1);
      const fresh = await createStage(content, OPTIONS);
      const [left, right] = [edited, fresh].map((stage) => [stage.pixels(), holdings(stage).observers]);
      fresh.dispose();
      expect([difference(left[0], right[0]).largest, left[1]]).toEqual([0, right[1]]);
    }
    edited.dispose();
  });
  await fc.assert(property, { numRuns: 100, seed: 1 });
});
