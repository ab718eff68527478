import { fail } from '../../errors/fail.js';
import { count, nonNegative, type Rule, rule } from '../../errors/rules.js';
import type { Scene } from '../../scenes/scene.js';
import type { Bytes } from '../../stage/stage.js';
import type { View } from '../../views/view.js';
import { capture, durationOf } from '../capture.js';
import type { HeadlessEngine } from '../clock/headless-engine.js';
import { type NodeStageOptions, openStage } from '../create-stage.js';
import { encodePNG } from '../png.js';
import { Sheet } from './sheet.js';

/** Which frames a sheet shows: `frames` of them spread over `duration`, or those at `times`. */
export interface SheetOptions extends NodeStageOptions {
  /** The time of the last frame, in seconds. By default the scene's. */
  duration?: number;
  /** How many frames, from time 0 to `duration` inclusive. 9 by default. */
  frames?: number;
  /** The frames' times in seconds, in rising order. */
  times?: readonly number[];
  /** By default, as many as make a landscape sheet. */
  columns?: number;
}

export const MOST_FRAMES = 10_000;

export const timesRule: Rule = rule(
  'one or more times in seconds, from 0 and in rising order',
  (value) =>
    Array.isArray(value) &&
    value.length > 0 &&
    value.every((time, index) => nonNegative.accepts(time) && time >= (value[index - 1] ?? 0)),
);

const RULES: Record<string, Rule> = {
  duration: nonNegative,
  frames: rule('a whole number from 1 to 10,000', (value) => count.accepts(value) && (value as number) <= MOST_FRAMES),
  times: timesRule,
  columns: count,
};

function timesOf(call: string, source: View | Scene, options: SheetOptions): readonly number[] {
  if (options.times) {
    if (options.duration === undefined && options.frames === undefined) return options.times;
    fail(call, 'times is given together with duration or frames', 'Pass { times } or { duration, frames }');
  }
  const duration = durationOf(call, source, options.duration);
  const { frames = duration > 0 ? 9 : 1 } = options;
  return Array.from({ length: frames }, (_, index) => (duration * index) / (frames - 1 || 1));
}

/** Runs a new stage through the sheet's times. */
export async function drawSheet(
  call: string,
  stage: HeadlessEngine,
  source: View | Scene,
  options: SheetOptions,
): Promise<Bytes> {
  const { scale = 1, colorScheme = 'light', columns } = options;
  const times = timesOf(call, source, options);
  stage.expectPicturesUntil(times[times.length - 1]);
  let sheet: Sheet | undefined;
  for (const [index, time] of times.entries()) {
    await stage.advance(time - (times[index - 1] ?? 0));
    const frame = await capture(call, stage);
    sheet ??= new Sheet(call, times, frame, { scale, colorScheme, columns });
    sheet.place(index, frame);
  }
  return stage.inTurn(() => encodePNG((sheet as Sheet).pixels));
}

/** Renders frames of an animation in a grid, with their times marked, to the bytes of a PNG file. */
export async function renderSheet(source: View | Scene, options: SheetOptions = {}): Promise<Bytes> {
  const call = 'renderSheet';
  const stage = await openStage(call, source, options, RULES);
  try {
    return await drawSheet(call, stage, source, options);
  } finally {
    stage.dispose();
  }
}
