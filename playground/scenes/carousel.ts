import {
  Animation,
  Capsule,
  Color,
  ForEach,
  HStack,
  LazyHStack,
  ScrollView,
  scene,
  Text,
  tunable,
  useState,
  type View,
  VStack,
  withAnimation,
} from 'kinetree';
import { artwork, backdrop, caption, palette, track } from './support/theme.js';

const PLACES = ['Dusk ridge', 'Blue bay', 'Ochre dunes', 'Green valley', 'Night pass', 'Rose hills'];

const page = (place: string, index: number): View =>
  artwork(index)
    .overlay({ alignment: 'bottomLeading' }, Text(place).font('title2').bold().foregroundStyle(Color.white).padding())
    .cornerRadius(22)
    .padding('horizontal', 20)
    .containerRelativeFrame('horizontal')
    .accessibilityIdentifier(`page-${index}`);

const thumbnail = (index: number): View =>
  artwork(index + 2)
    .cornerRadius(14)
    .containerRelativeFrame('horizontal', { count: 3, spacing: 10 })
    .accessibilityIdentifier(`thumbnail-${index}`);

const script = [
  { at: 0.1, drag: 'pages', by: { x: -90 }, duration: 0.15 },
  { at: 1.2, drag: 'pages', by: { x: -110 }, duration: 0.8 },
  { at: 2.6, drag: 'shelf', by: { x: -120 }, duration: 0.2 },
  { at: 3.6, tap: 'dot-4' },
  { at: 4.8, drag: 'shelf', by: { x: 150 }, duration: 0.2 },
  { at: 5.4, tap: 'dot-0' },
];

export default scene({ width: 360, height: 400, duration: 6.4, background: backdrop, script }, () => {
  const glide = tunable('glide', Animation.smooth());
  const shown = useState<string | null>(PLACES[0]);
  const dot = (place: string, index: number): View =>
    Capsule()
      .fill(place === shown.value ? palette.indigo : track)
      .frame({ width: place === shown.value ? 24 : 8, height: 8 })
      .accessibilityIdentifier(`dot-${index}`)
      .onTapGesture(() =>
        withAnimation(glide, () => {
          shown.value = place;
        }),
      );

  return VStack(
    { spacing: 14 },
    ScrollView('horizontal', LazyHStack({ spacing: 0 }, ForEach(PLACES, page)).scrollTargetLayout())
      .scrollTargetBehavior('paging')
      .scrollPosition({ id: shown })
      .frame({ height: 210 })
      .accessibilityIdentifier('pages'),
    HStack(ForEach(PLACES, dot)).animation(Animation.snappy({ duration: 0.3 }), { value: shown.value }),
    caption('Aligned to its views').frame({ maxWidth: Infinity, alignment: 'leading' }).padding('leading', 30),
    ScrollView('horizontal', LazyHStack({ spacing: 10 }, ForEach(12, thumbnail)).scrollTargetLayout())
      .scrollTargetBehavior('viewAligned')
      .contentMargins('horizontal', 30)
      .frame({ height: 84 })
      .accessibilityIdentifier('shelf'),
  ).scrollIndicators('hidden');
});
