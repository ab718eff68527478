import {
  Angle,
  Animation,
  HStack,
  modifier,
  Path,
  type Rect,
  RoundedRectangle,
  type Size,
  scene,
  shape,
  Transition,
  tunable,
  useState,
  type View,
  VStack,
  withAnimation,
} from 'kinetree';
import { artwork, backdrop, track } from './support/theme.js';
import { tile } from './support/tile.js';

/** At 1, the circle reaches the corners. */
const Aperture = shape(
  { animatable: ['opening'] },
  ({ x, y, width, height }: Rect, { opening }: { opening: number }) => {
    const size = Math.hypot(width, height) * opening;
    return Path().addEllipse({ x: x + (width - size) / 2, y: y + (height - size) / 2, width: size, height: size });
  },
);

const iris = Transition((content, phase) => content.clipShape(Aperture({ opening: phase === 'identity' ? 1 : 0 })));

const turned = modifier((content, { degrees }: { degrees: number }) =>
  content.rotationEffect(Angle.degrees(degrees), { anchor: 'topLeading' }).clipped(),
);
const pivot = Transition.modifier({ active: turned({ degrees: -90 }), identity: turned({ degrees: 0 }) });

const twirl = (degrees: number): Transition =>
  Transition((content, phase) =>
    content
      .compositingGroup()
      .opacity(phase === 'identity' ? 1 : 0)
      .rotationEffect(Angle.degrees({ willAppear: degrees, identity: 0, didDisappear: -degrees }[phase])),
  );

export default scene({ width: 380, height: 460, duration: 4.8, background: backdrop }, () => {
  const animation = tunable('transition', Animation.easeInOut({ duration: 0.8 }));
  const degrees = tunable('twirl', 30, { min: 0, max: 180, step: 5 });
  const isShown = useState(false);
  const toggle = (): void =>
    withAnimation(animation, () => {
      isShown.value = !isShown.value;
    });

  const exhibit = (name: string, index: number, size: Size, transition: Transition): View =>
    tile(
      name,
      RoundedRectangle({ cornerRadius: 14 })
        .fill(track)
        .overlay(isShown.value && artwork(index).cornerRadius(14).accessibilityIdentifier(name).transition(transition))
        .frame(size),
    );
  const square = { width: 120, height: 120 };

  return VStack(
    { spacing: 12 },
    exhibit('iris', 0, { width: 316, height: 160 }, iris),
    HStack({ spacing: 12 }, exhibit('pivot', 3, square, pivot), exhibit('twirl', 2, square, twirl(degrees))),
  )
    .padding(16)
    .onAppear(toggle)
    .onTimer({ every: 1.2 }, toggle);
});
