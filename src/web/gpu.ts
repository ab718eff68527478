import type { Backend, Surface } from '../render/canvas/backend.js';

/** Browsers leave smaller canvases on the CPU whatever they have. */
const PROBE_SIDE = 264;
const hasGpu = new WeakMap<Backend, boolean>();

/** No call tells whether a canvas is on the GPU, but a GPU antialiases a curve differently. */
export function isAccelerated(this: Backend, { context }: Surface): boolean {
  if (context.getContextAttributes?.().willReadFrequently) return false;
  if (!hasGpu.has(this)) {
    const [cpu, gpu] = [false, true].map((isForGpu) => {
      const { canvas, context: probe } = this.createSurface(PROBE_SIDE, PROBE_SIDE, isForGpu);
      probe.ellipse(8.3, 8.2, 7.1, 4.4, 0.5, 0, 7);
      probe.fill();
      probe.stroke();
      const pixels = probe.getImageData(0, 0, 16, 16).data.join();
      canvas.width = 1;
      return pixels;
    });
    hasGpu.set(this, cpu !== gpu);
  }
  return hasGpu.get(this) as boolean;
}
