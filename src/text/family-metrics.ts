import type { Backend } from '../render/canvas/backend.js';
import type { Typeface } from '../render/painter.js';

/** Browsers round a font's ascent and descent to whole pixels, so they are read at a large size. */
const METRICS_SIZE = 400;

/** A face's ascent, descent and cap height, in em. `measure` gives the metrics of a capital. */
export function metricsOf(face: Typeface, backend: Backend, measure: (face: Typeface) => TextMetrics): number[] {
  const metrics = measure({ ...face, size: METRICS_SIZE });
  // node-canvas gives the font's box under the names of the em box.
  return [
    metrics.fontBoundingBoxAscent ?? metrics.emHeightAscent,
    metrics.fontBoundingBoxDescent ?? metrics.emHeightDescent,
    metrics.actualBoundingBoxAscent,
  ].map((length) => Math.abs(length) / backend.textMagnification / METRICS_SIZE);
}
