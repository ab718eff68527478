import {
  Angle,
  Animation,
  Color,
  environmentKey,
  Font,
  Icon,
  LinearGradient,
  scene,
  tunable,
  useEnvironment,
  useState,
  view,
  withAnimation,
  ZStack,
} from 'kinetree';
import { Compass } from 'lucide';
import { home } from './support/home.js';
import { backdrop } from './support/theme.js';

type Step = 'loading' | 'leaving' | 'finished';

const launchStep = environmentKey<Step>('loading');

const LaunchScreen = view(() => {
  const swing = tunable('swing', Animation.easeInOut({ duration: 0.9 }));
  const exit = tunable('exit', Animation.easeIn({ duration: 0.9 }));
  const drop = tunable('drop', 400, { min: 0, max: 600, step: 10 });
  const isLeaving = useEnvironment(launchStep) !== 'loading';
  const isWound = useState(false);
  const turn = () =>
    withAnimation(swing, () => {
      isWound.value = !isWound.value;
    });

  return ZStack(
    LinearGradient({ colors: [Color('#5b4bdb'), Color('#e9589b')], startPoint: 'top', endPoint: 'bottom' }).overlay(
      Color({ light: Color.clear, dark: Color('#0f1017').opacity(0.55) }),
    ),
    Icon(Compass)
      .font(Font.system({ size: 96 }))
      .foregroundStyle(Color.white)
      .frame({ width: 120, height: 120 })
      .accessibilityIdentifier('icon')
      .rotationEffect(Angle.degrees(isWound.value ? 1800 : 900))
      .scaleEffect(isLeaving ? 0 : 1)
      .offset({ y: isLeaving ? drop : 0 })
      .opacity(isLeaving ? 0 : 1)
      .animation(exit, { value: isLeaving }),
  )
    .onAppear(turn)
    .onTimer({ every: 0.5 }, turn);
});

export default scene({ width: 360, height: 420, duration: 4, background: backdrop }, () => {
  const step = useState<Step>('loading');

  return ZStack(home(), step.value !== 'finished' && LaunchScreen().zIndex(1))
    .environment(launchStep, step.value)
    .task(async ({ sleep }) => {
      await sleep(2.2);
      step.value = 'leaving';
      await sleep(1);
      withAnimation(Animation.easeOut({ duration: 0.4 }), () => {
        step.value = 'finished';
      });
    });
});
