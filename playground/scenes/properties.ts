import {
  Angle,
  AngularGradient,
  Animation,
  Circle,
  type Color,
  HStack,
  LinearGradient,
  RoundedRectangle,
  scene,
  tunable,
  useState,
  type View,
  VStack,
} from 'kinetree';
import { backdrop, palette, track } from './support/theme.js';
import { tile } from './support/tile.js';

const { indigo, sky, mint, amber, coral, rose } = palette;
const square = (size: number) => ({ width: size, height: size });
const block = (color: Color): View => RoundedRectangle({ cornerRadius: 12 }).fill(color.gradient);
const disc = (color: Color): View => Circle().fill(color).frame(square(52));
const diagonal = (...colors: Color[]) =>
  LinearGradient({ colors, startPoint: 'topLeading', endPoint: 'bottomTrailing' });

export default scene({ width: 400, height: 520, duration: 4.8, background: backdrop }, () => {
  const swing = tunable('swing', Animation.easeInOut({ duration: 1.2 }).repeatForever());
  const lineWidth = tunable('stroke width', 25, { min: 1, max: 50, step: 1 });
  const cornerRadius = tunable('corner radius', 75, { min: 0, max: 75, step: 1 });
  const isOn = useState(false);
  const between = (off: number, on: number): number => (isOn.value ? on : off);
  const hue = Angle.degrees(between(0, 150));

  return VStack(
    { spacing: 12 },
    HStack(
      { spacing: 12 },
      tile(
        'offset',
        block(indigo)
          .frame(square(40))
          .accessibilityIdentifier('offset')
          .offset({ x: between(-22, 22) }),
      ),
      tile('hue of a fill', block(sky).frame(square(60)).hueRotation(hue)),
      tile(
        'hue of a gradient',
        AngularGradient({ colors: [indigo, sky, mint, amber, coral, rose, indigo] })
          .frame(square(64))
          .mask(Circle().strokeBorder({ lineWidth: 16 }))
          .hueRotation(hue),
      ),
    ),
    HStack(
      { spacing: 12 },
      tile('opacity', HStack({ spacing: -22 }, disc(sky), disc(rose)).opacity(between(0.5, 1))),
      tile(
        'scale',
        block(amber)
          .accessibilityIdentifier('scale')
          .scaleEffect(between(1, 0.4), { anchor: 'bottomLeading' })
          .background(track, { in: RoundedRectangle({ cornerRadius: 12 }) })
          .frame(square(60)),
      ),
      tile(
        'trim',
        Circle()
          .trim({ to: between(1, 0.25) })
          .stroke(mint, { lineWidth: 10, lineCap: 'round' })
          .background(Circle().stroke(track, { lineWidth: 10 }))
          .frame(square(54))
          .accessibilityIdentifier('trim'),
      ),
    ),
    HStack(
      { spacing: 12 },
      tile(
        'stroke width',
        Circle()
          .stroke(diagonal(amber, rose), { lineWidth: between(1, lineWidth) })
          .frame(square(120))
          .accessibilityIdentifier('stroke'),
      ),
      tile(
        'corner radius',
        diagonal(sky, indigo)
          .frame(square(150))
          .cornerRadius(between(0, cornerRadius))
          .accessibilityIdentifier('corners'),
      ),
    ).frame({ height: 208 }),
  )
    .padding(16)
    .animation(swing, { value: isOn.value })
    .onAppear(() => {
      isOn.value = true;
    });
});
