import { Animation, Color, type Pixels, scene, useState, withAnimation } from 'kinetree';

/** A red square of 10 points that starts at the left edge and slides 60 points a second, over nothing. */
export const slide = scene({ width: 80, height: 20, duration: 1 }, () => {
  const x = useState(-35);
  return Color('red')
    .frame({ width: 10, height: 10 })
    .offset({ x: x.value })
    .onAppear(() =>
      withAnimation(Animation.linear({ duration: 1 }), () => {
        x.value = 25;
      }),
    );
});

/** Where the square starts, in pixels, along the middle row. */
export function leftEdge({ width, height, data }: Pixels): number {
  const row = data.subarray((height >> 1) * width * 4);
  return Array.from({ length: width }).findIndex(
    (_, x) => row[4 * x] > 128 && row[4 * x + 1] < 128 && row[4 * x + 3] > 127,
  );
}
