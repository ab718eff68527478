import { Color, type Content, Font, RoundedRectangle, Text, type View, VStack } from 'kinetree';

export { artwork, artworkURL } from './artwork.js';

const adaptive = (light: string, dark: string): Color => Color({ light: Color(light), dark: Color(dark) });

/** Every scene's background. */
export const backdrop = adaptive('#f2f3f8', '#0f1017');
/** Cards and bars, a step in front of the backdrop. */
export const surface = adaptive('#ffffff', '#1e202c');
/** Tracks, wells and hairlines. It is see-through, so it suits the backdrop and a surface alike. */
export const track = adaptive('#1b204d17', '#dfe3ff1c');
/** The colour of shadows. */
export const shade = adaptive('#1b204d24', '#00000080');

/** The accents, each a little lighter in the dark. */
export const palette = {
  indigo: adaptive('#5652e8', '#7d7aff'),
  sky: adaptive('#1593f0', '#45b1ff'),
  mint: adaptive('#0fb893', '#34d9b3'),
  amber: adaptive('#f7a118', '#ffbb45'),
  coral: adaptive('#fb6449', '#ff8168'),
  rose: adaptive('#e93d8b', '#ff66a9'),
};

/** The accents in turn, for any whole number from 0. */
export function accent(index: number): Color {
  const colors = Object.values(palette);
  return colors[index % colors.length];
}

/** A small, quiet label. */
export function caption(text: string): View {
  return Text(text)
    .font(Font.system({ size: 12, weight: 'medium' }))
    .foregroundStyle('secondary');
}

/** A view with a caption under it. */
export function captioned(text: string, content: Content): View {
  return VStack({ spacing: 10 }, content, caption(text));
}

/** Pads a view and puts it on a rounded surface. Shadows are costly to repaint, so they are asked for. */
export function card(content: View, { padding = 16, cornerRadius = 20, shadow = false } = {}): View {
  const plate = RoundedRectangle({ cornerRadius }).fill(surface);
  return content.padding(padding).background(shadow ? plate.shadow({ color: shade, radius: 8, y: 4 }) : plate);
}
