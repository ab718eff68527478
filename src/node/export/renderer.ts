import { fail } from '../../errors/fail.js';
import type { Scene } from '../../scenes/scene.js';
import { pixelBounds } from '../../stage/screen.js';
import type { View } from '../../views/view.js';
import { openStage } from '../create-stage.js';
import { drawSheet, MOST_FRAMES } from '../sheet/render-sheet.js';
import { FORMATS } from './formats/index.js';
import { CALL, type Job } from './job.js';
import { checkLength, frameCount, type Plan, timingOf } from './plan.js';

/** One run of a scene, which gives frames encoded for their format. */
export interface Renderer {
  readonly plan: Plan;
  /** Frames must be asked for in rising order. They may be asked for before the earlier ones have arrived. */
  render(frame: number): Promise<Uint8Array>;
  close(): Promise<void>;
}

const ONE_PICTURE = { first: 0, last: 0, fps: 1 };

function sheetTimes(source: View | Scene, job: Job): Pick<Job, 'times' | 'duration'> {
  if (job.fps === undefined && job.frames === undefined) return { times: job.times, duration: job.duration };
  const timing = timingOf(source, job);
  if (frameCount(timing) > MOST_FRAMES)
    fail(CALL, `the sheet has ${frameCount(timing)} frames, over the limit of 10,000`, 'Lower fps or the duration');
  return { times: Array.from({ length: frameCount(timing) }, (_, index) => (timing.first + index) / timing.fps) };
}

/** Runs a scene in this process. `willStep` is told of every frame on the way, wanted or not. */
export async function openRenderer(
  source: View | Scene,
  job: Job,
  willStep?: (frame: number) => void,
): Promise<Renderer> {
  const { width, height } = Object(source) as Partial<Scene>;
  if ((job.stage.width ?? width) === undefined || (job.stage.height ?? height) === undefined)
    fail(CALL, 'a plain view has no size', 'Pass a width and a height in points, or a scene');
  const timing = job.kind === 'still' || job.kind === 'sheet' ? ONE_PICTURE : checkLength(timingOf(source, job));
  const stage = await openStage(CALL, source, job.stage);
  const { scale = 1 } = job.stage;
  const bounds = pixelBounds({ width: stage.width, height: stage.height, scale });
  const plan = { ...timing, width: bounds.width, height: bounds.height };
  if (job.kind === 'still') stage.expectPicturesUntil(job.time ?? 0);
  let reached = -1;
  let queue: Promise<unknown> = Promise.resolve();

  async function render(frame: number): Promise<Uint8Array> {
    if (job.kind === 'sheet')
      return drawSheet(CALL, stage, source, { ...job.stage, ...sheetTimes(source, job), columns: job.columns });
    // Every run takes the same steps, whichever frames it keeps: that makes its frames those of any other run.
    while (reached < frame) {
      reached++;
      willStep?.(reached);
      const step = reached === 0 ? (job.time ?? 0) : reached / plan.fps - (reached - 1) / plan.fps;
      await stage.inTurn(() => stage.advance(step));
      await stage.whenLoaded();
    }
    return FORMATS[job.format].encode(CALL, stage, { ...job.stage, quality: job.quality });
  }

  return {
    plan,
    render(frame): Promise<Uint8Array> {
      const bytes = queue.then(() => render(frame));
      queue = bytes;
      return bytes;
    },
    close: async () => stage.dispose(),
  };
}
