import { mount, type Scene } from 'kinetree';
import { FRAME } from './player.js';

/** Plays a scene through with its script at scale 2, and returns the mean milliseconds of the frames that painted. */
export async function timeScene(scene: Scene): Promise<number> {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  const stage = mount(canvas, scene, { clock: 'manual', scale: 2 });
  const finish = (): unknown => canvas.getContext('2d')?.getImageData(0, 0, 1, 1);
  await stage.whenLoaded();
  finish();
  let [total, frames] = [0, 0];
  while (stage.time < scene.duration) {
    const start = performance.now();
    await stage.advance(FRAME);
    finish();
    const elapsed = performance.now() - start;
    // Frames in which nothing moves cost nothing, and would flatter the mean.
    if (stage.stats.paintedPixels > 0) [total, frames] = [total + elapsed, frames + 1];
  }
  stage.dispose();
  canvas.remove();
  return total / frames;
}
