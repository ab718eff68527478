import {
  Animation,
  AsyncImage,
  Button,
  Capsule,
  Color,
  type Content,
  Font,
  ForEach,
  GeometryReader,
  HStack,
  Icon,
  LinearGradient,
  ScrollView,
  scene,
  Text,
  tunable,
  useNamespace,
  useState,
  type View,
  VStack,
  withAnimation,
} from 'kinetree';
import { Check, Mountain, Plus } from 'lucide';
import { badge } from './support/controls.js';
import { artworkURL, backdrop, card, palette, track } from './support/theme.js';
import { TRAIL_NOTES, TRAILS, trailRow } from './support/trails.js';

const [TALL, SHORT] = [220, 120];
const PICTURE = artworkURL(0, { width: 760, height: 440 });

const scrim = LinearGradient({
  colors: [Color('#24175cb0'), Color.clear],
  startPoint: 'leading',
  endPoint: { x: 0.65, y: 0.5 },
});

const script = [
  { at: 0.1, scroll: { x: 190, y: 380 }, by: { y: 110 }, duration: 1 },
  { at: 2.4, scroll: { x: 190, y: 380 }, by: { y: -110 }, duration: 1 },
];

export default scene({ width: 380, height: 520, duration: 4.5, background: backdrop, script }, () => {
  const fly = tunable('fly', Animation.smooth({ duration: 0.45 }));
  const threshold = tunable('threshold', -80, { min: -160, max: -10, step: 5 });
  const namespace = useNamespace();
  const offset = useState(0);
  const collapsed = useState(false);
  const isGoing = useState(false);
  const isCollapsed = collapsed.value;

  const follow = (_: number, y: number): void => {
    offset.value = y;
    withAnimation(fly, () => {
      collapsed.value = y < threshold;
    });
  };
  const flying = (id: string, content: View): View =>
    content
      .fixedSize()
      .accessibilityIdentifier(id)
      .matchedGeometryEffect({ id, in: namespace, properties: 'position' });

  const heading = (font: Font): View =>
    HStack(
      { spacing: 12 },
      flying('icon', badge(Icon(Mountain), palette.coral, 44)),
      VStack(
        { alignment: 'leading', spacing: 2 },
        flying('title', Text('Sunrise walk').font(font)),
        flying('date', Text('Saturday 14 June').font('footnote').opacity(0.7)),
      ),
    );

  const button = (...label: Content[]): View => {
    const action = (): void => {
      isGoing.value = !isGoing.value;
    };
    const plate = Capsule()
      .fill(palette.indigo)
      .accessibilityIdentifier('button')
      .matchedGeometryEffect({ id: 'plate', in: namespace });
    return Button(
      { action },
      flying('label', HStack(label)).frame({ maxWidth: Infinity, maxHeight: Infinity }).background(plate),
    ).buttonStyle(({ label }) => label.font('headline').foregroundStyle(Color.white));
  };
  const mark = Icon(isGoing.value ? Check : Plus);

  const header = AsyncImage(
    { url: PICTURE },
    (image) => image.resizable().scaledToFill(),
    () => track,
  )
    .frame({ width: 380, height: Math.max(SHORT, TALL + offset.value) })
    .clipped()
    .accessibilityIdentifier('header')
    .overlay(scrim.opacity(isCollapsed ? 1 : 0))
    .overlay(
      { alignment: 'bottomLeading' },
      isCollapsed && heading(Font.title3.bold()).foregroundStyle(Color.white).padding(20),
    )
    .allowsHitTesting(false);

  const page = VStack(
    { alignment: 'leading', spacing: 16 },
    !isCollapsed && heading(Font.title2.bold()),
    !isCollapsed &&
      button(mark, Text(isGoing.value ? 'Going' : 'Join'))
        .frame({ height: 46 })
        .zIndex(1),
    Text(TRAIL_NOTES).font('subheadline').foregroundStyle('secondary'),
    ForEach(TRAILS, (trail) => card(trailRow(trail), { padding: 8 })),
  )
    .padding({ top: TALL + 20, leading: 20, trailing: 20, bottom: 20 })
    .background(GeometryReader((proxy) => Color.clear.onChange(proxy.frame('scrollView').y, follow)));

  return ScrollView(page)
    .overlay({ alignment: 'top' }, header)
    .overlay({ alignment: 'bottomTrailing' }, isCollapsed && button(mark).frame({ width: 56, height: 56 }).padding(20));
});
