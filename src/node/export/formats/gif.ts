import { open, writeFile } from 'node:fs/promises';
import { isTurnOver, nextTurn } from '../../clock/turns.js';
import { type Format, type Frames, rawPixels } from './format.js';
import { GifEncoder } from './gif-encoder.js';
import { type Words, wordsOf } from './patch.js';

const TRAILER = Uint8Array.of(0x3b);
/** The shared palette follows the signature and the size. */
const COLOR_TABLE_AT = 13;

/** A pixel that is under half opaque is clear, and any other is opaque. */
const withoutTranslucency = (rgba: Uint8Array): Words =>
  wordsOf(rgba).map((pixel) => (pixel >>> 24 < 128 ? 0 : pixel | 0xff000000));

/** A frame is encoded once the next is known. */
async function* blocksOf(frames: Frames, encoder: GifEncoder): Frames {
  let waiting: Words | undefined;
  for await (const bytes of frames) {
    if (isTurnOver()) await nextTurn();
    const next = withoutTranslucency(bytes);
    if (waiting) yield encoder.encode(waiting, next);
    waiting = next;
  }
  if (isTurnOver()) await nextTurn();
  yield* [encoder.encode(waiting as Words), TRAILER];
}

/** A GIF that loops for ever, in which each frame after the first holds only what changed. */
export const gif: Format = {
  encode: rawPixels,
  async write(frames, path, plan): Promise<void> {
    const encoder = new GifEncoder(plan);
    const file = await open(path, 'w');
    try {
      await writeFile(file, blocksOf(frames, encoder));
      const table = Uint8Array.from(encoder.colorTable.flat());
      await file.write(table, 0, table.length, COLOR_TABLE_AT);
    } finally {
      await file.close();
    }
  },
};
