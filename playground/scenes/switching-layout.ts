import {
  type Anchor,
  Animation,
  AnyLayout,
  Capsule,
  Color,
  ForEach,
  GeometryReader,
  GridLayout,
  GridRow,
  HStack,
  HStackLayout,
  layout,
  preferenceKey,
  type Rect,
  RoundedRectangle,
  scene,
  Text,
  tunable,
  useState,
  type View,
  VStack,
  VStackLayout,
  withAnimation,
} from 'kinetree';
import { accent, backdrop, surface, track } from './support/theme.js';

const Ring = layout<{ radius: number }>({
  sizeThatFits: (_proposal, _subviews, { radius }) => ({ width: 2 * radius, height: 2 * radius }),
  placeSubviews({ x, y }, _proposal, subviews, { radius }) {
    subviews.forEach((subview, index) => {
      const angle = (2 * Math.PI * index) / subviews.length;
      const point = { x: x + radius * (1 + Math.sin(angle)), y: y + radius * (1 - Math.cos(angle)) };
      subview.place(point, { anchor: 'center' });
    });
  },
});

const LAYOUTS = {
  Row: AnyLayout(HStackLayout({ spacing: 8 })),
  Grid: AnyLayout(GridLayout({ horizontalSpacing: 16, verticalSpacing: 16 })),
  Ring: AnyLayout(Ring({ radius: 100 })),
  Column: AnyLayout(VStackLayout({ spacing: 4 })),
};
type Name = keyof typeof LAYOUTS;

/** The chosen tab hands its bounds up, for the thumb behind all of them. */
const chosenTab = preferenceKey<Anchor<Rect> | null>({ defaultValue: null, reduce: (value, next) => value ?? next });

const thumb = (anchor: Anchor<Rect> | null): View | null =>
  anchor &&
  GeometryReader((proxy) => {
    const { x, y, width, height } = proxy.resolve(anchor);
    return Capsule().fill(surface).frame({ width, height }).accessibilityIdentifier('thumb').offset({ x, y });
  });

const tile = (index: number): View =>
  RoundedRectangle({ cornerRadius: 13 })
    .fill(accent(index).gradient)
    .overlay(
      Text(String(index + 1))
        .font('title3')
        .bold()
        .foregroundStyle(Color.white),
    )
    .frame({ width: 48, height: 48 })
    .accessibilityIdentifier(`tile-${index}`);

const script = [
  { at: 0.1, tap: 'Grid' },
  { at: 1.3, tap: 'Ring' },
  { at: 2.5, tap: 'Column' },
  { at: 3.7, tap: 'Row' },
];

export default scene({ width: 380, height: 420, duration: 5, background: backdrop, script }, () => {
  const spring = tunable('spring', Animation.spring({ duration: 0.6, bounce: 0.2 }));
  const chosen = useState<Name>('Row');

  const tab = (name: Name): View =>
    Text(name)
      .font('subheadline')
      .fontWeight('semibold')
      .padding('horizontal', 18)
      .frame({ height: 32 })
      .accessibilityIdentifier(name)
      .anchorPreference({ key: chosenTab, value: 'bounds' }, (anchor) => (name === chosen.value ? anchor : null))
      .contentShape(Capsule())
      .onTapGesture(() =>
        withAnimation(spring, () => {
          chosen.value = name;
        }),
      );

  // To any layout but a grid, a row is only a group.
  const rows = ForEach(2, (row) => GridRow(ForEach(3, (column) => tile(3 * row + column))));

  return VStack(
    { spacing: 0 },
    LAYOUTS[chosen.value](rows).frame({ maxWidth: Infinity, maxHeight: Infinity }),
    HStack({ spacing: 0 }, ForEach(Object.keys(LAYOUTS) as Name[], tab))
      .backgroundPreferenceValue(chosenTab, thumb)
      .padding(4)
      .background(track, { in: Capsule() }),
  ).padding(20);
});
