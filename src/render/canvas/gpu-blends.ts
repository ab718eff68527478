import { INVERT_MATRIX } from '../../paint/color-matrix.js';
import { filtered, gpuFilter } from './gpu-filters.js';
import type { TargetPainter } from './target.js';

type Layer = TargetPainter;

function draw(target: Layer, operation: GlobalCompositeOperation, source: Layer): Layer {
  target.operation = operation;
  target.blit(source.surface, source.area);
  return target;
}

const copyOf = (layer: Layer): Layer => draw(layer.twin(), 'source-over', layer);

function addDarkness(backdrop: Layer, source: Layer): Layer | undefined {
  const invert = gpuFilter(backdrop, [INVERT_MATRIX]);
  if (!invert) return undefined;
  // Darknesses add up as the lightnesses of the negatives do.
  const negative = filtered(source, invert);
  const sum = draw(filtered(backdrop, invert), 'lighter', negative);
  negative.close();
  return filtered(sum, invert);
}

/** It is b² + 2s·(b − b²), in blend modes that a canvas has. */
function lightSoftly(backdrop: Layer, source: Layer): Layer {
  const [rest, light] = [copyOf(backdrop), source.twin()];
  // Drawn over itself, a translucent backdrop becomes opaque and keeps its colour.
  for (let round = 0; round < 5; round++) draw(rest, 'source-over', rest);
  const lit = draw(copyOf(rest), 'multiply', rest);
  // Mid-grey changes nothing, and so stands for what the source leaves clear.
  light.flood('#808080');
  draw(draw(rest, 'difference', lit), 'multiply', draw(light, 'source-over', source));
  for (let round = 0; round < 2; round++) draw(lit, 'lighter', rest);
  draw(draw(lit, 'destination-in', backdrop), 'destination-over', source);
  for (const layer of [rest, light, backdrop, source]) layer.close();
  return lit;
}

/** Each closes both layers but the one it returns, unless it cannot blend them and returns none. */
export const GPU_BLENDS = { plusDarker: addDarkness, softLight: lightSoftly };
