import { writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { encodeJPEG, encodeWebP } from '../../photo.js';
import { encodePNG } from '../../png.js';
import { captureSVG } from '../../svg.js';
import { fileNameOf } from '../output-name.js';
import { type Encoder, type Format, fromPixels } from './format.js';

/** A file for each frame. */
const still = (encode: Encoder): Format => ({
  encode,
  async write(frames, path, { first }): Promise<void> {
    let frame = first;
    for await (const bytes of frames) await writeFile(join(dirname(path), fileNameOf(basename(path), frame++)), bytes);
  },
});

export const png: Format = still(fromPixels(encodePNG));
export const jpeg: Format = still(fromPixels(encodeJPEG));
export const svg: Format = still(async (call, stage) => Buffer.from(await captureSVG(call, stage)));
export const webp: Format = still(fromPixels(encodeWebP));
