import type { Pixels } from '../../../render/software/pixels.js';
import type { Plan } from '../plan.js';

export type Frames = AsyncIterable<Uint8Array>;

/** A kind of output, in two halves: the costly one needs no other frame, so that processes can share it. */
export interface Format {
  encode(pixels: Pixels, frame: number, plan: Plan): Uint8Array;
  /** Streams the encoded frames to a file, or to files in its folder. */
  write(frames: Frames, path: string, plan: Plan, signal: AbortSignal): Promise<void>;
}
