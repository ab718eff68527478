import { writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { encodePNG } from '../../png.js';
import { FRAME_NUMBER } from '../frame-number.js';
import type { Format } from './format.js';

/** A PNG file for each frame. */
export const pngFiles: Format = {
  encode: encodePNG,
  async write(frames, path, { first }): Promise<void> {
    let frame = first;
    for await (const bytes of frames) {
      const name = basename(path).replace(FRAME_NUMBER, (_, digits = 0) => String(frame).padStart(Number(digits), '0'));
      await writeFile(join(dirname(path), name), bytes);
      frame++;
    }
  },
};
