import type { ColorMatrix } from '../../paint/color-matrix.js';
import { gpuShortcuts } from '../shortcuts/late.js';
import { recolorPixels } from '../software/recolor.js';
import type { Target } from './target.js';

/** Returns the layer in its new colours, which may be another one. */
export function recolorLayer<Layer extends Target>(layer: Layer, matrices: readonly ColorMatrix[]): Layer {
  if (matrices.length === 0) return layer;
  const gpu = gpuShortcuts(layer);
  const filter = gpu?.gpuFilter(layer, matrices);
  if (gpu && filter) return gpu.filtered(layer, filter);
  const pixels = layer.readPixels();
  for (const matrix of matrices) recolorPixels(pixels, matrix);
  layer.context.putImageData(pixels, 0, 0);
  return layer;
}
