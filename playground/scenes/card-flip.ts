import {
  Angle,
  Animation,
  Color,
  Divider,
  Font,
  HStack,
  Icon,
  RoundedRectangle,
  Spacer,
  scene,
  Text,
  tunable,
  useState,
  VStack,
  view,
  withAnimation,
} from 'kinetree';
import { Clock, Compass, Footprints, Mountain } from 'lucide';
import { badge } from './support/controls.js';
import { artwork, backdrop, palette, shade, surface } from './support/theme.js';

const front = artwork(0).overlay(
  { alignment: 'bottomLeading' },
  VStack(
    { alignment: 'leading', spacing: 2 },
    Text('Violet hills').font('title').bold(),
    Text('Tap to turn over').font('footnote').opacity(0.7),
  )
    .foregroundStyle(Color.white)
    .padding(24),
);

const fact = (icon: typeof Clock, name: string, value: string) => [
  Divider(),
  HStack(
    { spacing: 10 },
    Icon(icon).foregroundStyle(palette.indigo),
    Text(name).foregroundStyle('secondary'),
    Spacer(),
    Text(value).bold(),
  ),
];

const back = VStack(
  { spacing: 14 },
  badge(Icon(Compass), palette.indigo, 64),
  Text('The sunset loop').font('title2').bold().padding('bottom', 10),
  fact(Footprints, 'Distance', '14 km'),
  fact(Mountain, 'Climb', '620 m'),
  fact(Clock, 'Time', '4 h 30'),
)
  .font(Font.system({ size: 16 }))
  .padding(28)
  .frame({ maxHeight: Infinity })
  .background(surface);

/** Its angle is animatable, so the faces swap just when the card is edge on. */
const TwoSided = view(
  { animatable: ['degrees'] },
  ({ degrees, perspective }: { degrees: number; perspective: number }) => {
    const showsBack = Math.abs(degrees) > 90;
    const turn = Angle.degrees(showsBack ? degrees - 180 : degrees);
    return (showsBack ? back : front)
      .frame({ width: 280, height: 380 })
      .cornerRadius(24)
      .background(RoundedRectangle({ cornerRadius: 24 }).fill(surface).shadow({ color: shade, radius: 6, y: 5 }))
      .accessibilityIdentifier('card')
      .rotation3DEffect(turn, { axis: { y: 1 }, perspective });
  },
);

const script = [0.1, 1.7].map((at) => ({ at, tap: 'card' }));

export default scene({ width: 380, height: 500, duration: 3.2, background: backdrop, script }, () => {
  const flip = tunable('flip', Animation.easeInOut({ duration: 0.8 }));
  const perspective = tunable('perspective', 0.5, { min: 0, max: 1, step: 0.05 });
  const isFlipped = useState(false);

  return TwoSided({ degrees: isFlipped.value ? 180 : 0, perspective }).onTapGesture(() =>
    withAnimation(flip, () => {
      isFlipped.value = !isFlipped.value;
    }),
  );
});
