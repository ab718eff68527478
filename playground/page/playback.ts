// The playground's clock, and what the transport's controls do to it.
import { FRAME_SECONDS, lengthOf } from '../model/protocol.js';
import { reported, transport } from './state.js';

/** After a stall, time slows down and does not jump. */
const LONGEST_STEP = 0.1;

const { time, isPlaying, rate, loops, length } = transport;

/** Times are whole microseconds, so that a recorded one is met exactly when it is replayed. */
const rounded = (seconds: number): number => Math.round(seconds * 1e6) / 1e6;

export function fitLength(): void {
  length.value = rounded(lengthOf(reported.scene.value?.duration ?? 0, reported.input.value));
}

/** Moves on by some real seconds. While a pointer is down, the timeline grows and does not loop. */
export function tick(elapsed: number, isHeld: boolean): void {
  const next = rounded(time.value + Math.min(elapsed, LONGEST_STEP) * rate.value);
  if (next <= length.value || isHeld) time.value = next;
  else if (loops.value) time.value = 0;
  else seek(length.value);
}

export function seek(seconds: number): void {
  isPlaying.value = false;
  time.value = rounded(Math.max(0, Math.min(seconds, length.value)));
}

export const step = (frames: number): void => seek((Math.round(time.value / FRAME_SECONDS) + frames) * FRAME_SECONDS);

export function togglePlaying(): void {
  if (!isPlaying.value && time.value >= length.value) time.value = 0;
  isPlaying.value = !isPlaying.value;
}

export function rewind(): void {
  time.value = 0;
}
