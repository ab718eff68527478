import type { Pixels, Scene, Stage, View } from 'kinetree';
import { createStage, type NodeStageOptions } from 'kinetree/node';
import { onTestFinished } from 'vitest';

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

/** How two pictures of one size differ, in premultiplied levels of 255. `over` counts the pixels past `tolerance`. */
export function difference(a: Pixels, b: Pixels, tolerance = 0): { largest: number; mean: number; over: number } {
  if (a.width !== b.width || a.height !== b.height) {
    throw new Error(`The pictures are ${a.width} × ${a.height} and ${b.width} × ${b.height}.`);
  }
  let [largest, sum, over] = [0, 0, 0];
  for (let at = 0; at < a.data.length; at += 4) {
    const [alphaA, alphaB] = [a.data[at + 3], b.data[at + 3]];
    let worst = Math.abs(alphaA - alphaB);
    for (let part = at; part < at + 3; part++) {
      worst = Math.max(worst, Math.abs(a.data[part] * alphaA - b.data[part] * alphaB) / 255);
    }
    largest = Math.max(largest, worst);
    sum += worst;
    if (worst > tolerance) over++;
  }
  return { largest, mean: (4 * sum) / (a.data.length || 1), over };
}
