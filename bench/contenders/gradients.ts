import { stopsOf } from '../workloads/shapes.js';

export function withStops(gradient: CanvasGradient, colors: readonly string[]): CanvasGradient {
  for (const { offset, color } of stopsOf(colors)) gradient.addColorStop(offset, color);
  return gradient;
}

const conics = new Map<readonly string[], CanvasGradient>();

/** The colours round the origin, made once. */
export function conicGradient(context: CanvasRenderingContext2D, colors: readonly string[]): CanvasGradient {
  const gradient = conics.get(colors) ?? withStops(context.createConicGradient(0, 0, 0), colors);
  conics.set(colors, gradient);
  return gradient;
}
