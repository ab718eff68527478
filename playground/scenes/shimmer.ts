import {
  Animation,
  Color,
  Font,
  GeometryReader,
  HStack,
  Icon,
  LinearGradient,
  LinearKeyframe,
  modifier,
  Spacer,
  scene,
  Text,
  Toggle,
  tunable,
  useState,
  type View,
  VStack,
  withAnimation,
} from 'kinetree';
import { SkeletonCircle, SkeletonText, shimmer } from 'kinetree/effects';
import { ChevronsRight } from 'lucide';
import { artwork, backdrop, caption, card, palette } from './support/theme.js';

const colors = [Color.clear, Color.white.opacity(0.65), Color.clear];
const band = LinearGradient({ colors, startPoint: 'leading', endPoint: 'trailing' });

/** A band 200 wide, moved by a repeating keyframe animator. */
const keyframed = modifier((content, { duration }: { duration: number }) =>
  content.overlay(
    GeometryReader(({ size }) =>
      band
        .frame({ width: 200 })
        .keyframeAnimator({ initialValue: -200, repeating: true }, (view, x) => view.offset({ x }), [
          LinearKeyframe(size.width, { duration }),
        ]),
    ),
  ),
);

/** A band half as wide as the view, placed by an animatable number and masked by the view. */
const glint = modifier({ animatable: ['phase'] }, (content: View, { phase }: { phase: number }) =>
  content.overlay(
    LinearGradient({
      colors: [Color.clear, palette.amber, Color.clear],
      startPoint: { x: phase * 1.5 - 0.5, y: 0.5 },
      endPoint: { x: phase * 1.5, y: 0.5 },
    }).mask(content),
  ),
);

const script = [
  { at: 3, tap: 'switch' },
  { at: 3.6, tap: 'switch' },
];

export default scene({ width: 380, height: 440, duration: 4.5, background: backdrop, script }, () => {
  const duration = tunable('duration', 1.5, { min: 0.5, max: 4, step: 0.1 });
  const bandFraction = tunable('band', 0.4, { min: 0.1, max: 1, step: 0.05 });
  const sweep = tunable('glint', Animation.linear({ duration: 1.5 }).repeatForever({ autoreverses: false }));
  const active = useState(true);
  const phase = useState(0);

  return VStack(
    { alignment: 'leading', spacing: 10 },
    caption('Keyframe animator, a band of 200'),
    artwork(0)
      .modifier(keyframed({ duration }))
      .frame({ height: 100 })
      .cornerRadius(20)
      .accessibilityIdentifier('keyframed'),
    HStack(
      caption('repeatForever, a band of 40%'),
      Spacer(),
      Toggle('', { isOn: active }).fixedSize().accessibilityLabel('Shimmer').accessibilityIdentifier('switch'),
    ).padding('top', 4),
    card(
      HStack({ spacing: 14 }, SkeletonCircle({ size: 52 }), SkeletonText())
        .modifier(shimmer({ active: active.value, duration, bandFraction, highlight: Color.white }))
        .accessibilityIdentifier('repeating'),
    ),
    caption('Animatable modifier, masked by its content').padding('top', 12),
    card(
      HStack(Icon(ChevronsRight), Text('Slide to unlock'))
        .font(Font.system({ size: 28, weight: 'bold' }))
        .foregroundStyle(palette.indigo)
        .modifier(glint({ phase: phase.value }))
        .accessibilityIdentifier('animatable')
        .frame({ maxWidth: Infinity }),
    ),
  )
    .padding(24)
    .onAppear(() =>
      withAnimation(sweep, () => {
        phase.value = 1;
      }),
    );
});
