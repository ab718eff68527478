import {
  Animation,
  Capsule,
  Circle,
  type Color,
  HStack,
  scene,
  tunable,
  useState,
  type View,
  VStack,
  view,
  ZStack,
} from 'kinetree';
import { backdrop, caption, card, palette, track } from './support/theme.js';

const DISTANCE = 130;

const Lane = view(({ name, animation, color }: { name: string; animation: Animation; color: Color }) => {
  const hasStarted = useState(false);
  const x = hasStarted.value ? DISTANCE : 0;

  return HStack(
    caption(name).frame({ width: 116, alignment: 'leading' }),
    ZStack(
      { alignment: 'leading' },
      Capsule().fill(track).frame({ height: 4 }),
      Circle().strokeBorder(color.opacity(0.4), { lineWidth: 2 }).frame({ width: 18 }).offset({ x: DISTANCE }),
      Capsule()
        .fill(color.opacity(0.25))
        .frame({ width: 18 + x }),
      Circle().fill(color).frame({ width: 18 }).accessibilityIdentifier(name).offset({ x }),
    ).frame({ height: 18 }),
  )
    .animation(animation, { value: hasStarted.value })
    .onAppear(() => {
      hasStarted.value = true;
    });
});

function heat(color: Color, runners: Record<string, Animation>): View {
  const lanes = Object.entries(runners).map(([name, animation]) =>
    Lane({ name, animation: tunable(name, animation), color }),
  );
  return card(VStack({ spacing: 12 }, lanes));
}

export default scene({ width: 420, height: 500, duration: 4, background: backdrop }, () => {
  const lap = useState(0);
  const second = { duration: 1 };

  return VStack(
    { spacing: 12 },
    heat(palette.indigo, {
      linear: Animation.linear(second),
      easeIn: Animation.easeIn(second),
      easeOut: Animation.easeOut(second),
      easeInOut: Animation.easeInOut(second),
      timingCurve: Animation.timingCurve(0.8, 0, 0.1, 1.4, second),
    }),
    heat(palette.rose, {
      spring: Animation.spring({ response: 1, dampingFraction: 0.5 }),
      smooth: Animation.smooth(second),
      snappy: Animation.snappy(second),
      bouncy: Animation.bouncy(second),
      interpolatingSpring: Animation.interpolatingSpring({ stiffness: 60, damping: 2 }),
    }),
    heat(palette.mint, {
      delay: Animation.easeInOut(second).delay(0.5),
      speed: Animation.easeInOut(second).speed(2),
      repeatCount: Animation.easeInOut(second).repeatCount(3),
    }),
  )
    .padding('horizontal', 14)
    .id(lap.value)
    .onTimer({ every: tunable('seconds a lap', 4, { min: 1, max: 10, step: 0.5 }) }, () => {
      lap.value += 1;
    });
});
