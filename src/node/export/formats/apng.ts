import { writeFile } from 'node:fs/promises';
import { chunk, encodePNG, SIGNATURE, words } from '../../png.js';
import { frameCount, type Plan } from '../plan.js';
import type { Format, Frames } from './format.js';

const LARGEST_TERM = 0xffff;

/** The joined contents of a PNG file's chunks of one type. */
function contentsOf(png: Buffer, type: string): Buffer {
  const parts = [];
  for (let at = SIGNATURE.length; at < png.length; at += 12 + png.readUInt32BE(at))
    if (png.toString('latin1', at + 4, at + 8) === type)
      parts.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  return Buffer.concat(parts);
}

/** A frame's length as the nearest fraction of 16-bit terms, packed in one word. */
function delayOf(fps: number): number {
  const error = (seconds: number): number => Math.abs(Math.round(seconds * fps) / seconds - fps);
  let best = 1;
  for (let seconds = 2; Math.max(seconds, seconds * fps) <= LARGEST_TERM; seconds++)
    if (error(seconds) < error(best) - 1e-12) best = seconds;
  return (best << 16) | Math.round(best * fps);
}

async function* chunksOf(frames: Frames, plan: Plan): Frames {
  const delay = delayOf(plan.fps);
  let sequence = 0;
  for await (const bytes of frames) {
    const png = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const isFirst = sequence === 0;
    // It plays for ever, which is a count of 0.
    if (isFirst) yield* [SIGNATURE, chunk('IHDR', contentsOf(png, 'IHDR')), chunk('acTL', words(frameCount(plan), 0))];
    // The two zero bytes have the frame replace the one before, alpha included.
    yield chunk('fcTL', words(sequence++, plan.width, plan.height, 0, 0, delay), Buffer.alloc(2));
    const data = contentsOf(png, 'IDAT');
    yield isFirst ? chunk('IDAT', data) : chunk('fdAT', words(sequence++), data);
  }
  yield chunk('IEND');
}

/** An animated PNG: the frames' own PNG data in a new wrapping. */
export const apng: Format = {
  encode: encodePNG,
  write: (frames, path, plan) => writeFile(path, chunksOf(frames, plan)),
};
