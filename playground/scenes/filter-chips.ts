import {
  Angle,
  Animation,
  Button,
  Capsule,
  Color,
  Font,
  ForEach,
  HStack,
  Icon,
  type Point,
  ScrollView,
  Spacer,
  scene,
  Text,
  Transition,
  tunable,
  useState,
  type View,
  VStack,
  withAnimation,
  ZStack,
} from 'kinetree';
import { X } from 'lucide';
import { pill } from './support/controls.js';
import { accent, backdrop, card, palette } from './support/theme.js';
import { TRAILS, type Trail, trailRow } from './support/trails.js';

const WIDTH = 340;
const [GAP, CHIP_HEIGHT] = [8, 32];

const popIn = Transition((content, phase) =>
  content.scaleEffect(phase === 'identity' ? 1 : 0.2).rotationEffect(Angle.degrees(phase === 'identity' ? 0 : -20)),
);

const chip = ({ id, terrain, icon }: Trail): View =>
  HStack({ spacing: 6 }, Icon(icon), Text(terrain), Icon(X).opacity(0.7))
    .font(Font.system({ size: 13, weight: 'semibold' }))
    .foregroundStyle(Color.white)
    .padding('horizontal', 12)
    .frame({ height: CHIP_HEIGHT })
    .background(accent([0, 1, 3, 2, 4, 5][id]), { in: Capsule() })
    .fixedSize();

/** Where chips of these widths go. Guides must be pure, so they cannot keep a running total themselves. */
function wrap(widths: number[]): Point[] {
  let next = { x: 0, y: 0 };
  return widths.map((width) => {
    const place = next.x + width > WIDTH ? { x: 0, y: next.y + CHIP_HEIGHT + GAP } : next;
    next = { x: place.x + width + GAP, y: place.y };
    return place;
  });
}

const script = [
  ...[0.1, 1.2].map((at) => ({ at, tap: 'add' })),
  { at: 2.6, tap: 'chip-1' },
  { at: 3.6, tap: 'chip-0' },
];

export default scene({ width: 380, height: 520, duration: 5, background: backdrop, script }, () => {
  const pop = tunable('pop in', Animation.interpolatingSpring({ stiffness: 20, damping: 3 }).speed(2.5));
  const settle = tunable('filter', Animation.smooth({ duration: 0.4 }));
  const chosen = useState(TRAILS.slice(0, 3));
  const widths = useState<Record<number, number>>({});
  const choose = (trails: Trail[]): void =>
    withAnimation(settle, () => {
      chosen.value = trails;
    });
  const unused = TRAILS.filter((trail) => !chosen.value.includes(trail));
  const places = wrap(chosen.value.map(({ id }) => widths.value[id] ?? 0));

  const ruler = ForEach(TRAILS, (trail) =>
    chip(trail).onGeometryChange(
      ({ size }) => size.width,
      (width) => {
        widths.value = { ...widths.value, [trail.id]: width };
      },
    ),
  );

  const chips = ForEach(chosen.value, (trail, index) =>
    chip(trail)
      .accessibilityIdentifier(`chip-${trail.id}`)
      .onTapGesture(() => choose(chosen.value.filter((other) => other !== trail)))
      .transition(Transition.asymmetric({ insertion: popIn.animation(pop), removal: Transition.scale() }))
      .alignmentGuide('leading', () => -places[index].x)
      .alignmentGuide('top', () => -places[index].y),
  );

  const results = ForEach(
    TRAILS.filter((trail) => chosen.value.includes(trail)),
    (trail) =>
      card(trailRow(trail), { padding: 8 })
        .accessibilityIdentifier(`trail-${trail.id}`)
        .transition(Transition.scale(0.8).combined(Transition.opacity)),
  );

  return VStack(
    { alignment: 'leading', spacing: 14 },
    HStack(
      Text('Terrain').font('title').bold(),
      Spacer(),
      Button('Add', () => choose([...chosen.value, unused[0]]))
        .buttonStyle(pill(palette.indigo))
        .disabled(unused.length === 0)
        .accessibilityIdentifier('add'),
    ),
    ZStack({ alignment: 'topLeading' }, chips).zIndex(1),
    ScrollView(VStack({ spacing: 8 }, results)),
  )
    .frame({ width: WIDTH })
    .padding('top', 20)
    .background(ruler.hidden());
});
