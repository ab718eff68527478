import { createCanvas } from '@napi-rs/canvas';

export const pixelsOf = (width, height, colorAt = () => [0, 0, 0, 0]) => ({
  width,
  height,
  data: new Uint8ClampedArray(
    Array.from({ length: width * height }, (_, at) => colorAt(at % width, Math.floor(at / width))).flat(),
  ),
});

export const pixelAt = ({ width, data }, x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];

export function drawnBySkia(width, height, draw) {
  const context = createCanvas(width, height).getContext('2d');
  draw(context);
  return context.getImageData(0, 0, width, height);
}

/** The largest difference in any premultiplied channel, out of 255. */
export function largestDifference(a, b) {
  const shown = ({ data }, at) => (at % 4 === 3 ? data[at] : (data[at] * data[at | 3]) / 255);
  return a.data.reduce((worst, _, at) => Math.max(worst, Math.abs(shown(a, at) - shown(b, at))), 0);
}
