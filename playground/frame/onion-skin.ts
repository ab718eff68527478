import type { Take } from './take.js';

/** Each ghost's lag in seconds and its opacity, oldest first. */
const GHOSTS = [
  { lag: 0.24, opacity: 0.08 },
  { lag: 0.18, opacity: 0.11 },
  { lag: 0.12, opacity: 0.15 },
  { lag: 0.06, opacity: 0.2 },
];

/** Further takes that trail the shown one, so that the ghosts are as exact as the picture. */
export class OnionSkin {
  private takes: Take[] = [];

  async seek(time: number, makeTake: () => Promise<Take>): Promise<void> {
    for (const [index, { lag }] of GHOSTS.entries()) {
      const earlier = Math.max(0, time - lag);
      if (!this.takes[index]?.canReach(earlier)) {
        this.takes[index]?.dispose();
        this.takes[index] = await makeTake();
      }
      await this.takes[index].seek(earlier);
    }
  }

  draw(context: CanvasRenderingContext2D): void {
    for (const [index, { canvas, engine }] of this.takes.entries()) {
      context.globalAlpha = GHOSTS[index].opacity;
      if (canvas.width * canvas.height > 0) context.drawImage(canvas, 0, 0, engine.width, engine.height);
    }
    context.globalAlpha = 1;
  }

  clear(): void {
    for (const take of this.takes.splice(0)) take.dispose();
  }
}
