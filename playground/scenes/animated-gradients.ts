import {
  Angle,
  Animation,
  Capsule,
  Circle,
  Color,
  Font,
  HStack,
  Icon,
  RoundedRectangle,
  scene,
  Text,
  tunable,
  useState,
  type View,
  VStack,
  withAnimation,
} from 'kinetree';
import { AnimatableAngularGradient, AnimatableLinearGradient, AnimatableRadialGradient } from 'kinetree/effects';
import { Sparkles } from 'lucide';
import { backdrop, captioned, palette } from './support/theme.js';

const { amber, rose, sky, indigo } = palette;

const tile = (name: string, gradient: View) =>
  captioned(name, gradient.frame({ width: 128, height: 128 }).accessibilityIdentifier(name));

export default scene({ width: 360, height: 460, duration: 4, background: backdrop }, () => {
  const animation = tunable('blend', Animation.easeInOut({ duration: 2 }).repeatForever());
  const endRadius = tunable('radius', 72, { min: 10, max: 160, step: 2 });
  const progress = useState(0);
  const blend = { startColors: [amber, rose, indigo], endColors: [rose, indigo, sky], progress: progress.value };
  const loop = { ...blend, startColors: [amber, rose, indigo, amber], endColors: [rose, indigo, sky, rose] };
  const rounded = RoundedRectangle({ cornerRadius: 28 });

  return VStack(
    { spacing: 20 },
    HStack(
      { spacing: 28 },
      tile('Linear', AnimatableLinearGradient({ ...blend, shape: rounded })),
      tile('Radial', AnimatableRadialGradient({ ...blend, shape: rounded, endRadius })),
    ),
    HStack(
      { spacing: 28 },
      tile('Full turn', AnimatableAngularGradient({ ...loop, shape: Circle(), angle: Angle.degrees(-90) })),
      tile(
        'Start to end',
        AnimatableAngularGradient({ ...blend, startAngle: Angle.degrees(135), endAngle: Angle.degrees(405) }).mask(
          Circle()
            .inset(12)
            .trim({ to: 0.75 })
            .rotation(Angle.degrees(135))
            .stroke({ lineWidth: 24, lineCap: 'round' }),
        ),
      ),
    ),
    HStack(Icon(Sparkles), Text('Behind any view'))
      .font(Font.system({ size: 17, weight: 'semibold' }))
      .foregroundStyle(Color.white)
      .frame({ width: 284, height: 52 })
      .background(
        AnimatableLinearGradient({ ...blend, shape: Capsule(), startPoint: 'leading', endPoint: 'trailing' }),
      ),
  ).onAppear(() =>
    withAnimation(animation, () => {
      progress.value = 1;
    }),
  );
});
