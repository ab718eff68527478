import {
  Angle,
  Animation,
  Button,
  Circle,
  ContentTransition,
  Font,
  HStack,
  Icon,
  type IconNode,
  LinearGradient,
  Path,
  type Rect,
  scene,
  shape,
  Text,
  tunable,
  useState,
  type View,
  VStack,
  view,
  withAnimation,
  ZStack,
} from 'kinetree';
import { Minus, Plus } from 'lucide';
import { pill } from './support/controls.js';
import { backdrop, caption, card, palette, track } from './support/theme.js';

/** Its body runs with every value on the way, so it counts. */
const Counter = view({ animatable: ['value'] }, ({ value }: { value: number }) =>
  Text(`${Math.round(value)}%`)
    .font(Font.system({ size: 54, weight: 'bold', design: 'rounded' }))
    .monospacedDigit(),
);

const Arc = shape({ animatable: ['percent'] }, ({ x, y, width, height }: Rect, { percent }: { percent: number }) =>
  Path().addRelativeArc({
    center: { x: x + width / 2, y: y + height / 2 },
    radius: Math.min(width, height) / 2,
    startAngle: Angle.degrees(-90),
    delta: Angle.degrees(percent * 3.6),
  }),
);

const script = [...[0.1, 1.3, 2.5].map((at) => ({ at, tap: 'more' })), { at: 3.7, tap: 'less' }];

export default scene({ width: 360, height: 420, duration: 5, background: backdrop, script }, () => {
  const count = tunable('count', Animation.easeInOut({ duration: 1 }));
  const roll = tunable('roll', Animation.snappy());
  const step = tunable('step', 25, { min: 1, max: 50, step: 1 });
  const percent = useState(10);
  const steps = percent.value * 80;
  const ink = LinearGradient({
    colors: [palette.amber, palette.rose, palette.indigo],
    startPoint: 'topTrailing',
    endPoint: 'bottomLeading',
  });

  const stepper = (name: string, icon: IconNode, change: number): View => {
    const action = (): void =>
      withAnimation(count, () => {
        percent.value = Math.min(100, Math.max(0, percent.value + change));
      });
    return Button({ action }, Icon(icon))
      .buttonStyle(pill(palette.indigo))
      .accessibilityLabel(name)
      .accessibilityIdentifier(name);
  };

  return VStack(
    { spacing: 44 },
    ZStack(
      Circle().stroke(track, { lineWidth: 24 }),
      Arc({ percent: percent.value }).stroke(ink, { lineWidth: 24, lineCap: 'round' }),
      VStack(
        { spacing: 0 },
        Counter({ value: percent.value }).accessibilityIdentifier('counter'),
        caption('of the daily goal'),
      ),
    )
      .frame({ width: 220, height: 220 })
      .accessibilityIdentifier('ring'),
    card(
      HStack(
        stepper('less', Minus, -step),
        VStack(
          { spacing: 0 },
          Text(steps.toLocaleString('en'))
            .font('title2')
            .bold()
            .monospacedDigit()
            .contentTransition(ContentTransition.numericText({ value: steps }))
            .animation(roll, { value: steps }),
          caption('steps'),
        ).frame({ width: 120 }),
        stepper('more', Plus, step),
      ),
      { cornerRadius: 36 },
    ),
  ).padding('top', 12);
});
