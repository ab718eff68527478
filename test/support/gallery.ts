import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Pixels, Scene, Stage } from 'kinetree';
import { createStage, type NodeStageOptions } from 'kinetree/node';
import { ROOT } from './bundle.js';

export const SCENES_FOLDER = join(ROOT, 'playground/scenes');

/** The name of every scene in the gallery's folder. */
export const SCENE_NAMES = readdirSync(SCENES_FOLDER)
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -'.ts'.length))
  .sort();

export const loadScene = async (name: string): Promise<Scene> =>
  (await import(join(SCENES_FOLDER, `${name}.ts`))).default;

/** An early, a middle and a late moment, chosen to miss the round times at which scripts and timers act. */
export const momentsOf = ({ duration }: Scene): number[] => [0.137, 0.461, 0.783].map((part) => part * duration);

/** Moves a stage on to a time. */
export const seek = (stage: Stage, time: number): Promise<void> => stage.advance(Math.max(0, time - stage.time));

/** A scene's pictures at rising times, in Node. */
export async function picturesOf(scene: Scene, times: number[], options: NodeStageOptions = {}): Promise<Pixels[]> {
  const stage = await createStage(scene, options);
  try {
    const pictures = [];
    for (const time of times) {
      await seek(stage, time);
      pictures.push(stage.pixels());
    }
    return pictures;
  } finally {
    stage.dispose();
  }
}
