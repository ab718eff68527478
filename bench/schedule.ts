import { FRAME } from './player.js';

/** Frames go by in beats of this many. A workload that changes now and then does so on the first frame of each. */
export const BEAT = 15;
export const WARM_UP_FRAMES = BEAT;
/** The most frames that a trial of a scene times. */
export const SCENE_FRAMES = 3 * BEAT;
/** The warm-up and the timed frames each end early, after a whole number of steps, once they have taken this long. */
export const TIME_LIMITS = { scatter: { milliseconds: 600, step: 5 }, scene: { milliseconds: 250, step: BEAT } };
/** The picture is checked this many frames after the last timed one, in the middle of a beat's animation. */
export const FRAMES_TO_PICTURE = 7;
export const LAST_SCENE_FRAME = WARM_UP_FRAMES + SCENE_FRAMES + FRAMES_TO_PICTURE;
/** The seconds of an animation that outlasts any trial of a scene. */
export const LONG = 1.25;

/** How far such an animation has come. */
export const progressAt = (frame: number): number => (frame * FRAME) / LONG;
export const startsBeat = (frame: number): boolean => frame % BEAT === 1;

/** The beat that a frame is in, counted from 1, and how much of it has gone by. Frame 0 ends beat 0. */
export function beatAt(frame: number): { beat: number; part: number } {
  const beat = Math.ceil(frame / BEAT);
  return { beat, part: frame / BEAT - beat + 1 };
}
