import {
  Animation,
  Circle,
  Font,
  ForEach,
  GridItem,
  HStack,
  Icon,
  LazyVGrid,
  LazyVStack,
  ScrollView,
  scene,
  Text,
  tunable,
  useState,
  type View,
  VStack,
} from 'kinetree';
import { SkeletonBar, SkeletonCircle, SkeletonText, shimmer, skeleton } from 'kinetree/effects';
import { Mountain } from 'lucide';
import { badge } from './support/controls.js';
import { artwork, backdrop, caption, captioned, card, palette } from './support/theme.js';

const ROWS = Array.from({ length: 20 }, (_, index) => index);
const glow = shimmer();
const title = (text: string) => Text(text).font(Font.system({ size: 15, weight: 'semibold' }));

const article = VStack(
  { alignment: 'leading', spacing: 6 },
  artwork(2).frame({ height: 84 }).cornerRadius(10).padding('bottom', 4),
  title('Dune crossing'),
  caption('Three days on foot, from well to well, under a copper sky.'),
);

const articleSkeleton = VStack(
  { alignment: 'leading', spacing: 10 },
  SkeletonBar({ height: 84, cornerRadius: 10 }),
  SkeletonBar({ width: 100, height: 16 }),
  SkeletonText({ lineHeight: 10, spacing: 7 }).accessibilityIdentifier('lines'),
).modifier(glow);

const profile = VStack(
  { spacing: 10 },
  SkeletonBar({ height: 70, cornerRadius: 10 }).accessibilityIdentifier('cover'),
  SkeletonCircle({ size: 52 })
    .accessibilityIdentifier('avatar')
    .background(Circle().inset(-4).blendMode('destinationOut'))
    .padding('top', -36),
  SkeletonBar({ width: 84, height: 14 }),
  SkeletonText({ lines: 2, lineHeight: 10, spacing: 7 }),
).modifier(glow);

const list = ScrollView(
  LazyVStack(
    { spacing: 12 },
    ForEach(ROWS, () =>
      HStack({ spacing: 10 }, SkeletonCircle({ size: 30 }), SkeletonText({ lines: 2, lineHeight: 9, spacing: 6 })),
    ),
  ),
).modifier(glow);

const grid = LazyVGrid(
  { columns: [GridItem.flexible({ spacing: 10 }), GridItem.flexible()], spacing: 10 },
  ForEach([0, 1, 2, 3], (index) =>
    VStack(
      { alignment: 'leading', spacing: 5 },
      SkeletonBar({ height: 38, cornerRadius: 8 }),
      SkeletonBar({ width: 44, height: 8 }),
    ).accessibilityIdentifier(`cell-${index}`),
  ),
).modifier(glow);

const row = HStack(
  { spacing: 12 },
  badge(Icon(Mountain), palette.mint, 36),
  VStack({ alignment: 'leading', spacing: 2 }, title('North ridge loop'), caption('Any view, redacted until it loads')),
).frame({ maxWidth: Infinity, alignment: 'leading' });

const panel = (name: string, content: View, height: number, shadow = false) =>
  captioned(name, card(content.frame({ width: 154, height, alignment: 'top' }), { padding: 12, shadow }));

const script = [{ at: 0.6, scroll: 'list', by: { y: 126 }, duration: 1 }];

export default scene({ width: 410, height: 520, duration: 3, background: backdrop, script }, () => {
  const animation = tunable('fade', Animation.easeInOut({ duration: 0.3 }));
  const wait = tunable('loading time', 2, { min: 0.5, max: 3, step: 0.1 });
  const loading = useState(true);

  return VStack(
    { spacing: 14 },
    HStack(
      { spacing: 14 },
      panel(
        'Card',
        article
          .modifier(skeleton({ loading: loading.value, placeholder: articleSkeleton, animation }))
          .accessibilityIdentifier('card'),
        166,
        true,
      ),
      panel('Profile', profile, 166),
    ),
    HStack({ spacing: 14 }, panel('List', list.accessibilityIdentifier('list'), 114), panel('Grid', grid, 114)),
    card(row.modifier(skeleton({ loading: loading.value, animation })), { padding: 12 }).frame({ width: 370 }),
  ).task(async ({ sleep }) => {
    await sleep(wait);
    loading.value = false;
  });
});
