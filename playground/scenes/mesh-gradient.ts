import {
  Animation,
  Color,
  Font,
  MeshGradient,
  RoundedRectangle,
  ShadowStyle,
  scene,
  Text,
  tunable,
  useState,
  VStack,
  withAnimation,
} from 'kinetree';
import { backdrop, caption, palette } from './support/theme.js';

const { indigo, sky, mint, amber, coral, rose } = palette;
const DAWN = [indigo, rose, coral, sky, amber, rose, mint, sky, indigo];
const DUSK = [sky, indigo, rose, mint, rose, coral, sky, indigo, rose];

/** The corners stay, the points between them slide along their edges, and the middle one roams. */
const pointsAt = (sway: number): number[][] => [
  [0, 0],
  [0.5 - 0.2 * sway, 0],
  [1, 0],
  [0, 0.5 + 0.15 * sway],
  [0.5 + 0.2 * sway, 0.5 - 0.15 * sway],
  [1, 0.5 - 0.15 * sway],
  [0, 1],
  [0.5 + 0.15 * sway, 1],
  [1, 1],
];

export default scene({ width: 380, height: 340, duration: 4, background: backdrop }, () => {
  const drift = tunable('drift', Animation.easeInOut({ duration: 2 }));
  const isDusk = useState(false);
  const mesh = MeshGradient({
    width: 3,
    height: 3,
    points: pointsAt(isDusk.value ? 1 : -1),
    colors: isDusk.value ? DUSK : DAWN,
  });

  return VStack(
    { spacing: 12 },
    RoundedRectangle({ cornerRadius: 28 })
      .fill(mesh.shadow(ShadowStyle.inner({ color: Color.white.opacity(0.6), radius: 2, y: 2 })))
      .frame({ width: 320, height: 210 })
      .accessibilityIdentifier('mesh'),
    Text('Nine colours')
      .font(Font.system({ size: 40, weight: 'heavy' }))
      .foregroundStyle(mesh),
    caption('One mesh paints the card and the title'),
  ).onAppear(() => withAnimation(drift.repeatForever(), () => isDusk.toggle()));
});
