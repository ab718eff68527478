import { Animation, type ButtonStyle, Capsule, Color, Font, RoundedRectangle, type View } from 'kinetree';

/** A button in a capsule of one colour, which gives a little under the finger. */
export const pill =
  (color: Color): ButtonStyle =>
  ({ label, isPressed }) =>
    label
      .font(Font.system({ size: 15, weight: 'semibold' }))
      .foregroundStyle(Color.white)
      .padding('horizontal', 24)
      .frame({ height: 40 })
      .background(color, { in: Capsule() })
      .scaleEffect(isPressed ? 0.95 : 1)
      .animation(Animation.snappy({ duration: 0.2 }), { value: isPressed });

/** An icon in white on a rounded square. */
export function badge(icon: View, color: Color, size = 40): View {
  return icon
    .font(Font.system({ size: size * 0.45 }))
    .foregroundStyle(Color.white)
    .frame({ width: size, height: size })
    .background(color.gradient, { in: RoundedRectangle({ cornerRadius: size * 0.28 }) });
}
