import {
  CubicKeyframe,
  Ellipse,
  Font,
  KeyframeAnimator,
  LinearGradient,
  LinearKeyframe,
  Spring,
  SpringKeyframe,
  scene,
  Text,
  tunable,
  VStack,
} from 'kinetree';
import { backdrop, caption, palette, track } from './support/theme.js';

const title = Text('Lift off')
  .font(Font.system({ size: 60, weight: 'heavy' }))
  .foregroundStyle(
    LinearGradient({
      colors: [palette.indigo, palette.rose, palette.amber],
      startPoint: 'leading',
      endPoint: 'trailing',
    }),
  );

export default scene({ width: 380, height: 300, duration: 2.4, background: backdrop }, () => {
  const tracks = tunable('title', {
    scale: [
      SpringKeyframe(0.8, { duration: 0.3, spring: Spring.snappy({ duration: 0.25 }) }),
      SpringKeyframe(1.3, { duration: 0.7, spring: Spring.bouncy() }),
      SpringKeyframe(1, { duration: 1.4, spring: Spring.bouncy({ extraBounce: 0.2 }) }),
    ],
    y: [
      CubicKeyframe(12, { duration: 0.3, endVelocity: 0 }),
      CubicKeyframe(-80, { duration: 0.5, startVelocity: 0, endVelocity: 0 }),
      CubicKeyframe(8, { duration: 0.45, startVelocity: 0, endVelocity: 0 }),
      SpringKeyframe(0, { duration: 1.15, spring: Spring.bouncy() }),
    ],
    opacity: [
      LinearKeyframe(0.4, { duration: 0.3 }),
      LinearKeyframe(1, { duration: 0.3 }),
      LinearKeyframe(1, { duration: 1.8 }),
    ],
  });

  return VStack(
    { spacing: 28 },
    KeyframeAnimator(
      { initialValue: { scale: 1, y: 0, opacity: 1 }, repeating: true },
      ({ scale, y, opacity }) =>
        VStack(
          { spacing: 6 },
          title.accessibilityIdentifier('title').scaleEffect(scale).offset({ y }).opacity(opacity),
          Ellipse()
            .fill(track)
            .frame({ width: 200, height: 12 })
            .scaleEffect(1 + y / 160),
        ),
      tracks,
    ),
    caption('Scale springs, offset curves, opacity runs straight'),
  ).padding('top', 80);
});
