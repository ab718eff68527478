import {
  Animation,
  Button,
  Capsule,
  Color,
  Font,
  HStack,
  Icon,
  If,
  Spacer,
  scene,
  Text,
  Transition,
  tunable,
  useClock,
  useState,
  VStack,
  withAnimation,
} from 'kinetree';
import { Check, ShoppingBag } from 'lucide';
import { artwork, backdrop, caption, card, palette } from './support/theme.js';

const script = [{ at: 0.2, tap: 'button', duration: 0.4 }];

export default scene({ width: 360, height: 340, duration: 3, background: backdrop, script }, () => {
  const press = tunable('press', Animation.easeOut({ duration: 0.15 }));
  const change = tunable('change', Animation.snappy({ duration: 0.35 }));
  const pressedScale = tunable('pressed scale', 0.95, { min: 0.7, max: 1, step: 0.01 });
  const clock = useClock();
  const isAdded = useState(false);
  const show = (value: boolean) =>
    withAnimation(change, () => {
      isAdded.value = value;
    });
  const add = () => {
    if (isAdded.value) return;
    show(true);
    clock.after(1.5, () => show(false));
  };
  const roll = Transition.push({ from: 'bottom' });

  const button = Button(
    { action: add },
    If(
      isAdded.value,
      () => HStack(Icon(Check), Text('Added')).transition(roll),
      () => HStack(Icon(ShoppingBag), Text('Add to bag')).transition(roll),
    ),
  ).buttonStyle(({ label, isPressed }) =>
    label
      .font(Font.system({ size: 17, weight: 'semibold' }))
      .foregroundStyle(Color.white)
      .frame({ width: 260, height: 52 })
      .background(isAdded.value ? Color.green : palette.indigo, { in: Capsule() })
      .accessibilityIdentifier('button')
      .scaleEffect(isPressed ? pressedScale : 1)
      .animation(press, { value: isPressed }),
  );

  return card(
    VStack(
      { spacing: 16 },
      artwork(5).frame({ height: 130 }).cornerRadius(14),
      HStack(
        VStack(
          { alignment: 'leading', spacing: 2 },
          Text('Rose coast').font('headline'),
          caption('Art print, 40 × 20 cm'),
        ),
        Spacer(),
        Text('$24').font('title3').bold(),
      ),
      button,
    ).frame({ width: 260 }),
    { cornerRadius: 28 },
  );
});
