import type { Pixels, Scene, Stage, View } from 'kinetree';
import { createStage, type NodeStageOptions } from 'kinetree/node';
import { onTestFinished } from 'vitest';

export { difference } from './difference.js';

/** A headless stage, 100 × 100 unless told otherwise, that is disposed when the test ends. */
export async function stageOf(source: View | Scene, options: NodeStageOptions = {}): Promise<Stage> {
  const stage = await createStage(source, 'duration' in source ? options : { width: 100, height: 100, ...options });
  onTestFinished(() => stage.dispose());
  return stage;
}

/** Straight RGBA at a device pixel. */
export function pixelAt({ width, data }: Pixels, x: number, y: number): number[] {
  return [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
}

/** A view's frame as [x, y, width, height], rounded to a thousandth. */
export function boxOf(stage: Stage, id: string): number[] {
  const { x, y, width, height } = stage.frameOf(id);
  return [x, y, width, height].map((value) => Math.round(value * 1000) / 1000 + 0);
}
