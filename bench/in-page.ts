import { type Contender, FRAME, type Item, itemsOf, type Player, type Workload } from './workloads.js';

const WARM_UP_FRAMES = 15;

let items: readonly Item[] = [];
let player: Player;
let frame = 0;

const contextOf = ({ canvas }: Player): CanvasRenderingContext2D => canvas.getContext('2d') as CanvasRenderingContext2D;

/** Reading a pixel makes the browser finish all the drawing it has queued. */
const finish = (): unknown => contextOf(player).getImageData(0, 0, 1, 1);

export function prepare(workload: Workload): void {
  items = itemsOf(workload);
}

/** Milliseconds from nothing to a finished first frame. */
export async function timeFirstFrame(contender: Contender, workload: Workload): Promise<number> {
  const container = document.body.appendChild(document.createElement('div'));
  const start = performance.now();
  player = await contender(container, workload, items);
  finish();
  return performance.now() - start;
}

async function play(frames: number): Promise<void> {
  for (let left = frames; left > 0; left--) {
    await player.show(++frame * FRAME);
    finish();
  }
}

/** The mean milliseconds a frame. */
export async function timeFrames({ frames }: Workload): Promise<number> {
  await play(WARM_UP_FRAMES);
  const start = performance.now();
  await play(frames);
  return (performance.now() - start) / frames;
}

export const picture = (): ImageData => contextOf(player).getImageData(0, 0, player.canvas.width, player.canvas.height);
