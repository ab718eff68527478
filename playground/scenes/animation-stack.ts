import {
  Animation,
  Button,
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
  type View,
  VStack,
} from 'kinetree';
import { Power } from 'lucide';
import { backdrop, caption, card, palette } from './support/theme.js';

const rule = (property: string, animation: string): View =>
  HStack(
    Text(property).font('subheadline').fontWeight('semibold'),
    Spacer(),
    caption(animation).fontDesign('monospaced'),
  );

const script = [0.2, 1.8].map((at) => ({ at, tap: 'button' }));

export default scene({ width: 360, height: 400, duration: 3.6, background: backdrop, script }, () => {
  const spring = tunable('clip shape', Animation.spring({ duration: 0.8, bounce: 0.5 }));
  const cornerRadius = tunable('corner radius', 60, { min: 0, max: 100, step: 1 });
  const isOn = useState(false);
  const toggle = (): void => {
    isOn.value = !isOn.value;
  };

  return VStack(
    { spacing: 36 },
    Button(
      { action: toggle },
      VStack(
        { spacing: 10 },
        Icon(Power).font(Font.system({ size: 52 })),
        Text(isOn.value ? 'On' : 'Off').font('headline'),
      )
        .foregroundStyle(Color.white)
        .frame({ width: 200, height: 200 })
        .background((isOn.value ? palette.coral : palette.indigo).gradient),
    )
      .buttonStyle(({ label }) => label)
      // Each modifier governs what is written before it, and the innermost wins.
      .animation(null, { value: isOn.value })
      .clipShape(RoundedRectangle({ cornerRadius: isOn.value ? cornerRadius : 8 }))
      .animation(spring, { value: isOn.value })
      .accessibilityIdentifier('button'),
    card(
      VStack({ spacing: 12 }, rule('Colour', '.animation(null)'), Divider(), rule('Clip shape', '.animation(spring)')),
    ),
  ).padding('horizontal', 32);
});
