import type { ColorMatrix } from '../../paint/color-matrix.js';
import { hasFilter } from './backend.js';
import type { Target } from './target.js';

/** The CSS filter that does what a matrix does. There is one for equal gains and for changes of chroma alone. */
function filterOf(matrix: ColorMatrix): string | undefined {
  const [gain, fromGreen, , bias, , greenGain, , , , blueFromGreen, blueGain, , alpha] = matrix;
  if (fromGreen !== 0 || blueFromGreen !== 0) {
    const green = 2 * 0.7152;
    const [cos, sin] = [1 - (fromGreen + blueFromGreen) / green, (blueFromGreen - fromGreen) / green];
    return `hue-rotate(${Math.atan2(sin, cos)}rad) saturate(${Math.hypot(cos, sin)})`;
  }
  if (gain !== greenGain || gain !== blueGain || alpha !== 1) return undefined;
  const [slope, start] = [Math.abs(gain), bias + Math.min(0, gain)];
  // In this order, the first of the two never has to clamp.
  const levels =
    start > 0
      ? `contrast(${slope / (slope + 2 * start)}) brightness(${slope + 2 * start})`
      : `brightness(${slope / (1 - 2 * start)}) contrast(${1 - 2 * start})`;
  return gain < 0 ? `invert(1) ${levels}` : levels;
}

/** The filter for these matrices, if the canvas has one. */
export function gpuFilter({ backend }: Target, matrices: readonly ColorMatrix[]): string | undefined {
  if (!hasFilter(backend)) return undefined;
  const filters = matrices.map(filterOf);
  return filters.includes(undefined) ? undefined : filters.join(' ');
}

/** Closes a layer, and returns a copy of it through a CSS filter. */
export function filtered<Layer extends Target>(layer: Layer, filter: string): Layer {
  const result = layer.twin();
  result.context.filter = filter;
  result.blit(layer.surface, layer.area);
  result.context.filter = 'none';
  layer.close();
  return result;
}
