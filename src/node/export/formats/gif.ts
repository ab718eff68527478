import { writeFile } from 'node:fs/promises';
import type { Format } from './format.js';
import { indexColors } from './gif-palette.js';
import { gifenc } from './gifenc.js';

/** A GIF that loops for ever, with a palette for each frame. */
export const gif: Format = {
  encode(pixels, frame, { first, last, fps }): Uint8Array {
    const { palette, indices } = indexColors(pixels);
    // Delays are whole hundredths. Rounding the times, not the delays, keeps the error from adding up.
    const startOf = (index: number): number => 10 * Math.round((100 * index) / fps);
    const encoder = gifenc().GIFEncoder({ auto: false });
    if (frame === first) encoder.writeHeader();
    encoder.writeFrame(indices, pixels.width, pixels.height, {
      palette,
      first: frame === first,
      delay: startOf(frame + 1) - startOf(frame),
      // An opaque frame has the entry too, since that is what clears it from under a next frame with holes.
      transparent: true,
      transparentIndex: palette.length - 1,
    });
    if (frame === last) encoder.finish();
    return encoder.bytes();
  },
  write: (frames, path) => writeFile(path, frames),
};
