import { contender as sceneByHand } from './contenders/by-hand.js';
import { HeldTimers } from './held-timers.js';
import { type PictureError, pictureError } from './picture-error.js';
import { contextOf, FRAME, type Player, type Start } from './player.js';
import { sum } from './report.js';
import { contender as scatterByHand } from './scatter/by-hand.js';
import { itemsOf, type Scatter, type Contender as ScatterContender } from './scatter/items.js';
import { FRAMES_TO_PICTURE, SCENE_FRAMES, TIME_LIMITS, WARM_UP_FRAMES } from './schedule.js';
import { SCENES, type SceneName } from './workloads/index.js';
import type { Contender } from './workloads/workload.js';

/** Long enough for the mirror to catch up with the last frame. */
const SECONDS_TO_SETTLE = 10;

const timers = new HeldTimers();
let trial: { start: Start; startByHand: Start; frames: number; limit: typeof TIME_LIMITS.scene };
let player: Player;
let frame = 0;

/** Reading a pixel makes the browser finish all the drawing it has queued. */
const finish = (): unknown => contextOf(player.canvas).getImageData(0, 0, 1, 1);

export function prepareScatter(contender: ScatterContender, scatter: Scatter): void {
  const items = itemsOf(scatter);
  trial = {
    start: (container) => contender(container, scatter, items),
    startByHand: (container) => scatterByHand(container, scatter, items),
    frames: scatter.frames,
    limit: TIME_LIMITS.scatter,
  };
}

export function prepareScene(contender: Contender, name: SceneName): void {
  const workload = SCENES[name]();
  trial = {
    start: contender(workload),
    startByHand: (container) => sceneByHand(workload)(container),
    frames: SCENE_FRAMES,
    limit: TIME_LIMITS.scene,
  };
}

/** Milliseconds from nothing to a finished first frame. */
export function timeFirstFrame(): number {
  const container = document.body.appendChild(document.createElement('div'));
  const start = performance.now();
  player = trial.start(container);
  finish();
  return performance.now() - start;
}

/** The milliseconds that each frame took. */
async function play(frames: number): Promise<number[]> {
  const durations: number[] = [];
  while (durations.length < frames) {
    timers.advance(FRAME);
    const start = performance.now();
    await player.show(++frame);
    finish();
    durations.push(performance.now() - start);
  }
  return durations;
}

async function playWithinLimit(frames: number): Promise<number[]> {
  const { milliseconds, step } = trial.limit;
  const durations: number[] = [];
  while (durations.length < frames && sum(durations) < milliseconds) durations.push(...(await play(step)));
  return durations;
}

/** The mean leaves out the warm-up. The worst frame does not, since the frame that starts an animation is in it. */
export async function timeFrames(): Promise<{ frame: number; worstFrame: number }> {
  const warmUp = await playWithinLimit(WARM_UP_FRAMES);
  const timed = await playWithinLimit(trial.frames);
  return { frame: sum(timed) / timed.length, worstFrame: Math.max(...warmUp, ...timed) };
}

/** The milliseconds of the longest timer, between the frames or in the rest that follows them. */
export function timeLongestTask(): number {
  timers.advance(SECONDS_TO_SETTLE);
  return timers.longest;
}

export async function checkPicture(): Promise<PictureError> {
  await play(FRAMES_TO_PICTURE);
  const byHand = trial.startByHand(document.createElement('div'));
  byHand.show(frame);
  return pictureError(player.canvas, byHand.canvas);
}
