import { writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { encodePNG } from '../../png.js';
import type { Format } from './format.js';

/** Where a frame's number goes in a file's name: `%d`, or `%04d` for at least four digits. */
export const FRAME_NUMBER = /%(0\d{1,2})?d/;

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
