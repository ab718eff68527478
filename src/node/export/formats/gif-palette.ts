import type { Pixels } from '../../../render/software/pixels.js';
import { gifenc } from './gifenc.js';

const OPAQUE_COLORS = 255;
/** The other entries go to the commonest colours as they are, so that flat areas are exact and do not flicker. */
const AVERAGED_COLORS = 192;
const CLEAR = -1;

const channelsOf = (color: number): number[] => [color & 255, (color >> 8) & 255, color >> 16];

/** Reduces a frame to at most 255 colours, and a last entry for the pixels that are under half opaque. */
export function indexColors({ data }: Pixels): { palette: number[][]; indices: Uint8Array } {
  const { quantize, nearestColorIndex } = gifenc();
  const colors = new Int32Array(data.length / 4);
  for (let at = 0; at < data.length; at += 4)
    colors[at / 4] = data[at + 3] < 128 ? CLEAR : data[at] | (data[at + 1] << 8) | (data[at + 2] << 16);

  // Flat areas make long runs, and a run needs only one look-up.
  const forEachRun = (visit: (color: number, start: number, end: number) => void): void => {
    for (let start = 0, end = 1; start < colors.length; start = end++) {
      while (end < colors.length && colors[end] === colors[start]) end++;
      visit(colors[start], start, end);
    }
  };
  const counts = new Map<number, number>();
  forEachRun((color, start, end) => counts.set(color, (counts.get(color) ?? 0) + end - start));
  counts.delete(CLEAR);

  const averaged =
    counts.size > OPAQUE_COLORS
      ? quantize(new Uint8Array(colors.filter((color) => color !== CLEAR).buffer), AVERAGED_COLORS)
      : [];
  const commonest = [...counts].sort((a, b) => b[1] - a[1]).slice(0, OPAQUE_COLORS - averaged.length);
  const palette = [...commonest.map(([color]) => channelsOf(color)), ...averaged];

  const indexOf = new Map([[CLEAR, palette.length]]);
  for (const color of counts.keys()) indexOf.set(color, nearestColorIndex(palette, channelsOf(color)));
  const indices = new Uint8Array(colors.length);
  forEachRun((color, start, end) => indices.fill(indexOf.get(color) as number, start, end));
  return { palette: [...palette, [0, 0, 0]], indices };
}
