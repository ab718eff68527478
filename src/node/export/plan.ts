import { fail } from '../../errors/fail.js';
import type { Scene } from '../../scenes/scene.js';
import type { View } from '../../views/view.js';
import { durationOf } from '../capture.js';
import { LATEST_TIME } from '../clock/headless-engine.js';
import { CALL, type Job } from './job.js';

/** The frames to render, both ends included. Frame `n` shows the time `n / fps`. */
interface Timing {
  readonly first: number;
  readonly last: number;
  readonly fps: number;
}

/** All that a format needs to know before the first frame. The size is in pixels. */
export interface Plan extends Timing {
  readonly width: number;
  readonly height: number;
}

/** Over nine hours at 30 frames a second. A range counts from 0, since the frames before it are stepped through. */
const MOST_FRAMES = 1_000_000;

export const frameCount = ({ first, last }: Timing): number => last - first + 1;

/** The frames that begin before the duration ends, so that the file plays for that long and a loop has no double. */
export function timingOf(source: View | Scene, { duration, fps = 30, frames = {} }: Job): Timing {
  const total = Math.max(1, Math.ceil(durationOf(CALL, source, duration) * fps - 1e-6));
  const { first = 0, last = Math.max(first, total - 1) } = frames;
  if (first > last || last >= total)
    fail(
      CALL,
      `frames is ${first}-${last}, and the frames run from 0 to ${total - 1}`,
      'Choose a rising range within them',
    );
  return { first, last, fps };
}

/** Refuses an animation that would take days to write. */
export function checkLength(timing: Timing): Timing {
  const { last, fps } = timing;
  if (last >= MOST_FRAMES)
    fail(CALL, `the last frame is ${last}, over the limit of 1,000,000 frames`, 'Lower fps or the duration');
  if (last / fps > LATEST_TIME)
    fail(CALL, `the last frame is at ${last / fps} seconds, over the limit of 86,400`, 'Lower the duration');
  return timing;
}
