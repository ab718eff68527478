import { fail } from '../errors/fail.js';
import { isEmpty } from '../geometry/rect.js';
import type { Pixels } from '../render/software/pixels.js';
import type { Scene } from '../scenes/scene.js';
import { pixelBounds } from '../stage/screen.js';
import type { View } from '../views/view.js';
import type { HeadlessEngine } from './clock/headless-engine.js';

export function checkHasArea(call: string, stage: HeadlessEngine): void {
  if (isEmpty(pixelBounds(stage.screen.viewport)))
    fail(call, `the stage is ${stage.width} × ${stage.height}, and a picture cannot be empty`, 'Give it a size');
}

/** The stage's picture once its images and fonts have arrived, for a file to hold. */
export async function capture(call: string, stage: HeadlessEngine): Promise<Pixels> {
  await stage.whenLoaded();
  checkHasArea(call, stage);
  return stage.inTurn(() => stage.pixels());
}

/** The duration asked for, or else the scene's. */
export function durationOf(call: string, source: View | Scene, given: number | undefined): number {
  return (
    given ??
    (source as Partial<Scene>).duration ??
    fail(call, 'a plain view has no duration', 'Pass a duration in seconds, or a scene')
  );
}
