import { Angle, Animation, Button, HStack, RoundedRectangle, scene, tunable, useState, VStack } from 'kinetree';
import { ColorSplash, type Wipe } from 'kinetree/effects';
import { pill } from './support/controls.js';
import { accent, backdrop, captioned, shade } from './support/theme.js';

const script = [0.1, 1, 1.9, 2.05, 2.2].map((at) => ({ at, tap: 'next' }));

export default scene({ width: 380, height: 480, duration: 3.2, background: backdrop, script }, () => {
  const animation = tunable('wipe', Animation.easeInOut({ duration: 0.5 }));
  const degrees = tunable('angle', 35, { min: 0, max: 360, step: 5 });
  const turn = useState(0);
  const color = accent(turn.value * 5);
  const next = () => {
    turn.value += 1;
  };
  const swatch = (name: string, wipe: Wipe, width: number, height: number) =>
    captioned(
      name,
      ColorSplash({ color, wipe, animation })
        .frame({ width, height })
        .cornerRadius(10)
        .background(RoundedRectangle({ cornerRadius: 10 }).fill(backdrop).shadow({ color: shade, radius: 5, y: 4 }))
        .accessibilityIdentifier(name),
    );
  const edges = ['leading', 'top', 'bottom', 'trailing'] as const;

  return VStack(
    { spacing: 18 },
    swatch('circle', 'circle', 200, 100),
    swatch('angle', Angle.degrees(degrees), 200, 100),
    HStack(
      { spacing: 12 },
      edges.map((edge) => swatch(edge, edge, 72, 48)),
    ),
    Button('Next colour', next)
      .buttonStyle(pill(accent(0)))
      .accessibilityIdentifier('next'),
  );
});
