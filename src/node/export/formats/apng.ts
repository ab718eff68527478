import { writeFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { deflate } from 'node:zlib';
import { isEmpty, type Rect, rect } from '../../../geometry/rect.js';
import { isTurnOver, nextTurn } from '../../clock/turns.js';
import { chunk, filterRows, header, type RowFilter, words } from '../../png.js';
import { frameCount, type Plan } from '../plan.js';
import { type Format, type Frames, rawPixels } from './format.js';
import { boundsWhere, changesOver, crop, ONE_PIXEL, type Words, wordsOf } from './patch.js';

const LARGEST_TERM = 0xffff;
/** Up to this many pixels, a patch is packed in every way, and the shortest is kept. */
const SMALL_PATCH = 65_536;
const KEEP_FRAME = 0;
const REPLACE = 0;
const BLEND_OVER = 1;

/** The pixels that a frame stores, and how they meet those before. */
interface Layer {
  readonly pixels: Words;
  readonly blend: number;
}

/** A frame's length as the nearest fraction of 16-bit terms, packed in one word. */
function delayOf(fps: number): number {
  const error = (seconds: number): number => Math.abs(Math.round(seconds * fps) / seconds - fps);
  let best = 1;
  for (let seconds = 2; Math.max(seconds, seconds * fps) <= LARGEST_TERM; seconds++)
    if (error(seconds) < error(best) - 1e-12) best = seconds;
  return (best << 16) | Math.round(best * fps);
}

/** The ways to turn one patch into the next exactly, with the one that is likely to be shortest first. */
function layersBetween(before: Words, after: Words): Layer[] {
  const whole = { pixels: after, blend: REPLACE };
  let changed = 0;
  for (let at = 0; at < after.length; at++) {
    if (after[at] === before[at]) continue;
    // A translucent pixel would mix with the old one.
    if (after[at] >>> 24 < 255 && before[at] !== 0) return [whole];
    changed++;
  }
  const changes = { pixels: changesOver(before, after), blend: BLEND_OVER };
  return changed < after.length / 2 ? [changes, whole] : [whole, changes];
}

async function pack(layers: Layer[], area: Rect, isThorough: boolean): Promise<{ data: Buffer; blend: number }> {
  const filters: RowFilter[] = isThorough ? ['up', 'none'] : ['up'];
  const attempts = layers.slice(0, isThorough ? 2 : 1).flatMap(({ pixels, blend }) =>
    filters.map(async (filter) => {
      const rows = filterRows({ ...area, data: new Uint8ClampedArray(pixels.buffer) }, filter);
      return { data: await promisify(deflate)(rows, { level: isThorough ? 6 : 4 }), blend };
    }),
  );
  return (await Promise.all(attempts)).reduce((best, next) => (next.data.length < best.data.length ? next : best));
}

async function* chunksOf(frames: Frames, plan: Plan): Frames {
  const delay = delayOf(plan.fps);
  let sequence = 0;
  const control = ({ x, y, width, height }: Rect, blend: number): Buffer =>
    chunk('fcTL', words(sequence++, width, height, x, y, delay), Uint8Array.of(KEEP_FRAME, blend));
  let shown: Words | undefined;
  for await (const bytes of frames) {
    if (isTurnOver()) await nextTurn();
    const [before, after] = [shown, wordsOf(bytes)];
    shown = after;
    if (before) {
      const changed = boundsWhere(plan, (at) => before[at] !== after[at]);
      const area = isEmpty(changed) ? ONE_PIXEL : changed;
      const layers = layersBetween(crop(before, plan.width, area), crop(after, plan.width, area));
      const { data, blend } = await pack(layers, area, area.width * area.height <= SMALL_PATCH);
      yield Buffer.concat([control(area, blend), chunk('fdAT', words(sequence++), data)]);
    } else {
      const area = rect(0, 0, plan.width, plan.height);
      const { data, blend } = await pack([{ pixels: after, blend: REPLACE }], area, true);
      // It plays for ever, which is a count of 0.
      yield* [header(plan), chunk('acTL', words(frameCount(plan), 0)), control(area, blend), chunk('IDAT', data)];
    }
  }
  yield chunk('IEND');
}

/** An animated PNG, in which each frame after the first holds only what changed. */
export const apng: Format = {
  encode: rawPixels,
  write: (frames, path, plan) => writeFile(path, chunksOf(frames, plan)),
};
