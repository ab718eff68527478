import { Color, Font, HStack, LinearGradient, Text, type View, VStack } from 'kinetree';
import { artwork, caption } from './theme.js';

const scrim = LinearGradient({
  colors: [Color.clear, Color.black.opacity(0.3)],
  startPoint: 'center',
  endPoint: 'bottom',
});

const tile = (index: number, name: string, height: number): View =>
  artwork(index)
    .overlay(scrim)
    .overlay(
      { alignment: 'bottomLeading' },
      Text(name)
        .font(Font.system({ size: 15, weight: 'semibold' }))
        .foregroundStyle(Color.white)
        .padding(14),
    )
    .frame({ height })
    .cornerRadius(20);

/** The screen that an app shows once it has launched. */
export function home(): View {
  return VStack(
    { alignment: 'leading', spacing: 12 },
    VStack(
      { alignment: 'leading', spacing: 2 },
      caption('THREE NEW TRAILS'),
      Text('Good morning').font('title').bold(),
    ),
    tile(0, 'Violet hills', 160),
    HStack({ spacing: 12 }, tile(1, 'Glacier bay', 120), tile(3, 'Fern valley', 120)),
  ).padding(24);
}
