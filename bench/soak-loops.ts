import { type Scene, type Stage, scene, useState } from 'kinetree';
import { FRAME } from './player.js';

/** Opens a stage on a host, and says how to make it rasterise and how to take it down. */
export type Open = (scene: Scene) => Promise<{ stage: Stage; paint(): void; close(): void }>;

/** Between them: masks, shadows, blurs, materials, glass, perspective and groups. */
export const SOAK_SCENES = [
  'shimmer',
  'mask-reveal',
  'flow-text',
  'banner',
  'glass',
  'card-flip',
  'wedges',
  'counter-ring',
];
export const FRAMES = 100_000;
export const CYCLES = 1000;
/** Memory is read after each of this many equal parts. */
export const PARTS = 10;
/** Small pictures keep the run to minutes. The layers and their pooling are the same at any scale. */
export const SOAK_SCALE = 0.25;

/** The scene with its script played again and again, so that it keeps moving for as long as the soak lasts. */
function looped({ view, script, ...options }: Scene): Scene {
  const { width, height, duration, background } = options;
  const loops = Math.ceil((FRAMES * FRAME) / SOAK_SCENES.length / duration);
  const starts = Array.from({ length: loops }, (_, loop) => loop * duration);
  const steps = starts.flatMap((start) => script.map((step) => ({ ...step, at: step.at + start })));
  return scene({ width, height, duration, background, script: steps }, () => {
    const loop = useState(0);
    return view.id(loop.value).onTimer({ every: duration }, () => loop.value++);
  });
}

/** Returns a function that plays one part of the frames on stages that stay open. */
export async function openPlayers(
  open: Open,
  scenes: readonly Scene[],
): Promise<{ playPart(): Promise<void>; close(): void }> {
  const players = await Promise.all(scenes.map((one) => open(looped(one))));
  return {
    async playPart(): Promise<void> {
      for (const { stage, paint } of players) {
        for (let left = FRAMES / PARTS / players.length; left > 0; left--) {
          await stage.advance(FRAME);
          paint();
        }
      }
    },
    close(): void {
      for (const { close } of players) close();
    },
  };
}

export async function cyclePart(open: Open, scenes: readonly Scene[]): Promise<void> {
  for (let index = 0; index < CYCLES / PARTS; index++) {
    const { stage, paint, close } = await open(scenes[index % scenes.length]);
    await stage.advance(0.5);
    paint();
    close();
  }
}
