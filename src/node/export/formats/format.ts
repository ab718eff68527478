import type { Pixels } from '../../../render/software/pixels.js';
import { capture } from '../../capture.js';
import type { HeadlessEngine } from '../../clock/headless-engine.js';
import type { Encoding } from '../../photo.js';
import type { Plan } from '../plan.js';

export type Frames = AsyncIterable<Uint8Array>;

/** Gives the bytes of what a stage shows now. */
export type Encoder = (call: string, stage: HeadlessEngine, encoding: Encoding) => Promise<Uint8Array>;

/** A kind of output, in two halves: the first needs no other frame, so that processes can share it. */
export interface Format {
  readonly encode: Encoder;
  /** Streams the encoded frames to a file, or to files in its folder. */
  write(frames: Frames, path: string, plan: Plan, signal: AbortSignal): Promise<void>;
}

export const fromPixels =
  (encode: (pixels: Pixels, encoding: Encoding, call: string) => Uint8Array | Promise<Uint8Array>): Encoder =>
  async (call, stage, encoding) => {
    const pixels = await capture(call, stage);
    return stage.inTurn(() => encode(pixels, encoding, call));
  };

/** For a format whose frames depend on each other, and so are packed as they are written. */
export const rawPixels: Encoder = fromPixels(({ data }) => new Uint8Array(data.buffer, data.byteOffset, data.length));
