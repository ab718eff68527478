/** Builds texts with the identifiers 0, 1, 2 and so on. It names nothing outside itself, so that a page can run it. */
export function specimens({ Font, Text, VStack }) {
  const long =
    'Typography is the craft of endowing “human language” with a durable visual form — 1,234.56 (AVA) office.';
  const texts = [
    ...['largeTitle', 'title', 'headline', 'body', 'footnote', 'caption2'].map((style) =>
      Text('Wavy Text, 42').font(style),
    ),
    ...[400, 230, 120].map((width) => Text(long).accessibilityIdentifier(`in ${width}`).frame({ width })),
    Text(long).font(Font.system({ size: 13.5, weight: 'medium' })),
    Text(long).lineLimit(1),
    Text('Mixed ', Text('bold').bold(), ' and ', Text('italic').italic()),
    Text('11:07').monospacedDigit(),
    Text('Съешь ещё этих мягких булок, да выпей же чаю, и ещё раз съешь, и снова выпей'),
  ];
  const ids = [...texts.keys(), 'in 400', 'in 230', 'in 120'].map(String);
  const column = VStack(
    { alignment: 'leading' },
    texts.map((text, index) => text.accessibilityIdentifier(String(index))),
  );
  return { view: column.fixedSize({ vertical: true }), ids, options: { width: 420, height: 800, scale: 2 } };
}

/** The most by which any edge or length differs between two lists of frames. */
export const largestGap = (a, b) =>
  Math.max(...a.flatMap((frame, index) => Object.keys(frame).map((key) => Math.abs(frame[key] - b[index][key]))));
